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
        match adjacency.at(u).get(tried[u]) {
            Some(&(v, edge)) => {
                tried[u] += 1;
                if !std::mem::replace(&mut used[edge], true) {
                    stack.push(v);
                }
            }
            None => walk.extend(stack.pop()),
        }
    }
    walk.reverse();
    walk
}
