//! What pays for a join, and two natural tries that do not.

use super::super::trees::chosen_tree;
use crate::algorithms::best_of_many::BestOfMany;
use crate::graph::{Edge, WeightedEdge};
use crate::proof::{Inequality, Mix, failing_cuts};
use crate::story::drawing::{Ink, Pen};
use crate::story::scene::{Block, Button, Stage};
use crate::story::widgets::{tree_choice, tree_slider};
use crate::story::words::{amount, fraction};
use crate::story::{Action, Context, Dial, Scene};

type Cut = (f64, Vec<bool>);

/// y on the map with T marked, and the cuts as regions; the first one's edges stand out.
pub fn stage(context: &Context, tree: &[Edge], y: &[WeightedEdge], ink: Ink, cuts: &[Cut]) -> Stage {
    let mut map = context.map();
    for (rank, (_, inside)) in cuts.iter().enumerate() {
        let smaller = crate::graph::membership(inside.len(), &crate::graph::smaller_side(inside));
        if rank == 0 {
            map.region(&smaller, "weakest")
        } else {
            map.frontier(&smaller).link("cut").pen = Pen::line(Ink::Cut, 1.6).faded(0.7)
        }
    }
    let crosses = |(u, v): Edge| cuts.first().is_some_and(|(_, inside)| inside[u] != inside[v]);
    map.shares_labelled(y, &|edge| if crosses(edge) { Ink::Cut } else { ink }, &|edge, share| {
        crosses(edge).then(|| fraction(share))
    });
    map.flag(&context.problem.wrong_parity(tree), Ink::Join);
    map.finish()
}

pub fn weakest_claim(symbol: &str, weakest: Option<&Cut>) -> Block {
    match weakest {
        Some(&(capacity, _)) => {
            Block::at_least(&format!("{symbol}(#cut{{\"weakest odd cut\"}})≥1"), capacity, 1.0, fraction)
        }
        None => Block::Hint("This tree's $T$ is empty, so there is no $T$-odd cut to check.".into()),
    }
}

pub fn definition(context: &Context, base: &BestOfMany) -> Scene {
    let chosen = chosen_tree(context, base);
    let rounding = &base.roundings[chosen];
    let weakest = context.atlas.weakest_odd_cut(&rounding.tree, &base.lp.x);
    Scene::new("What pays for the join?", stage(context, &rounding.tree, &base.lp.x, Ink::Lp, weakest.as_slice()))
        .text("A cut is [?odd-cut|$T$-odd] if each side has an odd number of the [join|points of $T$]. They cannot all pair up on their own side, so every join crosses it.")
        .text("Shares [?y|$y$] that put at least 1 across every $T$-odd cut are a [?dominator|dominator]. The cheapest join never costs more than a dominator. [lp|$x*$] is one:")
        .with([weakest_claim("#lp{x*}", weakest.as_ref()), Block::at_most("c(#join{\"join\"})≤c(#lp{x*})", Inequality::new(rounding.join_cost, base.lp.value), amount)])
        .text("That proves a factor of 2. A cheaper dominator proves a better one.")
        .with(tree_slider(base, chosen))
}

/// Shows the weakest cut of a mix, and points to a tree for which it fails if this one is lucky.
fn attempt(
    context: &Context,
    base: &BestOfMany,
    mix: Mix,
    (symbol, ink): (&str, Ink),
    words: impl FnOnce(Stage) -> Scene,
    failure: &str,
) -> Scene {
    let chosen = chosen_tree(context, base);
    let blend = |tree: usize| mix.blend(&base.lp.x, &base.roundings[tree].tree);
    let fails = |&tree: &usize| !failing_cuts(context.problem, &base.roundings[tree].tree, &blend(tree), 1).is_empty();
    let weakest = context.atlas.weakest_odd_cut(&base.roundings[chosen].tree, &blend(chosen));
    let scene = words(stage(context, &base.roundings[chosen].tree, &blend(chosen), ink, weakest.as_slice()))
        .with([weakest_claim(symbol, weakest.as_ref())]);
    let searched = if context.problem.n() <= 300 { base.roundings.len().min(16) } else { 0 };
    let scene = if weakest.is_some_and(|cut| cut.0 < 1.0 - crate::tolerance::CUT) {
        scene.text(failure)
    } else if let Some(other) = (0..searched).find(fails) {
        scene
            .text("This tree is lucky, but not all are.")
            .buttons([Button::new(format!("See it fail for tree {}", other + 1), Action::choose(Dial::Tree, other))])
    } else {
        scene
            .text("Here it happens to work, but on other instances it fails. Surprise me finds one.")
            .buttons([Button::new("Surprise me", Action::Surprise)])
    };
    scene.with(if base.roundings.len() > 1 { tree_choice(context, base, chosen) } else { Vec::new() })
}

pub fn half_of_the_lp(context: &Context, base: &BestOfMany) -> Scene {
    let words = |stage| {
        Scene::new("Half of $x*$ is not enough", stage).text("Try $y=x*/2$, which would prove 3/2. It works for round trips, where $x*$ puts 2 across every cut. But a cut between $s$ and $t$ may have as little as 1.")
    };
    attempt(
        context,
        base,
        Mix { alpha: 0.0, beta: 0.5 },
        ("(#lp{x*/2})", Ink::Lp),
        words,
        "It fails on [cut@weakest|this narrow cut], which the tree crosses an even number of times.",
    )
}

pub fn half_of_the_tree(context: &Context, base: &BestOfMany) -> Scene {
    let words = |stage| {
        Scene::new("Nor is half of the tree", stage).text("Try half of the [tree|tree] instead. A $T$-odd cut between $s$ and $t$ is crossed by the tree at least twice, so those are safe now. But the other cuts may be crossed only once.")
    };
    attempt(
        context,
        base,
        Mix { alpha: 0.5, beta: 0.0 },
        ("(#tree{\"tree\"/2})", Ink::Tree),
        words,
        "It fails on [cut@weakest|this cut], which does not part $s$ from $t$. Each try fails just where the other works.",
    )
}
