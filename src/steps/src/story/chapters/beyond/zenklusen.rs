//! Zenklusen's algorithm: the cuts below 3, the good point, and its tree.

use super::{join_stage, path_stage};
use crate::story::block::Block;
use crate::story::drawing::ink;
use crate::story::scene::Stage;
use crate::story::words::{amount, fraction, promise, say};
use crate::story::{Context, Scene};
use formats::dial::Dial;
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::zenklusen::{Side, Zenklusen, membership};
use solver::algorithms::{Algorithm, Detail};
use solver::graph::{self, WeightedEdge};
use solver::proof::Inequality;

/// The point with one cut marked, and what it puts across that cut.
fn with_cut(context: &Context, point: &[WeightedEdge], side: Side) -> (Stage, f64) {
    let inside = membership(context.problem.n(), side);
    let mut map = context.map();
    map.region(&inside, "chosen");
    map.shares(point, |(u, v)| if inside[u] == inside[v] { ink::LP } else { ink::CUT });
    (map.finish(), graph::cut_weight(point, &inside))
}

/// By default, the first cut on which x* is not good.
fn cut_choice(context: &Context, solved: &Zenklusen) -> (Side, Block) {
    let count = solved.cuts.len();
    let first_broken = solved.rounds.first().and_then(|(_, broken)| solved.cuts.iter().position(|side| side == broken));
    let index = context.choice(Dial::Cut, count, || first_broken.unwrap_or(count / 2));
    let label = say!("zenklusen-cuts-slider", cut = index + 1, count = count);
    (solved.cuts[index], Block::chooser(Dial::Cut, label, index, count))
}

pub fn cuts(context: &Context, base: &BestOfMany, solved: &Zenklusen) -> Scene {
    let (side, slider) = cut_choice(context, solved);
    let (stage, capacity) = with_cut(context, &base.lp.x, side);
    Scene::new(stage)
        .text(say!("zenklusen-cuts-few", cuts = solved.cuts.len(), capacity = fraction(capacity)))
        .text(say!("zenklusen-cuts-good"))
        .block(slider)
}

pub fn rounds(context: &Context, base: &BestOfMany, solved: &Zenklusen) -> Scene {
    let count = solved.rounds.len();
    if count == 0 {
        let mut map = context.map();
        map.shares(&base.lp.x, |_| ink::LP);
        return Scene::new(map.finish()).text(say!("zenklusen-rounds-none"));
    }
    let index = context.choice(Dial::Pass, count, || 0);
    let (point, side) = &solved.rounds[index];
    let (stage, across) = with_cut(context, point, *side);
    let fault = if index == 0 {
        say!("zenklusen-rounds-first", across = fraction(across))
    } else {
        let cost = context.problem.costs.weighted(point);
        say!("zenklusen-rounds-later", cuts = index, cost = amount(cost), across = fraction(across))
    };
    let label = say!("zenklusen-rounds-slider", round = index + 1, count = count);
    Scene::titled(say!("zenklusen-rounds-heading", round = index + 1), stage)
        .text(fault)
        .text(say!("zenklusen-rounds-search"))
        .with((count > 1).then(|| Block::chooser(Dial::Pass, label, index, count)))
}

pub fn good_point(context: &Context, base: &BestOfMany, solved: &Zenklusen) -> Scene {
    let (side, slider) = cut_choice(context, solved);
    let (stage, across) = with_cut(context, &solved.good_point, side);
    let cost = context.problem.costs.weighted(&solved.good_point);
    let (formula, ceiling) = match context.optimum() {
        Some(optimum) => (say!("zenklusen-good-optimum-claim"), optimum),
        None => (say!("zenklusen-good-path-claim"), base.winner().cost),
    };
    Scene::new(stage)
        .text(say!("zenklusen-good-cheapest", cuts = solved.cuts.len(), across = fraction(across)))
        .block(Block::at_most(formula, Inequality::new(cost, ceiling), amount))
        .block(slider)
}

pub fn join(context: &Context, base: &BestOfMany, solved: &Zenklusen) -> Scene {
    let cost = context.problem.costs.weighted(&solved.good_point);
    let tree = Inequality::new(solved.rounding.tree_cost, cost);
    let join = Inequality::new(solved.rounding.join_cost, (base.lp.value + cost) / 4.0);
    Scene::new(join_stage(context, &solved.rounding))
        .text(say!("zenklusen-join-tree"))
        .block(Block::at_most(say!("zenklusen-join-tree-claim"), tree, amount))
        .text(say!("zenklusen-join-quarter"))
        .block(Block::at_most(say!("zenklusen-join-claim"), join, amount))
}

pub fn path(context: &Context, base: &BestOfMany, solved: &Zenklusen) -> Scene {
    let cost = context.problem.costs.weighted(&solved.good_point).max(base.lp.value);
    let factor = promise(Algorithm::Zenklusen);
    let claim = Inequality::new(solved.rounding.cost, Algorithm::Zenklusen.guarantee() * cost);
    Scene::new(path_stage(context, &solved.rounding.path))
        .text(say!("zenklusen-path-promise", promise = &factor))
        .block(Block::at_most(say!("zenklusen-path-claim", promise = factor), claim, amount))
        .text(say!("zenklusen-path-gap"))
}

pub fn result<'a>(context: &Context<'a>) -> Option<&'a Zenklusen> {
    let Detail::Zenklusen(solved) = &context.run(Algorithm::Zenklusen)?.outcome.detail else { return None };
    Some(solved)
}
