//! The steps that one instance is told in.

use super::run::{self, Film};
use super::{Chapter, Context, Step, View, chapters};
use formats::scene::Bookmark;

/// Never empty: it starts with the first step of its view.
#[derive(Clone, Debug, PartialEq)]
pub struct Timeline {
    steps: Vec<Step>,
    /// Set in Run.
    film: Option<Film>,
}

/// A stretch of the timeline: a chapter of Learn, or a step of Run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stretch {
    pub name: &'static str,
    pub start: usize,
    /// The position of its main picture.
    pub main: usize,
    pub len: usize,
}

impl Stretch {
    pub fn holds(&self, position: usize) -> bool {
        (self.start..self.start + self.len).contains(&position)
    }
}

impl Default for Timeline {
    fn default() -> Self {
        Self { steps: vec![Step::Problem], film: None }
    }
}

impl Timeline {
    /// Steps with nothing to show are left out, except `open`: a link or a drag must not lose its place.
    pub fn of(context: &Context, open: Step) -> Self {
        if open.view() == View::Run {
            let film = run::film(context, open);
            let mut steps: Vec<Step> = film.shots().iter().map(|shot| shot.step).collect();
            steps.dedup();
            return Self { steps, film: Some(film) };
        }
        if context.solution.is_none() {
            return Self::default();
        }
        let needs_found_path = context.opened.is_some_and(|opened| Chapter::of(opened).is_none());
        let is_aside = |step: Step| step.is_aside() && !(step == Step::FoundPath && needs_found_path);
        let is_told =
            |&step: &Step| step == open || !is_aside(step) && chapters::reason_to_skip(context, step).is_none();
        let tab = context.settings.problem;
        let is_shown = |chapter: &Chapter| !chapter.is_side_trip(tab) || open.chapter().is_side_trip(tab);
        Self {
            steps: context.chapters().into_iter().filter(is_shown).flat_map(Chapter::steps).filter(is_told).collect(),
            film: None,
        }
    }

    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    pub fn film(&self) -> Option<&Film> {
        self.film.as_ref()
    }

    /// `step` if it is on the timeline, and otherwise the first.
    pub fn nearest(&self, step: Step) -> Step {
        self.at(self.position(step))
    }

    pub fn len(&self) -> usize {
        self.steps.len()
    }

    pub fn contains(&self, step: Step) -> bool {
        self.steps.contains(&step)
    }

    /// A step that is not on the timeline leads to the first.
    pub fn position(&self, step: Step) -> usize {
        self.steps.iter().position(|&own| own == step).unwrap_or(0)
    }

    /// A position past the end leads to the last step.
    pub fn at(&self, position: usize) -> Step {
        self.steps[position.min(self.steps.len() - 1)]
    }

    pub fn stretches(&self) -> Vec<Stretch> {
        let mut stretches = Vec::new();
        let mut start = 0;
        for steps in self.steps.chunk_by(|a, b| self.film.is_none() && a.chapter() == b.chapter()) {
            let main_step = steps[0].chapter().main_step();
            let main = start + steps.iter().position(|&step| step == main_step).unwrap_or(0);
            stretches.push(Stretch { name: steps[0].stretch_name(), start, main, len: steps.len() });
            start += steps.len();
        }
        stretches
    }
}

impl Step {
    pub fn bookmark(self) -> Bookmark {
        Bookmark {
            id: Some(self.id().to_string()),
            chapter: self.chapter().name().to_string(),
            index: self.chapter().steps().take_while(|&step| step != self).count(),
        }
    }

    /// `None` for a bookmark that has only a position, which `released::place_of` reads.
    pub fn bookmarked(bookmark: &Bookmark) -> Option<Self> {
        Self::with_id(bookmark.id.as_deref()?).ok()
    }
}
