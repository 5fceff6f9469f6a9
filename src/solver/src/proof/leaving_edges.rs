//! The count behind Lemma 2: the shares that enter a layer, leave it, and jump over it.

use crate::graph::{Edge, WeightedEdge};
use crate::relaxation::Layers;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passage {
    /// From an earlier layer.
    Enters,
    /// To a later layer. These edges are the paper's F_i.
    Leaves,
    Jumps,
}

impl Passage {
    pub fn of(layers: &Layers, layer: usize, (u, v): Edge) -> Option<Self> {
        let run = layers.crossed_by(u, v);
        if run.is_empty() {
            None
        } else if run.start == layer {
            Some(Self::Leaves)
        } else if run.end == layer {
            Some(Self::Enters)
        } else {
            run.contains(&layer).then_some(Self::Jumps)
        }
    }

    pub fn total(self, x: &[WeightedEdge], layers: &Layers, layer: usize) -> f64 {
        let own = x.iter().filter(|&&(u, v, _)| Self::of(layers, layer, (u, v)) == Some(self));
        own.fold(0.0, |sum, &(_, _, share)| sum + share)
    }
}
