//! Branch and cut on the Held–Karp LP, best bound first.
//!
//! The path is closed to a tour by the edge st at no cost. Only edges whose reduced cost fits in
//! the gap to the best known path can be in a better one, so the LPs need no pricing.
//!
//! The method is Padberg and Rinaldi's. It takes exponential time at worst.

use super::basis::Optimum;
use super::combs::{Inequality, violated_combs};
use super::held_karp::HeldKarp;
use super::program::{Column, Program, Row};
use super::simplex::Simplex;
use crate::error::{Error, Result};
use crate::graph::{self, CompleteGraph, Edge, MinQueue, WeightedEdge};
use crate::instance::Problem;
use crate::progress::{Observer, Stage, Standing};
use crate::random::Random;
use crate::tolerance::{self, CUT};
use std::rc::Rc;

/// With more edges in the gap than this, or more open nodes, a proof is out of reach.
const MAX_EDGES: usize = 150_000;
const MAX_OPEN_EDGES: usize = 40_000_000;

const CUTS_PER_ROUND: usize = 25;
const BRANCH_TRIALS: usize = 8;
const POOL_SIZE: usize = 1500;

/// Each side of a branching is credited with this share of the gap, so one that gains nothing does not hide the other.
const BASE_GAIN: f64 = 1e-3;

/// How long a node looks for combs before it branches.
struct Effort {
    /// A round that closes no more than this share of the gap has stalled.
    least_gain: f64,
    most_stalls: usize,
    /// How many random contractions each round tries.
    tries: usize,
}

const AT_ROOT: Effort = Effort { least_gain: 0.002, most_stalls: 4, tries: 8 };
const BELOW_ROOT: Effort = Effort { least_gain: 0.04, most_stalls: 1, tries: 2 };

/// A part of the search, with the duals of its parent as hints.
#[derive(Clone)]
struct Node {
    edges: Vec<Edge>,
    required: Vec<RequiredEdge>,
    cuts: Vec<HintedCut>,
    potentials: Vec<f64>,
}

#[derive(Clone, Copy)]
struct RequiredEdge {
    edge: Edge,
    hint: f64,
}

#[derive(Clone)]
struct HintedCut {
    cut: Rc<Inequality>,
    hint: f64,
}

/// A node that is still to be explored, with a bound on its paths.
struct Child {
    bound: f64,
    node: Node,
}

struct Search<'a> {
    problem: &'a Problem,
    standing: Standing,
    are_whole: bool,
    pool: Vec<Rc<Inequality>>,
    random: Random,
}

/// Improves `path` or proves it optimal; then the bound equals the cost. It is lower when the
/// observer stopped the search, or when the search outgrew its memory.
pub fn branch_and_cut(
    problem: &Problem,
    lp: &HeldKarp,
    path: Vec<usize>,
    observer: &mut dyn Observer,
) -> Result<Standing> {
    let standing = Standing { cost: problem.costs.of_walk(&path), path, bound: lp.value, nodes: 0 };
    let mut search =
        Search { problem, standing, are_whole: problem.costs.are_whole(), pool: Vec::new(), random: Random::new(0) };
    let mut open = MinQueue::default();
    if lp.dual.value <= search.cutoff() && problem.n() > 3 {
        let Some(root) = search.root(lp) else { return Ok(search.standing) };
        open.push(lp.dual.value, root);
    }
    let mut open_edges = 0;
    while let Some((bound, node)) = open.pop().filter(|&(bound, _)| bound <= search.cutoff()) {
        search.standing.bound = search.standing.bound.max(bound);
        observer.report(Stage::Search, search.standing.nodes, 0);
        open_edges -= node.edges.len().min(open_edges);
        if !observer.keep_searching(&search.standing) || open_edges > MAX_OPEN_EDGES {
            return Ok(search.standing);
        }
        search.standing.nodes += 1;
        match search.explore(node, observer) {
            Ok(children) => {
                for child in children {
                    open_edges += child.node.edges.len();
                    open.push(child.bound.max(bound), child.node);
                }
            }
            Err(Error::Infeasible) => {}
            Err(error) => return Err(error),
        }
    }
    Ok(Standing { bound: search.standing.cost, ..search.standing })
}

