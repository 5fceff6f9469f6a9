//! Minimum spanning trees of sparse and of complete graphs.

use super::{CompleteGraph, Edge, WeightedEdge, edge, index_of_least};
use petgraph::algo::min_spanning_tree;
use petgraph::data::Element;
use petgraph::graph::{NodeIndex, UnGraph};

/// An edge's weight for petgraph. The index settles ties, and tells which edge was chosen.
#[derive(Clone, PartialEq, PartialOrd)]
struct Rank {
    weight: f64,
    index: usize,
}

/// The indices of the edges of a minimum spanning forest, lightest first; ties go to the earlier edge.
/// This is petgraph's Kruskal, in O(m log m) time.
pub fn kruskal(n: usize, edges: &[WeightedEdge]) -> Vec<usize> {
    let mut graph = UnGraph::<(), Rank>::with_capacity(n, edges.len());
    for _ in 0..n {
        graph.add_node(());
    }
    for (index, &(u, v, weight)) in edges.iter().enumerate() {
        graph.add_edge(NodeIndex::new(u), NodeIndex::new(v), Rank { weight, index });
    }
    let chosen = min_spanning_tree(&graph).filter_map(|element| match element {
        Element::Edge { weight: rank, .. } => Some(rank.index),
        Element::Node { .. } => None,
    });
    chosen.collect()
}

/// The cheapest known edge from the tree to a vertex outside it.
struct Link {
    inside: usize,
    outside: usize,
    cost: f64,
}

/// Prim's method, in O(n²) time and O(n) space.
///
/// petgraph's Prim and Kruskal put all n²/2 edges on a heap: see `petgraph` in `docs/performance.md`.
pub fn minimum_spanning_tree(graph: &impl CompleteGraph) -> Vec<Edge> {
    let mut links: Vec<Link> =
        (1..graph.order()).map(|v| Link { inside: 0, outside: v, cost: graph.cost(0, v) }).collect();
    let mut tree = Vec::with_capacity(links.len());
    while !links.is_empty() {
        let cheapest = links.swap_remove(index_of_least(links.iter().map(|link| link.cost)));
        let joined = cheapest.outside;
        tree.push(edge(cheapest.inside, joined));
        for link in &mut links {
            let cost = graph.cost(joined, link.outside);
            if cost < link.cost {
                link.inside = joined;
                link.cost = cost;
            }
        }
    }
    tree
}
