//! The vertices, with their names and prizes.

use super::Map;
use crate::story::drawing::{Drawing, Face, Frame, Ink, Pen, Segment, ink, rounded, text_width};
use solver::instance::{Point, Problem};
use solver::tolerance::CUT;

/// With more vertices than this in view, they are dots without names.
const DETAILED_UP_TO: usize = 400;

/// With more vertices than this, small maps leave out their dots, and row numbers give way.
const CROWD: usize = 60;

/// Just small enough to be drawn as a dot.
const DOT_RADIUS: f64 = 4.5;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Look {
    /// A diamond of this ink around the vertex: the shape carries the meaning without colour.
    pub flag: Option<Ink>,
    /// How full the vertex is drawn, if that is the point of the step.
    pub share: Option<f64>,
    pub is_dropped: bool,
}

/// A disc with its label inside; s and t are dark, with their letter.
pub fn draw_vertex(drawing: &mut Drawing, problem: &Problem, v: usize, spot: Point, radius: f64, label: &str) {
    let link = format!("v{v}");
    if problem.is_end(v) {
        drawing.disc(spot, radius, Pen::fill(ink::TEXT).outlined(ink::TEXT, 1.5)).link(&link);
        if radius >= 6.0 {
            let letter = if v == problem.s { "s" } else { "t" };
            drawing.text(spot, letter, 1.4 * radius, ink::CARD).set_in(Face::Symbol).link(&link);
        }
    } else {
        let rim = (0.13 * radius).clamp(1.0, 1.6);
        drawing.disc(spot, radius, Pen::fill(ink::CARD).outlined(ink::TEXT, rim)).link(&link);
        let label = initials(label);
        if fits_inside(label, radius) {
            drawing.text(spot, label, label_size(label, radius), ink::TEXT).link(&link);
        }
    }
}

fn is_number(label: &str) -> bool {
    label.bytes().all(|byte| byte.is_ascii_digit())
}

/// The first two letters of a name. Numbers and short codes stay whole, because half would mislead.
fn initials(label: &str) -> &str {
    match label.char_indices().nth(2) {
        Some((end, _)) if label.chars().count() > 3 && !is_number(label) => &label[..end],
        _ => label,
    }
}

fn label_size(label: &str, radius: f64) -> f64 {
    (0.9 * radius).max(9.0).min(1.7 * radius / text_width(label, 1.0))
}

fn fits_inside(label: &str, radius: f64) -> bool {
    radius >= 7.0 && !label.is_empty() && label_size(label, radius) >= 8.5
}

/// The lower part of a disc, filled to `share` of its height.
fn filled_part(centre: Point, radius: f64, share: f64) -> Vec<Segment> {
    let opening = libm::acos(1.0 - 2.0 * share);
    let rim = (0..=16)
        .map(|step| libm::sincos(opening * (f64::from(step) / 8.0 - 1.0)))
        .map(|(sin, cos)| [centre[0] + radius * sin, centre[1] + radius * cos]);
    rounded(&rim.collect::<Vec<_>>(), 0.0, true)
}

