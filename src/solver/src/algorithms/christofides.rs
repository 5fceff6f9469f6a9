//! Hoogeveen's variant of Christofides' algorithm for paths: within 5/3 of the LP bound.
//!
//! It costs one spanning tree, in O(n²) time, and one matching.

use super::rounding::Rounding;
use crate::graph;
use crate::instance::Problem;

pub fn christofides(problem: &Problem) -> Rounding {
    Rounding::new(problem, graph::distinct(graph::minimum_spanning_tree(&problem.costs)))
}