impl Search<'_> {
    /// The most that a path better than the best known one can cost.
    fn cutoff(&self) -> f64 {
        let cost = self.standing.cost;
        let margin = tolerance::ZERO * cost;
        if self.are_whole && margin < 0.5 { cost - 1.0 + margin } else { cost - margin.max(f64::MIN_POSITIVE) }
    }

    fn closing_edge(&self) -> Edge {
        graph::edge(self.problem.s, self.problem.t)
    }

    fn root(&self, lp: &HeldKarp) -> Option<Node> {
        let prices = lp.dual.prices();
        let gap = self.standing.cost - lp.dual.value;
        let reach: Vec<f64> = prices.reach().iter().map(|reach| reach + gap / 2.0).collect();
        let mut edges = vec![self.closing_edge()];
        self.problem.costs.pairs_within(&reach, &mut |u, v, cost| {
            if edges.len() <= MAX_EDGES && cost - prices.charge(u, v) <= gap {
                edges.push((u, v));
            }
        });
        if edges.len() > MAX_EDGES {
            return None;
        }
        let mut cuts = Vec::new();
        for (side, weight) in &lp.dual.cuts {
            if side.len() > 2 {
                cuts.push(HintedCut { cut: Rc::new(Inequality::subtour(self.problem.n(), side)), hint: *weight });
            }
        }
        let required = vec![RequiredEdge { edge: self.closing_edge(), hint: 0.0 }];
        Some(Node { edges: graph::distinct(edges), required, cuts, potentials: lp.dual.potentials.clone() })
    }

    fn program(&self, node: &Node) -> Program {
        let cost = |(u, v): Edge| if (u, v) == self.closing_edge() { 0.0 } else { self.problem.cost(u, v) };
        let columns = node.edges.iter().map(|&edge| Column::for_edge(edge, cost(edge), 1.0)).collect();
        let adjacency = graph::Adjacency::new(self.problem.n(), node.edges.iter().copied());
        let mut rows = Vec::new();
        for (v, &hint) in node.potentials.iter().enumerate() {
            let terms = adjacency.at(v).iter().map(|&(_, column)| (column, 1.0)).collect();
            rows.push(Row { hint, ..Row::equation(terms, 2.0) });
        }
        for &RequiredEdge { edge, hint } in &node.required {
            let terms = match node.edges.binary_search(&edge) {
                Ok(column) => vec![(column, 1.0)],
                Err(_) => Vec::new(),
            };
            rows.push(Row { hint, ..Row::at_least(terms, 1.0) });
        }
        for HintedCut { cut, hint } in &node.cuts {
            rows.push(Row { hint: *hint, ..cut_row(cut, &node.edges) });
        }
        Program { columns, rows, unit: self.standing.cost / self.problem.n() as f64 }
    }

    /// Cuts until the bound stalls, then branches. Returns the children with their bounds.
    fn explore(&mut self, mut node: Node, observer: &mut dyn Observer) -> Result<Vec<Child>> {
        let is_root = self.standing.nodes == 1;
        let mut simplex = Simplex::solve(self.program(&node))?;
        let effort = if is_root { AT_ROOT } else { BELOW_ROOT };
        let mut last_bound = f64::MIN;
        let mut stalls = 0;
        loop {
            let mut optimum = simplex.optimum()?;
            if optimum.bound > self.cutoff() {
                return Ok(Vec::new());
            }
            if is_root {
                self.standing.bound = self.standing.bound.max(optimum.bound);
                if !observer.keep_searching(&self.standing) {
                    return Ok(vec![Child { bound: optimum.bound, node }]);
                }
            }
            let tightened = self.tightened(&node, &optimum);
            let sheds_edges = 3 * tightened.edges.len() < 2 * node.edges.len();
            let sheds_cuts = node.cuts.len() > 2 * tightened.cuts.len() + 40;
            let has_risen = optimum.bound > last_bound + CUT * simplex.program().unit;
            if sheds_edges || (sheds_cuts && has_risen) {
                node = tightened;
                simplex = Simplex::solve(self.program(&node))?;
                optimum = simplex.optimum()?;
            }
            let valued = node.edges.iter().zip(&optimum.values).map(|(&(u, v), &value)| (u, v, value));
            let x: Vec<WeightedEdge> = valued.filter(|&(_, _, value)| value > 0.0).collect();
            let has_gained = optimum.bound - last_bound > (self.standing.cost - optimum.bound) * effort.least_gain;
            stalls = if has_gained { 0 } else { stalls + 1 };
            last_bound = optimum.bound;
            let cuts = self.separate(&x, (stalls <= effort.most_stalls).then_some(effort.tries));
            if cuts.is_empty() {
                if graph::weights(&x).all(tolerance::is_whole) {
                    self.accept(&x);
                    return Ok(Vec::new());
                }
                return self.branch(&node, &simplex, &optimum);
            }
            for cut in cuts {
                simplex = simplex.with_row(cut_row(&cut, &node.edges))?;
                node.cuts.push(HintedCut { cut, hint: 0.0 });
            }
        }
    }

    /// Subtours, which are always needed; without any, combs unless `tries` is `None`.
    fn separate(&mut self, x: &[WeightedEdge], tries: Option<usize>) -> Vec<Rc<Inequality>> {
        let n = self.problem.n();
        let mut cuts: Vec<_> =
            graph::cuts_below(n, x, 2.0 - CUT).iter().map(|side| Rc::new(Inequality::subtour(n, side))).collect();
        if let Some(tries) = tries.filter(|_| cuts.is_empty()) {
            cuts.extend(self.pool.iter().filter(|comb| comb.is_worth_adding(x)).cloned());
            if cuts.len() < 3 {
                let fresh: Vec<_> = violated_combs(n, x, tries, &mut self.random)
                    .into_iter()
                    .map(Rc::new)
                    .filter(|comb| !cuts.contains(comb))
                    .collect();
                cuts.extend(fresh);
            }
            // The same violation from fewer sets makes a sparser row.
            graph::sort_by_value(&mut cuts, |cut| -cut.violation(x) / (cut.demand as f64).sqrt());
            cuts.truncate(CUTS_PER_ROUND);
            self.pool.retain(|pooled| !cuts.iter().any(|cut| Rc::ptr_eq(cut, pooled)));
            self.pool.extend(cuts.iter().cloned());
            self.pool.drain(..self.pool.len().saturating_sub(POOL_SIZE));
        }
        cuts
    }

    fn accept(&mut self, tour: &[WeightedEdge]) {
        let edges: Vec<Edge> = graph::ends(tour).filter(|&edge| edge != self.closing_edge()).collect();
        let path = graph::euler_walk(self.problem.n(), &edges, self.problem.s);
        let cost = self.problem.costs.of_walk(&path);
        if cost < self.standing.cost {
            self.standing.path = path;
            self.standing.cost = cost;
        }
    }

    /// The node without the edges that would lift its bound past the cutoff, and without idle cuts.
    fn tightened(&self, node: &Node, optimum: &Optimum) -> Node {
        let gap = self.cutoff() - optimum.bound;
        let (potentials, rest) = optimum.duals.split_at(self.problem.n());
        let (required_duals, cut_duals) = rest.split_at(node.required.len());
        let mut tightened =
            Node { edges: Vec::new(), required: Vec::new(), cuts: Vec::new(), potentials: potentials.to_vec() };
        for (&edge, &reduced_cost) in node.edges.iter().zip(&optimum.reduced_costs) {
            if reduced_cost <= gap.max(0.0) {
                tightened.edges.push(edge);
            }
        }
        for (required, &hint) in node.required.iter().zip(required_duals) {
            tightened.required.push(RequiredEdge { edge: required.edge, hint });
        }
        for (held, &hint) in node.cuts.iter().zip(cut_duals) {
            if hint > 0.0 {
                tightened.cuts.push(HintedCut { cut: held.cut.clone(), hint });
            }
        }
        tightened
    }

    /// Tries the long edges nearest to 1/2 both ways, and takes the one that lifts both sides most.
    fn branch(&self, node: &Node, simplex: &Simplex, optimum: &Optimum) -> Result<Vec<Child>> {
        let promise =
            |(&(u, v), x): (&Edge, &f64)| -x.min(1.0 - x).powi(2) * (self.problem.cost(u, v) + simplex.program().unit);
        let mut columns = graph::ascending(&node.edges.iter().zip(&optimum.values).map(promise).collect::<Vec<_>>());
        columns.retain(|&column| !tolerance::is_whole(optimum.values[column]));
        columns.truncate(BRANCH_TRIALS);
        let bound_with = |row: Row| match simplex.clone().with_row(row).and_then(|mut trial| trial.optimum()) {
            Ok(trial) => Ok(trial.bound),
            Err(Error::Infeasible) => Ok(f64::INFINITY),
            Err(error) => Err(error),
        };
        let trial = |&column: &usize| {
            Ok([
                bound_with(Row::at_least(vec![(column, -1.0)], 0.0))?,
                bound_with(Row::at_least(vec![(column, 1.0)], 1.0))?,
            ])
        };
        let trials: Vec<[f64; 2]> = columns.iter().map(trial).collect::<Result<_>>()?;
        let gain = |bound: f64| {
            (bound.min(self.standing.cost) - optimum.bound).max(0.0) + BASE_GAIN * (self.standing.cost - optimum.bound)
        };
        let best = graph::index_of_least(trials.iter().map(|&[without, with]| -gain(without) * gain(with)));
        let edge = node.edges[columns[best]];
        let mut without = self.tightened(node, optimum);
        let mut with = without.clone();
        without.edges.retain(|&other| other != edge);
        with.required.push(RequiredEdge { edge, hint: 0.0 });
        let children = trials[best].into_iter().zip([without, with]).map(|(bound, node)| Child { bound, node });
        Ok(children.filter(|child| child.bound <= self.cutoff()).collect())
    }
}

fn cut_row(cut: &Inequality, edges: &[Edge]) -> Row {
    let terms = edges.iter().enumerate().map(|(column, &(u, v))| (column, cut.coefficient(u, v) as f64));
    Row::at_least(terms.filter(|&(_, coefficient)| coefficient > 0.0).collect(), cut.demand as f64)
}
