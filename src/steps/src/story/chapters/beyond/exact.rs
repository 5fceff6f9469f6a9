//! Branch and cut, as far as it has got.

use super::path_stage;
use crate::jobs::Need;
use crate::story::block::Button;
use crate::story::drawing::ink;
use crate::story::widgets::{Bar, stacked_bars};
use crate::story::words::{amount, literal, percent, ratio, say};
use crate::story::{Action, Context, Scene};
use solver::algorithms::Algorithm;
use solver::algorithms::best_of_many::BestOfMany;
use solver::tolerance;

fn is_over(context: &Context) -> bool {
    context.extra(Need::Run(Algorithm::Exact)).is_some()
}

pub fn search_state(context: &Context) -> String {
    if let Some(Err(error)) = context.extra(Need::Run(Algorithm::Exact)) {
        return say!("exact-search-failed", error = literal(&error.to_string()));
    }
    let is_stopped = context.extras.is_search_stopped;
    let Some(standing) = context.standing() else {
        return if is_stopped { say!("exact-search-stopped-early") } else { say!("exact-search-no-result") };
    };
    if standing.is_optimal() {
        return say!("exact-search-proven", optimum = amount(standing.cost), subproblems = standing.nodes);
    }
    let state = if is_over(context) {
        say!("exact-search-out-of-memory")
    } else if is_stopped {
        say!("exact-search-stopped")
    } else {
        say!("exact-search-running")
    };
    [state, say!("exact-search-range", bound = amount(standing.bound), cost = amount(standing.cost))].join(" ")
}

pub fn search_button(context: &Context) -> Option<Button> {
    if is_over(context) {
        None
    } else if context.extras.is_search_stopped {
        Some(Button::new(say!("exact-search-restart"), Action::ResumeSearch))
    } else {
        Some(Button::new(say!("exact-search-stop"), Action::StopSearch))
    }
}

pub fn search(context: &Context, base: &BestOfMany) -> Scene {
    let path = context.standing().map_or(&base.winner().path, |standing| &standing.path);
    Scene::new(path_stage(context, path))
        .text(say!("exact-search-branch"))
        .text(say!("exact-search-bound"))
        .text(search_state(context))
        .buttons(search_button(context))
}

pub fn gap(context: &Context, base: &BestOfMany) -> Scene {
    let lp = base.lp.value;
    let found = base.winner().cost;
    let bound = context.standing().map_or(lp, |standing| standing.bound);
    let title = match context.optimum() {
        Some(_) => say!("exact-gap-bar-optimum"),
        None => say!("exact-gap-bar-unproven"),
    };
    let floor = (say!("exact-gap-lp"), lp, ink::LP);
    let gap = (say!("exact-gap-part-gap"), bound - lp, ink::MUTED);
    let loss = (say!("exact-gap-part-loss"), found - bound, ink::PATH_TEXT);
    let bars = [
        Bar::new(say!("exact-gap-lp"), [floor.clone()]),
        Bar::new(title, [floor.clone(), gap.clone()]),
        Bar::new(say!("exact-gap-bar-found"), [floor, gap, loss]),
    ];
    let scene = Scene::new(stacked_bars(context, &bars, lp)).text(say!("exact-gap-reasons"));
    match context.optimum() {
        Some(optimum) => {
            let excess = percent(tolerance::ratio(found, optimum) - 1.0);
            scene.text(say!("exact-gap-outcome", gap = ratio(optimum, lp), excess = excess))
        }
        None => scene.text(search_state(context)).buttons(search_button(context)),
    }
}
