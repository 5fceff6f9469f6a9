//! Case A1: nearly all of x* is whole edges, so the tree keeps them.

use super::{christofides_bar, tree_and_join_bar};
use crate::story::block::Block;
use crate::story::chapters::{sets, skipped};
use crate::story::drawing::ink;
use crate::story::widgets::{Bar, stacked_bars};
use crate::story::words::{amount, fraction, promise, say, sum};
use crate::story::{Context, Scene, Step};
use solver::algorithms::Algorithm;
use solver::algorithms::graphic_entropy::{GraphicEntropy, NEARLY_ALL};
use solver::graph::Edge;
use solver::proof::{Inequality, WholeTree};
use solver::relaxation::HeldKarp;

/// An instance of this case on which the tree needs a join.
pub const EXAMPLE: &str = "entropy-a1-halves";

/// The most edges that the tree adds, as a share of n − 1.
const ADDED_SHARE: f64 = 1.0 - NEARLY_ALL;

pub fn tree(context: &Context, lp: &HeldKarp, solved: &GraphicEntropy) -> Scene {
    let tree = WholeTree::new(lp, solved);
    let mut map = context.map();
    map.faint_support(&lp.x);
    map.tree(&tree.whole);
    map.edges(&tree.added, map.pen(ink::PRIZE, 6.0));
    let few = Inequality::new(tree.added.len() as f64, ADDED_SHARE * (context.problem.n() - 1) as f64);
    Scene::titled(say!("entropy-tree-a1-heading"), map.finish())
        .text(say!("entropy-tree-a1-keep"))
        .text(say!("entropy-tree-a1-added", added = tree.added.len(), cost = amount(solved.rounding.tree_cost)))
        .block(Block::at_most(say!("entropy-tree-a1-claim"), few, amount))
        .buttons(tree.added.is_empty().then(|| skipped::see_it_on(EXAMPLE, Step::EntropyTree)))
}

pub fn join(context: &Context, lp: &HeldKarp, solved: &GraphicEntropy) -> Scene {
    let (problem, rounding) = (context.problem, &solved.rounding);
    let tree = WholeTree::new(lp, solved);
    let weakest = context.atlas.weakest_odd_cut(&rounding.tree, &tree.dominator);
    let ink_of = |edge: Edge| {
        if tree.whole.binary_search(&edge).is_ok() {
            ink::TREE
        } else if tree.added.binary_search(&edge).is_ok() {
            ink::PRIZE
        } else {
            ink::LP
        }
    };
    let mut map = context.map();
    if let Some((_, inside)) = &weakest {
        map.region(inside, sets::SET);
    }
    map.shares_labelled(&tree.dominator, &ink_of, &|edge, share| {
        let is_across = weakest.as_ref().is_some_and(|(_, inside)| sets::crosses(inside, edge));
        is_across.then(|| fraction(share))
    });
    map.flag(&problem.wrong_parity(&rounding.tree), ink::JOIN);

    let scene = Scene::titled(say!("entropy-join-a1-heading"), map.finish())
        .text(say!("entropy-join-a1-dominator"))
        .algebra(say!("entropy-join-a1-algebra"));
    let Some((capacity, inside)) = weakest else {
        return scene.text(say!("entropy-join-a1-none")).buttons([skipped::see_it_on(EXAMPLE, Step::EntropyJoin)]);
    };
    let paid = Inequality::new(rounding.join_cost, problem.costs.weighted(&tree.dominator));
    scene
        .text(say!("entropy-join-a1-weakest", sum = sum(&sets::shares_across(&tree.dominator, &inside))))
        .block(Block::at_least(say!("dominator-check"), capacity, 1.0, fraction))
        .block(Block::at_most(say!("entropy-join-a1-claim"), paid, amount))
}

pub fn gain(context: &Context, lp: &HeldKarp, solved: &GraphicEntropy) -> Scene {
    let rounding = &solved.rounding;
    let tree = WholeTree::new(lp, solved);
    let dominator = context.problem.costs.weighted(&tree.dominator);
    let added = tree.added.len() as f64;
    let bounded = |title: String, name: String, rest: f64| {
        Bar::new(title, [(say!("entropy-part-three-halves"), 1.5 * lp.value, ink::LP), (name, rest, ink::PRIZE)])
    };
    let paid =
        [(say!("entropy-part-tree"), rounding.tree_cost, ink::TREE), (say!("entropy-part-y"), dominator, ink::JOIN)];
    let bars = [
        tree_and_join_bar(rounding),
        Bar::new(say!("entropy-bar-dominator"), paid),
        bounded(say!("entropy-bar-added"), say!("entropy-part-added"), 2.0 * added),
        bounded(say!("entropy-bar-most-added"), say!("entropy-part-most-added"), 2.0 * ADDED_SHARE * lp.value),
        christofides_bar(lp.value),
    ];
    let total = Inequality::new(rounding.tree_cost + dominator, 1.5 * lp.value + 2.0 * added);
    let whole = context.problem.costs.total(tree.whole.iter().copied());
    Scene::titled(say!("entropy-gain-a1-heading"), stacked_bars(context, &bars, lp.value))
        .text(say!("entropy-gain-a1-names", whole = amount(whole), added = tree.added.len()))
        .algebra(say!("entropy-gain-a1-algebra"))
        .block(Block::at_most(say!("entropy-gain-a1-claim"), total, amount))
        .text(say!("entropy-gain-a1-result", promise = promise(Algorithm::Christofides)))
}
