//! A lecturer's lesson: a list of steps, each with its own instance, settings and speaker's note.

pub mod built_in;
pub mod file;

use crate::story::Step;
use formats::scene::SceneFile;
use serde::{Deserialize, Serialize};
use solver::error::{Error, Result};
use std::rc::Rc;

pub const MAX_SLIDES: usize = 200;

// In characters.
pub const LONGEST_TITLE: usize = 200;
pub const LONGEST_NOTE: usize = 5000;

/// For one slide.
pub const MAX_MINUTES: u32 = 240;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    /// The user's text, never markup. It may be empty.
    pub title: String,
    pub slides: Vec<Slide>,
}

/// One step of a lesson.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Slide {
    /// Its bookmark names the step. Slides on the same instance share one `Rc`.
    pub scene: SceneFile,
    /// The user's text, never markup.
    pub note: String,
    /// How long it is planned to take; 0 if there is no plan.
    pub minutes: u32,
}

impl Slide {
    pub fn of(scene: SceneFile) -> Self {
        Self { scene, note: String::new(), minutes: 0 }
    }

    pub fn step(&self) -> Step {
        Step::bookmarked(&self.scene.step).unwrap_or(Step::Problem)
    }
}

impl Lesson {
    /// What to call it, also without a title.
    pub fn name(&self) -> &str {
        if self.title.trim().is_empty() { "Untitled lesson" } else { &self.title }
    }

    /// The planned length of the slides before `index`.
    pub fn minutes_before(&self, index: usize) -> u32 {
        self.slides.iter().take(index).map(|slide| slide.minutes).sum()
    }

    pub fn minutes(&self) -> u32 {
        self.minutes_before(self.slides.len())
    }

    /// An instance that the lesson has already is shared, so it is stored and solved once.
    pub fn insert(&mut self, index: usize, mut slide: Slide) -> Result<()> {
        if self.slides.len() == MAX_SLIDES {
            return Err(Error::input(format!("a lesson can have at most {MAX_SLIDES} steps")));
        }
        let instance = &slide.scene.instance;
        let mut known = self.slides.iter().map(|other| &other.scene.instance);
        if let Some(twin) = known.find(|other| Rc::ptr_eq(other, instance) || *other == instance) {
            slide.scene.instance = twin.clone();
        }
        self.slides.insert(index, slide);
        Ok(())
    }
}
