//! The wrong-parity points of a tree, and the cheapest way to put them right.

use super::lp::integral;
use super::trees::{chosen_tree, ghost_trees};
use crate::algorithms::best_of_many::BestOfMany;
use crate::graph;
use crate::story::drawing::{Ink, Pen};
use crate::story::exercise::Task;
use crate::story::scene::Block;
use crate::story::widgets::{tree_cards, tree_choice};
use crate::story::words::{amount, count, percent};
use crate::story::{Chapter, Context, Scene};
use crate::tolerance;

pub fn chapter(base: &BestOfMany) -> Chapter<'_> {
    Chapter::of_steps("T-join", base, [&wrong_parity, &join])
}

fn cards(context: &Context, base: &BestOfMany, chosen: usize, with_joins: bool) -> Vec<Block> {
    if base.lp.is_integral() {
        return Vec::new();
    }
    if !with_joins {
        return tree_choice(context, base, chosen);
    }
    tree_cards(context, base, chosen, "Each tree's join, and how many edges it has", |tree, map| {
        let join = &base.roundings[tree].join;
        map.bundle(join.iter().copied(), Pen::line(Ink::Join, 2.0));
        (format!("+{}", join.len()), false)
    })
}

fn wrong_parity(context: &Context, base: &BestOfMany) -> Scene {
    let chosen = chosen_tree(context, base);
    let tree = &base.roundings[chosen].tree;
    let (wrong, degrees) =
        (context.problem.wrong_parity(tree), graph::degrees(context.problem.n(), tree.iter().copied()));
    let mut map = context.map();
    ghost_trees(&mut map, base);
    map.tree(tree);
    map.flag(&wrong, Ink::Join);
    wrong.iter().for_each(|&v| map.tag(v, &format!("degree {}", degrees[v]), Ink::Join));
    let found = if wrong.is_empty() {
        "has no such point, so its set $T$ of [?parity|wrong parity] is empty: it is a path from $s$ to $t$ already."
            .to_string()
    } else {
        format!(
            "gets this wrong at {}, marked with diamonds: {}. They form the set [join|$T$] of [?parity|wrong parity].",
            count(wrong.len(), "point", "points"),
            context.names(&wrong)
        )
    };
    Scene::new("Some degrees have the wrong parity", map.finish())
        .text("We want to walk along all of a tree's edges, from $s$ to $t$. A walk leaves each point as often as it arrives, so it needs even degree everywhere, and odd degree at $s$ and $t$.")
        .text(format!("[tree@tree{chosen}|Tree {}] {found}", chosen + 1))
        .with(cards(context, base, chosen, false))
        .buttons(Task::WrongParity.offer(context).filter(|_| !wrong.is_empty()))
}

fn join(context: &Context, base: &BestOfMany) -> Scene {
    let chosen = chosen_tree(context, base);
    let rounding = &base.roundings[chosen];
    let mut map = context.map();
    map.tree_and_join(&rounding.tree, &rounding.join);
    map.flag(&context.problem.wrong_parity(&rounding.tree), Ink::Join);
    let scene = Scene::new("Pair them up as cheaply as possible", map.finish())
        .text("A [?join|$T$-join] is a set of edges that flips the parity at exactly the points of $T$. The cheapest one pairs those points off, and an exact matching algorithm finds it.");
    if base.lp.is_integral() {
        return integral(context, scene);
    }
    let found = if rounding.join.is_empty() {
        "This tree needs no [join|join] at all.".to_string()
    } else {
        let share = percent(tolerance::ratio(rounding.join_cost, base.lp.value));
        format!(
            "Here the [join|join] has {} and costs {}, which is {share} of the LP bound.",
            count(rounding.join.len(), "edge", "edges"),
            amount(rounding.join_cost)
        )
    };
    scene
        .text(format!("{found} The trees cost the LP bound on average, so the whole question is how cheap the joins are. Their mean is {}.", amount(base.mean(|own| own.join_cost))))
        .with(cards(context, base, chosen, true))
}
