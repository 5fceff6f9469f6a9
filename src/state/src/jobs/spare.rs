//! The instances that warm the solver up, each of a shape that keeps other functions busy.

use solver::instance::generate::point_in_field;
use solver::instance::{Geometry, Instance, Norm, Point};
use solver::random::Random;

const POINTS: usize = 700;
const POINTS_PER_CLUSTER: usize = 50;

/// The field is stretched by this, so that rounding the costs leaves the shapes as they are.
const STRETCH: f64 = 20.0;

/// The pitch of the board's holes, and the number of times that a cluster fits across the field.
const FINENESS: f64 = 12.0;

/// Uniform points, holes in a board, and clusters, with whole costs as in TSPLIB.
pub fn spare_instances() -> [Instance; 3] {
    let random = &mut Random::new(1);
    let uniform: Vec<Point> = (0..POINTS).map(|_| point_in_field(random)).collect();
    let holes = uniform.iter().map(|point| point.map(|along| (along / FINENESS).round() * FINENESS)).collect();
    let mut clusters = Vec::new();
    for (index, [x, y]) in uniform.iter().enumerate() {
        let [left, bottom] = uniform[index / POINTS_PER_CLUSTER];
        clusters.push([left + x / FINENESS, bottom + y / FINENESS]);
    }
    [uniform, holes, clusters].map(with_whole_costs)
}

fn with_whole_costs(points: Vec<Point>) -> Instance {
    let coordinates = points.into_iter().map(|point| point.map(|along| along * STRETCH)).collect();
    Instance::numbered(POINTS, Geometry::Points { norm: Norm::Rounded, coordinates, heights: Vec::new() })
}
