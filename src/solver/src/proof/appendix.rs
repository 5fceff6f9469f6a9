//! The appendix's cases A1 and A2, worked out for one tree.

use super::Inequality;
use crate::algorithms::graphic_entropy::{GraphicEntropy, closed_solution};
use crate::graph::{Edge, WeightedEdge};
use crate::instance::Problem;
use crate::relaxation::HeldKarp;

/// Case A1: a tree that keeps the whole edges of x*, and the dominator of its join.
pub struct WholeTree {
    pub whole: Vec<Edge>,
    /// The tree's other edges. Each is one of the graph's, so it costs 1.
    pub added: Vec<Edge>,
    /// y: 1/2 on `whole`, 1 on `added`, and x* off the tree.
    pub dominator: Vec<WeightedEdge>,
}

impl WholeTree {
    pub fn new(lp: &HeldKarp, solved: &GraphicEntropy) -> Self {
        let tree = &solved.rounding.tree;
        let (whole, added): (Vec<Edge>, Vec<Edge>) =
            tree.iter().partition(|edge| solved.nearly_integral.binary_search(edge).is_ok());
        let mut dominator = lp.x.clone();
        dominator.retain(|&(u, v, _)| tree.binary_search(&(u, v)).is_err());
        dominator.extend(whole.iter().map(|&(u, v)| (u, v, 0.5)));
        dominator.extend(added.iter().map(|&(u, v)| (u, v, 1.0)));
        Self { whole, added, dominator }
    }
}

/// Case A2: means over the trees of maximum entropy, from the chances that were fitted.
pub struct DrawnTrip {
    pub tree: f64,
    /// Half of the closed solution, which pays for the join of every tree.
    pub join_bound: f64,
    /// The chance that the tree has the edge from s to t.
    pub closing_chance: f64,
    /// What dropping that edge saves, less what adding it costs.
    pub saving: f64,
}

impl DrawnTrip {
    pub fn new(problem: &Problem, lp: &HeldKarp, solved: &GraphicEntropy) -> Self {
        let closing = solved.marginals.iter().find(|&&(u, v, _)| problem.is_end(u) && problem.is_end(v));
        let closing_chance = closing.map_or(0.0, |&(_, _, chance)| chance);
        Self {
            tree: problem.costs.weighted(&solved.marginals),
            join_bound: problem.costs.weighted(&closed_solution(problem, lp)) / 2.0,
            closing_chance,
            saving: (2.0 * closing_chance - 1.0) * problem.cost(problem.s, problem.t),
        }
    }

    /// The mean path costs no more.
    pub fn path_bound(&self) -> f64 {
        self.tree + self.join_bound - self.saving
    }

    /// That bound against Lemma 19's formula, without the gain of Lemma 17, which is far below rounding.
    pub fn against_formula(&self, problem: &Problem, lp: &HeldKarp) -> Inequality {
        let share = problem.cost(problem.s, problem.t) / lp.value;
        let factor = 1.5 + share / 2.0 - (4.0 - 10.0 * share) / (5.0 * problem.n() as f64);
        Inequality::new(self.path_bound(), factor * lp.value)
    }
}
