//! The reader draws a path of their own.

use crate::story::block::{Button, Feedback};
use crate::story::chapters::asking;
use crate::story::drawing::ink;
use crate::story::words::{amount, percent, say};
use crate::story::{Action, Context, Input, Move, Scene};
use solver::algorithms::best_of_many::BestOfMany;
use solver::graph;
use solver::tolerance;

pub fn task(context: &Context, base: &BestOfMany) -> Scene {
    let path = context.attempt.path(context.problem);
    let mut map = context.map();
    map.directed(&graph::hops(&path).collect::<Vec<_>>(), map.pen(ink::TEXT, 3.5));
    let cost = context.problem.costs.of_walk(&path);
    let feedback = match context.problem.n() - path.len() {
        0 => verdict(context, base, cost),
        missing => say!("own-path-so-far", cost = amount(cost), count = missing - 1),
    };
    let leave = Button::new(say!("own-path-leave"), Action::Try(Move::Leave));
    Scene::titled(say!("own-path-heading"), map.finish())
        .block(asking::task(context, say!("own-path-task"), vec![leave], Some(Feedback::neutral(feedback))))
        .hint(say!("picking-by-keyboard"))
        .taking(Some(Input::Path))
}

fn verdict(context: &Context, base: &BestOfMany, cost: f64) -> String {
    let theirs = context.solution.map_or(base.winner().cost, |solution| solution.objective(context.problem));
    if tolerance::at_most(cost, context.optimum().unwrap_or(base.lp.value)) {
        say!("own-path-optimal", cost = amount(cost))
    } else if tolerance::equal(cost, theirs) {
        say!("own-path-tie", cost = amount(cost))
    } else if cost < theirs {
        say!("own-path-better", cost = amount(cost), theirs = amount(theirs))
    } else {
        say!("own-path-worse", cost = amount(cost), theirs = amount(theirs), share = percent(1.0 - theirs / cost))
    }
}
