//! The search that found `src/worksheet/shapes.txt`. Printed sheets link to those shapes, so the file is not made anew.
//!
//! Run it with `cargo test -p goldenpath-steps find_shapes -- --ignored --nocapture`.

use solver::algorithms::surprise::fractional_points;
use solver::graph::WeightedEdge;
use solver::instance::{Point, generate};
use solver::progress::Unobserved;
use solver::random::Random;
use std::collections::BTreeSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use steps::worksheet::layout::{FIELD, clutter, with_one_moved};
use steps::worksheet::optimum::Optimum;
use steps::worksheet::{cuts, trees};

const SHAPES: usize = 120;
const MOVES: usize = 2500;
const MOST_NARROW_CUTS: usize = 7;
const MOST_SPLIT_EDGES: usize = 12;

/// The same for two solutions that differ only in their labels, or in which end is s.
pub fn fingerprint(n: usize, x: &[WeightedEdge]) -> Vec<u64> {
    let mut colours = vec![0_u64; n];
    for _ in 0..n {
        let recoloured = |v: usize| {
            let at_vertex = x.iter().filter(|&&(a, b, _)| a == v || b == v);
            let mut around: Vec<_> =
                at_vertex.map(|&(a, b, share)| (colours[a + b - v], (share * 12.0).round() as u8)).collect();
            around.sort_unstable();
            let mut hasher = DefaultHasher::new();
            around.hash(&mut hasher);
            hasher.finish()
        };
        colours = (0..n).map(recoloured).collect();
    }
    colours.sort_unstable();
    colours
}

/// x*, if it has thirds or quarters that are not halves.
fn rich_solution(points: &[Point]) -> Option<Vec<WeightedEdge>> {
    let x = Optimum::solve(points).ok()?;
    let is_beyond_halves = x.iter().any(|&(_, _, share)| (share * 12.0).round() % 6.0 != 0.0);
    (is_beyond_halves && trees::denominator(&x).is_some()).then_some(x)
}

/// Whether its questions have answers, and those fit on the key.
fn makes_a_sheet(n: usize, x: &[WeightedEdge]) -> bool {
    let narrow = cuts::narrow(n, x);
    if narrow.len() > MOST_NARROW_CUTS || trees::split_edges(x).len() > MOST_SPLIT_EDGES {
        return false;
    }
    let decompositions = trees::decompositions(n, x);
    decompositions.iter().all(|[a, b, c]| a != b && b != c && a != c)
        && !trees::worth_giving(n, &decompositions, &narrow).is_empty()
}

fn changed(points: &[Point], random: &mut Random) -> Vec<Point> {
    let mut points = points.to_vec();
    match random.below(20) {
        0 if points.len() > 8 => _ = points.remove(random.below(points.len())),
        1 | 2 if points.len() < 12 => {
            points.insert(random.below(points.len() + 1), FIELD.map(|side| random.between(0.0, side).round()));
        }
        3 => {
            let end = (points.len() - 1) * random.below(2);
            let other = random.below(points.len());
            points.swap(end, other);
        }
        choice => points = with_one_moved(&points, [3, 6, 12, 30][choice % 4], random),
    }
    points
}

/// Anneals a fractional instance towards a clear map. Gives the new shape with the fewest points that it met.
fn explore(seed: u64, known: &BTreeSet<Vec<u64>>) -> Option<Vec<Point>> {
    let mut random = Random::new(seed);
    let start = fractional_points(12, seed, &mut Unobserved).unwrap();
    let shrunk = |value: f64| (value * FIELD[0] / generate::FIELD[0]).round();
    let mut points: Vec<Point> = start.iter().map(|point| point.map(shrunk)).collect();
    let mut least = f64::INFINITY;
    let mut best: Option<Vec<Point>> = None;
    for _ in 0..MOVES {
        let tried = changed(&points, &mut random);
        let allowed = least + 2.0 * random.unit().powi(3);
        if clutter(&tried, &[]) > allowed {
            continue;
        }
        let Some(x) = rich_solution(&tried) else { continue };
        let own = clutter(&tried, &x);
        if own > allowed {
            continue;
        }
        points = tried;
        least = own;
        let n = points.len();
        if own == 0.0
            && best.as_ref().is_none_or(|best| n < best.len())
            && !known.contains(&fingerprint(n, &x))
            && makes_a_sheet(n, &x)
            && Optimum::new(n, x).is_the_only_one_for(&points).unwrap()
        {
            best = Some(points.clone());
        }
    }
    best
}

/// Each shape comes from a start of its own, so the maps differ as well as their x*.
#[test]
#[ignore = "prints a catalogue of shapes, which takes minutes"]
fn find_shapes() {
    let mut known = BTreeSet::new();
    let mut lines = Vec::new();
    let mut seed = 0;
    while lines.len() < SHAPES {
        if let Some(points) = explore(seed, &known) {
            known.insert(fingerprint(points.len(), &Optimum::solve(&points).unwrap()));
            lines.push(points.iter().map(|[x, y]| format!("{x},{y}")).collect::<Vec<_>>().join(" "));
        }
        seed += 1;
    }
    // The smallest were found first.
    Random::new(0).shuffle(&mut lines);
    println!("{}", lines.join("\n"));
}
