//! Prize-collecting s-t paths (section 4.1 of the paper): minimise cost plus missed prizes.
//!
//! After the prize LP, it runs the golden-ratio algorithm once for each distinct value of y.

use super::best_of_many::{GOLDEN_RATIO, best_of_many};
use super::moat_growing::{Growth, grow};
use super::rounding::{doubled_off_path, path_through};
use crate::error::Result;
use crate::graph;
use crate::instance::Problem;
use crate::progress::{Observer, Stage, Unobserved};
use crate::relaxation::{self, PrizeLp};
use crate::tolerance::{self, CUT};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The better of moat growing and of the golden-ratio algorithm on each threshold set of the LP.
pub fn prize_collecting(
    problem: &Problem,
    prizes: &[f64],
    lp: Rc<PrizeLp>,
    observer: &mut dyn Observer,
) -> Result<PrizeCollecting> {
    let mut gammas: Vec<f64> = lp.y.iter().copied().filter(|&y| y > CUT).collect();
    graph::sort_by_value(&mut gammas, |&gamma| gamma);
    gammas.dedup_by(|next, kept| *next - *kept < CUT);
    let mut thresholds = Vec::new();
    for &gamma in &gammas {
        observer.report(Stage::Thresholds, thresholds.len(), gammas.len());
        let kept: Vec<usize> = (0..problem.n()).filter(|&v| lp.y[v] >= gamma).collect();
        thresholds.push(Threshold { gamma, trip: golden_trip(problem, prizes, &kept)?, kept });
    }
    Ok(PrizeCollecting { lp, thresholds, primal_dual: primal_dual(problem, prizes, observer) })
}

/// Grows moats on a quarter of each prize, prunes, and walks round the tree.
pub fn primal_dual(problem: &Problem, prizes: &[f64], observer: &mut dyn Observer) -> PrimalDual {
    observer.report(Stage::Moats, 0, 0);
    let growth = grow(problem, &prizes.iter().map(|prize| prize / 4.0).collect::<Vec<_>>());
    let path = path_through(problem, &doubled_off_path(problem, &growth.pruned));
    PrimalDual { trip: Trip::new(problem, prizes, path), growth }
}

/// Archer, Bateni, Hajiaghayi and Karloff: the better of moat growing and of the golden-ratio
/// algorithm on the vertices that survive a second, richer growth.
pub fn archer(problem: &Problem, prizes: &[f64], observer: &mut dyn Observer) -> Result<Archer> {
    let grown = primal_dual(problem, prizes, observer).trip;
    let growth = grow(problem, &prizes.iter().map(|prize| prize / (2.0 - GOLDEN_RATIO)).collect::<Vec<_>>());
    let survivors = graph::members(&growth.ever_dead(problem.n()).iter().map(|is_dead| !is_dead).collect::<Vec<_>>());
    Ok(Archer { grown, rounded: golden_trip(problem, prizes, &survivors)?, survivors, growth })
}

fn golden_trip(problem: &Problem, prizes: &[f64], vertices: &[usize]) -> Result<Trip> {
    let smaller = problem.among(vertices, problem.s, problem.t);
    let lp = relaxation::solve_held_karp(&smaller, &mut Unobserved)?;
    let solved = best_of_many(&smaller, Rc::new(lp), &mut Unobserved)?;
    Ok(Trip::new(problem, prizes, solved.winner().path.iter().map(|&v| vertices[v]).collect()))
}

/// a: the randomised algorithm draws γ between this and 1.
pub fn lowest_gamma() -> f64 {
    libm::exp(1.0 - 2.0 / GOLDEN_RATIO)
}

/// p: how often the randomised algorithm grows moats.
pub fn primal_dual_share() -> f64 {
    let weighted_log = GOLDEN_RATIO * libm::log(lowest_gamma());
    (1.0 + weighted_log) / (2.0 - lowest_gamma() + weighted_log)
}

pub fn combined_ratio() -> f64 {
    GOLDEN_RATIO / (GOLDEN_RATIO - lowest_gamma())
}

pub fn archer_ratio() -> f64 {
    2.0 - ((2.0 - GOLDEN_RATIO) / (2.0 + GOLDEN_RATIO)).powi(2)
}

