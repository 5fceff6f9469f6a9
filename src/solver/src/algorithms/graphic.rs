//! The paper's 1.5780-approximation for unit-weight graphs (section 4.2): the best of three
//! constructions whose worst cases do not meet.
//!
//! Each takes polynomial time. The exact search that backs them up is exponential at worst.

use super::best_of_many::BestOfMany;
use super::exact::exact;
use super::layer_traversal::{LayerTraversal, layer_traversal};
use super::removable_pairing::{RemovablePairing, removable_pairing};
use crate::error::Result;
use crate::graph::{self, Edge};
use crate::instance::Problem;
use crate::progress::Observer;
use crate::tolerance;
use serde::{Deserialize, Serialize};

pub const RATIO: f64 = 1.578;

/// The paper's bound on the LP's integrality gap on graphs.
pub const GAP: f64 = 1.6137;

/// The analysis has an additive 7/12, so small instances must be solved exactly. Larger ones are
/// too, in the event that no candidate is within `RATIO` of the LP bound.
pub const SOLVED_EXACTLY_UP_TO: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Candidate {
    Pairing,
    BestOfMany,
    Traversal,
}

impl Candidate {
    /// In the order of `Graphic::candidates`.
    pub const ALL: [Self; 3] = [Self::Pairing, Self::BestOfMany, Self::Traversal];

    pub fn name(self) -> &'static str {
        match self {
            Self::Pairing => "H_A",
            Self::BestOfMany => "H_B",
            Self::Traversal => "H_C",
        }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Graphic {
    pub pairing: RemovablePairing,
    pub traversal: LayerTraversal,
    /// H_A, H_B and H_C.
    pub candidates: [Vec<usize>; 3],
    pub path: Vec<usize>,
    pub is_exact: bool,
}

pub fn graphic(
    problem: &Problem,
    edges: &[Edge],
    base: &BestOfMany,
    theta: f64,
    observer: &mut dyn Observer,
) -> Result<Graphic> {
    let pairing = removable_pairing(problem, edges)?;
    let traversal = layer_traversal(problem, edges, &base.narrow_cuts, theta);
    let candidates = [pairing.path(problem).to_vec(), base.winner().path.clone(), traversal.path.clone()];
    let mut path = candidates[graph::index_of_least(candidates.iter().map(|path| problem.costs.of_walk(path)))].clone();
    let mut is_exact = false;
    if problem.n() <= SOLVED_EXACTLY_UP_TO || problem.costs.of_walk(&path) > RATIO * base.lp.value {
        let standing = exact(problem, &base.lp, &path, observer)?;
        is_exact = standing.is_optimal();
        path = standing.path;
    }
    Ok(Graphic { pairing, traversal, candidates, path, is_exact })
}

impl Graphic {
    pub fn candidate(&self, candidate: Candidate) -> &[usize] {
        let [pairing, best_of_many, traversal] = &self.candidates;
        match candidate {
            Candidate::Pairing => pairing,
            Candidate::BestOfMany => best_of_many,
            Candidate::Traversal => traversal,
        }
    }
}

/// Where the analysis (Lemma 13) parts its three cases. Only θ changes what the algorithm does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Borders {
    pub theta: f64,
    /// From c(x*) = (1 + σ)(n − 1) on, it relies on H_A.
    pub sigma: f64,
    /// Otherwise it relies on H_C if the spine costs at least κ(n − 1).
    pub kappa: f64,
}

impl Borders {
    pub const PAPER: Self = Self { theta: 0.122_97, sigma: 0.007_277_4, kappa: 0.540_45 };

    pub fn relied_on(self, problem: &Problem, lp: f64, traversal: &LayerTraversal) -> Candidate {
        let edges_in_path = (problem.n() - 1) as f64;
        if tolerance::at_most((1.0 + self.sigma) * edges_in_path, lp) {
            Candidate::Pairing
        } else if problem.costs.of_walk(&traversal.spine) >= self.kappa * edges_in_path {
            Candidate::Traversal
        } else {
            Candidate::BestOfMany
        }
    }

    /// The multiple of c(x*) that a candidate is within when it is relied on, without the additive 7/12.
    pub fn factor(self, candidate: Candidate) -> f64 {
        let Self { theta, sigma, kappa } = self;
        match candidate {
            Candidate::Pairing => 5.0 / 6.0 + 3.0 / (4.0 * (1.0 + sigma)),
            Candidate::BestOfMany => (3.0 + 2.0 * theta + (1.0 - theta).powi(2) / 4.0 * kappa) / (2.0 + theta),
            Candidate::Traversal => 2.0 - kappa + 2.0 * sigma / theta,
        }
    }

    pub fn bound(self, candidate: Candidate, lp: f64) -> f64 {
        self.factor(candidate) * lp + if candidate == Candidate::Pairing { 7.0 / 12.0 } else { 0.0 }
    }
}
