//! Every algorithm that applies, side by side.

use super::beyond::{search_button, search_state};
use super::history::year_of;
use crate::jobs::Need;
use crate::story::block::{Block, Button};
use crate::story::catalogue::{idea, title};
use crate::story::scene::Stage;
use crate::story::widgets::{Panel, panels};
use crate::story::words::{amount, literal, promise, ratio, say};
use crate::story::{Action, Context, Scene, Step, compared_on};
use formats::scene::Tab;
use solver::algorithms::{Algorithm, Yardstick};
use solver::tolerance;

/// In a cell that has no value.
const BLANK: &str = "–";

/// Its name, with the year of its guarantee if it has one of its own.
fn dated_title(algorithm: Algorithm) -> String {
    match year_of(algorithm) {
        Some(year) => {
            // Others proved these two guarantees, years after the authors whose name the algorithm bears.
            let later = matches!(algorithm, Algorithm::Christofides | Algorithm::PrizeArcher);
            say!("compare-dated", name = title(algorithm), year = year.to_string(), later = later)
        }
        None => title(algorithm),
    }
}

pub fn scene(context: &Context) -> Scene {
    let bound = context.solution.map_or(0.0, |solution| solution.lp_bound());
    let has_prizes = context.settings.problem == Tab::Prizes;
    let mut applicable = compared_on(context.settings.problem);
    applicable.retain(|algorithm| algorithm.check_applies_to(context.instance).is_ok());

    let stage = side_by_side(context, &applicable);
    let scene = if has_prizes { Scene::titled(say!("compare-prizes"), stage) } else { Scene::new(stage) };
    let opening = match context.optimum() {
        Some(optimum) => say!("compare-optimum", optimum = amount(optimum), gap = ratio(optimum, bound)),
        None if has_prizes => say!("compare-no-optimum"),
        None => search_state(context),
    };
    let openers = applicable.iter().map(|&algorithm| Button::new(title(algorithm), Action::Open(algorithm)));
    let ideas = applicable.iter().map(|&algorithm| [dated_title(algorithm), idea(algorithm)]);
    let mut buttons = vec![Button::new(say!("compare-history"), Action::Go(Step::History)).primary()];
    if !has_prizes {
        buttons.extend(search_button(context));
    }
    scene
        .text(opening)
        .block(table(context, &applicable, bound))
        .text(say!("compare-promises"))
        .with(excuses(context))
        .buttons(buttons)
        .details(
            say!("compare-open"),
            [Block::table(&say!("compare-ideas-head"), ideas), Block::Buttons(openers.collect())],
        )
        .needing(applicable.iter().map(|&algorithm| Need::Run(algorithm)))
}

#[derive(Clone, Copy)]
struct Found<'a> {
    path: &'a [usize],
    objective: f64,
}

/// An algorithm's answer so far; an unfinished exact search has one too.
fn found<'a>(context: &Context<'a>, algorithm: Algorithm) -> Option<Found<'a>> {
    if let Some(run) = context.run(algorithm) {
        return Some(Found { path: &run.outcome.path, objective: run.outcome.objective });
    }
    if algorithm != Algorithm::Exact {
        return None;
    }
    context.standing().map(|standing| Found { path: &standing.path, objective: standing.cost })
}

fn side_by_side(context: &Context, algorithms: &[Algorithm]) -> Stage {
    let answers = algorithms.iter().filter_map(|&algorithm| found(context, algorithm));
    let best = answers.map(|found| found.objective).fold(f64::INFINITY, f64::min);
    let panel = |&algorithm: &Algorithm| {
        let found = found(context, algorithm);
        let (heading, note) = if context.is_narrow() {
            (title(algorithm), note(context, algorithm))
        } else {
            (dated_title(algorithm), say!("compare-note", cost = note(context, algorithm), idea = idea(algorithm)))
        };
        let mut panel = Panel::new(heading, note, move |map| {
            if let Some(found) = found {
                map.path(found.path);
                map.keep_only(found.path);
            }
        });
        panel.action = Some(Action::Watch(algorithm));
        panel.link = algorithm.name().to_string();
        panel.outlined(found.is_some_and(|found| tolerance::at_most(found.objective, best)))
    };
    panels(context, algorithms.iter().map(panel).collect())
}

fn note(context: &Context, algorithm: Algorithm) -> String {
    let is_search = algorithm == Algorithm::Exact;
    match found(context, algorithm) {
        Some(found) if is_search && context.optimum().is_none() => {
            say!("compare-unproven", cost = amount(found.objective))
        }
        Some(found) => amount(found.objective),
        None if context.extra(Need::Run(algorithm)).is_some() => say!("compare-failed"),
        None if is_search && context.extras.is_search_stopped => say!("compare-stopped"),
        None => say!("compare-waiting"),
    }
}

fn table(context: &Context, algorithms: &[Algorithm], bound: f64) -> Block {
    let rows = algorithms.iter().map(|&algorithm| row(context, algorithm, bound));
    let mut table = Block::table(&say!("compare-head"), rows);
    // The times are those of one run on one machine, and a document should come out the same each time.
    if context.is_printed
        && let Block::Table { head, rows } = &mut table
    {
        for cells in rows.iter_mut().chain([head]) {
            cells.pop();
        }
    }
    table
}

fn row(context: &Context, algorithm: Algorithm, bound: f64) -> [String; 5] {
    let run = context.run(algorithm);
    let against = |base: Option<f64>| Some(ratio(found(context, algorithm)?.objective, base?));
    let is_promised = run.is_some_and(|run| run.outcome.is_guaranteed(context.is_metric()));
    let cells = [
        Some(format!("[text@{}|{}]", algorithm.name(), title(algorithm))),
        against(Some(bound)),
        against(context.optimum()),
        is_promised.then(|| promise_with_yardstick(algorithm)),
        run.map(|run| duration(run.seconds)),
    ];
    cells.map(|cell| cell.unwrap_or_else(|| BLANK.to_string()))
}

fn promise_with_yardstick(algorithm: Algorithm) -> String {
    match algorithm.yardstick() {
        Yardstick::LpBound => say!("compare-promise-lp", promise = promise(algorithm)),
        Yardstick::Optimum => say!("compare-promise-optimum", promise = promise(algorithm)),
    }
}

fn duration(seconds: f64) -> String {
    if seconds < 0.001 {
        say!("compare-instant")
    } else if seconds < 1.0 {
        say!("compare-milliseconds", time = format!("{:.0}", 1000.0 * seconds))
    } else {
        say!("compare-seconds", time = format!("{seconds:.1}"))
    }
}

/// Why some algorithms have no answer.
fn excuses(context: &Context) -> Vec<Block> {
    let mut excuses = Vec::new();
    for algorithm in compared_on(context.settings.problem) {
        if let Err(reason) = algorithm.check_applies_to(context.instance) {
            excuses.push(Block::remark(context, say!("compare-refusal", reason = literal(&reason.to_string()))));
        } else if let Some(Err(error)) = context.extra(Need::Run(algorithm)) {
            let error = literal(&error.to_string());
            excuses.push(Block::remark(context, say!("compare-failure", algorithm = title(algorithm), error = error)));
        }
    }
    excuses
}
