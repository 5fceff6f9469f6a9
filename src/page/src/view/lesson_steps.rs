//! A lesson's steps as a list, to read or to edit.

use super::button::{Button, buttons};
use super::{Send, icons, input_of, trusted, words};
use formats::scene::SceneFile;
use state::lessons::{LessonMessage, Revision};
use state::message::Message;
use state::thumbnail;
use steps::gallery;
use steps::lesson::{LONGEST_NOTE, Lesson, MAX_MINUTES, Slide};
use steps::story::drawing::svg::{self, Medium};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

pub fn steps(lesson: &Lesson, is_editable: bool, send: &Send) -> Html {
    let last = lesson.slides.len() - 1;
    let rows = lesson.slides.iter().enumerate().map(|(index, slide)| {
        let play = move |_| Message::Lesson(LessonMessage::Play(index));
        html! {
            <li>
                <button type="button" class="example" aria-label={format!("Start at step {}", index + 1)} onclick={send.reform(play)}>
                    <Thumbnail scene={slide.scene.clone()}/>
                </button>
                <p class="name">
                    <span class="number">{ index + 1 }</span>
                    <b>{ words(&slide.step().heading()) }</b>
                    <span class="hint">{ instance_name(&slide.scene) }</span>
                </p>
                if is_editable {
                    { tools(slide, index, last, send) }
                    { note_field(slide, index, send) }
                } else {
                    if slide.minutes > 0 {
                        <span class="tools hint">{ format!("{} min", slide.minutes) }</span>
                    }
                    <p class="note">{ &slide.note }</p>
                }
            </li>
        }
    });
    html! { <ol class="lesson-steps">{ for rows }</ol> }
}

fn instance_name(scene: &SceneFile) -> Html {
    match scene.settings.example.as_deref().map(gallery::find) {
        Some(Ok(example)) => words(&example.title()),
        Some(Err(_)) | None => scene.instance.name.as_str().into(),
    }
}

#[derive(Properties, PartialEq)]
struct ThumbnailProps {
    scene: SceneFile,
}

/// A component, so that typing a note does not draw every instance again.
#[function_component]
fn Thumbnail(ThumbnailProps { scene }: &ThumbnailProps) -> Html {
    trusted(svg::write(&thumbnail::draw(scene), Medium::Page, "Its points"))
}

fn note_field(slide: &Slide, index: usize, send: &Send) -> Html {
    let typed = move |event: InputEvent| {
        Message::from(Revision::Note(index, event.target_unchecked_into::<HtmlTextAreaElement>().value()))
    };
    html! {
        <textarea
            class="note"
            rows="2"
            aria-label={format!("Note for step {}", index + 1)}
            placeholder="A note for the speaker"
            maxlength={LONGEST_NOTE.to_string()}
            value={slide.note.clone()}
            oninput={send.reform(typed)}
        />
    }
}

fn whole_minutes(input: &HtmlInputElement) -> u32 {
    (input.value_as_number().ceil() as u32).min(MAX_MINUTES)
}

fn minutes_text(minutes: u32) -> String {
    if minutes == 0 { String::new() } else { minutes.to_string() }
}

fn tools(slide: &Slide, index: usize, last: usize, send: &Send) -> Html {
    let timed = move |event: InputEvent| Message::from(Revision::Minutes(index, whole_minutes(&input_of(&event))));
    // What is typed may not be what is kept, and an unchanged lesson causes no render.
    let onchange = |event: Event| input_of(&event).set_value(&minutes_text(whole_minutes(&input_of(&event))));
    let move_to = move |to: usize| move || Message::from(Revision::Move { from: index, to });
    let moves = [
        Button::icon(icons::UP, "Move up", move_to(index.saturating_sub(1))).class("icon up").enabled(index > 0),
        Button::icon(icons::DOWN, "Move down", move_to(index + 1)).class("icon down").enabled(index < last),
        Button::icon(icons::BIN, "Remove", move || Message::from(Revision::Remove(index))),
    ];
    html! {
        <div class="tools" onclick={|event: MouseEvent| _ = follow_with_focus(&event)}>
            <label class="hint">
                <input
                    type="number"
                    min="0"
                    max={MAX_MINUTES.to_string()}
                    aria-label={format!("Minutes for step {}", index + 1)}
                    value={minutes_text(slide.minutes)}
                    {onchange}
                    oninput={send.reform(timed)}
                />
                { "min" }
            </label>
            { buttons(send, moves) }
        </div>
    }
}

/// Rows keep their places while their content moves, so a keyboard's focus has to go along to the next row.
fn follow_with_focus(event: &MouseEvent) -> Option<()> {
    let button = event.target_dyn_into::<Element>()?.closest(".up, .down").ok()??;
    let row = button.closest("li").ok()??;
    let twin = if button.class_list().contains("up") {
        row.previous_element_sibling()?.query_selector(".up:enabled, .down")
    } else {
        let next = row.next_element_sibling()?;
        next.query_selector(if next.next_element_sibling().is_some() { ".down" } else { ".up" })
    };
    twin.ok()??.dyn_into::<HtmlElement>().ok()?.focus().ok()
}
