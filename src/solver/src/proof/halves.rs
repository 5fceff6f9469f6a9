//! The count behind Lemmas 11 and 12: two halves of a run of layers, between the points before and after it.

use crate::graph::{self, WeightedEdge};
use crate::relaxation::Layers;
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Before,
    First,
    Second,
    After,
}

pub struct Halves<'a> {
    x: &'a [WeightedEdge],
    pub part_of: Vec<Part>,
}

impl<'a> Halves<'a> {
    /// The points of the layers in `run`, of which `is_first` picks the first half.
    pub fn new(x: &'a [WeightedEdge], layers: &Layers, run: RangeInclusive<usize>, is_first: &[bool]) -> Self {
        let part = |(&layer, &is_first): (&usize, &bool)| {
            if layer < *run.start() {
                Part::Before
            } else if layer > *run.end() {
                Part::After
            } else if is_first {
                Part::First
            } else {
                Part::Second
            }
        };
        Self { x, part_of: layers.layer_of.iter().zip(is_first).map(part).collect() }
    }

    pub fn between(&self, one: Part, other: Part) -> f64 {
        let is_between = |&&(u, v, _): &&WeightedEdge| {
            let ends = (self.part_of[u], self.part_of[v]);
            ends == (one, other) || ends == (other, one)
        };
        self.x.iter().filter(is_between).fold(0.0, |sum, &(_, _, share)| sum + share)
    }

    pub fn leaving(&self, part: Part) -> f64 {
        graph::cut_weight(self.x, &self.part_of.iter().map(|&own| own == part).collect::<Vec<_>>())
    }
}
