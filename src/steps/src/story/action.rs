//! What a click on a button, a card or a mark asks the page for.

use super::{Move, Step};
use formats::dial::Dial;
use solver::algorithms::Algorithm;
use solver::graph::Edge;
use solver::instance::Point;
use solver::instance::generate::GraphKind;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Set(Vec<(Dial, f64)>),
    /// Gives dials their defaults again.
    Reset(Vec<Dial>),
    /// For a mark on the stage: the dial follows the pointer while it is pressed.
    Slide(Track),
    Try(Move),
    /// Opens a step, even one that the timeline leaves out.
    Go(Step),
    /// Stops Run's film at this share of a step.
    Seek {
        step: Step,
        moment: f64,
    },
    /// Leaves Run for a step of Learn, with its answer shown and with a way back.
    Why(Step),
    /// Opens the steps of an algorithm.
    Open(Algorithm),
    /// Opens an algorithm's result in Run.
    Watch(Algorithm),
    /// Makes these edges the user's own tree.
    SetTree(Vec<Edge>),
    /// One after the other.
    All(Vec<Action>),
    /// Opens a gallery example at a step.
    Visit {
        example: &'static str,
        step: Step,
    },
    /// Plays the shortest of the built-in lessons.
    PlayShortLesson,
    AddPoint(Point),
    SetEnds {
        s: usize,
        t: usize,
    },
    Reseed,
    Nudge,
    Surprise,
    Generate(GraphKind),
    /// Opens these vertices on their own in the main walkthrough.
    Isolate(Vec<usize>),
    StopSearch,
    ResumeSearch,
}

/// A stretch of the stage along which a dial runs from one value to another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Track {
    pub dial: Dial,
    /// From the left of the drawing.
    pub pixels: [f64; 2],
    pub values: [f64; 2],
}

impl Track {
    pub fn value_at(self, x: f64) -> f64 {
        let ([left, right], [first, last]) = (self.pixels, self.values);
        first + ((x - left) / (right - left)).clamp(0.0, 1.0) * (last - first)
    }
}

impl Action {
    pub fn set(dial: Dial, value: f64) -> Self {
        Self::Set(vec![(dial, value)])
    }

    pub fn choose(dial: Dial, index: usize) -> Self {
        Self::set(dial, index as f64)
    }
}
