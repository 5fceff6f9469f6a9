//! What the repairs cost on average: each narrow cut under one parabola.

use super::{tied_beta_slider, tied_mix};
use crate::story::block::Block;
use crate::story::chapters::skipped::see_it_on;
use crate::story::drawing::{Anchor, Face, Pen, ink, text_width};
use crate::story::scene::Stage;
use crate::story::widgets::Plot;
use crate::story::words::{amount, decimal, say};
use crate::story::{Context, Scene, Step};
use solver::algorithms::best_of_many::BestOfMany;
use solver::instance::Point;
use solver::proof::{Analysis, Dominators, Inequality, Mix, repair_chances};
use solver::tolerance::{CUT, ZERO};

/// Beyond this many dots, their labels would cover each other.
const LABELLED_DOTS: usize = 9;

/// Narrow cuts that fall on the same spot of the plot.
struct Dot {
    at: Point,
    cuts: Vec<usize>,
}

pub fn scene(context: &Context, base: &BestOfMany) -> Scene {
    let mix = tied_mix(context);
    let dots = dots(base, mix);
    let paid = Dominators::with_mix(base, Analysis::Golden, mix).mean_repair_cost(context.problem, base);
    let claim = Inequality::new(paid, mix.most_for_repairs() * base.lp.value);
    let can_need_repair = repair_chances(base, &base.narrow_cuts.layers(1.0)).iter().any(|chance| chance.left > ZERO);
    let scene = Scene::new(stage(context, mix, &dots))
        .text(say!("repair-cost-each"))
        .algebra(say!("repair-cost-algebra"))
        .text(say!("repair-cost-result"))
        .block(Block::at_most(say!("repair-cost-claim"), claim, amount))
        .block(tied_beta_slider(mix));
    if can_need_repair {
        return scene;
    }
    scene.text(say!("repair-cost-none")).buttons([see_it_on(crate::gallery::OPENING.name, Step::RepairCost)])
}

fn dots(base: &BestOfMany, mix: Mix) -> Vec<Dot> {
    let layers = base.narrow_cuts.layers(1.0);
    let mut dots: Vec<Dot> = Vec::new();
    for (cut, chance) in repair_chances(base, &layers).into_iter().enumerate() {
        let at = [chance.right, chance.left * mix.shortfall(chance.right)];
        match dots.iter_mut().find(|dot| solver::instance::distance(dot.at, at) < CUT) {
            Some(dot) => dot.cuts.push(cut),
            None => dots.push(Dot { at, cuts: vec![cut] }),
        }
    }
    dots
}

fn stage(context: &Context, mix: Mix, dots: &[Dot]) -> Stage {
    // The scale is that of the largest β, so that the parabola is seen to grow.
    let ceiling = Mix::tied(Mix::TIED_BETAS[1]).most_for_repairs();
    let top = (1.25 * mix.most_for_repairs()).clamp(0.68 * ceiling, 1.1 * ceiling);
    let mut plot =
        Plot::on_stage(context.frame(), [0.0, 1.0], [0.0, top], &say!("repair-cost-title"), &say!("repair-cost-axis"));
    let (tau, peak, size) = (mix.tau(), mix.most_for_repairs(), plot.type_size);

    let parabola: Vec<Point> =
        (0..=60).map(|index| tau * f64::from(index) / 60.0).map(|w| [w, w * mix.shortfall(w)]).collect();
    plot.shade(&parabola, &[[0.0, 0.0], [tau, 0.0]], Pen::fill(ink::JOIN_TINT));
    plot.curve(&[parabola.as_slice(), &[[1.0, 0.0]]].concat(), Pen::line(ink::JOIN, 3.0));
    plot.curve(&[[0.0, peak], [1.0, peak]], Pen::line(ink::JOIN, 1.2).dashed());
    let [right, level] = plot.at(1.0, peak);
    plot.drawing
        .text([right, level - size], say!("repair-cost-peak", peak = decimal(peak, 4)), size, ink::JOIN)
        .anchored(Anchor::End)
        .set_in(Face::Bold);
    if tau > 0.3 {
        plot.name_at([tau / 2.0, 0.45 * peak], &say!("repair-cost-curve"), ink::JOIN);
    }
    plot.mark_across(0.0, "0");
    plot.mark_across(1.0, "1");
    for (w, label) in [(tau / 2.0, "τ/2"), (tau, "τ")] {
        if (0.08..0.95).contains(&w) {
            plot.mark_across(w, label);
        }
    }
    for dot in dots {
        let links: Vec<String> = dot.cuts.iter().take(12).map(|cut| format!("cut{cut}")).collect();
        let [x, y] = plot.at(dot.at[0], dot.at[1]);
        plot.drawing.disc([x, y], 0.5 * size, Pen::fill(ink::CUT).outlined(ink::CARD, 1.5)).link(links.join(" "));
        if dots.len() <= LABELLED_DOTS {
            let label = say!("repair-cost-dot", count = dot.cuts.len());
            let is_on_axis = dot.at[1] < 0.12 * top;
            let across = if dot.at[0] < 0.05 { x + 0.5 * text_width(&label, size) + size } else { x };
            let down = if is_on_axis { y - 1.3 * size } else { y + 1.4 * size };
            plot.drawing.text([across, down], label, size, ink::CUT).set_in(Face::Bold);
        }
    }
    Stage { drawing: plot.drawing, transform: None }
}