pub fn missed_prize(prizes: &[f64], path: &[usize]) -> f64 {
    let is_visited = graph::membership(prizes.len(), path);
    prizes.iter().zip(is_visited).fold(0.0, |sum, (prize, is_visited)| if is_visited { sum } else { sum + prize })
}

/// An s-t path that may leave vertices out.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Trip {
    pub path: Vec<usize>,
    pub cost: f64,
    pub missed: f64,
}

impl Trip {
    /// Vertices without a prize are cut short too, unless that is dearer.
    fn new(problem: &Problem, prizes: &[f64], path: Vec<usize>) -> Self {
        let direct: Vec<usize> = path.iter().copied().filter(|&v| prizes[v] > 0.0 || problem.is_end(v)).collect();
        let path = if tolerance::at_most(problem.costs.of_walk(&direct), problem.costs.of_walk(&path)) {
            direct
        } else {
            path
        };
        Self { cost: problem.costs.of_walk(&path), missed: missed_prize(prizes, &path), path }
    }

    pub fn objective(&self) -> f64 {
        self.cost + self.missed
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Threshold {
    /// The largest γ that gives this set.
    pub gamma: f64,
    /// V_γ, with s and t.
    pub kept: Vec<usize>,
    pub trip: Trip,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct PrimalDual {
    pub growth: Growth,
    pub trip: Trip,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct PrizeCollecting {
    pub lp: Rc<PrizeLp>,
    /// By rising γ; the last has γ = 1.
    pub thresholds: Vec<Threshold>,
    pub primal_dual: PrimalDual,
}

impl PrizeCollecting {
    pub fn threshold_at(&self, gamma: f64) -> &Threshold {
        let index = self.thresholds.partition_point(|threshold| threshold.gamma < gamma - CUT);
        &self.thresholds[index.min(self.thresholds.len() - 1)]
    }

    pub fn best_threshold(&self) -> &Threshold {
        &self.thresholds[graph::index_of_least(self.thresholds.iter().map(|threshold| threshold.trip.objective()))]
    }

    pub fn winner(&self) -> &Trip {
        better(&self.best_threshold().trip, &self.primal_dual.trip)
    }

    /// The mean objective of rounding when γ is uniform between `lowest_gamma` and 1.
    pub fn mean_of_rounding(&self) -> f64 {
        let mut from = lowest_gamma();
        let mut mean = 0.0;
        for threshold in &self.thresholds {
            let to = threshold.gamma.max(from);
            let share = (to - from) / (1.0 - lowest_gamma());
            mean += share * threshold.trip.objective();
            from = to;
        }
        mean
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Archer {
    /// P₁
    pub grown: Trip,
    /// The second growth.
    pub growth: Growth,
    pub survivors: Vec<usize>,
    /// P₂
    pub rounded: Trip,
}

impl Archer {
    pub fn winner(&self) -> &Trip {
        better(&self.rounded, &self.grown)
    }
}

fn better<'a>(first: &'a Trip, second: &'a Trip) -> &'a Trip {
    if second.objective() < first.objective() { second } else { first }
}

pub const OPTIMUM_UP_TO: usize = 16;

/// The least objective of any path, by dynamic programming over the sets of visited vertices
/// (Bellman; Held and Karp), in O(2ⁿ n²) time.
pub fn optimum(problem: &Problem, prizes: &[f64]) -> f64 {
    let n = problem.n();
    let costs: Vec<f64> = (0..n * n).map(|pair| problem.cost(pair / n, pair % n)).collect();
    let mut cheapest = vec![f64::INFINITY; n << n];
    cheapest[(1 << problem.s) * n + problem.s] = 0.0;
    let mut best = f64::INFINITY;
    for set in (0..1_usize << n).filter(|set| set >> problem.s & 1 == 1 && set >> problem.t & 1 == 0) {
        let outside = || (0..n).filter(move |v| set >> v & 1 == 0);
        let missed: f64 = outside().map(|v| prizes[v]).sum();
        for last in (0..n).filter(|last| set >> last & 1 == 1) {
            let so_far = cheapest[set * n + last];
            best = best.min(so_far + costs[last * n + problem.t] + missed);
            for next in outside() {
                let entry = &mut cheapest[(set | 1 << next) * n + next];
                *entry = entry.min(so_far + costs[last * n + next]);
            }
        }
    }
    best
}
