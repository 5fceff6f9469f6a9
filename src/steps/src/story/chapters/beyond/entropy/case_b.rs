//! Case B: away from a third, one of Christofides' own two bounds is enough.

use super::{THIRD, christofides_bar, tree_and_join_bar};
use crate::story::block::Block;
use crate::story::drawing::ink;
use crate::story::widgets::{Bar, stacked_bars};
use crate::story::words::{amount, fraction, promise, say};
use crate::story::{Context, Scene};
use solver::algorithms::Algorithm;
use solver::algorithms::graphic_entropy::{GraphicEntropy, closed_solution};
use solver::graph::{self, RootedTree};
use solver::proof::{Inequality, christofides_bounds};
use solver::relaxation::HeldKarp;

/// Whether s and t are less than a third of the LP bound apart.
fn is_near(solved: &GraphicEntropy) -> bool {
    solved.offset < 0.0
}

/// The join against the smaller of its two bounds.
fn join_bound(context: &Context, lp: &HeldKarp, solved: &GraphicEntropy) -> Inequality {
    let [_, near, far] = christofides_bounds(context.problem, lp.value, &solved.rounding);
    if is_near(solved) { near } else { far }
}

pub fn tree(context: &Context, lp: &HeldKarp, solved: &GraphicEntropy) -> Scene {
    let mut map = context.map();
    map.tree(&solved.rounding.tree);
    let is_cheap = Inequality::new(solved.rounding.tree_cost, lp.value);
    Scene::titled(say!("entropy-tree-b-heading"), map.finish()).text(say!("entropy-tree-b")).block(Block::at_most(
        say!("entropy-tree-b-claim"),
        is_cheap,
        amount,
    ))
}

pub fn join(context: &Context, lp: &HeldKarp, solved: &GraphicEntropy) -> Scene {
    let (problem, rounding) = (context.problem, &solved.rounding);
    let mut map = context.map();
    let (reason, formula) = if is_near(solved) {
        map.faint_support(&closed_solution(problem, lp));
        (say!("entropy-join-near"), say!("entropy-join-near-claim"))
    } else {
        let trunk = RootedTree::new(problem.n(), &rounding.tree, problem.s).path_to(problem.t);
        let glow = map.pen(ink::TREE, 15.0).faded(0.22);
        map.bundle(graph::hops(&trunk), glow).link("trunk");
        (say!("entropy-join-far"), say!("entropy-join-far-claim"))
    };
    map.tree_and_join(&rounding.tree, &rounding.join);
    map.flag(&problem.wrong_parity(&rounding.tree), ink::JOIN);
    Scene::new(map.finish())
        .text(say!("entropy-join-b", cost = amount(rounding.join_cost)))
        .text(reason)
        .block(Block::at_most(formula, join_bound(context, lp, solved), amount))
}

pub fn gain(context: &Context, lp: &HeldKarp, solved: &GraphicEntropy) -> Scene {
    let rounding = &solved.rounding;
    let bounds = [
        (say!("entropy-part-lp"), lp.value, ink::LP),
        (say!("entropy-part-bound"), join_bound(context, lp, solved).right, ink::JOIN),
    ];
    let bars = [tree_and_join_bar(rounding), Bar::new(say!("entropy-bar-bounds"), bounds), christofides_bar(lp.value)];
    let (algebra, gain) = if is_near(solved) {
        (say!("entropy-gain-near-algebra"), -solved.offset / 2.0)
    } else {
        (say!("entropy-gain-far-algebra"), solved.offset)
    };
    let factor = promise(Algorithm::Christofides);
    let bound = (Algorithm::Christofides.guarantee() - gain) * lp.value;
    let total = Inequality::new(rounding.tree_cost + rounding.join_cost, bound);
    Scene::titled(say!("entropy-gain-b-heading"), stacked_bars(context, &bars, lp.value))
        .text(say!("entropy-gain-b-sum"))
        .algebra(algebra)
        .text(say!("entropy-gain-b-here", share = fraction(THIRD + solved.offset), gain = fraction(gain)))
        .block(Block::at_most(say!("entropy-gain-b-claim", promise = factor), total, amount))
        .text(say!("entropy-gain-b-result"))
}
