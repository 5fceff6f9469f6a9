//! One bar for each narrow cut, in their order from s to t.

use super::diagram::type_size;
use super::window_around;
use crate::story::Action;
use crate::story::drawing::{Anchor, Drawing, Face, Frame, Ink, Pen, ink, text_width};
use crate::story::words::{decimal, fraction, say};
use formats::dial::Dial;
use solver::proof::{Inequality, Mix};
use solver::relaxation::Layers;
use solver::tolerance::CUT;
use std::ops::Range;

/// The axes that both charts share: a legend above, and two rows of labels below.
struct Chart {
    drawing: Drawing,
    area: Frame,
    cuts: Range<usize>,
    top: f64,
    size: f64,
}

impl Chart {
    fn new(frame: Frame, centre: usize, count: usize, top: f64, legend: &[(String, Ink)]) -> Self {
        let size = type_size(frame) - 1.0;
        let mut drawing = Drawing::default();
        let mut left = frame.left;
        let mut row = frame.top + 0.8 * size;
        for (label, ink) in legend {
            let width = text_width(label, size) + 2.2 * size;
            if left + width - size > frame.right() {
                left = frame.left;
                row += 1.4 * size;
            }
            drawing.rectangle(Frame::around([left + 0.4 * size, row], 0.8 * size, 0.8 * size), 2.0, Pen::fill(*ink));
            drawing.text([left + 1.1 * size, row], label, size, ink::TEXT).anchored(Anchor::Start);
            left += width;
        }
        let area = Frame {
            left: frame.left + 1.6 * size,
            top: row + 1.9 * size,
            width: frame.width - 1.6 * size,
            height: frame.bottom() - row - 4.9 * size,
        };
        let cuts = window_around(centre, ((area.width / (4.6 * size)) as usize).max(2), count);
        Self { drawing, area, cuts, top, size }
    }

    fn height_at(&self, value: f64) -> f64 {
        self.area.bottom() - self.area.height * (value / self.top).min(1.0)
    }

    fn column(&self, cut: usize) -> Frame {
        let width = self.area.width / self.cuts.len() as f64;
        let centre = [self.area.left + ((cut - self.cuts.start) as f64 + 0.5) * width, self.area.at(0.0, 0.5)[1]];
        Frame::around(centre, (0.72 * width).min(64.0), self.area.height)
    }

    fn block(&mut self, cut: usize, column: Frame, [from, to]: [f64; 2], pen: Pen) {
        let (top, bottom) = (self.height_at(to), self.height_at(from));
        if top < bottom {
            self.drawing.rectangle(Frame { top, height: bottom - top, ..column }, 2.0, pen).link(format!("cut{cut}"));
        }
    }

    fn name_cut(&mut self, cut: usize, excess: f64, is_stressed: bool) {
        let [x, y] = self.column(cut).at(0.5, 1.0);
        let (ink, face) = if is_stressed { (ink::CUT, Face::Bold) } else { (ink::MUTED, Face::Plain) };
        self.drawing.text([x, y + self.size], say!("cut-name", cut = cut + 1), self.size, ink).set_in(face);
        self.drawing.text(
            [x, y + 2.3 * self.size],
            say!("cut-bars-excess", excess = fraction(excess)),
            self.size - 1.0,
            ink,
        );
    }

    /// With the line at 1 on top of the bars.
    fn finish(mut self) -> Drawing {
        for (level, pen) in [(0.0, Pen::line(ink::MUTED, 1.0)), (1.0, Pen::line(ink::TEXT, 1.3).dashed())] {
            let y = self.height_at(level);
            self.drawing.line([self.area.left, y], [self.area.right(), y], pen);
            self.drawing.text([self.area.left - 8.0, y], fraction(level), self.size, ink::TEXT).anchored(Anchor::End);
        }
        self.drawing
    }
}

/// What the mix puts across each cut, against the 1 that a T-odd cut needs.
pub fn mix_bars(frame: Frame, mix: Mix, layers: &Layers, crossings: &[usize], centre: usize) -> Drawing {
    let legend = [
        (say!("mix-bars-tree"), ink::TREE),
        (say!("mix-bars-lp"), ink::LP),
        (say!("mix-bars-missing"), ink::JOIN),
        (say!("mix-bars-even"), ink::RULE),
    ];
    let mut chart = Chart::new(frame, centre, layers.cut_count(), 1.35, &legend);
    for cut in chart.cuts.clone() {
        let from_tree = mix.alpha * crossings[cut] as f64;
        let total = from_tree + mix.beta * layers.capacities[cut];
        let column = chart.column(cut);
        let is_odd = crossings[cut].is_multiple_of(2);
        let is_short = is_odd && total < 1.0 - CUT;
        if is_odd {
            chart.block(cut, column, [0.0, from_tree], Pen::fill(ink::TREE));
            chart.block(cut, column, [from_tree, total], Pen::fill(ink::LP));
        } else {
            chart.block(cut, column, [0.0, total], Pen::fill(ink::RULE).faded(0.6));
        }
        if is_short {
            chart.block(cut, column, [total, 1.0], Pen::fill(ink::JOIN));
            let at = [column.at(0.5, 0.0)[0], chart.height_at(1.0) - 0.9 * chart.size];
            chart.drawing.text(at, decimal(1.0 - total, 3), chart.size, ink::JOIN).set_in(Face::Bold);
        }
        chart.name_cut(cut, layers.capacities[cut] - 1.0, is_short);
    }
    chart.finish()
}

/// The chance that each cut is T-odd: for the minimum spanning tree, which is 0 or 1, and for a tree drawn from x*.
pub fn chance_bars(frame: Frame, crossings: &[usize], chances: &[Inequality], chosen: usize) -> Drawing {
    let legend = [
        (say!("chance-bars-minimum"), ink::JOIN),
        (say!("chance-bars-drawn"), ink::TREE),
        (say!("chance-bars-limit"), ink::CUT),
    ];
    let mut chart = Chart::new(frame, chosen, crossings.len(), 1.0, &legend);
    for cut in chart.cuts.clone() {
        let column = chart.column(cut);
        let first = Frame { width: column.width / 2.0 - 1.0, ..column };
        let second = Frame { left: first.right() + 2.0, ..first };
        chart.block(cut, first, [0.0, f64::from(crossings[cut].is_multiple_of(2))], Pen::fill(ink::JOIN));
        chart.block(cut, second, [0.0, chances[cut].left], Pen::fill(ink::TREE));
        let limit = chart.height_at(chances[cut].right);
        chart.drawing.line([second.left, limit], [second.right() + 3.0, limit], Pen::line(ink::CUT, 3.0));
        chart.name_cut(cut, chances[cut].right, cut == chosen);
        chart
            .drawing
            .rectangle(column, 0.0, Pen::fill(ink::PAPER).faded(0.0))
            .link(format!("cut{cut}"))
            .on_click(Action::choose(Dial::Cut, cut));
    }
    chart.finish()
}
