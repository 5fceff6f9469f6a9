//! Turns an optimal packing of odd sets into one that is easier to draw and just as wide.
//!
//! A set of one vertex is drawn as a disc, and a larger one as a band. The outermost sets are
//! matched in pairs, and what one of a pair gains the other loses. Such trades first remove what
//! bands they can, and then even out the widths. This is a local search: it promises no best look.

use super::OddSet;
use crate::graph::{self, CompleteGraph};

/// Later passes change less than can be seen.
const MOST_PASSES: usize = 8;

#[derive(Clone, Copy)]
enum Aim {
    FewBands,
    EvenWidths,
}

/// Outermost sets that can widen together while their partners narrow.
struct Trade {
    widening: Vec<usize>,
    narrowing: Vec<usize>,
    /// Beyond this amount a pair would be overcharged, or a width negative.
    limit: f64,
}

struct Packing<'a> {
    costs: Vec<Vec<f64>>,
    sets: &'a mut [OddSet],
    noise: f64,
    /// For each vertex, the largest band around it that has a width, or else its disc.
    outermost: Vec<usize>,
    /// For each vertex, the total width of the sets around it.
    load: Vec<f64>,
}

/// `sets` holds the disc of each vertex in order, then the bands from the smallest up. Widths and
/// gaps of at most `noise` count as none.
pub fn tidy(graph: &impl CompleteGraph, sets: &mut [OddSet], noise: f64) {
    let n = graph.order();
    let costs = (0..n).map(|u| (0..n).map(|v| graph.cost(u, v)).collect()).collect();
    let mut packing = Packing { costs, sets, noise, outermost: (0..n).collect(), load: vec![0.0; n] };
    packing.measure();
    for aim in [Aim::FewBands, Aim::EvenWidths] {
        for _ in 0..MOST_PASSES {
            if !packing.improve(aim) {
                break;
            }
        }
    }
}

impl Packing<'_> {
    fn is_band(&self, set: usize) -> bool {
        self.sets[set].members.len() > 1
    }

    fn partner(&self, set: usize) -> usize {
        self.outermost[self.sets[set].mate]
    }

    /// Brings `outermost` and `load` up to date with the widths.
    fn measure(&mut self) {
        self.load.fill(0.0);
        for (index, set) in self.sets.iter_mut().enumerate() {
            if set.width <= self.noise {
                set.width = 0.0;
            }
            if set.width > 0.0 || set.members.len() == 1 {
                for &v in &set.members {
                    self.outermost[v] = index;
                    self.load[v] += set.width;
                }
            }
        }
    }

    /// Tries to widen each outermost set once. Returns whether any did widen.
    fn improve(&mut self, aim: Aim) -> bool {
        let mut has_changed = false;
        for set in 0..self.sets.len() {
            if self.outermost[self.sets[set].members[0]] != set {
                continue;
            }
            let Some(trade) = self.trade_widening(set) else { continue };
            let amount = self.wanted_amount(&trade, aim).min(trade.limit);
            if amount > self.noise {
                for (&wider, &narrower) in trade.widening.iter().zip(&trade.narrowing) {
                    self.sets[wider].width += amount;
                    self.sets[narrower].width -= amount;
                }
                self.measure();
                has_changed = true;
            }
        }
        has_changed
    }

    fn wanted_amount(&self, trade: &Trade, aim: Aim) -> f64 {
        let bands = |sets: &[usize]| sets.iter().filter(|&&set| self.is_band(set)).count();
        let width = |sets: &[usize]| sets.iter().map(|&set| self.sets[set].width).sum::<f64>();
        match aim {
            Aim::FewBands if bands(&trade.narrowing) > bands(&trade.widening) => f64::INFINITY,
            Aim::FewBands => 0.0,
            // This amount makes the sum of the squared widths least.
            Aim::EvenWidths => (width(&trade.narrowing) - width(&trade.widening)) / (2 * trade.widening.len()) as f64,
        }
    }

    /// The room between two vertices in different outermost sets.
    fn gap(&self, u: usize, v: usize) -> f64 {
        self.costs[u][v] - self.load[u] - self.load[v]
    }

    /// Whatever touches a widening set must narrow, and so its partner must widen. There is no
    /// trade if two widening sets touch.
    fn trade_widening(&self, first: usize) -> Option<Trade> {
        let mut widening = vec![first];
        let mut narrowing = vec![self.partner(first)];
        let mut next = 0;
        while let Some(&set) = widening.get(next) {
            next += 1;
            for &u in &self.sets[set].members {
                for (v, &other) in self.outermost.iter().enumerate() {
                    if other == set || self.gap(u, v) > self.noise || narrowing.contains(&other) {
                        continue;
                    }
                    if widening.contains(&other) {
                        return None;
                    }
                    narrowing.push(other);
                    widening.push(self.partner(other));
                }
            }
        }
        Some(Trade { limit: self.limit(&widening, &narrowing), widening, narrowing })
    }

    fn limit(&self, widening: &[usize], narrowing: &[usize]) -> f64 {
        let widens = graph::membership(self.sets.len(), widening);
        let narrows = graph::membership(self.sets.len(), narrowing);
        let mut limit = narrowing.iter().map(|&set| self.sets[set].width).fold(f64::INFINITY, f64::min);
        for &set in widening {
            for &u in &self.sets[set].members {
                for (v, &other) in self.outermost.iter().enumerate() {
                    if other != set && !narrows[other] {
                        let closing_speed = if widens[other] { 2.0 } else { 1.0 };
                        limit = limit.min(self.gap(u, v) / closing_speed);
                    }
                }
            }
        }
        limit
    }
}
