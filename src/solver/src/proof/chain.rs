//! The inequalities about costs.

use super::{Analysis, Dominators, Inequality};
use crate::algorithms::best_of_many::BestOfMany;
use crate::algorithms::rounding::Rounding;
use crate::instance::Problem;

/// Means over the trees, each weighted by λ.
#[derive(Clone, Copy, Debug)]
pub struct Chain {
    pub path: f64,
    pub tree: f64,
    pub join: f64,
    /// c(y)
    pub dominator: f64,
    /// The part of c(y) that the corrections add.
    pub repair: f64,
    /// What the analysis says the join costs at most: c(y), or for 8/5 also the tree off its s-t path.
    pub join_bound: f64,
    /// The analysis's ratio times c(x*).
    pub promise: f64,
}

impl Chain {
    pub fn new(problem: &Problem, solved: &BestOfMany, analysis: Analysis) -> Self {
        let dominators = Dominators::new(solved, analysis);
        let repair = dominators.mean_repair_cost(problem, solved);
        let tree = solved.mean(|rounding| rounding.tree_cost);
        let dominator = dominators.mix.alpha * tree + dominators.mix.beta * solved.lp.value + repair;
        Self {
            path: solved.mean(|rounding| rounding.cost),
            join: solved.mean(|rounding| rounding.join_cost),
            join_bound: if analysis == Analysis::EightFifths {
                dominator.min(tree - solved.mean(|rounding| rounding.trunk_cost(problem)))
            } else {
                dominator
            },
            promise: analysis.bound() * solved.lp.value,
            tree,
            dominator,
            repair,
        }
    }

    /// path ≤ tree + join ≤ tree + its bound ≤ promise
    pub fn links(&self) -> [Inequality; 3] {
        let (walk, bound) = (self.tree + self.join, self.tree + self.join_bound);
        [Inequality::new(self.path, walk), Inequality::new(walk, bound), Inequality::new(bound, self.promise)]
    }
}

/// The appendix's bounds for the minimum spanning tree: the tree against c(x*), and its join
/// against (c(x*) + c(s,t)) / 2 and against c(x*) − c(s,t).
pub fn christofides_bounds(problem: &Problem, lp: f64, rounding: &Rounding) -> [Inequality; 3] {
    let direct = problem.cost(problem.s, problem.t);
    let rest = if crate::tolerance::equal(lp, direct) { 0.0 } else { lp - direct };
    [
        Inequality::new(rounding.tree_cost, lp),
        Inequality::new(rounding.join_cost, (lp + direct) / 2.0),
        Inequality::new(rounding.join_cost, rest),
    ]
}
