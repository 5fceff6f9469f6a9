//! Playing a lesson.
//!
//! Its slides are visited like links, and are scratch paper: an edit ends no visit, is stored nowhere, and has a
//! history of its own that lasts until the next slide.

use super::{OWN_NAME, Origin};
use crate::model::address::Address;
use crate::model::history::History;
use crate::model::job::Job;
use crate::model::{Effect, Go, Model, Role};
use crate::storage::Work;
use solver::error::{Error, Result};
use std::rc::Rc;
use steps::lesson::{Lesson, built_in, file};

/// Browsers refuse addresses of a few megabytes, and slow down long before.
const LONGEST_ADDRESS: usize = 500_000;

pub struct Playing {
    pub origin: Origin,
    /// Never without slides.
    pub lesson: Rc<Lesson>,
    pub index: usize,
    /// The history of the user's own work, put aside.
    history: History,
    shows_note: bool,
}

/// What takes the timeline's place.
#[derive(Clone)]
pub struct LessonBar {
    pub lesson: Rc<Lesson>,
    pub index: usize,
    /// The slide is no longer as the lesson has it.
    pub is_altered: bool,
    pub shows_note: bool,
}

/// A lesson can be large, and an edited one is a new one.
impl PartialEq for LessonBar {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.lesson, &other.lesson)
            && self.index == other.index
            && self.is_altered == other.is_altered
            && self.shows_note == other.shows_note
    }
}

pub fn check_playable(lesson: &Lesson) -> Result<()> {
    if lesson.slides.is_empty() {
        return Err(Error::input("this lesson has no steps yet"));
    }
    Ok(())
}

impl Model {
    pub fn is_in_lesson(&self) -> bool {
        self.lessons.playing.is_some()
    }

    pub fn lesson_bar(&self) -> Option<LessonBar> {
        let playing = self.lessons.playing.as_ref()?;
        let planned = &playing.lesson.slides[playing.index].scene;
        let file = &self.file;
        let is_as_planned = Rc::ptr_eq(&file.instance, &planned.instance)
            && [file.s, file.t] == [planned.s, planned.t]
            && file.settings == planned.settings
            && file.step.id == planned.step.id;
        Some(LessonBar {
            lesson: playing.lesson.clone(),
            index: playing.index,
            is_altered: !is_as_planned || self.is_trying(),
            shows_note: playing.shows_note,
        })
    }

    /// For a reader alone, the notes tell what lies between the steps.
    pub(in crate::model) fn start_short_lesson(&mut self) {
        self.start_lesson(Origin::BuiltIn(built_in::SHORT), 0);
        self.toggle_note();
        self.notices.push("The lesson has begun. The arrows below lead through it.".to_string());
    }

    /// Gives the lesson an address, so that a reload stays in it and Back leaves it.
    pub(super) fn start_lesson(&mut self, origin: Origin, index: usize) {
        let lesson = self.lessons.of(origin);
        if let Err(error) = check_playable(&lesson) {
            self.refuse(&error.to_string());
            return;
        }
        self.dialog = None;
        let mut suffix = if origin == Origin::Own { format!("?lesson={OWN_NAME}") } else { origin.link(&lesson) };
        if suffix.len() > LONGEST_ADDRESS {
            suffix.clear();
        }
        if !self.is_embedded {
            let address = format!("{}{suffix}", self.address.base);
            self.address = Address::parse(&address);
            self.outbox.push(Effect::PushAddress(address));
        }
        self.play(origin, lesson, index);
    }

