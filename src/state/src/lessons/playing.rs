//! The lesson that is playing, and the place in it.

use super::shelf::Origin;
use crate::go::Go;
use formats::scene::SceneFile;
use std::rc::Rc;
use steps::lesson::Lesson;

pub struct Playing {
    origin: Origin,
    /// Never without slides.
    lesson: Rc<Lesson>,
    index: usize,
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

impl Playing {
    pub fn new(origin: Origin, lesson: Rc<Lesson>) -> Self {
        Self { origin, lesson, index: 0, shows_note: false }
    }

    pub fn lesson(&self) -> &Rc<Lesson> {
        &self.lesson
    }

    pub fn index(&self) -> usize {
        self.index
    }

    pub fn is_own(&self) -> bool {
        self.origin == Origin::Own
    }

    /// As the lesson has it.
    pub fn scene(&self) -> &SceneFile {
        &self.lesson.slides[self.index].scene
    }

    pub fn bar(&self, file: &SceneFile, is_trying: bool) -> LessonBar {
        let planned = self.scene();
        let is_as_planned = Rc::ptr_eq(&file.instance, &planned.instance)
            && [file.s, file.t] == [planned.s, planned.t]
            && file.settings == planned.settings
            && file.step.id == planned.step.id;
        LessonBar {
            lesson: self.lesson.clone(),
            index: self.index,
            is_altered: !is_as_planned || is_trying,
            shows_note: self.shows_note,
        }
    }

    /// The slide to show, if any. Running into either end of the lesson must not wipe what the class has done there.
    pub fn target_of(&self, go: Go) -> Option<usize> {
        let len = self.lesson.slides.len();
        let target = match go {
            Go::Step(by) | Go::Chapter(by) | Go::Aside(by) => self.index.saturating_add_signed(by),
            Go::Onward => self.index + 1,
            Go::To(position) | Go::Picture(position) => return Some(position),
            Go::Along(share) => (share * len as f64) as usize,
        };
        Some(target.min(len - 1)).filter(|&index| index != self.index)
    }

    /// Past the end means the last.
    pub fn turn_to(&mut self, index: usize) {
        self.index = index.min(self.lesson.slides.len() - 1);
    }

    /// Goes on in a revised lesson. Returns whether its slide has the scene that is on show.
    pub fn follow(&mut self, lesson: Rc<Lesson>, index: usize) -> bool {
        let before = self.scene().clone();
        self.lesson = lesson;
        self.turn_to(index);
        *self.scene() == before
    }

    pub fn toggle_note(&mut self) {
        self.shows_note = !self.shows_note;
    }
}
