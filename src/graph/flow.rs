//! Maximum flows in an undirected graph, by shortest augmenting paths (Edmonds and Karp).
//!
//! The cuts asked for here hold a handful of edges, so a flow takes a few searches, and the
//! buffers are kept because one network serves thousands of flows.

use super::{Adjacency, NONE, WeightedEdge, ends};
use crate::tolerance::ZERO;

pub struct FlowNetwork {
    adjacency: Adjacency,
    edges: Vec<WeightedEdge>,
    /// Positive from an edge's first end to its second.
    flow: Vec<f64>,
    reached_by: Vec<usize>,
    reached: Vec<usize>,
}

impl FlowNetwork {
    pub fn new(n: usize, edges: &[WeightedEdge]) -> Self {
        Self {
            adjacency: Adjacency::new(n, ends(edges)),
            edges: edges.to_vec(),
            flow: vec![0.0; edges.len()],
            reached_by: vec![NONE; n],
            reached: Vec::new(),
        }
    }

    /// The value of a maximum flow, or `enough` as soon as the flow reaches that.
    pub fn maximum_flow(&mut self, source: usize, sink: usize, enough: f64) -> f64 {
        self.flow.fill(0.0);
        let mut value = 0.0;
        while value < enough && self.search(source, sink) {
            value += self.augment(source, sink);
        }
        value.min(enough)
    }

    /// After a flow that stopped short of `enough`: the smallest source side of a minimum cut.
    pub fn source_side(&self) -> &[usize] {
        &self.reached
    }

    #[inline(always)]
    fn spare(&self, edge: usize, from: usize) -> f64 {
        let (first, _, capacity) = self.edges[edge];
        if from == first { capacity - self.flow[edge] } else { capacity + self.flow[edge] }
    }

    fn other_end(&self, edge: usize, end: usize) -> usize {
        self.edges[edge].0 + self.edges[edge].1 - end
    }

    fn search(&mut self, source: usize, sink: usize) -> bool {
        for v in self.reached.drain(..) {
            self.reached_by[v] = NONE;
        }
        self.reached.push(source);
        let mut next = 0;
        while let Some(&u) = self.reached.get(next) {
            next += 1;
            for &(v, edge) in self.adjacency.at(u) {
                if v != source && self.reached_by[v] == NONE && self.spare(edge, u) > ZERO {
                    self.reached_by[v] = edge;
                    self.reached.push(v);
                    if v == sink {
                        return true;
                    }
                }
            }
        }
        false
    }

    fn augment(&mut self, source: usize, sink: usize) -> f64 {
        let (mut amount, mut v) = (f64::INFINITY, sink);
        while v != source {
            let edge = self.reached_by[v];
            v = self.other_end(edge, v);
            amount = amount.min(self.spare(edge, v));
        }
        v = sink;
        while v != source {
            let edge = self.reached_by[v];
            self.flow[edge] += if v == self.edges[edge].1 { amount } else { -amount };
            v = self.other_end(edge, v);
        }
        amount
    }
}
