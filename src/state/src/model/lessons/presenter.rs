//! The presenter's window, and the projector's half of their talk.
//!
//! The presenter's window is the same page under `?presenter`. It plays the projector's lesson one slide ahead, and
//! passes its keys on. Only it can find the other window again after a reload, so it calls every second.

use super::Origin;
use crate::model::{Effect, Go, Model, Timer};
use serde::{Deserialize, Serialize};
use std::rc::Rc;
use steps::lesson::{Lesson, file};

pub const BLOCKED: &str = "the browser blocked the presenter's window; allow pop-ups for this page and try again";

/// In milliseconds.
const CALL_INTERVAL: u32 = 1000;

/// After this many calls without an answer, the projector's window is taken to be gone.
const PATIENCE: u32 = 2;

/// What one window sends the other.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Signal {
    /// From the presenter, with the edition of the lesson that it has.
    Call {
        edition: Option<u64>,
    },
    Go(Go),
    PutBack,
    /// From the projector. The lesson's file comes along only if the presenter lacks this edition.
    Showing {
        edition: u64,
        lesson: Option<String>,
        index: usize,
        is_altered: bool,
    },
    NoLesson,
}

#[derive(Default)]
pub struct Presenter {
    edition: Option<u64>,
    /// Of the slide on the projector, while that shows one.
    index: Option<usize>,
    is_altered: bool,
    unanswered_calls: u32,
}

/// What the projector has last said.
#[derive(Default)]
pub struct Told {
    lesson: Option<Rc<Lesson>>,
    /// Changes with the lesson.
    edition: u64,
    /// The edition that the presenter has.
    known: Option<u64>,
    last: Option<Signal>,
}

/// What the presenter's window shows beside the picture of the next slide.
pub enum Prompt {
    Calling,
    Unanswered,
    NoLesson,
    Slide { lesson: Rc<Lesson>, index: usize, is_altered: bool },
}

impl Model {
    pub fn is_presenter(&self) -> bool {
        self.lessons.presenter.is_some()
    }

    /// Nothing, unless this is the presenter's window.
    pub fn prompt(&self) -> Option<Prompt> {
        let presenter = self.lessons.presenter.as_ref()?;
        Some(match (presenter.index, &self.lessons.playing) {
            _ if presenter.unanswered_calls > PATIENCE => Prompt::Unanswered,
            (Some(index), Some(playing)) => {
                Prompt::Slide { lesson: playing.lesson.clone(), index, is_altered: presenter.is_altered }
            }
            _ if presenter.unanswered_calls > 0 && presenter.edition.is_none() => Prompt::Calling,
            _ => Prompt::NoLesson,
        })
    }

    pub(super) fn open_presenter(&mut self) {
        if self.is_in_lesson() && !self.is_presenter() {
            self.outbox.push(Effect::OpenPresenter(format!("{}?presenter", self.address.base)));
        }
    }

    pub(in crate::model) fn signal(&mut self, signal: Signal) {
        self.outbox.push(Effect::Signal(signal));
    }

    pub(in crate::model) fn call_projector(&mut self) {
        let Some(presenter) = &mut self.lessons.presenter else { return };
        presenter.unanswered_calls = presenter.unanswered_calls.saturating_add(1);
        let edition = presenter.edition;
        self.signal(Signal::Call { edition });
        self.outbox.start(Timer::Call, CALL_INTERVAL);
    }

    pub(super) fn hear_signal(&mut self, signal: Signal) {
        if self.is_presenter() {
            self.hear_projector(signal);
            return;
        }
        match signal {
            Signal::Call { edition } => {
                let told = self.lessons.told.get_or_insert_default();
                told.known = edition;
                told.last = None;
            }
            Signal::Go(go) if self.is_in_lesson() => self.go(go),
            Signal::PutBack => self.put_slide_back(),
            Signal::Go(_) | Signal::Showing { .. } | Signal::NoLesson => {}
        }
    }

    /// Tells the presenter's window of any change, and answers its call.
    pub(super) fn keep_presenter_in_step(&mut self) {
        let Some(mut told) = self.lessons.told.take() else { return };
        let news = match self.lesson_bar() {
            None => Signal::NoLesson,
            Some(bar) => {
                if !told.lesson.as_ref().is_some_and(|lesson| Rc::ptr_eq(lesson, &bar.lesson)) {
                    told.lesson = Some(bar.lesson.clone());
                    // Seeds differ from one start to the next, so a reload repeats no edition.
                    told.edition = self.draw_seed();
                }
                Signal::Showing { edition: told.edition, lesson: None, index: bar.index, is_altered: bar.is_altered }
            }
        };
        if told.last.as_ref() != Some(&news) {
            told.last = Some(news.clone());
            let mut news = news;
            if let Signal::Showing { edition, lesson, .. } = &mut news
                && told.known != Some(*edition)
            {
                *lesson = told.lesson.as_deref().map(file::write);
                told.known = Some(*edition);
            }
            self.signal(news);
        }
        self.lessons.told = Some(told);
    }

    fn hear_projector(&mut self, signal: Signal) {
        let Some(mut presenter) = self.lessons.presenter.take() else { return };
        presenter.unanswered_calls = 0;
        match signal {
            Signal::Showing { edition, lesson, index, is_altered } => {
                if let Some(Ok(lesson)) = lesson.as_deref().map(file::read)
                    && index < lesson.slides.len()
                {
                    presenter.edition = Some(edition);
                    presenter.index = None;
                    self.play(Origin::Opened, Rc::new(lesson), index + 1);
                }
                let len = self.lessons.playing.as_ref().map_or(0, |playing| playing.lesson.slides.len());
                if presenter.edition == Some(edition) && index < len && presenter.index != Some(index) {
                    presenter.index = Some(index);
                    self.show_slide(index + 1);
                }
                presenter.is_altered = is_altered;
            }
            Signal::NoLesson => presenter.index = None,
            Signal::Call { .. } | Signal::Go(_) | Signal::PutBack => {}
        }
        self.lessons.presenter = Some(presenter);
    }
}
