//! The Gomory–Hu tree, by Gusfield's method: n − 1 maximum flows and no contraction.

use super::{FlowNetwork, RootedTree, WeightedEdge, membership};

/// A tree in which each edge stands for a minimum cut between its two ends.
pub struct CutTree {
    tree: RootedTree,
    capacity: Vec<f64>,
}

impl CutTree {
    pub fn new(n: usize, edges: &[WeightedEdge]) -> Self {
        let mut network = FlowNetwork::new(n, edges);
        let mut parent = vec![0; n];
        let mut capacity = vec![f64::INFINITY; n];
        for source in 1..n {
            let sink = parent[source];
            let value = network.maximum_flow(source, sink, f64::INFINITY);
            capacity[source] = value;
            for &v in &network.source_side()[1..] {
                if parent[v] == sink && v != 0 {
                    parent[v] = source;
                }
            }
            if sink != 0 && network.source_side().contains(&parent[sink]) {
                parent[source] = parent[sink];
                parent[sink] = source;
                capacity.swap(source, sink);
            }
        }
        let links: Vec<_> = (1..n).map(|v| (v, parent[v])).collect();
        Self { tree: RootedTree::new(n, &links, 0), capacity }
    }

    /// Each cut of the tree: its capacity and the vertices on the side without vertex 0.
    pub fn cuts(&self) -> impl Iterator<Item = (f64, &[usize])> {
        (1..self.capacity.len()).map(|v| (self.capacity[v], self.tree.subtree(v)))
    }

    /// The cuts of capacity below `bound`, as membership vectors.
    pub fn sides_below(&self, bound: f64) -> impl Iterator<Item = Vec<bool>> {
        let small = self.cuts().filter(move |&(capacity, _)| capacity < bound);
        small.map(|(_, side)| membership(self.capacity.len(), side))
    }
}
