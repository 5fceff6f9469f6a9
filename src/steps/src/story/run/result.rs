//! The result of any algorithm of Compare, with Run's switches around it.

use super::composition::Composition;
use super::film::{Beat, Film, Frame};
use super::screen::Screen;
use super::script::{Instruction, Pseudocode, Take};
use crate::jobs::{Main, Need};
use crate::story::block::{Block, Button};
use crate::story::catalogue::{idea, title};
use crate::story::drawing::ink;
use crate::story::words::{amount, literal, ratio, say};
use crate::story::{Action, Context, Step, first_step_of};
use solver::algorithms::rounding::Rounding;
use solver::algorithms::{Algorithm, Detail};

fn algorithm(context: &Context) -> Algorithm {
    context.opened.unwrap_or(context.settings.problem.algorithm())
}

/// The tree and the join that the path was made from, for the algorithms that have just one of each.
fn rounding<'a>(context: &Context<'a>) -> Option<&'a Rounding> {
    match &context.run(algorithm(context))?.outcome.detail {
        Detail::BestOfMany(solved) => Some(solved.winner()),
        Detail::Christofides(rounding) => Some(rounding),
        Detail::GraphicEntropy(solved) => Some(&solved.rounding),
        Detail::Gao(solved) => Some(&solved.rounding),
        Detail::Zenklusen(solved) => Some(&solved.rounding),
        _ => None,
    }
}

pub fn pseudocode(context: &Context) -> Pseudocode {
    let algorithm = algorithm(context);
    let text = say!("run-line-result", idea = idea(algorithm));
    Pseudocode {
        title: title(algorithm),
        instructions: vec![Instruction::new(ink::PATH, text, first_step_of(algorithm))],
    }
}

pub fn film(context: &Context) -> Film {
    let mut film = Film::default();
    if rounding(context).is_some() {
        film.add(Step::RunResult, 1, Beat::Tree, 2.5);
        film.add(Step::RunResult, 1, Beat::Join, 2.5);
    }
    film.add(Step::RunResult, 1, Beat::Path, 3.5);
    film
}

pub fn take(context: &Context, frame: &Frame) -> Take {
    let algorithm = algorithm(context);
    // An exact search has a path to show before it has finished.
    let standing = context.standing().filter(|_| algorithm == Algorithm::Exact);
    let found = match context.run(algorithm) {
        Some(run) => Some((run.outcome.path.as_slice(), run.outcome.objective)),
        None => standing.map(|standing| (standing.path.as_slice(), standing.cost)),
    };
    let (x, bound) = match context.solution.map(|solution| &solution.main) {
        Some(Main::Tour(tour)) => (tour.base.lp.x.as_slice(), tour.base.lp.value),
        Some(Main::Prizes(solved)) => (solved.lp.x.as_slice(), solved.lp.value),
        None => (&[][..], 0.0),
    };
    let mut parts = Composition::new(context, frame, x);
    if let Some(rounding) = rounding(context) {
        parts = parts.with_rounding(context, rounding);
    }
    parts.path = found.map_or(&[], |(path, _)| path);
    parts.layers = context.base().map(|base| base.narrow_cuts.layers(context.settings.tau()));
    match frame.beat() {
        Beat::Tree => parts.grown.tree = frame.phase(0.0, 0.5),
        Beat::Join => parts.grown.join = frame.phase(0.05, 0.5),
        _ => parts.grown.path = frame.ramp(0.05, 0.7),
    }
    let picture = Screen::new(context).show(context, &parts, |map| {
        if algorithm.needs_prizes() && found.is_some() {
            map.keep_only(parts.path);
            map.prizes();
        }
    });
    let sentences = match (found, context.extra(Need::Run(algorithm))) {
        (Some((_, cost)), result) => say!(
            "run-result-text",
            prizes = algorithm.needs_prizes(),
            finished = result.is_some(),
            cost = amount(cost),
            ratio = ratio(cost, bound)
        ),
        (None, Some(Err(error))) => say!("waiting-failed", error = literal(&error.to_string())),
        (None, _) => say!("waiting-running"),
    };
    let mut take = Take::new(picture, String::new(), sentences);
    take.figures.extend(found.map(|(_, cost)| amount(cost)));
    take.controls.push(Block::Buttons(vec![Button::new(say!("run-result-back"), Action::Go(Step::Compare))]));
    take.needs.push(Need::Run(algorithm));
    take
}
