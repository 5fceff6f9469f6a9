//! Searches for point sets on which the algorithm has something to do.
//!
//! For most random points x* is a plain path, and hardly any have a narrow cut above 1.

use crate::error::{Error, Result};
use crate::graph;
use crate::instance::generate::{FIELD, legible_spacing, point_in_field, spaced_points};
use crate::instance::{Instance, Point, Problem, bounding_box, distance};
use crate::progress::{Observer, Stage, Unobserved};
use crate::random::Random;
use crate::relaxation::{self, GOLDEN_TAU, NarrowCuts};
use crate::tolerance::{self, CUT};
use std::ops::RangeInclusive;

pub const SIZES: RangeInclusive<usize> = 10..=200;

/// A fractional LP needs two triangles.
pub const NUDGED_SIZES: RangeInclusive<usize> = 6..=300;

/// The search runs on this many points; more are added afterwards, where they spoil nothing.
const CORE: usize = 14;

/// A climb that has not improved for this many moves starts again.
const PATIENCE: usize = 120;

const MAX_SOLVES: usize = 200_000;

/// The score of a point set with a τ-narrow cut above 1.
const RICH: f64 = 1000.0;

/// Well-spaced points, s first and t last, whose LP solution has a narrow cut above 1.
pub fn fractional_points(n: usize, seed: u64, observer: &mut dyn Observer) -> Result<Vec<Point>> {
    if !SIZES.contains(&n) {
        return Err(Error::input(format!(
            "the search for fractional instances takes {} to {} points, not {n}",
            SIZES.start(),
            SIZES.end()
        )));
    }
    let mut random = Random::new(seed);
    let (mut points, mut score, mut idle) = (Vec::new(), 0.0, 0);
    for solves in 0..MAX_SOLVES {
        if solves % 64 == 0 {
            observer.report(Stage::Search, solves, 0);
        }
        let is_stuck = score == 0.0 || idle > PATIENCE;
        let changed = if is_stuck {
            spaced_points(n.min(CORE), &mut random)
        } else if score < RICH {
            with_one_moved(&points, &mut random)
        } else {
            with_one_added(&points, legible_spacing(n), &mut random)
        };
        let new_score = richness(&changed)?;
        idle = if is_stuck || new_score > score || new_score >= RICH { 0 } else { idle + 1 };
        if is_stuck || new_score >= score {
            (points, score) = (changed, new_score);
        }
        if score >= RICH && points.len() == n {
            return Ok(points);
        }
    }
    Err(Error::input("the search found no fractional instance; try another seed"))
}

/// 0 for an integral LP. Thirds and quarters are needed for a narrow cut above 1, so they count
/// most, and then how much is fractional at all.
fn richness(points: &[Point]) -> Result<f64> {
    let problem = Problem::new(&Instance::from_points(points.to_vec()), 0, points.len() - 1)?;
    let lp = relaxation::solve_held_karp(&problem, &mut Unobserved)?;
    let count = |is_counted: &dyn Fn(f64) -> bool| lp.x.iter().filter(|e| is_counted(e.2)).count() as f64;
    let beyond_halves = count(&|value| !tolerance::is_whole(2.0 * value));
    if beyond_halves > 0.0
        && NarrowCuts::from_flows(&problem, &lp.x)
            .layers(GOLDEN_TAU)
            .capacities
            .iter()
            .any(|&capacity| capacity > 1.0 + CUT)
    {
        return Ok(RICH);
    }
    Ok(count(&|value| !tolerance::is_whole(value)) + 3.0 * beyond_halves)
}

fn has_room(points: &[Point], skipped: usize, point: Point, spacing: f64) -> bool {
    points.iter().enumerate().all(|(v, &other)| v == skipped || distance(point, other) >= spacing)
}

fn with_one_moved(points: &[Point], random: &mut Random) -> Vec<Point> {
    let mut moved = points.to_vec();
    loop {
        let (v, reach) = (random.below(points.len()), [40.0, 100.0, 250.0][random.below(3)]);
        let point =
            [0, 1].map(|axis| (points[v][axis] + random.between(-reach, reach)).round().clamp(0.0, FIELD[axis]));
        if has_room(points, v, point, legible_spacing(points.len())) {
            moved[v] = point;
            return moved;
        }
    }
}

fn with_one_added(points: &[Point], spacing: f64, random: &mut Random) -> Vec<Point> {
    let mut more = points.to_vec();
    more.insert(
        points.len() - 1,
        std::iter::repeat_with(|| point_in_field(random))
            .find(|&point| has_room(points, graph::NONE, point, spacing))
            .unwrap_or_default(),
    );
    more
}

/// The same points, some moved as little as the search can manage, with a fractional LP solution.
pub fn nudge(instance: &Instance, (s, t): (usize, usize), seed: u64, observer: &mut dyn Observer) -> Result<Instance> {
    let n = instance.len();
    if instance.norm().is_none() {
        return Err(Error::input(
            "only points can be nudged: in a table or a graph, the costs do not depend on the drawing",
        ));
    }
    if !NUDGED_SIZES.contains(&n) {
        return Err(Error::input(format!(
            "nudging takes {} to {} points, and there are {n}",
            NUDGED_SIZES.start(),
            NUDGED_SIZES.end()
        )));
    }
    let placed = |places: &[Point]| {
        let mut moved = instance.clone();
        let original = instance.places();
        for v in (0..n).filter(|&v| places[v] != original[v]) {
            moved.move_vertex(v, places[v]);
        }
        moved
    };
    let is_fractional = |places: &[Point]| {
        Ok(!relaxation::solve_held_karp(&Problem::new(&placed(places), s, t)?, &mut Unobserved)?.is_integral())
    };
    let home = instance.places();
    let [low, high] = bounding_box(&home);
    let size = Some(distance(low, high)).filter(|&size| size > 0.0).unwrap_or(1.0);
    let mut random = Random::new(seed);
    for trial in 0..20_000 {
        observer.report(Stage::Search, trial, 0);
        let reach = size * (0.02 + 0.001 * trial as f64).min(0.6);
        let mut places: Vec<Point> =
            home.iter().map(|place| place.map(|value| value + random.between(-reach, reach))).collect();
        if !is_fractional(&places)? {
            continue;
        }
        // Each point goes back as far as it can: all the way, or else by halves.
        for (share, v) in [0.0, 0.5, 0.0, 0.5].into_iter().flat_map(|share| (0..n).map(move |v| (share, v))) {
            let away = places[v];
            places[v] = [0, 1].map(|axis| home[v][axis] + share * (away[axis] - home[v][axis]));
            if places[v] != away && !is_fractional(&places)? {
                places[v] = away;
            }
        }
        return Ok(placed(&places));
    }
    Err(Error::input("no fractional instance was found near these points"))
}
