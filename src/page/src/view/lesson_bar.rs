//! What takes the timeline's place while a lesson plays.

use super::button::{Button, buttons};
use super::{Send, icons};
use state::go::Go;
use state::lessons::{LessonBar, LessonMessage};
use state::message::Message;
use state::playback::PlaybackMessage;
use steps::lesson::Lesson;
use steps::story::words::to_plain;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub bar: LessonBar,
    pub is_presenting: bool,
    pub send: Send,
}

#[function_component]
pub fn SlideBar(Props { bar, is_presenting, send }: &Props) -> Html {
    let LessonBar { lesson, index, is_altered, shows_note } = bar;
    let note = &lesson.slides[*index].note;
    let extras = [
        Button::new("Note", || Message::Lesson(LessonMessage::ToggleNote)).class("outlined note").pressed(*shows_note),
        Button::new("Presenter’s window", || Message::Lesson(LessonMessage::OpenPresenter)).class("outlined window"),
    ];
    let close = if *is_presenting {
        Button::icon(icons::CLOSE, "Stop presenting", || Message::Playback(PlaybackMessage::Present(false)))
    } else {
        Button::icon(icons::CLOSE, "Leave the lesson", || Message::Lesson(LessonMessage::Leave)).class("icon full")
    };
    html! {
        <nav class="timeline lesson-bar" aria-label="Lesson">
            { controls(lesson, *index, *is_altered, send) }
            { buttons(send, extras) }
            { close.view(send) }
            if *shows_note {
                <p class="speakers-note" tabindex="0">{ if note.is_empty() { "This step has no note." } else { note } }</p>
            }
        </nav>
    }
}

/// The ways through the lesson, which the presenter's window has too.
pub fn controls(lesson: &Lesson, index: usize, is_altered: bool, send: &Send) -> Html {
    let count = lesson.slides.len();
    let place = format!("{} of {count}{}", index + 1, if index + 1 == count { ", the last" } else { "" });
    let turns = [
        Button::icon(icons::BACK, "Previous step", || Message::from(Go::Step(-1))).class("icon outlined"),
        Button::icon(icons::NEXT, "Next step", || Message::from(Go::Step(1))).class("icon primary"),
    ];
    let restore = html! { <span>{ "Restore" }<span class="which">{ format!(" step {}", index + 1) }</span></span> };
    let put_back = Button::new(restore, || Message::Lesson(LessonMessage::PutBack)).class("outlined put-back");
    // The arrows do the same for a keyboard, so these stay out of its way.
    let stops = lesson.slides.iter().enumerate().map(|(place, slide)| {
        let title = format!("{}. {}", place + 1, to_plain(&slide.step().heading()));
        let class = classes!((place < index).then_some("done"), (place == index).then_some("current"));
        html! { <span {class} {title} onclick={send.reform(move |_| Message::from(Go::To(place)))}/> }
    });
    html! {
        <>
            { buttons(send, turns) }
            <div class="slides">
                <div class="stops" aria-hidden="true">{ for stops }</div>
                <p><b>{ place }</b><span>{ lesson.name() }</span></p>
            </div>
            { put_back.enabled(is_altered).view(send) }
        </>
    }
}
