//! The count behind Lemma 3: k narrow cuts slice the points into k + 1 slabs, and their edges hold at least k.

use crate::graph::{self, WeightedEdge};
use crate::relaxation::Layers;

pub struct Slabs {
    /// The chosen cuts, from s to t.
    pub cuts: Vec<usize>,
    pub slab_of: Vec<usize>,
    /// The total share between two slabs, for each pair that has any.
    pub links: Vec<WeightedEdge>,
    /// x* on the edges that cross at least one of the cuts.
    pub held: f64,
}

impl Slabs {
    pub fn new(x: &[WeightedEdge], layers: &Layers, cuts: &[usize]) -> Self {
        let mut cuts = cuts.to_vec();
        cuts.sort_unstable();
        cuts.dedup();
        let slab_of: Vec<usize> =
            layers.layer_of.iter().map(|&layer| cuts.partition_point(|&cut| cut < layer)).collect();
        let links = graph::merge_parallel(x.iter().map(|&(u, v, share)| (slab_of[u], slab_of[v], share)));
        let is_in_a_cut = |&&(u, v, _): &&WeightedEdge| cuts.iter().any(|cut| layers.crossed_by(u, v).contains(cut));
        let held = x.iter().filter(is_in_a_cut).fold(0.0, |sum, &(_, _, share)| sum + share);
        Self { cuts, slab_of, links, held }
    }

    pub fn count(&self) -> usize {
        self.cuts.len() + 1
    }

    /// The shares that leave a slab.
    pub fn crossed(&self, slab: usize) -> f64 {
        let at_slab = self.links.iter().filter(|&&(from, to, _)| from == slab || to == slab);
        at_slab.fold(0.0, |sum, &(_, _, share)| sum + share)
    }

    /// What the LP asks of a slab: only the first and the last part s from t.
    pub fn demand(&self, slab: usize) -> usize {
        if slab == 0 || slab == self.cuts.len() { 1 } else { 2 }
    }
}
