//! The narrow cuts of x*: s-t cuts that carry less than 1 + τ. They nest (Lemma 1 of the paper).

use crate::graph::{self, CutTree, Edge, RootedTree, WeightedEdge};
use crate::instance::Problem;
use crate::tolerance::{CUT, UNIT_CUT};
use serde::{Deserialize, Serialize};

/// 3 − √5, the τ of the golden-ratio analysis.
pub const GOLDEN_TAU: f64 = 0.763_932_022_500_210_2;

/// All s-t cuts below 2, which is τ = 1. A smaller τ only leaves some out.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct NarrowCuts(Layers);

/// A chain of cuts U₁ ⊂ U₂ ⊂ … around s, as the layers between them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Layers {
    /// The layer of each vertex. Cut `i` has the layers `0..=i` on the side of s.
    pub layer_of: Vec<usize>,
    /// What each cut carries.
    pub capacities: Vec<f64>,
}

impl NarrowCuts {
    /// A cut below 2 is crossed only once by some tree of the decomposition, so it is enough to
    /// try the cut of each edge on each tree's s-t path: O(n) for a tree, and no flows.
    pub fn from_trees<'a>(problem: &Problem, x: &[WeightedEdge], trees: impl Iterator<Item = &'a [Edge]>) -> Self {
        let n = problem.n();
        let mut is_known_size = vec![false; n + 1];
        let mut layer_of = vec![0; n];
        for edges in trees {
            let tree = RootedTree::new(n, edges, problem.s);
            let trunk = tree.path_to(problem.t);
            let along = Layers::new(tree.branch_points(&trunk), x);
            // Nested cuts differ in size, so the size tells whether a cut is new.
            let mut size = 0;
            let mut new_cuts = 0;
            let mut new_before = vec![0];
            for (layer, &capacity) in along.members().iter().zip(&along.capacities) {
                size += layer.len();
                if capacity < 2.0 - CUT && !is_known_size[size] {
                    is_known_size[size] = true;
                    new_cuts += 1;
                }
                new_before.push(new_cuts);
            }
            for (layer, &point) in layer_of.iter_mut().zip(&along.layer_of) {
                *layer += new_before[point];
            }
        }
        Self(Layers::new(layer_of, x))
    }

    /// For a solution that is not a mix of trees: the cuts below 2 of a Gomory–Hu tree, in n − 1 flows.
    pub fn from_flows(problem: &Problem, x: &[WeightedEdge]) -> Self {
        let mut layer_of = vec![0; problem.n()];
        for inside in CutTree::new(problem.n(), x).sides_below(2.0 - CUT) {
            for (layer, &is_in) in layer_of.iter_mut().zip(&inside) {
                *layer += usize::from(is_in != inside[problem.s]);
            }
        }
        Self(Layers::new(layer_of, x))
    }

    /// The layers of the τ-narrow cuts, for τ in (0, 1].
    pub fn layers(&self, tau: f64) -> Layers {
        self.0.keeping(|capacity| capacity < 1.0 + (tau - CUT).max(UNIT_CUT))
    }
}

impl Layers {
    fn new(layer_of: Vec<usize>, x: &[WeightedEdge]) -> Self {
        let count = layer_of.iter().copied().max().unwrap_or(0);
        let mut layers = Self { layer_of, capacities: vec![0.0; count] };
        layers.capacities = layers.totals(x.iter().copied());
        layers
    }

    /// The coarser layers of those cuts whose capacity passes the test.
    pub fn keeping(&self, is_kept: impl Fn(f64) -> bool) -> Self {
        let mut capacities = Vec::new();
        let mut renumbered = vec![0];
        for &capacity in &self.capacities {
            if is_kept(capacity) {
                capacities.push(capacity);
            }
            renumbered.push(capacities.len());
        }
        Self { layer_of: self.layer_of.iter().map(|&layer| renumbered[layer]).collect(), capacities }
    }

    pub fn cut_count(&self) -> usize {
        self.capacities.len()
    }

    pub fn members(&self) -> Vec<Vec<usize>> {
        graph::groups(&self.layer_of, self.cut_count() + 1)
    }

    /// Whether each vertex is on the side of s.
    pub fn side(&self, cut: usize) -> Vec<bool> {
        self.layer_of.iter().map(|&layer| layer <= cut).collect()
    }

    /// The cuts that the edge crosses.
    pub fn crossed_by(&self, u: usize, v: usize) -> std::ops::Range<usize> {
        let (first, last) = graph::edge(self.layer_of[u], self.layer_of[v]);
        first..last
    }

    /// The weight across each cut.
    pub fn totals(&self, edges: impl Iterator<Item = WeightedEdge>) -> Vec<f64> {
        let mut change = vec![0.0; self.cut_count() + 1];
        for (u, v, weight) in edges {
            let crossed = self.crossed_by(u, v);
            if !crossed.is_empty() {
                change[crossed.start] += weight;
                change[crossed.end] -= weight;
            }
        }
        change.pop();
        for cut in 1..change.len() {
            change[cut] += change[cut - 1];
        }
        change
    }

    /// How often the edges cross each cut.
    pub fn crossings(&self, edges: &[Edge]) -> Vec<usize> {
        self.totals(edges.iter().map(|&(u, v)| (u, v, 1.0))).into_iter().map(|count| count as usize).collect()
    }
}
