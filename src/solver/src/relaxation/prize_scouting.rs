//! Gathers the prize LP's cuts and edges from rough solutions, before the simplex method starts.
//!
//! Where a long path only just pays, it takes dozens of rounds to cut off the cycles among the unvisited vertices, and
//! their fractional bases make each pivot dear. Rough solutions violate the same cuts at a twentieth of the cost. The
//! simplex method then starts from their duals, and mostly needs one round.

use super::cut_lp::{CutLp, Solved};
use super::prize_cuts::Separator;
use crate::instance::Problem;
use crate::progress::{Observer, Stage};

const MOST_ROUNDS: usize = 200;

/// Edges are priced in this round, and then in every eighth. Rough duals offer many that are of no use.
const FIRST_PRICING: usize = 2;
const ROUNDS_PER_PRICING: usize = 8;

/// An edge with a smaller value counts as unused.
const FAINT: f64 = 0.01;

/// A rough solution also misses the rows that it has, so a cut must be missed by more than this.
const CLEARLY_MISSED: f64 = 0.05;

/// A round is calm if it finds at most this many cuts for each vertex, or moves the value by less than this share.
const CALM_CUTS: f64 = 0.005;
const CALM_CHANGE: f64 = 1e-5;

/// So many calm rounds running end the search.
const CALM_ROUNDS: usize = 2;

/// Returns the number of rounds.
pub fn scout(lp: &mut CutLp, separator: &Separator, observer: &mut dyn Observer) -> usize {
    let problem = separator.problem;
    let mut last = Solved::default();
    let mut calm_rounds = 0;
    let mut round = 0;
    while round < MOST_ROUNDS && calm_rounds < CALM_ROUNDS {
        observer.report(Stage::Lp, round, 0);
        let rough = lp.estimate(&last);
        let mut cuts = separator.cuts(lp, &without_faint_edges(problem, &rough), CLEARLY_MISSED);
        cuts.retain(|cut| lp.cuts.iter().all(|held| held.cut != *cut));
        let has_few_cuts = cuts.len() as f64 <= CALM_CUTS * problem.n() as f64;
        let has_stalled = (rough.value - last.value).abs() <= CALM_CHANGE * rough.value;
        calm_rounds = if has_few_cuts || has_stalled { calm_rounds + 1 } else { 0 };
        lp.add_cuts(cuts);
        if round % ROUNDS_PER_PRICING == FIRST_PRICING {
            lp.price_in();
        }
        last = rough;
        round += 1;
    }
    round
}

/// No vertex stays more visited than its remaining edges make it, or the cut around it alone would count as missed.
fn without_faint_edges(problem: &Problem, rough: &Solved) -> Solved {
    let mut solved = rough.clone();
    solved.x.retain(|&(_, _, value)| value > FAINT);
    let mut degrees = vec![0.0; problem.n()];
    for &(u, v, value) in &solved.x {
        degrees[u] += value;
        degrees[v] += value;
    }
    for v in (0..problem.n()).filter(|&v| !problem.is_end(v)) {
        solved.y[v] = solved.y[v].min(degrees[v] / 2.0);
    }
    solved
}
