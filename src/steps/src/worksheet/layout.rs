//! Where a sheet's points may lie: on a small grid, and clear enough of each other to draw on.

use solver::graph::{self, WeightedEdge};
use solver::instance::{Geometry, Instance, Norm, Point, bounding_box, distance};
use solver::random::Random;
use solver::tolerance;

/// Points have whole coordinates in a box of this size, so nearly all costs have two digits.
pub const FIELD: Point = [90.0, 60.0];

const LEAST_GAP: f64 = 13.0;

/// An edge of this length has room for its fraction.
const LEAST_LABELLED: f64 = 18.0;

/// From a point to an edge that passes it.
const LEAST_CLEARANCE: f64 = 8.0;

/// The share of the field's width and height that the points span.
const LEAST_SPAN: f64 = 0.85;

/// Distances that are rounded up keep the triangle inequality, which rounding to the nearest does not.
pub fn with_whole_costs(points: &[Point]) -> Instance {
    let geometry = Geometry::Points { norm: Norm::Ceiling, coordinates: points.to_vec(), heights: Vec::new() };
    Instance::numbered(points.len(), geometry)
}

/// By how much the map of `x` misses the rules above, in all. A sheet needs 0.
pub fn clutter(points: &[Point], x: &[WeightedEdge]) -> f64 {
    let lack = |least: f64, length: f64| (least - length).max(0.0);
    let [low, high] = bounding_box(points);
    let mut total = 0.0;
    for axis in 0..2 {
        total += lack(LEAST_SPAN * FIELD[axis], high[axis] - low[axis]);
    }
    for (u, v) in graph::all_pairs(points.len()) {
        total += lack(LEAST_GAP, distance(points[u], points[v]));
    }
    for &(u, v, share) in x {
        if !tolerance::is_whole(share) {
            total += lack(LEAST_LABELLED, distance(points[u], points[v]));
        }
        for passed in (0..points.len()).filter(|&w| w != u && w != v) {
            total += lack(LEAST_CLEARANCE, distance_to_edge(points[passed], points[u], points[v]));
        }
    }
    total
}

pub fn distance_to_edge(point: Point, from: Point, to: Point) -> f64 {
    let way = [to[0] - from[0], to[1] - from[1]];
    let along = (point[0] - from[0]) * way[0] + (point[1] - from[1]) * way[1];
    let share = (along / (way[0] * way[0] + way[1] * way[1]).max(1.0)).clamp(0.0, 1.0);
    distance(point, [from[0] + share * way[0], from[1] + share * way[1]])
}

/// The points with one of them moved by up to `reach` along each axis.
pub fn with_one_moved(points: &[Point], reach: usize, random: &mut Random) -> Vec<Point> {
    let mut moved = points.to_vec();
    let point = &mut moved[random.below(points.len())];
    for (value, side) in point.iter_mut().zip(FIELD) {
        *value = (*value + random.below(2 * reach + 1) as f64 - reach as f64).clamp(0.0, side);
    }
    moved
}
