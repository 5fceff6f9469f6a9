//! Where a name goes: beside its vertex, and clear of other labels and of the edges.

use super::Map;
use crate::story::drawing::clipping::clip_leg;
use crate::story::drawing::{Frame, Segment, Shape, between};
use solver::instance::Point;

/// In pixels, from the middle of an edge to a name.
const CLEARANCE: f64 = 2.5;

const LEGS_IN_A_CURVE: u32 = 6;

impl Map<'_> {
    /// The edges in view, as straight legs.
    pub(super) fn legs_in_view(&self) -> Vec<[Point; 2]> {
        let mut legs = Vec::new();
        for mark in self.lines.marks.iter().filter(|mark| !mark.is_ghost && mark.pen.opacity > 0.0) {
            if let Shape::Path(segments) = &mark.shape {
                legs.extend(straighten(segments).into_iter().filter_map(|leg| clip_leg(leg, self.transform.frame)));
            }
        }
        legs
    }

    /// Where there is no clear room a name gives way, except those of s and t, which then cover an edge.
    pub(super) fn claim_for_name(&mut self, v: usize, width: f64, height: f64, legs: &[[Point; 2]]) -> Option<Frame> {
        let rooms = self.rooms_for_name(v, width, height);
        let margin = 4.0 * self.transform.radius + 30.0;
        let surroundings = Frame::around(self.spots[v], 2.0 * width + margin, 2.0 * height + margin);
        let near: Vec<[Point; 2]> = legs.iter().filter_map(|&leg| clip_leg(leg, surroundings)).collect();
        let clear_room = self.claim(rooms.iter().copied().filter(|&room| !is_crossed(room, &near)));
        if clear_room.is_none() && self.context.problem.is_end(v) { self.claim(rooms) } else { clear_room }
    }

    /// The best first: squarely beside the vertex, then slid along each side, then at its corners.
    fn rooms_for_name(&self, v: usize, width: f64, height: f64) -> Vec<Frame> {
        let [above, right, below, left, corners @ ..] = self.around(v, width, height);
        let mut centres = vec![above, right, below, left];
        for share in [0.3, -0.3, 0.55, -0.55] {
            centres.extend([right, left].map(|[x, y]| [x, y - 1.5 * share * height]));
            centres.extend([above, below].map(|[x, y]| [x + share * width, y]));
        }
        centres.extend(corners);
        centres.into_iter().map(|centre| Frame::around(centre, width, height)).collect()
    }
}

pub(super) fn is_crossed(room: Frame, legs: &[[Point; 2]]) -> bool {
    legs.iter().any(|&leg| clip_leg(leg, room.inset(-CLEARANCE, -CLEARANCE)).is_some())
}

fn straighten(segments: &[Segment]) -> Vec<[Point; 2]> {
    let mut legs = Vec::new();
    let mut here = [0.0; 2];
    for &segment in segments {
        match segment {
            Segment::Move(to) => here = to,
            Segment::Line(to) => {
                legs.push([here, to]);
                here = to;
            }
            Segment::Curve(control, to) => {
                let from = here;
                for step in 1..=LEGS_IN_A_CURVE {
                    let share = f64::from(step) / f64::from(LEGS_IN_A_CURVE);
                    let next = between(between(from, control, share), between(control, to, share), share);
                    legs.push([here, next]);
                    here = next;
                }
            }
            Segment::Close | Segment::Disc(..) => {}
        }
    }
    legs
}
