//! How a long solve tells its caller where it is.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Stage {
    Lp,
    Trees,
    Joins,
    Layers,
    Moats,
    Thresholds,
    Sampling,
    Polishing,
    Search,
    Sheets,
}

impl Stage {
    pub fn name(self) -> &'static str {
        match self {
            Self::Lp => "LP",
            Self::Trees => "trees",
            Self::Joins => "joins",
            Self::Layers => "layers",
            Self::Moats => "moats",
            Self::Thresholds => "thresholds",
            Self::Sampling => "sampling",
            Self::Polishing => "polishing",
            Self::Search => "search",
            Self::Sheets => "sheets",
        }
    }
}

/// `done` units of work out of `total`, which is 0 when it is not known in advance.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    pub stage: Stage,
    pub done: usize,
    pub total: usize,
}

/// Where an exact search stands: the optimum lies between `bound` and `cost`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Standing {
    pub path: Vec<usize>,
    pub cost: f64,
    pub bound: f64,
    pub nodes: usize,
}

pub trait Observer {
    fn progress(&mut self, _progress: Progress) {}

    /// Called between the nodes of an exact search, which stops when this returns false.
    fn keep_searching(&mut self, _standing: &Standing) -> bool {
        true
    }

    /// Whether a local search should settle for the path that it has.
    fn is_interrupted(&self) -> bool {
        false
    }

    fn report(&mut self, stage: Stage, done: usize, total: usize) {
        self.progress(Progress { stage, done, total });
    }
}

/// The observer that does not listen.
pub struct Unobserved;

impl Observer for Unobserved {}

impl Standing {
    pub fn is_optimal(&self) -> bool {
        self.bound >= self.cost
    }
}
