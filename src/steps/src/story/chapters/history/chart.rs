//! A row for each guarantee, with time running down. Each yardstick has its own column and its own staircase.

use super::milestones::Milestone;
use crate::story::block::Block;
use crate::story::catalogue::title;
use crate::story::drawing::{Anchor, Drawing, Face, Frame, Ink, Pen, ink, polyline, text_width};
use crate::story::scene::Stage;
use crate::story::words::say;
use crate::story::{Action, Context};
use solver::algorithms::{Algorithm, Yardstick};
use solver::instance::Point;

// The widths of the columns, in type sizes.
const YEAR: f64 = 3.2;
const AUTHORS: f64 = 16.5;
const VALUE: f64 = 5.4;
const OPENER: f64 = 8.5;
const LEAST_PLOT: f64 = 9.0;

/// The rows above the first milestone: the title and the heads of the columns.
const HEAD_ROWS: f64 = 2.0;

/// Where things go. A narrow stage does without the openers' labels, and then without the plot.
struct Layout {
    frame: Frame,
    size: f64,
    row_height: f64,
    has_openers: bool,
    /// The left of the two columns of values.
    values_left: f64,
    /// In pixels, if there is room.
    plot: Option<[f64; 2]>,
    /// The guarantees at the plot's two ends.
    range: [f64; 2],
}

impl Layout {
    fn new(stage: Frame, milestones: &[Milestone]) -> Self {
        let rows = milestones.len() as f64 + HEAD_ROWS;
        let room = stage.inset((0.05 * stage.width - 12.0).max(4.0), (0.06 * stage.height - 14.0).max(2.0));
        let row_height = (room.height / rows).min(64.0);
        let frame = Frame::around(room.at(0.5, 0.5), room.width, rows * row_height);
        let words = YEAR + AUTHORS + 2.0 * VALUE;
        let size = (frame.width / 58.0).clamp(11.5, 19.0).min(frame.width / words).min(0.62 * row_height);
        let has_openers = milestones.iter().any(|milestone| milestone.algorithm.is_some())
            && frame.width >= (words + OPENER + LEAST_PLOT) * size;
        let values_left = frame.left + (YEAR + AUTHORS + if has_openers { OPENER } else { 0.0 }) * size;
        let plot = [values_left + (2.0 * VALUE + 1.5) * size, frame.right() - 1.5 * size];
        let guarantees = || milestones.iter().map(|milestone| milestone.guarantee);
        Self {
            frame,
            size,
            row_height,
            has_openers,
            values_left,
            plot: (frame.width >= (words + LEAST_PLOT) * size).then_some(plot),
            range: [guarantees().fold(1.5, f64::min), guarantees().fold(1.5, f64::max)],
        }
    }

    /// Row 0 is the first milestone's; the heads are in row −1.
    fn middle_of(&self, row: f64) -> f64 {
        self.frame.top + (row + HEAD_ROWS + 0.5) * self.row_height
    }

    fn column_of(&self, yardstick: Yardstick) -> f64 {
        self.values_left + VALUE * self.size * if yardstick == Yardstick::LpBound { 0.5 } else { 1.5 }
    }
}

fn ink_of(yardstick: Yardstick) -> Ink {
    match yardstick {
        Yardstick::LpBound => ink::LP,
        Yardstick::Optimum => ink::PATH,
    }
}

fn ink_of_row(milestone: &Milestone) -> Ink {
    if milestone.is_for_round_trips { ink::MUTED } else { ink_of(milestone.yardstick) }
}

pub fn stage(context: &Context, heading: &str, milestones: &[Milestone]) -> Stage {
    let layout = Layout::new(context.frame(), milestones);
    let mut drawing = Drawing::new(context.size);
    draw_head(&mut drawing, &layout, heading);
    for (row, milestone) in milestones.iter().enumerate() {
        draw_row(&mut drawing, &layout, layout.middle_of(row as f64), milestone);
    }
    if let Some(pixels) = layout.plot {
        draw_plot(&mut drawing, &layout, pixels, milestones);
    }
    for (row, milestone) in milestones.iter().enumerate() {
        if let Some(algorithm) = milestone.algorithm {
            let band = band_at(&layout, layout.middle_of(row as f64));
            let unseen = Pen::fill(ink::CARD).faded(0.0);
            drawing.rectangle(band, 6.0, unseen).link(algorithm.name()).on_click(Action::Open(algorithm));
        }
    }
    Stage { drawing, transform: None }
}

fn band_at(layout: &Layout, y: f64) -> Frame {
    Frame::around([layout.frame.at(0.5, 0.0)[0], y], layout.frame.width + 0.6 * layout.size, 0.88 * layout.row_height)
}

