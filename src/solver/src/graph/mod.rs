//! Graph algorithms on vertices `0..n`. Nothing here knows of the TSP.

mod blocks;
mod circulation;
mod complete;
mod contraction;
mod dense_paths;
mod dense_sets;
mod euler;
mod flow;
mod gomory_hu;
pub mod matching;
mod odd_cut;
mod order;
mod queue;
mod rooted_tree;
mod shortest_paths;
mod small_cuts;
mod spanning_tree;
mod t_join;

pub use blocks::blocks;
pub use circulation::{Arc, cheapest_circulation};
pub use complete::{CompleteGraph, keep_least, nearest_by_scan, pairs_within_by_scan};
pub use contraction::Contraction;
pub use dense_paths::{all_distances, lower_index, shorten, shortest_path};
pub use dense_sets::overfull_set;
pub use euler::euler_walk;
pub use flow::FlowNetwork;
pub use gomory_hu::CutTree;
pub use odd_cut::least_odd_cuts;
pub use order::{ascending, index_of_least, sort_by_value};
pub use queue::MinQueue;
pub use rooted_tree::RootedTree;
pub use shortest_paths::{RoadMap, Step};
pub use small_cuts::{cuts_below, many_cuts_below};
pub use spanning_tree::{kruskal, minimum_spanning_tree};
pub use t_join::minimum_t_join;

use petgraph::unionfind::UnionFind;

pub type Edge = (usize, usize);
pub type WeightedEdge = (usize, usize, f64);

/// Marks a vertex or an edge that is not there.
pub const NONE: usize = usize::MAX;

/// The edge with its smaller end first.
pub fn edge(u: usize, v: usize) -> Edge {
    (u.min(v), u.max(v))
}

pub fn ends(edges: &[WeightedEdge]) -> impl Iterator<Item = Edge> + Clone + '_ {
    edges.iter().map(|&(u, v, _)| (u, v))
}

pub fn weights(edges: &[WeightedEdge]) -> impl Iterator<Item = f64> + Clone + '_ {
    edges.iter().map(|&(_, _, weight)| weight)
}

/// The ends of the edge with this index.
pub fn ends_of(edges: &[WeightedEdge], index: usize) -> Edge {
    let (u, v, _) = edges[index];
    (u, v)
}

/// The weight of the edge with this index.
pub fn weight_of(edges: &[WeightedEdge], index: usize) -> f64 {
    let (_, _, weight) = edges[index];
    weight
}

pub fn all_pairs(n: usize) -> impl Iterator<Item = Edge> + Clone {
    (0..n).flat_map(|v| (0..v).map(move |u| (u, v)))
}

/// The edges between consecutive vertices of a walk.
pub fn hops(walk: &[usize]) -> impl Iterator<Item = Edge> + Clone + '_ {
    walk.windows(2).map(|pair| (pair[0], pair[1]))
}

/// For each vertex, its `(neighbour, edge index)` pairs.
pub struct Adjacency {
    start: Vec<usize>,
    arcs: Vec<(usize, usize)>,
}

impl Adjacency {
    pub fn new(n: usize, edges: impl Iterator<Item = Edge> + Clone) -> Self {
        let mut start = vec![0; n + 1];
        for (u, v) in edges.clone() {
            start[u + 1] += 1;
            start[v + 1] += 1;
        }
        for v in 0..n {
            start[v + 1] += start[v];
        }
        let mut next = start.clone();
        let mut arcs = vec![(0, 0); start[n]];
        for (index, (u, v)) in edges.enumerate() {
            for (from, to) in [(u, v), (v, u)] {
                arcs[next[from]] = (to, index);
                next[from] += 1;
            }
        }
        Self { start, arcs }
    }

    pub fn at(&self, v: usize) -> &[(usize, usize)] {
        &self.arcs[self.start[v]..self.start[v + 1]]
    }

    /// The indices of the edges with exactly one end in `side`.
    pub fn leaving(&self, side: &[usize]) -> Vec<usize> {
        let inside = membership(self.start.len() - 1, side);
        let mut edges = Vec::new();
        for &v in side {
            for &(u, edge) in self.at(v) {
                if !inside[u] {
                    edges.push(edge);
                }
            }
        }
        edges
    }
}

