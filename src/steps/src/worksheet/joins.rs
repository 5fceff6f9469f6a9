//! Every pairing of T, and every Euler walk that a cheapest one allows.

use solver::algorithms::rounding::first_visits;
use solver::graph::{self, Edge};
use solver::instance::Problem;

pub struct Pairing {
    pub edges: Vec<Edge>,
    pub cost: f64,
}

pub struct Walk {
    pub stops: Vec<usize>,
    /// The positions in `stops` that the shortcuts keep.
    pub kept: Vec<usize>,
    pub path: Vec<usize>,
    /// Of the path.
    pub cost: f64,
}

/// Cheapest first.
pub fn pairings(problem: &Problem, points: &[usize]) -> Vec<Pairing> {
    let priced = |edges: Vec<Edge>| Pairing { cost: problem.costs.total(edges.iter().copied()), edges };
    let mut pairings: Vec<Pairing> = ways_to_pair(points).into_iter().map(priced).collect();
    graph::sort_by_value(&mut pairings, |pairing| pairing.cost);
    pairings
}

fn ways_to_pair(points: &[usize]) -> Vec<Vec<Edge>> {
    let Some((&first, others)) = points.split_first() else { return vec![Vec::new()] };
    let mut ways = Vec::new();
    for index in 0..others.len() {
        let mut rest = others.to_vec();
        let partner = rest.remove(index);
        for mut way in ways_to_pair(&rest) {
            way.insert(0, (first, partner));
            ways.push(way);
        }
    }
    ways
}

/// The points through which an edge can go at no extra cost, as whole costs sometimes allow.
pub fn free_detours(problem: &Problem, (u, v): Edge) -> Vec<usize> {
    let is_free = |&w: &usize| w != u && w != v && problem.cost(u, w) + problem.cost(w, v) == problem.cost(u, v);
    (0..problem.n()).filter(is_free).collect()
}

/// The walks from s that use each edge once, the one with the cheapest path first.
pub fn walks(problem: &Problem, edges: &[Edge]) -> Vec<Walk> {
    let mut found = Vec::new();
    extend(&mut vec![problem.s], edges, &mut found);
    let shortcut = |stops: Vec<usize>| {
        let kept = first_visits(problem, &stops);
        let path: Vec<usize> = kept.iter().map(|&position| stops[position]).collect();
        Walk { cost: problem.costs.of_walk(&path), stops, kept, path }
    };
    let mut walks: Vec<Walk> = found.into_iter().map(shortcut).collect();
    graph::sort_by_value(&mut walks, |walk| walk.cost);
    walks
}

fn extend(stops: &mut Vec<usize>, unused: &[Edge], found: &mut Vec<Vec<usize>>) {
    // The two copies of a doubled edge give the same walk.
    if unused.is_empty() && !found.contains(stops) {
        found.push(stops.clone());
    }
    let here = stops[stops.len() - 1];
    for (index, &(u, v)) in unused.iter().enumerate() {
        if u == here || v == here {
            let mut rest = unused.to_vec();
            rest.remove(index);
            stops.push(u + v - here);
            extend(stops, &rest, found);
            stops.pop();
        }
    }
}
