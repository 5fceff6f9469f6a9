//! The picture, and the pointers on it.

use super::{Send, sometimes};
use crate::browser::{self, spot_in};
use crate::listeners;
use crate::painter::Painter;
use solver::instance::Point;
use state::hand::Pointer;
use state::message::Message;
use state::viewing::{Look, Picture};
use web_sys::Element;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub picture: Picture,
    pub has_map: bool,
    pub is_asking: bool,
    /// Whether the pointer is on something that tells what it is, and whether that takes a click.
    #[prop_or_default]
    pub is_on_clickable: Option<bool>,
    pub is_waiting: bool,
    pub is_embedded: bool,
    pub send: Send,
}

#[function_component]
pub fn Stage(props: &Props) -> Html {
    let node = use_node_ref();
    {
        let send = props.send.clone();
        let is_embedded = props.is_embedded;
        use_effect_with(node.clone(), move |node| {
            let stage: Element = node.cast().expect("the stage has been rendered");
            browser::watch_size(&stage, send.reform(|size| Message::Look(Look::Resize(size))));
            // Yew's own wheel listeners are passive, so they could not keep the page from scrolling.
            let wheel = listeners::wheel(&stage, is_embedded, &send);
            move || drop(wheel)
        });
    }
    {
        // The painter owns what is inside the stage: it changes marks in every frame, which Yew need not hear of.
        let painter = use_mut_ref(|| None);
        let node = node.clone();
        use_effect_with(props.picture.clone(), move |picture| {
            let mut painter = painter.borrow_mut();
            if painter.is_none() {
                *painter = node.cast().and_then(|stage| Painter::mount(&stage));
            }
            if let Some(painter) = &*painter {
                Painter::show(painter, picture);
            }
        });
    }
    let on = |translate: fn(&PointerEvent, &Element) -> Option<Pointer>| {
        let node = node.clone();
        let message = move |event: PointerEvent| translate(&event, &node.cast()?).map(Message::from);
        sometimes(&props.send, message)
    };
    let onpointermove = {
        let node = node.clone();
        sometimes(&props.send, move |event: PointerEvent| {
            let stage: Element = node.cast()?;
            let (id, spot) = (event.pointer_id(), spot_in(&stage, &event));
            if stage.has_pointer_capture(id) {
                Some(Pointer::Move { id, spot }.into())
            } else {
                pointing(&event, Some(spot))
            }
        })
    };
    let class = classes!(
        "stage",
        props.is_waiting.then_some("waiting"),
        props.has_map.then_some("editable"),
        props.is_asking.then_some("asking"),
        props.is_on_clickable.map(|is_clickable| if is_clickable { "on-clickable" } else { "on-target" }),
    );
    html! {
        <div
            {class}
            ref={node.clone()}
            tabindex="0"
            role="application"
            aria-label="The map. Square brackets select a point, A adds one, and ? lists all keys."
            onpointerdown={on(press)}
            {onpointermove}
            onpointerleave={sometimes(&props.send, |event: PointerEvent| pointing(&event, None))}
            onpointerup={on(|event, _| Some(Pointer::Up { id: event.pointer_id(), is_cancelled: false }))}
            onpointercancel={on(|event, _| Some(Pointer::Up { id: event.pointer_id(), is_cancelled: true }))}
        />
    }
}

/// The stage captures the pointer, because the element under it may be gone after a redraw.
fn press(event: &PointerEvent, stage: &Element) -> Option<Pointer> {
    if event.button() != 0 {
        return None;
    }
    _ = stage.set_pointer_capture(event.pointer_id());
    Some(Pointer::Down {
        id: event.pointer_id(),
        spot: spot_in(stage, event),
        is_touch: event.pointer_type() == "touch",
        mark: mark_under(event),
    })
}

/// A finger asks about something by tapping it, and the answer stays when it lifts.
fn pointing(event: &PointerEvent, spot: Option<Point>) -> Option<Message> {
    (event.pointer_type() != "touch").then_some(Message::Look(Look::PointAt(spot)))
}

/// The number of the drawing's mark that the event hit, if it takes clicks.
pub fn mark_under(event: &Event) -> Option<usize> {
    let mark = event.target_dyn_into::<Element>()?.closest("[data-mark]").ok()??;
    mark.get_attribute("data-mark")?.parse().ok()
}