fn draw_head(drawing: &mut Drawing, layout: &Layout, heading: &str) {
    let (left, size, y) = (layout.frame.left, layout.size, layout.middle_of(-1.0));
    let title_size = (1.2 * size).min(layout.frame.width / text_width(heading, 1.05));
    let at = [left, layout.middle_of(-2.0)];
    drawing.text(at, heading, title_size, ink::TEXT).anchored(Anchor::Start).set_in(Face::Bold);
    drawing.text([left, y], say!("history-years"), 0.9 * size, ink::MUTED).anchored(Anchor::Start);
    for (yardstick, name) in [(Yardstick::LpBound, say!("history-lp")), (Yardstick::Optimum, say!("history-optimum"))] {
        let ink = ink_of(yardstick);
        let at = [layout.column_of(yardstick), y];
        drawing.text(at, name, 0.9 * size, ink::for_text(ink)).set_in(Face::Bold).link(ink.name());
    }
}

fn draw_row(drawing: &mut Drawing, layout: &Layout, y: f64, milestone: &Milestone) {
    let (left, size) = (layout.frame.left, layout.size);
    if let Some(algorithm) = milestone.algorithm {
        drawing.rectangle(band_at(layout, y), 6.0, Pen::fill(ink::SAND)).link(algorithm.name());
        draw_opener(drawing, layout, y, algorithm);
    }
    drawing.text([left, y], milestone.year.to_string(), size, ink::MUTED).anchored(Anchor::Start);
    let name_ink = if milestone.is_for_round_trips { ink::MUTED } else { ink::TEXT };
    drawing.text([left + YEAR * size, y], &milestone.authors, size, name_ink).anchored(Anchor::Start);
    let ink = ink_of_row(milestone);
    let at = [layout.column_of(milestone.yardstick), y];
    drawing.text(at, &milestone.label, size, ink::for_text(ink)).set_in(Face::Bold).link(ink.name());
}

fn draw_opener(drawing: &mut Drawing, layout: &Layout, y: f64, algorithm: Algorithm) {
    let size = layout.size;
    if layout.has_openers {
        let label = say!("history-opener", algorithm = title(algorithm));
        drawing.pill([layout.values_left - 0.5 * OPENER * size, y], &label, 0.85 * size, ink::TEXT, algorithm.name());
    } else {
        drawing.text([layout.values_left - 0.5 * size, y], "→", size, ink::TEXT);
    }
}

fn draw_plot(drawing: &mut Drawing, layout: &Layout, [left, right]: [f64; 2], milestones: &[Milestone]) {
    let [low, high] = layout.range;
    let across = |guarantee: f64| left + (guarantee - low) / (high - low) * (right - left);
    let bottom = layout.frame.bottom();
    for (guarantee, label) in [(1.4, "1.4"), (1.5, "3/2"), (1.6, "1.6"), (5.0 / 3.0, "5/3"), (2.0, "2")] {
        // Beside 2, the scale is too coarse for both 1.6 and 5/3.
        if (low..=high).contains(&guarantee) && (label != "1.6" || high < 2.0) {
            let x = across(guarantee);
            drawing.line([x, layout.middle_of(-0.5)], [x, bottom], Pen::line(ink::RULE, 1.0));
            drawing.text([x, layout.middle_of(-1.0)], label, 0.9 * layout.size, ink::MUTED);
        }
    }
    // The wide one first, so that both show where they run together.
    for (yardstick, width) in [(Yardstick::Optimum, 5.0), (Yardstick::LpBound, 2.0)] {
        let mut corners: Vec<Point> = Vec::new();
        for (row, best) in records(milestones, yardstick) {
            let y = layout.middle_of(row as f64);
            corners.extend(corners.last().map(|&[x, _]| [x, y]));
            corners.push([across(best), y]);
        }
        corners.extend(corners.last().map(|&[x, _]| [x, bottom]));
        let ink = ink_of(yardstick);
        drawing.path(polyline(&corners), Pen::line(ink, width)).link(ink.name());
    }
    for (row, milestone) in milestones.iter().enumerate() {
        let at = [across(milestone.guarantee), layout.middle_of(row as f64)];
        let ink = ink_of_row(milestone);
        drawing.disc(at, 0.45 * layout.size, Pen::fill(ink).outlined(ink::CARD, 1.5)).link(ink.name());
    }
}

/// Each row that improves on all before it, with its guarantee. One against the LP counts for the optimum too.
fn records(milestones: &[Milestone], yardstick: Yardstick) -> Vec<(usize, f64)> {
    let mut records = Vec::new();
    let mut best = f64::INFINITY;
    for (row, milestone) in milestones.iter().enumerate() {
        let counts = yardstick == Yardstick::Optimum || milestone.yardstick == Yardstick::LpBound;
        if counts && !milestone.is_for_round_trips && milestone.guarantee < best {
            best = milestone.guarantee;
            records.push((row, best));
        }
    }
    records
}

/// The same rows, for screen readers.
pub fn table(milestones: &[Milestone]) -> Block {
    let row = |milestone: &Milestone| {
        let under = |yardstick| if milestone.yardstick == yardstick { milestone.label.clone() } else { String::new() };
        [milestone.authors.clone(), milestone.year.to_string(), under(Yardstick::LpBound), under(Yardstick::Optimum)]
    };
    Block::table(&say!("history-head"), milestones.iter().map(row))
}
