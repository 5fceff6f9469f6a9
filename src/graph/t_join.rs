//! Minimum T-joins in a sparse graph with weights of either sign (Edmonds and Johnson).

use super::{Adjacency, CompleteGraph, NONE, ShortestPaths, WeightedEdge, ends, matching, members, membership};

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
    let mut taken: Vec<bool> = edges.iter().map(|e| e.2 < 0.0).collect();
    let mut unfixed = membership(n, terminals);
    for &(u, v, _) in edges.iter().filter(|e| e.2 < 0.0) {
        unfixed[u] ^= true;
        unfixed[v] ^= true;
    }
    let unfixed = members(&unfixed);
    let adjacency = Adjacency::new(n, ends(edges));
    let paths = |source, target| ShortestPaths::new(&adjacency, &|edge| edges[edge].2.abs(), source, target);
    let row = |&source: &usize| {
        let distance = paths(source, NONE).distance;
        unfixed.iter().map(|&v| distance[v]).collect()
    };
    for (a, b) in matching::minimum_perfect_matching(&Distances(unfixed.iter().map(row).collect())) {
        for (_, edge) in paths(unfixed[a], unfixed[b]).way_back(unfixed[b]) {
            taken[edge] ^= true;
        }
    }
    members(&taken)
}
