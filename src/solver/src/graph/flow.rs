//! Maximum flows in an undirected graph, by shortest augmenting paths (Edmonds and Karp).
//!
//! The cuts asked for here hold a handful of edges, so a flow takes a few searches, and the
//! buffers are kept because one network serves thousands of flows. A search takes O(m) time, and a
//! flow at worst O(n m) searches.
//!
//! petgraph's Dinic and Ford–Fulkerson give no cut, cannot stop at a given value, and take rounding dust
//! for spare capacity. They are also slower: see `petgraph` in `docs/performance.md`.

use super::{Adjacency, NONE, WeightedEdge, ends};
use crate::tolerance::ZERO;

pub struct FlowNetwork {
    adjacency: Adjacency,
    edges: Vec<WeightedEdge>,
    /// Positive from an edge's first end to its second.
    flow: Vec<f64>,
    /// The edges whose flow may not be zero.
    used: Vec<usize>,
    is_sink: Vec<bool>,
    reached_by: Vec<usize>,
    reached: Vec<usize>,
}

impl FlowNetwork {
    pub fn new(n: usize, edges: &[WeightedEdge]) -> Self {
        Self {
            adjacency: Adjacency::new(n, ends(edges)),
            edges: edges.to_vec(),
            flow: vec![0.0; edges.len()],
            used: Vec::new(),
            is_sink: vec![false; n],
            reached_by: vec![NONE; n],
            reached: Vec::new(),
        }
    }

    /// The value of a maximum flow, or `enough` as soon as the flow reaches that.
    pub fn maximum_flow(&mut self, source: usize, sink: usize, enough: f64) -> f64 {
        self.is_sink[sink] = true;
        let value = self.flow_to_sinks(source, enough);
        self.is_sink[sink] = false;
        value
    }

    /// From now on, every flow may also end at `v`.
    pub fn add_sink(&mut self, v: usize) {
        self.is_sink[v] = true;
    }

    /// Like `maximum_flow`, to all the added sinks together.
    pub fn flow_to_sinks(&mut self, source: usize, enough: f64) -> f64 {
        for edge in self.used.drain(..) {
            self.flow[edge] = 0.0;
        }
        let mut value = 0.0;
        while value < enough
            && let Some(sink) = self.search(source)
        {
            value += self.augment(source, sink);
        }
        value.min(enough)
    }

    /// After a flow that stopped short of `enough`: the smallest source side of a minimum cut.
    pub fn source_side(&self) -> &[usize] {
        &self.reached
    }

    fn spare(&self, edge: usize, from: usize) -> f64 {
        let (first, _, capacity) = self.edges[edge];
        if from == first { capacity - self.flow[edge] } else { capacity + self.flow[edge] }
    }

    fn other_end(&self, edge: usize, end: usize) -> usize {
        let (first, second, _) = self.edges[edge];
        first + second - end
    }

    /// The nearest sink that more flow can reach.
    fn search(&mut self, source: usize) -> Option<usize> {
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
                    if self.is_sink[v] {
                        return Some(v);
                    }
                }
            }
        }
        None
    }

    fn augment(&mut self, source: usize, sink: usize) -> f64 {
        let mut amount = f64::INFINITY;
        let mut v = sink;
        while v != source {
            let edge = self.reached_by[v];
            v = self.other_end(edge, v);
            amount = amount.min(self.spare(edge, v));
        }
        v = sink;
        while v != source {
            let edge = self.reached_by[v];
            let (_, second, _) = self.edges[edge];
            self.used.push(edge);
            self.flow[edge] += if v == second { amount } else { -amount };
            v = self.other_end(edge, v);
        }
        amount
    }
}
