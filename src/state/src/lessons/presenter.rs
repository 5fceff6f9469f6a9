//! The presenter's window, and the projector's half of their talk.
//!
//! The presenter's window is the same page under `?presenter`. It plays the projector's lesson one slide ahead, and
//! passes its keys on. Only it can find the other window again after a reload, so it calls every second.

use super::playing::LessonBar;
use crate::effects::{Effect, Outbox, Signal, Timer};
use std::rc::Rc;
use steps::lesson::{Lesson, file};

/// In milliseconds.
const CALL_INTERVAL: u32 = 1000;

/// After this many calls without an answer, the projector's window is taken to be gone.
const PATIENCE: u32 = 2;

/// What the presenter's window shows beside the picture of the next slide.
pub enum Prompt {
    Calling,
    Unanswered,
    NoLesson,
    Slide { lesson: Rc<Lesson>, index: usize, is_altered: bool },
}

/// The slide that the presenter's window is to open.
pub enum Next {
    InNewLesson(Lesson, usize),
    Slide(usize),
}

#[derive(Default)]
pub struct Presenter {
    edition: Option<u64>,
    /// Of the slide on the projector, while that shows one.
    index: Option<usize>,
    is_altered: bool,
    unanswered_calls: u32,
}

impl Presenter {
    /// `lesson` is the one that this window plays.
    pub fn prompt(&self, lesson: Option<&Rc<Lesson>>) -> Prompt {
        match (self.index, lesson) {
            _ if self.unanswered_calls > PATIENCE => Prompt::Unanswered,
            (Some(index), Some(lesson)) => Prompt::Slide { lesson: lesson.clone(), index, is_altered: self.is_altered },
            _ if self.unanswered_calls > 0 && self.edition.is_none() => Prompt::Calling,
            _ => Prompt::NoLesson,
        }
    }

    pub fn call(&mut self, outbox: &mut Outbox) {
        self.unanswered_calls = self.unanswered_calls.saturating_add(1);
        outbox.push(Effect::Signal(Signal::Call { edition: self.edition }));
        outbox.start(Timer::Call, CALL_INTERVAL);
    }

    /// `slides` is the number of slides in the lesson that this window plays.
    pub fn hear(&mut self, signal: Signal, slides: usize) -> Option<Next> {
        self.unanswered_calls = 0;
        match signal {
            Signal::Showing { edition, lesson, index, is_altered } => {
                self.is_altered = is_altered;
                if let Some(Ok(lesson)) = lesson.as_deref().map(file::read)
                    && index < lesson.slides.len()
                {
                    self.edition = Some(edition);
                    self.index = Some(index);
                    return Some(Next::InNewLesson(lesson, index + 1));
                }
                if self.edition == Some(edition) && index < slides && self.index != Some(index) {
                    self.index = Some(index);
                    return Some(Next::Slide(index + 1));
                }
            }
            Signal::NoLesson => self.index = None,
            Signal::Call { .. } | Signal::Go(_) | Signal::PutBack => {}
        }
        None
    }
}

/// What the projector has last said.
pub struct Projector {
    /// It says nothing until a presenter's window has called.
    is_called: bool,
    lesson: Option<Rc<Lesson>>,
    /// Changes with the lesson.
    edition: u64,
    /// The edition that the presenter has.
    known: Option<u64>,
    last: Option<Signal>,
}

impl Projector {
    /// Seeds differ from one start to the next, so a reload repeats no edition.
    pub fn new(seed: u64) -> Self {
        Self { is_called: false, lesson: None, edition: seed, known: None, last: None }
    }

    pub fn hear_call(&mut self, edition: Option<u64>) {
        self.is_called = true;
        self.known = edition;
        self.last = None;
    }

    /// Tells the presenter's window of any change, and answers its call.
    pub fn tell(&mut self, bar: Option<LessonBar>, outbox: &mut Outbox) {
        if !self.is_called {
            return;
        }
        let mut news = match bar {
            None => Signal::NoLesson,
            Some(bar) => {
                if !self.lesson.as_ref().is_some_and(|lesson| Rc::ptr_eq(lesson, &bar.lesson)) {
                    self.lesson = Some(bar.lesson);
                    self.edition += 1;
                }
                Signal::Showing { edition: self.edition, lesson: None, index: bar.index, is_altered: bar.is_altered }
            }
        };
        if self.last.as_ref() == Some(&news) {
            return;
        }
        self.last = Some(news.clone());
        if let Signal::Showing { edition, lesson, .. } = &mut news
            && self.known != Some(*edition)
        {
            *lesson = self.lesson.as_deref().map(file::write);
            self.known = Some(*edition);
        }
        outbox.push(Effect::Signal(news));
    }
}
