//! Run: the algorithm as a film, beside its pseudocode. Learn, in `chapters`, says why it works.
//!
//! Each algorithm has a module that lists its shots and gives a `Take` for any frame of them.

mod composition;
mod cuts;
mod film;
mod golden;
mod graphs;
mod levels;
mod points;
mod prizes;
mod remarks;
mod result;
mod screen;
mod script;
mod tree;

pub use film::{Beat, Film, Shot};
pub use remarks::remark;

use super::block::Block;
use super::board::Part;
use super::words::{amount, say};
use super::{Context, Scene, Step};
use crate::jobs::{Main, Need, Tour};
use formats::scene::Tab;
use levels::Levels;
use solver::algorithms::Algorithm;

/// The film that has the step `open`: that of the tab's algorithm, or of the one that Compare has opened.
pub fn film(context: &Context, open: Step) -> Film {
    match context.solution.map(|solution| &solution.main) {
        None => Film::default(),
        Some(_) if open == Step::RunResult => result::film(context),
        Some(Main::Prizes(solved)) => prizes::film(context, solved),
        Some(Main::Tour(Tour { graphic: Some(_), .. })) => graphs::film(),
        Some(Main::Tour(tour)) => golden::film(context, tour),
    }
}

pub(super) fn tell(context: &Context, step: Step) -> Scene {
    let film = film(context, step);
    let frame = film.frame(context, step);
    let is_result = frame.shot.step == Step::RunResult;
    let mut take = match context.solution.map(|solution| &solution.main) {
        None => points::without_solution(context),
        Some(_) if is_result => result::take(context, &frame),
        Some(Main::Prizes(solved)) => prizes::take(context, &frame, solved),
        Some(Main::Tour(Tour { base, graphic: Some(solved), .. })) => graphs::take(context, &frame, base, solved),
        Some(Main::Tour(tour)) => golden::take(context, &frame, tour),
    };
    if frame.beat() == Beat::Points {
        take.blocks.extend(points::controls(context));
        take.caption = points::caption(context);
    }
    if context.tour().is_some() && Levels::after(context, frame.shot).shows(Part::Optimum) {
        take.controls.push(Block::Text(state_of_the_optimum(context)));
        take.needs.push(Need::Run(Algorithm::Exact));
    }
    let pseudocode = match context.settings.problem {
        _ if is_result => result::pseudocode(context),
        Tab::Path => golden::pseudocode(),
        Tab::Prizes => prizes::pseudocode(),
        Tab::Graph => graphs::pseudocode(),
    };
    take.into_scene(context, pseudocode, &film, &frame)
}

fn state_of_the_optimum(context: &Context) -> String {
    match context.standing() {
        Some(found) if found.is_optimal() => say!("run-optimum-found", cost = amount(found.cost)),
        Some(found) => say!("run-optimum-so-far", cost = amount(found.cost), bound = amount(found.bound)),
        None => say!("run-optimum-searching"),
    }
}
