//! The presenter's window: the note, the next step and the time.

use super::clock::Clock;
use super::lesson_bar::controls;
use super::stage::Stage;
use super::{Send, words};
use state::lessons::Prompt;
use state::model::Model;
use steps::lesson::Lesson;
use yew::prelude::*;

const CALLING: &str = "Looking for the projector’s window…";
const UNANSWERED: &str = "The projector’s window does not answer. Start a lesson there, and choose Presenter’s window.";
const NO_LESSON: &str = "The projector shows no lesson. Start one there, under Lessons.";

pub fn view(model: &Model, prompt: &Prompt, send: &Send) -> Html {
    let waiting = |text: &str| html! { <p class="waiting-for" role="status">{ text }</p> };
    let (body, plan) = match prompt {
        Prompt::Calling => (waiting(CALLING), None),
        Prompt::Unanswered => (waiting(UNANSWERED), None),
        Prompt::NoLesson => (waiting(NO_LESSON), None),
        Prompt::Slide { lesson, index, is_altered } => {
            let body = html! {
                <>
                    { now(lesson, *index) }
                    { next(model, *index + 1 < lesson.slides.len(), send) }
                    <nav class="timeline lesson-bar" aria-label="Lesson">
                        { controls(lesson, *index, *is_altered, send) }
                    </nav>
                </>
            };
            let plan = [lesson.minutes_before(*index), lesson.minutes_before(index + 1)];
            (body, (lesson.slides[*index].minutes > 0).then_some(plan))
        }
    };
    html! {
        <main class="presenter" data-status={model.status().name()}>
            <Clock {plan}/>
            { body }
        </main>
    }
}

fn now(lesson: &Lesson, index: usize) -> Html {
    let slide = &lesson.slides[index];
    html! {
        <section class="now" aria-label="Now" tabindex="0">
            <p class="caption">{ "Now, with your note" }</p>
            <h1>{ words(&slide.step().heading()) }</h1>
            if slide.note.is_empty() {
                <p class="hint">{ "This step has no note." }</p>
            } else {
                <p class="note">{ &slide.note }</p>
            }
        </section>
    }
}

/// The model of this window has the next slide open.
fn next(model: &Model, is_there: bool, send: &Send) -> Html {
    html! {
        <section class="next" aria-label="Next">
            <p class="caption">{ "Next" }</p>
            if is_there {
                <h2>{ words(&model.viewer.scene().heading) }</h2>
                <div class="frame">
                    <Stage
                        picture={model.viewer.picture().clone()}
                        has_map=false
                        is_asking=false
                        is_waiting={model.solving.is_slow()}
                        is_embedded=true
                        send={send.clone()}
                    />
                </div>
            } else {
                <h2>{ "The end of the lesson" }</h2>
            }
        </section>
    }
}
