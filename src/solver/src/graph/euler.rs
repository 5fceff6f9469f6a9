//! Euler walks, by Hierholzer's method, in linear time.

use super::{Adjacency, Edge};

/// The vertices of a walk from `start` that uses every edge once. The multigraph must be
/// connected, with odd degree at no vertex or at `start` and one other.
pub fn euler_walk(n: usize, edges: &[Edge], start: usize) -> Vec<usize> {
    let adjacency = Adjacency::new(n, edges.iter().copied());
    let mut used = vec![false; edges.len()];
    let mut tried = vec![0; n];
    let mut walk = Vec::with_capacity(edges.len() + 1);
    let mut stack = vec![start];
    while let Some(&u) = stack.last() {
        let Some(&(v, edge)) = adjacency.at(u).get(tried[u]) else {
            walk.push(u);
            stack.pop();
            continue;
        };
        tried[u] += 1;
        if !used[edge] {
            used[edge] = true;
            stack.push(v);
        }
    }
    walk.reverse();
    walk
}
