//! Zenklusen's 3/2-approximation.
//!
//! A point y of the Held–Karp polytope is good if every s-t cut in which x* has less than 3 is
//! crossed by y at least 3 times, or by one whole edge. Every path is good, and (x* + y) / 4 pays
//! for the join of a tree inside y. The cheapest good point comes from a shortest-path search over
//! the cuts that y crosses once; cuts join the search only when the current point breaks them.
//!
//! It is polynomial, but of high degree: there can be n⁴ cuts, and one LP for each two of them and each
//! two vertices.

use super::best_of_many::BestOfMany;
use super::rounding::Rounding;
use crate::error::{Error, Result};
use crate::graph::{self, Adjacency, RootedTree, WeightedEdge};
use crate::instance::Problem;
use crate::progress::{Observer, Stage};
use crate::relaxation;
use crate::tolerance::{self, CUT};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::rc::Rc;

/// Beyond this there are too many LPs, and soon too many vertices for a `Side`.
pub const MAX_VERTICES: usize = 30;

/// A set of vertices, one bit each.
pub type Side = u32;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Zenklusen {
    /// 𝓑: the sides around s of the cuts below 3, smallest first.
    pub cuts: Vec<Side>,
    /// Each point that was not yet good, with the cut it broke; the first is x*.
    pub rounds: Vec<(Vec<WeightedEdge>, Side)>,
    /// y
    pub good_point: Vec<WeightedEdge>,
    pub rounding: Rounding,
}

pub fn membership(n: usize, side: Side) -> Vec<bool> {
    (0..n).map(|v| holds(side, v)).collect()
}

pub fn zenklusen(problem: &Problem, base: &BestOfMany, observer: &mut dyn Observer) -> Result<Zenklusen> {
    let cuts = cuts_below_three(problem, &base.lp.x);
    let mut search = Search {
        problem,
        family: Vec::new(),
        ceiling: base.winner().cost,
        pieces: BTreeMap::new(),
        trees: BTreeMap::new(),
    };
    let mut rounds = Vec::new();
    let mut point = base.lp.x.clone();
    while let Some(broken) = most_broken(problem.n(), &cuts, &point) {
        if search.family.contains(&broken) {
            return Err(Error::numerical("the search for a good point does not settle"));
        }
        observer.report(Stage::Search, rounds.len(), 0);
        search.family.push(broken);
        rounds.push((point, broken));
        point = search.cheapest_good_point()?;
    }
    let priced: Vec<_> = point.iter().map(|&(u, v, _)| (u, v, problem.cost(u, v))).collect();
    let tree =
        graph::distinct(graph::kruskal(problem.n(), &priced).into_iter().map(|index| graph::ends_of(&point, index)));
    Ok(Zenklusen { cuts, rounds, good_point: point, rounding: Rounding::new(problem, tree) })
}

/// The vertices put on the side of s so far, and the weight between those that are decided.
struct PartialCut {
    side: Side,
    weight: f64,
}

/// Decides the vertices in the order of a search through x*, and gives up on a partial choice
/// once it cuts 3.
fn cuts_below_three(problem: &Problem, x: &[WeightedEdge]) -> Vec<Side> {
    let adjacency = Adjacency::new(problem.n(), graph::ends(x));
    let mut partial = vec![PartialCut { side: 0, weight: 0.0 }];
    let mut decided: Side = 0;
    for v in RootedTree::new(problem.n(), &graph::ends(x).collect::<Vec<_>>(), problem.s).order {
        let weight_to = |set: Side| {
            let edges = adjacency.at(v).iter().filter(|&&(u, _)| holds(set, u));
            edges.map(|&(_, edge)| graph::weight_of(x, edge)).sum::<f64>()
        };
        let mut extended = Vec::new();
        for PartialCut { side, weight } in partial {
            if v != problem.t {
                extended.push(PartialCut { side: side | 1 << v, weight: weight + weight_to(decided & !side) });
            }
            if v != problem.s {
                extended.push(PartialCut { side, weight: weight + weight_to(side) });
            }
        }
        extended.retain(|cut| cut.weight < 3.0 - CUT);
        partial = extended;
        decided |= 1 << v;
    }
    let mut cuts: Vec<Side> = partial.into_iter().map(|cut| cut.side).collect();
    graph::sort_by_value(&mut cuts, |side| f64::from(side.count_ones()));
    cuts
}

/// Of the cuts for which `point` is not good, the one that it crosses least.
fn most_broken(n: usize, cuts: &[Side], point: &[WeightedEdge]) -> Option<Side> {
    let support: Vec<_> = graph::ends(point).collect();
    let mut worst = None;
    let mut least = 3.0 - CUT;
    for &side in cuts {
        let inside = membership(n, side);
        let weight = graph::cut_weight(point, &inside);
        if weight < least && graph::crossings(&support, &inside) > 1 {
            worst = Some(side);
            least = weight;
        }
    }
    worst
}

/// The LP of a fractional path from `entry` to `exit` through the vertices `within`.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct PieceLp {
    within: Side,
    entry: usize,
    exit: usize,
    /// The cuts around these must carry 3.
    heavy_sides: Vec<Side>,
}

/// The solution of a `PieceLp`, if it has one.
type Piece = Option<Rc<Vec<WeightedEdge>>>;

/// A finished side, and the vertex at which the point enters the rest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct State {
    done: Side,
    entry: usize,
}

