//! The cost ruler: the costs that the story has come to, as multiples of the LP bound.

mod marks;
mod scale;

pub use marks::marked_in;

use crate::jobs::{Main, Need};
use crate::story::drawing::{Drawing, Pen, ink, text_width};
use crate::story::scene::PANEL_WIDTH;
use crate::story::{Context, Step};
use marks::{Label, Marked, Marks};
use scale::Scale;
use solver::algorithms::{Algorithm, prize_collecting};
use solver::graph;

/// Up to this size the optimum is found unasked.
const OPTIMUM_UP_TO: usize = 60;

const TYPE: f64 = 11.5;
const AXIS: f64 = 36.0;

pub fn ruler_needs(context: &Context) -> Option<Need> {
    match context.solution?.main {
        Main::Tour(_) => (context.instance.len() <= OPTIMUM_UP_TO).then_some(Need::Run(Algorithm::Exact)),
        Main::Prizes(_) => (context.problem.n() <= prize_collecting::OPTIMUM_UP_TO).then_some(Need::PrizeOptimum),
    }
}

pub fn ruler(context: &Context, marked: &Marked, step: Step) -> Option<Drawing> {
    let marks = Marks { context, solution: context.solution?, marked, step };
    let mut labels = marks.labels();
    graph::sort_by_value(&mut labels, |label| label.multiple);
    let ticks = marks.ticks();
    let near = labels.iter().filter(|label| !label.is_distant).map(|label| label.multiple);
    // With prizes a candidate that stays at home may cost many times the best one.
    let near_ticks = ticks.iter().copied().filter(|_| context.prizes().is_none());
    let all = labels.iter().map(|label| label.multiple).chain(ticks.iter().copied());
    let scale = Scale::new(largest(near.chain(near_ticks)), largest(all));
    let place = |multiple: f64| along(scale.share(multiple));

    let mut drawing = Drawing::new([PANEL_WIDTH, 2.0 * AXIS]);
    draw_axis(&mut drawing, &scale);
    // Many ticks would merge into a bar that hides the mean.
    let tick_pen = Pen::line(ink::TREE, 1.5).faded(if ticks.len() > 12 { 0.35 } else { 1.0 });
    for (tree, multiple) in ticks.into_iter().enumerate() {
        let x = place(multiple);
        drawing.line([x, AXIS - 6.0], [x, AXIS + 6.0], tick_pen).link(format!("tree{tree}"));
    }
    for is_above in [false, true] {
        let row: Vec<&Label> = labels.iter().filter(|label| label.is_above == is_above).collect();
        let wishes: Vec<_> = row.iter().map(|label| (place(label.multiple), text_width(&label.text, TYPE))).collect();
        for (label, centre) in row.into_iter().zip(spread(&wishes)) {
            draw_label(&mut drawing, label, place(label.multiple), centre);
        }
    }
    Some(drawing)
}

fn largest(multiples: impl Iterator<Item = f64>) -> f64 {
    multiples.filter(|multiple| multiple.is_finite()).fold(1.0, f64::max)
}

fn along(share: f64) -> f64 {
    8.0 + (PANEL_WIDTH - 16.0) * share
}

/// With two slashes where the scale breaks.
fn draw_axis(drawing: &mut Drawing, scale: &Scale) {
    let pen = Pen::line(ink::RULE, 3.0);
    let Some(gap) = scale.gap().map(along) else {
        drawing.line([along(0.0), AXIS], [along(1.0), AXIS], pen);
        return;
    };
    drawing.line([along(0.0), AXIS], [gap - 4.0, AXIS], pen);
    drawing.line([gap + 4.0, AXIS], [along(1.0), AXIS], pen);
    for x in [gap - 2.5, gap + 2.5] {
        drawing.line([x - 2.5, AXIS + 6.0], [x + 2.5, AXIS - 6.0], Pen::line(ink::MUTED, 1.2));
    }
}

/// A dot on the axis at `x`, tied to its text at `centre`.
fn draw_label(drawing: &mut Drawing, label: &Label, x: f64, centre: f64) {
    let down = if label.is_above { -1.0 } else { 1.0 };
    let reach = text_width(&label.text, TYPE) / 2.0 - 6.0;
    let under_text = [x.clamp(centre - reach, centre + reach), AXIS + down * 18.0];
    let radius = if label.ink == ink::PATH { 5.5 } else { 3.8 };
    drawing.line([x, AXIS], under_text, Pen::line(label.ink, 1.0).faded(0.7));
    drawing.disc([x, AXIS], radius, Pen::fill(label.ink).outlined(ink::CARD, 1.0)).link(label.ink.name());
    drawing.text([centre, AXIS + down * 27.0], &label.text, TYPE, ink::for_text(label.ink));
}

/// Centres for labels, given as sorted `(wanted centre, width)`, that neither touch nor stick out.
fn spread(labels: &[(f64, f64)]) -> Vec<f64> {
    let mut centres = Vec::new();
    let mut edge = 0.0;
    for &(wanted, width) in labels {
        centres.push(wanted.max(edge + width / 2.0));
        edge = centres[centres.len() - 1] + width / 2.0 + 10.0;
    }
    edge = PANEL_WIDTH;
    for (centre, &(_, width)) in centres.iter_mut().zip(labels).rev() {
        *centre = centre.min(edge - width / 2.0);
        edge = *centre - width / 2.0 - 10.0;
    }
    centres
}
