//! Minimum T-joins in a sparse graph with weights of either sign (Edmonds and Johnson).
//!
//! It takes one shortest-path search from each terminal, O(|T| m log n) in all, and a matching of T.

use super::{CompleteGraph, RoadMap, WeightedEdge, ends, matching, members, membership};

struct Distances(Vec<Vec<f64>>);

impl CompleteGraph for Distances {
    fn order(&self) -> usize {
        self.0.len()
    }

    fn cost(&self, u: usize, v: usize) -> f64 {
        self.0[u][v]
    }
}

/// The indices of the cheapest edge set that has odd degree exactly at `terminals`.
/// The graph must be connected.
pub fn minimum_t_join(n: usize, edges: &[WeightedEdge], terminals: &[usize]) -> Vec<usize> {
    // Take every negative edge; leaving one out then costs its absolute weight.
    let mut taken: Vec<bool> = edges.iter().map(|&(_, _, weight)| weight < 0.0).collect();
    let mut unfixed = membership(n, terminals);
    for &(u, v, _) in edges.iter().filter(|&&(_, _, weight)| weight < 0.0) {
        unfixed[u] ^= true;
        unfixed[v] ^= true;
    }
    let unfixed = members(&unfixed);
    let roads = RoadMap::new(n, ends(edges));
    let lengths: Vec<f64> = edges.iter().map(|&(_, _, weight)| weight.abs()).collect();
    let row = |&source: &usize| {
        let distance = roads.distances(&lengths, source);
        unfixed.iter().map(|&v| distance[v]).collect()
    };
    for (a, b) in matching::minimum_perfect_matching(&Distances(unfixed.iter().map(row).collect())) {
        for step in roads.paths(&lengths, unfixed[a], Some(unfixed[b])).way_back(unfixed[b]) {
            taken[step.edge] ^= true;
        }
    }
    members(&taken)
}
