//! Zenklusen's 3/2-approximation.
//!
//! A point y of the Held–Karp polytope is good if every s-t cut in which x* has less than 3 is
//! crossed by y at least 3 times, or by one whole edge. Every path is good, and (x* + y) / 4 pays
//! for the join of a tree inside y. The cheapest good point comes from a shortest-path search over
//! the cuts that y crosses once; cuts join the search only when the current point breaks them.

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

/// There can be n⁴ cuts, and one LP for each two of them and each two vertices.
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
    (0..n).map(|v| side >> v & 1 == 1).collect()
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
        rounds.push((std::mem::replace(&mut point, search.cheapest_good_point()?), broken));
    }
    let priced: Vec<_> = point.iter().map(|&(u, v, _)| (u, v, problem.cost(u, v))).collect();
    let tree =
        graph::distinct(graph::kruskal(problem.n(), &priced).into_iter().map(|index| (point[index].0, point[index].1)));
    Ok(Zenklusen { cuts, rounds, good_point: point, rounding: Rounding::new(problem, tree) })
}

/// Decides the vertices in the order of a search through x*, and gives up on a partial choice
/// once it cuts 3.
fn cuts_below_three(problem: &Problem, x: &[WeightedEdge]) -> Vec<Side> {
    let adjacency = Adjacency::new(problem.n(), graph::ends(x));
    let mut partial: Vec<(Side, f64)> = vec![(0, 0.0)];
    let mut decided: Side = 0;
    for v in RootedTree::new(problem.n(), &graph::ends(x).collect::<Vec<_>>(), problem.s).order {
        let weight_to = |set: Side| {
            adjacency.at(v).iter().filter(|&&(u, _)| set >> u & 1 == 1).map(|&(_, edge)| x[edge].2).sum::<f64>()
        };
        let both_ways = |&(side, cut): &(Side, f64)| {
            [
                (v != problem.t).then(|| (side | 1 << v, cut + weight_to(decided & !side))),
                (v != problem.s).then(|| (side, cut + weight_to(side))),
            ]
        };
        partial = partial.iter().flat_map(both_ways).flatten().filter(|&(_, cut)| cut < 3.0 - CUT).collect();
        decided |= 1 << v;
    }
    let mut cuts: Vec<Side> = partial.into_iter().map(|(side, _)| side).collect();
    graph::sort_by_value(&mut cuts, |side| f64::from(side.count_ones()));
    cuts
}

/// Of the cuts for which `point` is not good, the one that it crosses least.
fn most_broken(n: usize, cuts: &[Side], point: &[WeightedEdge]) -> Option<Side> {
    let support: Vec<_> = graph::ends(point).collect();
    let weighed = cuts
        .iter()
        .map(|&side| (side, membership(n, side)))
        .map(|(side, inside)| (side, graph::cut_weight(point, &inside), graph::crossings(&support, &inside)));
    weighed
        .filter(|&(_, weight, edges)| weight < 3.0 - CUT && edges > 1)
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .map(|(side, ..)| side)
}

type Piece = Option<Rc<Vec<WeightedEdge>>>;

struct Search<'a> {
    problem: &'a Problem,
    family: Vec<Side>,
    /// The cost of a known path, and so of a good point.
    ceiling: f64,
    /// The LPs solved so far, by vertex set, ends, and the sides that must carry 3.
    pieces: BTreeMap<(Side, usize, usize, Vec<Side>), Piece>,
    trees: BTreeMap<Side, f64>,
}

impl Search<'_> {
    /// A state is a finished side and the vertex at which the point enters the rest.
    fn cheapest_good_point(&mut self) -> Result<Vec<WeightedEdge>> {
        let (problem, n) = (self.problem, self.problem.n());
        let everything = Side::MAX >> (Side::BITS as usize - n);
        let mut sides = [self.family.as_slice(), &[0, everything]].concat();
        graph::sort_by_value(&mut sides, |side| f64::from(side.count_ones()));
        let mut states = BTreeMap::from([((0, problem.s), (0.0, Vec::new()))]);
        for (&done, entry) in sides
            .iter()
            .flat_map(|done| (0..n).map(move |entry| (done, entry)))
            .filter(|&(&done, _)| done != everything)
        {
            let Some((so_far, edges)) = states.get(&(done, entry)).cloned() else { continue };
            for &next in sides.iter().filter(|&&next| next & done == done && next >> entry & 1 == 1) {
                let (within, beyond) = (next & !done, everything & !next);
                let least = so_far + self.tree_bound(within) + self.tree_bound(beyond);
                for exit in vertices(within)
                    .filter(|&exit| (exit == entry) == (within.count_ones() == 1) && (beyond != 0 || exit == problem.t))
                {
                    let hop = vertices(beyond).map(|v| problem.cost(exit, v)).reduce(f64::min).unwrap_or(0.0);
                    if !tolerance::at_most(least + hop, self.ceiling) {
                        continue;
                    }
                    let Some(piece) = self.piece(done, next, entry, exit)? else { continue };
                    let cost = so_far + problem.costs.weighted(&piece);
                    for onward in vertices(beyond).chain((beyond == 0).then_some(exit)) {
                        let total = cost + problem.cost(exit, onward);
                        if states.get(&(next, onward)).is_none_or(|kept| total < kept.0) {
                            states.insert(
                                (next, onward),
                                (total, [edges.as_slice(), &piece, &[(exit, onward, 1.0)]].concat()),
                            );
                        }
                    }
                }
            }
        }
        let (_, edges) =
            states.remove(&(everything, problem.t)).ok_or_else(|| Error::numerical("no good point was found"))?;
        Ok(graph::merge_parallel(edges))
    }

    /// No fractional path through a set costs less than its minimum spanning tree.
    fn tree_bound(&mut self, set: Side) -> f64 {
        *self.trees.entry(set).or_insert_with(|| {
            let costs = self.problem.costs.among(&vertices(set).collect::<Vec<_>>());
            costs.total(graph::minimum_spanning_tree(&costs))
        })
    }

    /// The cheapest fractional path from `entry` to `exit` through `next` without `done`.
    fn piece(&mut self, done: Side, next: Side, entry: usize, exit: usize) -> Result<Piece> {
        let within = next & !done;
        let is_between = |&&side: &&Side| {
            side & done == done && side & next == side && side >> entry & 1 == 1 && side >> exit & 1 == 0
        };
        let key =
            (within, entry, exit, self.family.iter().filter(is_between).map(|side| side & within).collect::<Vec<_>>());
        if let Some(known) = self.pieces.get(&key) {
            return Ok(known.clone());
        }
        let own: Vec<usize> = vertices(within).collect();
        let piece = if entry == exit {
            Some(Vec::new())
        } else {
            let sides = key
                .3
                .iter()
                .map(|&side| (0..own.len()).filter(|&index| side >> own[index] & 1 == 1).collect())
                .collect();
            relaxation::solve_with_demands(&self.problem.among(&own, entry, exit), sides, 3.0)?
        };
        let piece = piece.map(|x| Rc::new(x.into_iter().map(|(u, v, value)| (own[u], own[v], value)).collect()));
        self.pieces.insert(key, piece.clone());
        Ok(piece)
    }
}

fn vertices(side: Side) -> impl Iterator<Item = usize> {
    (0..Side::BITS as usize).filter(move |&v| side >> v & 1 == 1)
}
