//! Exact search for cuts below a bound: safe contractions first, then flows.
//!
//! The contractions are Padberg and Rinaldi's. It costs one maximum flow for each vertex that they leave.

use super::contraction::{Contraction, is_heavy};
use super::{
    CutTree, FlowNetwork, WeightedEdge, components, ends, groups, hops, index_of_least, membership, smaller_side,
};
use crate::random::Random;

/// Distinct cuts of capacity below `bound`, each as its smaller side. Empty only if none exists.
pub fn cuts_below(n: usize, edges: &[WeightedEdge], bound: f64) -> Vec<Vec<usize>> {
    let mut parts = components(n, ends(edges));
    let mut found = if parts.len() > 1 {
        // The largest part is only the rest of the others.
        parts.remove(index_of_least(parts.iter().map(|part| -(part.len() as f64))));
        parts.iter().map(|part| smaller_side(&membership(n, part))).collect()
    } else {
        cuts_of_connected(n, edges, bound)
    };
    found.sort_unstable();
    found.dedup();
    found
}

/// Like `cuts_below`, but it also looks inside each component, and is quicker on a large graph.
///
/// Each vertex in turn sends a flow to all those before it, as in Hao and Orlin's method. A small cut is found at the
/// first vertex that it parts from the very first. In a shuffled order, most flows end close to where they start.
pub fn many_cuts_below(n: usize, edges: &[WeightedEdge], bound: f64) -> Vec<Vec<usize>> {
    let (graph, _) = contracted(n, edges, bound);
    let members = groups(&graph.group, graph.order);
    let mut order: Vec<usize> = (0..graph.order).collect();
    Random::new(0).shuffle(&mut order);
    // No side holds the first vertex, so the largest goes first.
    let largest = index_of_least(order.iter().map(|&group| -(members[group].len() as f64)));
    order.swap(0, largest);

    let mut network = FlowNetwork::new(graph.order, &graph.edges);
    let mut found = Vec::new();
    for (earlier, source) in hops(&order) {
        network.add_sink(earlier);
        if network.flow_to_sinks(source, bound) < bound {
            let mut side: Vec<usize> =
                network.source_side().iter().flat_map(|&group| &members[group]).copied().collect();
            side.sort_unstable();
            found.push(if 2 * side.len() < n { side } else { smaller_side(&membership(n, &side)) });
        }
    }
    found
}

/// A smaller graph that has a cut below `bound` if the given one has, and the degree of each of its vertices.
fn contracted(n: usize, edges: &[WeightedEdge], bound: f64) -> (Contraction, Vec<f64>) {
    let mut graph = Contraction::new(n, edges);
    // A vertex that is itself the side of a small cut must stay.
    loop {
        let degree = graph.degrees();
        let is_safe = |(u, v, weight): WeightedEdge| {
            let lesser = degree[u].min(degree[v]);
            lesser >= bound && is_heavy(weight, lesser)
        };
        if !graph.contract(is_safe) {
            return (graph, degree);
        }
    }
}

fn cuts_of_connected(n: usize, edges: &[WeightedEdge], bound: f64) -> Vec<Vec<usize>> {
    let (graph, degree) = contracted(n, edges, bound);
    let singles = (0..graph.order)
        .filter(|&group| graph.order > 1 && degree[group] < bound)
        .map(|group| membership(graph.order, &[group]));
    let tree = CutTree::new(graph.order, &graph.edges);
    tree.sides_below(bound).chain(singles).map(|side| smaller_side(&graph.expand(|group| side[group]))).collect()
}
