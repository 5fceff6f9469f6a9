//! Thousands of trees, and the best shortcuts.

use crate::story::block::Button;
use crate::story::drawing::{Drawing, Frame, Motion, Pen, ink};
use crate::story::scene::Stage;
use crate::story::widgets::Plot;
use crate::story::words::{amount, percent, say};
use crate::story::{Action, Context, Scene};
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::sampling::Sampling;
use solver::algorithms::{Algorithm, Detail};
use solver::tolerance::ratio;

const BINS: usize = 36;

pub fn histogram(context: &Context, base: &BestOfMany, sampled: &Sampling) -> Scene {
    // The answer of `sampled` may still be the best of many, which is no sample.
    let best = sampled.costs.iter().copied().reduce(f64::min).unwrap_or(sampled.cost);
    let outcome = say!(
        "sampling-trees-outcome",
        samples = sampled.costs.len(),
        best = amount(best),
        trees = base.roundings.len(),
        known = amount(base.winner().cost)
    );
    Scene::new(histogram_stage(context, base, &sampled.costs, best))
        .text(say!("sampling-trees-variety"))
        .text(outcome)
        .buttons((!base.lp.is_integral()).then(|| Button::new(say!("sampling-trees-again"), Action::Reseed)))
}

fn histogram_stage(context: &Context, base: &BestOfMany, costs: &[f64], best: f64) -> Stage {
    let multiple = |cost: f64| ratio(cost, base.lp.value).min(1e6);
    let known = multiple(base.winner().cost);
    let highest = costs.iter().map(|&cost| multiple(cost)).fold(known, f64::max).max(1.02);
    let width = (highest - 1.0) * 1.001 / BINS as f64;
    let mut counts = [0.0; BINS];
    for &cost in costs {
        let bin = ((multiple(cost) - 1.0) / width) as usize;
        counts[bin.min(BINS - 1)] += 1.0;
    }
    let tallest = counts.into_iter().fold(4.0, f64::max);
    let frame = context.frame().inset(0.05 * context.size[0], 0.1 * context.size[1]);
    let axis = say!("sampling-trees-axis");
    let mut plot = Plot::within(frame, [1.0 - width, highest + width], [0.0, 1.2 * tallest], &axis);
    for (bin, count) in counts.into_iter().enumerate().filter(|&(_, count)| count > 0.0) {
        let [left, top] = plot.at(1.0 + bin as f64 * width, count);
        let [right, bottom] = plot.at(1.0 + (bin + 1) as f64 * width, 0.0);
        let height = (bottom - top).max(2.0);
        let bar = Frame { left, top: bottom - height, width: right - left - 1.5, height };
        let arrival = Motion::Appear { delay: 0.012 * bin as f64 };
        plot.drawing.rectangle(bar, 2.0, Pen::fill(ink::TREE).faded(0.75)).link("tree").moving(arrival);
    }
    plot.upright(1.0, &say!("sampling-trees-lp"), 0, ink::LP);
    plot.upright(multiple(best), &say!("sampling-trees-best-sample"), 1, ink::PATH);
    plot.upright(known, &say!("sampling-trees-best-of-many"), 2, ink::TEXT);
    Stage { drawing: Drawing { size: context.size, ..plot.drawing }, transform: None }
}

pub fn best_sample(context: &Context, base: &BestOfMany, sampled: &Sampling) -> Scene {
    let mut map = context.map();
    map.edges(&sampled.tree, map.pen(ink::TREE, 11.0).faded(0.25));
    map.edges_over(&sampled.join, &sampled.tree, map.pen(ink::JOIN, 3.0).dashed(), &Motion::Still);
    map.path(&sampled.path);
    let walk = context.problem.costs.total(sampled.tree.iter().chain(&sampled.join).copied());
    let outcome = say!(
        "sampling-shortcuts-outcome",
        is_sample = sampled.cost < base.winner().cost,
        walk = amount(walk),
        cost = amount(sampled.cost),
        excess = percent(ratio(sampled.cost, base.lp.value) - 1.0)
    );
    Scene::new(map.finish()).text(say!("sampling-shortcuts-visits")).text(outcome)
}

pub fn result<'a>(context: &Context<'a>) -> Option<&'a Sampling> {
    let Detail::Sampling(solved, _) = &context.run(Algorithm::Sampling)?.outcome.detail else { return None };
    Some(solved)
}
