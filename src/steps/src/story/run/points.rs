//! The first step of every Run: the input.

use super::screen::{Picture, Screen};
use super::script::Take;
use crate::story::block::Block;
use crate::story::chapters::{editing_hint, graph_generators, unsolved};
use crate::story::targets::Targets;
use crate::story::words::say;
use crate::story::{Context, Scene};
use formats::dial::Dial;
use formats::scene::Tab;

pub fn sentences(context: &Context) -> String {
    let round_trip = context.problem.is_round_trip;
    match context.settings.problem {
        Tab::Path => say!("run-points-text", round_trip = round_trip),
        Tab::Prizes => say!("run-points-prizes-text", round_trip = round_trip),
        Tab::Graph => say!("run-points-graph-text", round_trip = round_trip),
    }
}

/// The invitation, until the film rolls.
pub fn caption(context: &Context) -> String {
    let is_waiting = context.solution.is_some() && context.settings.dial(Dial::Moment).is_none();
    if is_waiting && !context.is_printed { say!("run-caption-play") } else { String::new() }
}

/// How the instance is changed.
pub fn controls(context: &Context) -> Vec<Block> {
    let mut controls = vec![Block::Hint(editing_hint(context))];
    let generators = graph_generators(context);
    if !generators.is_empty() {
        controls.push(Block::Buttons(generators));
    }
    controls
}

/// While there is no solution, because it is on its way or because the instance has none.
pub fn without_solution(context: &Context) -> Take {
    let waiting = || Scene::new(Screen::new(context).bare_map(context)).text(sentences(context));
    let Scene { stage, blocks, .. } = unsolved(context).unwrap_or_else(waiting);
    Take { blocks, ..Take::new(Picture { stage, targets: Targets::default() }, String::new(), String::new()) }
}
