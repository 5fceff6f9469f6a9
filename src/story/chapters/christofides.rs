//! The minimum spanning tree's way to a path, beside the best of many.

use crate::algorithms::rounding::Rounding;
use crate::jobs::Tour;
use crate::proof::{Inequality, christofides_bounds};
use crate::story::drawing::Ink;
use crate::story::map::Map;
use crate::story::scene::{Block, Stage};
use crate::story::widgets::{Panel, panels};
use crate::story::words::{amount, count};
use crate::story::{Chapter, Context, Scene};
use crate::tolerance;

pub fn chapter(tour: &Tour) -> Chapter<'_> {
    Chapter::of_steps("Christofides", tour, [&trees, &joins, &paths])
}

fn side_by_side(
    context: &Context,
    tour: &Tour,
    note: fn(&Rounding) -> String,
    paint: impl Fn(&mut Map, &Rounding),
) -> Stage {
    let sides = [
        ("Christofides: the minimum spanning tree", &tour.christofides),
        ("Best of many: the winning tree", tour.base.winner()),
    ];
    let paint = &paint;
    panels(
        context,
        sides.map(|(title, rounding)| Panel::new(title, note(rounding), move |map| paint(map, rounding))).into(),
    )
}

fn trees(context: &Context, tour: &Tour) -> Scene {
    let stage = side_by_side(
        context,
        tour,
        |own| {
            format!("tree {} · {} of wrong parity", amount(own.tree_cost), count(2 * own.join.len(), "point", "points"))
        },
        |map, own| {
            map.tree(&own.tree);
            map.flag(&context.problem.wrong_parity(&own.tree), Ink::Join);
        },
    );
    let [tree, ..] = christofides_bounds(context.problem, tour.base.lp.value, &tour.christofides);
    Scene::new("Why not the cheapest tree?", stage)
        .text("Christofides' algorithm, as Hoogeveen adapted it to paths, takes the same steps from the minimum spanning [tree|tree]. It needs no LP, and its tree is at least as cheap as any of ours:")
        .with([Block::at_most("c(#tree{\"tree\"})≤c(#lp{x*})", tree, amount)])
        .text(format!(
            "But that tree ignores parity. It has {} of [join|wrong parity], where the winning tree has {}.",
            count(2 * tour.christofides.join.len(), "point", "points"), 2 * tour.base.winner().join.len()
        ))
}

fn joins(context: &Context, tour: &Tour) -> Scene {
    let stage = side_by_side(
        context,
        tour,
        |own| format!("tree {} + join {}", amount(own.tree_cost), amount(own.join_cost)),
        |map, own| map.tree_and_join(&own.tree, &own.join),
    );
    let [_, closed, open] = christofides_bounds(context.problem, tour.base.lp.value, &tour.christofides);
    Scene::new("Two bounds on its join", stage)
        .text("With the edge from $s$ to $t$ added, $x*$ crosses every cut twice, so half of that pays for the [join|join]. This is good when $s$ and $t$ are close.")
        .with([Block::at_most("c(#join{\"join\"})≤(c(#lp{x*})+c(s,t))/2", closed, amount)])
        .text("The tree without its own path from $s$ to $t$ is a join too. This is good when they are far apart.")
        .with([Block::at_most("c(#join{\"join\"})≤c(#lp{x*})−c(s,t)", open, amount)])
        .text("One of the two is always at most 2/3 of the LP bound.")
}

fn paths(context: &Context, tour: &Tour) -> Scene {
    let stage = side_by_side(context, tour, |own| format!("path {}", amount(own.cost)), |map, own| map.path(&own.path));
    let (theirs, ours) = (tour.christofides.cost, tour.base.winner().cost);
    let verdict = match () {
        () if tolerance::equal(theirs, ours) => "Here the two tie.".to_string(),
        () if ours < theirs => format!("Here the best of many is shorter by {}.", amount(theirs - ours)),
        () => format!(
            "Here Christofides is shorter by {}: a better guarantee does not win every time.",
            amount(ours - theirs)
        ),
    };
    Scene::new("5/3 against $φ$", stage)
        .text("So Christofides' [path|path] is within 5/3 of the LP bound, given the triangle inequality.")
        .with([Block::at_most("c(#path{\"path\"})≤5/3⋅c(#lp{x*})", Inequality::new(theirs, 5.0 / 3.0 * tour.base.lp.value), amount)])
        .text(format!("That cannot be improved: on Hoogeveen's example in the gallery it really is that bad. One fixed tree can be trapped, but a random tree rarely is. {verdict}"))
}
