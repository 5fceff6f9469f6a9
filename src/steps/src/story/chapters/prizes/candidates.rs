//! The candidates side by side.

use super::{EXAMPLE, trip_panel};
use crate::story::block::Button;
use crate::story::widgets::panels;
use crate::story::words::{amount, fraction, ratio, say};
use crate::story::{Action, Context, Scene, Step};
use solver::algorithms::prize_collecting::{PrizeCollecting, Threshold};
use solver::{graph, tolerance};

const THRESHOLDS_SHOWN: usize = 5;

pub fn scene(context: &Context, solved: &PrizeCollecting) -> Scene {
    let best = solved.winner().objective();
    let mut sets: Vec<&Threshold> = solved.thresholds.iter().collect();
    graph::sort_by_value(&mut sets, |set| set.trip.objective());
    let mut shown = Vec::new();
    for set in sets.into_iter().take(THRESHOLDS_SHOWN) {
        shown.push(trip_panel(say!("candidates-threshold", gamma = fraction(set.gamma)), &set.trip, best));
    }
    shown.push(trip_panel(say!("candidates-moats"), &solved.primal_dual.trip, best));

    let rounded = solved.best_threshold().trip.objective();
    let grown = solved.primal_dual.trip.objective();
    let see = |label, example| Button::new(label, Action::Visit { example, step: Step::Candidates });
    let (verdict, other) = if tolerance::equal(rounded, grown) {
        (say!("candidates-tie"), see(say!("candidates-see-rounding"), EXAMPLE))
    } else if rounded < grown {
        let verdict = say!("candidates-rounding-wins", margin = amount(grown - rounded));
        (verdict, see(say!("candidates-see-moats"), "moats-win"))
    } else {
        (say!("candidates-moats-win", margin = amount(rounded - grown)), see(say!("candidates-see-rounding"), EXAMPLE))
    };
    let answer = say!("candidates-answer", objective = amount(best), ratio = ratio(best, solved.lp.value));
    Scene::new(panels(context, shown))
        .text(say!("candidates-rule", hidden = solved.thresholds.len().saturating_sub(THRESHOLDS_SHOWN)))
        .text([verdict, answer].join(" "))
        .text(say!("candidates-why-both"))
        .buttons([other])
}
