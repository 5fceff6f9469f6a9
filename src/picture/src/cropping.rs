//! A path without the parts that lie far outside the view, for writers whose numbers cannot reach there.

use super::clipping::{clip_area, clip_line};
use super::{Frame, Segment, between, polyline};
use crate::point::{Point, distance};

/// In pixels. A piece that goes no further than this beyond the view is kept as it is.
const REACH: f64 = 2000.0;

/// In pixels: how far a cropped curve may stray from the true one.
const FLATNESS: f64 = 0.05;

/// Inside `view`, the result looks as `segments` do. Seams lie on its border.
pub fn crop(segments: &[Segment], view: Frame, is_filled: bool) -> Vec<Segment> {
    let mut kept = Vec::new();
    for piece in segments.chunk_by(|_, next| !matches!(next, Segment::Move(_) | Segment::Disc(..))) {
        let bounds = bounds(piece);
        if !bounds.overlaps(view) {
            continue;
        }
        if view.inset(-REACH, -REACH).holds(bounds) {
            kept.extend(piece);
        } else if is_filled {
            let area = clip_area(corners(piece, view), view);
            if !area.is_empty() {
                kept.extend(polyline(&area));
                kept.push(Segment::Close);
            }
        } else {
            kept.extend(clip_line(&corners(piece, view), view));
        }
    }
    kept
}

/// A frame that holds all of the segments.
pub fn bounds(segments: &[Segment]) -> Frame {
    let mut points = Vec::new();
    for &segment in segments {
        match segment {
            Segment::Move(to) | Segment::Line(to) => points.push(to),
            Segment::Curve(control, to) => points.extend([control, to]),
            Segment::Disc([x, y], radius) => points.extend([[x - radius, y - radius], [x + radius, y + radius]]),
            Segment::Close => {}
        }
    }
    Frame::holding(&points)
}

/// One connected piece as straight legs, which are short only where a curve passes the view.
fn corners(piece: &[Segment], view: Frame) -> Vec<Point> {
    let mut corners: Vec<Point> = Vec::new();
    for &segment in piece {
        match segment {
            Segment::Move(to) | Segment::Line(to) => corners.push(to),
            Segment::Curve(control, to) => {
                let from = corners.last().copied().unwrap_or(control);
                let curve = |share| between(between(from, control, share), between(control, to, share), share);
                follow(&curve, [0.0, 1.0], view, &mut corners);
            }
            Segment::Disc([x, y], radius) => {
                let circle = |turns: f64| {
                    let angle = turns * std::f64::consts::TAU;
                    [x + radius * libm::cos(angle), y - radius * libm::sin(angle)]
                };
                corners.push(circle(0.0));
                for start in [0.0, 0.25, 0.5, 0.75] {
                    follow(&circle, [start, start + 0.25], view, &mut corners);
                }
            }
            Segment::Close => corners.extend(corners.first().copied()),
        }
    }
    corners
}

/// Adds corners along a stretch of a curve that bulges most in its middle, without the first.
fn follow(curve: &dyn Fn(f64) -> Point, [start, end]: [f64; 2], view: Frame, corners: &mut Vec<Point>) {
    let middle = (start + end) / 2.0;
    let chord = [curve(start), curve(end)];
    let bulge = distance(curve(middle), between(chord[0], chord[1], 0.5));
    let may_be_seen = bounds(&polyline(&chord)).inset(-2.0 * bulge, -2.0 * bulge).overlaps(view);
    if bulge > FLATNESS && may_be_seen && end - start > f64::EPSILON {
        follow(curve, [start, middle], view, corners);
        follow(curve, [middle, end], view, corners);
    } else {
        corners.push(chord[1]);
    }
}
