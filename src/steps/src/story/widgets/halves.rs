//! Two halves between two narrow cuts, with the shares that run between all four parts.

use super::diagram::type_size;
use crate::story::drawing::{Drawing, Face, Frame, Ink, Pen, between, ink};
use crate::story::words::{fraction, say};
use solver::proof::{Halves, Part};
use solver::tolerance::ZERO;

const PARTS: [Part; 4] = [Part::Before, Part::First, Part::Second, Part::After];

pub fn part_tint(part: Part) -> Ink {
    match part {
        Part::Before | Part::After => ink::SAND,
        Part::First => ink::TREE_TINT,
        Part::Second => ink::JOIN_TINT,
    }
}

pub fn halves_diagram(frame: Frame, halves: &Halves) -> Drawing {
    let size = type_size(frame);
    let frame = Frame::around(frame.at(0.5, 0.5), frame.width.min(640.0), frame.height);
    let (_, body) = frame.split(1.8 * size);
    let spot = |part: Part| match part {
        Part::Before => body.at(0.09, 0.5),
        Part::First => body.at(0.5, 0.14),
        Part::Second => body.at(0.5, 0.86),
        Part::After => body.at(0.91, 0.5),
    };
    let parts: Vec<Part> = PARTS.into_iter().filter(|part| halves.part_of.contains(part)).collect();
    let mut drawing = Drawing::default();
    for (part, across) in [(Part::Before, 0.22), (Part::After, 0.78)].into_iter().filter(|own| parts.contains(&own.0)) {
        let [x, y] = body.at(across, 0.0);
        drawing.line([x, y], [x, body.bottom()], Pen::line(ink::CUT, 2.6));
        let label = say!("halves-cut", capacity = fraction(halves.leaving(part)));
        drawing.text([x, y - size], label, size, ink::CUT).set_in(Face::Bold);
    }
    let mut labels = Drawing::default();
    for (index, &from) in parts.iter().enumerate() {
        for &to in &parts[index + 1..] {
            let total = halves.between(from, to);
            if total < ZERO {
                continue;
            }
            let ink = if (from, to) == (Part::First, Part::Second) { ink::PATH_TEXT } else { ink::LP };
            drawing.line(spot(from), spot(to), Pen::line(ink, 1.2 + 2.2 * total.min(2.0)));
            // The two lines that cross in the middle keep their labels away from it.
            let along = match (from, to) {
                (Part::Before, Part::After) => 0.3,
                (Part::First, Part::Second) => 0.36,
                (Part::Before, _) => 0.56,
                _ => 0.44,
            };
            labels.pill(between(spot(from), spot(to), along), &fraction(total), size - 1.0, ink, "");
        }
    }
    drawing.add(labels);
    for part in parts {
        let total = fraction(halves.leaving(part));
        let (name, ink) = match part {
            Part::Before => (say!("halves-before"), ink::TEXT),
            Part::First => (say!("halves-first", total = total), ink::TREE),
            Part::Second => (say!("halves-second", total = total), ink::JOIN),
            Part::After => (say!("halves-after"), ink::TEXT),
        };
        drawing.pill(spot(part), &name, size, ink, "");
    }
    drawing
}
