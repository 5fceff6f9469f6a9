//! The cost of every pair of vertices, worked out when asked: coordinates need no matrix.

use super::norm::{Norm, Spot};
use super::sweep::Sweep;
use super::{Geometry, Instance, delaunay_edges, lower_index};
use crate::graph::{self, CompleteGraph, Edge, RoadMap, WeightedEdge};
use std::cell::OnceCell;
use std::rc::Rc;

#[derive(Clone)]
pub struct Costs {
    source: Rc<Source>,
    /// The instance's vertex behind each of ours. One may appear twice.
    vertices: Vec<usize>,
    sweep: Rc<OnceCell<Sweep>>,
}

enum Source {
    Points { norm: Norm, spots: Vec<Spot> },
    Matrix(Rc<Vec<f64>>),
    Graph(Routes),
}

struct Routes {
    roads: RoadMap,
    lengths: Vec<f64>,
    is_unit: bool,
    /// The distances from each vertex to those before it.
    rows: Vec<OnceCell<Vec<f64>>>,
}

impl Routes {
    fn distance(&self, u: usize, v: usize) -> f64 {
        // Always from the later vertex, so that rounding cannot make the costs asymmetric.
        let (target, source) = graph::edge(u, v);
        if let Some(row) = self.rows[source].get() {
            return row[target];
        }
        if self.is_unit && self.roads.are_neighbours(u, v) {
            return 1.0;
        }
        self.rows[source].get_or_init(|| self.roads.distances(&self.lengths, source)[..source].to_vec())[target]
    }
}

impl Costs {
    pub fn new(instance: &Instance) -> Self {
        let n = instance.len();
        let source = match &instance.geometry {
            Geometry::Points { norm, coordinates, heights } => {
                let spot = |(v, &[x, y]): (usize, &[f64; 2])| [x, y, heights.get(v).copied().unwrap_or(0.0)];
                Source::Points { norm: *norm, spots: coordinates.iter().enumerate().map(spot).collect() }
            }
            Geometry::Matrix { lower, .. } => Source::Matrix(lower.clone()),
            Geometry::Graph { edges, .. } => Source::Graph(Routes {
                roads: RoadMap::new(n, graph::ends(edges)),
                lengths: graph::weights(edges).collect(),
                is_unit: instance.is_unit_graph(),
                rows: vec![OnceCell::new(); n],
            }),
        };
        Self { source: Rc::new(source), vertices: (0..n).collect(), sweep: Rc::default() }
    }

    /// The costs among `vertices`, which are renumbered from 0 in the given order.
    pub fn among(&self, vertices: &[usize]) -> Self {
        Self {
            source: self.source.clone(),
            vertices: vertices.iter().map(|&v| self.vertices[v]).collect(),
            sweep: Rc::default(),
        }
    }

    pub fn total(&self, edges: impl IntoIterator<Item = Edge>) -> f64 {
        edges.into_iter().fold(0.0, |sum, (u, v)| sum + self.cost(u, v))
    }

    pub fn of_walk(&self, walk: &[usize]) -> f64 {
        self.total(graph::hops(walk))
    }

    /// `c(x)`, the cost of a fractional edge set.
    pub fn weighted(&self, x: &[WeightedEdge]) -> f64 {
        x.iter().fold(0.0, |sum, &(u, v, weight)| sum + weight * self.cost(u, v))
    }

    /// Whether every cost is an integer, so that a lower bound may be rounded up.
    pub fn are_whole(&self) -> bool {
        match &*self.source {
            Source::Points { norm, .. } => norm.is_whole(),
            Source::Matrix(lower) => lower.iter().all(|cost| cost.fract() == 0.0),
            Source::Graph(routes) => routes.lengths.iter().all(|length| length.fract() == 0.0),
        }
    }

