//! The reader's try at the open step.
//!
//! It belongs to one solution: it changes only while that is the current one, and ends with it.

use solver::instance::Point;
use steps::story::atlas::Atlas;
use steps::story::{Attempt, Input, Move};

#[derive(Default)]
pub struct Task {
    attempt: Attempt,
}

impl Task {
    pub fn attempt(&self) -> &Attempt {
        &self.attempt
    }

    pub(crate) fn is_under_way(&self) -> bool {
        self.attempt != Attempt::default()
    }

    pub(crate) fn end(&mut self) {
        self.attempt = Attempt::default();
    }

    pub(crate) fn make(&mut self, made: Move) {
        self.attempt.apply(made);
    }

    /// Whether there was a pick to take back.
    pub(crate) fn undo(&mut self) -> bool {
        self.attempt.undo()
    }

    /// Returns the reader's path, if this point finishes it.
    pub(crate) fn pick(&mut self, input: Input, v: usize, atlas: &Atlas) -> Option<Vec<usize>> {
        let problem = &atlas.problem;
        self.attempt.pick(input, v, problem);
        let path = self.attempt.path(problem);
        (input == Input::Path && path.len() == problem.n()).then_some(path)
    }

    pub(crate) fn extend_lasso(&mut self, from: Point, to: Point) {
        if self.attempt.lasso.is_empty() {
            self.attempt.lasso.push(from);
        }
        self.attempt.lasso.push(to);
    }

    /// Picks the points whose spots the loop holds.
    pub(crate) fn close_lasso(&mut self, spots: &[Point]) {
        self.attempt.close_lasso(spots);
    }

    /// Whether there was one.
    pub(crate) fn drop_lasso(&mut self) -> bool {
        !std::mem::take(&mut self.attempt.lasso).is_empty()
    }
}
