//! What the lie of the vertices says about the edges and cuts that an LP will need.
//!
//! Separation finds the cuts that one solution violates, and the next may evade them by a single vertex. Along a road
//! or between clusters that goes on for hundreds of rounds. A minimum spanning tree foretells the cuts that end it.

use super::branches::{Branches, Roads};
use super::cut_lp::{Cut, CutLp};
use super::is_large;
use super::separation::Violation;
use crate::graph::{self, Adjacency, CompleteGraph, Edge, RootedTree, WeightedEdge};
use crate::instance::Problem;

const NEIGHBOURS: usize = 5;

/// Where this share of the vertices lies along roads, the cuts across them are added at once.
const MOSTLY_ROAD: f64 = 0.65;

/// Otherwise they wait until this round, by which most LPs have settled without them.
const LATE_ROUND: usize = 14;

pub struct Terrain<'a> {
    problem: &'a Problem,
    near: Vec<Edge>,
    /// The edges to near neighbours, and those across gaps.
    likely: Vec<Edge>,
    /// A minimum spanning forest of the likely edges, lightest first.
    forest: Vec<WeightedEdge>,
}

impl<'a> Terrain<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let near = graph::distinct(problem.costs.edges_to_nearest(NEIGHBOURS));
        let likely = graph::distinct(near.iter().copied().chain(problem.costs.linking_edges()));
        let mut links = likely.clone();
        if is_large(problem.n()) {
            // Points that are on one line but for rounding defeat the triangulation.
            links.extend(graph::hops(problem.costs.sweep_order()));
        }
        let weighted: Vec<_> = links.into_iter().map(|(u, v)| (u, v, problem.cost(u, v))).collect();
        let forest = graph::kruskal(problem.n(), &weighted).into_iter().map(|index| weighted[index]).collect();
        Self { problem, near, likely, forest }
    }

    pub fn forest(&self) -> &[WeightedEdge] {
        &self.forest
    }

    /// A path from s through all vertices to t, with which an LP always has a solution.
    pub fn path(&self) -> Vec<usize> {
        let Problem { s, t, .. } = *self.problem;
        let n = self.problem.n();
        let mut path = RootedTree::new(n, &graph::ends(&self.forest).collect::<Vec<_>>(), s).order;
        let reached = graph::membership(n, &path);
        path.extend((0..n).filter(|&v| !reached[v]));
        path.retain(|&v| v != t);
        path.push(t);
        path
    }

    /// The likely edges and the path.
    pub fn starting_edges(&self) -> Vec<Edge> {
        let mut edges = self.likely.clone();
        edges.retain(|&edge| !self.joins_ends(edge));
        edges.extend(graph::hops(&self.path()));
        edges
    }

    fn joins_ends(&self, (u, v): Edge) -> bool {
        self.problem.is_end(u) && self.problem.is_end(v)
    }

    /// Adds the cuts that `x`, the solution of this `round`, violates. A large LP also gets those that it will want next.
    pub fn add_cuts(&self, lp: &mut CutLp, round: usize, x: &[WeightedEdge], violations: &[Violation]) {
        let problem = self.problem;
        let mut sides: Vec<Vec<usize>> = violations.iter().map(|violation| violation.side.clone()).collect();
        if is_large(problem.n()) {
            sides.extend(self.unions_of_subtours(x));
            if let Some(roads) = self.roads_due_in(round) {
                lp.add_edges(self.overtaking_edges(&roads));
                sides.extend(roads.sides());
            }
            sides.sort_unstable();
            sides.dedup();
        }
        lp.add_cuts(sides.into_iter().map(|side| Cut { demand: problem.demand(&side), side, witness: None }));
    }

    /// Gives a large prize LP its cuts across roads, if it is mostly road. The witness of each is the richest vertex just
    /// beyond it: the one that a path has most reason to cross for, and can reach at no further cost.
    pub fn add_roads_to_prizes(&self, lp: &mut CutLp, prizes: &[f64]) {
        let Problem { s, t, .. } = *self.problem;
        let n = self.problem.n();
        let Some(roads) = is_large(n).then(|| self.roads_due_in(0)).flatten() else { return };
        lp.add_edges(self.overtaking_edges(&roads));
        let edges: Vec<Edge> = self.near.iter().copied().chain(roads.edges()).collect();
        let adjacency = Adjacency::new(n, edges.iter().copied());
        for side in roads.sides() {
            let inside = graph::membership(n, &side);
            if inside[s] != inside[t] {
                lp.add_cuts([Cut { side, demand: 1.0, witness: None }]);
                continue;
            }
            let ends = adjacency.leaving(&side).into_iter().flat_map(|index| <[usize; 2]>::from(edges[index]));
            let witness = ends.filter(|&v| inside[v] != inside[s]).max_by(|&u, &v| prizes[u].total_cmp(&prizes[v]));
            lp.add_cuts(witness.map(|v| Cut { side, demand: 2.0, witness: Some(v) }));
        }
    }

    fn roads_due_in(&self, round: usize) -> Option<Roads> {
        if round != 0 && round != LATE_ROUND {
            return None;
        }
        let roads = Roads::new(self.problem.n(), &self.forest, &self.near);
        let length = roads.edges().count();
        let is_mostly_road = length as f64 > MOSTLY_ROAD * self.problem.n() as f64;
        (length > 0 && is_mostly_road == (round == 0)).then_some(roads)
    }

    fn unions_of_subtours(&self, x: &[WeightedEdge]) -> Vec<Vec<usize>> {
        let closed = graph::ends(x).chain([(self.problem.s, self.problem.t)]);
        let (group_of, count) = graph::component_numbers(self.problem.n(), closed);
        if count <= 2 {
            return Vec::new();
        }
        let subtours = Branches::new(&self.forest, group_of, count);
        let mut sides = subtours.beyond_necks(&self.near);
        sides.extend(subtours.clusters());
        sides
    }

    /// A path may come back along a road, so that each of its two ways skips every other vertex.
    fn overtaking_edges(&self, roads: &Roads) -> Vec<Edge> {
        let adjacency = Adjacency::new(self.problem.n(), graph::ends(&self.forest));
        let mut edges = Vec::new();
        for (u, v) in roads.edges() {
            for (skipped, end) in [(u, v), (v, u)] {
                edges.extend(adjacency.at(skipped).iter().take(NEIGHBOURS).map(|&(beyond, _)| (beyond, end)));
            }
        }
        edges.retain(|&edge| !self.joins_ends(edge));
        edges
    }
}
