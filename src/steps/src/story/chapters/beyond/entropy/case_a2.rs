//! Case A2: x* is closed to a round trip, and a tree of maximum entropy is drawn for that.

use super::christofides_bar;
use crate::story::block::{Block, Button};
use crate::story::drawing::ink;
use crate::story::widgets::{Bar, stacked_bars};
use crate::story::words::{amount, decimal, fraction, promise, say};
use crate::story::{Action, Context, Scene};
use solver::algorithms::Algorithm;
use solver::algorithms::graphic_entropy::GraphicEntropy;
use solver::graph;
use solver::proof::{DrawnTrip, Inequality};
use solver::relaxation::HeldKarp;
use solver::tolerance::ZERO;

pub fn tree(context: &Context, lp: &HeldKarp, solved: &GraphicEntropy) -> Scene {
    let problem = context.problem;
    let closing = graph::edge(problem.s, problem.t);
    let mut map = context.map();
    map.edges(&solved.rounding.tree, map.pen(ink::TREE, 13.0).faded(0.28));
    // The whole edges all have the same chance, so only the closing one says it.
    map.shares_labelled(&solved.marginals, &|_| ink::LP, &|edge, chance| {
        (edge == closing || solved.nearly_integral.binary_search(&edge).is_err()).then(|| decimal(chance, 2))
    });
    let chance = DrawnTrip::new(problem, lp, solved).closing_chance;
    let least = 1.0 - 7.0 / (5.0 * problem.n() as f64);
    Scene::titled(say!("entropy-tree-a2-heading"), map.finish())
        .text(say!("entropy-tree-a2-close"))
        .text(say!("entropy-tree-a2-fit"))
        .block(Block::at_least(say!("entropy-tree-a2-claim"), chance, least, |chance| decimal(chance, 3)))
        .text(say!("entropy-tree-a2-drawn", cost = amount(solved.rounding.tree_cost)))
        .buttons([Button::new(say!("entropy-tree-a2-again"), Action::Reseed)])
}

pub fn join(context: &Context, lp: &HeldKarp, solved: &GraphicEntropy) -> Scene {
    let (problem, rounding) = (context.problem, &solved.rounding);
    let mut map = context.map();
    map.tree_and_join(&rounding.tree, &rounding.join);
    map.flag(&graph::odd_vertices(problem.n(), rounding.tree.iter().copied()), ink::JOIN);
    let paid = Inequality::new(rounding.join_cost, DrawnTrip::new(problem, lp, solved).join_bound);
    Scene::titled(say!("entropy-join-a2-heading"), map.finish())
        .text(say!("entropy-join-a2-half"))
        .block(Block::at_most(say!("entropy-join-near-claim"), paid, amount))
        .text(say!("entropy-join-a2-structure"))
        .text(say!("entropy-join-a2-paths"))
        .text(say!("entropy-join-a2-gain"))
}

pub fn gain(context: &Context, lp: &HeldKarp, solved: &GraphicEntropy) -> Scene {
    let problem = context.problem;
    let trip = DrawnTrip::new(problem, lp, solved);
    let closed = [
        (say!("entropy-part-mean-tree"), trip.tree, ink::TREE),
        (say!("entropy-part-half"), trip.join_bound, ink::JOIN),
    ];
    let opened = [
        (say!("entropy-part-path"), trip.path_bound(), ink::PATH_TEXT),
        (say!("entropy-part-dropped"), trip.saving, ink::MUTED),
    ];
    let bars = [
        Bar::new(say!("entropy-bar-trip"), closed),
        Bar::new(say!("entropy-bar-opened"), opened),
        Bar::new(say!("entropy-bar-path"), [(say!("entropy-part-path"), trip.path_bound(), ink::PATH_TEXT)]),
        christofides_bar(lp.value),
    ];
    let factor = promise(Algorithm::Christofides);
    let share = fraction(problem.cost(problem.s, problem.t) / lp.value);
    let widened = (solved.offset.abs() > ZERO).then(|| Block::Text(say!("entropy-gain-a2-widened", share = share)));
    Scene::titled(say!("entropy-gain-a2-heading"), stacked_bars(context, &bars, lp.value))
        .text(say!("entropy-gain-a2-means"))
        .algebra(say!("entropy-gain-a2-algebra"))
        .block(Block::at_most(say!("entropy-gain-a2-claim"), trip.against_formula(problem, lp), amount))
        .text(say!("entropy-gain-a2-result", promise = factor))
        .with(widened)
}
