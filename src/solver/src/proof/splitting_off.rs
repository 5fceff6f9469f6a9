//! Lemma 5: from shares that meet the cut rules of some kept vertices to a Held–Karp point on them.
//!
//! To split off at a vertex is to take an amount from two of its edges and give it to the edge between their far
//! ends. No cut gains by that, so a pair that has given all it can never gives again, and one pass over the pairs is
//! enough. A pair takes one flow at a kept vertex, and one for each kept vertex at a dropped one.

use crate::graph::{self, FlowNetwork, WeightedEdge};
use crate::instance::Problem;
use crate::tolerance::CUT;

/// The LP meets its cuts only to within `CUT`, so smaller amounts than this are its rounding.
const DUST: f64 = 10.0 * CUT;

#[derive(Clone, Copy, Debug)]
pub struct Split {
    /// The far ends of the two edges. If they are the same, the trip there and back is just given up.
    pub ends: [usize; 2],
    pub amount: f64,
}

/// All the splits at one vertex.
#[derive(Clone, Debug)]
pub struct Turn {
    pub vertex: usize,
    pub splits: Vec<Split>,
    pub before: Vec<WeightedEdge>,
    pub after: Vec<WeightedEdge>,
}

/// The LP's rules for a path through just the kept vertices, which include both ends.
pub struct KeptRules<'a> {
    problem: &'a Problem,
    is_kept: Vec<bool>,
}

pub fn degree_in(x: &[WeightedEdge], vertex: usize) -> f64 {
    neighbours(x, vertex).iter().fold(0.0, |sum, &(_, share)| sum + share)
}

fn neighbours(x: &[WeightedEdge], vertex: usize) -> Vec<(usize, f64)> {
    x.iter().filter(|&&(u, v, _)| u == vertex || v == vertex).map(|&(u, v, share)| (u + v - vertex, share)).collect()
}

impl Split {
    fn applied(self, x: &[WeightedEdge], vertex: usize) -> Vec<WeightedEdge> {
        let [a, b] = self.ends;
        let mut changes = vec![(vertex, a, -self.amount), (vertex, b, -self.amount)];
        if a != b {
            changes.push((a, b, self.amount));
        }
        let mut x = x.to_vec();
        for (u, v, change) in changes {
            match x.iter_mut().find(|own| graph::edge(own.0, own.1) == graph::edge(u, v)) {
                Some((_, _, share)) => *share += change,
                None => x.push((u.min(v), u.max(v), change)),
            }
        }
        x.retain(|&(_, _, share)| share > DUST);
        x
    }
}

impl<'a> KeptRules<'a> {
    pub fn new(problem: &'a Problem, kept: &[usize]) -> Self {
        Self { problem, is_kept: graph::membership(problem.n(), kept) }
    }

    pub fn degree(&self, vertex: usize) -> f64 {
        if self.is_kept[vertex] { self.problem.degree(vertex) } else { 0.0 }
    }

    pub fn has_too_much(&self, x: &[WeightedEdge], vertex: usize) -> bool {
        degree_in(x, vertex) > self.degree(vertex) + DUST
    }

    /// The least share of its demand that any cut gets: at least 1 if `x` meets the cut rules.
    pub fn weakest_cut(&self, x: &[WeightedEdge]) -> f64 {
        let Problem { s, t, .. } = *self.problem;
        let mut weakest = FlowNetwork::new(self.problem.n(), x).maximum_flow(s, t, f64::INFINITY);
        let mut ends_as_one = self.network(x, f64::INFINITY);
        for v in graph::members(&self.is_kept).into_iter().filter(|&v| !self.problem.is_end(v)) {
            weakest = ends_as_one.maximum_flow(v, s, 2.0 * weakest) / 2.0;
        }
        if (weakest - 1.0).abs() < DUST { 1.0 } else { weakest }
    }

    /// One turn for each vertex whose degree is too large. The last leaves a Held–Karp point.
    pub fn split_off(&self, x: &[WeightedEdge]) -> Vec<Turn> {
        // With the dropped vertices gone first, every later edge joins two kept ones.
        let mut order: Vec<usize> = (0..self.problem.n()).collect();
        order.sort_by_key(|&v| (self.is_kept[v], self.problem.is_end(v)));
        let mut turns: Vec<Turn> = Vec::new();
        for vertex in order {
            let before = turns.last().map_or(x, |turn| &turn.after);
            if self.has_too_much(before, vertex) {
                turns.push(self.turn(before, vertex));
            }
        }
        turns
    }

    fn turn(&self, before: &[WeightedEdge], vertex: usize) -> Turn {
        let mut turn = Turn { vertex, splits: Vec::new(), before: before.to_vec(), after: before.to_vec() };
        for ends in self.pairs(before, vertex) {
            let split = self.largest_split(&turn.after, vertex, ends);
            if split.amount > DUST / 2.0 {
                turn.after = split.applied(&turn.after, vertex);
                turn.splits.push(split);
            }
        }
        turn
    }

    /// Those that save most come first, and last each neighbour with itself.
    fn pairs(&self, x: &[WeightedEdge], vertex: usize) -> Vec<[usize; 2]> {
        let around = neighbours(x, vertex);
        let mut pairs: Vec<[usize; 2]> =
            graph::all_pairs(around.len()).map(|(first, second)| [around[first].0, around[second].0]).collect();
        let cost = |u, v| self.problem.cost(u, v);
        graph::sort_by_value(&mut pairs, |&[a, b]| cost(a, b) - cost(a, vertex) - cost(vertex, b));
        pairs.extend(around.iter().map(|&(a, _)| [a, a]));
        pairs
    }

    /// Tries all that the edges and the degree allow, and takes back half of what the weakest cut then lacks: a cut
    /// loses either twice the amount or nothing.
    fn largest_split(&self, x: &[WeightedEdge], vertex: usize, ends: [usize; 2]) -> Split {
        let around = neighbours(x, vertex);
        let [first, second] = ends.map(|end| around.iter().find(|&&(v, _)| v == end).map_or(0.0, |&(_, share)| share));
        let available = if ends[0] == ends[1] { first / 2.0 } else { first.min(second) };
        let most = Split { ends, amount: available.min((degree_in(x, vertex) - self.degree(vertex)) / 2.0) };
        let is_only_passed = !self.is_kept[vertex] && around.len() <= 2;
        if most.amount <= DUST / 2.0 || is_only_passed {
            return most;
        }
        // With one more edge from s to t, every cut between two kept vertices needs 2.
        let mut network = self.network(&most.applied(x, vertex), 1.0);
        let mut weakest = 2.0;
        if self.is_kept[vertex] {
            weakest = network.maximum_flow(ends[0], vertex, weakest);
        } else {
            for v in graph::members(&self.is_kept).into_iter().filter(|&v| v != self.problem.s) {
                weakest = network.maximum_flow(v, self.problem.s, weakest);
            }
        }
        let lack = 2.0 - weakest;
        if lack < DUST { most } else { Split { ends, amount: most.amount - lack / 2.0 } }
    }

    fn network(&self, x: &[WeightedEdge], between_ends: f64) -> FlowNetwork {
        FlowNetwork::new(self.problem.n(), &[x, &[(self.problem.s, self.problem.t, between_ends)]].concat())
    }
}
