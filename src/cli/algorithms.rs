//! The catalogue of algorithms, as the help gives it.

use super::values::{self, Takes};
use solver::algorithms::{Algorithm, ProblemKind, Setting, Yardstick};
use steps::story::catalogue::idea;
use steps::story::words::promise;

pub fn name() -> Takes<String> {
    values::name_among(Algorithm::ALL.iter().map(|algorithm| algorithm.name()))
}

/// A line for each, under the problem that it solves.
pub fn listing() -> String {
    let problems = [
        (ProblemKind::Path, "Algorithms for a path through all vertices"),
        (ProblemKind::Prizes, "Algorithms for an instance with prizes"),
        (ProblemKind::UnitGraph, "Algorithms for a graph whose edges all have length 1"),
    ];
    let sections = problems.map(|(problem, heading)| {
        let mut section = format!("{heading}:\n");
        for &algorithm in Algorithm::ALL.iter().filter(|algorithm| algorithm.entry().problem == problem) {
            section += &line(algorithm);
        }
        section
    });
    sections.join("\n")
}

fn line(algorithm: Algorithm) -> String {
    let entry = algorithm.entry();
    let guarantee = match entry.guarantee.map(|guarantee| guarantee.yardstick) {
        Some(Yardstick::LpBound) => format!("{} x LP", promise(algorithm)),
        Some(Yardstick::Optimum) => format!("{} x optimum", promise(algorithm)),
        None => "no guarantee".to_string(),
    };
    let limit = entry.most_vertices.map(|limit| format!("; at most {limit} vertices")).unwrap_or_default();
    format!("  {:<18} {guarantee:<17} {}{limit}\n", algorithm.name(), idea(algorithm))
}

/// The help of a flag that only some algorithms heed.
pub fn help_for(setting: Setting, meaning: &str) -> String {
    let heeding = Algorithm::ALL.iter().filter(|algorithm| algorithm.entry().settings.contains(&setting));
    let names: Vec<&str> = heeding.map(|algorithm| algorithm.name()).collect();
    format!("For {}: {meaning}", values::in_words(&names))
}
