//! Gets the browser to optimise the solver before the user's first large instance.
//!
//! A browser optimises a function once it has run for long enough, and all workers share the result. So a worker of its
//! own solves spare instances, each of a shape that keeps other functions busy.

use super::job::Job;
use super::{Effect, Model, Role};
use solver::instance::generate::point_in_field;
use solver::instance::{Geometry, Instance, Norm, Point};
use solver::random::Random;

/// A larger solve warms the code by itself, and has better use for the processor.
const LARGEST_BESIDE: usize = 150;

const POINTS: usize = 700;
const POINTS_PER_CLUSTER: usize = 50;

/// The field is stretched by this, so that rounding the costs leaves the shapes as they are.
const STRETCH: f64 = 20.0;

/// The pitch of the board's holes, and the number of times that a cluster fits across the field.
const FINENESS: f64 = 12.0;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum WarmUp {
    #[default]
    Due,
    Started,
    Over,
}

impl Model {
    /// It waits for the first answer, which it would delay. A course page may embed many copies, so those do without.
    pub(super) fn direct_warm_up(&mut self) {
        let is_large =
            matches!(self.workers.job(Role::Solver), Some(Job::Solve(asked)) if asked.instance.len() > LARGEST_BESIDE);
        if is_large {
            if self.warm_up == WarmUp::Started {
                self.outbox.push(Effect::StopWarmUp);
            }
            self.warm_up = WarmUp::Over;
        } else if self.warm_up == WarmUp::Due && !self.is_embedded && !self.awaits_solution() {
            self.outbox.push(Effect::StartWarmUp);
            self.warm_up = WarmUp::Started;
        }
    }
}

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
