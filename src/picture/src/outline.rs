//! Lines and outlines.

use crate::point::{Point, between, distance};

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
