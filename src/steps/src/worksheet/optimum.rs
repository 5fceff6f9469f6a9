//! Whether a vertex x* of the LP is its only optimum.
//!
//! Add up the rules that x* meets exactly: g(x) is the sum of x across its tight cuts and on its unused edges. Every
//! other solution has a larger g. So if x* stays optimal when each cost is lowered by a little of g, it is the only
//! optimum for the true costs. Only the LP's value is used, so the answer does not depend on how a solver breaks ties.

use super::cuts;
use super::layout::with_whole_costs;
use solver::error::Result;
use solver::graph::{self, CompleteGraph, WeightedEdge};
use solver::instance::{Costs, Geometry, Instance, Point, Problem, lower_index};
use solver::progress::Unobserved;
use solver::relaxation::solve_held_karp;
use solver::tolerance;
use std::rc::Rc;

/// Small beside the 1 between two costs, and large beside the LP's rounding.
const DISCOUNT: f64 = 1.0 / 1024.0;

pub struct Optimum {
    pub x: Vec<WeightedEdge>,
    /// For each pair, in the order of a table's lower half.
    discounts: Vec<f64>,
    /// Solutions that have beaten x* before. Trying them first saves most LPs.
    rivals: Vec<Vec<WeightedEdge>>,
}

impl Optimum {
    /// For a path from the first point to the last.
    pub fn solve(points: &[Point]) -> Result<Vec<WeightedEdge>> {
        let problem = Problem::new(&with_whole_costs(points), 0, points.len() - 1)?;
        Ok(solve_held_karp(&problem, &mut Unobserved)?.x)
    }

    pub fn new(n: usize, x: Vec<WeightedEdge>) -> Self {
        let tight = cuts::tight(n, &x);
        let mut discounts = Vec::new();
        for (u, v) in graph::all_pairs(n) {
            let crossed = tight.iter().filter(|cut| cut.inside[u] != cut.inside[v]).count();
            let is_unused = graph::ends(&x).all(|edge| edge != (u, v));
            discounts.push(DISCOUNT * (crossed + usize::from(is_unused)) as f64);
        }
        Self { x, discounts, rivals: Vec::new() }
    }

    pub fn is_the_only_one_for(&mut self, points: &[Point]) -> Result<bool> {
        let n = points.len();
        let costs = Costs::new(&with_whole_costs(points));
        let lower = graph::all_pairs(n).map(|(u, v)| costs.cost(u, v) - self.discounts[lower_index(u, v)]).collect();
        let table = Instance::numbered(n, Geometry::Matrix { lower: Rc::new(lower), places: Vec::new() });
        let problem = Problem::new(&table, 0, n - 1)?;
        let own_cost = problem.costs.weighted(&self.x);
        let is_beaten_by = |other: &[WeightedEdge]| problem.costs.weighted(other) < own_cost - tolerance::CUT;
        if self.rivals.iter().any(|rival| is_beaten_by(rival)) {
            return Ok(false);
        }
        let best = solve_held_karp(&problem, &mut Unobserved)?.x;
        if is_beaten_by(&best) {
            self.rivals.push(best);
            return Ok(false);
        }
        Ok(true)
    }
}
