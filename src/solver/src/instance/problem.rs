//! An instance with its two ends chosen: what the algorithms are given.

use super::{Costs, Instance};
use crate::error::{Error, Result};
use crate::graph::{self, CompleteGraph, Edge};

#[derive(Clone)]
pub struct Problem {
    pub costs: Costs,
    pub s: usize,
    /// Never equal to `s`: a round trip ends at a copy of `s`, the last vertex.
    pub t: usize,
    pub is_round_trip: bool,
}

impl Problem {
    pub fn new(instance: &Instance, s: usize, t: usize) -> Result<Self> {
        let n = instance.len();
        if n < 2 {
            let found = if n == 0 { "are none" } else { "is only 1" };
            return Err(Error::input(format!("a path needs at least 2 vertices, and there {found}")));
        }
        instance.check_connected()?;
        Ok(Self::unchecked(instance, s, t))
    }

    /// For drawing an instance that may have too few vertices, or be disconnected.
    pub fn unchecked(instance: &Instance, s: usize, t: usize) -> Self {
        let (costs, n) = (Costs::new(instance), instance.len());
        if s == t && n > 1 {
            Self { costs: costs.among(&(0..n).chain([s]).collect::<Vec<_>>()), s, t: n, is_round_trip: true }
        } else {
            Self { costs, s, t, is_round_trip: false }
        }
    }

    /// The same problem on `vertices`, renumbered from 0, between the two given ones.
    pub fn among(&self, vertices: &[usize], s: usize, t: usize) -> Self {
        let renumber = |end: usize| vertices.iter().position(|&v| v == end).expect("the ends are among the vertices");
        Self { costs: self.costs.among(vertices), s: renumber(s), t: renumber(t), is_round_trip: false }
    }

    pub fn n(&self) -> usize {
        self.costs.order()
    }

    pub fn cost(&self, u: usize, v: usize) -> f64 {
        self.costs.cost(u, v)
    }

    pub fn is_end(&self, v: usize) -> bool {
        v == self.s || v == self.t
    }

    /// The instance's vertex behind `v`.
    pub fn original(&self, v: usize) -> usize {
        if self.is_round_trip && v == self.t { self.s } else { v }
    }

    /// The degree of `v` in every s-t path through all vertices.
    pub fn degree(&self, v: usize) -> f64 {
        if self.is_end(v) { 1.0 } else { 2.0 }
    }

    /// How often every such path must cross the cut around `side`.
    pub fn demand(&self, side: &[usize]) -> f64 {
        if side.contains(&self.s) == side.contains(&self.t) { 2.0 } else { 1.0 }
    }

    /// T: the vertices whose degree in `edges` has the wrong parity for an s-t walk.
    pub fn wrong_parity(&self, edges: &[Edge]) -> Vec<usize> {
        graph::odd_vertices(self.n(), edges.iter().copied().chain([(self.s, self.t)]))
    }

    /// The prize of each vertex. The ends are always visited, so theirs count as 0.
    pub fn prizes(&self, instance: &Instance) -> Option<Vec<f64>> {
        let prizes = instance.prizes.as_ref()?;
        Some((0..self.n()).map(|v| if self.is_end(v) { 0.0 } else { prizes[v] }).collect())
    }

    /// The edges of the instance's graph. The copy of `s` in a round trip gets all of its edges.
    pub fn graph_edges(&self, instance: &Instance) -> Option<Vec<Edge>> {
        let edges = graph::ends(instance.graph_edges()?);
        let at_start = edges.clone().filter(|&(u, v)| self.is_round_trip && (u == self.s || v == self.s));
        Some(graph::distinct(edges.chain(at_start.map(|(u, v)| (u + v - self.s, self.t)))))
    }
}
