//! Shortest paths in a complete graph.
//!
//! petgraph's need every edge listed, and its Floyd–Warshall answers with a hash map of all pairs.
//! Both are much slower here: see `petgraph` in `docs/performance.md`.

use super::{CompleteGraph, NONE, all_pairs, index_of_least};

/// The vertices of a shortest path, by Dijkstra's method without a heap: O(n²) time and O(n) space.
/// Of equally near vertices, the lowest is settled first.
pub fn shortest_path(graph: &impl CompleteGraph, source: usize, target: usize) -> Vec<usize> {
    let mut distance = vec![f64::INFINITY; graph.order()];
    let mut previous = vec![NONE; graph.order()];
    let mut open: Vec<usize> = (0..graph.order()).collect();
    distance[source] = 0.0;
    loop {
        let u = open.remove(index_of_least(open.iter().map(|&v| distance[v])));
        if u == target {
            break;
        }
        for &v in &open {
            let through = distance[u] + graph.cost(u, v);
            if through < distance[v] {
                distance[v] = through;
                previous[v] = u;
            }
        }
    }
    let mut path = vec![target];
    let mut v = target;
    while v != source {
        v = previous[v];
        path.push(v);
    }
    path.reverse();
    path
}

/// The distance of each pair in the order of `all_pairs`, by Floyd and Warshall's method: O(n³) time.
pub fn all_distances(graph: &impl CompleteGraph) -> Vec<f64> {
    let n = graph.order();
    let mut lower: Vec<f64> = all_pairs(n).map(|(u, v)| graph.cost(u, v)).collect();
    for via in 0..n {
        let to_via: Vec<f64> = (0..n).map(|v| if v == via { 0.0 } else { lower[lower_index(v, via)] }).collect();
        for u in 1..n {
            shorten(&mut lower[lower_index(u, 0)..][..u], to_via[u], &to_via);
        }
    }
    lower
}

/// Where the pair of two different vertices stands in `all_pairs`: below the diagonal, row by row.
pub fn lower_index(u: usize, v: usize) -> usize {
    let (column, row) = super::edge(u, v);
    row * (row - 1) / 2 + column
}

/// Lowers each cost to that of `first_leg` plus its second leg, where that is less.
pub fn shorten(costs: &mut [f64], first_leg: f64, second_legs: &[f64]) {
    for (cost, second_leg) in costs.iter_mut().zip(second_legs) {
        let through = first_leg + second_leg;
        // Unlike `f64::min` this has no case for NaN, so it compiles to one vector instruction.
        *cost = if through < *cost { through } else { *cost };
    }
}
