//! The algorithms that are opened from Compare, one chapter each.

mod archer;
mod deletion;
mod entropy;
mod exact;
mod gao;
mod sampling;
mod zenklusen;

pub use exact::{search_button, search_state};

use super::compare::title;
use super::{chapter_of, christofides};
use crate::algorithms::rounding::Rounding;
use crate::algorithms::{Algorithm, Detail};
use crate::jobs::{Main, Need};
use crate::story::scene::Stage;
use crate::story::words::literal;
use crate::story::{Chapter, Context, Scene};

pub fn chapter<'a>(context: &Context<'a>, algorithm: Algorithm) -> Chapter<'a> {
    let name = chapter_of(algorithm);
    let tour =
        context.solution.and_then(|solution| if let Main::Tour(tour) = &solution.main { Some(tour) } else { None });
    let chapter = match (tour, context.run(algorithm).map(|run| &run.outcome.detail)) {
        (Some(tour), _) if algorithm == Algorithm::Christofides => return christofides::chapter(tour),
        (Some(tour), _) if algorithm == Algorithm::Exact => exact::chapter(&tour.base),
        (Some(tour), Some(Detail::Gao(solved))) => gao::chapter(&tour.base, solved),
        (Some(tour), Some(Detail::GraphicEntropy(solved))) => entropy::chapter(&tour.base, solved),
        (Some(tour), Some(Detail::Deletion(solved))) => deletion::chapter(&tour.base, solved),
        (Some(tour), Some(Detail::Zenklusen(solved))) => zenklusen::chapter(&tour.base, solved),
        (Some(tour), Some(Detail::Sampling(sampled, polished))) => {
            sampling::chapter(name, &tour.base, sampled, polished.as_deref())
        }
        (_, Some(Detail::Archer(solved))) => archer::chapter(solved),
        _ => Chapter::new(name, 1, move |context, _| waiting(context, algorithm)),
    };
    Chapter::new(name, chapter.steps, move |context, step| {
        (chapter.scene)(context, step).needing([Need::Run(algorithm)])
    })
}

fn waiting(context: &Context, algorithm: Algorithm) -> Scene {
    let state = match context.extra(Need::Run(algorithm)) {
        Some(Err(error)) => format!("There is no result: {}.", literal(&error.to_string())),
        _ => "Working on it…".to_string(),
    };
    Scene::new(title(algorithm), context.map().finish()).text(state)
}

fn join_stage(context: &Context, rounding: &Rounding) -> Stage {
    let mut map = context.map();
    map.tree_and_join(&rounding.tree, &rounding.join);
    map.finish()
}

fn path_stage(context: &Context, path: &[usize]) -> Stage {
    let mut map = context.map();
    map.path(path);
    map.finish()
}
