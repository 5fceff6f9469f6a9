//! The prize-collecting LP (section 4.1 of the paper).
//!
//! Minimise c(x) + π(1 − y). An inner vertex has degree 2 y, every cut between s and t carries 1,
//! and a set without s and t is crossed at least 2 y times for each of its vertices. A round of
//! cutting planes costs one LP solve, or one rough solution in `prize_scouting.rs`, and at most n flows.

use super::MAX_ROUNDS;
use super::cut_lp::{Cut, CutLp, Degrees, Guess, Solved};
use super::prize_cuts::Separator;
use super::prize_scouting::scout;
use super::terrain::Terrain;
use crate::error::{Error, Result};
use crate::graph::WeightedEdge;
use crate::instance::Problem;
use crate::progress::{Observer, Stage};
use crate::tolerance;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct PrizeLp {
    pub value: f64,
    /// c(x*); the rest of `value` is missed prize.
    pub travel: f64,
    pub x: Vec<WeightedEdge>,
    /// How far each vertex is visited; 1 at s and t.
    pub y: Vec<f64>,
    /// What the dual solution proves over all edges. It equals `value`.
    pub dual_value: f64,
}

/// The method starts from `moats`, cuts with a guess at their duals. Without any, it is the plain simplex method.
pub fn solve_prize_lp(
    problem: &Problem,
    prizes: &[f64],
    moats: Vec<(Cut, f64)>,
    observer: &mut dyn Observer,
) -> Result<PrizeLp> {
    let terrain = Terrain::new(problem);
    let mut edges = terrain.starting_edges();
    edges.push((problem.s, problem.t));
    let mut lp = CutLp::new(problem, Degrees::Prized(prizes), edges.clone());
    let separator = Separator { problem, prizes, edges: &edges };
    let mut rounds_before = 0;
    if !moats.is_empty() {
        lp.start_from(guess_from(problem, moats));
        terrain.add_roads_to_prizes(&mut lp, prizes);
        rounds_before = scout(&mut lp, &separator, observer);
    }
    for round in 0..MAX_ROUNDS {
        observer.report(Stage::Lp, rounds_before + round, 0);
        let solved = lp.solve()?;
        let cuts = separator.cuts(&lp, &solved, tolerance::CUT);
        let is_feasible = cuts.is_empty();
        lp.add_cuts(cuts);
        let is_priced = lp.price_if_due();
        if is_feasible && is_priced {
            let travel = problem.costs.weighted(&solved.x);
            let value = travel + prizes.iter().zip(&solved.y).map(|(prize, y)| prize * (1.0 - y)).sum::<f64>();
            let dual_value = if value == 0.0 { 0.0 } else { dual_value(problem, prizes, &lp) };
            if !tolerance::equal(value, dual_value) {
                return Err(Error::numerical(format!(
                    "the prize LP's value is {value}, but its dual proves {dual_value}"
                )));
            }
            return Ok(PrizeLp { value, travel, x: solved.x, y: solved.y, dual_value });
        }
    }
    Err(Error::numerical("the cutting planes do not settle"))
}

/// The moat around a single vertex is its potential.
fn guess_from(problem: &Problem, moats: Vec<(Cut, f64)>) -> Guess {
    let mut guess = Guess { solved: Solved::default(), potentials: vec![0.0; problem.n()], cuts: Vec::new() };
    for (cut, width) in moats {
        match cut.side[..] {
            [v] => guess.potentials[v] += width,
            _ => guess.cuts.push((cut, width)),
        }
    }
    guess
}

/// The Lagrangian bound: every x and y lies in [0, 1], so a negative reduced cost counts once.
fn dual_value(problem: &Problem, prizes: &[f64], lp: &CutLp) -> f64 {
    let mut value = lp.potentials[problem.s] + lp.potentials[problem.t];
    for held in lp.cuts.iter().filter(|held| held.cut.witness.is_none()) {
        value += held.cut.demand * held.dual;
    }
    let price_of_visit = lp.prices_of_visits();
    value += (0..problem.n()).filter(|&v| !problem.is_end(v)).map(|v| prizes[v].min(price_of_visit[v])).sum::<f64>();
    lp.prices().pairs_below(&problem.costs, 0.0, &mut |_, _, slack| value += slack.min(0.0));
    value
}
