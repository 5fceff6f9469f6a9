//! Sets of points as regions and as moats.

use super::Map;
use super::voronoi::Voronoi;
use crate::story::drawing::{Frame, Ink, Mark, Motion, Pen, Segment, ink, polyline, rounded};
use solver::graph;
use solver::instance::bounding_box;

/// The ground within given distances of some vertices.
pub struct Band {
    /// Each vertex with its radius before this step and now, in units of cost.
    pub discs: Vec<(usize, [f64; 2])>,
    pub fill: Ink,
    pub rim: Ink,
    pub link: String,
}

impl Map<'_> {
    fn voronoi(&self) -> &Voronoi {
        self.voronoi.get_or_init(|| {
            let [low, high] = bounding_box(&self.spots);
            let margin = match self.is_main {
                true if self.context.is_narrow() => 22.0,
                true => 40.0,
                false => (0.06 * self.transform.frame.height).min(22.0),
            };
            let around = Frame { left: low[0], top: low[1], width: high[0] - low[0], height: high[1] - low[1] };
            // Points in a row still need regions with some body.
            let pad = |extent: f64, room: f64| -f64::max(margin, (0.4 * room - extent) / 2.0);
            let frame = self.transform.frame;
            Voronoi::new(&self.spots, around.inset(pad(around.width, frame.width), pad(around.height, frame.height)))
        })
    }

    fn outline_of(&self, members: &[usize], holds: impl Fn(usize) -> bool) -> Vec<Segment> {
        self.voronoi()
            .outline(members, holds)
            .iter()
            .flat_map(|points| rounded(points, 1.3 * self.transform.radius, true))
            .collect()
    }

    /// Paints each part of a partition, with a gap between parts. `paint` gives its ink and links.
    pub fn partition(&mut self, part_of: &[usize], paint: impl Fn(usize) -> Option<(Ink, String)>) {
        let count = part_of.iter().max().map_or(0, |last| last + 1);
        for (part, members) in graph::groups(part_of, count).iter().enumerate() {
            if let Some((ink, links)) = paint(part) {
                let outline = self.outline_of(members, |v| part_of[v] == part);
                let gap = self.width(7.0).min(1.2 * self.transform.radius);
                self.ground.path(outline, Pen::fill(ink).outlined(ink::PAPER, gap)).link(links);
            }
        }
    }

    /// Like `partition`, for fills that are not opaque. The gaps are then marks of their own.
    pub fn glazed_partition(&mut self, part_of: &[usize], paint: impl Fn(usize) -> Option<(Pen, String)>) {
        let count = part_of.iter().max().map_or(0, |last| last + 1);
        let mut borders = Vec::new();
        for (part, members) in graph::groups(part_of, count).iter().enumerate() {
            if let Some((pen, links)) = paint(part) {
                let outline = self.outline_of(members, |v| part_of[v] == part);
                borders.extend(&outline);
                self.ground.path(outline, pen).link(links);
            }
        }
        self.ground.path(borders, Pen::line(ink::PAPER, self.width(5.0).min(0.8 * self.transform.radius)));
    }

    /// One side of a cut, tinted and fenced.
    pub fn region(&mut self, inside: &[bool], links: &str) {
        let outline = self.outline_of(&graph::members(inside), |v| inside[v]);
        for pen in [Pen::fill(ink::DEEP_CUT_TINT).faded(0.62), self.pen(ink::CUT, 2.0)] {
            self.ground.path(outline.clone(), pen).link(links).link("cut").moving(Motion::Appear { delay: 0.0 });
        }
    }

    /// The line that a cut draws through the map.
    pub fn frontier(&mut self, inside: &[bool]) -> &mut Mark {
        let lines = self.voronoi().frontier(inside).iter().flat_map(|points| polyline(points)).collect();
        let pen = Pen::line(ink::CUT, self.width(3.0).max(2.0));
        self.ground.path(lines, pen)
    }

    /// Bands from the outermost in; each hides the inside of the one before.
    pub fn moats(&mut self, bands: &[Band]) {
        for band in bands {
            let mut before = Vec::new();
            let mut now = Vec::new();
            for &(v, [radius_before, radius_now]) in &band.discs {
                let centre = self.spots[self.context.problem.original(v)];
                before.push(Segment::Disc(centre, radius_before * self.transform.scale));
                now.push(Segment::Disc(centre, radius_now * self.transform.scale));
            }
            let motion = if before == now { Motion::Still } else { Motion::Morph(before) };
            // The fill covers the rims inside the union, which leaves only its outline.
            self.ground.path(now.clone(), Pen::line(band.rim, 1.6).faded(0.55)).link(&band.link).moving(motion.clone());
            self.ground.path(now, Pen::fill(band.fill)).link(&band.link).moving(motion);
        }
    }
}
