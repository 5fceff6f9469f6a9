//! Shortest paths in a sparse graph, by Dijkstra's method: O(m log n) time from one source.
//!
//! The searches are petgraph's, but for one. The hash map that it answers with is only copied into
//! vectors by vertex, so its order shows nowhere.

use super::{Adjacency, Edge};
use petgraph::algo::{dijkstra, spfa};
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::EdgeRef;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

use std::ops::Add;

/// An undirected multigraph to search. Each search is told the lengths, which must not be negative.
pub struct RoadMap {
    /// Two arcs for each edge, each with the edge's index.
    arcs: DiGraph<(), usize>,
}

/// Leaving the vertex `from` along the edge with this index.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Step {
    pub from: usize,
    pub edge: usize,
}

/// Of equally short paths, these are the ones found first when edges are tried in their given order.
pub struct ShortestPaths {
    /// Exact up to the distance of `goal`, and an upper bound beyond it.
    pub distance: Vec<f64>,
    /// The step into each vertex; `None` at the source and out of reach.
    pub last_step: Vec<Option<Step>>,
    /// The goal at which the search stopped, if it reached one.
    pub goal: Option<usize>,
}

/// A path's length for petgraph, whose Dijkstra keeps no predecessors and leaves ties to its heap.
/// Labels compare by `distance` and then by `ticket`, and the winner brings its last step along.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
struct Label {
    distance: f64,
    /// How many steps the search had tried by then.
    ticket: usize,
    last_step: Option<Step>,
}

impl Add for Label {
    type Output = Self;

    fn add(self, step: Self) -> Self {
        Self { distance: self.distance + step.distance, ..step }
    }
}

impl RoadMap {
    pub fn new(n: usize, edges: impl Iterator<Item = Edge> + Clone) -> Self {
        let adjacency = Adjacency::new(n, edges);
        let mut arcs = DiGraph::new();
        for _ in 0..n {
            arcs.add_node(());
        }
        for u in 0..n {
            // petgraph lists a vertex's newest arc first.
            for &(v, index) in adjacency.at(u).iter().rev() {
                arcs.add_edge(NodeIndex::new(u), NodeIndex::new(v), index);
            }
        }
        Self { arcs }
    }

    pub fn are_neighbours(&self, u: usize, v: usize) -> bool {
        self.arcs.contains_edge(NodeIndex::new(u), NodeIndex::new(v))
    }

    /// The distance to every vertex, infinite out of reach. `lengths` has one for each edge.
    pub fn distances(&self, lengths: &[f64], source: usize) -> Vec<f64> {
        // With unit lengths SPFA is a breadth-first search, which takes O(m) time and no hash map.
        if lengths.iter().all(|&length| length == 1.0)
            && let Ok(found) = spfa(&self.arcs, NodeIndex::new(source), |_| 1.0)
        {
            let or_infinite = |distance: f64| if distance == f64::MAX { f64::INFINITY } else { distance };
            return found.distances.into_iter().map(or_infinite).collect();
        }
        self.distances_without_hashing(lengths, source)
    }

    /// These take most of the time of a T-join, and petgraph's Dijkstra is slowed by its hash map:
    /// see `petgraph` in `docs/performance.md`.
    fn distances_without_hashing(&self, lengths: &[f64], source: usize) -> Vec<f64> {
        let mut distances = vec![f64::INFINITY; self.arcs.node_count()];
        distances[source] = 0.0;
        // Floating-point numbers that are not negative are ordered like their bits.
        let mut queue = BinaryHeap::from([(Reverse(0.0_f64.to_bits()), source)]);
        while let Some((Reverse(bits), u)) = queue.pop() {
            let reached = f64::from_bits(bits);
            if reached > distances[u] {
                continue;
            }
            for arc in self.arcs.edges(NodeIndex::new(u)) {
                let v = arc.target().index();
                let through = reached + lengths[*arc.weight()];
                if through < distances[v] {
                    distances[v] = through;
                    queue.push((Reverse(through.to_bits()), v));
                }
            }
        }
        distances
    }

    /// Stops once `target` is settled; without one, it reaches every vertex that it can.
    pub fn paths(&self, lengths: &[f64], source: usize, target: Option<usize>) -> ShortestPaths {
        self.paths_until(&|step| lengths[step.edge], source, &|v| Some(v) == target)
    }

    /// Stops at the nearest goal. A length may depend on the direction, and is infinite for a barred step.
    pub fn paths_until(
        &self,
        length: &dyn Fn(Step) -> f64,
        source: usize,
        is_goal: &dyn Fn(usize) -> bool,
    ) -> ShortestPaths {
        let mut ticket = 0;
        let found = dijkstra::with_dynamic_goal(
            &self.arcs,
            NodeIndex::new(source),
            |v| is_goal(v.index()),
            |arc| {
                let step = Step { from: arc.source().index(), edge: *arc.weight() };
                ticket += 1;
                Label { distance: length(step), ticket, last_step: Some(step) }
            },
        );
        let mut distance = vec![f64::INFINITY; self.arcs.node_count()];
        let mut last_step = vec![None; self.arcs.node_count()];
        for (v, label) in found.scores {
            if label.distance.is_finite() {
                distance[v.index()] = label.distance;
                last_step[v.index()] = label.last_step;
            }
        }
        let goal = found.goal_node.map(NodeIndex::index).filter(|&v| distance[v].is_finite());
        ShortestPaths { distance, last_step, goal }
    }
}

impl ShortestPaths {
    /// The steps of the path to `target`, last first.
    pub fn way_back(&self, target: usize) -> impl Iterator<Item = Step> {
        std::iter::successors(self.last_step[target], |step| self.last_step[step.from])
    }

    /// The vertices from the source to `target`.
    pub fn path_to(&self, target: usize) -> Vec<usize> {
        let mut path = vec![target];
        path.extend(self.way_back(target).map(|step| step.from));
        path.reverse();
        path
    }
}
