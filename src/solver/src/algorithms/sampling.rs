//! Best of many more: fresh trees with the marginals of x*, each shortcut in the best way.
//!
//! Genova and Williamson found that this does better in practice than one fixed decomposition.
//! Each sample costs one drawn tree and one matching.

use super::best_of_many::BestOfMany;
use super::local_search::improve;
use super::options::{Options, Sampler};
use super::rounding::minimum_join;
use super::shortcuts::best_shortcuts;
use crate::error::Result;
use crate::graph::{self, Edge, RootedTree};
use crate::instance::Problem;
use crate::progress::{Observer, Stage};
use crate::random::Random;
use crate::relaxation::{HeldKarp, TreeDistribution};
use petgraph::unionfind::UnionFind;
use serde::{Deserialize, Serialize};

const KICKS_PER_VERTEX: usize = 10;

/// A tree and its join have many Euler walks; this many are tried.
const WALKS: usize = 3;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Sampling {
    /// The cost of each sample's path, in the order drawn.
    pub costs: Vec<f64>,
    /// The tree and the join behind `path`.
    pub tree: Vec<Edge>,
    pub join: Vec<Edge>,
    pub path: Vec<usize>,
    pub cost: f64,
}

pub fn sampling(
    problem: &Problem,
    base: &BestOfMany,
    options: &Options,
    observer: &mut dyn Observer,
) -> Result<Sampling> {
    let by_size = (100 * problem.n()).min(4000);
    let count = if base.lp.is_integral() { 1 } else { options.samples.unwrap_or(by_size) };
    let distribution =
        (options.sampler == Sampler::Entropy).then(|| TreeDistribution::fit(problem.n(), &base.lp.x)).transpose()?;
    let mut random = Random::new(options.seed);
    // Starting from the paper's answer keeps its guarantee whatever is drawn.
    let known = base.winner();
    let mut best = Sampling {
        costs: Vec::new(),
        tree: known.tree.clone(),
        join: known.join.clone(),
        path: known.path.clone(),
        cost: known.cost,
    };
    for sample in 0..count {
        if sample % 32 == 0 {
            observer.report(Stage::Sampling, sample, count);
        }
        let tree = match &distribution {
            Some(distribution) => distribution.sample(&mut random),
            None => swap_rounding(problem.n(), base, &mut random),
        };
        let join = minimum_join(problem, &problem.wrong_parity(&tree));
        let mut edges = [tree.as_slice(), &join].concat();
        let mut paths: Vec<Vec<usize>> = Vec::new();
        for _ in 0..WALKS {
            random.shuffle(&mut edges);
            paths.push(best_shortcuts(problem, &graph::euler_walk(problem.n(), &edges, problem.s)));
        }
        let path = paths.swap_remove(graph::index_of_least(paths.iter().map(|path| problem.costs.of_walk(path))));
        let cost = problem.costs.of_walk(&path);
        best.costs.push(cost);
        if cost < best.cost {
            best = Sampling { costs: best.costs, tree, join, path, cost };
        }
    }
    Ok(best)
}

pub fn polish(problem: &Problem, lp: &HeldKarp, path: &[usize], seed: u64, observer: &mut dyn Observer) -> Vec<usize> {
    improve(problem, lp, path, KICKS_PER_VERTEX * problem.n(), seed, observer)
}

/// Merges the trees one by one. Where two differ, a coin weighted like them settles each exchange.
/// A tree that differs in d edges takes O(n log n + d²) time.
pub fn swap_rounding(n: usize, base: &BestOfMany, random: &mut Random) -> Vec<Edge> {
    let mut merged = base.roundings[0].tree.clone();
    let mut weight = base.weights[0];
    for (rounding, &own) in base.roundings.iter().zip(&base.weights).skip(1) {
        let (mut shared, mut ours): (Vec<Edge>, Vec<Edge>) =
            merged.iter().partition(|edge| rounding.tree.binary_search(edge).is_ok());
        let mut theirs: Vec<Edge> =
            rounding.tree.iter().copied().filter(|edge| merged.binary_search(edge).is_err()).collect();
        // The shared edges are contracted, so each exchange works on a small graph.
        let (number, order) = graph::component_numbers(n, shared.iter().copied());
        let mut settled: Vec<Edge> = Vec::new();
        let small = |&(u, v): &Edge| (number[u], number[v]);
        while let Some(edge @ (from, to)) = ours.pop() {
            let mut sides = UnionFind::new(order);
            for (u, v) in settled.iter().chain(&ours).map(small) {
                sides.union(u, v);
            }
            let their_tree: Vec<Edge> = settled.iter().chain(&theirs).map(small).collect();
            let cycle = RootedTree::new(order, &their_tree, number[from]).path_to(number[to]);
            let crossing = graph::hops(&cycle).find(|&(u, v)| !sides.equiv(u, v)).map(|(u, v)| graph::edge(u, v));
            let at = theirs
                .iter()
                .map(small)
                .position(|(u, v)| Some(graph::edge(u, v)) == crossing)
                .expect("two spanning trees always allow an exchange");
            let other = theirs.swap_remove(at);
            settled.push(if random.unit() * (weight + own) < weight { edge } else { other });
        }
        shared.extend(settled);
        merged = graph::distinct(shared);
        weight += own;
    }
    merged
}
