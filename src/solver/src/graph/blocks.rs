//! Blocks (2-vertex-connected components) of a multigraph, by Hopcroft and Tarjan's search.
//!
//! It takes O(n + m) time. petgraph finds articulation points and bridges, but not the blocks between them,
//! and its depth-first search does not say which of two parallel edges it took.

use super::{Adjacency, Edge, NONE};

/// A vertex on the path of the search.
#[derive(Clone, Copy)]
struct Visit {
    vertex: usize,
    /// The edge that led to it.
    entry: usize,
    /// Where that edge stands among the pending ones.
    start: usize,
}

/// The edge indices of each block of a connected multigraph.
pub fn blocks(n: usize, edges: &[Edge]) -> Vec<Vec<usize>> {
    let adjacency = Adjacency::new(n, edges.iter().copied());
    let mut depth = vec![NONE; n];
    // The least depth that one back edge reaches from each vertex's subtree.
    let mut low = vec![0; n];
    let mut tried = vec![0; n];
    let mut blocks = Vec::new();
    let mut pending = Vec::new();
    let mut stack = vec![Visit { vertex: 0, entry: NONE, start: 0 }];
    depth[0] = 0;
    while let Some(&Visit { vertex: u, entry, start }) = stack.last() {
        if let Some(&(v, edge)) = adjacency.at(u).get(tried[u]) {
            tried[u] += 1;
            if depth[v] == NONE {
                depth[v] = depth[u] + 1;
                low[v] = depth[v];
                stack.push(Visit { vertex: v, entry: edge, start: pending.len() });
                pending.push(edge);
            } else if edge != entry && depth[v] < depth[u] {
                low[u] = low[u].min(depth[v]);
                pending.push(edge);
            }
            continue;
        }
        stack.pop();
        if let Some(&Visit { vertex: parent, .. }) = stack.last() {
            low[parent] = low[parent].min(low[u]);
            if low[u] >= depth[parent] {
                blocks.push(pending.split_off(start));
            }
        }
    }
    blocks
}
