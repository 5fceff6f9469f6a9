//! A weighted graph whose vertices are merged step by step.

use super::{Edge, WeightedEdge, component_numbers, merge_parallel};
use crate::tolerance::ZERO;

pub struct Contraction {
    /// The merged vertex that each original one belongs to.
    pub group: Vec<usize>,
    pub order: usize,
    pub edges: Vec<WeightedEdge>,
}

impl Contraction {
    pub fn new(n: usize, edges: &[WeightedEdge]) -> Self {
        Self { group: (0..n).collect(), order: n, edges: merge_parallel(edges.iter().copied()) }
    }

    pub fn degrees(&self) -> Vec<f64> {
        let mut degrees = vec![0.0; self.order];
        for &(u, v, weight) in &self.edges {
            degrees[u] += weight;
            degrees[v] += weight;
        }
        degrees
    }

    /// Contracts edges that pass the test, no two of them at one vertex. Returns whether any did.
    pub fn contract(&mut self, mut is_wanted: impl FnMut(WeightedEdge) -> bool) -> bool {
        let mut is_taken = vec![false; self.order];
        let mut pairs: Vec<Edge> = Vec::new();
        for &(u, v, weight) in &self.edges {
            if !is_taken[u] && !is_taken[v] && is_wanted((u, v, weight)) {
                is_taken[u] = true;
                is_taken[v] = true;
                pairs.push((u, v));
            }
        }
        if pairs.is_empty() {
            return false;
        }
        let (renumbered, order) = component_numbers(self.order, pairs);
        self.order = order;
        for group in &mut self.group {
            *group = renumbered[*group];
        }
        self.edges = merge_parallel(self.edges.iter().map(|&(u, v, weight)| (renumbered[u], renumbered[v], weight)));
        true
    }

    /// A set of merged vertices as a set of original ones.
    pub fn expand(&self, holds: impl Fn(usize) -> bool) -> Vec<bool> {
        self.group.iter().map(|&group| holds(group)).collect()
    }
}

/// Whether an edge carries half of a vertex's degree. A cut through such an edge gets no larger
/// when that vertex changes sides (Padberg and Rinaldi).
pub fn is_heavy(weight: f64, degree: f64) -> bool {
    2.0 * weight >= degree - ZERO
}