    /// In a graph, the instance's vertices along a shortest route; otherwise just the two ends.
    pub fn route(&self, u: usize, v: usize) -> Vec<usize> {
        let (u, v) = (self.vertices[u], self.vertices[v]);
        match &*self.source {
            Source::Graph(routes) if u != v => routes.roads.paths(&routes.lengths, u, Some(v)).path_to(v),
            _ => vec![u, v],
        }
    }

    /// Edges that good paths tend to use: near neighbours, and links that hold clusters together.
    pub fn likely_edges(&self, neighbours: usize) -> Vec<Edge> {
        graph::distinct(self.edges_to_nearest(neighbours).into_iter().chain(self.linking_edges()))
    }

    /// A few edges that reach across the gaps between clusters.
    pub fn linking_edges(&self) -> Vec<Edge> {
        match &*self.source {
            Source::Points { spots, .. } => {
                let flat: Vec<_> = self.vertices.iter().map(|&v| [spots[v][0], spots[v][1]]).collect();
                delaunay_edges(&flat)
            }
            _ => graph::minimum_spanning_tree(self),
        }
    }

    /// Points in the order of their widest axis. Empty for other costs.
    pub fn sweep_order(&self) -> &[usize] {
        self.sweep().map_or(&[], |(_, sweep)| sweep.order())
    }

    /// One vertex's share of `pairs_within`: each pair falls to one of its ends. It visits `(v, cost)` only where
    /// `cost < reach[u] + shorter[v]`, and no entry of `shorter` may exceed that of `reach`.
    pub fn partners_within(&self, u: usize, reach: &[f64], shorter: &[f64], visit: &mut dyn FnMut(usize, f64)) {
        let offer = |v: usize| {
            let cost = self.cost(u, v);
            if cost < reach[u] + shorter[v] {
                visit(v, cost);
            }
        };
        match self.sweep() {
            Some((norm, sweep)) => sweep.partners_within(u, reach, shorter, norm.slack(), offer),
            None => (0..u).for_each(offer),
        }
    }

    /// Two points that cost more than `limit`, if there are any.
    pub fn pair_above(&self, limit: f64) -> Option<Edge> {
        let Source::Points { spots, .. } = &*self.source else { return None };
        let first = spots.first()?;
        let is_small = spots.iter().all(|spot| (0..3).all(|axis| (spot[axis] - first[axis]).abs() < limit / 8.0));
        if is_small {
            return None;
        }
        graph::all_pairs(spots.len()).find(|&(u, v)| self.cost(u, v) > limit)
    }

    fn sweep(&self) -> Option<(Norm, &Sweep)> {
        let Source::Points { norm, spots } = &*self.source else { return None };
        let embedded = || self.vertices.iter().map(|&v| norm.embed(&spots[v])).collect();
        Some((*norm, self.sweep.get_or_init(|| Sweep::new(embedded()))))
    }
}

impl CompleteGraph for Costs {
    fn order(&self) -> usize {
        self.vertices.len()
    }

    fn cost(&self, u: usize, v: usize) -> f64 {
        let (u, v) = (self.vertices[u], self.vertices[v]);
        if u == v {
            return 0.0;
        }
        match &*self.source {
            Source::Points { norm, spots } => norm.cost(&spots[u], &spots[v]),
            Source::Matrix(lower) => lower[lower_index(u, v)],
            Source::Graph(routes) => routes.distance(u, v),
        }
    }

    fn nearest(&self, count: usize) -> Vec<Vec<usize>> {
        match self.sweep() {
            Some((_, sweep)) => sweep.nearest(count),
            None => graph::nearest_by_scan(self, count),
        }
    }

    fn pairs_within(&self, reach: &[f64], visit: &mut dyn FnMut(usize, usize, f64)) {
        let Some((norm, sweep)) = self.sweep() else { return graph::pairs_within_by_scan(self, reach, visit) };
        sweep.pairs_within(reach, norm.slack(), |u, v| {
            let cost = self.cost(u, v);
            if cost < reach[u] + reach[v] {
                visit(u, v, cost);
            }
        });
    }
}
