//! The three cases as a map of all graphs, with this one on it, and the borders at which their factors meet.

use super::{lp_waste, theta_slider, tree_cost};
use crate::story::block::{Block, Button};
use crate::story::drawing::{Anchor, Drawing, Face, Frame, Ink, Pen, ink};
use crate::story::scene::Stage;
use crate::story::widgets::Plot;
use crate::story::words::{decimal, promise, say};
use crate::story::{Action, Context, Scene, Track};
use formats::dial::Dial;
use solver::algorithms::Algorithm;
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::graphic::{Borders, Candidate, GAP, Graphic};
use solver::instance::Point;

/// The ends of the bars of the three factors.
const FACTORS: [f64; 2] = [1.55, 1.62];

pub fn borders(context: &Context, solved: &Graphic) -> Borders {
    Borders {
        theta: solved.traversal.theta,
        sigma: context.dial(Dial::Sigma, Borders::PAPER.sigma),
        kappa: context.dial(Dial::Kappa, Borders::PAPER.kappa),
    }
}

fn ink(candidate: Candidate) -> (Ink, Ink) {
    match candidate {
        Candidate::Pairing => (ink::CUT, ink::CUT_TINT),
        Candidate::BestOfMany => (ink::LP, ink::LP_TINT),
        Candidate::Traversal => (ink::TREE, ink::TREE_TINT),
    }
}

fn letter(candidate: Candidate) -> String {
    match candidate {
        Candidate::Pairing => say!("three-cases-pairing"),
        Candidate::BestOfMany => say!("three-cases-many"),
        Candidate::Traversal => say!("three-cases-traversal"),
    }
}

pub fn scene(context: &Context, base: &BestOfMany, solved: &Graphic) -> Scene {
    let borders = borders(context, solved);
    let spine = context.problem.costs.of_walk(&solved.traversal.spine);
    let here = [lp_waste(context, base), spine].map(|cost| cost / tree_cost(context));
    let dials = vec![Dial::Sigma, Dial::Kappa, Dial::Theta];
    let reset = (borders != Borders::PAPER).then(|| Button::new(say!("three-cases-reset"), Action::Reset(dials)));
    Scene::new(stage(context, borders, here))
        .text(say!("three-cases-worst"))
        .algebra(say!("three-cases-algebra"))
        .text(say!("three-cases-meet", promise = promise(Algorithm::Graphic)))
        .block(Block::slider(Dial::Sigma, say!("three-cases-sigma", sigma = decimal(borders.sigma, 7)), borders.sigma))
        .block(Block::slider(Dial::Kappa, say!("three-cases-kappa", kappa = decimal(borders.kappa, 5)), borders.kappa))
        .block(theta_slider(solved))
        .buttons(reset)
        .details(
            say!("three-cases-gap", gap = decimal(GAP, 4)),
            [
                Block::Text(say!("three-cases-gap-large", gap = decimal(GAP, 4))),
                Block::Text(say!("three-cases-gap-small")),
            ],
        )
}

fn stage(context: &Context, borders: Borders, here: Point) -> Stage {
    let (upper, lower) = context.frame().split(0.76 * context.size[1]);
    let widest = Dial::Sigma.range().high;
    let mut plot =
        Plot::on_stage(upper, [0.0, squeezed(1.0)], [0.0, 1.0], &say!("three-cases-title"), &say!("three-cases-axis"));
    let Borders { sigma, kappa, .. } = borders;
    for candidate in Candidate::ALL {
        let [left, right, bottom, top] = match candidate {
            Candidate::Pairing => [sigma, squeezed(1.0), 0.0, 1.0],
            Candidate::BestOfMany => [0.0, sigma, 0.0, kappa],
            Candidate::Traversal => [0.0, sigma, kappa, 1.0],
        };
        let (ink, tint) = ink(candidate);
        let pen = Pen::fill(tint).outlined(ink::PAPER, 2.0);
        plot.shade(&[[left, top], [right, top]], &[[left, bottom], [right, bottom]], pen);
        if right - left > 0.15 * widest && top - bottom > 0.1 {
            plot.name_at([(left + right) / 2.0, bottom + 0.8 * (top - bottom)], &letter(candidate), ink);
        }
    }
    plot.mark_across(sigma, "σ");
    for waste in [widest, 0.1, 0.3, 1.0] {
        plot.mark_across(squeezed(waste), &decimal(waste, 2));
    }
    plot.mark_up(kappa, "κ");
    paint_this_graph(&mut plot, here);
    let (area, size) = (plot.area, plot.type_size);
    let track =
        Track { dial: Dial::Sigma, pixels: [area.left, plot.at(widest, 0.0)[0]], values: Dial::Sigma.range().ends() };
    plot.drawing.rectangle(area, 0.0, Pen::fill(ink::PAPER).faded(0.0)).on_drag(Action::Slide(track));
    let mut drawing = Drawing { size: context.size, ..plot.drawing };
    draw_factors(
        &mut drawing,
        Frame { left: area.left, width: area.width, ..lower.inset(0.0, 0.6 * size) },
        size,
        borders,
    );
    Stage { drawing, transform: None }
}

/// σ is tiny beside the waste of most small graphs, so past its slider's end the axis is logarithmic.
fn squeezed(waste: f64) -> f64 {
    let widest = Dial::Sigma.range().high;
    if waste <= widest { waste } else { widest * (1.0 + 0.2 * libm::log(waste / widest)) }
}

fn paint_this_graph(plot: &mut Plot, [waste, spine]: Point) {
    let at = [squeezed(waste), spine.min(1.0)];
    let [x, y] = plot.at(at[0], at[1]);
    let size = plot.type_size;
    let label = say!("three-cases-here", waste = decimal(waste, 3), spine = decimal(spine, 2));
    let (gap, anchor) = if at[0] < 0.5 * squeezed(1.0) { (1.0, Anchor::Start) } else { (-1.0, Anchor::End) };
    plot.dot(at, 0.5 * size, ink::TEXT);
    plot.drawing.text([x + gap * size, y], label, size, ink::TEXT).anchored(anchor);
}

fn draw_factors(drawing: &mut Drawing, frame: Frame, size: f64, borders: Borders) {
    let [low, high] = FACTORS;
    let names = 6.5 * size;
    let room = frame.width - names - 4.0 * size;
    let length = |factor: f64| room * ((factor - low) / (high - low)).clamp(0.02, 1.0);
    let height = frame.height / 3.0;
    for (row, candidate) in Candidate::ALL.into_iter().enumerate() {
        let factor = borders.factor(candidate);
        let (ink, _) = ink(candidate);
        let top = frame.top + row as f64 * height;
        let bar = Frame { left: frame.left + names, top, width: length(factor), height: 0.72 * height };
        let y = bar.at(0.0, 0.5)[1];
        drawing.text([frame.left, y], letter(candidate), size, ink).anchored(Anchor::Start);
        drawing.rectangle(bar, 4.0, Pen::fill(ink));
        let written = format!("{factor:.4}");
        drawing.text([bar.right() + 0.5 * size, y], written, size, ink).anchored(Anchor::Start).set_in(Face::Bold);
    }
}
