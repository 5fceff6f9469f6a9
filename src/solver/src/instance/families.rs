//! Three families of graphs that push a ratio to its known limit as they grow.

use super::{Instance, Point};
use crate::graph::WeightedEdge;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// The length of most edges in Hoogeveen's family; one edge in each square is longer by 1.
const SIDE: f64 = 100.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Family {
    /// The best round trip costs nearly 4/3 of the LP bound.
    RoundTripGap,
    /// The best path costs nearly 3/2 of the LP bound.
    PathGap,
    /// The minimum spanning tree leads to a path of nearly 5/3 of the optimum.
    Hoogeveen,
}

impl Family {
    pub const SIZES: RangeInclusive<usize> = 2..=8;

    /// The member of size `k`, with its s and t.
    pub fn member(self, k: usize) -> (Instance, usize, usize) {
        let (places, edges, t) = match self {
            Self::RoundTripGap => three_rows(k),
            Self::PathGap => two_rows(k),
            Self::Hoogeveen => chain_of_squares(k),
        };
        (Instance::from_graph(places, edges), 0, t)
    }

    /// The value that the ratio approaches.
    pub fn limit(self) -> f64 {
        match self {
            Self::RoundTripGap => 4.0 / 3.0,
            Self::PathGap => 1.5,
            Self::Hoogeveen => 5.0 / 3.0,
        }
    }
}

type Drawing = (Vec<Point>, Vec<WeightedEdge>, usize);

fn row(first: usize, k: usize) -> impl Iterator<Item = WeightedEdge> {
    (first + 1..first + k).map(|v| (v - 1, v, 1.0))
}

fn triangle(a: usize, b: usize, c: usize) -> [WeightedEdge; 3] {
    [(a, b, 1.0), (b, c, 1.0), (a, c, 1.0)]
}

fn three_rows(k: usize) -> Drawing {
    let width = (k + 1) as f64;
    let place = |v: usize| {
        let inset = if v / k == 1 { 0.9 } else { 0.0 };
        [inset + (width - 2.0 * inset) * (v % k) as f64 / (k - 1) as f64, 1.5 * (v / k) as f64]
    };
    let rows = (0..3).flat_map(|index| row(index * k, k));
    let ends = [0, k - 1].into_iter().flat_map(|v| triangle(v, v + k, v + 2 * k));
    ((0..3 * k).map(place).collect(), rows.chain(ends).collect(), 0)
}

fn two_rows(k: usize) -> Drawing {
    let t = 2 * k + 1;
    let mut places = vec![[0.0, 0.0]];
    places.extend((0..2 * k).map(|v| [(v % k + 1) as f64, if v < k { 1.0 } else { -1.0 }]));
    places.push([(k + 1) as f64, 0.0]);
    let edges = row(1, k).chain(row(k + 1, k)).chain(triangle(0, 1, k + 1)).chain(triangle(k, 2 * k, t));
    (places, edges.collect(), t)
}

fn chain_of_squares(k: usize) -> Drawing {
    let place = |v: usize| [(v / 3) as f64 + [0.0, 0.2, 0.8][v % 3], if v.is_multiple_of(3) { 0.0 } else { 1.0 }];
    let square = |i: usize| {
        let base = 3 * i;
        [(base, base + 3, SIDE), (base, base + 1, SIDE), (base + 2, base + 3, SIDE), (base + 1, base + 2, SIDE + 1.0)]
    };
    ((0..=3 * k).map(place).collect(), (0..k).flat_map(square).collect(), 3 * k)
}
