//! The parts of lines and areas that lie in a frame.

use super::{Frame, Segment, between};
use crate::point::Point;

/// Liang and Barsky's method.
pub fn clip_leg([from, to]: [Point; 2], frame: Frame) -> Option<[Point; 2]> {
    let low = frame.at(0.0, 0.0);
    let high = frame.at(1.0, 1.0);
    let mut enters: f64 = 0.0;
    let mut leaves: f64 = 1.0;
    for axis in 0..2 {
        if from[axis].max(to[axis]) < low[axis] || from[axis].min(to[axis]) > high[axis] {
            return None;
        }
        if from[axis] != to[axis] {
            let [one, other] = [low[axis], high[axis]].map(|side| (side - from[axis]) / (to[axis] - from[axis]));
            enters = enters.max(one.min(other));
            leaves = leaves.min(one.max(other));
        }
    }
    let end = if leaves == 1.0 { to } else { between(from, to, leaves) };
    (enters <= leaves).then(|| [between(from, to, enters), end])
}

pub fn clip_line(corners: &[Point], frame: Frame) -> Vec<Segment> {
    let mut segments = Vec::new();
    for leg in corners.windows(2) {
        let Some([from, to]) = clip_leg([leg[0], leg[1]], frame) else { continue };
        if segments.last() != Some(&Segment::Line(from)) {
            segments.push(Segment::Move(from));
        }
        segments.push(Segment::Line(to));
    }
    segments
}

/// Sutherland and Hodgman's method. Pieces that fall apart stay joined along the frame, so the result
/// can be filled but not outlined.
pub fn clip_area(mut corners: Vec<Point>, frame: Frame) -> Vec<Point> {
    let sides = [(0, frame.left, 1.0), (0, frame.right(), -1.0), (1, frame.top, 1.0), (1, frame.bottom(), -1.0)];
    for (axis, side, inward) in sides {
        let depth = |corner: Point| inward * (corner[axis] - side);
        let Some(mut before) = corners.last().copied() else { break };
        let mut kept = Vec::with_capacity(corners.len());
        for corner in corners {
            if (depth(before) < 0.0) != (depth(corner) < 0.0) {
                kept.push(between(before, corner, depth(before) / (depth(before) - depth(corner))));
            }
            if depth(corner) >= 0.0 {
                kept.push(corner);
            }
            before = corner;
        }
        corners = kept;
    }
    corners
}
