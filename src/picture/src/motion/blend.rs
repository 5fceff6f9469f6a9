//! A mark part of the way between two others.

use crate::point::{Point, distance};
use crate::{Mark, Pen, Segment, Shape, between};

/// Slow at both ends.
pub fn ease(share: f64) -> f64 {
    share * share * (3.0 - 2.0 * share)
}

pub fn mix(from: f64, to: f64, share: f64) -> f64 {
    from + share * (to - from)
}

/// The ends of a path that is one line or curve.
pub fn ends(segments: &[Segment]) -> Option<[Point; 2]> {
    match *segments {
        [Segment::Move(start), Segment::Line(end) | Segment::Curve(_, end)] => Some([start, end]),
        _ => None,
    }
}

/// Turns an edge round if `to` runs the other way, or it would flip over on its way there.
pub fn align(from: &mut Shape, to: &Shape) {
    let (Shape::Path(own), Shape::Path(other)) = (from, to) else { return };
    let (Some([start, end]), Some([new_start, new_end])) = (ends(own), ends(other)) else { return };
    let travel = |one: Point, other: Point| distance(one, new_start).powi(2) + distance(other, new_end).powi(2);
    if travel(end, start) < travel(start, end) {
        own[0] = Segment::Move(end);
        own[1] =
            if let Segment::Curve(control, _) = own[1] { Segment::Curve(control, start) } else { Segment::Line(start) };
    }
}

/// All that cannot be mixed, such as the ink and the words, is that of `to`.
pub fn marks<A: Clone>(from: &Mark<A>, to: &Mark<A>, share: f64) -> Mark<A> {
    let mut pen = pens(from.pen, to.pen, share);
    match to.shape {
        Shape::Path(_) => pen.opacity = overlapping_fade(from.pen.opacity, to.pen.opacity, share),
        Shape::Text { .. } if to.links.is_empty() => {
            pen.opacity = fade_in_turn(from.pen.opacity, to.pen.opacity, share);
        }
        Shape::Text { .. } => {}
    }
    to.redrawn(shapes(&from.shape, &to.shape, share), pen)
}

/// Early in and late out: where one path replaces another, their common part does not flicker.
fn overlapping_fade(from: f64, to: f64, share: f64) -> f64 {
    mix(from, to, if from < to { share * (2.0 - share) } else { share * share })
}

/// Out in the first half and in during the second: two titles in one place cannot be read.
fn fade_in_turn(from: f64, to: f64, share: f64) -> f64 {
    let own_share = if from < to { 2.0 * share - 1.0 } else { 2.0 * share };
    mix(from, to, own_share.clamp(0.0, 1.0))
}

fn pens(from: Pen, to: Pen, share: f64) -> Pen {
    // A solid line is a dashed one whose gaps have closed.
    let dash = match (from.dash, to.dash) {
        (Some(before), Some(after)) => Some(between(before, after, share)),
        (Some([dash, gap]), None) => Some([dash, gap * (1.0 - share)]),
        (None, Some([dash, gap])) => Some([dash, gap * share]),
        (None, None) => None,
    };
    Pen { width: mix(from.width, to.width, share), opacity: mix(from.opacity, to.opacity, share), dash, ..to }
}

/// Shapes that do not correspond piece by piece give `to`.
pub fn shapes(from: &Shape, to: &Shape, share: f64) -> Shape {
    match (from, to) {
        (Shape::Path(before), Shape::Path(after)) if before.len() == after.len() => {
            Shape::Path(paths(before, after, share))
        }
        (Shape::Text { at: before, size: size_before, .. }, Shape::Text { at, text, size, anchor, face }) => {
            Shape::Text {
                at: between(*before, *at, share),
                text: text.clone(),
                size: mix(*size_before, *size, share),
                anchor: *anchor,
                face: *face,
            }
        }
        _ => to.clone(),
    }
}

fn paths(from: &[Segment], to: &[Segment], share: f64) -> Vec<Segment> {
    let point = |before: Point, after: Point| between(before, after, share);
    let mut segments = Vec::with_capacity(to.len());
    let mut last_before = [0.0; 2];
    let mut last_after = [0.0; 2];
    for (&before, &after) in from.iter().zip(to) {
        // A line is a curve whose control point is its middle.
        segments.push(match (before, after) {
            (Segment::Move(a), Segment::Move(b)) => Segment::Move(point(a, b)),
            (Segment::Line(a), Segment::Line(b)) => Segment::Line(point(a, b)),
            (Segment::Curve(c, a), Segment::Curve(d, b)) => Segment::Curve(point(c, d), point(a, b)),
            (Segment::Line(a), Segment::Curve(d, b)) => {
                Segment::Curve(point(between(last_before, a, 0.5), d), point(a, b))
            }
            (Segment::Curve(c, a), Segment::Line(b)) => {
                Segment::Curve(point(c, between(last_after, b, 0.5)), point(a, b))
            }
            (Segment::Disc(a, r), Segment::Disc(b, s)) => Segment::Disc(point(a, b), mix(r, s, share)),
            _ => after,
        });
        last_before = before.spot().unwrap_or(last_before);
        last_after = after.spot().unwrap_or(last_after);
    }
    segments
}
