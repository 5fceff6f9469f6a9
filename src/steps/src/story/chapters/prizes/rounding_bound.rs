//! What rounding at one threshold can make of the LP's travel and of its missed prizes.

use super::{EXAMPLE, PROOF_GAMMA, fill_points, gamma_slider, paint_trip, unless_metric};
use crate::story::block::Block;
use crate::story::chapters::skipped::see_it_on;
use crate::story::words::{amount, say};
use crate::story::{Context, Scene, Step};
use formats::dial::Dial;
use solver::algorithms::prize_collecting::PrizeCollecting;
use solver::proof::{Factors, Inequality, Parts};

pub fn scene(context: &Context, solved: &PrizeCollecting) -> Scene {
    let gamma = context.dial(Dial::Gamma, PROOF_GAMMA);
    let trip = &solved.threshold_at(gamma).trip;
    let mut map = context.map();
    fill_points(&mut map, &solved.lp.y);
    map.faint_support(&solved.lp.x);
    paint_trip(&mut map, trip);
    let lp = Parts::of_lp(&solved.lp);
    let travel = Inequality::new(trip.cost, Factors::of_threshold(gamma).travel * lp.travel);
    let scene = Scene::new(map.finish())
        .text(say!("rounding-bound-travel"))
        .algebra(say!("rounding-bound-travel-algebra"))
        .block(Block::at_most(say!("rounding-bound-travel-claim"), travel, amount))
        .text(say!("rounding-bound-prizes"))
        .algebra(say!("rounding-bound-prizes-algebra"));
    let scene = if solved.thresholds.iter().all(|set| set.trip.missed == 0.0) {
        scene.text(say!("rounding-bound-none-missed")).buttons([see_it_on(EXAMPLE, Step::RoundingBound)])
    } else {
        let prizes = Inequality::new((1.0 - gamma) * trip.missed, lp.missed);
        scene.block(Block::at_most(say!("rounding-bound-prizes-claim"), prizes, amount))
    };
    scene.block(gamma_slider(gamma)).with(unless_metric(context))
}
