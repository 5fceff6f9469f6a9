//! Large instances seen in part: what a step looks at, and the overview that says where that is.

use super::Map;
use crate::story::Context;
use crate::story::atlas::Camera;
use crate::story::drawing::{Drawing, Frame, Pen, Segment, ink};
use solver::graph;
use solver::instance::Point;

/// Up to this many vertices every step shows them all. Tasks on the map end here too.
const WHOLE_UP_TO: usize = 60;

impl Context<'_> {
    /// On a large instance the map closes in on these vertices, unless the reader has aimed it.
    pub fn looking_at(&self, vertices: &[usize]) -> Self {
        if self.problem.n() <= WHOLE_UP_TO {
            return *self;
        }
        Self { camera: self.camera.looking_at(&self.places_of(vertices)), ..*self }
    }

    /// At the edges of x* that cross a cut.
    pub fn looking_across(&self, inside: &[bool]) -> Self {
        self.looking_at(&self.ends_across(inside))
    }

    /// At a set, with the edges of x* that leave it.
    pub fn looking_around(&self, inside: &[bool]) -> Self {
        self.looking_at(&[graph::members(inside), self.ends_across(inside)].concat())
    }

    pub fn ends_across(&self, inside: &[bool]) -> Vec<usize> {
        let x = self.base().into_iter().flat_map(|base| &base.lp.x);
        x.filter(|&&(u, v, _)| inside[u] != inside[v]).flat_map(|&(u, v, _)| [u, v]).collect()
    }

    pub(super) fn places_of(&self, vertices: &[usize]) -> Vec<Point> {
        vertices.iter().map(|&v| self.atlas.places[self.problem.original(v)]).collect()
    }
}

impl Map<'_> {
    /// The corner for the overview, while the main map shows only a part of a large instance.
    pub(super) fn overview_frame(&self) -> Option<Frame> {
        if !self.is_main || self.spots.len() <= WHOLE_UP_TO || !self.transform.camera.is_close_up() {
            return None;
        }
        let frame = self.transform.frame;
        let shape = self.context.atlas.shape();
        let height = (0.2 * frame.height).min(0.2 * frame.width / shape).min(90.0);
        let width = shape * height;
        // A subject at the rim of the instance is at that rim of the frame too, so the overview takes the other side.
        let left = if self.transform.camera.looks_left() { frame.right() - 8.0 - width } else { frame.left + 8.0 };
        Some(Frame { left, top: frame.bottom() - 8.0 - height, width, height })
    }

    /// All points as specks, with a box around those in view.
    pub(super) fn overview(&self) -> Drawing {
        let mut drawing = Drawing::default();
        let Some(frame) = self.overview_frame() else { return drawing };
        let atlas = self.context.atlas;
        let whole = Camera::fitting(&atlas.places).transform(frame, 5.0, atlas.spacing, false);
        drawing.rectangle(frame, 5.0, Pen::fill(ink::CARD).outlined(ink::RULE, 1.0));
        let spots = atlas.places.iter().map(|&place| whole.to_screen(place));
        let specks = spots.flat_map(|spot| [Segment::Move(spot), Segment::Line(spot)]).collect();
        drawing.path(specks, Pen::line(ink::MUTED, 1.4).faded(0.7));

        let corner = |share: f64| {
            let [x, y] = whole.to_screen(self.transform.to_place(self.transform.frame.at(share, share)));
            [x.clamp(frame.left, frame.right()), y.clamp(frame.top, frame.bottom())]
        };
        let [left, top] = corner(0.0);
        let [right, bottom] = corner(1.0);
        let seen = Frame { left, top, width: right - left, height: bottom - top };
        drawing.rectangle(seen, 2.0, Pen::line(ink::TEXT, 1.5)).link("overview");
        drawing
    }
}
