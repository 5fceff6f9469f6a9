//! A track on the stage for a dial from 0 to 1, with events marked along it.

use super::diagram::type_size;
use crate::story::drawing::{Anchor, Drawing, Frame, Ink, Pen, ink, polyline, text_width};
use crate::story::{Action, Track};
use formats::dial::Dial;

/// One kind of event.
pub struct EventRow {
    pub name: String,
    pub ink: Ink,
    /// Where along the track each one happens.
    pub shares: Vec<f64>,
}

/// The first row is marked above the track, and the second below it.
pub fn scrubber(frame: Frame, dial: Dial, value: f64, rows: &[EventRow; 2]) -> Drawing {
    let size = type_size(frame);
    let indent = rows.iter().map(|row| text_width(&row.name, size)).fold(0.0, f64::max) + 2.0 * size;
    let (left, right) = (frame.left + indent, frame.right() - 2.0 * size);
    let [_, middle] = frame.at(0.0, 0.5);
    let across = |share: f64| left + share * (right - left);

    let mut drawing = Drawing::new([frame.width, frame.height]);
    drawing.line([left, middle], [right, middle], Pen::line(ink::RULE, 5.0));
    drawing.line([left, middle], [across(value), middle], Pen::line(ink::CUT, 5.0));
    for (row, side) in rows.iter().zip([-1.0, 1.0]) {
        let (near, far) = (middle + side * 0.6 * size, middle + side * 1.5 * size);
        drawing.text([left - size, (near + far) / 2.0], &row.name, size, row.ink).anchored(Anchor::End);
        for (is_over, opacity) in [(true, 1.0), (false, 0.4)] {
            let shares = row.shares.iter().filter(|&&share| (share <= value) == is_over);
            let marks = shares.flat_map(|&share| polyline(&[[across(share), near], [across(share), far]]));
            drawing.path(marks.collect(), Pen::line(row.ink, 2.2).faded(opacity));
        }
    }
    drawing.disc([across(value), middle], 0.7 * size, Pen::fill(ink::CUT).outlined(ink::CARD, 2.0));
    let track = Track { dial, pixels: [left, right], values: [0.0, 1.0] };
    drawing.rectangle(frame, 0.0, Pen::fill(ink::PAPER).faded(0.0)).on_drag(Action::Slide(track));
    drawing
}
