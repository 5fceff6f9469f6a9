//! One timeline for all chapters: step, play, jump and scrub.

use super::button::{Button, buttons};
use super::select::Select;
use super::{Send, icons, sometimes};
use crate::browser::spot_in;
use state::go::Go;
use state::message::Message;
use state::playback::{PlaybackMessage, SPEEDS};
use steps::story::{Step, Stretch, Timeline};
use web_sys::Element;
use yew::prelude::*;

/// In em: a generous estimate of a chapter's name in bold.
const LETTER_WIDTH: f64 = 0.53;
const NAME_MARGIN: f64 = 0.7;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub timeline: Timeline,
    pub step: Step,
    /// The share of the step that has been played.
    pub moment: f64,
    pub can_play: bool,
    pub is_playing: bool,
    pub speed: f64,
    pub is_presenting: bool,
    pub send: Send,
}

#[function_component]
pub fn TimelineBar(props: &Props) -> Html {
    let send = &props.send;
    let stretches = props.timeline.stretches();
    let controls = [
        Button::icon(icons::BACK, "Previous step", || Message::from(Go::Step(-1))).class("icon outlined"),
        Button::new(if props.is_playing { "Pause" } else { "Play" }, || Message::Playback(PlaybackMessage::TogglePlay))
            .class("play")
            .enabled(props.can_play || props.is_playing),
        Button::icon(icons::NEXT, "Next step", || Message::from(Go::Step(1))).class("icon outlined"),
    ];
    let position = props.timeline.position(props.step);
    let name = |stretch: &Stretch| {
        let main = stretch.main;
        Button::new(stretch.name, move || Message::from(Go::Picture(main))).pressed(stretch.holds(position))
    };
    let speeds: Vec<AttrValue> = SPEEDS.iter().map(|speed| format!("{speed}×").into()).collect();
    let set_speed = |index: usize| Message::Playback(PlaybackMessage::SetSpeed(SPEEDS[index]));
    html! {
        <nav class="timeline" aria-label="Steps">
            { buttons(send, controls) }
            <Select
                label="Speed"
                titles={speeds}
                chosen={SPEEDS.iter().position(|&speed| speed == props.speed)}
                choose={send.reform(set_speed)}
            />
            <div class="chapters" style={columns(&stretches)}>
                <div
                    class="bars"
                    aria-hidden="true"
                    onpointerdown={sometimes(send, grab)}
                    onpointermove={sometimes(send, scrub)}
                >
                    { for stretches.iter().map(|stretch| bar(stretch, &props.timeline, position, props.moment)) }
                </div>
                <div class="names">{ buttons(send, stretches.iter().map(name)) }</div>
            </div>
            if props.is_presenting {
                { Button::icon(icons::CLOSE, "Stop presenting", || Message::Playback(PlaybackMessage::Present(false))).view(send) }
            }
        </nav>
    }
}

/// Chapters are equally wide, except where a name needs more. The bars and the names share these columns.
fn columns(stretches: &[Stretch]) -> String {
    let mut style = "--columns:".to_string();
    for stretch in stretches {
        let letters = stretch.name.len() as f64;
        style += &format!(" minmax({:.1}em,1fr)", NAME_MARGIN + LETTER_WIDTH * letters);
    }
    style
}

/// `--done` is the share of the chapter that has been reached, and `--main` the share that is not optional.
fn bar(stretch: &Stretch, timeline: &Timeline, position: usize, moment: f64) -> Html {
    let steps = &timeline.steps()[stretch.start..][..stretch.len];
    let done = ((position as f64 + moment - stretch.start as f64) / stretch.len as f64).clamp(0.0, 1.0);
    let main = steps.iter().filter(|step| !step.is_optional()).count();
    let style = format!("--done:{:.1}%;--main:{}%", 100.0 * done, 100 * main / stretch.len);
    html! { <span class={stretch.holds(position).then_some("current")} {style}/> }
}

fn bars_under(event: &PointerEvent) -> Option<Element> {
    event.target_dyn_into::<Element>()?.closest(".bars").ok()?
}

fn grab(event: PointerEvent) -> Option<Message> {
    let bars = bars_under(&event)?;
    _ = bars.set_pointer_capture(event.pointer_id());
    Some(go_along(&bars, &event))
}

fn scrub(event: PointerEvent) -> Option<Message> {
    let bars = bars_under(&event)?;
    bars.has_pointer_capture(event.pointer_id()).then(|| go_along(&bars, &event))
}

/// Each bar counts the same, however wide it is.
fn go_along(bars: &Element, event: &PointerEvent) -> Message {
    let mut passed = 0.0;
    for bar in std::iter::successors(bars.first_element_child(), Element::next_element_sibling) {
        let [x, _] = spot_in(&bar, event);
        passed += (x / f64::from(bar.client_width().max(1))).clamp(0.0, 1.0);
    }
    Message::from(Go::Along(passed / f64::from(bars.child_element_count())))
}
