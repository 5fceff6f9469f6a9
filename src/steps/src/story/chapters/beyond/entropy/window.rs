//! Christofides' two bounds against the distance from s to t, and the window around their meeting point.

use super::{THIRD, other_cases};
use crate::jobs::Tour;
use crate::story::block::Block;
use crate::story::drawing::{Anchor, Drawing, Face, Frame, Pen, ink};
use crate::story::widgets::{Diagram, Plot};
use crate::story::words::{amount, decimal, fraction, percent, promise, ratio, say};
use crate::story::{Context, Scene, Step};
use formats::dial::Dial;
use solver::algorithms::Algorithm;
use solver::algorithms::graphic_entropy::{Case, NEARLY_ALL, nearly_integral_edges};
use solver::tolerance;

/// The height of the plot, in LP bounds.
const LEVELS: [f64; 2] = [1.0, 2.0];

/// It does without the algorithm's run, so that the slider stays in the hand while that is redone.
pub fn scene(context: &Context, tour: &Tour) -> Scene {
    let (problem, lp) = (context.problem, &tour.base.lp);
    let distance = problem.cost(problem.s, problem.t);
    let share = distance / lp.value;
    let window = context.dial(Dial::Window, 0.0);
    let found = tolerance::ratio(tour.christofides.tree_cost + tour.christofides.join_cost, lp.value);
    let (stage, figure) = Diagram::Beside.with_map(
        context,
        |map| {
            map.shares(&lp.x, |_| ink::LP);
            map.edges(&[(problem.s, problem.t)], map.pen(ink::TEXT, 2.5).dotted());
        },
        |frame| plot(frame, share, window, found),
    );

    let case = Case::of(problem, lp, window);
    let whole = percent(nearly_integral_edges(lp).len() as f64 / (problem.n() - 1) as f64);
    let verdict = match case {
        Case::A1 => say!("entropy-case-a1", whole = whole, needed = percent(NEARLY_ALL)),
        Case::A2 => say!("entropy-case-a2", whole = whole, needed = percent(NEARLY_ALL)),
        Case::B => say!("entropy-case-b"),
    };
    let here = say!("entropy-case-here", distance = amount(distance), lp = amount(lp.value), share = fraction(share));
    Scene::new(stage)
        .with(figure)
        .text(say!("entropy-case-bounds"))
        .algebra(say!("entropy-case-algebra"))
        .text(say!("entropy-case-meeting", promise = promise(Algorithm::Christofides)))
        .text([here, verdict].join(" "))
        .block(slider(window))
        .hint(say!("entropy-case-widen"))
        .buttons(other_cases(case, Step::EntropyCase))
}

fn slider(window: f64) -> Block {
    let label = if window == 0.0 {
        say!("entropy-case-slider-paper")
    } else {
        say!("entropy-case-slider", window = decimal(window, 2))
    };
    Block::slider(Dial::Window, label, window)
}

fn near_bound(share: f64) -> f64 {
    1.5 + share / 2.0
}

fn far_bound(share: f64) -> f64 {
    2.0 - share
}

/// `found` is what Christofides' tree and join cost on this instance, in LP bounds.
fn plot(frame: Frame, share: f64, window: f64, found: f64) -> Drawing {
    let [floor, ceiling] = LEVELS;
    let mut plot = Plot::on_stage(frame, [0.0, 1.0], LEVELS, &say!("entropy-case-title"), &say!("entropy-case-axis"));
    let (low, high) = ((THIRD - window).max(0.0), (THIRD + window).min(1.0));
    plot.shade(&[[low, ceiling], [high, ceiling]], &[[low, floor], [high, floor]], Pen::fill(ink::CUT_TINT));
    plot.curve(&[[THIRD, floor], [THIRD, ceiling]], Pen::line(ink::CUT, 1.6));
    plot.name_at([THIRD + 0.14, 1.96], &say!("entropy-case-window"), ink::CUT);

    let peak = [THIRD, near_bound(THIRD)];
    plot.curve(&[[0.0, near_bound(THIRD)], peak], Pen::line(ink::MUTED, 1.2).dotted());
    plot.curve(&[peak, [1.0, near_bound(1.0)]], Pen::line(ink::LP, 1.4).dashed());
    plot.curve(&[[0.0, far_bound(0.0)], peak], Pen::line(ink::TREE, 1.4).dashed());
    plot.curve(&[[0.0, near_bound(0.0)], peak], Pen::line(ink::LP, 4.0));
    plot.curve(&[peak, [1.0, far_bound(1.0)]], Pen::line(ink::TREE, 4.0));
    plot.name_at([0.84, 1.8], &say!("entropy-case-near"), ink::LP);
    plot.name_at([0.12, 1.77], &say!("entropy-case-far"), ink::TREE);
    for level in [floor, 1.5, near_bound(THIRD), ceiling] {
        plot.mark_up(level, &fraction(level));
    }
    for tick in [0.0, THIRD, 1.0] {
        plot.mark_across(tick, &fraction(tick));
    }
    paint_instance(&mut plot, share, found);
    plot.drawing
}

/// A ring at this instance's bound, and a dot at what it really costs.
fn paint_instance(plot: &mut Plot, share: f64, found: f64) {
    let bound = near_bound(share).min(far_bound(share));
    let (ring, dot) = (plot.at(share, bound), plot.at(share, found));
    plot.drawing.line(ring, dot, Pen::line(ink::TEXT, 1.4).dashed());
    plot.drawing.disc(ring, 6.0, Pen::fill(ink::CARD).outlined(ink::TEXT, 2.0));
    plot.dot([share, found], 6.0, ink::PATH);
    let (gap, anchor) = if share < 0.45 { (11.0, Anchor::Start) } else { (-11.0, Anchor::End) };
    let at = [dot[0] + gap, dot[1].min(plot.area.bottom() - plot.type_size)];
    let label = say!("entropy-case-found", ratio = ratio(found, 1.0));
    plot.drawing.text(at, label, plot.type_size, ink::PATH_TEXT).anchored(anchor).set_in(Face::Bold);
}
