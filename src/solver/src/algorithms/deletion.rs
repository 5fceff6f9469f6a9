//! Sebő and van Zuylen's best-of-many with deletion: within 3/2 + 1/34 of the LP bound.
//!
//! An edge that is its tree's only one in a narrow cut is lonely. Deleting it saves its cost, and
//! the join usually reconnects the forest anyway.
//!
//! Each layered tree costs one T-join under modified costs, and one ordinary matching.

use super::best_of_many::BestOfMany;
use super::rounding::{Rounding, path_through};
use crate::error::Result;
use crate::graph::{self, Edge, WeightedEdge};
use crate::instance::Problem;
use crate::progress::{Observer, Stage};
use crate::relaxation::{self, LayeredTree, Layers, WeightedTree};
use petgraph::unionfind::UnionFind;
use serde::{Deserialize, Serialize};

/// Above this size the join uses the edges of x* and short ones only. The guarantee still holds,
/// because the bound on the join is paid by edges of x*.
const ALL_EDGES_UP_TO: usize = 120;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Deletion {
    pub trials: Vec<Trial>,
    pub best: usize,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Trial {
    pub weight: f64,
    /// The tree with its usual join.
    pub ordinary: Rounding,
    /// The lonely cuts, and the tree's edge in each.
    pub layers: Layers,
    pub lonely: Vec<Edge>,
    /// F
    pub forest: Vec<Edge>,
    pub join: Vec<Edge>,
    /// c′(J), which includes what reconnecting may cost.
    pub join_estimate: f64,
    /// The lonely edges that come back, twice each.
    pub reconnecting: Vec<Edge>,
    pub path: Vec<usize>,
    pub cost: f64,
}

impl Deletion {
    pub fn path(&self) -> &[usize] {
        let best = &self.trials[self.best];
        if best.cost <= best.ordinary.cost { &best.path } else { &best.ordinary.path }
    }
}

pub fn deletion(problem: &Problem, base: &BestOfMany, observer: &mut dyn Observer) -> Result<Deletion> {
    let trees: Vec<_> = base
        .weights
        .iter()
        .zip(&base.roundings)
        .map(|(&weight, rounding)| WeightedTree { weight, edges: rounding.tree.clone() })
        .collect();
    let layered = relaxation::decompose_layered(&base.lp.x, &base.narrow_cuts, &trees)?;
    let usable = if problem.n() <= ALL_EDGES_UP_TO {
        graph::all_pairs(problem.n()).collect()
    } else {
        graph::distinct(problem.costs.likely_edges(8).into_iter().chain(graph::ends(&base.lp.x)))
    };
    let count = layered.len();
    let mut trials = Vec::new();
    for tree in layered {
        observer.report(Stage::Joins, trials.len(), count);
        trials.push(trial(problem, &usable, tree));
    }
    Ok(Deletion { best: graph::index_of_least(trials.iter().map(|trial| trial.cost.min(trial.ordinary.cost))), trials })
}

fn trial(problem: &Problem, usable: &[Edge], LayeredTree { tree, lonely: layers }: LayeredTree) -> Trial {
    let (forest, mut lonely): (Vec<Edge>, Vec<Edge>) =
        tree.edges.iter().partition(|&&(u, v)| layers.crossed_by(u, v).is_empty());
    graph::sort_by_value(&mut lonely, |&(u, v)| layers.crossed_by(u, v).start as f64);
    let lonely_costs: Vec<f64> = lonely.iter().map(|&(u, v)| problem.cost(u, v)).collect();

    // An edge across k lonely cuts skips k − 1 layers, which the cheapest k − 1 lonely edges,
    // doubled, would fetch.
    let modified = |&(u, v): &Edge| {
        let crossed = &lonely_costs[layers.crossed_by(u, v)];
        (u, v, problem.cost(u, v) + 2.0 * (crossed.iter().sum::<f64>() - crossed.iter().copied().fold(0.0, f64::max)))
    };
    let priced: Vec<WeightedEdge> = usable.iter().map(modified).collect();
    let chosen = graph::minimum_t_join(problem.n(), &priced, &problem.wrong_parity(&forest));
    let join: Vec<Edge> = chosen.iter().map(|&index| usable[index]).collect();

    let mut parts = UnionFind::new(problem.n());
    for &(u, v) in forest.iter().chain(&join) {
        parts.union(u, v);
    }
    let mut reconnecting = Vec::new();
    for index in graph::ascending(&lonely_costs) {
        let (u, v) = lonely[index];
        if parts.union(u, v) {
            reconnecting.push((u, v));
        }
    }
    let path = path_through(problem, &[forest.as_slice(), &join, &reconnecting, &reconnecting].concat());
    Trial {
        weight: tree.weight,
        ordinary: Rounding::new(problem, tree.edges),
        layers: (*layers).clone(),
        join_estimate: chosen.iter().fold(0.0, |sum, &index| sum + graph::weight_of(&priced, index)),
        cost: problem.costs.of_walk(&path),
        lonely,
        forest,
        join,
        reconnecting,
        path,
    }
}
