//! The golden-ratio algorithm of An, Kleinberg and Shmoys (section 3.1 of the paper).
//!
//! After the LP, it costs one matching for each tree, and there are no more trees than edges of x*.

use super::rounding::Rounding;
use crate::error::Result;
use crate::graph;
use crate::instance::Problem;
use crate::progress::{Observer, Stage};
use crate::random::Random;
use crate::relaxation::{self, HeldKarp, NarrowCuts};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// φ
pub const GOLDEN_RATIO: f64 = 1.618_033_988_749_895;

/// Writes x* as a mix of spanning trees, rounds every tree to a path, and keeps the cheapest.
pub fn best_of_many(problem: &Problem, lp: Rc<HeldKarp>, observer: &mut dyn Observer) -> Result<BestOfMany> {
    observer.report(Stage::Trees, 0, 0);
    let trees = relaxation::decompose(problem.n(), &lp.x)?;
    let weights: Vec<f64> = trees.iter().map(|tree| tree.weight).collect();

    let mut roundings = Vec::new();
    for tree in trees {
        observer.report(Stage::Joins, roundings.len(), weights.len());
        roundings.push(Rounding::new(problem, tree.edges));
    }
    let best = graph::index_of_least(roundings.iter().map(|rounding| rounding.cost));

    // Only the analysis needs the narrow cuts.
    observer.report(Stage::Layers, 0, 0);
    let narrow_cuts = NarrowCuts::from_trees(problem, &lp.x, roundings.iter().map(|rounding| rounding.tree.as_slice()));
    Ok(BestOfMany { lp, weights, roundings, best, narrow_cuts })
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct BestOfMany {
    pub lp: Rc<HeldKarp>,
    /// λ, heaviest first.
    pub weights: Vec<f64>,
    pub roundings: Vec<Rounding>,
    pub best: usize,
    pub narrow_cuts: NarrowCuts,
}

impl BestOfMany {
    pub fn winner(&self) -> &Rounding {
        &self.roundings[self.best]
    }

    /// The expectation of a quantity when a tree is drawn by its weight.
    pub fn mean(&self, quantity: impl Fn(&Rounding) -> f64) -> f64 {
        self.weights.iter().zip(&self.roundings).fold(0.0, |sum, (weight, rounding)| sum + weight * quantity(rounding))
    }

    /// An endless run of trees, each drawn by its weight.
    pub fn draws(&self, seed: u64) -> impl Iterator<Item = usize> {
        let mut random = Random::new(seed);
        std::iter::repeat_with(move || random.weighted(self.weights.iter().copied()))
    }
}
