//! Minimum T-odd cuts (Padberg and Rao): one of the cuts of a Gomory–Hu tree is optimal.
//!
//! It costs one maximum flow for each vertex that safe contractions leave.

use super::contraction::{Contraction, is_heavy};
use super::{CutTree, WeightedEdge, membership, sort_by_value};

/// Up to `count` T-odd cuts, least capacity first, as `(capacity, membership)`. The first is a
/// minimum T-odd cut. There are none when T is empty.
pub fn least_odd_cuts(n: usize, edges: &[WeightedEdge], terminals: &[usize], count: usize) -> Vec<(f64, Vec<bool>)> {
    if terminals.is_empty() {
        return Vec::new();
    }
    let mut graph = Contraction::new(n, edges);
    // A vertex with an even share of T can change sides without changing a cut's parity.
    let is_odd = loop {
        let degree = graph.degrees();
        let mut is_odd = vec![false; graph.order];
        for &v in terminals {
            is_odd[graph.group[v]] ^= true;
        }
        let can_move = |end: usize, weight: f64| !is_odd[end] && is_heavy(weight, degree[end]);
        if !graph.contract(|(u, v, weight)| can_move(u, weight) || can_move(v, weight)) {
            break is_odd;
        }
    };
    let tree = CutTree::new(graph.order, &graph.edges);
    let mut odd: Vec<_> =
        tree.cuts().filter(|(_, side)| side.iter().filter(|&&group| is_odd[group]).count() % 2 == 1).collect();
    sort_by_value(&mut odd, |&(capacity, _)| capacity);
    let expand = |(capacity, side): (f64, &[usize])| {
        let inside = membership(graph.order, side);
        (capacity, graph.expand(|group| inside[group]))
    };
    odd.into_iter().take(count).map(expand).collect()
}