/// The cheapest known part of a good point that leads to a state.
#[derive(Clone, Default)]
struct Prefix {
    cost: f64,
    edges: Vec<WeightedEdge>,
}

struct Search<'a> {
    problem: &'a Problem,
    family: Vec<Side>,
    /// The cost of a known path, and so of a good point.
    ceiling: f64,
    /// The LPs solved so far.
    pieces: BTreeMap<PieceLp, Piece>,
    /// The cost of a minimum spanning tree of each set met so far.
    trees: BTreeMap<Side, f64>,
}

impl Search<'_> {
    fn everything(&self) -> Side {
        Side::MAX >> (Side::BITS as usize - self.problem.n())
    }

    /// A shortest path through the states. Sides only grow, so small ones are settled first.
    fn cheapest_good_point(&mut self) -> Result<Vec<WeightedEdge>> {
        let everything = self.everything();
        let mut sides = [self.family.as_slice(), &[0, everything]].concat();
        graph::sort_by_value(&mut sides, |side| f64::from(side.count_ones()));
        let mut prefixes = BTreeMap::from([(State { done: 0, entry: self.problem.s }, Prefix::default())]);
        for &done in sides.iter().filter(|&&done| done != everything) {
            for entry in 0..self.problem.n() {
                let state = State { done, entry };
                let Some(prefix) = prefixes.get(&state).cloned() else { continue };
                for &next in sides.iter().filter(|&&next| is_subset(done, next) && holds(next, entry)) {
                    self.extend(state, &prefix, next, &mut prefixes)?;
                }
            }
        }
        let whole = prefixes.remove(&State { done: everything, entry: self.problem.t });
        Ok(graph::merge_parallel(whole.ok_or_else(|| Error::numerical("no good point was found"))?.edges))
    }

    /// Tries every way to finish the side `next` from `state` and to leave it by one whole edge.
    fn extend(
        &mut self,
        state: State,
        prefix: &Prefix,
        next: Side,
        prefixes: &mut BTreeMap<State, Prefix>,
    ) -> Result<()> {
        let problem = self.problem;
        let within = next & !state.done;
        let beyond = self.everything() & !next;
        let least = prefix.cost + self.tree_bound(within) + self.tree_bound(beyond);
        let can_exit =
            |&exit: &usize| (exit == state.entry) == (within.count_ones() == 1) && (beyond != 0 || exit == problem.t);
        for exit in vertices(within).filter(can_exit) {
            let hop = vertices(beyond).map(|v| problem.cost(exit, v)).reduce(f64::min).unwrap_or(0.0);
            if !tolerance::at_most(least + hop, self.ceiling) {
                continue;
            }
            let Some(piece) = self.piece(state, next, exit)? else { continue };
            let up_to_exit = prefix.cost + problem.costs.weighted(&piece);
            // The last piece ends with a loop at t, which costs nothing and is dropped later.
            let onward = if beyond == 0 { 1 << exit } else { beyond };
            for entry in vertices(onward) {
                let reached = State { done: next, entry };
                let cost = up_to_exit + problem.cost(exit, entry);
                if prefixes.get(&reached).is_none_or(|kept| cost < kept.cost) {
                    let edges = [prefix.edges.as_slice(), &piece, &[(exit, entry, 1.0)]].concat();
                    prefixes.insert(reached, Prefix { cost, edges });
                }
            }
        }
        Ok(())
    }

    /// No fractional path through a set costs less than its minimum spanning tree.
    fn tree_bound(&mut self, set: Side) -> f64 {
        *self.trees.entry(set).or_insert_with(|| {
            let costs = self.problem.costs.among(&vertices(set).collect::<Vec<_>>());
            costs.total(graph::minimum_spanning_tree(&costs))
        })
    }

    /// The cheapest fractional path from `entry` to `exit` through `next` without `done`.
    fn piece(&mut self, State { done, entry }: State, next: Side, exit: usize) -> Result<Piece> {
        let within = next & !done;
        let is_between =
            |&&side: &&Side| is_subset(done, side) && is_subset(side, next) && holds(side, entry) && !holds(side, exit);
        let heavy_sides = self.family.iter().filter(is_between).map(|side| side & within).collect();
        let lp = PieceLp { within, entry, exit, heavy_sides };
        if let Some(known) = self.pieces.get(&lp) {
            return Ok(known.clone());
        }
        let own: Vec<usize> = vertices(within).collect();
        let piece = if entry == exit {
            Some(Vec::new())
        } else {
            let renumbered = |&side: &Side| (0..own.len()).filter(|&index| holds(side, own[index])).collect();
            let sides = lp.heavy_sides.iter().map(renumbered).collect();
            relaxation::solve_with_demands(&self.problem.among(&own, entry, exit), sides, 3.0)?
        };
        let piece = piece.map(|x| Rc::new(x.into_iter().map(|(u, v, value)| (own[u], own[v], value)).collect()));
        self.pieces.insert(lp, piece.clone());
        Ok(piece)
    }
}

fn holds(side: Side, v: usize) -> bool {
    side >> v & 1 == 1
}

fn is_subset(part: Side, whole: Side) -> bool {
    part & whole == part
}

fn vertices(side: Side) -> impl Iterator<Item = usize> {
    (0..Side::BITS as usize).filter(move |&v| holds(side, v))
}
