//! Parts of a point of the spanning-tree polytope whose trees can be chosen independently.
//!
//! A set S is tight when its edges weigh as much as a tree on S. Then every tree spans S, and is
//! a tree of S together with a tree of the graph with S contracted.

use crate::graph::{self, Edge, WeightedEdge};
use crate::tolerance::{TIGHT_SET, ZERO};

/// A multigraph whose trees are still to be laid over `[start, 1]`.
pub struct Piece {
    pub order: usize,
    /// The weight that each edge has left.
    pub edges: Vec<WeightedEdge>,
    /// The index in x of each edge.
    pub origins: Vec<usize>,
    pub start: f64,
}

impl Piece {
    pub fn whole(n: usize, x: &[WeightedEdge]) -> Self {
        Self { order: n, edges: x.to_vec(), origins: (0..x.len()).collect(), start: 0.0 }
    }

    /// The edges that every tree needs.
    pub fn forced(&self) -> Vec<usize> {
        (0..self.edges.len()).filter(|&index| graph::weight_of(&self.edges, index) > self.mass() - ZERO).collect()
    }

    pub fn with_edges_contracted(&self, indices: &[usize]) -> Self {
        self.contracted(indices.iter().map(|&index| graph::ends_of(&self.edges, index)))
    }

    /// A tight set other than a single vertex or all of them. It misses some vertex, and is
    /// overfull once the mass is lowered a little.
    pub fn proper_tight_set(&self) -> Option<Vec<usize>> {
        (0..self.order).find_map(|missed| {
            let others: Vec<_> = self.edges.iter().copied().filter(|&(u, v, _)| u != missed && v != missed).collect();
            graph::overfull_set(self.order, &others, self.mass() - TIGHT_SET, ZERO)
        })
    }

    pub fn mass(&self) -> f64 {
        1.0 - self.start
    }

    /// Parallel edges that fill the whole mass are the commonest tight sets, and quick to find.
    pub fn split_at_tight_pairs(&self) -> Option<Vec<Self>> {
        let mut is_taken = vec![false; self.order];
        let mut pairs = Vec::new();
        for (u, v, weight) in graph::merge_parallel(self.edges.iter().copied()) {
            if self.order > 2 && weight > self.mass() - ZERO && !is_taken[u] && !is_taken[v] {
                is_taken[u] = true;
                is_taken[v] = true;
                pairs.push(vec![u, v]);
            }
        }
        (!pairs.is_empty()).then(|| self.split(&pairs))
    }

    /// The inside of each of the disjoint tight sets, and the piece with them all contracted.
    pub fn split(&self, sets: &[Vec<usize>]) -> Vec<Self> {
        let mut parts: Vec<Self> = sets.iter().map(|set| self.emptied(set.len())).collect();
        let mut home = vec![None; self.order];
        for (part, set) in sets.iter().enumerate() {
            for (number, &v) in set.iter().enumerate() {
                home[v] = Some((part, number));
            }
        }
        for (&(u, v, weight), &origin) in self.edges.iter().zip(&self.origins) {
            if let (Some((part, a)), Some((other, b))) = (home[u], home[v])
                && part == other
            {
                parts[part].push((a, b, weight), origin);
            }
        }
        parts.push(self.contracted(sets.iter().flat_map(|set| graph::hops(set))));
        parts
    }

    pub fn contracted(&self, links: impl IntoIterator<Item = Edge>) -> Self {
        let (number, order) = graph::component_numbers(self.order, links);
        let mut piece = self.emptied(order);
        for (&(u, v, weight), &origin) in self.edges.iter().zip(&self.origins) {
            piece.push((number[u], number[v], weight), origin);
        }
        piece
    }

    fn emptied(&self, order: usize) -> Self {
        Self { order, edges: Vec::new(), origins: Vec::new(), start: self.start }
    }

    fn push(&mut self, (u, v, weight): WeightedEdge, origin: usize) {
        if u != v && weight > ZERO {
            self.edges.push((u, v, weight));
            self.origins.push(origin);
        }
    }
}
