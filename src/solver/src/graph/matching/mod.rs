//! Minimum-cost perfect matching in a complete graph.
//!
//! Edmonds' blossom algorithm runs on near neighbours only. Its dual solution then either proves
//! the matching optimal among all pairs or names the pairs to add. The matching crates keep their
//! duals private and take cubic time, which is why this one is written here.

mod blossoms;
mod odd_sets;
mod search;
mod tidying;

pub use odd_sets::pack_odd_sets;

use super::{CompleteGraph, Edge, distinct};
use crate::tolerance::MATCHING_SLACK;
use blossoms::Blossoms;
use search::VertexDuals;

const NEIGHBOURS: usize = 7;

/// A set of the dual solution.
pub struct OddSet {
    /// Ascending.
    pub members: Vec<usize>,
    pub width: f64,
    /// The vertex outside with which one of the members is matched.
    mate: usize,
}

/// The pairs of a cheapest perfect matching. The graph's order must be even.
pub fn minimum_perfect_matching(graph: &impl CompleteGraph) -> Vec<Edge> {
    let (blossoms, _) = solve_on_all_pairs(graph, VertexDuals::Signed);
    blossoms.mate.into_iter().enumerate().filter(|(u, v)| u < v).collect()
}

/// The blossoms and each vertex's load, once they overcharge no pair.
fn solve_on_all_pairs(graph: &impl CompleteGraph, vertex_duals: VertexDuals) -> (Blossoms, Vec<f64>) {
    let n = graph.order();
    let any_perfect_matching = (0..n / 2).map(|i| (2 * i, 2 * i + 1));
    let mut edges = distinct(graph.edges_to_nearest(NEIGHBOURS).into_iter().chain(any_perfect_matching));
    loop {
        let weighted: Vec<_> = edges.iter().map(|&(u, v)| (u, v, graph.cost(u, v))).collect();
        let (blossoms, load) = search::solve(n, &weighted, vertex_duals);
        let shared = blossoms.shared_duals();
        let missing = graph.worst_pairs(&load, NEIGHBOURS, &mut |u, v, cost| {
            let slack =
                cost - load[u] - load[v] + 2.0 * shared.around(u, v) + MATCHING_SLACK * (load[u].abs() + load[v].abs());
            if slack < 0.0 && edges.binary_search(&super::edge(u, v)).is_ok() { 0.0 } else { slack }
        });
        if missing.is_empty() {
            return (blossoms, load);
        }
        edges = distinct(edges.into_iter().chain(missing));
    }
}
