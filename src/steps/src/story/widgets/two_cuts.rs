//! Two cuts between s and t as a square of four corners, with the shares that run between the corners.

use super::diagram::type_size;
use crate::story::drawing::{Anchor, Drawing, Face, Frame, Ink, Pen, between, ink};
use crate::story::words::{fraction, say};
use solver::instance::Point;
use solver::proof::{Corner, TwoCuts};
use solver::tolerance::ZERO;

pub fn corner_tint(corner: Corner) -> Option<Ink> {
    match corner {
        Corner::Both => Some(ink::DEEP_SAND),
        Corner::FirstOnly => Some(ink::DEEP_CUT_TINT),
        Corner::SecondOnly => Some(ink::PRIZE_TINT),
        Corner::Neither => None,
    }
}

fn name(corner: Corner) -> String {
    match corner {
        Corner::Both => say!("two-cuts-both"),
        Corner::FirstOnly => say!("two-cuts-first-only"),
        Corner::SecondOnly => say!("two-cuts-second-only"),
        Corner::Neither => say!("two-cuts-neither"),
    }
}

/// A is the left column and B the upper row.
fn cell(square: Frame, corner: Corner) -> Frame {
    let across = if corner.is_in_first() { 0.25 } else { 0.75 };
    let down = if corner.is_in_second() { 0.25 } else { 0.75 };
    Frame::around(square.at(across, down), square.width / 2.0, square.height / 2.0)
}

pub fn two_cuts_diagram(frame: Frame, pair: &TwoCuts) -> Drawing {
    let size = type_size(frame);
    let (picture, sums) = frame.split(frame.height - 3.6 * size);
    let square = Frame {
        left: picture.left + 1.6 * size,
        top: picture.top + 1.8 * size,
        ..picture.inset(1.0 * size, 1.2 * size)
    };
    let node = |corner: Corner| cell(square, corner).at(0.5, 0.5);
    let mut drawing = Drawing::default();
    for corner in Corner::ALL {
        if let Some(tint) = corner_tint(corner) {
            drawing
                .rectangle(cell(square, corner).inset(4.0, 4.0), 10.0, Pen::fill(tint))
                .link(format!("corner{}", corner.number()));
        }
    }
    let (first, second) = (Frame { width: square.width / 2.0, ..square }, square.split(square.height / 2.0).0);
    drawing.rectangle(first.inset(0.0, -4.0), 14.0, Pen::line(ink::CUT, 2.6)).link("first");
    drawing.rectangle(second.inset(-4.0, 0.0), 14.0, Pen::line(ink::PRIZE, 2.6).dashed()).link("second");
    drawing.text([first.left - size, first.at(0.0, 0.78)[1]], "A", 1.5 * size, ink::CUT).set_in(Face::Symbol);
    drawing.text([second.at(0.78, 0.0)[0], second.top - size], "B", 1.5 * size, ink::PRIZE).set_in(Face::Symbol);

    draw_shares(&mut drawing, pair, size, node);
    for corner in Corner::ALL {
        drawing.pill(node(corner), &name(corner), size, ink::TEXT, &format!("corner{}", corner.number()));
    }
    for (corner, offset, ink) in [(Corner::FirstOnly, 2.0, ink::CUT), (Corner::SecondOnly, -2.0, ink::PRIZE)] {
        let [x, y] = node(corner);
        let label = if pair.corner_of.contains(&corner) {
            say!("two-cuts-leaving", total = fraction(pair.leaving(|own| own == corner)))
        } else {
            say!("two-cuts-empty")
        };
        drawing.text([x, y + offset * size], label, size, ink).set_in(Face::Bold);
    }
    draw_sums(&mut drawing, sums, size, pair);
    drawing
}

fn draw_shares(drawing: &mut Drawing, pair: &TwoCuts, size: f64, node: impl Fn(Corner) -> Point) {
    let mut labels = Drawing::default();
    for (index, from) in Corner::ALL.into_iter().enumerate() {
        for to in Corner::ALL.into_iter().skip(index + 1) {
            let total = pair.between(from, to);
            // These edges leave both cuts but neither of the two corners, so they are the slack.
            let ink = if (from, to) == (Corner::Both, Corner::Neither) { ink::MUTED } else { ink::LP };
            let pen =
                if total > ZERO { Pen::line(ink, 1.2 + 2.2 * total.min(2.0)) } else { Pen::line(ink, 1.0).dotted() };
            drawing.line(node(from), node(to), pen);
            let is_diagonal = from.is_in_first() != to.is_in_first() && from.is_in_second() != to.is_in_second();
            let spot = between(node(from), node(to), if is_diagonal { 0.3 } else { 0.5 });
            labels.pill(spot, &fraction(total), size - 1.0, ink, "");
        }
    }
    drawing.add(labels);
}

fn draw_sums(drawing: &mut Drawing, frame: Frame, size: f64, pair: &TwoCuts) {
    let (first, second) = (pair.leaving(Corner::is_in_first), pair.leaving(Corner::is_in_second));
    let [first_only, second_only] =
        [Corner::FirstOnly, Corner::SecondOnly].map(|corner| pair.leaving(|own| own == corner));
    let lines = [
        say!("two-cuts-sum", first = fraction(first), second = fraction(second), sum = fraction(first + second)),
        say!(
            "two-cuts-corner-sum",
            first = fraction(first_only),
            second = fraction(second_only),
            sum = fraction(first_only + second_only),
        ),
    ];
    for (row, line) in lines.into_iter().enumerate() {
        let at = [frame.left + 1.6 * size, frame.top + (1.2 + 1.5 * row as f64) * size];
        drawing.text(at, line, size, ink::TEXT).anchored(Anchor::Start);
    }
}