impl Map<'_> {
    pub fn flag(&mut self, vertices: &[usize], ink: Ink) {
        for &v in vertices {
            self.looks[v].flag = Some(ink);
        }
    }

    /// Makes the vertices dots with their names beside them, so that narrow moats show. Call it before any label.
    pub fn shrink_vertices(&mut self) {
        let radius = self.transform.radius.min(DOT_RADIUS);
        self.transform.radius = radius;
        for room in &mut self.taken {
            *room = Frame::around(room.at(0.5, 0.5), 2.0 * radius, 2.0 * radius);
        }
    }

    /// Pales every vertex that is not listed.
    pub fn keep_only(&mut self, vertices: &[usize]) {
        for look in &mut self.looks {
            look.is_dropped = true;
        }
        for &v in vertices {
            self.looks[v].is_dropped = false;
        }
    }

    /// A disc around each vertex that grows with its prize.
    pub fn prizes(&mut self) {
        let Some(prizes) = self.context.problem.prizes(self.context.instance) else { return };
        let unit = self.context.held.map_or(self.context.atlas, |held| held.atlas).typical_cost();
        let mut resting = Vec::new();
        let mut in_hand = Vec::new();
        let mut dropped = Vec::new();
        for (v, &prize) in prizes.iter().enumerate().filter(|&(_, &prize)| prize > 0.0) {
            let disc = Segment::Disc(self.spots[v], self.transform.prize_radius(prize / unit));
            if self.looks[v].is_dropped {
                dropped.push(disc);
            } else if self.is_held(v) {
                in_hand.push(disc);
            } else {
                resting.push(disc);
            }
        }
        let kept = [resting.as_slice(), &in_hand].concat();
        for discs in [resting, in_hand].into_iter().filter(|discs| !discs.is_empty()) {
            self.ground.path(discs, Pen::fill(ink::PRIZE_TINT).faded(0.8)).link("prize");
        }
        let rim = Pen::line(ink::PRIZE, self.width(1.3));
        self.prize_rims(kept, rim.faded(0.8));
        self.prize_rims(dropped, rim.dashed().faded(0.7));
    }

    /// A browser strokes a whole path to paint any part of it, so each rim is a mark unless that makes too many.
    fn prize_rims(&mut self, discs: Vec<Segment>, pen: Pen) {
        if self.is_sparse() {
            for disc in discs {
                self.ground.path(vec![disc], pen).link("prize");
            }
        } else {
            self.ground.path(discs, pen).link("prize");
        }
    }

    pub(super) fn draw_vertices(&mut self) -> Drawing {
        let problem = self.context.problem;
        let radius = self.transform.radius;
        let in_view = self.transform.frame.inset(-3.0 * radius, -3.0 * radius);
        let visible: Vec<usize> =
            (0..self.spots.len()).filter(|&v| in_view.holds(Frame::around(self.spots[v], 0.0, 0.0))).collect();
        let mut drawing = Drawing::default();
        self.draw_flags(&mut drawing, &visible);
        let (ends, others): (Vec<usize>, Vec<usize>) = visible.iter().partition(|&&v| problem.is_end(v));
        if radius >= 5.0 && visible.len() <= DETAILED_UP_TO {
            self.draw_discs(&mut drawing, &others);
        } else {
            self.draw_dots(&mut drawing, &visible);
        }
        self.draw_discs(&mut drawing, &ends);
        if self.is_main {
            self.draw_names(&mut drawing, &visible);
            if let Some(v) = self.context.selected.filter(|&v| v < self.spots.len()) {
                drawing.disc(self.spots[v], self.vertex_radius(v) + 5.0, Pen::line(ink::TEXT, 2.0).dotted());
            }
        }
        drawing
    }

    /// s and t stay large enough to be found among dots.
    pub(super) fn vertex_radius(&self, v: usize) -> f64 {
        let radius = self.transform.radius;
        if !self.context.problem.is_end(v) {
            radius
        } else if self.is_main {
            radius.max(8.0)
        } else {
            radius.max(0.014 * self.transform.frame.width).max(2.5)
        }
    }

    fn draw_flags(&self, drawing: &mut Drawing, visible: &[usize]) {
        for ink in [ink::JOIN, ink::CUT, ink::LP, ink::TEXT] {
            let mut diamonds = Vec::new();
            for &v in visible.iter().filter(|&&v| self.looks[v].flag == Some(ink)) {
                let [x, y] = self.spots[v];
                let reach = 1.6 * self.vertex_radius(v) + 2.0;
                let corners = [[x, y - reach], [x + reach, y], [x, y + reach], [x - reach, y]];
                diamonds.extend(rounded(&corners, 0.3 * self.transform.radius, true));
            }
            drawing.path(diamonds, Pen::fill(ink)).link(ink.name());
        }
    }

    fn draw_discs(&self, drawing: &mut Drawing, vertices: &[usize]) {
        for &v in vertices {
            let first = drawing.marks.len();
            let label = self.context.short_label(v);
            draw_vertex(drawing, self.context.problem, v, self.spots[v], self.vertex_radius(v), &label);
            self.adorn(drawing, first, v);
        }
    }

    /// Pales or part fills the vertex whose marks start at `first`.
    fn adorn(&self, drawing: &mut Drawing, first: usize, v: usize) {
        let look = self.looks[v];
        if look.is_dropped {
            drawing.marks[first].pen.stroke = Some(ink::RULE);
            for mark in &mut drawing.marks[first + 1..] {
                mark.pen.fill = Some(ink::MUTED);
            }
        }
        if let Some(share) = look.share.filter(|&share| share > CUT && !self.context.problem.is_end(v)) {
            let label = drawing.marks.split_off(first + 1);
            drawing
                .path(filled_part(self.spots[v], self.transform.radius - 0.7, share), Pen::fill(ink::LP).faded(0.42))
                .link("lp");
            drawing.marks.extend(label);
        }
    }

    fn draw_dots(&self, drawing: &mut Drawing, visible: &[usize]) {
        if !self.is_main && self.spots.len() > CROWD {
            return;
        }
        let size = (0.8 * self.transform.radius).min(3.2);
        for (ink, is_dropped) in [(ink::RULE, true), (ink::TEXT, false)] {
            // A line of no length with round caps is the cheapest dot to write and to paint.
            let dots = visible
                .iter()
                .filter(|&&v| self.looks[v].is_dropped == is_dropped)
                .flat_map(|&v| [Segment::Move(self.spots[v]), Segment::Line(self.spots[v])]);
            drawing.path(dots.collect(), Pen::line(ink, 2.0 * size));
        }
    }

    /// Names that do not fit in their vertex go next to it where there is room. Mere row numbers
    /// give way sooner.
    fn draw_names(&mut self, drawing: &mut Drawing, visible: &[usize]) {
        if visible.len() > DETAILED_UP_TO {
            return;
        }
        let size = self.font_size().max(11.0);
        let mut legs = None;
        let mut named: Vec<usize> = visible.iter().copied().filter(|&v| v < self.context.instance.len()).collect();
        // s and t choose first.
        named.sort_by_key(|&v| !self.context.problem.is_end(v));
        for v in named {
            let label = self.context.short_label(v);
            let is_end = self.context.problem.is_end(v);
            let is_inside = !is_end && initials(&label) == label && fits_inside(&label, self.transform.radius);
            let gives_way = is_number(&label) && (is_end || visible.len() > CROWD);
            if is_inside || gives_way {
                continue;
            }
            let width = text_width(&label, size) + 2.0;
            let height = 1.15 * size;
            let legs = legs.get_or_insert_with(|| self.legs_in_view());
            if let Some(room) = self.claim_for_name(v, width, height, legs) {
                drawing.rectangle(room, 3.0, Pen::fill(ink::PAPER).faded(0.75));
                drawing.text(room.at(0.5, 0.5), label, size, ink::TEXT).link(format!("v{v}"));
            }
        }
    }
}
