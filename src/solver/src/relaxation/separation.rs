//! The cuts that a solution of the Held–Karp LP violates.

use super::cut_lp::Cut;
use super::is_large;
use crate::graph::{self, Adjacency, WeightedEdge};
use crate::instance::Problem;
use crate::tolerance::SEPARATION;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Violation {
    pub side: Vec<usize>,
    pub capacity: f64,
    pub demand: f64,
}

impl Violation {
    pub(super) fn cut(&self) -> Cut {
        Cut { side: self.side.clone(), demand: self.demand, witness: None }
    }
}

/// With the edge st added, both families of constraints say that no cut is below 2.
pub fn violated_cuts(problem: &Problem, x: &[WeightedEdge]) -> Vec<Violation> {
    let closed = [x, &[(problem.s, problem.t, 1.0)]].concat();
    let cuts_below = if is_large(problem.n()) { graph::many_cuts_below } else { graph::cuts_below };
    let adjacency = Adjacency::new(problem.n(), graph::ends(x));
    let violation = |side: Vec<usize>| Violation {
        capacity: adjacency.leaving(&side).into_iter().fold(0.0, |sum, edge| sum + graph::weight_of(x, edge)),
        demand: problem.demand(&side),
        side,
    };
    cuts_below(problem.n(), &closed, 2.0 - SEPARATION).into_iter().map(violation).collect()
}
