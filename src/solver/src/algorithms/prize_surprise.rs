//! Searches for prizes under which the LP visits some point only in part.
//!
//! Random prizes seldom do that. It happens where two sets of points are about equally worth visiting, so the search
//! bisects between prizes for which the LP visits different sets.

use super::prize_moats::solve_prize_lp;
use super::surprise::SIZES;
use crate::error::{Error, Result};
use crate::instance::generate::{spaced_points, with_random_prizes};
use crate::instance::{Instance, Problem, two_digits};
use crate::progress::{Observer, Stage, Unobserved};
use crate::random::Random;
use crate::tolerance::is_whole;
use std::ops::RangeInclusive;

/// Every trial solves several LPs, so larger instances would take minutes.
pub const NUDGED_SIZES: RangeInclusive<usize> = 6..=100;

const MAX_TRIALS: usize = 20_000;

/// On some places no prizes seem to do it, above all on few points, so a nudge gives up within seconds.
const NUDGE_TRIALS: usize = 600;

const BISECTIONS: usize = 6;

/// Well-spaced points with prizes, s first and t last, of which the LP visits some in part.
pub fn partly_visited(n: usize, seed: u64, observer: &mut dyn Observer) -> Result<Instance> {
    let n = n.clamp(*SIZES.start(), *NUDGED_SIZES.end());
    let mut random = Random::new(seed);
    for trial in 0..MAX_TRIALS {
        observer.report(Stage::Search, trial, 0);
        let instance = Instance::from_points(spaced_points(n, &mut random));
        let search = Search::new(&instance, (0, n - 1))?;
        let from = search.visit(search.random_prizes(&mut random))?;
        if let Some(prizes) = search.between(from, search.random_prizes(&mut random))? {
            return Ok(Instance { prizes: Some(prizes), ..instance });
        }
    }
    Err(Error::input("the search found no partly visited point; try again"))
}

/// The same points and costs, with as few prizes changed as the search can manage.
pub fn nudge(instance: &Instance, ends: (usize, usize), seed: u64, observer: &mut dyn Observer) -> Result<Instance> {
    let n = instance.len();
    if !NUDGED_SIZES.contains(&n) {
        return Err(Error::input(format!(
            "nudging the prizes takes {} to {} points, and there are {n}",
            NUDGED_SIZES.start(),
            NUDGED_SIZES.end()
        )));
    }
    let search = Search::new(instance, ends)?;
    let home = instance.prizes.clone().unwrap_or_else(|| vec![0.0; n]);
    let mut last = search.visit(home.clone())?;
    let mut random = Random::new(seed);
    for trial in 0..NUDGE_TRIALS {
        observer.report(Stage::Search, trial, 0);
        let reach = (0.1 + 0.02 * trial as f64).min(1.0);
        let far = if trial % 2 == 0 { search.random_prizes(&mut random) } else { search.favouring_some(&mut random) };
        let drawn = blend(&home, &far, reach);
        if let Some(prizes) = search.between(last, drawn.clone())? {
            return Ok(Instance { prizes: Some(search.restored(prizes, &home)?), ..instance.clone() });
        }
        last = search.visit(drawn)?;
    }
    Err(Error::input("no prizes were found that make the LP visit one of these points in part; try a surprise"))
}

fn blend(from: &[f64], to: &[f64], share: f64) -> Vec<f64> {
    from.iter().zip(to).map(|(from, to)| two_digits((1.0 - share) * from + share * to)).collect()
}

/// Prizes, and how far the LP then visits each vertex.
struct Visit {
    prizes: Vec<f64>,
    y: Vec<f64>,
}

impl Visit {
    fn is_partial(&self) -> bool {
        self.y.iter().any(|&y| !is_whole(y))
    }

    fn has_same_points(&self, other: &Self) -> bool {
        self.y.iter().zip(&other.y).all(|(own, other)| own.round() == other.round())
    }
}

struct Search<'a> {
    instance: &'a Instance,
    problem: Problem,
    /// The mean cost from a vertex to its nearest neighbour.
    spacing: f64,
}

impl<'a> Search<'a> {
    fn new(instance: &'a Instance, (s, t): (usize, usize)) -> Result<Self> {
        let problem = Problem::new(instance, s, t)?;
        let n = instance.len();
        let nearest = |u| (0..n).map(|v| problem.cost(u, v)).filter(|&cost| cost > 0.0).reduce(f64::min);
        let spacing = (0..n).filter_map(nearest).sum::<f64>() / n as f64;
        Ok(Self { instance, problem, spacing })
    }

    fn random_prizes(&self, random: &mut Random) -> Vec<f64> {
        let typical = self.spacing * random.between(1.5, 4.0);
        with_random_prizes(self.instance.clone(), typical, random).prizes.unwrap_or_default()
    }

    /// Large prizes for some points and small ones for the rest: the path LP is often fractional on a subset even if
    /// it is not on all.
    fn favouring_some(&self, random: &mut Random) -> Vec<f64> {
        let favoured = random.between(0.25, 0.75);
        let most_for_others = random.between(0.0, 1.5);
        let mut prizes = Vec::new();
        for _ in 0..self.instance.len() {
            let size = if random.unit() < favoured { 12.0 } else { random.between(0.0, most_for_others) };
            prizes.push(two_digits(size * self.spacing));
        }
        prizes
    }

    fn visit(&self, prizes: Vec<f64>) -> Result<Visit> {
        let counted: Vec<f64> =
            (0..self.problem.n()).map(|v| if self.problem.is_end(v) { 0.0 } else { prizes[v] }).collect();
        Ok(Visit { y: solve_prize_lp(&self.problem, &counted, &mut Unobserved)?.y, prizes })
    }

    fn between(&self, mut near: Visit, far: Vec<f64>) -> Result<Option<Vec<f64>>> {
        let mut far = self.visit(far)?;
        for _ in 0..BISECTIONS {
            if near.is_partial() || far.is_partial() || near.has_same_points(&far) {
                break;
            }
            let middle = self.visit(blend(&near.prizes, &far.prizes, 0.5))?;
            if middle.has_same_points(&near) {
                near = middle;
            } else {
                far = middle;
            }
        }
        Ok([near, far].into_iter().find(Visit::is_partial).map(|visit| visit.prizes))
    }

    /// Gives each point its own prize back, if a partial visit remains.
    fn restored(&self, mut prizes: Vec<f64>, home: &[f64]) -> Result<Vec<f64>> {
        for (v, &own) in home.iter().enumerate() {
            let mut tried = prizes.clone();
            tried[v] = own;
            let visit = self.visit(tried)?;
            if visit.is_partial() {
                prizes = visit.prizes;
            }
        }
        Ok(prizes)
    }
}
