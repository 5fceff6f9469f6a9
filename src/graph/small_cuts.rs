//! Exact search for cuts below a bound: safe contractions first, then a Gomory–Hu tree.

use super::{CutTree, WeightedEdge, component_numbers, components, ends, membership, merge_parallel, smaller_side};
use crate::tolerance::ZERO;

/// Distinct cuts of capacity below `bound`, each as its smaller side. Empty only if none exists.
pub fn cuts_below(n: usize, edges: &[WeightedEdge], bound: f64) -> Vec<Vec<usize>> {
    let mut parts = components(n, ends(edges));
    let mut found = if parts.len() > 1 {
        // The largest part is only the rest of the others.
        parts.remove(super::index_of_least(parts.iter().map(|part| -(part.len() as f64))));
        parts.iter().map(|part| smaller_side(&membership(n, part))).collect()
    } else {
        cuts_of_connected(n, edges, bound)
    };
    found.sort_unstable();
    found.dedup();
    found
}

/// An edge that carries half of a vertex's degree can be contracted (Padberg and Rinaldi): a cut
/// through it gets no larger when that vertex changes sides, unless the vertex is a side itself.
fn cuts_of_connected(n: usize, edges: &[WeightedEdge], bound: f64) -> Vec<Vec<usize>> {
    let mut found = Vec::new();
    let mut group: Vec<usize> = (0..n).collect();
    let mut count = n;
    let mut edges = merge_parallel(edges.iter().copied());
    let mut record = |group: &[usize], holds: &dyn Fn(usize) -> bool| {
        found.push(smaller_side(&group.iter().map(|&g| holds(g)).collect::<Vec<_>>()));
    };
    while count > 1 {
        let mut degree = vec![0.0; count];
        for &(u, v, weight) in &edges {
            degree[u] += weight;
            degree[v] += weight;
        }
        // A small cut is left uncontracted, for the cut tree to find among the others.
        let mut taken: Vec<bool> = degree.iter().map(|&degree| degree < bound).collect();
        let mut pairs = Vec::new();
        for &(u, v, weight) in &edges {
            if !taken[u] && !taken[v] && 2.0 * weight >= degree[u].min(degree[v]) - ZERO {
                (taken[u], taken[v]) = (true, true);
                pairs.push((u, v));
            }
        }
        if pairs.is_empty() {
            for side in CutTree::new(count, &edges).sides_below(bound) {
                record(&group, &|g| side[g]);
            }
            (0..count).filter(|&g| degree[g] < bound).for_each(|small| record(&group, &|g| g == small));
            break;
        }
        let renumbered;
        (renumbered, count) = component_numbers(count, pairs);
        group.iter_mut().for_each(|g| *g = renumbered[*g]);
        edges = merge_parallel(edges.iter().map(|&(u, v, weight)| (renumbered[u], renumbered[v], weight)));
    }
    found
}
