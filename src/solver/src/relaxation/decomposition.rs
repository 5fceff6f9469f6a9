//! A point of the spanning-tree polytope as an exact convex combination of spanning trees.
//!
//! Think of the trees as laid along [0, 1], each over a stretch as long as its weight. The
//! heaviest tree is peeled off for as long as the rest stays in the polytope. That ends when an
//! edge is used up, when an edge is needed by all remaining trees, or when a vertex set becomes
//! tight; a tight set and the graph with that set contracted are then laid out independently over
//! the same stretch. Each peel lowers the dimension of the face, so by Carathéodory's argument
//! there are no more trees than edges. A peel costs one spanning tree and a few pebble games.

use super::piece::Piece;
use crate::error::{Error, Result};
use crate::graph::{self, Edge, WeightedEdge};
use crate::tolerance::{TREE_SUM, ZERO};

#[derive(Clone, Debug)]
pub struct WeightedTree {
    /// λ
    pub weight: f64,
    pub edges: Vec<Edge>,
}

/// The edge of x with this index is in the trees over `[from, to]`.
struct Stretch {
    edge: usize,
    from: f64,
    to: f64,
}

/// The trees, heaviest first.
pub fn decompose(n: usize, x: &[WeightedEdge]) -> Result<Vec<WeightedTree>> {
    let mut stretches = Vec::new();
    let mut pieces = vec![Piece::whole(n, x)];
    let mut steps_left = 8 * (n + x.len());
    while let Some(piece) = pieces.pop().filter(|_| steps_left > 0) {
        steps_left -= 1;
        pieces.extend(piece.advance(&mut stretches).into_iter().filter(|piece| !piece.edges.is_empty()));
    }
    let mut trees = cut_into_trees(x, &stretches);
    graph::sort_by_value(&mut trees, |tree| -(tree.weight / ZERO).round());
    check(n, x, &trees)?;
    Ok(trees)
}

impl Piece {
    /// Takes one step and returns what is left to do.
    fn advance(mut self, stretches: &mut Vec<Stretch>) -> Vec<Self> {
        let forced = self.forced();
        if !forced.is_empty() {
            for &index in &forced {
                stretches.push(Stretch { edge: self.origins[index], from: self.start, to: 1.0 });
            }
            return vec![self.with_edges_contracted(&forced)];
        }
        if let Some(parts) = self.split_at_tight_pairs() {
            return parts;
        }
        let negated: Vec<_> = self.edges.iter().map(|&(u, v, weight)| (u, v, -(weight / ZERO).round())).collect();
        let tree = graph::kruskal(self.order, &negated);
        let (weight, tight_set) = self.longest_peel(&graph::membership(self.edges.len(), &tree));
        if weight > ZERO {
            for &index in &tree {
                stretches.push(Stretch { edge: self.origins[index], from: self.start, to: self.start + weight });
                let (_, _, left) = &mut self.edges[index];
                *left -= weight;
            }
            self.start += weight;
        }
        match tight_set {
            Some(set) => self.split(&[set]),
            None => vec![self.contracted([])],
        }
    }

    /// The most weight that the tree can take, and the set that stops it, if a set does.
    /// This is Newton's method: each overfull set gives a smaller weight to try.
    fn longest_peel(&self, in_tree: &[bool]) -> (f64, Option<Vec<usize>>) {
        let flagged = || self.edges.iter().copied().zip(in_tree.iter().copied());
        let limits = flagged().map(|((_, _, own), is_in)| if is_in { own } else { self.mass() - own });
        let mut weight = limits.fold(self.mass(), f64::min);
        let mut tight_set = None;
        while weight > ZERO && self.order > 2 {
            let rest: Vec<_> =
                flagged().map(|((u, v, own), is_in)| (u, v, if is_in { own - weight } else { own })).collect();
            let Some(set) = graph::overfull_set(self.order, &rest, self.mass() - weight, ZERO) else { break };
            let inside = graph::membership(self.order, &set);
            let within = || flagged().filter(|&((u, v, _), _)| inside[u] && inside[v]);
            let room = self.mass() * (set.len() - 1) as f64 - within().map(|((_, _, own), _)| own).sum::<f64>();
            let lacking = set.len() - 1 - within().filter(|&(_, is_in)| is_in).count();
            if set.len() == self.order {
                break;
            }
            weight = if lacking == 0 { 0.0 } else { room / lacking as f64 };
            tight_set = Some(set);
        }
        (weight, tight_set)
    }
}

fn cut_into_trees(x: &[WeightedEdge], stretches: &[Stretch]) -> Vec<WeightedTree> {
    let mut breaks: Vec<f64> =
        stretches.iter().map(|stretch| stretch.from).filter(|&from| from < 1.0 - ZERO).chain([1.0]).collect();
    graph::sort_by_value(&mut breaks, |&at| at);
    breaks.dedup_by(|next, kept| *next - *kept < ZERO);
    let tree_over = |span: &[f64]| {
        let middle = (span[0] + span[1]) / 2.0;
        let present = stretches.iter().filter(|stretch| stretch.from < middle && middle < stretch.to);
        let edges = graph::distinct(present.map(|stretch| graph::ends_of(x, stretch.edge)));
        WeightedTree { weight: span[1] - span[0], edges }
    };
    breaks.windows(2).map(tree_over).collect()
}

/// Refuses anything but spanning trees whose weighted sum is `x`.
pub(super) fn check(n: usize, x: &[WeightedEdge], trees: &[WeightedTree]) -> Result<()> {
    let mut missing: Vec<f64> = graph::weights(x).collect();
    for tree in trees {
        let (_, parts) = graph::component_numbers(n, tree.edges.iter().copied());
        if tree.edges.len() != n - 1 || parts != 1 {
            return Err(Error::numerical("the decomposition of the LP solution holds a graph that is not a tree"));
        }
        let mut next = tree.edges.iter().peekable();
        for (&(u, v, _), missing) in x.iter().zip(&mut missing) {
            if next.next_if_eq(&&(u, v)).is_some() {
                *missing -= tree.weight;
            }
        }
    }
    if missing.iter().any(|missing| missing.abs() > TREE_SUM) {
        return Err(Error::numerical("the trees do not add up to the LP solution"));
    }
    Ok(())
}
