//! From a seed to an instance. Printed sheets link to the result, so it must never change.
//!
//! A narrow cut can need a repair only if x* has thirds or finer parts, and a clear map with such an x* takes
//! thousands of LPs to find. So `shapes.txt` holds one map for each of many x*, no two of them alike. The seed picks
//! one, mirrors it, and lets its points wander wherever the map stays clear and x* stays the only optimum.

use super::layout::{FIELD, clutter, with_one_moved, with_whole_costs};
use super::optimum::Optimum;
use solver::error::Result;
use solver::graph;
use solver::instance::{Instance, Point};
use solver::random::Random;

/// A line for each shape: its points as `x,y`, from s to t.
const SHAPES: &str = include_str!("shapes.txt");

const MOVES_TRIED: usize = 400;
const LONGEST_MOVE: usize = 6;

/// Without I, which reads as 1.
const LETTERS: &str = "ABCDEFGHJK";

pub fn shape_count() -> usize {
    SHAPES.lines().count()
}

/// s is the first vertex and t the last. Seeds in a row take the shapes in turn.
pub fn instance(seed: u64) -> Result<Instance> {
    let mut random = Random::new(seed);
    let mut points = shape((seed % shape_count() as u64) as usize);
    mirror(&mut points, &mut random);
    let mut optimum = Optimum::new(points.len(), Optimum::solve(&points)?);
    for _ in 0..MOVES_TRIED {
        let moved = with_one_moved(&points, LONGEST_MOVE, &mut random);
        if clutter(&moved, &optimum.x) == 0.0 && optimum.is_the_only_one_for(&moved)? {
            points = moved;
        }
    }
    Ok(lettered(&points, seed))
}

fn shape(index: usize) -> Vec<Point> {
    let line = SHAPES.lines().nth(index).unwrap_or_default();
    let numbers: Vec<f64> = line.split([' ', ',']).filter_map(|number| number.parse().ok()).collect();
    numbers.chunks_exact(2).map(|pair| [pair[0], pair[1]]).collect()
}

/// By chance: from left to right, from top to bottom, and from s to t.
fn mirror(points: &mut [Point], random: &mut Random) {
    for (axis, side) in FIELD.into_iter().enumerate() {
        if random.below(2) == 1 {
            for point in points.iter_mut() {
                point[axis] = side - point[axis];
            }
        }
    }
    if random.below(2) == 1 {
        points.reverse();
    }
}

/// The letters run from left to right, so a point is quickly found and its letter says nothing of the path.
fn lettered(points: &[Point], seed: u64) -> Instance {
    let last = points.len() - 1;
    let mut inner = points[1..last].to_vec();
    graph::sort_by_value(&mut inner, |[x, y]| x * (FIELD[1] + 1.0) - y);
    let mut labels = vec!["start".to_string()];
    labels.extend(LETTERS.chars().take(inner.len()).map(String::from));
    labels.push("end".to_string());
    let ordered = [&points[..1], &inner, &points[last..]].concat();
    Instance { name: format!("Worksheet {seed}"), labels, ..with_whole_costs(&ordered) }
}
