//! The narrow cuts that the mix leaves short for one tree, and the cheapest way to top up each.

use super::cuts::Cut;
use super::exact::parts;
use solver::graph::{self, Edge, WeightedEdge};
use solver::instance::Problem;

/// A small fraction next to the golden 1/√5. It makes τ = 3/4, and proves a factor of 1.61806.
pub const BETA: f64 = 4.0 / 9.0;
pub const ALPHA: f64 = 1.0 - 2.0 * BETA;

pub struct Repair {
    /// Its place among the narrow cuts.
    pub cut: usize,
    pub tree_edges: Vec<Edge>,
    /// What the mix puts across the cut.
    pub gets: f64,
    pub shortfall: f64,
    /// f: shares of the cut's edges, within x*, that add up to 1. It takes the cheapest edges first.
    pub unit: Vec<WeightedEdge>,
    pub unit_cost: f64,
    /// The edges that cost as much as the unit's last, if they can divide their part in another way.
    pub tied: Vec<Edge>,
}

/// One for each narrow cut that is T-odd.
pub fn repairs(problem: &Problem, x: &[WeightedEdge], tree: &[Edge], narrow: &[Cut]) -> Vec<Repair> {
    let mut repairs = Vec::new();
    for (index, cut) in narrow.iter().enumerate() {
        let tree_edges: Vec<Edge> = tree.iter().copied().filter(|&(u, v)| cut.inside[u] != cut.inside[v]).collect();
        if tree_edges.len() % 2 == 1 {
            continue;
        }
        let gets = ALPHA * tree_edges.len() as f64 + BETA * cut.capacity;
        let crossing = cut.crossing(x);
        let unit = cheapest_unit(problem, crossing.clone());
        repairs.push(Repair {
            cut: index,
            tree_edges,
            gets,
            shortfall: 1.0 - gets,
            unit_cost: problem.costs.weighted(&unit),
            tied: tied_edges(problem, &crossing, &unit),
            unit,
        });
    }
    repairs
}

fn cheapest_unit(problem: &Problem, mut crossing: Vec<WeightedEdge>) -> Vec<WeightedEdge> {
    graph::sort_by_value(&mut crossing, |&(u, v, _)| problem.cost(u, v));
    let mut unit = Vec::new();
    let mut missing = 1.0;
    for (u, v, share) in crossing {
        if parts(missing) > 0 {
            unit.push((u, v, share.min(missing)));
            missing -= share;
        }
    }
    unit
}

fn tied_edges(problem: &Problem, crossing: &[WeightedEdge], unit: &[WeightedEdge]) -> Vec<Edge> {
    let dearest = graph::ends(unit).map(|(u, v)| problem.cost(u, v)).fold(0.0, f64::max);
    let on_offer: f64 = crossing.iter().filter(|&&(u, v, _)| problem.cost(u, v) <= dearest).map(|&(_, _, x)| x).sum();
    let tied: Vec<Edge> = graph::ends(crossing).filter(|&(u, v)| problem.cost(u, v) == dearest).collect();
    if tied.len() > 1 && parts(on_offer) > parts(1.0) { tied } else { Vec::new() }
}
