//! Lines and outlines, and the little geometry they need.

use solver::instance::{Point, distance};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Segment {
    Move(Point),
    Line(Point),
    /// A quadratic curve: its control point, then its end.
    Curve(Point, Point),
    Close,
    Disc(Point, f64),
}

impl Segment {
    /// Where it ends; of a disc, its centre.
    pub fn spot(self) -> Option<Point> {
        match self {
            Self::Move(spot) | Self::Line(spot) | Self::Curve(_, spot) | Self::Disc(spot, _) => Some(spot),
            Self::Close => None,
        }
    }
}

pub fn between(from: Point, to: Point, share: f64) -> Point {
    [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]
}

/// `point`, moved by `length` at right angles to the direction from `from` to `to`.
pub fn aside(point: Point, from: Point, to: Point, length: f64) -> Point {
    let scale = length / distance(from, to).max(1e-9);
    [point[0] + (to[1] - from[1]) * scale, point[1] - (to[0] - from[0]) * scale]
}

pub fn polyline(points: &[Point]) -> Vec<Segment> {
    points
        .iter()
        .enumerate()
        .map(|(index, &point)| if index == 0 { Segment::Move(point) } else { Segment::Line(point) })
        .collect()
}

/// A polyline or polygon whose corners are cut by curves.
pub fn rounded(points: &[Point], radius: f64, is_closed: bool) -> Vec<Segment> {
    let count = points.len();
    let mut segments = Vec::with_capacity(2 * count + 1);
    for (index, &corner) in points.iter().enumerate() {
        let towards = |other: Point| between(corner, other, (radius / distance(corner, other).max(1e-9)).min(0.5));
        let is_bend = radius > 0.0 && (is_closed || (index > 0 && index + 1 < count));
        let start = if is_bend { towards(points[(index + count - 1) % count]) } else { corner };
        segments.push(if index == 0 { Segment::Move(start) } else { Segment::Line(start) });
        if is_bend {
            segments.push(Segment::Curve(corner, towards(points[(index + 1) % count])));
        }
    }
    if is_closed && count > 0 {
        segments.push(Segment::Close);
    }
    segments
}
