//! Why the moats cost little more than the LP: it must cross each, or give up the prizes that paid for it.

use super::growth::paint_kinds;
use super::{fill_points, moats, unless_metric};
use crate::story::block::Block;
use crate::story::drawing::ink;
use crate::story::words::{amount, say};
use crate::story::{Context, Scene};
use solver::algorithms::prize_collecting::PrizeCollecting;
use solver::proof::{Factors, Inequality, Parts};

pub fn scene(context: &Context, solved: &PrizeCollecting) -> Scene {
    let growth = &solved.primal_dual.growth;
    let mut map = context.map();
    paint_kinds(context, &mut map, growth, &moats::widths(context, growth).kinds);
    map.shares(&solved.lp.x, |_| ink::LP);
    fill_points(&mut map, &solved.lp.y);
    let lp = Parts::of_lp(&solved.lp);
    let moats = Inequality::new(growth.dual_value(context.problem.t), lp.travel + lp.missed / 2.0);
    let objective = Inequality::new(solved.primal_dual.trip.objective(), Factors::MOATS.bound(lp));
    Scene::new(map.finish())
        .text(say!("moat-bound-moats"))
        .algebra(say!("moat-bound-algebra"))
        .block(Block::at_most(say!("moat-bound-moats-claim"), moats, amount))
        .text(say!("moat-bound-objective"))
        .block(Block::at_most(say!("moat-bound-objective-claim"), objective, amount))
        .with(unless_metric(context))
}
