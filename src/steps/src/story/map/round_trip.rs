//! Where the copy of s stands in a round trip.

use super::Map;
use crate::story::drawing::{Frame, between};
use solver::graph;
use solver::instance::{Point, distance};
use std::f64::consts::TAU;

/// The turns away from the trip's last edge that are tried, in twelfths of a circle.
const TURNS: [f64; 12] = [0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0, 4.0, -4.0, 5.0, -5.0, 6.0];

impl Map<'_> {
    /// Puts the copy of s where it suits this trip. What has been drawn already does not follow.
    pub(super) fn end_round_trip(&mut self, trip: &[usize]) {
        let problem = self.context.problem;
        if !problem.is_round_trip {
            return;
        }
        let radius = self.vertex_radius(problem.s);
        let real = &self.spots[..self.context.atlas.places.len()];
        self.transform.step_to_copy = step_to_copy(real, problem.s, trip, 2.3 * radius);
        self.spots = Self::spots(self.context.atlas, self.transform);
        self.taken.push(Frame::around(self.spots[problem.t], 2.0 * radius, 2.0 * radius));
    }
}

/// The step from s to its copy, of length `gap`. `spots` are the real vertices, and `trip` ends at the copy.
///
/// On the trip's last edge the copy only shortens that edge, and so adds no crossing. It leaves that edge only to
/// get out of the way of a vertex or of the first edge.
fn step_to_copy(spots: &[Point], s: usize, trip: &[usize], gap: f64) -> Point {
    let stops: Vec<Point> = trip.iter().filter_map(|&v| spots.get(v).copied()).collect();
    let &[_, first, ..] = stops.as_slice() else { return [gap, 0.0] };
    let start = spots[s];
    let last = stops[stops.len() - 1];
    let heading = libm::atan2(last[1] - start[1], last[0] - start[0]);
    let steps = TURNS.map(|turn| {
        let (sin, cos) = libm::sincos(heading + TAU * turn / 12.0);
        [gap * cos, gap * sin]
    });
    let faults = |step: &Point| {
        let copy = [start[0] + step[0], start[1] + step[1]];
        let crossings = stops.windows(2).filter(|edge| cross([last, copy], [edge[0], edge[1]])).count();
        let covered = spots.iter().filter(|&&spot| distance(spot, copy) < 0.9 * gap).count();
        let on_first_edge = between(start, first, (gap / distance(start, first)).min(1.0));
        let hides_first_edge = distance(on_first_edge, copy) < 0.6 * gap;
        // A crossing is worse than any crowding.
        (spots.len() * crossings + covered + usize::from(hides_first_edge)) as f64
    };
    steps[graph::index_of_least(steps.iter().map(faults))]
}

/// Whether each has its ends strictly on both sides of the other.
fn cross(one: [Point; 2], other: [Point; 2]) -> bool {
    let side =
        |[from, to]: [Point; 2], [x, y]: Point| (to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0]);
    let parts = |line: [Point; 2], ends: [Point; 2]| side(line, ends[0]) * side(line, ends[1]) < 0.0;
    parts(one, other) && parts(other, one)
}
