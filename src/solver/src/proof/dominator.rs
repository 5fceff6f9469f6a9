//! Fractional T-join dominators: vectors y with at least 1 across every T-odd cut. The cheapest
//! T-join costs no more than any of them (Edmonds and Johnson).

use super::fractional_flow::maximum_flow;
use super::{Analysis, Mix, repair_chances};
use crate::algorithms::best_of_many::BestOfMany;
use crate::graph::{self, Edge, WeightedEdge};
use crate::instance::Problem;
use crate::relaxation::Layers;

/// For each narrow cut, a vector on the edges of x* that cross it, as `(edge index, value)`.
pub type Corrections = Vec<Vec<(usize, f64)>>;

/// One analysis, ready to give y for any tree of the decomposition.
pub struct Dominators<'a> {
    x: &'a [WeightedEdge],
    pub mix: Mix,
    pub layers: Layers,
    pub corrections: Corrections,
    /// How much of each correction a T-odd cut gets.
    pub doses: Vec<f64>,
}

impl<'a> Dominators<'a> {
    pub fn new(solved: &'a BestOfMany, analysis: Analysis) -> Self {
        Self::with_mix(solved, analysis, analysis.mix())
    }

    /// The analysis's way of repairing, for another mix with τ at most 1.
    pub fn with_mix(solved: &'a BestOfMany, analysis: Analysis, mix: Mix) -> Self {
        let x = solved.lp.x.as_slice();
        let tau = mix.tau();
        let layers =
            if tau > 0.0 { solved.narrow_cuts.layers(tau) } else { solved.narrow_cuts.layers(1.0).keeping(|_| false) };
        let corrections = match analysis {
            Analysis::Golden => maximum_flow(x, &layers),
            Analysis::EightFifths => lonely_edges(solved, &layers),
            Analysis::FiveThirds | Analysis::FirstImprovement | Analysis::Tighter => {
                edges_leaving_each_layer(x, &layers)
            }
        };
        // Each dose is a deficit divided by the least that the correction is proven to carry.
        let dose = |&capacity: &f64| match analysis {
            Analysis::FiveThirds | Analysis::Golden => mix.deficit(capacity),
            Analysis::FirstImprovement => mix.deficit(1.0) / (1.0 - tau / 2.0),
            Analysis::Tighter => mix.deficit(capacity) / ((1.0 - tau + capacity) / 2.0),
            Analysis::EightFifths => mix.deficit(capacity) / (2.0 - capacity),
        };
        Self { x, mix, doses: layers.capacities.iter().map(dose).collect(), layers, corrections }
    }

    /// The narrow cuts that are T-odd for this tree: those it crosses an even number of times.
    pub fn odd_cuts(&self, tree: &[Edge]) -> Vec<usize> {
        graph::members(&self.layers.crossings(tree).iter().map(|count| count % 2 == 0).collect::<Vec<_>>())
    }

    /// The sum of the corrections that this tree needs, on the edges of x*.
    pub fn repair(&self, tree: &[Edge]) -> Vec<WeightedEdge> {
        let mut repair: Vec<WeightedEdge> = self.x.iter().map(|&(u, v, _)| (u, v, 0.0)).collect();
        for cut in self.odd_cuts(tree) {
            for &(edge, value) in &self.corrections[cut] {
                let (_, _, added) = &mut repair[edge];
                *added += self.doses[cut] * value;
            }
        }
        repair
    }

    /// y
    pub fn of(&self, tree: &[Edge]) -> Vec<WeightedEdge> {
        let parts = self.mix.blend(self.x, tree).into_iter().zip(self.repair(tree));
        parts.map(|((u, v, blended), (_, _, added))| (u, v, blended + added)).collect()
    }

    /// The cost of the repairs, on average over the trees.
    pub fn mean_repair_cost(&self, problem: &Problem, solved: &BestOfMany) -> f64 {
        let mut total = 0.0;
        for (cut, chance) in repair_chances(solved, &self.layers).into_iter().enumerate() {
            let cost_of = |&(edge, value): &(usize, f64)| {
                let (u, v, _) = self.x[edge];
                value * problem.cost(u, v)
            };
            total += chance.left * self.doses[cut] * self.corrections[cut].iter().map(cost_of).sum::<f64>();
        }
        total
    }
}

impl Mix {
    /// α · tree + β · x* on the edges of x*, for a sorted tree among them.
    pub fn blend(self, x: &[WeightedEdge], tree: &[Edge]) -> Vec<WeightedEdge> {
        x.iter()
            .map(|&(u, v, value)| {
                (u, v, self.beta * value + self.alpha * f64::from(tree.binary_search(&(u, v)).is_ok()))
            })
            .collect()
    }
}

/// x* on F_i, the edges from layer i to any later one. No edge is in two of them.
fn edges_leaving_each_layer(x: &[WeightedEdge], layers: &Layers) -> Corrections {
    let mut corrections = vec![Vec::new(); layers.cut_count()];
    for (edge, &(u, v, value)) in x.iter().enumerate() {
        if let Some(cut) = layers.crossed_by(u, v).next() {
            corrections[cut].push((edge, value));
        }
    }
    corrections
}

/// For each cut and edge, the chance that the edge is the drawn tree's only one in the cut.
fn lonely_edges(solved: &BestOfMany, layers: &Layers) -> Corrections {
    let mut corrections: Corrections = vec![Vec::new(); layers.cut_count()];
    for (rounding, &weight) in solved.roundings.iter().zip(&solved.weights) {
        let crossings = layers.crossings(&rounding.tree);
        for &(u, v) in &rounding.tree {
            for cut in layers.crossed_by(u, v).filter(|&cut| crossings[cut] == 1) {
                let edge = solved.lp.x.partition_point(|e| (e.0, e.1) < (u, v));
                match corrections[cut].iter_mut().find(|entry| entry.0 == edge) {
                    Some(entry) => entry.1 += weight,
                    None => corrections[cut].push((edge, weight)),
                }
            }
        }
    }
    corrections
}

/// An exact minimum T-odd cut of `y` with its capacity, or `None` when the tree's T is empty.
pub fn weakest_odd_cut(problem: &Problem, tree: &[Edge], y: &[WeightedEdge]) -> Option<(f64, Vec<bool>)> {
    graph::least_odd_cuts(problem.n(), y, &problem.wrong_parity(tree), 1).pop()
}
