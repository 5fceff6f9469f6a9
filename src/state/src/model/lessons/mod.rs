//! Lessons in the page: which one the dialog shows, and what can be asked of it.

mod own;
mod playing;
pub mod presenter;

pub use own::Revision;
pub use playing::LessonBar;

use super::{Dialog, Model};
use own::Own;
use playing::Playing;
use presenter::{Presenter, Signal};
use solver::error::{Error, Result};
use std::rc::Rc;
use steps::lesson::built_in::{self, BuiltIn};
use steps::lesson::{Lesson, file};
use steps::print::Form;

/// The user's own lesson in `?lesson=`.
pub const OWN_NAME: &str = "mine";

/// Where a lesson comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    BuiltIn(&'static BuiltIn),
    Own,
    /// The last one that came as a file or a link.
    Opened,
}

pub enum LessonMessage {
    /// Shows this lesson in the dialog.
    Choose(Origin),
    /// Plays the dialog's lesson from a slide.
    Play(usize),
    Present,
    PlayWithPresenter,
    Download,
    Print(Form),
    Revise(Revision),
    /// Takes back what was done to the slide in class.
    PutBack,
    ToggleNote,
    Leave,
    /// The user's own lesson as it is stored now, perhaps by another browser tab.
    Stored(Option<String>),
    NotStored,
    OpenPresenter,
    PresenterBlocked,
    /// From the other of the projector's and the presenter's windows.
    Heard(Signal),
}

pub struct Lessons {
    playing: Option<Playing>,
    own: Own,
    opened: Option<Rc<Lesson>>,
    chosen: Origin,
    /// That of `chosen`.
    chosen_lesson: Option<Rc<Lesson>>,
    /// Why the last thing asked of the dialog was refused. The banners are hidden behind it.
    refusal: Option<String>,
    /// Set if this is the presenter's window.
    presenter: Option<Presenter>,
    /// What the presenter's window was last told, once one has been heard from.
    told: Option<presenter::Told>,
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

impl Lessons {
    pub fn new(is_presenter: bool) -> Self {
        Self {
            playing: None,
            own: Own::default(),
            opened: None,
            chosen: Origin::BuiltIn(built_in::SHORT),
            chosen_lesson: None,
            refusal: None,
            presenter: is_presenter.then(Presenter::default),
            told: None,
        }
    }

    fn of(&self, origin: Origin) -> Rc<Lesson> {
        match origin {
            Origin::BuiltIn(built_in) => Rc::new(built_in.lesson()),
            Origin::Own => self.own.lesson.clone(),
            Origin::Opened => self.opened.clone().unwrap_or_default(),
        }
    }

    fn choose(&mut self, origin: Origin) {
        self.chosen = origin;
        self.chosen_lesson = None;
    }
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

impl Model {
    pub(super) fn attend_to_lessons(&mut self, message: LessonMessage) {
        if !matches!(message, LessonMessage::Stored(_) | LessonMessage::Heard(_)) {
            self.lessons.refusal = None;
        }
        match message {
            LessonMessage::Choose(origin) => self.lessons.choose(origin),
            LessonMessage::Play(index) => self.start_lesson(self.lessons.chosen, index),
            LessonMessage::Present => {
                self.start_lesson(self.lessons.chosen, 0);
                self.present(self.is_in_lesson());
            }
            LessonMessage::PlayWithPresenter => {
                self.start_lesson(self.lessons.chosen, 0);
                self.open_presenter();
            }
            LessonMessage::Download => self.download_lesson(),
            LessonMessage::Print(form) => {
                // Its progress and its errors show behind the dialog.
                self.dialog = None;
                self.export_lesson((*self.lessons.of(self.lessons.chosen)).clone(), form);
            }
            LessonMessage::Revise(revision) => self.revise_own_lesson(revision),
            LessonMessage::PutBack if self.is_presenter() => self.signal(Signal::PutBack),
            LessonMessage::PutBack => self.put_slide_back(),
            LessonMessage::ToggleNote => self.toggle_note(),
            LessonMessage::Leave => self.leave_lesson(),
            LessonMessage::Stored(text) => self.take_stored_lesson(text),
            LessonMessage::NotStored => self.warn_of_unsaved_lesson(),
            LessonMessage::OpenPresenter => self.open_presenter(),
            LessonMessage::PresenterBlocked => self.refuse(presenter::BLOCKED),
            LessonMessage::Heard(signal) => self.hear_signal(signal),
        }
    }

    /// Call after each message.
    pub(super) fn settle_lessons(&mut self) {
        if self.dialog != Some(Dialog::Lessons) {
            self.lessons.chosen_lesson = None;
            self.lessons.refusal = None;
        } else if self.lessons.chosen_lesson.is_none() || self.lessons.chosen == Origin::Own {
            self.lessons.chosen_lesson = Some(self.lessons.of(self.lessons.chosen));
        }
        self.keep_presenter_in_step();
    }

    fn refuse(&mut self, cause: &str) {
        if self.dialog == Some(Dialog::Lessons) {
            self.lessons.refusal = Some(cause.to_string());
        } else {
            self.fail(&Error::input(cause));
        }
    }

    pub fn shelf(&self) -> Shelf {
        let lessons = &self.lessons;
        let mut origins: Vec<Origin> = built_in::ALL.iter().map(Origin::BuiltIn).collect();
        origins.extend(lessons.opened.is_some().then_some(Origin::Opened));
        origins.push(Origin::Own);
        Shelf {
            origins,
            chosen: lessons.chosen,
            lesson: lessons.chosen_lesson.clone().unwrap_or_default(),
            has_own_slides: !lessons.own.lesson.slides.is_empty(),
            can_undo: lessons.own.can_undo(),
            refusal: lessons.refusal.clone(),
            base: self.address.base.clone(),
        }
    }

    /// Plays a lesson that came as a file or as pasted text. The user's own stays as it is.
    pub(super) fn open_lesson(&mut self, bytes: &[u8]) -> Result<()> {
        let lesson = file::open(bytes)?;
        playing::check_playable(&lesson)?;
        self.cancel_errand();
        self.lessons.opened = Some(Rc::new(lesson));
        self.start_lesson(Origin::Opened, 0);
        Ok(())
    }

    fn download_lesson(&mut self) {
        let lesson = self.lessons.of(self.lessons.chosen);
        self.download(&lesson.title, file::ENDING, "application/json", Ok(file::write(&lesson)));
    }
}
