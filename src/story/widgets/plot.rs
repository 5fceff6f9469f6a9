//! Small charts with two linear axes.

use crate::instance::Point;
use crate::story::drawing::{Anchor, Drawing, Frame, Ink, Pen, polyline, text_width};
use crate::story::scene::PANEL_WIDTH;
use crate::story::words::{amount, decimal};

const TYPE: f64 = 11.5;

pub struct Plot {
    pub drawing: Drawing,
    pub area: Frame,
    ranges: [[f64; 2]; 2],
}

/// Round values within the range, about `count` of them.
fn ticks([low, high]: [f64; 2], count: f64) -> Vec<f64> {
    let rough = (high - low) / count;
    let power = libm::pow(10.0, libm::log10(rough).floor());
    let step = power * [1.0, 2.0, 5.0].into_iter().find(|&factor| factor * power >= rough * 0.99).unwrap_or(10.0);
    (0..12)
        .map(|index| ((low / step - 1e-9).ceil() + f64::from(index)) * step)
        .take_while(|&tick| tick <= high + step * 1e-9)
        .collect()
}

fn tick_label(tick: f64) -> String {
    if (0.01..100.0).contains(&tick.abs()) { decimal(tick, 3) } else { amount(tick) }
}

impl Plot {
    /// As wide as the side panel.
    pub fn new(height: f64, across: [f64; 2], up: [f64; 2], across_title: &str) -> Self {
        Self::within(Frame::sized([PANEL_WIDTH, height]), across, up, across_title)
    }

    pub fn within(frame: Frame, across: [f64; 2], up: [f64; 2], across_title: &str) -> Self {
        let ranges = [across, up].map(|[low, high]| [low, if high > low { high } else { low + low.abs().max(1.0) }]);
        let levels = ticks(ranges[1], (frame.height / 45.0).min(5.0));
        let indent = 8.0 + levels.iter().map(|&tick| text_width(&tick_label(tick), TYPE)).fold(10.0, f64::max);
        let area = Frame {
            left: frame.left + indent,
            top: frame.top + 9.0,
            width: frame.width - indent - 12.0,
            height: frame.height - 43.0,
        };
        let mut plot = Self { drawing: Drawing::new([frame.width, frame.height]), area, ranges };
        for tick in levels {
            let [_, y] = plot.at(0.0, tick);
            plot.drawing.line([area.left, y], [area.right(), y], Pen::line(Ink::Rule, 1.0).faded(0.55));
            plot.drawing.text([area.left - 6.0, y], tick_label(tick), TYPE, Ink::Muted).anchored(Anchor::End);
        }
        plot.drawing.line(area.at(0.0, 1.0), area.at(1.0, 1.0), Pen::line(Ink::Muted, 1.0));
        for tick in ticks(ranges[0], 6.0) {
            let [x, _] = plot.at(tick, 0.0);
            plot.drawing.text([x, area.bottom() + 11.0], tick_label(tick), TYPE, Ink::Muted);
        }
        plot.drawing.text([area.at(0.5, 0.0)[0], area.bottom() + 26.0], across_title, TYPE, Ink::Muted);
        plot
    }

    pub fn at(&self, x: f64, y: f64) -> Point {
        let [[left, right], [bottom, top]] = self.ranges;
        self.area.at((x - left) / (right - left), (top - y) / (top - bottom))
    }

    pub fn curve(&mut self, points: &[Point], pen: Pen) {
        let spots: Vec<Point> = points.iter().map(|&[x, y]| self.at(x, y)).collect();
        self.drawing.path(polyline(&spots), pen).link(pen.stroke.map_or("", Ink::name));
    }

    pub fn dot(&mut self, [x, y]: Point, radius: f64, ink: Ink) {
        let spot = self.at(x, y);
        self.drawing.disc(spot, radius, Pen::fill(ink).outlined(Ink::Card, 1.2));
    }

    /// A dashed line across the plot, named below its left end.
    pub fn level(&mut self, y: f64, name: &str, ink: Ink) {
        let [_, y] = self.at(0.0, y);
        self.drawing.line([self.area.left, y], [self.area.right(), y], Pen::line(ink, 1.3).dashed());
        self.drawing.text([self.area.left + 4.0, y + 10.0], name, TYPE, ink.for_text()).anchored(Anchor::Start);
    }

    /// An upright line, named in the given row from the top.
    pub fn upright(&mut self, x: f64, name: &str, row: usize, ink: Ink) {
        let [x, _] = self.at(x, 0.0);
        let (is_left, y) = (x < self.area.at(0.6, 0.0)[0], self.area.top + 5.0 + 15.0 * row as f64);
        self.drawing.line([x, y - 6.0], [x, self.area.bottom()], Pen::line(ink, 1.6));
        self.drawing.text([x + if is_left { 5.0 } else { -5.0 }, y], name, TYPE, ink.for_text()).anchored(if is_left {
            Anchor::Start
        } else {
            Anchor::End
        });
    }
}
