//! The vertices, with their names and prizes.

use super::Map;
use crate::instance::{Point, Problem};
use crate::story::drawing::{Drawing, Face, Frame, Ink, Pen, Segment, rounded, text_width};
use crate::tolerance::CUT;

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
        drawing.disc(spot, radius, Pen::fill(Ink::Text).outlined(Ink::Text, 1.5)).link(&link);
        if radius >= 6.0 {
            drawing
                .text(spot, if v == problem.s { "s" } else { "t" }, 1.4 * radius, Ink::Card)
                .set_in(Face::Symbol)
                .link(&link);
        }
    } else {
        drawing
            .disc(spot, radius, Pen::fill(Ink::Card).outlined(Ink::Text, (0.13 * radius).clamp(1.0, 1.6)))
            .link(&link);
        let label = initials(label);
        if fits_inside(label, radius) {
            drawing.text(spot, label, label_size(label, radius), Ink::Text).link(&link);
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
        vertices.iter().for_each(|&v| self.looks[v].flag = Some(ink));
    }

    /// Pales every vertex that is not listed.
    pub fn keep_only(&mut self, vertices: &[usize]) {
        self.looks.iter_mut().for_each(|look| look.is_dropped = true);
        vertices.iter().for_each(|&v| self.looks[v].is_dropped = false);
    }

    /// A disc around each vertex that grows with its prize.
    pub fn prizes(&mut self) {
        let (Some(prizes), unit) =
            (self.context.problem.prizes(self.context.instance), self.context.atlas.typical_cost())
        else {
            return;
        };
        let mut discs = [Vec::new(), Vec::new()];
        for (v, &prize) in prizes.iter().enumerate().filter(|&(_, &prize)| prize > 0.0) {
            discs[usize::from(self.looks[v].is_dropped)]
                .push(Segment::Disc(self.spots[v], self.transform.prize_radius(prize / unit)));
        }
        let ([kept, dropped], rim) = (discs, self.width(1.3));
        self.ground.path(kept, Pen::fill(Ink::PrizeTint).outlined(Ink::Prize, rim).faded(0.8)).link("prize");
        self.ground.path(dropped, Pen::line(Ink::Prize, rim).dashed().faded(0.7)).link("prize");
    }

    pub(super) fn draw_vertices(&mut self) -> Drawing {
        let (problem, radius) = (self.context.problem, self.transform.radius);
        let in_view = self.transform.frame.inset(-3.0 * radius, -3.0 * radius);
        let visible: Vec<usize> =
            (0..self.spots.len()).filter(|&v| in_view.holds(Frame::around(self.spots[v], 0.0, 0.0))).collect();
        let end_radius =
            if self.is_main { radius.max(8.0) } else { radius.max(0.014 * self.transform.frame.width).max(2.5) };
        let radius_of = |v: usize| if problem.is_end(v) { end_radius } else { radius };
        let mut drawing = Drawing::default();
        for ink in [Ink::Join, Ink::Cut, Ink::Lp, Ink::Text] {
            let diamond = |&v: &usize| {
                let ([x, y], reach) = (self.spots[v], 1.6 * radius_of(v) + 2.0);
                rounded(&[[x, y - reach], [x + reach, y], [x, y + reach], [x - reach, y]], 0.3 * radius, true)
            };
            drawing
                .path(
                    visible.iter().filter(|&&v| self.looks[v].flag == Some(ink)).flat_map(diamond).collect(),
                    Pen::fill(ink),
                )
                .link(ink.name());
        }
        let is_detailed = radius >= 5.0 && visible.len() <= 400;
        if !is_detailed {
            self.draw_dots(&mut drawing, &visible);
        }
        let mut ends_last = visible.clone();
        crate::graph::sort_by_value(&mut ends_last, |&v| f64::from(problem.is_end(v)));
        for v in ends_last.into_iter().filter(|&v| is_detailed || problem.is_end(v)) {
            let first = drawing.marks.len();
            draw_vertex(&mut drawing, problem, v, self.spots[v], radius_of(v), &self.context.short_label(v));
            self.adorn(&mut drawing, first, v);
        }
        if self.is_main {
            self.draw_names(&mut drawing, &visible);
            if let Some(v) = self.context.selected.filter(|&v| v < self.spots.len()) {
                drawing.disc(self.spots[v], radius_of(v) + 5.0, Pen::line(Ink::Text, 2.0).dotted());
            }
        }
        drawing
    }

    /// Pales or part fills the vertex whose marks start at `first`.
    fn adorn(&self, drawing: &mut Drawing, first: usize, v: usize) {
        let look = self.looks[v];
        if look.is_dropped {
            drawing.marks[first].pen.stroke = Some(Ink::Rule);
            drawing.marks[first + 1..].iter_mut().for_each(|mark| mark.pen.fill = Some(Ink::Muted));
        }
        if let Some(share) = look.share.filter(|&share| share > CUT && !self.context.problem.is_end(v)) {
            let label = drawing.marks.split_off(first + 1);
            drawing
                .path(filled_part(self.spots[v], self.transform.radius - 0.7, share), Pen::fill(Ink::Lp).faded(0.42))
                .link("lp");
            drawing.marks.extend(label);
        }
    }

    fn draw_dots(&self, drawing: &mut Drawing, visible: &[usize]) {
        let size = if self.is_main || self.spots.len() <= 60 { (0.8 * self.transform.radius).min(3.2) } else { return };
        for (ink, is_dropped) in [(Ink::Rule, true), (Ink::Text, false)] {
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
        let (problem, size) = (self.context.problem, self.font_size().max(11.0));
        for &v in visible.iter().filter(|&&v| v < self.context.instance.len() && visible.len() <= 400) {
            let label = self.context.short_label(v);
            let is_inside =
                !problem.is_end(v) && initials(&label) == label && fits_inside(&label, self.transform.radius);
            if is_inside || (is_number(&label) && (problem.is_end(v) || visible.len() > 60)) {
                continue;
            }
            let (width, height) = (text_width(&label, size) + 2.0, 1.15 * size);
            if let Some(room) = self.claim(self.around(v, width, height).map(|spot| Frame::around(spot, width, height)))
            {
                drawing.rectangle(room, 3.0, Pen::fill(Ink::Paper).faded(0.75));
                drawing.text(room.at(0.5, 0.5), label, size, Ink::Text).link(format!("v{v}"));
            }
        }
    }
}
