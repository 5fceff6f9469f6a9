//! What a dual solution charges each edge of the complete graph.

use super::is_large;
use crate::graph::{self, CompleteGraph, Edge};
use crate::instance::Costs;
use crate::tolerance::ZERO;

/// How many edges that would lower the LP's value are taken at each vertex.
const EDGES_PER_VERTEX: usize = 3;

/// Each restart is dear, so edges come along that miss paying by less than this share of a typical cost.
const NEAR_MISS: f64 = 0.1;

/// An edge enters the row of each cut that it crosses, and along a road those can be thousands. New edges may cross
/// only this many weighted cuts in all, for each vertex.
const CROSSINGS_PER_VERTEX: usize = 20;

/// An edge is charged the potentials of its ends and the weights of the cuts it crosses.
pub struct Prices<'a> {
    /// For each vertex, its potential plus the weights of all sides that hold it.
    reach: Vec<f64>,
    /// For each vertex, the ascending numbers of the weighted sides that hold it.
    sides_at: Vec<Vec<u32>>,
    sides: Vec<&'a [usize]>,
    weights: Vec<f64>,
}

/// An edge with what it costs beyond its charge.
struct Offer {
    edge: Edge,
    slack: f64,
}

impl<'a> Prices<'a> {
    pub fn new(potentials: &[f64], cuts: impl Iterator<Item = (&'a [usize], f64)>) -> Self {
        let mut cuts: Vec<_> = cuts.filter(|&(_, weight)| weight > 0.0).collect();
        if is_large(potentials.len()) {
            graph::sort_by_value(&mut cuts, |(side, _)| -(side.len() as f64));
        }
        let mut reach = potentials.to_vec();
        let mut sides_at = vec![Vec::new(); potentials.len()];
        for (number, &(side, weight)) in cuts.iter().enumerate() {
            for &v in side {
                reach[v] += weight;
                sides_at[v].push(number as u32);
            }
        }
        let (sides, weights) = cuts.into_iter().unzip();
        Self { reach, sides_at, sides, weights }
    }

    /// No edge is charged more than the reaches of its two ends.
    pub fn reach(&self) -> &[f64] {
        &self.reach
    }

    pub fn charge(&self, u: usize, v: usize) -> f64 {
        let mut shared = 0.0;
        self.sides_around((u, v), |side| shared += self.weights[side]);
        self.reach[u] + self.reach[v] - 2.0 * shared
    }

    fn cuts_crossed(&self, (u, v): Edge) -> usize {
        let mut crossed = self.sides_at[u].len() + self.sides_at[v].len();
        self.sides_around((u, v), |_| crossed -= 2);
        crossed
    }

    /// Visits the number of each side that holds both ends.
    fn sides_around(&self, (u, v): Edge, mut visit: impl FnMut(usize)) {
        let mut at_u = self.sides_at[u].as_slice();
        let mut at_v = self.sides_at[v].as_slice();
        while let ([a, rest_u @ ..], [b, rest_v @ ..]) = (at_u, at_v) {
            if a == b {
                visit(*a as usize);
            }
            if a <= b {
                at_u = rest_u;
            }
            if b <= a {
                at_v = rest_v;
            }
        }
    }

    /// Visits once each pair whose slack, its cost less its charge, is below `margin`, and perhaps others.
    pub fn pairs_below(&self, costs: &Costs, margin: f64, visit: &mut dyn FnMut(usize, usize, f64)) {
        let reach: Vec<f64> = self.reach.iter().map(|reach| reach + margin / 2.0).collect();
        if !is_large(reach.len()) {
            return costs.pairs_within(&reach, &mut |u, v, cost| visit(u, v, cost - self.charge(u, v)));
        }
        // `charge` walks all sides around both ends. Instead, vertices in the same sides take their turns together, and
        // each other vertex's reach is kept free of the sides that it shares with them.
        let mut order: Vec<usize> = (0..reach.len()).collect();
        order.sort_unstable_by_key(|&v| (&self.sides_at[v], v));
        let mut unshared = reach.clone();
        let mut last_sides: &[u32] = &[];
        for u in order {
            let sides = self.sides_at[u].as_slice();
            let common = sides.iter().zip(last_sides).take_while(|(side, last)| side == last).count();
            self.add_weights(&mut unshared, &last_sides[common..], &sides[common..], 2.0);
            self.add_weights(&mut unshared, &sides[common..], &last_sides[common..], -2.0);
            last_sides = sides;
            costs.partners_within(u, &reach, &unshared, &mut |v, cost| {
                visit(u, v, cost + margin - reach[u] - unshared[v]);
            });
        }
    }

    /// Adds a multiple of each side's weight to the totals of its vertices.
    fn add_weights(&self, totals: &mut [f64], sides: &[u32], except: &[u32], multiple: f64) {
        for &side in sides.iter().filter(|side| except.binary_search(side).is_err()) {
            let amount = multiple * self.weights[side as usize];
            for &v in self.sides[side as usize] {
                totals[v] += amount;
            }
        }
    }

    /// New edges for an LP whose typical cost is `unit`. There are none only if no new edge could lower its value.
    pub fn edges_to_add(&self, costs: &Costs, unit: f64, is_new: &dyn Fn(Edge) -> bool) -> Vec<Edge> {
        if is_large(self.reach.len()) {
            let offers = self.best_offers(costs, unit, is_new);
            let does_pay = offers.first().is_some_and(|best| best.slack < -ZERO * unit);
            return if does_pay { self.within_allowance(&offers) } else { Vec::new() };
        }
        let mut edges = self.edges_below(costs, -ZERO * unit, EDGES_PER_VERTEX, is_new);
        if !edges.is_empty() {
            edges.extend(self.edges_below(costs, NEAR_MISS * unit, 1, is_new));
        }
        edges
    }

    /// New edges whose slack is below `margin`: at each vertex, the `count` with the least.
    fn edges_below(&self, costs: &Costs, margin: f64, count: usize, is_new: &dyn Fn(Edge) -> bool) -> Vec<Edge> {
        let reach: Vec<f64> = self.reach.iter().map(|reach| reach + margin / 2.0).collect();
        costs.worst_pairs(&reach, count, &mut |u, v, cost| {
            let slack = cost - self.charge(u, v) - margin;
            if slack < 0.0 && is_new(graph::edge(u, v)) { slack } else { 0.0 }
        })
    }

    /// At each vertex the best few edges that pay, or else the nearest miss. The least slack comes first.
    fn best_offers(&self, costs: &Costs, unit: f64, is_new: &dyn Fn(Edge) -> bool) -> Vec<Offer> {
        let mut best = vec![Vec::new(); self.reach.len()];
        let mut to_beat = vec![NEAR_MISS * unit; best.len()];
        self.pairs_below(costs, NEAR_MISS * unit, &mut |u, v, slack| {
            for (end, other) in [(u, v), (v, u)] {
                if slack < to_beat[end] && is_new(graph::edge(u, v)) {
                    graph::keep_least(&mut best[end], EDGES_PER_VERTEX, slack, other);
                    // Ties must not keep replacing each other: on a line, all pairs are tied.
                    let last = best[end].get(EDGES_PER_VERTEX - 1).map_or(0.0, |&(last, _)| last.min(0.0));
                    let (least, _) = best[end][0];
                    to_beat[end] = if least > ZERO * unit { least } else { last.min(-ZERO * unit) };
                }
            }
        });
        let mut offers = Vec::new();
        for (u, list) in best.into_iter().enumerate() {
            for (rank, (slack, v)) in list.into_iter().enumerate() {
                if rank == 0 || slack < 0.0 {
                    offers.push(Offer { edge: (u, v), slack });
                }
            }
        }
        graph::sort_by_value(&mut offers, |offer| offer.slack);
        offers
    }

    /// The first edge, and those after it that keep within `CROSSINGS_PER_VERTEX`.
    fn within_allowance(&self, offers: &[Offer]) -> Vec<Edge> {
        let mut allowance = CROSSINGS_PER_VERTEX * self.reach.len();
        let mut edges = Vec::new();
        for offer in offers {
            let crossed = self.cuts_crossed(offer.edge);
            if crossed <= allowance || edges.is_empty() {
                allowance = allowance.saturating_sub(crossed);
                edges.push(offer.edge);
            }
        }
        edges
    }
}
