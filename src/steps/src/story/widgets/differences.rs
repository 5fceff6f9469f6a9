//! Where trees or paths that look alike differ.

use crate::story::Context;
use crate::story::drawing::between;
use solver::graph::{self, Edge};
use solver::instance::{Point, distance};

/// A detail reaches this many typical lengths of a differing edge from its centre.
const DETAIL_REACH: f64 = 2.0;

const TRIED_CENTRES: usize = 60;

pub struct Differences {
    /// Each as sorted edges.
    versions: Vec<Vec<Edge>>,
    /// Sorted: the edges that some versions have and others lack.
    disputed: Vec<Edge>,
}

impl Differences {
    pub fn among(versions: impl Iterator<Item = Vec<Edge>>) -> Self {
        let versions: Vec<Vec<Edge>> = versions.map(graph::distinct).collect();
        let mut disputed = graph::distinct(versions.iter().flatten().copied());
        disputed.retain(|edge| versions.iter().any(|version| version.binary_search(edge).is_err()));
        Self { versions, disputed }
    }

    pub fn is_empty(&self) -> bool {
        self.disputed.is_empty()
    }

    pub fn is_disputed(&self, (u, v): Edge) -> bool {
        self.disputed.binary_search(&graph::edge(u, v)).is_ok()
    }

    /// The vertices of a small part of the map that tells the most versions apart, and by the most edges.
    pub fn telling_detail(&self, context: &Context) -> Vec<usize> {
        let place = |v: usize| context.atlas.places[context.problem.original(v)];
        let middle = |(u, v): Edge| between(place(u), place(v), 0.5);
        let mut lengths: Vec<f64> = self.disputed.iter().map(|&(u, v)| distance(place(u), place(v))).collect();
        graph::sort_by_value(&mut lengths, |&length| length);
        let Some(&typical) = lengths.get(lengths.len() / 2) else { return Vec::new() };
        let disputed_near = |centre: Point| {
            let is_near = |v: usize| distance(place(v), centre) <= DETAIL_REACH * typical;
            self.disputed.iter().copied().filter(|&(u, v)| is_near(u) && is_near(v)).collect::<Vec<_>>()
        };
        let centres = self.disputed.iter().step_by(self.disputed.len().div_ceil(TRIED_CENTRES));
        let details = centres.map(|&edge| disputed_near(middle(edge)));
        let best = details.max_by_key(|edges| (self.told_apart_by(edges), edges.len()));
        best.into_iter().flatten().flat_map(|(u, v)| [u, v]).collect()
    }

    fn told_apart_by(&self, edges: &[Edge]) -> usize {
        let pattern = |version: &Vec<Edge>| edges.iter().map(|edge| version.binary_search(edge).is_ok()).collect();
        let mut patterns: Vec<Vec<bool>> = self.versions.iter().map(pattern).collect();
        patterns.sort();
        patterns.dedup();
        patterns.len()
    }
}
