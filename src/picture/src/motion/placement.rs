//! Where the map lies on the stage, so that marks which come and go can ride with it.

use super::blend::mix;
use crate::point::Point;
use crate::{Mark, Segment, Shape, between};

#[derive(Clone, Copy)]
pub struct Placement {
    /// The pixel of the place (0, 0).
    pub origin: Point,
    /// Pixels to a unit.
    pub scale: f64,
}

impl Placement {
    pub(super) fn towards(self, other: Self, share: f64) -> Self {
        Self { origin: between(self.origin, other.origin, share), scale: mix(self.scale, other.scale, share) }
    }
}

/// Takes the pixel of a place in one placement to its pixel in another.
#[derive(Clone, Copy)]
pub struct Shift {
    factor: f64,
    offset: Point,
}

impl Shift {
    pub const NONE: Self = Self { factor: 1.0, offset: [0.0; 2] };

    pub fn between(from: Option<Placement>, to: Option<Placement>) -> Self {
        let (Some(from), Some(to)) = (from, to) else { return Self::NONE };
        let factor = to.scale / from.scale;
        Self { factor, offset: [0, 1].map(|axis| to.origin[axis] - factor * from.origin[axis]) }
    }

    pub fn of_point(self, [x, y]: Point) -> Point {
        [self.offset[0] + self.factor * x, self.offset[1] + self.factor * y]
    }

    /// Only what is on the map moves. Discs and type keep their size.
    pub fn of_mark<A: Clone>(self, mark: &Mark<A>) -> Mark<A> {
        let mut moved = mark.clone();
        if !mark.is_on_map {
            return moved;
        }
        match &mut moved.shape {
            Shape::Text { at, .. } => *at = self.of_point(*at),
            Shape::Path(segments) => {
                for segment in segments {
                    *segment = self.of_segment(*segment);
                }
            }
        }
        moved
    }

    fn of_segment(self, segment: Segment) -> Segment {
        match segment {
            Segment::Move(to) => Segment::Move(self.of_point(to)),
            Segment::Line(to) => Segment::Line(self.of_point(to)),
            Segment::Curve(control, to) => Segment::Curve(self.of_point(control), self.of_point(to)),
            Segment::Disc(centre, radius) => Segment::Disc(self.of_point(centre), radius),
            Segment::Close => Segment::Close,
        }
    }
}
