//! Stacked bars, each at most as long as the next.

use crate::story::Context;
use crate::story::drawing::{Anchor, Drawing, Face, Frame, Ink, Motion, Pen, ink, text_width};
use crate::story::scene::Stage;
use crate::story::words::{amount, ratio, say};

pub struct Bar {
    title: String,
    parts: Vec<Part>,
}

struct Part {
    name: String,
    length: f64,
    ink: Ink,
}

impl Bar {
    /// From each part's name, length and ink.
    pub fn new<const N: usize>(title: impl Into<String>, parts: [(impl Into<String>, f64, Ink); N]) -> Self {
        let parts = parts.map(|(name, length, ink)| Part { name: name.into(), length, ink });
        Self { title: title.into(), parts: parts.into() }
    }

    fn length(&self) -> f64 {
        self.parts.iter().map(|part| part.length).sum()
    }
}

/// The bars against a line at the LP bound.
pub fn stacked_bars(context: &Context, bars: &[Bar], bound: f64) -> Stage {
    let (size, margin) = if context.is_narrow() { (11.5, 14.0) } else { (16.0, 56.0) };
    let spare_height = context.size[1] - 135.0 * bars.len() as f64;
    let area = context.frame().inset(margin, margin.max(spare_height / 2.0).max(26.0));
    let per_unit = area.width / bars.iter().map(Bar::length).fold(bound, f64::max).max(f64::MIN_POSITIVE * 1e6);
    let row = area.height / bars.len() as f64;
    let height = (row - 2.3 * size).min(0.46 * row);
    let bound_x = area.left + bound * per_unit;

    let mut drawing = Drawing::new(context.size);
    for (index, bar) in bars.iter().enumerate() {
        let top = area.top + index as f64 * row + 1.7 * size;
        let title_y = top - 0.9 * size;
        let total = say!("bars-total", length = amount(bar.length()), ratio = ratio(bar.length(), bound));
        drawing.text([area.left, title_y], &bar.title, size, ink::TEXT).anchored(Anchor::Start).set_in(Face::Bold);
        drawing.text([area.right(), title_y], total, size, ink::MUTED).anchored(Anchor::End);
        drawing.line([bound_x, top - 5.0], [bound_x, top + height + 5.0], Pen::line(ink::LP, 2.0));

        let arrival = Motion::Appear { delay: 0.3 * index as f64 };
        let mut left = area.left;
        for (position, part) in bar.parts.iter().enumerate().filter(|(_, part)| part.length > 0.0) {
            let frame = Frame { left, top, width: part.length * per_unit, height };
            let is_last = position + 1 == bar.parts.len();
            draw_part(&mut drawing, part, frame, size, is_last, &arrival);
            left += frame.width;
        }
    }
    let bound_y = area.bottom().min(area.bottom() - 0.54 * row + 3.4 * size) + 0.2 * size;
    drawing.text([bound_x, bound_y], say!("bars-lp-bound", bound = amount(bound)), size - 1.0, ink::LP);
    Stage { drawing, transform: None }
}

/// Its label goes inside if it fits. Only the last part has room for one below.
fn draw_part(drawing: &mut Drawing, part: &Part, frame: Frame, size: f64, is_last: bool, arrival: &Motion) {
    let pen = Pen::fill(part.ink).outlined(ink::PAPER, 1.5);
    drawing.rectangle(frame, 6.0, pen).link(part.ink.name()).moving(arrival.clone());
    let full_label = format!("{} {}", part.name, amount(part.length));
    let fits = |label: &&String| text_width(label, size - 1.0) + 8.0 < frame.width;
    if let Some(label) = [&full_label, &part.name].into_iter().find(fits) {
        drawing.text(frame.at(0.5, 0.5), label, size - 1.0, ink::CARD).moving(arrival.clone());
    } else if is_last {
        let below = [frame.right(), frame.bottom() + 0.5 * size + 5.0];
        drawing.text(below, full_label, size - 3.0, part.ink).anchored(Anchor::End).moving(arrival.clone());
    }
}
