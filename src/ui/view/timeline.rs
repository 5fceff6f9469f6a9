//! One timeline for all chapters: step, play, jump and scrub.

use super::{Button, Send, buttons, icons, maybe};
use crate::ui::browser::listeners::spot_in;
use crate::ui::message::{Go, Message};
use crate::ui::model::Model;
use web_sys::Element;
use yew::prelude::*;

pub fn view(model: &Model, send: &Send) -> Html {
    let (timeline, position) = (&model.timeline, model.position());
    let (current, _) = timeline.locate(&model.file.step);
    let bar = |(chapter, &(_, steps)): (usize, &(&str, usize))| {
        let done = (position + 1).saturating_sub(timeline.start_of(chapter)).min(steps);
        html! { <span class={(chapter == current).then_some("current")} style={format!("--done:{}%", 100 * done / steps)}/> }
    };
    let name = |(chapter, &(name, _)): (usize, &(&'static str, usize))| {
        let start = timeline.start_of(chapter);
        Button::new(name, move || Message::Go(Go::To(start))).pressed(chapter == current)
    };
    html! {
        <nav class="timeline" aria-label="Steps">
            { buttons(send, [
                Button::icon(icons::BACK, "Previous step", || Message::Go(Go::Step(-1))).class("icon outlined"),
                Button::new(if model.is_playing { "Pause" } else { "Play" }, || Message::TogglePlay).class("play"),
                Button::icon(icons::NEXT, "Next step", || Message::Go(Go::Step(1))).class("icon outlined"),
            ]) }
            <div class="chapters">
                <div class="bars" aria-hidden="true" onpointerdown={scrub(model, send, true)} onpointermove={scrub(model, send, false)}>
                    { for timeline.0.iter().enumerate().map(bar) }
                </div>
                <div class="names">{ buttons(send, timeline.0.iter().enumerate().map(name)) }</div>
            </div>
            if model.is_presenting {
                { Button::icon(icons::CLOSE, "Stop presenting", || Message::Present(false)).view(send) }
            }
        </nav>
    }
}

/// Chapters are equally wide, and their steps share that width.
fn scrub(model: &Model, send: &Send, is_press: bool) -> Callback<PointerEvent> {
    let timeline = model.timeline.clone();
    maybe(send, move |event: PointerEvent| {
        let bars = event.target_dyn_into::<Element>()?.closest(".bars").ok()??;
        if is_press {
            _ = bars.set_pointer_capture(event.pointer_id());
        }
        let along =
            (spot_in(&bars, &event)[0] / f64::from(bars.client_width())).clamp(0.0, 0.9999) * timeline.0.len() as f64;
        let position =
            timeline.start_of(along as usize) + (along.fract() * timeline.0[along as usize].1 as f64) as usize;
        (is_press || bars.has_pointer_capture(event.pointer_id())).then_some(Message::Go(Go::To(position)))
    })
}
