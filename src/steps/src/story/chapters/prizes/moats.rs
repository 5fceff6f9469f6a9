//! The budgets before the moats grow, and the pruning and the path after.

use super::growth::{can_draw_moats, paint_kinds};
use super::{EXAMPLE, paint_trip, unless_metric};
use crate::story::block::Block;
use crate::story::chapters::asking::{self, Choice};
use crate::story::chapters::skipped::see_it_on;
use crate::story::drawing::{Pen, Segment, ink};
use crate::story::words::{amount, amounts_adding_up, say};
use crate::story::{Context, Scene, Step};
use solver::algorithms::moat_growing::Growth;
use solver::algorithms::prize_collecting::PrimalDual;
use solver::graph;
use solver::proof::{Inequality, MoatWidths};

pub fn start(context: &Context) -> Scene {
    let prizes = context.problem.prizes(context.instance).unwrap_or_default();
    let mut map = context.map();
    let picture = if can_draw_moats(context) {
        map.shrink_vertices();
        let reach = |(v, prize): (usize, &f64)| Segment::Disc(map.spots[v], prize / 4.0 * map.transform.scale);
        let discs: Vec<Segment> = prizes.iter().enumerate().filter(|&(_, &prize)| prize > 0.0).map(reach).collect();
        map.ground.path(discs.clone(), Pen::fill(ink::CUT_TINT)).link("moats");
        map.ground.path(discs, Pen::line(ink::CUT, 1.4).dashed()).link("moats");
        say!("moats-start-circles")
    } else {
        map.prizes();
        say!("moats-start-regions")
    };
    let choices = [
        Choice::new(say!("moats-start-yes"), true, say!("moats-start-answer")),
        Choice::new(say!("moats-start-no"), false, say!("moats-start-answer")),
    ];
    let scene = Scene::new(map.finish()).text(say!("moats-start-budgets")).text(say!("moats-start-groups"));
    if prizes.iter().all(|&prize| prize == 0.0) {
        return scene.text(say!("moats-start-no-budgets")).buttons([see_it_on(EXAMPLE, Step::MoatsStart)]);
    }
    scene.text(picture).block(asking::prediction(context, say!("moats-start-question"), choices))
}

fn on_tree(growth: &Growth) -> Vec<usize> {
    growth.pruned.iter().flat_map(|&(u, v)| [u, v]).collect()
}

pub fn widths(context: &Context, growth: &Growth) -> MoatWidths {
    MoatWidths::new(context.problem, growth, &on_tree(growth))
}

pub fn pruning(context: &Context, solved: &PrimalDual) -> Scene {
    let growth = &solved.growth;
    let widths = widths(context, growth);
    let mut removed = graph::distinct(growth.grown.iter().copied());
    removed.retain(|edge| growth.pruned.binary_search(edge).is_err());
    let mut map = context.map();
    map.keep_only(&on_tree(growth));
    paint_kinds(context, &mut map, growth, &widths.kinds);
    map.edges(&removed, map.pen(ink::MUTED, 4.0).dotted());
    map.tree(&growth.pruned);
    let tree = Inequality::new(context.problem.costs.total(growth.pruned.iter().copied()), widths.most_for_tree());
    Scene::new(map.finish())
        .text(say!("moats-prune-rule", removed = removed.len()))
        .text(say!("moats-prune-kinds"))
        .text(say!("moats-prune-tree"))
        .block(Block::at_most(say!("moats-prune-tree-claim"), tree, amount))
        .text(say!("moats-prune-missed"))
        .block(Block::equal(say!("moats-prune-missed-claim"), solved.trip.missed, 4.0 * widths.outside, amount))
        .buttons(removed.is_empty().then(|| see_it_on(EXAMPLE, Step::MoatsPrune)))
}

pub fn path(context: &Context, solved: &PrimalDual) -> Scene {
    let trip = &solved.trip;
    let mut map = context.map();
    map.edges(&solved.growth.pruned, map.pen(ink::TREE, 10.0).faded(0.22));
    paint_trip(&mut map, trip);
    let shown = amounts_adding_up(&[trip.cost, trip.missed]);
    let paid = Inequality::new(trip.objective(), 2.0 * solved.growth.dual_value(context.problem.t));
    Scene::new(map.finish())
        .text(say!("moats-path-walk"))
        .text(say!("moats-path-objective", cost = &shown[0], missed = &shown[1], objective = amount(trip.objective())))
        .algebra(say!("moats-path-algebra"))
        .block(Block::at_most(say!("moats-path-claim"), paid, amount))
        .text(say!("moats-path-quarter"))
        .with(unless_metric(context))
}
