//! Lengths along a line: its first part, and how far a point is from it.

use crate::Segment;
use crate::point::{Point, between, distance};

/// The first `share` of a line's length. Its pieces follow each other, and a gap between two has no length.
pub fn leading(segments: &[Segment], share: f64) -> Vec<Segment> {
    if share >= 1.0 {
        return segments.to_vec();
    }
    let lengths = lengths(segments);
    let mut left = share * lengths.iter().sum::<f64>();
    let mut part = Vec::new();
    let mut here = [0.0; 2];
    for (&segment, length) in segments.iter().zip(lengths) {
        if left <= 0.0 {
            break;
        }
        part.push(if length > left { shortened(here, segment, left / length) } else { segment });
        left -= length;
        here = segment.spot().unwrap_or(here);
    }
    part
}

/// Of each segment. A curve counts as the mean of its chord and of the way through its control point.
fn lengths(segments: &[Segment]) -> Vec<f64> {
    let mut here = [0.0; 2];
    let mut lengths = Vec::with_capacity(segments.len());
    for &segment in segments {
        lengths.push(match segment {
            Segment::Line(to) => distance(here, to),
            Segment::Curve(control, to) => (distance(here, to) + distance(here, control) + distance(control, to)) / 2.0,
            Segment::Move(_) | Segment::Close | Segment::Disc(..) => 0.0,
        });
        here = segment.spot().unwrap_or(here);
    }
    lengths
}

fn shortened(from: Point, segment: Segment, share: f64) -> Segment {
    match segment {
        Segment::Line(to) => Segment::Line(between(from, to, share)),
        Segment::Curve(control, to) => {
            let new_control = between(from, control, share);
            Segment::Curve(new_control, between(new_control, between(control, to, share), share))
        }
        Segment::Move(_) | Segment::Close | Segment::Disc(..) => segment,
    }
}

/// From `spot` to the nearest point of the polyline through `corners`.
pub fn distance_to_line(corners: &[Point], spot: Point) -> f64 {
    let mut least = f64::INFINITY;
    for leg in corners.windows(2) {
        let (from, to) = (leg[0], leg[1]);
        let along = (spot[0] - from[0]) * (to[0] - from[0]) + (spot[1] - from[1]) * (to[1] - from[1]);
        let share = (along / distance(from, to).powi(2).max(1e-9)).clamp(0.0, 1.0);
        least = least.min(distance(spot, between(from, to, share)));
    }
    least
}

#[cfg(test)]
mod tests {
    use super::*;

    const CORNERS: [Point; 3] = [[0.0, 0.0], [30.0, 0.0], [30.0, 10.0]];

    #[test]
    fn the_first_part_of_a_line_ends_at_its_share_of_the_length() {
        let line = crate::polyline(&CORNERS);
        assert_eq!(leading(&line, 0.0), []);
        assert_eq!(leading(&line, 0.5), crate::polyline(&[[0.0, 0.0], [20.0, 0.0]]));
        assert_eq!(leading(&line, 0.875), crate::polyline(&[[0.0, 0.0], [30.0, 0.0], [30.0, 5.0]]));
        assert_eq!(leading(&line, 1.0), line);
        let arch = [Segment::Move([0.0, 0.0]), Segment::Curve([10.0, 20.0], [20.0, 0.0])];
        assert_eq!(leading(&arch, 0.5)[1], Segment::Curve([5.0, 10.0], [10.0, 10.0]));
    }

    #[test]
    fn the_distance_to_a_line_is_that_to_its_nearest_leg_or_end() {
        assert_eq!(
            [[12.0, -7.0], [26.0, 6.0], [33.0, 14.0]].map(|spot| distance_to_line(&CORNERS, spot)),
            [7.0, 4.0, 5.0]
        );
    }
}
