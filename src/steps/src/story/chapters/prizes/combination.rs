//! Moats with chance p, and otherwise a threshold from a up: the two choices that give the guarantee.

use super::plots::{label_above, make_draggable, paint_handle, sampled, two_plots};
use super::{lowest_gamma, lowest_gamma_slider};
use crate::story::block::{Block, Button};
use crate::story::drawing::{Frame, Pen, ink};
use crate::story::widgets::Plot;
use crate::story::words::{decimal, promise, say};
use crate::story::{Action, Context, Scene};
use formats::dial::Dial;
use solver::algorithms::{Algorithm, prize_collecting};
use solver::proof::Factors;

const DIALS: [Dial; 2] = [Dial::LowestGamma, Dial::MoatChance];

pub fn scene(context: &Context) -> Scene {
    let lowest = lowest_gamma(context);
    let rounding = Factors::of_random_threshold(lowest);
    let chance = context.dial(Dial::MoatChance, rounding.best_moat_chance());
    let (stage, figure) =
        two_plots(context, |frame| chance_plot(frame, rounding, chance), |frame| lowest_plot(frame, lowest));
    let is_moved = DIALS.iter().any(|&dial| context.settings.dial(dial).is_some());
    let best_lowest = decimal(prize_collecting::lowest_gamma(), 4);
    Scene::new(stage)
        .text(say!("combination-chance"))
        .algebra(say!("combination-factors"))
        .text(say!("combination-balance"))
        .with(figure)
        .algebra(say!("combination-algebra", lowest = best_lowest, promise = promise(Algorithm::PrizeCollecting)))
        .block(Block::slider(Dial::MoatChance, say!("combination-slider", chance = decimal(chance, 3)), chance))
        .block(lowest_gamma_slider(lowest))
        .buttons(is_moved.then(|| Button::new(say!("combination-best"), Action::Reset(DIALS.to_vec()))))
}

/// Rounded up, as a guarantee is.
fn written(factor: f64) -> String {
    decimal((factor * 1e4 - 1e-6).ceil() / 1e4, 4)
}

/// Both factors are straight lines in p, and the promise is the higher one.
fn chance_plot(frame: Frame, rounding: Factors, chance: f64) -> Plot {
    let (across, up) = ([0.0, 1.0], [1.6, 2.4]);
    let title =
        say!("combination-chance-title", travel = decimal(rounding.travel, 3), prizes = decimal(rounding.prizes, 3));
    let mut plot = Plot::on_stage(frame, across, up, &title, &say!("combination-chance-axis"));
    for level in [1.6, 1.8, 2.0, 2.2, 2.4] {
        plot.mark_up(level, &decimal(level, 1));
    }
    for place in [0.0, 0.25, 0.5, 0.75, 1.0] {
        plot.mark_across(place, &decimal(place, 2));
    }
    plot.curve(&[[0.0, 2.0], [1.0, 2.0]], Pen::line(ink::MUTED, 1.2).dotted());
    plot.curve(&[[0.0, rounding.travel], [1.0, Factors::MOATS.travel]], Pen::line(ink::PATH, 3.5));
    // The prizes' line is steep, so it is cut where it enters and leaves the plot.
    let reaching = |level: f64| ((rounding.prizes - level) / (rounding.prizes - Factors::MOATS.prizes)).max(0.0);
    let ends = up.map(|level| [reaching(level), rounding.mixed_with_moats(reaching(level)).prizes]);
    plot.curve(&ends, Pen::line(ink::PRIZE, 3.5));

    let mixed = rounding.mixed_with_moats(chance);
    let place = [chance, mixed.worst().min(up[1])];
    paint_handle(&mut plot, place, ink::TEXT);
    let travel = say!("combination-travel", factor = written(mixed.travel));
    label_above(&mut plot, [0.15, rounding.mixed_with_moats(0.15).travel], -1.5, &travel, ink::PATH);
    label_above(&mut plot, ends[0], 1.2, &say!("combination-prizes", factor = written(mixed.prizes)), ink::PRIZE);
    let rise = if mixed.worst() > 2.3 { -1.6 } else { 1.9 };
    label_above(&mut plot, place, rise, &say!("combination-worst", factor = written(mixed.worst())), ink::TEXT);
    make_draggable(&mut plot, Dial::MoatChance, across);
    plot
}

/// For each a, the promise at its best p.
fn lowest_plot(frame: Frame, lowest: f64) -> Plot {
    let (across, up) = ([Dial::LowestGamma.range().low, 1.0], [1.94, 2.01]);
    let mut plot =
        Plot::on_stage(frame, across, up, &say!("combination-lowest-title"), &say!("combination-lowest-axis"));
    let balanced = |lowest: f64| {
        let rounding = Factors::of_random_threshold(lowest);
        rounding.mixed_with_moats(rounding.best_moat_chance()).worst()
    };
    for level in [1.94, 1.96, 1.98, 2.0] {
        plot.mark_up(level, &decimal(level, 2));
    }
    for place in [0.5, 0.6, 0.7, 0.8, 0.9, 1.0] {
        plot.mark_across(place, &decimal(place, 1));
    }
    let least = Algorithm::PrizeCollecting.guarantee();
    plot.level(least, &say!("combination-least", promise = promise(Algorithm::PrizeCollecting)), ink::MUTED);
    plot.curve(&sampled(Dial::LowestGamma.range().ends(), up, balanced), Pen::line(ink::LP, 3.5));
    let place = [lowest, balanced(lowest)];
    paint_handle(&mut plot, place, ink::LP);
    let label = say!("combination-handle", lowest = decimal(lowest, 3), factor = written(balanced(lowest)));
    label_above(&mut plot, place, 1.9, &label, ink::LP);
    make_draggable(&mut plot, Dial::LowestGamma, across);
    plot
}
