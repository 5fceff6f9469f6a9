//! Blocks (2-vertex-connected components) of a multigraph, by Hopcroft and Tarjan's search.

use super::{Adjacency, Edge, NONE};

/// The edge indices of each block of a connected multigraph.
pub fn blocks(n: usize, edges: &[Edge]) -> Vec<Vec<usize>> {
    let adjacency = Adjacency::new(n, edges.iter().copied());
    let (mut depth, mut low, mut tried) = (vec![NONE; n], vec![0; n], vec![0; n]);
    let (mut blocks, mut pending) = (Vec::new(), Vec::new());
    // Each entry: a vertex, the edge that led to it, and where that edge stands in `pending`.
    let mut stack = vec![(0, NONE, 0)];
    depth[0] = 0;
    while let Some(&(u, entry, start)) = stack.last() {
        if let Some(&(v, edge)) = adjacency.at(u).get(tried[u]) {
            tried[u] += 1;
            if depth[v] == NONE {
                depth[v] = depth[u] + 1;
                low[v] = depth[v];
                stack.push((v, edge, pending.len()));
                pending.push(edge);
            } else if edge != entry && depth[v] < depth[u] {
                low[u] = low[u].min(depth[v]);
                pending.push(edge);
            }
            continue;
        }
        stack.pop();
        if let Some(&(parent, ..)) = stack.last() {
            low[parent] = low[parent].min(low[u]);
            if low[u] >= depth[parent] {
                blocks.push(pending.split_off(start));
            }
        }
    }
    blocks
}
