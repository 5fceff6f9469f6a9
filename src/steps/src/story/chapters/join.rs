//! The wrong-parity points of a tree, and the cheapest way to put them right. The reader finds both first.

use super::asking;
use super::trees::{chosen_tree, elsewhere, ghost_trees};
use crate::story::block::{Block, Button, Feedback};
use crate::story::drawing::{Ink, Motion, ink};
use crate::story::map::Map;
use crate::story::widgets::{tree_choice, tree_slider};
use crate::story::words::{amount, percent, say};
use crate::story::{Action, Context, Input, Move, Scene, Step};
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::rounding::Rounding;
use solver::graph::{self, Edge};
use solver::tolerance;

pub fn has_join(rounding: &Rounding) -> bool {
    !rounding.join.is_empty()
}

pub fn tag_degrees(context: &Context, map: &mut Map, tree: &[Edge], vertices: &[usize], ink: Ink) {
    let degrees = graph::degrees(context.problem.n(), tree.iter().copied());
    for &v in vertices {
        map.tag(v, &say!("degree-tag", degree = degrees[v]), ink);
    }
}

pub fn parity(context: &Context, base: &BestOfMany) -> Scene {
    let chosen = chosen_tree(context, base);
    let tree = &base.roundings[chosen].tree;
    let wrong = context.problem.wrong_parity(tree);
    let input = asking::open_task(context, Input::Set);
    let picked = &context.attempt.picked;
    let mistakes: Vec<usize> = (0..context.problem.n()).filter(|v| picked.contains(v) != wrong.contains(v)).collect();

    let mut map = context.map();
    ghost_trees(&mut map, base);
    map.tree(tree);
    map.flag(if input.is_some() { picked } else { &wrong }, ink::JOIN);
    if input.is_none() || context.attempt.is_checked {
        let explained = if input.is_none() || mistakes.is_empty() { &wrong } else { &mistakes[..1] };
        tag_degrees(context, &mut map, tree, explained, ink::JOIN);
    }
    let answer = if wrong.is_empty() {
        say!("parity-none", tree = chosen + 1)
    } else {
        say!("parity-found", tree = chosen + 1, count = wrong.len(), names = context.names(&wrong))
    };
    let scene = Scene::new(map.finish()).text(say!("parity-walk")).text(say!("parity-wrong")).text(say!("parity-even"));
    let scene = if input.is_some() {
        let feedback = context.attempt.is_checked.then(|| match mistakes.first() {
            Some(&v) => Feedback::judging(false, parity_mistake(context, tree, v, wrong.contains(&v))),
            None => Feedback::judging(true, answer),
        });
        let buttons = vec![Button::new(say!("check"), Action::Try(Move::Check)), asking::show_me()];
        scene.block(asking::task(context, say!("parity-task", tree = chosen + 1), buttons, feedback))
    } else {
        scene.text(answer).buttons(asking::try_it(context))
    };
    scene.with(tree_choice(context, base, chosen)).taking(input)
}

fn parity_mistake(context: &Context, tree: &[Edge], v: usize, belongs: bool) -> String {
    let degree = graph::degrees(context.problem.n(), tree.iter().copied())[v];
    say!("parity-mistake", name = context.name(v), degree = degree, end = context.problem.is_end(v), belongs = belongs)
}

pub fn join(context: &Context, base: &BestOfMany) -> Scene {
    let chosen = chosen_tree(context, base);
    let rounding = &base.roundings[chosen];
    let terminals = context.problem.wrong_parity(&rounding.tree);
    let input = asking::open_task(context, Input::Pairs).filter(|_| has_join(rounding));
    let picked = &context.attempt.picked;
    let pairs: Vec<Edge> = picked.chunks_exact(2).map(|pair| (pair[0], pair[1])).collect();

    let mut map = context.map();
    if input.is_some() {
        map.tree(&rounding.tree);
        map.edges_over(&pairs, &rounding.tree, map.pen(ink::JOIN, 4.5).dashed(), &Motion::Still);
    } else {
        map.tree_and_join(&rounding.tree, &rounding.join);
    }
    map.flag(&terminals, ink::JOIN);
    map.flag(picked.chunks_exact(2).remainder(), ink::TEXT);
    tag_degrees(context, &mut map, &rounding.tree, &terminals, ink::JOIN);

    let method = if context.is_metric() { say!("join-matching") } else { say!("join-matching-not-metric") };
    let scene = Scene::new(map.finish()).text(say!("join-definition")).text(method);
    let scene = if input.is_some() {
        let feedback = judge_pairs(context, rounding, &terminals, &pairs);
        scene.block(asking::task(
            context,
            say!("join-task", count = terminals.len()),
            vec![asking::show_me()],
            feedback,
        ))
    } else if has_join(rounding) {
        let share = percent(tolerance::ratio(rounding.join_cost, base.lp.value));
        scene
            .text(say!("join-found", count = rounding.join.len(), cost = amount(rounding.join_cost), share = share))
            .buttons(asking::try_it(context))
    } else {
        scene.text(say!("join-empty", tree = chosen + 1)).buttons([elsewhere(base, Step::Join, has_join)])
    };
    let hint = input.map(|_| Block::Hint(say!("picking-by-keyboard")));
    scene.with(tree_slider(base, chosen)).with(hint).taking(input)
}

fn judge_pairs(context: &Context, rounding: &Rounding, terminals: &[usize], pairs: &[Edge]) -> Option<Feedback> {
    let picked = &context.attempt.picked;
    if let Some(&stray) = picked.iter().find(|v| !terminals.contains(v)) {
        return Some(Feedback::judging(false, say!("join-stray", name = context.name(stray))));
    }
    if picked.len() < terminals.len() {
        let left = terminals.len() - picked.len();
        return (!picked.is_empty()).then(|| Feedback::neutral(say!("join-so-far", count = left)));
    }
    let cost = context.problem.costs.total(pairs.iter().copied());
    Some(if tolerance::at_most(cost, rounding.join_cost) {
        Feedback::judging(true, say!("join-cheapest", cost = amount(cost)))
    } else {
        Feedback::judging(false, say!("join-dearer", cost = amount(cost), least = amount(rounding.join_cost)))
    })
}
