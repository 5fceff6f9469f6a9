//! The lessons to choose from, and the one that the dialog shows.

use std::rc::Rc;
use steps::lesson::built_in::{self, BuiltIn};
use steps::lesson::{Lesson, file};

/// Where a lesson comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    BuiltIn(&'static BuiltIn),
    Own,
    /// The last one that came as a file or a link.
    Opened,
}

impl Origin {
    /// What follows the page's address in a link that plays the lesson.
    pub fn link(self, lesson: &Lesson) -> String {
        match self {
            Self::BuiltIn(built_in) => format!("?lesson={}", built_in.name),
            Self::Own | Self::Opened => file::write_link(lesson),
        }
    }
}

/// What the dialog shows.
#[derive(Clone, PartialEq)]
pub struct Shelf {
    pub origins: Vec<Origin>,
    pub chosen: Origin,
    pub lesson: Rc<Lesson>,
    pub has_own_slides: bool,
    pub can_undo: bool,
    pub refusal: Option<String>,
    /// The page's address without query or fragment.
    pub base: String,
}

/// The user's own lesson is kept elsewhere, and passed in as `own`.
pub struct Choice {
    opened: Option<Rc<Lesson>>,
    chosen: Origin,
    /// That of `chosen`, while the dialog is open.
    chosen_lesson: Option<Rc<Lesson>>,
    /// Why the last thing asked of the dialog was refused. The banners are hidden behind it.
    refusal: Option<String>,
}

impl Choice {
    pub fn new() -> Self {
        Self { opened: None, chosen: Origin::BuiltIn(built_in::SHORT), chosen_lesson: None, refusal: None }
    }

    pub fn chosen(&self) -> Origin {
        self.chosen
    }

    pub fn lesson_of(&self, origin: Origin, own: &Rc<Lesson>) -> Rc<Lesson> {
        match origin {
            Origin::BuiltIn(built_in) => Rc::new(built_in.lesson()),
            Origin::Own => own.clone(),
            Origin::Opened => self.opened.clone().unwrap_or_default(),
        }
    }

    pub fn choose(&mut self, origin: Origin) {
        self.chosen = origin;
        self.chosen_lesson = None;
    }

    pub fn keep_opened(&mut self, lesson: Lesson) {
        self.opened = Some(Rc::new(lesson));
    }

    pub fn set_refusal(&mut self, refusal: Option<String>) {
        self.refusal = refusal;
    }

    pub fn follow_dialog(&mut self, is_open: bool, own: &Rc<Lesson>) {
        if !is_open {
            self.chosen_lesson = None;
            self.refusal = None;
        } else if self.chosen_lesson.is_none() || self.chosen == Origin::Own {
            self.chosen_lesson = Some(self.lesson_of(self.chosen, own));
        }
    }

    pub fn shelf(&self, own: &Lesson, can_undo: bool, base: &str) -> Shelf {
        let mut origins: Vec<Origin> = built_in::ALL.iter().map(Origin::BuiltIn).collect();
        origins.extend(self.opened.is_some().then_some(Origin::Opened));
        origins.push(Origin::Own);
        Shelf {
            origins,
            chosen: self.chosen,
            lesson: self.chosen_lesson.clone().unwrap_or_default(),
            has_own_slides: !own.slides.is_empty(),
            can_undo,
            refusal: self.refusal.clone(),
            base: base.to_string(),
        }
    }
}
