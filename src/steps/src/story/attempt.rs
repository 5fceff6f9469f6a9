//! What the reader has tried at the open step. The step itself judges it.

use solver::instance::{Point, Problem};

/// What the points of the map mean while a step asks for some.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    /// Clicks build a path from s to t.
    Path,
    /// A click adds a point to a set or takes it out.
    Set,
    /// The same, and a loop drawn from free space picks all that it holds.
    Lasso,
    /// Every two clicks make a pair.
    Pairs,
}

/// What a button or a mark does to the attempt.
#[derive(Clone, Debug, PartialEq)]
pub enum Move {
    /// Starts a task that the step only offers.
    Begin,
    Choose(usize),
    Pick(Vec<usize>),
    Check,
    Reveal,
    /// Takes back all picks, in one step that can be undone.
    Retry,
    Leave,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Attempt {
    /// Points, or the cuts of a step that asks for cuts, in the order picked.
    pub picked: Vec<usize>,
    /// The answer given to a question with several.
    pub choice: Option<usize>,
    pub is_begun: bool,
    pub is_checked: bool,
    pub is_revealed: bool,
    /// The loop being drawn, in pixels.
    pub lasso: Vec<Point>,
    /// What `picked` was before each change.
    earlier: Vec<Vec<usize>>,
}

impl Attempt {
    /// For print, where nothing can be tried.
    pub fn revealed() -> Self {
        Self { is_revealed: true, ..Self::default() }
    }

    /// Whether the reader has guessed, or has asked to be shown.
    pub fn is_answered(&self) -> bool {
        self.is_revealed || self.choice.is_some()
    }

    pub fn apply(&mut self, made: Move) {
        match made {
            Move::Begin => self.is_begun = true,
            Move::Choose(choice) => self.choice = Some(choice),
            Move::Pick(picked) => self.set_picked(picked),
            Move::Check => self.is_checked = true,
            Move::Reveal => self.is_revealed = true,
            Move::Retry => {
                self.set_picked(Vec::new());
                self.choice = None;
                self.is_revealed = false;
            }
            Move::Leave => *self = Self::default(),
        }
    }

    fn set_picked(&mut self, picked: Vec<usize>) {
        if picked != self.picked {
            self.earlier.push(std::mem::replace(&mut self.picked, picked));
        }
        self.is_checked = false;
    }

    pub fn can_undo(&self) -> bool {
        self.is_answered() || !self.earlier.is_empty()
    }

    /// Takes back the last pick or guess, or hides a shown answer again. Returns false when there is none.
    pub fn undo(&mut self) -> bool {
        if self.is_answered() {
            self.choice = None;
            self.is_revealed = false;
            return true;
        }
        let Some(picked) = self.earlier.pop() else { return false };
        self.picked = picked;
        self.is_checked = false;
        true
    }

    /// A click on the point `v`.
    pub fn pick(&mut self, input: Input, v: usize, problem: &Problem) {
        if input == Input::Path && problem.is_end(v) {
            if v == problem.s {
                self.set_picked(Vec::new());
            }
            return;
        }
        let mut picked = self.picked.clone();
        match (picked.iter().position(|&own| own == v), input) {
            (None, _) => picked.push(v),
            // The path is cut back to the point, or loses it if it is the last.
            (Some(at), Input::Path) => picked.truncate((at + 1).min(picked.len() - 1)),
            (Some(at), Input::Set | Input::Lasso) => _ = picked.remove(at),
            (Some(at), Input::Pairs) => {
                let first = at - at % 2;
                picked.drain(first..(first + 2).min(picked.len()));
            }
        }
        self.set_picked(picked);
    }

    /// For `Input::Path`: s and the picked points, and t as well once all others are visited.
    pub fn path(&self, problem: &Problem) -> Vec<usize> {
        let mut path = vec![problem.s];
        path.extend(&self.picked);
        if path.len() + 1 == problem.n() {
            path.push(problem.t);
        }
        path
    }

    /// Picks the spots that the lasso encloses.
    pub fn close_lasso(&mut self, spots: &[Point]) {
        let lasso = std::mem::take(&mut self.lasso);
        self.set_picked((0..spots.len()).filter(|&v| encloses(&lasso, spots[v])).collect());
        self.is_checked = true;
    }
}

/// A ray from inside a loop crosses it an odd number of times.
fn encloses(corners: &[Point], [x, y]: Point) -> bool {
    let mut is_inside = false;
    for (from, to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        let spans_the_ray = (from[1] > y) != (to[1] > y);
        if spans_the_ray && x < from[0] + (y - from[1]) / (to[1] - from[1]) * (to[0] - from[0]) {
            is_inside = !is_inside;
        }
    }
    is_inside
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn undo_takes_back_starting_again_and_being_shown() {
        let mut attempt = Attempt::default();
        for made in [Move::Pick(vec![3, 5]), Move::Retry, Move::Reveal] {
            attempt.apply(made);
        }
        assert!(attempt.undo() && !attempt.is_revealed && attempt.picked.is_empty());
        assert!(attempt.undo() && attempt.picked == [3, 5]);
        assert!(attempt.undo() && attempt.picked.is_empty());
        assert!(!attempt.undo());
    }
}
