//! Local search from the path that sampling ends with.

use crate::story::drawing::{Motion, ink};
use crate::story::words::{amount, say};
use crate::story::{Context, Scene};
use solver::algorithms::{Algorithm, Detail};
use solver::graph::{self, Edge};

/// What the search did to the path's edges.
pub struct Polishing<'a> {
    path: &'a [usize],
    kept: Vec<Edge>,
    removed: Vec<Edge>,
    added: Vec<Edge>,
    cost_before: f64,
    cost: f64,
}

pub fn local_search(context: &Context, polishing: &Polishing) -> Scene {
    let mut map = context.map();
    map.edges(&polishing.kept, map.pen(ink::PATH, 4.0));
    map.edges(&polishing.removed, map.pen(ink::JOIN, 3.5).dotted());
    map.edges_over(&polishing.added, &[], map.pen(ink::TREE, 5.0), &Motion::Appear { delay: 0.4 });
    let saving = amount(polishing.cost_before - polishing.cost);
    let outcome = say!("local-search-outcome", removed = polishing.removed.len(), saving = saving);
    Scene::new(map.finish()).text(say!("local-search-chains")).text(outcome)
}

pub fn path(context: &Context, polishing: &Polishing) -> Scene {
    let cost = amount(polishing.cost);
    let outcome = if polishing.added.is_empty() {
        say!("polished-path-unchanged", cost = cost)
    } else {
        say!("polished-path-changed", cost = cost, before = amount(polishing.cost_before))
    };
    Scene::new(super::path_stage(context, polishing.path)).text(outcome).text(say!("polished-path-promise"))
}

pub fn result<'a>(context: &Context<'a>) -> Option<Polishing<'a>> {
    let Detail::Sampling(sampled, Some(path)) = &context.run(Algorithm::Polished)?.outcome.detail else { return None };
    let before = graph::distinct(graph::hops(&sampled.path));
    let after = graph::distinct(graph::hops(path));
    let (kept, removed) = before.iter().partition(|edge| after.binary_search(edge).is_ok());
    let added = after.into_iter().filter(|edge| before.binary_search(edge).is_err()).collect();
    Some(Polishing { path, kept, removed, added, cost_before: sampled.cost, cost: context.problem.costs.of_walk(path) })
}
