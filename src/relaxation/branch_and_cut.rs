//! Branch and cut on the Held–Karp LP, best bound first.
//!
//! The path is closed to a tour by the edge st at no cost. Only edges whose reduced cost fits in
//! the gap to the best known path can be in a better one, so the LPs need no pricing.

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

/// A part of the search, with the duals of its parent as hints.
#[derive(Clone)]
struct Node {
    edges: Vec<Edge>,
    required: Vec<(Edge, f64)>,
    cuts: Vec<(Rc<Inequality>, f64)>,
    potentials: Vec<f64>,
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
            Ok(children) => children.into_iter().for_each(|(child_bound, child)| {
                open_edges += child.edges.len();
                open.push(child_bound.max(bound), child);
            }),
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
        let (prices, gap) = (lp.dual.prices(), self.standing.cost - lp.dual.value);
        let mut edges = vec![self.closing_edge()];
        self.problem.costs.pairs_within(
            &prices.reach().iter().map(|reach| reach + gap / 2.0).collect::<Vec<_>>(),
            &mut |u, v, cost| {
                edges.extend((edges.len() <= MAX_EDGES && cost - prices.charge(u, v) <= gap).then_some((u, v)));
            },
        );
        let cuts = lp
            .dual
            .cuts
            .iter()
            .filter(|cut| cut.0.len() > 2)
            .map(|(side, weight)| (Rc::new(Inequality::subtour(self.problem.n(), side)), *weight));
        let required = vec![(self.closing_edge(), 0.0)];
        (edges.len() <= MAX_EDGES).then(|| Node {
            edges: graph::distinct(edges),
            required,
            cuts: cuts.collect(),
            potentials: lp.dual.potentials.clone(),
        })
    }

    fn program(&self, node: &Node) -> Program {
        let cost = |edge: Edge| if edge == self.closing_edge() { 0.0 } else { self.problem.cost(edge.0, edge.1) };
        let columns = node.edges.iter().map(|&edge| Column::for_edge(edge, cost(edge), 1.0)).collect();
        let adjacency = graph::Adjacency::new(self.problem.n(), node.edges.iter().copied());
        let degree_row = |(v, &hint): (usize, &f64)| Row {
            hint,
            ..Row::equation(adjacency.at(v).iter().map(|&(_, edge)| (edge, 1.0)).collect(), 2.0)
        };
        let required_row = |&(edge, hint): &(Edge, f64)| Row {
            hint,
            ..Row::at_least(node.edges.binary_search(&edge).into_iter().map(|column| (column, 1.0)).collect(), 1.0)
        };
        let cut_rows = node.cuts.iter().map(|(cut, hint)| Row { hint: *hint, ..cut_row(cut, &node.edges) });
        let rows = node
            .potentials
            .iter()
            .enumerate()
            .map(degree_row)
            .chain(node.required.iter().map(required_row))
            .chain(cut_rows)
            .collect();
        Program { columns, rows, unit: self.standing.cost / self.problem.n() as f64 }
    }

    /// Cuts until the bound stalls, then branches. Returns the children with their bounds.
    fn explore(&mut self, mut node: Node, observer: &mut dyn Observer) -> Result<Vec<(f64, Node)>> {
        let is_root = self.standing.nodes == 1;
        let mut simplex = Simplex::solve(self.program(&node))?;
        let (mut last_bound, mut stalls) = (f64::MIN, 0);
        loop {
            let mut optimum = simplex.optimum()?;
            if optimum.bound > self.cutoff() {
                return Ok(Vec::new());
            }
            if is_root {
                self.standing.bound = self.standing.bound.max(optimum.bound);
                if !observer.keep_searching(&self.standing) {
                    return Ok(vec![(optimum.bound, node)]);
                }
            }
            let (columns, rows) = (node.edges.len(), node.cuts.len());
            let tightened = self.tightened(&node, &optimum);
            if 3 * tightened.edges.len() < 2 * columns
                || rows > 2 * tightened.cuts.len() + 40 && optimum.bound > last_bound + CUT * simplex.program().unit
            {
                node = tightened;
                simplex = Simplex::solve(self.program(&node))?;
                optimum = simplex.optimum()?;
            }
            let x: Vec<WeightedEdge> = node
                .edges
                .iter()
                .zip(&optimum.values)
                .filter(|(_, x)| **x > 0.0)
                .map(|(&(u, v), &x)| (u, v, x))
                .collect();
            let has_gained =
                optimum.bound - last_bound > (self.standing.cost - optimum.bound) * if is_root { 0.002 } else { 0.04 };
            (last_bound, stalls) = (optimum.bound, if has_gained { 0 } else { stalls + 1 });
            let cuts = self.separate(
                &x,
                if stalls > if is_root { 4 } else { 1 } { None } else { Some(if is_root { 8 } else { 2 }) },
            );
            if cuts.is_empty() {
                return if x.iter().all(|e| tolerance::is_whole(e.2)) {
                    Ok(self.accept(&x))
                } else {
                    self.branch(&node, &simplex, &optimum)
                };
            }
            for cut in cuts {
                simplex = simplex.with_row(cut_row(&cut, &node.edges))?;
                node.cuts.push((cut, 0.0));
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
            let order = graph::ascending(
                &cuts.iter().map(|cut| -cut.violation(x) / (cut.demand as f64).sqrt()).collect::<Vec<_>>(),
            );
            cuts = order.into_iter().take(CUTS_PER_ROUND).map(|index| cuts[index].clone()).collect();
            self.pool.retain(|pooled| !cuts.iter().any(|cut| Rc::ptr_eq(cut, pooled)));
            self.pool.extend(cuts.iter().cloned());
            self.pool.drain(..self.pool.len().saturating_sub(POOL_SIZE));
        }
        cuts
    }

    fn accept(&mut self, tour: &[WeightedEdge]) -> Vec<(f64, Node)> {
        let edges: Vec<Edge> = graph::ends(tour).filter(|&edge| edge != self.closing_edge()).collect();
        let path = graph::euler_walk(self.problem.n(), &edges, self.problem.s);
        let cost = self.problem.costs.of_walk(&path);
        if cost < self.standing.cost {
            (self.standing.path, self.standing.cost) = (path, cost);
        }
        Vec::new()
    }

    /// The node without the edges that would lift its bound past the cutoff, and without idle cuts.
    fn tightened(&self, node: &Node, optimum: &Optimum) -> Node {
        let gap = self.cutoff() - optimum.bound;
        let (potentials, rest) = optimum.duals.split_at(self.problem.n());
        let (required, cuts) = rest.split_at(node.required.len());
        Node {
            edges: node
                .edges
                .iter()
                .zip(&optimum.reduced_costs)
                .filter(|(_, cost)| **cost <= gap.max(0.0))
                .map(|(&edge, _)| edge)
                .collect(),
            required: node.required.iter().zip(required).map(|(&(edge, _), &dual)| (edge, dual)).collect(),
            cuts: node
                .cuts
                .iter()
                .zip(cuts)
                .filter(|(_, dual)| **dual > 0.0)
                .map(|((cut, _), &dual)| (cut.clone(), dual))
                .collect(),
            potentials: potentials.to_vec(),
        }
    }

    /// Tries the long edges nearest to 1/2 both ways, and takes the one that lifts both sides most.
    fn branch(&self, node: &Node, simplex: &Simplex, optimum: &Optimum) -> Result<Vec<(f64, Node)>> {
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
            (bound.min(self.standing.cost) - optimum.bound).max(0.0) + 1e-3 * (self.standing.cost - optimum.bound)
        };
        let best = graph::index_of_least(trials.iter().map(|&[without, with]| -gain(without) * gain(with)));
        let edge = node.edges[columns[best]];
        let mut without = self.tightened(node, optimum);
        let mut with = without.clone();
        without.edges.retain(|&other| other != edge);
        with.required.push((edge, 0.0));
        Ok(trials[best].into_iter().zip([without, with]).filter(|&(bound, _)| bound <= self.cutoff()).collect())
    }
}

fn cut_row(cut: &Inequality, edges: &[Edge]) -> Row {
    let terms = edges.iter().enumerate().map(|(column, &(u, v))| (column, cut.coefficient(u, v) as f64));
    Row::at_least(terms.filter(|term| term.1 > 0.0).collect(), cut.demand as f64)
}
