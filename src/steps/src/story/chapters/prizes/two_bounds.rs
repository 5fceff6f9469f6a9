//! The factors on travel and on prizes as curves in γ, which pull against each other.

use super::plots::{label_above, make_draggable, paint_handle, sampled};
use super::{PROOF_GAMMA, gamma_slider};
use crate::story::chapters::asking::{self, Choice};
use crate::story::drawing::{Ink, Pen, ink};
use crate::story::scene::Stage;
use crate::story::widgets::Plot;
use crate::story::words::{decimal, say};
use crate::story::{Context, Scene};
use formats::dial::Dial;
use solver::algorithms::best_of_many::GOLDEN_RATIO;
use solver::algorithms::prize_collecting::{PrizeCollecting, Trip};
use solver::proof::{Factors, Parts};

const ACROSS: [f64; 2] = [0.0, 1.0];
const UP: [f64; 2] = [0.0, 5.0];

pub fn scene(context: &Context, solved: &PrizeCollecting) -> Scene {
    let gamma = context.dial(Dial::Gamma, PROOF_GAMMA);
    let choices = [
        Choice::new(say!("two-bounds-yes"), false, say!("two-bounds-answer")),
        Choice::new(say!("two-bounds-no"), true, say!("two-bounds-answer")),
    ];
    Scene::new(stage(context, solved, gamma))
        .text(say!("two-bounds-parts"))
        .algebra(say!("two-bounds-algebra"))
        .text(say!("two-bounds-pull"))
        .block(gamma_slider(gamma))
        .block(asking::prediction(context, say!("two-bounds-question"), choices))
        .text(say!("two-bounds-plan"))
}

fn stage(context: &Context, solved: &PrizeCollecting, gamma: f64) -> Stage {
    let mut plot = Plot::on_stage(context.frame(), ACROSS, UP, &say!("two-bounds-title"), &say!("two-bounds-axis"));
    for level in 0..=5 {
        plot.mark_up(f64::from(level), &level.to_string());
    }
    for (place, label) in [(0.0, "0"), (0.5, "1/2"), (GOLDEN_RATIO / 2.0, "φ/2"), (1.0, "1")] {
        plot.mark_across(place, label);
    }
    plot.level(Factors::MOATS.travel, &say!("two-bounds-moats-travel"), ink::PATH);
    plot.level(Factors::MOATS.prizes, &say!("two-bounds-moats-prizes"), ink::PRIZE);
    let lp = Parts::of_lp(&solved.lp);
    paint_own(&mut plot, solved, lp.travel, |trip| trip.cost, ink::PATH);
    paint_own(&mut plot, solved, lp.missed, |trip| trip.missed, ink::PRIZE);
    plot.curve(&sampled(ACROSS, UP, |gamma| Factors::of_threshold(gamma).travel), Pen::line(ink::PATH, 4.0));
    plot.curve(&sampled(ACROSS, UP, |gamma| Factors::of_threshold(gamma).prizes), Pen::line(ink::PRIZE, 4.0));
    plot.name_at([0.2, 4.6], &say!("two-bounds-travel"), ink::PATH);
    plot.name_at([0.62, 4.8], &say!("two-bounds-prizes"), ink::PRIZE);

    let factors = Factors::of_threshold(gamma);
    let both = [(factors.travel, ink::PATH), (factors.prizes, ink::PRIZE)];
    for (factor, ink) in both {
        paint_handle(&mut plot, [gamma, factor.min(UP[1])], ink);
    }
    for (factor, ink) in both {
        let label = if factor.is_finite() { decimal(factor, 2) } else { "∞".to_string() };
        let rise = if factor < factors.worst() { -1.4 } else { 1.4 };
        label_above(&mut plot, [gamma, factor.min(UP[1])], rise, &label, ink);
    }
    make_draggable(&mut plot, Dial::Gamma, ACROSS);
    Stage { drawing: plot.drawing, transform: None }
}

/// What each threshold really makes of one part of the LP bound, unless that part is 0.
fn paint_own(plot: &mut Plot, solved: &PrizeCollecting, in_lp: f64, measure: fn(&Trip) -> f64, ink: Ink) {
    if in_lp <= 0.0 {
        return;
    }
    let mut stairs = Vec::new();
    let mut start = 0.0;
    for set in &solved.thresholds {
        let factor = (measure(&set.trip) / in_lp).min(UP[1]);
        stairs.extend([[start, factor], [set.gamma, factor]]);
        start = set.gamma;
    }
    plot.curve(&stairs, Pen::line(ink, 9.0).faded(0.25));
}
