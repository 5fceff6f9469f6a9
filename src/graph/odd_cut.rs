//! Minimum T-odd cuts (Padberg and Rao): one of the cuts of a Gomory–Hu tree is optimal.

use super::{Adjacency, CutTree, WeightedEdge, component_numbers, ends, membership, merge_parallel};

/// The T-odd cuts of a Gomory–Hu tree, least capacity first, as `(capacity, membership)`.
/// The first is a minimum T-odd cut. At most `count` are returned, and none when T is empty.
pub fn least_odd_cuts(n: usize, edges: &[WeightedEdge], terminals: &[usize], count: usize) -> Vec<(f64, Vec<bool>)> {
    if terminals.is_empty() {
        return Vec::new();
    }
    let edges = merge_parallel(edges.iter().copied());
    let (group, size) = component_numbers(n, series_edges(n, &edges, terminals));
    let mut is_odd = vec![false; size];
    for &v in terminals {
        is_odd[group[v]] ^= true;
    }
    let shrunk = merge_parallel(edges.iter().map(|&(u, v, weight)| (group[u], group[v], weight)));
    let tree = CutTree::new(size, &shrunk);
    let mut odd: Vec<_> =
        tree.cuts().filter(|(_, side)| side.iter().filter(|&&g| is_odd[g]).count() % 2 == 1).collect();
    super::sort_by_value(&mut odd, |cut| cut.0);
    let expand = |(capacity, side): (f64, &[usize])| {
        let inside = membership(size, side);
        (capacity, group.iter().map(|&g| inside[g]).collect())
    };
    odd.into_iter().take(count).map(expand).collect()
}

/// A minimum cut crosses a chain of two-edge vertices outside T at its lightest edge or not at
/// all, so the other edges of the chain can be contracted.
fn series_edges(n: usize, edges: &[WeightedEdge], terminals: &[usize]) -> Vec<(usize, usize)> {
    let adjacency = Adjacency::new(n, ends(edges));
    let mut settled = membership(n, terminals);
    let mut contracted = Vec::new();
    for start in 0..n {
        if settled[start] || adjacency.at(start).len() != 2 {
            continue;
        }
        settled[start] = true;
        let mut chain = Vec::new();
        for &(mut v, mut edge) in adjacency.at(start) {
            chain.push(edge);
            while let (false, &[a, b]) = (settled[v], adjacency.at(v)) {
                settled[v] = true;
                (v, edge) = if a.1 == edge { b } else { a };
                chain.push(edge);
            }
        }
        let lightest = chain[super::index_of_least(chain.iter().map(|&edge| edges[edge].2))];
        contracted
            .extend(chain.into_iter().filter(|&edge| edge != lightest).map(|edge| (edges[edge].0, edges[edge].1)));
    }
    contracted
}