/// Numbers the connected components from 0 in order of first vertex; also returns their count.
pub fn component_numbers(n: usize, edges: impl IntoIterator<Item = Edge>) -> (Vec<usize>, usize) {
    let mut sets = UnionFind::new(n);
    for (u, v) in edges {
        sets.union(u, v);
    }
    let mut number_of_root = vec![NONE; n];
    let mut count = 0;
    let mut numbers = Vec::with_capacity(n);
    for root in sets.into_labeling() {
        if number_of_root[root] == NONE {
            number_of_root[root] = count;
            count += 1;
        }
        numbers.push(number_of_root[root]);
    }
    (numbers, count)
}

/// The indices that carry each number.
pub fn groups(numbers: &[usize], count: usize) -> Vec<Vec<usize>> {
    let mut groups = vec![Vec::new(); count];
    for (v, &number) in numbers.iter().enumerate() {
        groups[number].push(v);
    }
    groups
}

pub fn components(n: usize, edges: impl IntoIterator<Item = Edge>) -> Vec<Vec<usize>> {
    let (numbers, count) = component_numbers(n, edges);
    groups(&numbers, count)
}

pub fn membership(n: usize, set: &[usize]) -> Vec<bool> {
    let mut inside = vec![false; n];
    for &v in set {
        inside[v] = true;
    }
    inside
}

pub fn members(inside: &[bool]) -> Vec<usize> {
    (0..inside.len()).filter(|&v| inside[v]).collect()
}

/// The side of the cut with fewer vertices; of two halves, the one with vertex 0.
pub fn smaller_side(inside: &[bool]) -> Vec<usize> {
    let size = inside.iter().filter(|&&is_in| is_in).count();
    let wanted = if 2 * size == inside.len() { inside[0] } else { 2 * size < inside.len() };
    (0..inside.len()).filter(|&v| inside[v] == wanted).collect()
}

/// The total weight of the edges with exactly one end inside.
pub fn cut_weight(edges: &[WeightedEdge], inside: &[bool]) -> f64 {
    edges.iter().filter(|&&(u, v, _)| inside[u] != inside[v]).fold(0.0, |sum, &(_, _, weight)| sum + weight)
}

pub fn crossings(edges: &[Edge], inside: &[bool]) -> usize {
    edges.iter().filter(|&&(u, v)| inside[u] != inside[v]).count()
}

pub fn degrees(n: usize, edges: impl IntoIterator<Item = Edge>) -> Vec<usize> {
    let mut degrees = vec![0; n];
    for (u, v) in edges {
        degrees[u] += 1;
        degrees[v] += 1;
    }
    degrees
}

pub fn odd_vertices(n: usize, edges: impl IntoIterator<Item = Edge>) -> Vec<usize> {
    let degrees = degrees(n, edges);
    (0..n).filter(|&v| degrees[v] % 2 == 1).collect()
}

/// Sorts the edges, adds up parallel ones and drops loops.
pub fn merge_parallel(edges: impl IntoIterator<Item = WeightedEdge>) -> Vec<WeightedEdge> {
    let proper = edges.into_iter().filter(|&(u, v, _)| u != v);
    let mut merged: Vec<_> = proper.map(|(u, v, weight)| (u.min(v), u.max(v), weight)).collect();
    sort_by_value(&mut merged, |&(u, v, _)| ((u as u64) << 24 | v as u64) as f64);
    merged.dedup_by(|(u, v, weight), (kept_u, kept_v, total)| {
        let is_parallel = u == kept_u && v == kept_v;
        if is_parallel {
            *total += *weight;
        }
        is_parallel
    });
    merged
}

/// Sorts the edges, smaller end first, and drops repeats and loops.
pub fn distinct(edges: impl IntoIterator<Item = Edge>) -> Vec<Edge> {
    let mut edges: Vec<_> = edges.into_iter().filter(|(u, v)| u != v).map(|(u, v)| edge(u, v)).collect();
    edges.sort_unstable();
    edges.dedup();
    edges
}
