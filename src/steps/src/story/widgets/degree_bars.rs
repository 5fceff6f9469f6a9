//! The degrees in a set as two bars of one length: point by point, and edge by edge.

use super::diagram::type_size;
use crate::story::drawing::{Anchor, Drawing, Frame, Ink, Pen, ink, text_width};
use crate::story::words::{fraction, say};
use solver::proof::DegreeCount;

struct Part {
    length: f64,
    label: String,
    fill: Ink,
    ink: Ink,
}

pub fn degree_bars(frame: Frame, count: &DegreeCount) -> Drawing {
    let by_point = count.degrees.iter().map(|&degree| Part {
        length: degree,
        label: fraction(degree),
        fill: ink::DEEP_SAND,
        ink: ink::TEXT,
    });
    let inside = |label: String| Part { length: count.inside, label, fill: ink::TREE_TINT, ink: ink::TREE };
    let by_edge = vec![
        inside(say!("degree-bars-inside", amount = fraction(count.inside))),
        inside(say!("degree-bars-again", amount = fraction(count.inside))),
        Part {
            length: count.leaving,
            label: say!("degree-bars-leaving", amount = fraction(count.leaving)),
            fill: ink::DEEP_CUT_TINT,
            ink: ink::CUT,
        },
    ];
    let frame = Frame::around(frame.at(0.5, 0.5), frame.width.min(720.0), frame.height);
    let (upper, lower) = frame.split(frame.height / 2.0);
    let per_unit = frame.width / count.degrees.iter().sum::<f64>();
    let mut drawing = Drawing::default();
    draw_bar(&mut drawing, upper, say!("degree-bars-by-point"), by_point.collect(), per_unit);
    draw_bar(&mut drawing, lower, say!("degree-bars-by-edge"), by_edge, per_unit);
    drawing
}

fn draw_bar(drawing: &mut Drawing, frame: Frame, title: String, parts: Vec<Part>, per_unit: f64) {
    let size = type_size(frame);
    let (caption, bar) = frame.split(1.6 * size);
    drawing.text(caption.at(0.0, 0.5), title, size - 1.0, ink::MUTED).anchored(Anchor::Start);
    let mut left = frame.left;
    for part in parts.into_iter().filter(|part| part.length > 0.0) {
        let block = Frame { left, width: part.length * per_unit, height: bar.height - 6.0, ..bar };
        drawing.rectangle(block, 6.0, Pen::fill(part.fill).outlined(ink::PAPER, 2.0)).link(part.ink.name());
        if text_width(&part.label, size) + 6.0 < block.width {
            drawing.text(block.at(0.5, 0.5), part.label, size, part.ink);
        }
        left = block.right();
    }
}
