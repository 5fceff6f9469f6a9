//! The whole proof for prizes as four bars, and what it says about the LP.

use super::unless_metric;
use crate::story::block::Block;
use crate::story::drawing::ink;
use crate::story::widgets::{Bar, stacked_bars};
use crate::story::words::{amount, percent, promise, say};
use crate::story::{Context, Scene};
use solver::algorithms::Algorithm;
use solver::algorithms::prize_collecting::{self, PrizeCollecting};
use solver::proof::{Factors, Inequality, Parts};

pub fn scene(context: &Context, solved: &PrizeCollecting) -> Scene {
    let best = solved.winner();
    let lp = Parts::of_lp(&solved.lp);
    let chance = prize_collecting::primal_dual_share();
    let rounding = Factors::of_random_threshold(prize_collecting::lowest_gamma());
    let means = [chance * solved.primal_dual.trip.objective(), (1.0 - chance) * solved.mean_of_rounding()];
    let bounds = [chance * Factors::MOATS.bound(lp), (1.0 - chance) * rounding.bound(lp)];
    let (factor, guarantee) = (promise(Algorithm::PrizeCollecting), Algorithm::PrizeCollecting.guarantee());

    let by_part = |title: String, travel: f64, missed: f64| {
        let travel = (say!("prize-chain-travel"), travel, ink::PATH_TEXT);
        Bar::new(title, [travel, (say!("prize-chain-missed"), missed, ink::PRIZE)])
    };
    let by_method = |title: String, [moats, rounding]: [f64; 2]| {
        let moats = (say!("prize-chain-moats"), moats, ink::CUT);
        Bar::new(title, [moats, (say!("prize-chain-rounding"), rounding, ink::LP)])
    };
    let bars = [
        by_part(say!("prize-chain-bar-best"), best.cost, best.missed),
        by_method(say!("prize-chain-bar-mean"), means),
        by_method(say!("prize-chain-bar-bounds"), bounds),
        by_part(say!("prize-chain-bar-promise", promise = &factor), guarantee * lp.travel, guarantee * lp.missed),
    ];
    let (mean, bound) = (means[0] + means[1], bounds[0] + bounds[1]);
    let promised = Inequality::new(bound, guarantee * solved.lp.value);
    Scene::new(stacked_bars(context, &bars, solved.lp.value))
        .text(say!("prize-chain-no-dice", count = solved.thresholds.len() + 1))
        .block(Block::at_most(say!("prize-chain-best-claim"), Inequality::new(best.objective(), mean), amount))
        .text(say!("prize-chain-bounds", chance = percent(chance)))
        .block(Block::at_most(say!("prize-chain-mean-claim"), Inequality::new(mean, bound), amount))
        .block(Block::at_most(say!("prize-chain-promise-claim", promise = &factor), promised, amount))
        .text(say!("prize-chain-gap", promise = factor))
        .with(unless_metric(context))
}
