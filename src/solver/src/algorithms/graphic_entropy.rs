//! The appendix's algorithm for unit-weight graphs. Christofides' analysis is tight only when
//! c(s,t) is a third of c(x*), and there another tree does slightly better.
//!
//! After the LP, it costs one tree and one matching, and in case A2 a maximum-entropy fit.

use super::christofides::christofides;
use super::rounding::{Rounding, minimum_join, path_through};
use crate::error::Result;
use crate::graph::{self, CompleteGraph, Edge, WeightedEdge};
use crate::instance::Problem;
use crate::random::Random;
use crate::relaxation::{HeldKarp, TreeDistribution};
use crate::tolerance::ZERO;
use serde::{Deserialize, Serialize};

/// An edge with x* at least this is nearly integral. It is a parameter of the analysis, not a tolerance.
pub const NEARLY_ONE: f64 = 1.0 - 1e-7;

/// Case A1 needs this share of n − 1 edges to be nearly integral.
pub const NEARLY_ALL: f64 = 0.94;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Case {
    A1,
    A2,
    B,
}

impl Case {
    /// The paper's window, about 1e-51 wide, is far below rounding: 0 stands for it.
    pub fn of(problem: &Problem, lp: &HeldKarp, window: f64) -> Self {
        if offset(problem, lp).abs() > window + ZERO {
            Self::B
        } else if nearly_integral_edges(lp).len() as f64 >= NEARLY_ALL * (problem.n() - 1) as f64 {
            Self::A1
        } else {
            Self::A2
        }
    }
}

fn offset(problem: &Problem, lp: &HeldKarp) -> f64 {
    problem.cost(problem.s, problem.t) / lp.value - 1.0 / 3.0
}

pub fn nearly_integral_edges(lp: &HeldKarp) -> Vec<Edge> {
    lp.x.iter().filter(|&&(_, _, value)| value >= NEARLY_ONE).map(|&(u, v, _)| (u, v)).collect()
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct GraphicEntropy {
    pub case: Case,
    /// c(s,t) / c(x*) − 1/3
    pub offset: f64,
    pub nearly_integral: Vec<Edge>,
    /// In case A2, the probability of each edge under the fitted distribution.
    pub marginals: Vec<WeightedEdge>,
    /// In case A2 the join closes a tour, which the edge st then opens.
    pub rounding: Rounding,
}

pub fn graphic_entropy(problem: &Problem, lp: &HeldKarp, window: f64, seed: u64) -> Result<GraphicEntropy> {
    let case = Case::of(problem, lp, window);
    let nearly_integral = nearly_integral_edges(lp);
    let mut marginals = Vec::new();
    let rounding = match case {
        Case::A1 => {
            let tree = graph::minimum_spanning_tree(&Favouring { problem, edges: &nearly_integral });
            Rounding::new(problem, graph::distinct(tree))
        }
        Case::A2 => {
            marginals = circuit_target(problem, lp);
            let distribution = TreeDistribution::fit(problem.n(), &marginals)?;
            for ((_, _, marginal), &fitted) in marginals.iter_mut().zip(&distribution.marginals) {
                *marginal = fitted;
            }
            open_tour(problem, distribution.sample(&mut Random::new(seed)))
        }
        Case::B => christofides(problem),
    };
    Ok(GraphicEntropy { case, offset: offset(problem, lp), nearly_integral, marginals, rounding })
}

/// x* with the edge from s to t added: a solution of the LP for round trips.
pub fn closed_solution(problem: &Problem, lp: &HeldKarp) -> Vec<WeightedEdge> {
    graph::merge_parallel(lp.x.iter().copied().chain([(problem.s, problem.t, 1.0)]))
}

/// (1 − 1/n)(x* + e_st), which lies inside the spanning-tree polytope.
pub fn circuit_target(problem: &Problem, lp: &HeldKarp) -> Vec<WeightedEdge> {
    let closed = closed_solution(problem, lp);
    closed.into_iter().map(|(u, v, value)| (u, v, value * (1.0 - 1.0 / problem.n() as f64))).collect()
}

fn open_tour(problem: &Problem, tree: Vec<Edge>) -> Rounding {
    let join = minimum_join(problem, &graph::odd_vertices(problem.n(), tree.iter().copied()));
    let mut edges = [tree.as_slice(), &join].concat();
    match edges.iter().position(|&(u, v)| problem.is_end(u) && problem.is_end(v)) {
        Some(closing) => {
            edges.remove(closing);
        }
        None => edges.push((problem.s, problem.t)),
    }
    Rounding::from_parts(problem, tree, join, path_through(problem, &edges))
}

/// The costs, except that the given sorted edges come before all others.
struct Favouring<'a> {
    problem: &'a Problem,
    edges: &'a [Edge],
}

impl CompleteGraph for Favouring<'_> {
    fn order(&self) -> usize {
        self.problem.n()
    }

    fn cost(&self, u: usize, v: usize) -> f64 {
        if self.edges.binary_search(&graph::edge(u, v)).is_ok() { -1.0 } else { self.problem.cost(u, v) }
    }
}
