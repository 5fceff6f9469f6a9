//! Keeps the solution in step with the instance.

mod extras;

use crate::effects::{Outbox, Timer};
use crate::jobs::{Job, Order};
use formats::scene::SceneFile;
use solver::error::Result;
use std::rc::Rc;
use steps::jobs::{Question, Solution};
use steps::story::Extras;
use steps::story::atlas::Atlas;

/// After this many milliseconds a solve shows its progress, and gives way to a newer edit.
const OVERDUE: u32 = 200;

/// A solution with the instance that it belongs to. During a drag it trails the file by a moment.
pub(crate) struct Shown {
    pub question: Question,
    pub atlas: Rc<Atlas>,
    pub solution: Solution,
}

pub struct Solving {
    /// What the open file asks of the solver.
    question: Question,
    /// The instance of the open file, ready for drawing.
    atlas: Rc<Atlas>,
    shown: Option<Shown>,
    extras: Extras,
    is_slow: bool,
    is_halted: bool,
}

impl Solving {
    pub(crate) fn new(file: &SceneFile) -> Self {
        let question = Question::of(file);
        let atlas = atlas_of(&question);
        Self { question, atlas, shown: None, extras: Extras::default(), is_slow: false, is_halted: false }
    }

    pub fn is_solved(&self) -> bool {
        self.shown.as_ref().is_some_and(|shown| shown.question.is_same(&self.question))
    }

    pub fn is_slow(&self) -> bool {
        self.is_slow
    }

    /// Cancelled or failed; the next edit tries again.
    pub(crate) fn is_halted(&self) -> bool {
        self.is_halted
    }

    pub(crate) fn is_awaited(&self) -> bool {
        self.question.instance.len() >= 2 && !self.is_solved() && !self.is_halted
    }

    /// Whether the solution on show is that of an earlier question.
    pub(crate) fn is_trailing(&self) -> bool {
        self.shown.is_some() && !self.is_solved()
    }

    pub(crate) fn question(&self) -> &Question {
        &self.question
    }

    pub(crate) fn atlas(&self) -> &Rc<Atlas> {
        &self.atlas
    }

    pub(crate) fn shown(&self) -> Option<&Shown> {
        self.shown.as_ref()
    }

    /// Call after a change to the file that leaves its instance and its ends alone.
    pub(crate) fn follow_settings(&mut self, file: &SceneFile) {
        let question = Question::of(file);
        if !question.is_same(&self.question) {
            self.is_halted = false;
            self.shown.take_if(|shown| shown.question.tab != question.tab);
            self.question = question;
        }
        if self.shown.is_none() {
            self.forget();
        }
    }

    /// Call after any other change to the file.
    pub(crate) fn follow_instance(&mut self, file: &SceneFile) {
        if file.instance.len() < 2 {
            self.forget();
        }
        self.follow_settings(file);
        self.atlas = match &self.shown {
            Some(shown) if has_same_map(&shown.question, &self.question) => shown.atlas.clone(),
            _ => atlas_of(&self.question),
        };
    }

    /// Keeps the solution for an instance that is only drawn differently. Returns whether it did.
    pub(crate) fn reuse_solution(&mut self) -> bool {
        if self.is_awaited()
            && let Some(shown) = self.shown.take_if(|shown| self.question.is_redrawing_of(&shown.question))
        {
            self.show(&self.question.clone(), shown.solution);
            return true;
        }
        false
    }

    /// A quick solve is left to finish, since a new worker costs more than it saves.
    pub(crate) fn order_for_solver(&mut self, in_hand: Option<&Job>, outbox: &mut Outbox) -> Order {
        if !self.is_awaited() {
            outbox.stop(Timer::Overdue);
            self.is_slow = false;
            return Order::Stop;
        }
        if let Some(Job::Solve(running)) = in_hand
            && (running.is_same(&self.question) || outbox.is_running(Timer::Overdue))
        {
            return Order::CarryOn;
        }
        outbox.start(Timer::Overdue, OVERDUE);
        Order::start(Job::Solve(self.question.clone()))
    }

    /// Answers `Timer::Overdue`. A long wait shows the new points bare, unless one of them is in the hand.
    /// Returns whether the solution is gone.
    pub(crate) fn grow_impatient(&mut self, is_touched: bool) -> bool {
        self.is_slow = true;
        let is_other_instance = self.shown.as_ref().is_some_and(|shown| !Rc::ptr_eq(&shown.atlas, &self.atlas));
        let is_dropped = is_other_instance && !is_touched;
        if is_dropped {
            self.forget();
        }
        is_dropped
    }

    /// Returns whether the solution is now on show. The failure of the current question halts the solving.
    pub(crate) fn take_solution(&mut self, question: &Question, result: Result<Solution>) -> Result<bool> {
        let is_current = question.is_same(&self.question);
        // An answer that is just out of date still keeps a drag moving.
        let is_of_use = is_current || (self.shown.is_some() && question.tab == self.question.tab);
        match result {
            Ok(solution) if is_of_use => {
                self.show(question, solution);
                Ok(true)
            }
            Err(error) if is_current => {
                self.halt();
                Err(error)
            }
            Ok(_) | Err(_) => Ok(false),
        }
    }

    pub(crate) fn halt(&mut self) {
        self.is_halted = true;
        self.forget();
    }

    pub(crate) fn retry(&mut self) {
        self.is_halted = false;
    }

    pub(crate) fn forget(&mut self) {
        self.shown = None;
        self.extras = Extras::default();
    }

    fn show(&mut self, question: &Question, solution: Solution) {
        let atlas = if has_same_map(question, &self.question) { self.atlas.clone() } else { atlas_of(question) };
        self.shown = Some(Shown { question: question.clone(), atlas, solution });
        self.retire_extras();
    }
}

fn atlas_of(question: &Question) -> Rc<Atlas> {
    let (s, t) = question.ends;
    Rc::new(Atlas::new(question.instance.clone(), s, t))
}

fn has_same_map(one: &Question, other: &Question) -> bool {
    Rc::ptr_eq(&one.instance, &other.instance) && one.ends == other.ends
}
