//! Charts with two linear axes: small ones among the words, and large ones that fill the stage.

use crate::story::drawing::{Anchor, Drawing, Face, Frame, Ink, Pen, ink, polyline, rounded, text_width};
use crate::story::scene::PANEL_WIDTH;
use crate::story::words::{amount, decimal};
use solver::instance::Point;

const SMALL_TYPE: f64 = 11.5;

pub struct Plot {
    pub drawing: Drawing,
    pub area: Frame,
    pub type_size: f64,
    across: [f64; 2],
    up: [f64; 2],
}

/// Round values within the range, about `count` of them.
fn ticks([low, high]: [f64; 2], count: f64) -> Vec<f64> {
    let rough = (high - low) / count;
    let power = libm::pow(10.0, libm::log10(rough).floor());
    let step = power * [1.0, 2.0, 5.0].into_iter().find(|&factor| factor * power >= rough * 0.99).unwrap_or(10.0);
    // A tick that rounding has put just outside the range still counts.
    let slack = solver::tolerance::ZERO;
    (0..12)
        .map(|index| ((low / step - slack).ceil() + f64::from(index)) * step)
        .take_while(|&tick| tick <= high + step * slack)
        .collect()
}

fn tick_label(tick: f64) -> String {
    if (0.01..100.0).contains(&tick.abs()) { decimal(tick, 3) } else { amount(tick) }
}

fn with_some_width([low, high]: [f64; 2]) -> [f64; 2] {
    [low, if high > low { high } else { low + low.abs().max(1.0) }]
}

impl Plot {
    /// As wide as the side panel.
    pub fn new(height: f64, across: [f64; 2], up: [f64; 2], across_title: &str) -> Self {
        Self::within(Frame::sized([PANEL_WIDTH, height]), across, up, across_title)
    }

    /// With round numbers along both axes.
    pub fn within(frame: Frame, across: [f64; 2], up: [f64; 2], across_title: &str) -> Self {
        let (across, up) = (with_some_width(across), with_some_width(up));
        let levels = ticks(up, (frame.height / 45.0).min(5.0));
        let indent = 8.0 + levels.iter().map(|&tick| text_width(&tick_label(tick), SMALL_TYPE)).fold(10.0, f64::max);
        let area = Frame {
            left: frame.left + indent,
            top: frame.top + 9.0,
            width: frame.width - indent - 12.0,
            height: frame.height - 43.0,
        };
        let mut plot =
            Self { drawing: Drawing::new([frame.width, frame.height]), area, type_size: SMALL_TYPE, across, up };
        for tick in levels {
            let [_, y] = plot.at(0.0, tick);
            plot.drawing.line([area.left, y], [area.right(), y], Pen::line(ink::RULE, 1.0).faded(0.55));
            plot.mark_up(tick, &tick_label(tick));
        }
        for tick in ticks(across, 6.0) {
            plot.mark_across(tick, &tick_label(tick));
        }
        plot.draw_base(across_title);
        plot
    }

    /// With bare axes, for the caller to mark.
    pub fn on_stage(stage: Frame, across: [f64; 2], up: [f64; 2], title: &str, across_title: &str) -> Self {
        let size = (stage.width / 48.0).min(stage.height / 26.0).clamp(SMALL_TYPE, 18.0);
        let frame = stage.inset((0.09 * stage.width - 28.0).max(4.0), (0.12 * stage.height - 36.0).max(2.0));
        let area = Frame {
            left: frame.left + 2.6 * size,
            top: frame.top + 3.0 * size,
            width: frame.width - 4.0 * size,
            height: frame.height - 6.2 * size,
        };
        let mut plot = Self { drawing: Drawing::new([stage.width, stage.height]), area, type_size: size, across, up };
        let title_size = (1.1 * size).min(frame.width / text_width(title, 1.0));
        plot.drawing
            .text([frame.left, frame.top + size], title, title_size, ink::TEXT)
            .anchored(Anchor::Start)
            .set_in(Face::Bold);
        plot.drawing.line(area.at(0.0, 0.0), area.at(0.0, 1.0), Pen::line(ink::MUTED, 1.0));
        plot.draw_base(across_title);
        plot
    }

    fn draw_base(&mut self, title: &str) {
        let [x, y] = self.area.at(0.5, 1.0);
        self.drawing.line(self.area.at(0.0, 1.0), self.area.at(1.0, 1.0), Pen::line(ink::MUTED, 1.0));
        self.drawing.text([x, y + 2.35 * self.type_size], title, self.type_size, ink::MUTED);
    }

    pub fn at(&self, x: f64, y: f64) -> Point {
        let ([left, right], [bottom, top]) = (self.across, self.up);
        self.area.at((x - left) / (right - left), (top - y) / (top - bottom))
    }

    pub fn mark_across(&mut self, x: f64, label: &str) {
        let ([x, _], base) = (self.at(x, 0.0), self.area.bottom());
        self.drawing.line([x, base], [x, base + 0.25 * self.type_size], Pen::line(ink::MUTED, 1.0));
        self.drawing.text([x, base + 1.1 * self.type_size], label, self.type_size, ink::MUTED);
    }

    pub fn mark_up(&mut self, y: f64, label: &str) {
        let at = [self.area.left - 0.6 * self.type_size, self.at(0.0, y)[1]];
        self.drawing.text(at, label, self.type_size, ink::MUTED).anchored(Anchor::End);
    }

    pub fn name_at(&mut self, [x, y]: Point, name: &str, ink: Ink) {
        let at = self.at(x, y);
        self.drawing.text(at, name, self.type_size, ink::for_text(ink)).set_in(Face::Bold).link(ink.name());
    }

    pub fn curve(&mut self, points: &[Point], pen: Pen) {
        let spots: Vec<Point> = points.iter().map(|&[x, y]| self.at(x, y)).collect();
        self.drawing.path(polyline(&spots), pen).link(pen.stroke.map_or("", Ink::name));
    }

    /// Fills the room between two curves that both run from left to right.
    pub fn shade(&mut self, upper: &[Point], lower: &[Point], pen: Pen) {
        let outline: Vec<Point> = upper.iter().chain(lower.iter().rev()).map(|&[x, y]| self.at(x, y)).collect();
        self.drawing.path(rounded(&outline, 0.0, true), pen);
    }

    pub fn dot(&mut self, [x, y]: Point, radius: f64, ink: Ink) {
        let spot = self.at(x, y);
        self.drawing.disc(spot, radius, Pen::fill(ink).outlined(ink::CARD, 1.2));
    }

    /// A dashed line across the plot, named below its left end.
    pub fn level(&mut self, y: f64, name: &str, ink: Ink) {
        let [_, y] = self.at(0.0, y);
        self.drawing.line([self.area.left, y], [self.area.right(), y], Pen::line(ink, 1.3).dashed());
        let at = [self.area.left + 4.0, y + 10.0];
        self.drawing.text(at, name, self.type_size, ink::for_text(ink)).anchored(Anchor::Start);
    }

    /// An upright line, named in the given row from the top.
    pub fn upright(&mut self, x: f64, name: &str, row: usize, ink: Ink) {
        let [x, _] = self.at(x, 0.0);
        let y = self.area.top + 5.0 + 15.0 * row as f64;
        let (gap, anchor) = if x < self.area.at(0.6, 0.0)[0] { (5.0, Anchor::Start) } else { (-5.0, Anchor::End) };
        self.drawing.line([x, y - 6.0], [x, self.area.bottom()], Pen::line(ink, 1.6));
        self.drawing.text([x + gap, y], name, self.type_size, ink::for_text(ink)).anchored(anchor);
    }
}
