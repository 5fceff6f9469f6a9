//! γ drawn evenly between a and 1: where the mean travel and the mean missed prizes come from.

use super::plots::{label_above, make_draggable, paint_handle, sampled, two_plots};
use super::{lowest_gamma, lowest_gamma_slider, unless_metric};
use crate::story::block::Block;
use crate::story::drawing::{Frame, Pen, ink};
use crate::story::widgets::Plot;
use crate::story::words::{amount, decimal, say};
use crate::story::{Context, Scene};
use formats::dial::Dial;
use solver::algorithms::prize_collecting::PrizeCollecting;
use solver::proof::{Factors, Inequality, Parts};
use std::collections::BTreeMap;

/// More labels than this would cover each other.
const NAMED_DOTS: usize = 4;

pub fn scene(context: &Context, solved: &PrizeCollecting) -> Scene {
    let lowest = lowest_gamma(context);
    let (stage, figure) = two_plots(
        context,
        |frame| travel_plot(frame, lowest),
        |frame| chance_plot(context, frame, &solved.lp.y, lowest),
    );
    let lp = Parts::of_lp(&solved.lp);
    let mean = Parts::of_random_threshold(solved, lowest);
    let factors = Factors::of_random_threshold(lowest);
    let travel = Inequality::new(mean.travel, factors.travel * lp.travel);
    let missed = Inequality::new(mean.missed, factors.prizes * lp.missed);
    Scene::new(stage)
        .text(say!("random-threshold-draw"))
        .algebra(say!("random-threshold-travel-algebra"))
        .block(Block::at_most(say!("random-threshold-travel-claim"), travel, amount))
        .text(say!("random-threshold-prizes"))
        .with(figure)
        .algebra(say!("random-threshold-prizes-algebra"))
        .block(Block::at_most(say!("random-threshold-prizes-claim"), missed, amount))
        .block(lowest_gamma_slider(lowest))
        .with(unless_metric(context))
}

fn travel_plot(frame: Frame, lowest: f64) -> Plot {
    let (across, up) = ([Dial::LowestGamma.range().low, 1.0], [0.0, 3.5]);
    let title = say!("random-threshold-travel-title");
    let mut plot = Plot::on_stage(frame, across, up, &title, &say!("random-threshold-travel-axis"));
    let factor = |gamma| Factors::of_threshold(gamma).travel;
    plot.shade(&sampled([lowest, 1.0], up, factor), &[[lowest, 0.0], [1.0, 0.0]], Pen::fill(ink::PATH).faded(0.2));
    plot.curve(&sampled(across, up, factor), Pen::line(ink::PATH, 3.5));
    let mean = Factors::of_random_threshold(lowest).travel;
    plot.curve(&[[lowest, mean], [1.0, mean]], Pen::line(ink::TEXT, 1.5).dashed());
    for level in 0..=3 {
        plot.mark_up(f64::from(level), &level.to_string());
    }
    mark_lowest(&mut plot, across, lowest);
    paint_handle(&mut plot, [lowest, factor(lowest)], ink::PATH);
    let label = say!("random-threshold-mean", mean = decimal(mean, 3));
    label_above(&mut plot, [(lowest + 1.0) / 2.0, mean], -1.8, &label, ink::PATH);
    make_draggable(&mut plot, Dial::LowestGamma, across);
    plot
}

fn chance_plot(context: &Context, frame: Frame, y: &[f64], lowest: f64) -> Plot {
    let (across, up) = ([0.0, 1.0], [0.0, 2.0]);
    let title = say!("random-threshold-chance-title");
    let mut plot = Plot::on_stage(frame, across, up, &title, &say!("random-threshold-chance-axis"));
    let bound = |y: f64| (1.0 - y) / (1.0 - lowest);
    let chance = [[0.0, 1.0], [lowest, 1.0], [1.0, 0.0]];
    plot.shade(&chance, &[[0.0, 0.0], [1.0, 0.0]], Pen::fill(ink::PRIZE_TINT));
    plot.curve(&chance, Pen::line(ink::PRIZE, 3.5));
    let top = [1.0 - up[1] * (1.0 - lowest), up[1]];
    plot.curve(&[top, [1.0, 0.0]], Pen::line(ink::TEXT, 1.5).dashed());
    let label = say!("random-threshold-line", factor = decimal(bound(0.0), 3));
    label_above(&mut plot, top, -0.6, &label, ink::TEXT);
    plot.mark_up(0.0, "0");
    plot.mark_up(1.0, "1");
    mark_lowest(&mut plot, across, lowest);

    let mut count_by_percent: BTreeMap<u8, usize> = BTreeMap::new();
    for v in (0..y.len()).filter(|&v| !context.problem.is_end(v)) {
        *count_by_percent.entry((100.0 * y[v]).round() as u8).or_default() += 1;
    }
    for (&percent, &count) in &count_by_percent {
        let extent = f64::from(percent) / 100.0;
        let place = [extent, bound(extent).min(1.0)];
        plot.dot(place, 0.5 * plot.type_size, ink::LP);
        if count_by_percent.len() <= NAMED_DOTS {
            label_above(&mut plot, place, 1.4, &say!("count-of-points", count = count), ink::LP);
        }
    }
    make_draggable(&mut plot, Dial::LowestGamma, across);
    plot
}

/// a, and those ends of the axis that it leaves room for.
fn mark_lowest(plot: &mut Plot, across: [f64; 2], lowest: f64) {
    plot.mark_across(lowest, "a");
    for end in across {
        if (plot.at(end, 0.0)[0] - plot.at(lowest, 0.0)[0]).abs() > 1.5 * plot.type_size {
            plot.mark_across(end, &decimal(end, 1));
        }
    }
}
