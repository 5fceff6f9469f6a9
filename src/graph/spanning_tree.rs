//! Minimum spanning trees of sparse and of complete graphs.

use super::{CompleteGraph, Edge, WeightedEdge, ascending, edge};
use petgraph::unionfind::UnionFind;

/// The indices of the edges of a minimum spanning forest; ties go to the earlier edge.
pub fn kruskal(n: usize, edges: &[WeightedEdge]) -> Vec<usize> {
    let mut sets = UnionFind::new(n);
    let mut order = ascending(&edges.iter().map(|e| e.2).collect::<Vec<_>>());
    order.retain(|&index| sets.union(edges[index].0, edges[index].1));
    order
}

/// Prim's method, in O(n²) time and O(n) space.
pub fn minimum_spanning_tree(graph: &impl CompleteGraph) -> Vec<Edge> {
    let mut outside: Vec<WeightedEdge> = (1..graph.order()).map(|v| (0, v, graph.cost(0, v))).collect();
    let mut tree = Vec::with_capacity(outside.len());
    while !outside.is_empty() {
        let (from, joined, _) = outside.swap_remove(super::index_of_least(outside.iter().map(|e| e.2)));
        tree.push(edge(from, joined));
        for link in &mut outside {
            let cost = graph.cost(joined, link.1);
            if cost < link.2 {
                *link = (joined, link.1, cost);
            }
        }
    }
    tree
}
