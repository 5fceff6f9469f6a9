//! The picture, its toolbar, and the menu of the selected point.

use super::number_field::{NumberField, Quantity};
use super::{Button, Send, buttons, icons, maybe, messages, trusted};
use crate::formats::link;
use crate::formats::scene::Tab;
use crate::instance::Point;
use crate::ui::browser::{address, listeners::spot_in};
use crate::ui::message::{Dialog, Edit, Look, Message, Pointer};
use crate::ui::model::Model;
use web_sys::Element;
use yew::prelude::*;

pub fn view(model: &Model, send: &Send, stage: &NodeRef) -> Html {
    let on = |translate: fn(&PointerEvent, &Element) -> Option<Pointer>| {
        let stage = stage.clone();
        maybe(send, move |event: PointerEvent| translate(&event, &stage.cast()?).map(Message::Pointer))
    };
    let class =
        classes!("stage", model.solving.is_slow.then_some("waiting"), model.scene.stage.transform.map(|_| "editable"));
    // An absent child still takes its place in the list, or Yew would rebuild the stage.
    html! {
        <section class="picture" aria-label="Picture">
            { toolbar(model, send) }
            <div class="frame">
                <div {class} ref={stage} tabindex="0" role="application" aria-label="The map. Square brackets select a point, A adds one, and ? lists all keys."
                    onpointerdown={on(press)}
                    onpointermove={on(|event, stage| stage.has_pointer_capture(event.pointer_id()).then(|| Pointer::Move { id: event.pointer_id(), spot: spot_in(stage, event) }))}
                    onpointerup={on(|event, _| Some(Pointer::Up { id: event.pointer_id(), is_cancelled: false }))}
                    onpointercancel={on(|event, _| Some(Pointer::Up { id: event.pointer_id(), is_cancelled: true }))}>
                    { trusted(model.picture.clone()) }
                </div>
                { model.spot_in_hand().map(|spot| html! { <div class="in-hand" style={position(model, spot)}/> }).unwrap_or_default() }
                { point_menu(model, send).unwrap_or_default() }
                { messages::view(model, send) }
            </div>
        </section>
    }
}

/// The stage captures the pointer, because the element under it is replaced at every redraw.
fn press(event: &PointerEvent, stage: &Element) -> Option<Pointer> {
    if event.button() != 0 {
        return None;
    }
    _ = stage.set_pointer_capture(event.pointer_id());
    let mark = event
        .target_dyn_into::<Element>()
        .and_then(|target| target.closest("[data-mark]").ok()??.get_attribute("data-mark")?.parse().ok());
    Some(Pointer::Down {
        id: event.pointer_id(),
        spot: spot_in(stage, event),
        is_touch: event.pointer_type() == "touch",
        mark,
    })
}

fn position(model: &Model, spot: Point) -> String {
    let [x, y] = spot.map(|value| value * model.magnification());
    format!("--x:{x:.0}px;--y:{y:.0}px")
}

fn toolbar(model: &Model, send: &Send) -> Html {
    let edit = |edit: Edit| move || Message::Edit(edit);
    let look = |icon, label, look: Look| {
        Button::icon(icon, label, move || Message::Look(look)).enabled(model.scene.stage.transform.is_some())
    };
    html! {
        <div class="toolbar" role="group" aria-label="Editing">
            { buttons(send, [
                Button::icon(icons::UNDO, "Undo", edit(Edit::Undo)).enabled(model.history.can_undo()),
                Button::icon(icons::REDO, "Redo", edit(Edit::Redo)).enabled(model.history.can_redo()),
                Button::new("Clear", edit(Edit::Clear)).class("full"),
                Button::new("Random", edit(Edit::Random)).class("full"),
            ]) }
            <label class="full count"><NumberField quantity={Quantity::RandomPoints} value={model.count.to_string()} send={send.clone()}/><span>{ "points" }</span></label>
            if model.is_embedded {
                <a href={address::base() + &link::write(&model.file)} target="_blank" rel="noopener">{ "Open in goldenpath" }</a>
            }
            { buttons(send, [
                Button::icon(icons::TABLE, "Tables", || Message::Show(Some(Dialog::Tables))).class("icon push").enabled(model.is_solved()),
                look(icons::MINUS, "Zoom out", Look::Zoom(1.0 / 1.4, None)),
                look(icons::PLUS, "Zoom in", Look::Zoom(1.4, None)),
                look(icons::FIT, "Fit to view", Look::Fit),
            ]) }
        </div>
    }
}

fn point_menu(model: &Model, send: &Send) -> Option<Html> {
    let v = model.selected.filter(|_| model.exercise.is_none() && model.gesture.is_none() && !model.is_presenting)?;
    let (transform, instance) = (model.scene.stage.transform?, &model.file.instance);
    let spot = transform.to_screen(model.atlas.places[v]);
    let edit = |label: &'static str, edit: Edit| Button::new(label, move || Message::Edit(edit));
    let prize = instance.prizes.as_ref().filter(|_| model.file.settings.problem == Tab::Prizes).map(|prizes| {
        let shown = format!("{:.5e}", prizes[v]).parse().unwrap_or(prizes[v]).to_string();
        html! { <label>{ "Prize" }<NumberField quantity={Quantity::Prize(v)} value={shown} send={send.clone()}/></label> }
    });
    // In a graph the next click goes to another vertex, which a menu beside this one could cover.
    let is_graph = instance.graph_edges().is_some();
    let hint = match model.linking_from {
        Some(u) => format!("Edge from {}: select its other end and press E", instance.labels[u]),
        None => "Click another vertex to add or remove an edge".to_string(),
    };
    let class = classes!(
        "point-menu",
        if is_graph {
            "docked"
        } else if spot[1] < 90.0 {
            "below"
        } else {
            "above"
        }
    );
    Some(html! {
        <div {class} role="group" aria-label="Selected point" style={position(model, spot)}>
            <span class="name" aria-live="polite">{ format!("Point {}", instance.labels[v]) }</span>
            { buttons(send, [edit("Set s", Edit::SetStart(v)), edit("Set t", Edit::SetEnd(v)), edit("Delete", Edit::Delete(v))]) }
            { prize.unwrap_or_default() }
            if is_graph { <span class="hint">{ hint }</span> }
        </div>
    })
}
