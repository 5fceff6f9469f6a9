//! Neighbour searches among points in space, by a sweep along their widest axis.
//!
//! A search looks only at a slab around each point: about O(n √n) time in all for points spread over a
//! plane, and O(n²) at worst.

use super::norm::{Spot, squared_distance};
use crate::graph::{ascending, index_of_least, keep_least};
use crate::tolerance::SWEEP_REACH;

pub struct Sweep {
    /// The points in sweep order, with the sweep axis first.
    spots: Vec<Spot>,
    vertex: Vec<usize>,
    /// Where each vertex stands in that order.
    position: Vec<usize>,
}

impl Sweep {
    pub fn new(mut spots: Vec<Spot>) -> Self {
        let spread = |axis: usize| {
            let values = spots.iter().map(|spot| spot[axis]);
            values.clone().fold(f64::MIN, f64::max) - values.fold(f64::MAX, f64::min)
        };
        let widest = index_of_least([0, 1, 2].map(|axis| -spread(axis)));
        for spot in &mut spots {
            spot.swap(0, widest);
        }
        let vertex = ascending(&spots.iter().map(|spot| spot[0]).collect::<Vec<_>>());
        let mut position = vec![0; vertex.len()];
        for (i, &v) in vertex.iter().enumerate() {
            position[v] = i;
        }
        Self { spots: vertex.iter().map(|&v| spots[v]).collect(), vertex, position }
    }

    pub fn order(&self) -> &[usize] {
        &self.vertex
    }

    pub fn nearest(&self, count: usize) -> Vec<Vec<usize>> {
        let n = self.spots.len();
        let mut lists = vec![Vec::new(); n];
        let mut best: Vec<(f64, usize)> = Vec::with_capacity(count);
        for (i, here) in self.spots.iter().enumerate() {
            let mut open = [true, true];
            for offset in 1..n {
                for (open, j) in open.iter_mut().zip([i.wrapping_sub(offset), i + offset]) {
                    let worst = best.get(count - 1).map_or(f64::INFINITY, |&(squared, _)| squared);
                    *open &= j < n && (self.spots[j][0] - here[0]).powi(2) < worst;
                    if *open {
                        keep_least(&mut best, count, squared_distance(here, &self.spots[j]), self.vertex[j]);
                    }
                }
                if open == [false, false] {
                    break;
                }
            }
            lists[self.vertex[i]] = best.drain(..).map(|(_, v)| v).collect();
        }
        lists
    }

    /// Visits each `v` of shorter reach than `u` that is at most `reach[u] + shorter[v] + slack` away.
    pub fn partners_within(&self, u: usize, reach: &[f64], shorter: &[f64], slack: f64, mut visit: impl FnMut(usize)) {
        let here = &self.spots[self.position[u]];
        let own = reach[u] + slack + 2.0 * reach[u].abs() * SWEEP_REACH;
        let first = self.spots.partition_point(|spot| spot[0] < here[0] - own - reach[u]);
        let last = self.spots.partition_point(|spot| spot[0] <= here[0] + own + reach[u]);
        for j in first..last {
            let v = self.vertex[j];
            let together = own + shorter[v];
            if squared_distance(here, &self.spots[j]) <= together * together.abs() && (reach[v], v) < (reach[u], u) {
                visit(v);
            }
        }
    }

    /// Visits once each pair that is at most `reach[u] + reach[v] + slack` apart.
    pub fn pairs_within(&self, reach: &[f64], slack: f64, mut visit: impl FnMut(usize, usize)) {
        let reach: Vec<f64> =
            self.vertex.iter().map(|&v| reach[v] + slack / 2.0 + reach[v].abs() * SWEEP_REACH).collect();
        for (i, here) in self.spots.iter().enumerate() {
            // The end with the longer reach looks for the other, so twice its own is enough.
            let first = self.spots.partition_point(|spot| spot[0] < here[0] - 2.0 * reach[i]);
            let last = self.spots.partition_point(|spot| spot[0] <= here[0] + 2.0 * reach[i]);
            for j in first..last {
                let together = reach[i] + reach[j];
                if squared_distance(here, &self.spots[j]) <= together * together.abs() && (reach[j], j) < (reach[i], i)
                {
                    visit(self.vertex[i], self.vertex[j]);
                }
            }
        }
    }
}
