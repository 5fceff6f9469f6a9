//! The solver's catalogue as the reader meets it: each algorithm's words, and the tabs that compare it.

use super::words::texts;
use formats::scene::Tab;
use solver::algorithms::{Algorithm, ProblemKind};

/// The key of its text in `compare.ftl`.
fn key(algorithm: Algorithm) -> String {
    format!("algorithm-{}", algorithm.name())
}

pub fn title(algorithm: Algorithm) -> String {
    texts::text(&key(algorithm), None, &[])
}

/// What it does, in a few words.
pub fn idea(algorithm: Algorithm) -> String {
    texts::text(&key(algorithm), Some("idea"), &[])
}

/// The quick ones first, since they are filled in in this order.
pub fn compared_on(tab: Tab) -> Vec<Algorithm> {
    let mut algorithms = Algorithm::ALL.to_vec();
    algorithms.retain(|algorithm| match algorithm.entry().problem {
        ProblemKind::Path => tab != Tab::Prizes,
        ProblemKind::Prizes => tab == Tab::Prizes,
        ProblemKind::UnitGraph => tab == Tab::Graph,
    });
    algorithms.sort_by_key(|algorithm| algorithm.entry().rank);
    algorithms
}
