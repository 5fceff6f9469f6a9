//! The path Held–Karp LP (Definition 1 of the paper), by cutting planes with pricing.
//!
//! Minimise c(x) such that every vertex has degree 2 (s and t: 1), every cut between s and t
//! carries at least 1, and every other cut at least 2.
//!
//! The method is Dantzig, Fulkerson and Johnson's. A round costs one LP solve and at most n flows, and
//! pricing looks at O(n²) pairs at worst.

use super::cut_lp::{CutLp, Degrees};
use super::dual::Dual;
use super::separation::{Violation, violated_cuts};
use super::terrain::Terrain;
use super::{MAX_ROUNDS, coincident, is_large};
use crate::error::{Error, Result};
use crate::graph::{self, WeightedEdge};
use crate::instance::Problem;
use crate::progress::{Observer, Stage};
use crate::tolerance::{self, DUAL_NOISE};
use serde::{Deserialize, Serialize};

/// Up to this size every recorded round is optimal over all edges, not only the last.
const FULLY_PRICED_UP_TO: usize = 120;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct HeldKarp {
    /// c(x*), a lower bound on every s-t path.
    pub value: f64,
    /// The support of x*, sorted.
    pub x: Vec<WeightedEdge>,
    /// The solutions before x*, starting with the one that has only the degree rows.
    pub rounds: Vec<Round>,
    pub dual: Dual,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Round {
    pub value: f64,
    pub x: Vec<WeightedEdge>,
    pub violations: Vec<Violation>,
    /// Whether the solution is known to be optimal over all edges, not only those tried so far.
    pub is_priced: bool,
}

impl HeldKarp {
    pub fn is_integral(&self) -> bool {
        graph::weights(&self.x).all(tolerance::is_whole)
    }
}

pub fn solve_held_karp(problem: &Problem, observer: &mut dyn Observer) -> Result<HeldKarp> {
    let terrain = Terrain::new(problem);
    let mut lp = CutLp::new(problem, Degrees::Exact, terrain.starting_edges());
    let mut rounds = Vec::new();
    let is_small = problem.n() <= FULLY_PRICED_UP_TO;
    for _ in 0..MAX_ROUNDS {
        observer.report(Stage::Lp, rounds.len(), 0);
        let solved = lp.solve()?;
        if is_small && lp.price_in() {
            continue;
        }
        let violations = violated_cuts(problem, &solved.x);
        if violations.is_empty() {
            if is_small || !lp.price_in() {
                let dual = certificate(problem, &lp, solved.value)?;
                return Ok(HeldKarp { value: solved.value, x: solved.x, rounds, dual });
            }
            continue;
        }
        // The first round has only the degree rows, as the lesson tells it, so a head start comes after it.
        let wants_head_start = rounds.is_empty() && is_large(problem.n());
        let mut is_priced = false;
        if wants_head_start && let Some(started) = coincident::head_start(problem, &terrain, observer) {
            lp = started;
        } else {
            terrain.add_cuts(&mut lp, rounds.len(), &solved.x, &violations);
            is_priced = is_small || lp.price_if_due();
        }
        rounds.push(Round { value: solved.value, x: solved.x, violations, is_priced });
    }
    Err(Error::numerical("the cutting planes do not settle"))
}

/// The working LP's duals as a dual solution of the full LP, checked against every edge.
fn certificate(problem: &Problem, lp: &CutLp, value: f64) -> Result<Dual> {
    let mut potentials = lp.potentials.clone();
    let weighted = lp.cuts.iter().filter(|held| held.dual > 0.0);
    let mut cuts: Vec<_> = weighted.map(|held| (held.cut.side.clone(), held.dual)).collect();
    // An edge at its upper bound may be overcharged. The cut around its two ends takes that over,
    // and leaves the charge of every other edge as it is.
    let prices = lp.prices();
    let noise = DUAL_NOISE * value / problem.n() as f64;
    // Thousands of nested cuts make a charge the small difference of large sums, whose rounding is noise too.
    let noise_at = |v: usize| if is_large(problem.n()) { DUAL_NOISE * prices.reach()[v].abs() } else { 0.0 };
    prices.pairs_below(&problem.costs, 0.0, &mut |u, v, slack| {
        let half_excess = -slack / 2.0;
        if half_excess > noise && half_excess > noise_at(u) + noise_at(v) {
            potentials[u] -= half_excess;
            potentials[v] -= half_excess;
            if problem.n() > 2 {
                cuts.push((vec![u.min(v), u.max(v)], half_excess));
            }
        }
    });
    // Costs are never negative, so a bound of 0 needs no proof.
    if value == 0.0 {
        return Ok(Dual::new(problem, vec![0.0; problem.n()], Vec::new()));
    }
    let dual = Dual::new(problem, potentials, cuts);
    if !tolerance::equal(dual.value, value) {
        return Err(Error::numerical(format!("the LP's value is {value}, but its dual proves {}", dual.value)));
    }
    Ok(dual)
}
