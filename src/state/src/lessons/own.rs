//! The user's own lesson: building it, taking changes back, and keeping it stored.

use super::Reads;
use super::shelf::Choice;
use crate::effects::{Effect, Outbox};
use formats::dial::Dial;
use solver::error::{Error, Result};
use std::rc::Rc;
use steps::lesson::{LONGEST_NOTE, LONGEST_TITLE, Lesson, MAX_MINUTES, Slide, file};

const UNDO_DEPTH: usize = 100;

/// Slides are named by their place.
pub enum Revision {
    /// The open step, with its instance and settings.
    AddStep,
    /// All slides of the lesson that the dialog shows.
    AddChosen,
    Remove(usize),
    Move {
        from: usize,
        to: usize,
    },
    Title(String),
    Note(usize, String),
    Minutes(usize, u32),
    Clear,
    Undo,
}

/// Typing in one field is undone as a whole.
#[derive(Clone, Copy, PartialEq)]
enum Field {
    Title,
    Note(usize),
    Minutes(usize),
}

/// The places of slides after a revision.
pub struct Revised {
    /// The slide on show, if it is one of these.
    pub shown: Option<usize>,
    /// The open step, if it was added.
    pub added: Option<usize>,
}

#[derive(Default)]
pub struct Own {
    lesson: Rc<Lesson>,
    earlier: Vec<Rc<Lesson>>,
    last_field: Option<Field>,
    is_unsaved: bool,
}

impl Own {
    pub fn lesson(&self) -> &Rc<Lesson> {
        &self.lesson
    }

    pub fn can_undo(&self) -> bool {
        !self.earlier.is_empty()
    }

    pub fn is_unsaved(&self) -> bool {
        self.is_unsaved
    }

    pub fn save(&mut self, outbox: &mut Outbox) {
        if std::mem::take(&mut self.is_unsaved) {
            outbox.push(Effect::SaveLesson(file::write(&self.lesson)));
        }
    }

    /// All browser tabs share one lesson. What it replaces here is one Undo away. Returns whether it differs.
    pub fn take_stored(&mut self, text: &str) -> Result<bool> {
        let lesson = file::read(text)?;
        if lesson == *self.lesson {
            return Ok(false);
        }
        if *self.lesson == Lesson::default() {
            self.lesson = Rc::new(lesson);
        } else {
            self.replace(lesson, None);
        }
        self.is_unsaved = false;
        Ok(true)
    }

    /// Call after a revision. Typing waits for the autosave's timer.
    pub fn save_soon(&mut self, outbox: &mut Outbox) {
        self.is_unsaved = true;
        if self.last_field.is_none() {
            self.save(outbox);
        }
    }

    /// `shown` is the place of the slide on show, if it is one of these.
    pub fn revise(
        &mut self,
        revision: Revision,
        mut shown: Option<usize>,
        choice: &Choice,
        reads: &Reads,
    ) -> Result<Revised> {
        let mut lesson = (*self.lesson).clone();
        let len = lesson.slides.len();
        let mut field = None;
        let mut added = None;
        match revision {
            Revision::AddStep => {
                let index = shown.map_or(len, |shown| shown + 1);
                lesson.insert(index, slide_of_open_step(reads)?)?;
                file::check_size(file::write(&lesson).len())?;
                shown = shown.map(|_| index);
                added = Some(index);
            }
            Revision::AddChosen => append(&mut lesson, &choice.lesson_of(choice.chosen(), &self.lesson))?,
            Revision::Remove(index) if index < len => {
                lesson.slides.remove(index);
                shown = shown.map(|shown| if shown > index { shown - 1 } else { shown });
            }
            Revision::Move { from, to } if from < len && to < len => {
                let slide = lesson.slides.remove(from);
                lesson.slides.insert(to, slide);
                shown = shown.map(|shown| place_after_move(shown, from, to));
            }
            Revision::Title(title) => {
                lesson.title = cut_to(&title, LONGEST_TITLE);
                field = Some(Field::Title);
            }
            Revision::Note(index, note) if index < len => {
                lesson.slides[index].note = cut_to(&note, LONGEST_NOTE);
                field = Some(Field::Note(index));
            }
            Revision::Minutes(index, minutes) if index < len => {
                lesson.slides[index].minutes = minutes.min(MAX_MINUTES);
                field = Some(Field::Minutes(index));
            }
            Revision::Remove(_) | Revision::Move { .. } | Revision::Note(..) | Revision::Minutes(..) => {
                return Ok(Revised { shown, added });
            }
            Revision::Clear => lesson = Lesson::default(),
            Revision::Undo => {
                if let Some(earlier) = self.earlier.pop() {
                    self.lesson = earlier;
                }
                self.last_field = None;
                return Ok(Revised { shown, added });
            }
        }
        self.replace(lesson, field);
        Ok(Revised { shown, added })
    }

    fn replace(&mut self, lesson: Lesson, field: Option<Field>) {
        let earlier = std::mem::replace(&mut self.lesson, Rc::new(lesson));
        if field.is_none() || field != self.last_field {
            self.earlier.push(earlier);
        }
        if self.earlier.len() > UNDO_DEPTH {
            self.earlier.remove(0);
        }
        self.last_field = field;
    }
}

fn cut_to(text: &str, limit: usize) -> String {
    text.chars().take(limit).collect()
}

fn place_after_move(place: usize, from: usize, to: usize) -> usize {
    if place == from {
        return to;
    }
    let without = if place > from { place - 1 } else { place };
    if without >= to { without + 1 } else { without }
}

fn slide_of_open_step(reads: &Reads) -> Result<Slide> {
    if reads.awaits_solution {
        return Err(Error::input("this step can be added once its instance is solved"));
    }
    let mut scene = reads.file.clone();
    scene.step = reads.step.bookmark();
    // A scene keeps dials that it does not know, while a lesson's file refuses them.
    scene.settings.dials.retain(|name, _| Dial::is_name(name));
    Ok(Slide::of(scene))
}

/// A lesson that has nothing yet takes the title too.
fn append(lesson: &mut Lesson, other: &Lesson) -> Result<()> {
    if lesson.slides.is_empty() && lesson.title.is_empty() {
        lesson.title = other.title.clone();
    }
    for slide in &other.slides {
        lesson.insert(lesson.slides.len(), slide.clone())?;
    }
    file::check_size(file::write(lesson).len())
}
