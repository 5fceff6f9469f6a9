//! The order of a walk's edges, on signposts: filled and pointed, where vertices are hollow and round.

use super::{Map, edge_link};
use crate::story::drawing::{Face, Frame, Pen, aside, between, ink, rounded, text_width};
use solver::graph;
use solver::instance::{Point, distance};

/// The length of the point.
const TIP: f64 = 7.0;

impl Map<'_> {
    /// A number on each edge of the walk's line that has room for one.
    pub fn number_walk(&mut self, walk: &[usize]) {
        for (index, (u, v)) in graph::hops(walk).enumerate() {
            let course = self.walk_course(u, v);
            let leg = (course.len() - 1) / 2;
            self.signpost(course[leg], course[leg + 1], &(index + 1).to_string(), &edge_link(u, v));
        }
    }

    fn signpost(&mut self, from: Point, to: Point, text: &str, link: &str) {
        let size = self.font_size();
        // The text stays upright, so the post must hold it at any angle.
        let half = (text_width(text, size) / 2.0 + 1.5).max(0.68 * size);
        let length = distance(from, to);
        if length < 2.0 * half + TIP {
            return;
        }
        let beside = |share: f64| aside(between(from, to, share), from, to, self.walk_gap());
        let rooms =
            [0.5, 0.36, 0.64, 0.24, 0.76].map(|share| Frame::around(beside(share), 2.0 * half + 4.0, 2.0 * half + 4.0));
        let Some(room) = self.claim(rooms) else { return };
        let centre = room.at(0.5, 0.5);
        let corner = |ahead: f64, across: f64| {
            let on_line = [0, 1].map(|axis| centre[axis] + (to[axis] - from[axis]) * ahead / length);
            aside(on_line, from, to, across)
        };
        let shoulder = half - 2.0;
        let outline = [
            corner(-half, half),
            corner(shoulder, half),
            corner(half + TIP, 0.0),
            corner(shoulder, -half),
            corner(-half, -half),
        ];
        self.labels.path(rounded(&outline, 1.5, true), Pen::fill(ink::PATH_TEXT)).link(link);
        self.labels.text(centre, text, size, ink::CARD).set_in(Face::Bold).link(link);
    }
}
