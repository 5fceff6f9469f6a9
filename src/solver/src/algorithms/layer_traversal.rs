//! H_C (Algorithm 1 of the paper): cross the layers in order, then fetch every other vertex
//! along a doubled edge of the graph.
//!
//! It looks at the pairs within each layer and between neighbouring ones: O(n²) time.

use super::rounding::path_through;
use crate::graph::{self, Adjacency, CompleteGraph, Edge};
use crate::instance::Problem;
use crate::relaxation::{Layers, NarrowCuts};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct LayerTraversal {
    pub theta: f64,
    pub layers: Layers,
    /// P_LT
    pub spine: Vec<usize>,
    /// Each of these is walked there and back.
    pub doubled: Vec<Edge>,
    pub path: Vec<usize>,
}

pub fn layer_traversal(problem: &Problem, edges: &[Edge], narrow: &NarrowCuts, theta: f64) -> LayerTraversal {
    let layers = narrow.layers(1.0 - theta);
    let members = layers.members();
    let mut spine = vec![problem.s];
    for pair in members.windows(2) {
        let across = pair[0].iter().flat_map(|&u| pair[1].iter().map(move |&v| (u, v)));
        if let Some((exit, entry)) = across.min_by(|&(a, b), &(c, d)| problem.cost(a, b).total_cmp(&problem.cost(c, d)))
        {
            spine.extend(way_within(problem, &pair[0], spine[spine.len() - 1], exit));
            spine.push(entry);
        }
    }
    let adjacency = Adjacency::new(problem.n(), edges.iter().copied());
    let mut is_reached = graph::membership(problem.n(), &spine);
    let mut reached = spine.clone();
    let mut doubled = Vec::new();
    for next in 0..problem.n() {
        let u = reached[next];
        for &(v, _) in adjacency.at(u) {
            if !is_reached[v] {
                is_reached[v] = true;
                reached.push(v);
                doubled.push((u, v));
            }
        }
    }
    let multigraph: Vec<Edge> = graph::hops(&spine).chain(doubled.iter().flat_map(|&edge| [edge; 2])).collect();
    LayerTraversal { theta, layers, spine, doubled, path: path_through(problem, &multigraph) }
}

/// The vertices after `from` on a shortest way to `to` inside a layer, whose vertices are ascending.
fn way_within(problem: &Problem, layer: &[usize], from: usize, to: usize) -> Vec<usize> {
    let local = |v: usize| layer.partition_point(|&u| u < v);
    let way = graph::shortest_path(&Surcharges { problem, layer }, local(from), local(to));
    way[1..].iter().map(|&index| layer[index]).collect()
}

/// A layer in which an edge costs η = c − 1: nothing for an edge of the graph.
struct Surcharges<'a> {
    problem: &'a Problem,
    layer: &'a [usize],
}

impl CompleteGraph for Surcharges<'_> {
    fn order(&self) -> usize {
        self.layer.len()
    }

    fn cost(&self, u: usize, v: usize) -> f64 {
        self.problem.cost(self.layer[u], self.layer[v]) - 1.0
    }
}
