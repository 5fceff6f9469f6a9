//! The algorithms that are opened from Compare, one chapter each.

pub mod archer;
pub mod deletion;
pub mod entropy;
pub mod exact;
pub mod found_path;
pub mod gao;
pub mod polished;
pub mod sampling;
pub mod zenklusen;

pub use exact::{search_button, search_state};

use crate::jobs::Need;
use crate::story::scene::Stage;
use crate::story::words::{literal, say};
use crate::story::{Context, Scene};
use solver::algorithms::Algorithm;
use solver::algorithms::rounding::Rounding;

/// Stands in for a step whose algorithm has not finished, or has failed.
pub fn waiting(context: &Context, algorithm: Option<Algorithm>) -> Scene {
    let state = match algorithm.and_then(|algorithm| context.extra(Need::Run(algorithm))) {
        Some(Err(error)) => say!("waiting-failed", error = literal(&error.to_string())),
        Some(Ok(_)) | None => say!("waiting-running"),
    };
    Scene::new(context.map().finish()).text(state)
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
