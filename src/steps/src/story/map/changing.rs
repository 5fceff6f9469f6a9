//! Marks on their way: half faded, half drawn, or half pulled straight.

use super::Map;
use crate::story::drawing::{Mark, Segment, Shape, between, leading, rounded};
use solver::graph;
use solver::instance::{Point, distance};

impl Map<'_> {
    /// What `paint` draws, at this share of its opacity. At 0 it is not called, so its labels take no room.
    pub fn faded(&mut self, opacity: f64, paint: impl FnOnce(&mut Self)) {
        if opacity > 0.0 {
            self.changed(paint, |mark| mark.pen.opacity *= opacity.min(1.0));
        }
    }

    /// The first `share` of each line that `paint` draws. Its labels and arrowheads wait for the end.
    pub fn growing(&mut self, share: f64, paint: impl FnOnce(&mut Self)) {
        if share >= 1.0 {
            paint(self);
        } else if share > 0.0 {
            self.changed(paint, |mark| match &mut mark.shape {
                Shape::Path(segments) if mark.pen.fill.is_none() => *segments = leading(segments, share),
                Shape::Path(_) | Shape::Text { .. } => mark.pen.opacity = 0.0,
            });
        }
    }

    fn changed(&mut self, paint: impl FnOnce(&mut Self), change: impl Fn(&mut Mark)) {
        let counts = [&self.ground, &self.lines, &self.labels].map(|drawing| drawing.marks.len());
        paint(self);
        for (drawing, count) in [&mut self.ground, &mut self.lines, &mut self.labels].into_iter().zip(counts) {
            drawing.marks[count..].iter_mut().for_each(&change);
        }
    }

    /// `walk_line`, pulled this share of the way towards the path through the positions `kept`.
    pub fn pulled_walk(&self, walk: &[usize], kept: &[usize], share: f64) -> Vec<Segment> {
        let mut points = vec![self.spots[walk[0]]];
        for (start, end) in graph::hops(kept) {
            let [from, to] = [start, end].map(|position| self.spots[walk[position]]);
            let slack = self.beside_walk(&walk[start..=end]);
            for (&point, along) in slack.iter().zip(shares_along(&slack)) {
                points.push(between(point, between(from, to, along), share));
            }
        }
        points.push(self.spots[walk[walk.len() - 1]]);
        rounded(&points, self.walk_rounding(), false)
    }
}

/// How far along their polyline the points are, from 0 to 1.
fn shares_along(points: &[Point]) -> Vec<f64> {
    let mut lengths = vec![0.0];
    let mut total = 0.0;
    for leg in points.windows(2) {
        total += distance(leg[0], leg[1]);
        lengths.push(total);
    }
    lengths.into_iter().map(|length| length / total.max(1e-9)).collect()
}
