//! x* as an average of spanning trees.

pub mod mixture;
pub mod polytope;

use super::points::integral;
use crate::story::block::{Block, Button};
use crate::story::drawing::ink;
use crate::story::map::Map;
use crate::story::widgets::tree_choice;
use crate::story::words::{amount, fraction, say};
use crate::story::{Action, Context, Scene, Step};
use formats::dial::Dial;
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::rounding::Rounding;
use solver::graph;
use solver::relaxation::GOLDEN_TAU;

/// The reader's choice; before that, a heavy tree that needs a repair in as many analyses as possible.
/// Links of the first release count the shortcuts of this tree, so the rule must stay.
pub fn chosen_tree(context: &Context, base: &BestOfMany) -> usize {
    context.choice(Dial::Tree, base.roundings.len(), || {
        let layers = base.narrow_cuts.layers(GOLDEN_TAU);
        let narrowest_repair = |rounding: &Rounding| {
            let mut least: f64 = if rounding.join.is_empty() { 3.0 } else { 2.0 };
            for (crossings, &capacity) in layers.crossings(&rounding.tree).into_iter().zip(&layers.capacities) {
                if crossings % 2 == 0 {
                    least = least.min(capacity);
                }
            }
            least
        };
        graph::index_of_least(base.roundings.iter().take(8).map(narrowest_repair))
    })
}

/// For a step that has nothing to show on the chosen tree: leads to a tree that has, or else to an example.
pub fn elsewhere(base: &BestOfMany, step: Step, has_something: impl Fn(&Rounding) -> bool) -> Button {
    match base.roundings.iter().position(has_something) {
        Some(tree) => Button::new(say!("see-it-on-tree", tree = tree + 1), Action::choose(Dial::Tree, tree)),
        None => super::skipped::see_it_on(crate::gallery::OPENING.name, step),
    }
}

/// Pointing at a tree's card or tick shows that tree on the map.
pub fn ghost_trees(map: &mut Map, base: &BestOfMany) {
    if base.roundings.len() > 12 || base.lp.x.len() > 200 {
        return;
    }
    for (tree, rounding) in base.roundings.iter().enumerate() {
        let pen = map.pen(ink::TREE, 12.0).faded(0.25);
        map.bundle(rounding.tree.iter().copied(), pen).link(format!("tree{tree}")).ghost();
    }
}

pub fn each_tree(context: &Context, base: &BestOfMany) -> Scene {
    if base.lp.is_integral() {
        return nothing_to_round(context, base);
    }
    let chosen = chosen_tree(context, base);
    let rounding = &base.roundings[chosen];
    let mut map = context.map();
    map.faint_support(&base.lp.x);
    ghost_trees(&mut map, base);
    map.tree(&rounding.tree);
    Scene::new(map.finish())
        .text(say!("trees-motive"))
        .text(say!("trees-average", count = base.roundings.len()))
        .text(say!(
            "trees-chosen",
            link = chosen,
            tree = chosen + 1,
            weight = fraction(base.weights[chosen]),
            cost = amount(rounding.tree_cost),
        ))
        .block(Block::equal(say!("trees-claim"), base.mean(|own| own.tree_cost), base.lp.value, amount))
        .with(tree_choice(context, base, chosen))
}

fn nothing_to_round(context: &Context, base: &BestOfMany) -> Scene {
    let mut map = context.map();
    map.path(&base.winner().path);
    integral::shade_openings(context, &mut map);
    let scene = Scene::titled(say!("trees-integral-heading"), map.finish())
        .text(say!("trees-integral"))
        .text(say!("trees-integral-optimal", cost = amount(base.winner().cost)));
    integral::offer_openings(context, scene)
}
