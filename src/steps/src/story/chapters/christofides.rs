//! The minimum spanning tree's way to a path, beside the best of many.

use super::narrow_cuts::{chosen_odd_cut, cut_slider, odd_cuts_of};
use super::sets;
use crate::jobs::Tour;
use crate::story::block::{Block, Button};
use crate::story::drawing::ink;
use crate::story::map::Map;
use crate::story::scene::Stage;
use crate::story::widgets::{Diagram, Panel, chance_bars, panels};
use crate::story::words::{amount, fraction, promise, say};
use crate::story::{Action, Context, Scene, Step};
use solver::algorithms::Algorithm;
use solver::algorithms::rounding::Rounding;
use solver::graph::{self, RootedTree};
use solver::proof::{Inequality, christofides_bounds, repair_chances};
use solver::tolerance;

/// The gallery's family on which the minimum spanning tree is at its worst.
const TRAP: &str = "hoogeveen";

fn visit_the_trap(context: &Context, step: Step) -> Option<Button> {
    let is_there = context.settings.example.as_deref() == Some(TRAP);
    (!is_there).then(|| Button::new(say!("christofides-see-trap"), Action::Visit { example: TRAP, step }))
}

pub fn minimum_tree(context: &Context, tour: &Tour) -> Scene {
    let (base, tree) = (&tour.base, &tour.christofides.tree);
    let layers = base.narrow_cuts.layers(1.0);
    let cut = chosen_odd_cut(context, &layers, tree);
    let crossings = layers.crossings(tree);
    let chances = repair_chances(base, &layers);

    let (stage, figure) = Diagram::Under { height: 220.0 }.with_map(
        context,
        |map| {
            map.faint_support(&base.lp.x);
            sets::paint_tree_across(map, tree, &layers.side(cut));
            map.flag(&context.problem.wrong_parity(tree), ink::JOIN);
        },
        |frame| chance_bars(frame, &crossings, &chances, cut),
    );
    let here = say!(
        "minimum-tree-here",
        odd = odd_cuts_of(&layers, tree).len(),
        count = layers.cut_count(),
        cut = cut + 1,
        capacity = fraction(layers.capacities[cut]),
        crossings = crossings[cut],
        chance = fraction(chances[cut].left),
    );
    let [is_cheap, ..] = christofides_bounds(context.problem, base.lp.value, &tour.christofides);
    Scene::new(stage)
        .with(figure)
        .text(say!("minimum-tree-cheap"))
        .block(Block::at_most(say!("minimum-tree-claim"), is_cheap, amount))
        .text(say!("minimum-tree-blind"))
        .text(here)
        .with(cut_slider(&layers, cut))
        .buttons(visit_the_trap(context, Step::MinimumTree))
}

fn side_by_side(
    context: &Context,
    tour: &Tour,
    note: fn(&Rounding) -> String,
    paint: impl Fn(&mut Map, &Rounding),
) -> Stage {
    let sides = [(say!("christofides-theirs"), &tour.christofides), (say!("christofides-ours"), tour.base.winner())];
    let paint = &paint;
    let panel = |(title, rounding)| Panel::new(title, note(rounding), move |map| paint(map, rounding));
    panels(context, sides.map(panel).into())
}

pub fn join(context: &Context, tour: &Tour) -> Scene {
    let stage = side_by_side(
        context,
        tour,
        |own| say!("christofides-join-note", tree = amount(own.tree_cost), join = amount(own.join_cost)),
        |map, own| {
            let problem = context.problem;
            let trunk = RootedTree::new(problem.n(), &own.tree, problem.s).path_to(problem.t);
            let glow = map.pen(ink::TREE, 13.0).faded(0.22);
            map.bundle(graph::hops(&trunk), glow).link("trunk");
            map.tree_and_join(&own.tree, &own.join);
        },
    );
    let [_, closed, open] = christofides_bounds(context.problem, tour.base.lp.value, &tour.christofides);
    Scene::new(stage)
        .text(say!("christofides-join-closed"))
        .block(Block::at_most(say!("christofides-join-closed-claim"), closed, amount))
        .text(say!("christofides-join-open"))
        .block(Block::at_most(say!("christofides-join-open-claim"), open, amount))
        .text(if context.is_metric() { say!("christofides-join-both") } else { say!("christofides-join-not-metric") })
}

pub fn path(context: &Context, tour: &Tour) -> Scene {
    let stage = side_by_side(
        context,
        tour,
        |own| say!("christofides-path-note", cost = amount(own.cost)),
        |map, own| map.path(&own.path),
    );
    let (theirs, ours) = (tour.christofides.cost, tour.base.winner().cost);
    let verdict = if tolerance::equal(theirs, ours) {
        say!("christofides-path-tie")
    } else if ours < theirs {
        say!("christofides-path-loses", by = amount(theirs - ours))
    } else {
        say!("christofides-path-wins", by = amount(ours - theirs))
    };
    let factor = promise(Algorithm::Christofides);
    let claim = Inequality::new(theirs, Algorithm::Christofides.guarantee() * tour.base.lp.value);
    Scene::new(stage)
        .text(say!("christofides-path-promise", factor = &factor))
        .block(Block::at_most(say!("christofides-path-claim", factor = &factor), claim, amount))
        .text(say!("christofides-path-tight", factor = &factor))
        .with(context.problem.is_round_trip.then(|| Block::Text(say!("christofides-path-round-trip"))))
        .text(verdict)
        .buttons(visit_the_trap(context, Step::ChristofidesPath))
}
