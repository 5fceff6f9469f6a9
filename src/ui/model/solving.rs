//! What the model wants from the workers, and what it does with their answers.

use super::{Model, Shown};
use crate::algorithms::Algorithm;
use crate::error::{Error, Result};
use crate::formats::scene::SceneFile;
use crate::jobs::{Need, Question};
use crate::progress::{Progress, Standing};
use crate::story::Extras;
use crate::story::map::Atlas;
use crate::ui::message::Role;
use crate::ui::worker::{Answer, Job};
use std::rc::Rc;

const SEARCH: Need = Need::Run(Algorithm::Exact);

#[derive(Default)]
pub struct Solving {
    pub is_slow: bool,
    pub progress: Option<Progress>,
    /// Cancelled or failed; the next edit tries again.
    pub is_halted: bool,
}

#[derive(Default)]
pub struct Errand {
    pub unsent: Option<Job>,
    pub progress: Option<Progress>,
}

impl Model {
    pub fn is_solved(&self) -> bool {
        self.shown.as_ref().is_some_and(|shown| shown.question.is_same(&self.question))
    }

    pub fn unanswered(&self) -> Option<&Question> {
        (self.file.instance.len() >= 2 && !self.is_solved() && !self.solving.is_halted).then_some(&self.question)
    }

    /// The value of `data-status`.
    pub fn status(&self) -> &'static str {
        match () {
            () if self.errand.is_some() => "solving",
            () if self.alert.is_some() => "error",
            () if self.unanswered().is_some() => "solving",
            () if self.is_solved() => "solved",
            () => "empty",
        }
    }

    pub(super) fn instance_changed(&mut self) {
        self.atlas = Rc::new(Atlas::new(self.file.instance.clone(), self.file.s, self.file.t));
        (self.exercise, self.alert, self.notices) = (None, None, Vec::new());
        if self.file.instance.len() < 2 {
            self.shown = None;
        }
        // The shown solution keeps its own instance, so a drag has nothing new to draw yet.
        let was_stale = self.is_stale;
        self.settings_changed();
        self.is_stale = was_stale || self.shown.is_none();
    }

    pub(super) fn settings_changed(&mut self) {
        let question = Question::of(&self.file);
        if !question.is_same(&self.question) {
            self.solving.is_halted = false;
            self.shown = self.shown.take().filter(|shown| shown.question.tab == question.tab);
            self.question = question;
        }
        if self.shown.is_none() {
            self.extras = Extras::default();
        }
        self.is_stale = true;
        self.mark_unsaved();
    }

    /// A long wait shows the new points bare, unless one of them is in the hand.
    pub fn grow_impatient(&mut self) {
        if self.unanswered().is_some() {
            self.solving.is_slow = true;
            let is_other_instance = self.shown.as_ref().is_some_and(|shown| !Rc::ptr_eq(&shown.atlas, &self.atlas));
            if self.gesture.is_none() && is_other_instance {
                self.forget_solution();
            }
        }
    }

    fn forget_solution(&mut self) {
        (self.shown, self.extras, self.exercise, self.is_stale) = (None, Extras::default(), None, true);
    }

    pub fn cancel(&mut self) {
        if self.errand.take().is_none() {
            self.solving = Solving { is_halted: true, ..Solving::default() };
            self.forget_solution();
        }
    }

    pub(super) fn start(&mut self, job: Job) {
        (self.errand, self.alert) = (Some(Errand { unsent: Some(job), progress: None }), None);
    }

    /// The exact search may never end, so it goes last.
    pub fn wanted_extra(&self) -> Option<Job> {
        let is_open = |need: &&Need| {
            !self.extras.ready.contains_key(need) && (**need != SEARCH || !self.extras.is_search_stopped)
        };
        let need = self.scene.needs.iter().filter(is_open).min_by_key(|&&need| need == SEARCH)?;
        (self.is_solved() && !self.is_dragging()).then(|| Job::Extra(self.question.clone(), *need))
    }

    /// Whether the background worker should go on with this.
    pub fn can_wait_for(&self, question: &Question, need: Need) -> bool {
        let is_next = matches!(self.wanted_extra(), Some(Job::Extra(_, next)) if next == need);
        question.is_same(&self.question) && (is_next || (need != SEARCH && self.scene.needs.contains(&need)))
    }

    pub fn note_progress(&mut self, role: Role, progress: Progress) {
        match (role, &mut self.errand) {
            (Role::Solver, _) => self.solving.progress = Some(progress),
            (Role::Errands, Some(errand)) => errand.progress = Some(progress),
            _ => {}
        }
    }

    pub fn note_standing(&mut self, job: Option<&Job>, standing: Standing) {
        if matches!(job, Some(Job::Extra(_, SEARCH))) {
            (self.extras.standing, self.is_stale) = (Some(standing), true);
        }
    }

    pub fn finish(&mut self, job: Job, result: Result<Answer>) {
        match (job, result) {
            (Job::Solve(question), Ok(Answer::Solution(solution))) => self.show_solution(question, solution),
            (Job::Solve(question), Err(error)) if question.is_same(&self.question) => {
                self.solving = Solving { is_halted: true, ..Solving::default() };
                self.forget_solution();
                self.alert = Some(error.to_string());
            }
            (Job::Solve(_), _) => {}
            (Job::Extra(_, need), result) => {
                let extra = result.and_then(|answer| {
                    if let Answer::Extra(extra) = answer {
                        Ok(extra)
                    } else {
                        Err(Error::input("the worker answered another question"))
                    }
                });
                self.extras.ready.insert(need, Rc::new(extra));
                self.is_stale = true;
            }
            (Job::Read { name, .. }, Err(error)) => self
                .fail(&Error::input(format!("{}: {error}", if name.is_empty() { "The pasted text" } else { &name }))),
            (_, Err(error)) => self.fail(&error),
            (job, Ok(answer)) => self.finish_errand(&job, answer),
        }
    }

    /// An answer to a question that is just out of date still keeps a drag moving.
    fn show_solution(&mut self, question: Question, solution: crate::jobs::Solution) {
        let is_current = question.is_same(&self.question);
        if is_current || (self.shown.is_some() && question.tab == self.question.tab) {
            let is_same_instance =
                Rc::ptr_eq(&question.instance, &self.question.instance) && question.ends == self.question.ends;
            let atlas = if is_same_instance {
                self.atlas.clone()
            } else {
                Rc::new(Atlas::new(question.instance.clone(), question.ends.0, question.ends.1))
            };
            // The ratios of a family do not depend on the member that is open.
            self.extras.ready.retain(|need, _| matches!(need, Need::Ratio(..)));
            (self.extras.standing, self.extras.is_search_stopped) = (None, false);
            (self.shown, self.is_stale) = (Some(Shown { question, atlas, solution }), true);
        }
        if is_current {
            self.solving = Solving::default();
        }
    }

    fn finish_errand(&mut self, job: &Job, answer: Answer) {
        self.errand = None;
        match (job, answer) {
            (_, Answer::Opened(opened)) => {
                self.replace(opened.scene);
                self.notices = [vec![format!("Opened {}.", opened.summary)], opened.warnings].concat();
            }
            (Job::Nudge(question, _) | Job::Closure(question), Answer::Instance(instance))
                if question.is_same(&self.question) =>
            {
                self.change(None, |file| file.instance = Rc::new(instance));
                self.camera = self.camera.holding(&self.atlas.places);
            }
            (Job::Surprise { .. }, Answer::Instance(instance)) => self.replace_in_place(SceneFile::new(instance)),
            _ => {}
        }
    }
}
