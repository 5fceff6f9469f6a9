//! Slow, obvious answers that share no code with the solver.

use minilp::{ComparisonOp, OptimizationDirection};
use solver::graph::{Edge, WeightedEdge};
use solver::instance::Problem;

pub fn holds(set: usize, v: usize) -> bool {
    set >> v & 1 == 1
}

pub fn set_of(vertices: impl IntoIterator<Item = usize>) -> usize {
    vertices.into_iter().map(|v| 1 << v).sum()
}

pub fn proper_sets(n: usize) -> impl Iterator<Item = usize> {
    1..(1 << n) - 1
}

pub fn across(edges: &[WeightedEdge], set: usize) -> f64 {
    edges.iter().filter(|e| holds(set, e.0) != holds(set, e.1)).map(|e| e.2).sum()
}

pub fn st_cuts(problem: &Problem) -> impl Iterator<Item = usize> {
    proper_sets(problem.n()).filter(|&set| holds(set, problem.s) && !holds(set, problem.t))
}

pub fn odd_set(edges: &[Edge]) -> usize {
    edges.iter().fold(0, |set, &(u, v)| set ^ 1 << u ^ 1 << v)
}

pub fn wrong_parity(problem: &Problem, edges: &[Edge]) -> usize {
    odd_set(edges) ^ set_of([problem.s, problem.t])
}

/// Infinite when `terminals` is empty.
pub fn least_odd_cut(n: usize, y: &[WeightedEdge], terminals: usize) -> f64 {
    proper_sets(n)
        .filter(|set| (set & terminals).count_ones() % 2 == 1)
        .map(|set| across(y, set))
        .fold(f64::INFINITY, f64::min)
}

/// For each set, the cheapest s-t path through exactly its vertices.
pub fn paths_by_set(problem: &Problem) -> Vec<f64> {
    let n = problem.n();
    let mut best = vec![vec![f64::INFINITY; n]; 1 << n];
    best[1 << problem.s][problem.s] = 0.0;
    for set in 0..1 << n {
        for last in 0..n {
            for next in (0..n).filter(|&next| !holds(set, next)) {
                best[set | 1 << next][next] =
                    best[set | 1 << next][next].min(best[set][last] + problem.cost(last, next));
            }
        }
    }
    best.iter().map(|by_last| by_last[problem.t]).collect()
}

pub fn optimum(problem: &Problem) -> f64 {
    paths_by_set(problem)[(1 << problem.n()) - 1]
}

/// The cheapest edge set with each set of odd vertices; edges may be anywhere, not only in T.
pub fn cheapest_joins(n: usize, edges: &[WeightedEdge]) -> Vec<f64> {
    let mut best = vec![f64::INFINITY; 1 << n];
    best[0] = 0.0;
    for &(u, v, cost) in edges {
        best = (0..1 << n).map(|set: usize| best[set].min(best[set ^ 1 << u ^ 1 << v] + cost)).collect();
    }
    best
}

pub fn all_edges(problem: &Problem) -> Vec<WeightedEdge> {
    (0..problem.n()).flat_map(|v| (0..v).map(move |u| (u, v, problem.cost(u, v)))).collect()
}

/// The LP with every constraint written out: the prize LP, or without prizes the Held–Karp LP.
pub fn full_lp(problem: &Problem, prizes: Option<&[f64]>) -> f64 {
    let mut lp = minilp::Problem::new(OptimizationDirection::Minimize);
    let x: Vec<_> = all_edges(problem).into_iter().map(|(u, v, cost)| (u, v, lp.add_var(cost, (0.0, 2.0)))).collect();
    let visit = |v: usize| match prizes {
        Some(prizes) if !problem.is_end(v) => lp.add_var(-prizes[v], (0.0, 1.0)),
        _ => lp.add_var(0.0, (1.0, 1.0)),
    };
    let y: Vec<_> = (0..problem.n()).map(visit).collect();
    for set in proper_sets(problem.n()) {
        let cut = || x.iter().filter(|e| holds(set, e.0) != holds(set, e.1)).map(|e| (e.2, 1.0));
        let sense = if set.count_ones() == 1 { ComparisonOp::Eq } else { ComparisonOp::Ge };
        match (holds(set, problem.s), holds(set, problem.t)) {
            (true, true) => {}
            (false, false) => (0..problem.n())
                .filter(|&v| holds(set, v))
                .for_each(|v| lp.add_constraint(cut().chain([(y[v], -2.0)]), sense, 0.0)),
            _ => lp.add_constraint(cut(), sense, 1.0),
        }
    }
    lp.solve().unwrap().objective() + prizes.map_or(0.0, |prizes| prizes.iter().sum())
}
