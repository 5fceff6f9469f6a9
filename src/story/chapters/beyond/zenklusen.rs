//! Zenklusen's algorithm: the cuts below 3, the good point, and its tree.

use super::{join_stage, path_stage};
use crate::algorithms::best_of_many::BestOfMany;
use crate::algorithms::zenklusen::{Side, Zenklusen, membership};
use crate::graph::{self, WeightedEdge};
use crate::proof::Inequality;
use crate::story::drawing::Ink;
use crate::story::scene::{Block, Stage};
use crate::story::words::{amount, count, fraction};
use crate::story::{Chapter, Context, Dial, Scene};

pub fn chapter<'a>(base: &'a BestOfMany, solved: &'a Zenklusen) -> Chapter<'a> {
    let rounds = solved.rounds.len();
    Chapter::new("Zenklusen", rounds + 4, move |context, step| match step.checked_sub(rounds + 1) {
        None if step == 0 => cuts(context, base, solved),
        None => round(context, solved, step - 1),
        Some(0) => good_point(context, base, solved),
        Some(1) => join(context, base, solved),
        Some(_) => path(context, base, solved),
    })
}

/// The point with one cut marked, and what it puts across that cut.
fn with_cut(context: &Context, point: &[WeightedEdge], side: Side) -> (Stage, f64) {
    let (inside, mut map) = (membership(context.problem.n(), side), context.map());
    map.region(&inside, "chosen");
    map.shares(point, |(u, v)| if inside[u] == inside[v] { Ink::Lp } else { Ink::Cut });
    (map.finish(), graph::cut_weight(point, &inside))
}

fn cut_choice(context: &Context, solved: &Zenklusen) -> (Side, Block) {
    let count = solved.cuts.len();
    let index = context.choice(Dial::Cut, count, || {
        solved
            .rounds
            .first()
            .and_then(|round| solved.cuts.iter().position(|&side| side == round.1))
            .unwrap_or(count / 2)
    });
    (solved.cuts[index], Block::chooser(Dial::Cut, format!("Cut {} of {count}", index + 1), index, count))
}

fn cuts(context: &Context, base: &BestOfMany, solved: &Zenklusen) -> Scene {
    let (side, slider) = cut_choice(context, solved);
    let (stage, capacity) = with_cut(context, &base.lp.x, side);
    Scene::new("All cuts below 3", stage)
        .text(format!("Zenklusen looks past the narrow cuts, at every cut between $s$ and $t$ where [lp|$x*$] has less than 3. They can cross, but they are few: here {}. [cut@chosen|This one] has {}.", solved.cuts.len(), fraction(capacity)))
        .text("A path crosses such a cut by one edge, or at least 3 times. Call an LP solution [?y|$y$] [b|good] if it does the same on all of them.")
        .with([slider])
}

fn round(context: &Context, solved: &Zenklusen, number: usize) -> Scene {
    let (point, side) = &solved.rounds[number];
    let (stage, across) = with_cut(context, point, *side);
    let who = if number == 0 {
        "$x*$ itself is not good.".to_string()
    } else {
        format!(
            "This is the cheapest solution that is good on the {} so far. It costs {}.",
            count(number, "cut", "cuts"),
            amount(context.problem.costs.weighted(point))
        )
    };
    Scene::new(format!("Round {}: not good yet", number + 1), stage)
        .text(format!("{who} It puts {} across [cut@chosen|this cut], in several pieces.", fraction(across)))
        .text("So the cut joins the search. A dynamic programme chooses the cuts to cross by a single edge, and solves a small LP between each two of them.")
}

fn good_point(context: &Context, base: &BestOfMany, solved: &Zenklusen) -> Scene {
    let (side, slider) = cut_choice(context, solved);
    let ((stage, across), cost) =
        (with_cut(context, &solved.good_point, side), context.problem.costs.weighted(&solved.good_point));
    let (name, ceiling) = context.optimum().map_or(("any path", base.winner().cost), |optimum| ("optimum", optimum));
    Scene::new("The cheapest good solution", stage)
        .text(format!("This [lp|$y$] is good on all {} cuts; across [cut@chosen|this one] it has {}. Every path is good too, so $y$ costs no more than the best of them:", solved.cuts.len(), fraction(across)))
        .with([Block::at_most(&format!("c(#lp{{y}})≤\"{name}\""), Inequality::new(cost, ceiling), amount), slider])
}

fn join(context: &Context, base: &BestOfMany, solved: &Zenklusen) -> Scene {
    let (rounding, cost) = (&solved.rounding, context.problem.costs.weighted(&solved.good_point));
    Scene::new("A tree inside $y$, and its join", join_stage(context, rounding))
        .text("Take the cheapest [tree|tree] among the edges of $y$.")
        .with([Block::at_most("c(#tree{\"tree\"})≤c(#lp{y})", Inequality::new(rounding.tree_cost, cost), amount)])
        .text("Where $y$ has a single edge the tree has it too, and needs no repair. Across every other cut, $x*$ and $y$ together have at least 4. So a quarter of them is a dominator:")
        .with([Block::at_most("c(#join{\"join\"})≤(c(#lp{x*})+c(#lp{y}))/4", Inequality::new(rounding.join_cost, (base.lp.value + cost) / 4.0), amount)])
}

fn path(context: &Context, base: &BestOfMany, solved: &Zenklusen) -> Scene {
    let cost = context.problem.costs.weighted(&solved.good_point).max(base.lp.value);
    Scene::new("3/2, as for round trips", path_stage(context, &solved.rounding.path))
        .text("Tree and join together cost at most 3/2 of $y$, and so of the optimum. The [path|path] has caught up with Christofides' bound for round trips.")
        .with([Block::at_most("c(#path{\"path\"})≤3/2⋅c(#lp{y})", Inequality::new(solved.rounding.cost, 1.5 * cost), amount)])
        .text("The comparison is with the optimum, not the LP bound, so it says nothing about the integrality gap.")
}
