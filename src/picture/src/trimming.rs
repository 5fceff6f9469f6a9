//! A drawing without the blank space above and below its marks, for paper.

use super::cropping::bounds;
use super::{Drawing, Ink, Mark, Pen, Segment, Shape};
use crate::point::Point;

/// In pixels.
const PADDING: f64 = 2.0;

impl<A: Clone> Drawing<A> {
    pub fn trimmed(&self) -> Self {
        let [width, height] = self.size;
        let mut top = height;
        let mut bottom: f64 = 0.0;
        for mark in self.marks.iter().filter(|mark| mark.is_printed() && mark.pen != Pen::fill(Ink::PAPER)) {
            let [own_top, own_bottom] = reach(mark);
            top = top.min(own_top - PADDING);
            bottom = bottom.max(own_bottom + PADDING);
        }
        let [top, bottom] = [top.max(0.0).floor(), bottom.min(height).ceil()];
        if top >= bottom {
            return self.clone();
        }
        let marks = self.marks.iter().map(|mark| mark.redrawn(raised(&mark.shape, top), mark.pen)).collect();
        Self { size: [width, bottom - top], marks }
    }
}

/// The top and the bottom of a mark's ink.
fn reach(mark: &Mark<impl Clone>) -> [f64; 2] {
    match &mark.shape {
        Shape::Text { at: [_, y], size, .. } => [y - 0.7 * size, y + 0.8 * size],
        Shape::Path(segments) => {
            let frame = bounds(segments);
            [frame.top - mark.pen.width / 2.0, frame.bottom() + mark.pen.width / 2.0]
        }
    }
}

fn raised(shape: &Shape, by: f64) -> Shape {
    let raise = |spot: &mut Point| spot[1] -= by;
    let mut shape = shape.clone();
    match &mut shape {
        Shape::Text { at, .. } => raise(at),
        Shape::Path(segments) => {
            for segment in segments {
                match segment {
                    Segment::Move(spot) | Segment::Line(spot) | Segment::Disc(spot, _) => raise(spot),
                    Segment::Curve(control, to) => {
                        raise(control);
                        raise(to);
                    }
                    Segment::Close => {}
                }
            }
        }
    }
    shape
}
