//! Separation for the forest polytope, by the pebble game (Jacobs and Hendrickson) with
//! fractional pebbles.
//!
//! Each vertex can hold `mass` of edge weight. An edge fits exactly when its two ends can be
//! freed of its weight plus `mass`, by passing held weight along to other vertices. Each
//! pass is a breadth-first search of O(m) time, and an edge seldom needs more than a few.

use super::{Adjacency, NONE, Step, WeightedEdge, ends};
use crate::tolerance::PEBBLE_DUST;

/// A set S with `weight(E(S)) > mass · (|S| − 1) + tolerance`, if there is one.
pub fn overfull_set(n: usize, edges: &[WeightedEdge], mass: f64, tolerance: f64) -> Option<Vec<usize>> {
    let mut game = Game {
        adjacency: Adjacency::new(n, ends(edges)),
        held: vec![[0.0; 2]; edges.len()],
        free: vec![mass; n],
        reached_by: vec![Step { from: NONE, edge: NONE }; n],
        reached: Vec::new(),
        dust: tolerance * PEBBLE_DUST,
    };
    for (index, &(u, v, weight)) in edges.iter().enumerate() {
        loop {
            let missing = mass + weight - game.free[u] - game.free[v];
            if missing <= game.dust {
                break;
            }
            if !game.fetch(u, v, missing) {
                if missing > tolerance {
                    return Some(game.reached);
                }
                break;
            }
        }
        let at_u = weight.min(game.free[u]);
        game.free[u] -= at_u;
        game.free[v] -= weight - at_u;
        game.held[index][usize::from(u > v)] = at_u;
        game.held[index][usize::from(v > u)] = weight - at_u;
    }
    None
}

struct Game {
    adjacency: Adjacency,
    /// How much of each edge its smaller and its larger end hold.
    held: Vec<[f64; 2]>,
    free: Vec<f64>,
    reached_by: Vec<Step>,
    reached: Vec<usize>,
    dust: f64,
}

impl Game {
    /// Moves up to `wanted` free room from the nearest vertex that has some to `u` or `v`.
    fn fetch(&mut self, u: usize, v: usize, wanted: f64) -> bool {
        let Some(donor) = self.nearest_with_room(u, v) else { return false };
        let mut amount = wanted.min(self.free[donor]);
        let mut to = donor;
        while to != u && to != v {
            let Step { from, edge } = self.reached_by[to];
            amount = amount.min(self.held[edge][usize::from(from > to)]);
            to = from;
        }
        self.free[to] += amount;
        self.free[donor] -= amount;
        to = donor;
        while to != u && to != v {
            let Step { from, edge } = self.reached_by[to];
            self.held[edge][usize::from(from > to)] -= amount;
            self.held[edge][usize::from(to > from)] += amount;
            to = from;
        }
        true
    }

    fn nearest_with_room(&mut self, u: usize, v: usize) -> Option<usize> {
        for w in self.reached.drain(..) {
            self.reached_by[w].from = NONE;
        }
        for start in [u, v] {
            self.reached.push(start);
            self.reached_by[start].from = start;
        }
        let mut next = 0;
        while let Some(&from) = self.reached.get(next) {
            next += 1;
            for &(to, edge) in self.adjacency.at(from) {
                if self.reached_by[to].from == NONE && self.held[edge][usize::from(from > to)] > self.dust {
                    self.reached_by[to] = Step { from, edge };
                    self.reached.push(to);
                    if self.free[to] > self.dust {
                        return Some(to);
                    }
                }
            }
        }
        None
    }
}
