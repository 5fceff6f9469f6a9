//! The path of whichever algorithm is open. One that has no steps of its own is shown by this alone.

use super::waiting;
use crate::jobs::{Need, Run};
use crate::story::catalogue::{idea, title};
use crate::story::words::{amount, ratio, say};
use crate::story::{Context, Scene};
use solver::algorithms::Algorithm;

pub fn scene(context: &Context) -> Scene {
    let algorithm = context.opened.unwrap_or(context.settings.problem.algorithm());
    let scene = match (context.run(algorithm), context.solution) {
        (Some(run), Some(solution)) => found(context, algorithm, run, solution.lp_bound()),
        _ => waiting(context, Some(algorithm)),
    };
    scene.needing([Need::Run(algorithm)])
}

fn found(context: &Context, algorithm: Algorithm, run: &Run, bound: f64) -> Scene {
    let outcome = &run.outcome;
    let mut map = context.map();
    map.path(&outcome.path);
    map.keep_only(&outcome.path);
    Scene::new(map.finish()).text(say!("found-path-idea", name = title(algorithm), idea = idea(algorithm))).text(say!(
        "found-path-cost",
        prizes = algorithm.needs_prizes(),
        cost = amount(outcome.objective),
        ratio = ratio(outcome.objective, bound)
    ))
}
