//! The dialog of lessons: choose one, and play it, pass it on or edit it.

use super::banners::sentence;
use super::button::{Button, buttons};
use super::lesson_steps::steps;
use super::share::Links;
use super::{Send, homework, input_of};
use formats::count;
use state::lessons::{LessonMessage, Origin, Revision, Shelf};
use state::message::Message;
use steps::lesson::{LONGEST_TITLE, Lesson};
use steps::print::Form;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub shelf: Shelf,
    pub send: Send,
}

#[function_component]
pub fn Lessons(Props { shelf, send }: &Props) -> Html {
    let is_sharing = use_state(|| false);
    let lesson = &*shelf.lesson;
    let is_own = shelf.chosen == Origin::Own;
    let has_slides = !lesson.slides.is_empty();
    let tab = |&origin: &Origin| {
        let choose = move || Message::Lesson(LessonMessage::Choose(origin));
        Button::new(label_of(origin), choose).pressed(origin == shelf.chosen)
    };
    let toggle_sharing = {
        let is_sharing = is_sharing.clone();
        move |_| is_sharing.set(!*is_sharing)
    };
    html! {
        <div class="lessons">
            <div class="tabs" role="group" aria-label="Lesson">{ buttons(send, shelf.origins.iter().map(tab)) }</div>
            <div class="lesson-title">
                if is_own {
                    <input
                        type="text"
                        aria-label="Title"
                        placeholder="The title of your lesson"
                        maxlength={LONGEST_TITLE.to_string()}
                        value={lesson.title.clone()}
                        oninput={send.reform(|event: InputEvent| Message::from(Revision::Title(input_of(&event).value())))}
                    />
                } else {
                    <h3>{ lesson.name() }</h3>
                }
                <span class="hint">{ extent(lesson) }</span>
            </div>
            <div class="lesson-actions">
                <div class="buttons">{ buttons(send, uses(shelf)) }</div>
                if has_slides {
                    <div class="buttons">
                        <button
                            type="button"
                            class="outlined"
                            aria-pressed={is_sharing.to_string()}
                            onclick={toggle_sharing}
                        >
                            { "Link" }
                        </button>
                        { buttons(send, files().map(|button| button.class("outlined"))) }
                    </div>
                }
            </div>
            if let Some(refusal) = &shelf.refusal {
                <p class="refusal" role="alert">{ sentence(refusal) }</p>
            }
            if *is_sharing && has_slides {
                <p class="hint">{ "Whoever has the link can play the lesson and read its notes. Nothing is uploaded." }</p>
                <Links base={shelf.base.clone()} suffix={shelf.chosen.link(lesson)} safer="The lesson file"/>
            }
            if has_slides {
                { steps(lesson, is_own, send) }
            } else {
                <p>
                    { "Go to any step of any instance, set its sliders, and add it here or with the key M. Or choose \
                       a lesson above, and edit a copy." }
                </p>
                <p class="hint">
                    { "Your lesson is kept in this browser. To play a lesson file, use Open in the top bar." }
                </p>
            }
            { homework::offer(send) }
        </div>
    }
}

fn label_of(origin: Origin) -> &'static str {
    match origin {
        Origin::BuiltIn(built_in) => built_in.label,
        Origin::Opened => "Opened",
        Origin::Own => "My lesson",
    }
}

fn extent(lesson: &Lesson) -> String {
    let steps = count(lesson.slides.len(), "step", "steps");
    match lesson.minutes() {
        0 => steps,
        minutes => format!("{steps} · {}", count(minutes as usize, "minute", "minutes")),
    }
}

fn uses(shelf: &Shelf) -> Vec<Button> {
    let has_slides = !shelf.lesson.slides.is_empty();
    let mut uses = vec![
        Button::new("Start", || Message::Lesson(LessonMessage::Play(0))).class("primary").enabled(has_slides),
        Button::new("Present", || Message::Lesson(LessonMessage::Present)).class("outlined").enabled(has_slides),
        Button::new("Start with presenter’s window", || Message::Lesson(LessonMessage::PlayWithPresenter))
            .class("outlined window")
            .enabled(has_slides),
    ];
    if shelf.chosen == Origin::Own {
        uses.push(Button::new("Add the open step", || Message::from(Revision::AddStep)).class("outlined"));
        uses.push(Button::new("Undo", || Message::from(Revision::Undo)).enabled(shelf.can_undo));
        uses.push(Button::new("Remove all", || Message::from(Revision::Clear)).enabled(has_slides));
    } else {
        let label = if shelf.has_own_slides { "Add all to my lesson" } else { "Edit a copy" };
        uses.push(Button::new(label, || Message::from(Revision::AddChosen)).class("outlined"));
    }
    uses
}

fn files() -> [Button; 4] {
    let print =
        |label: &'static str, form: Form| Button::new(label, move || Message::Lesson(LessonMessage::Print(form)));
    [
        Button::new("Save as file", || Message::Lesson(LessonMessage::Download)),
        print("Slides to print", Form::Slides),
        print("Slides for Beamer", Form::Beamer),
        print("Printable handout", Form::Handout),
    ]
}
