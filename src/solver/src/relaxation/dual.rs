//! A dual solution of the Held–Karp LP, which proves its bound.

use super::pricing::Prices;
use crate::instance::Problem;
use serde::{Deserialize, Serialize};

/// No edge costs less than the potentials of its ends plus the weights of the cuts it crosses,
/// so no path costs less than `value`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Dual {
    pub value: f64,
    pub potentials: Vec<f64>,
    /// One side of each cut, with its positive weight.
    pub cuts: Vec<(Vec<usize>, f64)>,
}

impl Dual {
    pub(super) fn new(problem: &Problem, potentials: Vec<f64>, cuts: Vec<(Vec<usize>, f64)>) -> Self {
        let at_vertices: f64 = potentials.iter().enumerate().map(|(v, potential)| problem.degree(v) * potential).sum();
        let at_cuts: f64 = cuts.iter().map(|(side, weight)| problem.demand(side) * weight).sum();
        Self { value: at_vertices + at_cuts, potentials, cuts }
    }

    pub(super) fn prices(&self) -> Prices<'_> {
        Prices::new(&self.potentials, self.cuts.iter().map(|(side, weight)| (side.as_slice(), *weight)))
    }
}
