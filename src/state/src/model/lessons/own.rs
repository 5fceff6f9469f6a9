//! The user's own lesson: building it, taking changes back, and keeping it stored.

use super::Origin;
use crate::model::{Effect, Model};
use formats::dial::Dial;
use solver::error::{Error, Result};
use std::rc::Rc;
use steps::lesson::{LONGEST_NOTE, LONGEST_TITLE, Lesson, MAX_MINUTES, Slide, file};

const UNDO_DEPTH: usize = 100;

const UNSAVED: &str = "this browser's storage is blocked or full, so your lesson may be lost when you reload or close \
                       the page. Save it as a file to keep it";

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

#[derive(Default)]
pub struct Own {
    pub lesson: Rc<Lesson>,
    earlier: Vec<Rc<Lesson>>,
    last_field: Option<Field>,
    is_unsaved: bool,
}

impl Own {
    pub fn can_undo(&self) -> bool {
        !self.earlier.is_empty()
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

impl Model {
    pub(super) fn revise_own_lesson(&mut self, revision: Revision) {
        if self.is_embedded {
            return;
        }
        if let Err(error) = self.try_revision(revision) {
            self.refuse(&error.to_string());
            return;
        }
        self.lessons.own.is_unsaved = true;
        // Typing waits for the autosave's timer.
        if self.lessons.own.last_field.is_none() {
            self.save_lesson();
        }
    }

    fn try_revision(&mut self, revision: Revision) -> Result<()> {
        let mut lesson = (*self.lessons.own.lesson).clone();
        let len = lesson.slides.len();
        let mut field = None;
        // The slide on show, if it is one of these.
        let mut shown = self.own_slide_on_show();
        let mut added = None;
        match revision {
            Revision::AddStep => {
                let index = shown.map_or(len, |shown| shown + 1);
                lesson.insert(index, self.slide_of_open_step()?)?;
                file::check_size(file::write(&lesson).len())?;
                shown = shown.map(|_| index);
                added = Some(index);
            }
            Revision::AddChosen => {
                append(&mut lesson, &self.lessons.of(self.lessons.chosen))?;
                self.lessons.choose(Origin::Own);
            }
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
            Revision::Remove(_) | Revision::Move { .. } | Revision::Note(..) | Revision::Minutes(..) => return Ok(()),
            Revision::Clear => lesson = Lesson::default(),
            Revision::Undo => {
                let own = &mut self.lessons.own;
                own.lesson = own.earlier.pop().unwrap_or_else(|| own.lesson.clone());
                own.last_field = None;
                self.follow_own_lesson(shown);
                return Ok(());
            }
        }
        self.lessons.own.replace(lesson, field);
        self.follow_own_lesson(shown);
        if let Some(index) = added {
            self.lessons.choose(Origin::Own);
            self.alert = None;
            self.notices = vec![format!("This is now step {} of your lesson, under Lessons.", index + 1)];
        }
        Ok(())
    }

    fn slide_of_open_step(&self) -> Result<Slide> {
        if self.awaits_solution() {
            return Err(Error::input("this step can be added once its instance is solved"));
        }
        let mut scene = self.file.clone();
        scene.step = self.step.bookmark();
        // A scene keeps dials that it does not know, while a lesson's file refuses them.
        scene.settings.dials.retain(|name, _| Dial::is_name(name));
        Ok(Slide::of(scene))
    }

    fn own_slide_on_show(&self) -> Option<usize> {
        self.lessons.playing.as_ref().filter(|playing| playing.origin == Origin::Own).map(|playing| playing.index)
    }

    /// Keeps the lesson that is playing up to date, at the slide with this place.
    fn follow_own_lesson(&mut self, shown: Option<usize>) {
        let lesson = self.lessons.own.lesson.clone();
        let (Some(index), Some(playing)) = (shown, &mut self.lessons.playing) else { return };
        if lesson.slides.is_empty() {
            self.leave_lesson();
            return;
        }
        let index = index.min(lesson.slides.len() - 1);
        let is_same_scene = lesson.slides[index].scene == playing.lesson.slides[playing.index].scene;
        playing.lesson = lesson;
        playing.index = index;
        if is_same_scene {
            self.note_slide_in_address(index);
        } else {
            self.show_slide(index);
        }
    }

    pub(in crate::model) fn is_lesson_unsaved(&self) -> bool {
        self.lessons.own.is_unsaved
    }

    pub(in crate::model) fn save_lesson(&mut self) {
        if std::mem::take(&mut self.lessons.own.is_unsaved) {
            self.outbox.push(Effect::SaveLesson(file::write(&self.lessons.own.lesson)));
        }
    }

    /// All browser tabs share one lesson. What it replaces here is one Undo away.
    pub(in crate::model) fn take_stored_lesson(&mut self, text: Option<String>) {
        let Some(text) = text.filter(|_| !self.is_embedded) else { return };
        match file::read(&text) {
            Ok(lesson) if lesson == *self.lessons.own.lesson => {}
            Ok(lesson) => {
                let own = &mut self.lessons.own;
                if *own.lesson == Lesson::default() {
                    own.lesson = Rc::new(lesson);
                } else {
                    own.replace(lesson, None);
                }
                own.is_unsaved = false;
                self.follow_own_lesson(self.own_slide_on_show());
            }
            Err(error) => {
                self.outbox.push(Effect::SetLessonAside);
                self.notices.push(format!("Your stored lesson is set aside: {error}."));
            }
        }
    }

    pub(super) fn warn_of_unsaved_lesson(&mut self) {
        self.refuse(UNSAVED);
    }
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
