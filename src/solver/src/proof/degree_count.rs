//! The count behind Observation 1: the degrees in a set, by point and by edge.

use super::Inequality;
use crate::graph::{self, WeightedEdge};
use crate::instance::Problem;

pub struct DegreeCount {
    /// What the LP asks at each point of the set.
    pub degrees: Vec<f64>,
    /// How many of s and t the set holds.
    pub ends: usize,
    /// x(E(S))
    pub inside: f64,
    /// x(δ(S))
    pub leaving: f64,
}

impl DegreeCount {
    /// `set` must not be empty.
    pub fn new(problem: &Problem, x: &[WeightedEdge], set: &[usize]) -> Self {
        let is_in = graph::membership(problem.n(), set);
        let within = x.iter().filter(|&&(u, v, _)| is_in[u] && is_in[v]);
        Self {
            degrees: set.iter().map(|&v| problem.degree(v)).collect(),
            ends: set.iter().filter(|&&v| problem.is_end(v)).count(),
            inside: within.fold(0.0, |sum, &(_, _, share)| sum + share),
            leaving: graph::cut_weight(x, &is_in),
        }
    }

    /// x(E(S)) ≤ |S| − 1
    pub fn tree_rule(&self) -> Inequality {
        Inequality::new(self.inside, (self.degrees.len() - 1) as f64)
    }
}
