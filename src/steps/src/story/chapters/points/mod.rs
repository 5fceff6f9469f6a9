//! The first screen: the problem on the reader's instance, and the path that the other chapters lead to.

mod family;
pub mod integral;
mod own_path;
mod unsolvable;

use super::asking;
use crate::jobs::Solution;
use crate::story::block::{Block, Button};
use crate::story::words::{amount, percent, percent_at_most, promise, say};
use crate::story::{Action, Chapter, Context, Move, Scene};
use formats::dial::Dial;
use formats::scene::Tab;
use solver::algorithms::Algorithm;
use solver::graph;
use solver::instance::generate::GraphKind;
use solver::instance::{Geometry, Norm};
use solver::tolerance;

/// A path that is longer than the best by more than this share is not called near it.
const NEAR: f64 = 0.1;

pub fn problem(context: &Context) -> Scene {
    if let Some(base) = context.base().filter(|_| context.attempt.is_begun) {
        return own_path::task(context, base);
    }
    let scene = match unsolved(context) {
        Some(scene) => scene,
        None if context.settings.problem == Tab::Prizes => with_prizes(context),
        None => through_all(context),
    };
    scene.buttons(graph_generators(context)).hint(editing_hint(context))
}

/// Why the instance has no path, if it has none.
pub fn unsolved(context: &Context) -> Option<Scene> {
    let n = context.instance.len();
    match context.instance.graph_edges().map(|edges| graph::component_numbers(n, graph::ends(edges))) {
        Some((part_of, count)) if count > 1 => Some(unsolvable::disconnected(context, &part_of, count)),
        _ => (n < 2).then(|| unsolvable::empty(context)),
    }
}

pub fn graph_generators(context: &Context) -> Vec<Button> {
    let kinds = GraphKind::ALL.into_iter().filter(|_| context.settings.problem == Tab::Graph);
    kinds.map(|kind| Button::new(kind.title(), Action::Generate(kind))).collect()
}

fn through_all(context: &Context) -> Scene {
    let is_too_easy = context.settings.problem == Tab::Path && context.base().is_some_and(|base| base.lp.is_integral());
    let mut map = context.map();
    if let Some(solution) = context.solution {
        map.path(solution.path());
    }
    if is_too_easy {
        integral::shade_openings(context, &mut map);
    }
    let (count, costs) = (context.instance.len(), cost_meaning(context));
    let scene = if context.problem.is_round_trip {
        Scene::titled(say!("problem-round-trip-heading"), map.finish()).text(say!(
            "problem-round-trip",
            count = count,
            costs = costs
        ))
    } else {
        Scene::new(map.finish()).text(say!("problem-path", count = count, costs = costs))
    };
    let Some(solution) = context.solution else { return scene };
    let scene = scene.text(how_near(context, solution)).text(guarantee(context));
    if let Some(family) = family::of(context) {
        return family::explain(context, family, scene);
    }
    let scene =
        if is_too_easy { integral::offer_openings(context, scene.text(say!("problem-integral"))) } else { scene };
    let own_path = asking::can_pick(context).then(|| Button::new(say!("problem-draw"), Action::Try(Move::Begin)));
    let offers_lesson = context.offers_lesson && context.settings.problem == Tab::Path;
    let lesson = offers_lesson.then(|| Button::new(say!("problem-lesson"), Action::PlayShortLesson));
    scene.buttons([start_button(context)].into_iter().chain(own_path).chain(lesson)).with(family::example_note(context))
}

fn start_button(context: &Context) -> Button {
    let second_chapter = Chapter::on(context.settings.problem)[1];
    Button::new(say!("problem-start"), Action::Go(second_chapter.first_step())).primary()
}

fn how_near(context: &Context, solution: &Solution) -> String {
    let cost = solution.objective(context.problem);
    let best_known_bound = context.optimum().unwrap_or(solution.lp_bound());
    let excess = tolerance::ratio(cost, best_known_bound) - 1.0;
    if tolerance::at_most(cost, best_known_bound) {
        say!("problem-optimal", cost = amount(cost))
    } else if !excess.is_finite() {
        say!("problem-far", cost = amount(cost))
    } else if context.optimum().is_some() {
        say!("problem-above-optimum", cost = amount(cost), near = excess <= NEAR, excess = percent(excess))
    } else {
        say!("problem-above-bound", cost = amount(cost), near = excess <= NEAR, excess = percent_at_most(excess))
    }
}

fn guarantee(context: &Context) -> String {
    match context.settings.problem {
        _ if !context.is_metric() => say!("problem-no-promise"),
        Tab::Path => say!("problem-promise"),
        Tab::Prizes => say!("problem-other-promise", factor = promise(Algorithm::PrizeCollecting)),
        Tab::Graph => say!("problem-other-promise", factor = promise(Algorithm::Graphic)),
    }
}

fn with_prizes(context: &Context) -> Scene {
    let mut map = context.map();
    if let Some(solution) = context.solution {
        map.path(solution.path());
        map.keep_only(solution.path());
    }
    map.prizes();
    let task = say!("problem-prizes", round_trip = context.problem.is_round_trip, count = context.instance.len());
    let scene = Scene::titled(say!("problem-prizes-heading"), map.finish()).text(task);
    let Some(solution) = context.solution else { return scene };
    let scene = scene
        .text(say!("problem-prizes-found", objective = amount(solution.objective(context.problem))))
        .text(guarantee(context))
        .with(prize_slider(context))
        .buttons([start_button(context)]);
    super::prizes::offer_partial_visits(context, scene)
}

/// On a logarithmic scale, where 0 is a mean prize of one typical edge.
pub fn prize_slider(context: &Context) -> Option<Block> {
    let mean = context.instance.mean_prize().filter(|&mean| mean > 0.0)?;
    let level = libm::log2(mean / context.atlas.typical_cost());
    Some(Block::slider(Dial::PrizeScale, say!("problem-prize-slider", mean = amount(mean)), level))
}

fn cost_meaning(context: &Context) -> String {
    match &context.instance.geometry {
        Geometry::Graph { .. } if context.instance.is_unit_graph() => say!("costs-of-unit-graph"),
        Geometry::Graph { .. } => say!("costs-of-graph"),
        Geometry::Matrix { .. } => say!("costs-of-table"),
        Geometry::Points { norm: Norm::Euclidean, .. } => say!("costs-in-the-plane"),
        Geometry::Points { norm, .. } if norm.is_spherical() => say!("costs-on-the-globe"),
        Geometry::Points { .. } => say!("costs-of-file"),
    }
}

pub fn editing_hint(context: &Context) -> String {
    match context.instance.geometry {
        Geometry::Graph { .. } => say!("editing-graph"),
        Geometry::Matrix { .. } => say!("editing-table"),
        Geometry::Points { .. } if context.settings.problem == Tab::Prizes => say!("editing-prizes"),
        Geometry::Points { .. } => say!("editing-points"),
    }
}
