//! Keeps the solution in step with the instance.

use super::job::Job;
use super::{Model, Role, Timer};
use solver::error::Result;
use std::rc::Rc;
use steps::jobs::{Question, Solution};
use steps::story::Extras;
use steps::story::atlas::Atlas;

/// After this many milliseconds a solve shows its progress, and gives way to a newer edit.
const OVERDUE: u32 = 200;

#[derive(Default)]
pub struct Solving {
    pub is_slow: bool,
    /// Cancelled or failed; the next edit tries again.
    pub is_halted: bool,
}

/// A solution with the instance that it belongs to. During a drag it trails the file by a moment.
pub struct Shown {
    pub question: Question,
    pub atlas: Rc<Atlas>,
    pub solution: Solution,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Empty,
    Solving,
    Solved,
    Error,
}

impl Status {
    /// The value of `data-status`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Empty => "empty",
            Self::Solving => "solving",
            Self::Solved => "solved",
            Self::Error => "error",
        }
    }
}

impl Model {
    pub fn is_solved(&self) -> bool {
        self.shown.as_ref().is_some_and(|shown| shown.question.is_same(&self.question))
    }

    pub fn is_slow(&self) -> bool {
        self.solving.is_slow
    }

    pub(super) fn awaits_solution(&self) -> bool {
        self.file.instance.len() >= 2 && !self.is_solved() && !self.solving.is_halted
    }

    pub fn status(&self) -> Status {
        if self.is_on_errand() {
            Status::Solving
        } else if self.alert.is_some() || self.previews_refusal() {
            Status::Error
        } else if self.awaits_solution() {
            Status::Solving
        } else if self.is_solved() {
            Status::Solved
        } else {
            Status::Empty
        }
    }

    /// Call after any change to the instance or its ends. It ends all that points into the old one.
    pub(super) fn instance_changed(&mut self) {
        // The shown solution keeps its own instance, so a drag has nothing new to draw yet.
        let is_stale = self.is_stale || self.gesture.is_some() || self.selection.is_some() || self.is_trying();
        self.gesture = None;
        self.selection = None;
        self.end_attempt();
        self.is_generated = false;
        self.offer = None;
        self.alert = None;
        self.notices.clear();
        if self.file.instance.len() < 2 {
            self.shown = None;
        }
        self.settings_changed();
        let projection = self.atlas.projection;
        self.atlas = match &self.shown {
            Some(shown) if has_same_map(&shown.question, &self.question) => shown.atlas.clone(),
            _ => atlas_of(&self.question),
        };
        self.is_stale = is_stale || self.shown.is_none() || self.is_solved();
        self.follow_projection(projection);
    }

    /// Call after any other change to the file.
    pub(super) fn settings_changed(&mut self) {
        let question = Question::of(&self.file);
        if !question.is_same(&self.question) {
            self.solving.is_halted = false;
            self.shown.take_if(|shown| shown.question.tab != question.tab);
            self.question = question;
        }
        if self.shown.is_none() {
            self.extras = Extras::default();
        }
        self.is_stale = true;
        self.mark_unsaved();
    }

    /// A quick solve is left to finish, since a new worker costs more than it saves.
    pub(super) fn direct_solver(&mut self) {
        if self.awaits_solution()
            && let Some(shown) = self.shown.take_if(|shown| self.question.is_redrawing_of(&shown.question))
        {
            self.show_solution(&self.question.clone(), shown.solution);
        }
        if !self.awaits_solution() {
            self.abandon(Role::Solver);
            self.outbox.stop(Timer::Overdue);
            self.solving.is_slow = false;
            return;
        }
        if let Some(Job::Solve(running)) = self.workers.job(Role::Solver)
            && (running.is_same(&self.question) || self.outbox.is_running(Timer::Overdue))
        {
            return;
        }
        self.assign(Role::Solver, Job::Solve(self.question.clone()));
        self.outbox.start(Timer::Overdue, OVERDUE);
    }

    /// A long wait shows the new points bare, unless one of them is in the hand.
    pub(super) fn grow_impatient(&mut self) {
        self.solving.is_slow = true;
        let is_other_instance = self.shown.as_ref().is_some_and(|shown| !Rc::ptr_eq(&shown.atlas, &self.atlas));
        if is_other_instance && self.gesture.is_none() {
            self.forget_solution();
        }
    }

    pub(super) fn take_solution(&mut self, question: &Question, result: Result<Solution>) {
        let is_current = question.is_same(&self.question);
        // An answer that is just out of date still keeps a drag moving.
        let is_of_use = is_current || (self.shown.is_some() && question.tab == self.question.tab);
        match result {
            Ok(solution) if is_of_use => self.show_solution(question, solution),
            Err(error) if is_current => {
                self.halt();
                self.alert = Some(error.to_string());
            }
            Ok(_) | Err(_) => {}
        }
    }

    fn show_solution(&mut self, question: &Question, solution: Solution) {
        let atlas = if has_same_map(question, &self.question) { self.atlas.clone() } else { atlas_of(question) };
        self.shown = Some(Shown { question: question.clone(), atlas, solution });
        self.retire_extras();
        self.end_attempt();
        self.is_stale = true;
    }

    /// Stops the errand if there is one, and otherwise the solve.
    pub(super) fn cancel(&mut self) {
        if self.is_on_errand() {
            self.cancel_errand();
        } else if self.awaits_solution() {
            self.halt();
        }
    }

    pub(super) fn retry(&mut self) {
        self.solving.is_halted = false;
        self.alert = None;
    }

    fn halt(&mut self) {
        self.solving.is_halted = true;
        self.forget_solution();
    }

    pub(super) fn forget_solution(&mut self) {
        self.shown = None;
        self.extras = Extras::default();
        self.end_attempt();
        self.is_stale = true;
    }
}

fn atlas_of(question: &Question) -> Rc<Atlas> {
    let (s, t) = question.ends;
    Rc::new(Atlas::new(question.instance.clone(), s, t))
}

fn has_same_map(one: &Question, other: &Question) -> bool {
    Rc::ptr_eq(&one.instance, &other.instance) && one.ends == other.ends
}