    /// Plays the lesson that the address names. Returns whether it names one.
    pub(in crate::model) fn follow_address_to_lesson(&mut self) -> Result<bool> {
        let origin = if let Some(fragment) = self.address.lesson_link() {
            let lesson = file::read_link(fragment)?;
            check_playable(&lesson)?;
            self.lessons.opened = Some(Rc::new(lesson));
            Origin::Opened
        } else {
            match self.address.lesson_name() {
                None => return Ok(false),
                Some(name) if name == OWN_NAME => Origin::Own,
                Some(name) => Origin::BuiltIn(built_in::find(&name)?),
            }
        };
        let lesson = self.lessons.of(origin);
        if lesson.slides.is_empty() {
            return Err(Error::input("this browser has no lesson of your own; its file or its link opens it anywhere"));
        }
        self.play(origin, lesson, self.address.slide());
        Ok(true)
    }

    pub(super) fn play(&mut self, origin: Origin, lesson: Rc<Lesson>, index: usize) {
        self.stop_lesson();
        self.begin_visit();
        self.lessons.choose(origin);
        let history = std::mem::take(&mut self.history);
        self.lessons.playing = Some(Playing { origin, lesson, index: 0, history, shows_note: false });
        self.show_slide(index);
    }

    /// Returns to the user's own work, when the address has already moved on.
    pub(in crate::model) fn stop_lesson(&mut self) {
        if let Some(playing) = self.lessons.playing.take() {
            self.history = playing.history;
            self.go_home();
        }
    }

    pub(in crate::model) fn leave_lesson(&mut self) {
        if self.is_in_lesson() {
            self.drop_link_from_address();
            self.stop_lesson();
        }
    }

    pub(in crate::model) fn go_in_lesson(&mut self, go: Go) {
        let Some(playing) = &self.lessons.playing else { return };
        let last = playing.lesson.slides.len() - 1;
        let index = go.among_slides(playing.index, last);
        // Running into either end of the lesson must not wipe what the class has done there.
        if index != playing.index || matches!(go, Go::To(_)) {
            self.show_slide(index);
        }
    }

    pub(super) fn put_slide_back(&mut self) {
        if let Some(playing) = &self.lessons.playing {
            self.show_slide(playing.index);
        }
    }

    pub(super) fn show_slide(&mut self, index: usize) {
        let Some(playing) = &mut self.lessons.playing else { return };
        let index = index.min(playing.lesson.slides.len() - 1);
        playing.index = index;
        let scene = playing.lesson.slides[index].scene.clone();
        self.history = History::default();
        // It would land on this slide.
        if matches!(self.workers.job(Role::Errands), Some(Job::Surprise { .. })) {
            self.cancel_errand();
        }
        if Rc::ptr_eq(&scene.instance, &self.file.instance) && [scene.s, scene.t] == [self.file.s, self.file.t] {
            // The solution stays, so the picture glides.
            self.file = scene;
            self.is_playing = false;
            self.instance_changed();
            self.fit_to_view();
        } else {
            self.show(Work::unlisted(scene));
        }
        self.is_entering = true;
        self.note_slide_in_address(index);
    }

    pub(super) fn note_slide_in_address(&mut self, index: usize) {
        if self.address.names_lesson() && self.address.slide() != index && !self.is_embedded {
            let address = self.address.at_slide(index);
            self.address = Address::parse(&address);
            self.outbox.push(Effect::ReplaceAddress(address));
        }
    }

    /// Until a quick solve is done the last slide stays up, and not the new one's bare points.
    pub(in crate::model) fn is_between_slides(&self) -> bool {
        let has_picture = !self.scene.heading.is_empty();
        self.is_in_lesson() && has_picture && self.shown.is_none() && self.awaits_solution() && !self.solving.is_slow
    }

    pub(super) fn toggle_note(&mut self) {
        if let Some(playing) = &mut self.lessons.playing {
            playing.shows_note = !playing.shows_note;
        }
    }
}

impl Go {
    pub(super) fn among_slides(self, index: usize, last: usize) -> usize {
        let target = match self {
            Self::Step(by) | Self::Chapter(by) | Self::Aside(by) => index.saturating_add_signed(by),
            Self::To(position) => position,
            Self::Along(share) => (share * (last + 1) as f64) as usize,
        };
        target.min(last)
    }
}
