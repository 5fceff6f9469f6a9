//! Stacked bars, each at most as long as the next.

use crate::story::Context;
use crate::story::drawing::{Anchor, Drawing, Face, Frame, Ink, Motion, Pen, text_width};
use crate::story::scene::Stage;
use crate::story::words::{amount, ratio};

pub struct Bar {
    pub title: String,
    /// Each part's name, length and ink.
    pub parts: Vec<(&'static str, f64, Ink)>,
}

impl Bar {
    pub fn new<const N: usize>(title: impl Into<String>, parts: [(&'static str, f64, Ink); N]) -> Self {
        Self { title: title.into(), parts: parts.to_vec() }
    }

    fn length(&self) -> f64 {
        self.parts.iter().map(|part| part.1).sum()
    }
}

/// The bars against a line at the LP bound.
pub fn stacked_bars(context: &Context, bars: &[Bar], bound: f64) -> Stage {
    let (size, margin) = if context.is_narrow() { (11.5, 14.0) } else { (16.0, 56.0) };
    let area = context.frame().inset(margin, margin.max((context.size[1] - 135.0 * bars.len() as f64) / 2.0).max(26.0));
    let per_unit = area.width / bars.iter().map(Bar::length).fold(bound, f64::max).max(f64::MIN_POSITIVE * 1e6);
    let mut drawing = Drawing::new(context.size);
    let row = area.height / bars.len() as f64;
    for (index, bar) in bars.iter().enumerate() {
        let top = area.top + index as f64 * row + 1.7 * size;
        drawing
            .text([area.left, top - 0.9 * size], &bar.title, size, Ink::Text)
            .anchored(Anchor::Start)
            .set_in(Face::Bold);
        drawing
            .text(
                [area.right(), top - 0.9 * size],
                format!("{} = {} × LP", amount(bar.length()), ratio(bar.length(), bound)),
                size,
                Ink::Muted,
            )
            .anchored(Anchor::End);
        let (mut left, height, x) = (area.left, (row - 2.3 * size).min(0.46 * row), area.left + bound * per_unit);
        drawing.line([x, top - 5.0], [x, top + height + 5.0], Pen::line(Ink::Lp, 2.0));
        for &(name, length, ink) in bar.parts.iter().filter(|part| part.1 > 0.0) {
            let (frame, arrival) =
                (Frame { left, top, width: length * per_unit, height }, Motion::Appear { delay: 0.3 * index as f64 });
            drawing
                .rectangle(frame, 6.0, Pen::fill(ink).outlined(Ink::Paper, 1.5))
                .link(ink.name())
                .moving(arrival.clone());
            let mut labels = [format!("{name} {}", amount(length)), name.to_string()].into_iter();
            if let Some(label) = labels.find(|label| text_width(label, size - 1.0) + 8.0 < frame.width) {
                drawing.text(frame.at(0.5, 0.5), label, size - 1.0, Ink::Card).moving(arrival);
            } else if bar.parts.last().is_some_and(|last| last.0 == name) {
                let below = [frame.right(), frame.bottom() + 0.5 * size + 5.0];
                drawing
                    .text(below, format!("{name} {}", amount(length)), size - 3.0, ink)
                    .anchored(Anchor::End)
                    .moving(arrival);
            }
            left += frame.width;
        }
    }
    drawing.text(
        [area.left + bound * per_unit, area.bottom().min(area.bottom() - 0.54 * row + 3.4 * size) + 0.2 * size],
        format!("LP bound {}", amount(bound)),
        size - 1.0,
        Ink::Lp,
    );
    Stage { drawing, transform: None }
}
