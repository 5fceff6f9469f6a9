//! The reader's try at the open step.
//!
//! It belongs to one solution: it changes only while that is the current one, and ends with it.

use super::Model;
use steps::story::{Attempt, Input, Move};

impl Model {
    pub(super) fn is_trying(&self) -> bool {
        self.attempt != Attempt::default()
    }

    pub(super) fn end_attempt(&mut self) {
        self.attempt = Attempt::default();
        self.gesture.take_if(|gesture| gesture.is_part_of_attempt());
    }

    pub(super) fn try_move(&mut self, made: Move) {
        if !self.is_solved() {
            return;
        }
        if made == Move::Begin {
            self.deselect();
        }
        if made == Move::Leave {
            self.end_attempt();
        } else {
            self.attempt.apply(made);
            self.is_playing = false;
        }
        self.is_stale = true;
    }

    /// Picks a point, if the step asks for some. A finished path goes on the cost ruler.
    pub(super) fn pick(&mut self, v: usize) {
        let Some(input) = self.scene.input.filter(|_| self.is_solved()) else { return };
        let problem = &self.atlas.problem;
        self.attempt.pick(input, v, problem);
        self.is_playing = false;
        self.is_stale = true;
        let path = self.attempt.path(problem);
        if input == Input::Path && path.len() == problem.n() {
            self.file.settings.own_path = path;
            self.settings_changed();
        }
    }
}
