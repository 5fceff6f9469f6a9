//! How often each tree crosses one cut, as bars as wide as the trees' weights. Their area is the cut's capacity.

use super::diagram::type_size;
use crate::story::Action;
use crate::story::drawing::{Anchor, Drawing, Face, Frame, Pen, ink, text_width};
use crate::story::words::{fraction, say};
use formats::dial::Dial;
use solver::graph;

pub fn crossing_bars(frame: Frame, weights: &[f64], crossings: &[usize], chosen: usize) -> Drawing {
    let size = type_size(frame);
    let area = Frame {
        left: frame.left + 2.2 * size,
        top: frame.top + 7.2 * size,
        width: frame.width - 2.2 * size,
        height: frame.height - 10.4 * size,
    };
    let most = crossings.iter().copied().fold(2, usize::max);
    let unit = area.height / most as f64;
    let mut drawing = Drawing::default();
    draw_legend(&mut drawing, frame, weights, crossings);
    for level in (1..=most).step_by(most.div_ceil(6)) {
        let at = [area.left - 6.0, area.bottom() - level as f64 * unit];
        drawing.text(at, format!("{level}×"), size, ink::MUTED).anchored(Anchor::End);
    }

    let mut left = area.left;
    for tree in graph::ascending(&crossings.iter().map(|&count| count as f64).collect::<Vec<_>>()) {
        let height = crossings[tree] as f64 * unit;
        let bar = Frame { left, top: area.bottom() - height, width: weights[tree] * area.width, height };
        draw_bar(&mut drawing, bar, unit, size, tree, crossings[tree]);
        let name = say!("crossing-bars-tree", tree = tree + 1);
        if text_width(&name, size - 1.0) < bar.width {
            let face = if tree == chosen { Face::Bold } else { Face::Plain };
            let [x, y] = bar.at(0.5, 1.0);
            drawing.text([x, y + size], name, size - 1.0, ink::TREE).set_in(face);
            drawing.text([x, y + 2.3 * size], format!("λ {}", fraction(weights[tree])), size - 1.0, ink::MUTED);
        }
        if tree == chosen {
            drawing.rectangle(bar.inset(1.0, 0.5), 4.0, Pen::line(ink::TEXT, 1.4));
        }
        left = bar.right();
    }
    let first_row = Frame { top: area.bottom() - unit, height: unit, ..area };
    drawing.pill(first_row.at(0.5, 0.5), &say!("crossing-bars-first"), size - 1.0, ink::TREE, "");
    drawing
}

/// The first crossing, and above it the others: in the colour of a repair if they make the count even.
fn draw_bar(drawing: &mut Drawing, bar: Frame, unit: f64, size: f64, tree: usize, crossings: usize) {
    let (others, first) = bar.split(bar.height - unit);
    let is_even = crossings.is_multiple_of(2);
    let gap = (0.2 * bar.width).min(2.0);
    let parts = [(first, ink::TREE_TINT), (others, if is_even { ink::JOIN_TINT } else { ink::DEEP_SAND })];
    for (part, fill) in parts.into_iter().take(crossings) {
        drawing
            .rectangle(part, 4.0, Pen::fill(fill).outlined(ink::PAPER, gap))
            .link(format!("tree{tree}"))
            .on_click(Action::choose(Dial::Tree, tree));
    }
    let (label, ink) =
        if is_even { (say!("crossing-bars-repair"), ink::JOIN) } else { (say!("crossing-bars-odd"), ink::MUTED) };
    if crossings > 1 && text_width(&label, size - 1.0) + 4.0 < bar.width {
        drawing.text(others.at(0.5, 0.5), label, size - 1.0, ink).set_in(Face::Bold);
    }
}

fn draw_legend(drawing: &mut Drawing, frame: Frame, weights: &[f64], crossings: &[usize]) {
    let trees = || weights.iter().zip(crossings);
    let area: f64 = trees().map(|(weight, &count)| weight * count as f64).sum();
    let repaired = trees().filter(|&(_, count)| count % 2 == 0).fold(0.0, |sum, (weight, _)| sum + weight);
    let lines = [
        (say!("crossing-bars-title"), ink::TEXT, Face::Bold),
        (say!("crossing-bars-area", capacity = fraction(area)), ink::CUT, Face::Plain),
        (say!("crossing-bars-above", excess = fraction(area - 1.0)), ink::CUT, Face::Plain),
        (say!("crossing-bars-chance", chance = fraction(repaired)), ink::JOIN, Face::Plain),
    ];
    let size = type_size(frame);
    for (row, (line, ink, face)) in lines.into_iter().enumerate() {
        let at = [frame.left, frame.top + (0.7 + 1.45 * row as f64) * size];
        drawing.text(at, line, size, ink).anchored(Anchor::Start).set_in(face);
    }
}
