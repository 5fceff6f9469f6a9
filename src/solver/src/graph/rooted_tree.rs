//! A tree hung from a root, built in O(n) time.

use super::{Adjacency, Edge, NONE};

pub struct RootedTree {
    /// `NONE` for the root and for vertices that the tree does not reach.
    pub parent: Vec<usize>,
    /// The vertices in depth-first order, so each subtree is one run.
    pub order: Vec<usize>,
    position: Vec<usize>,
    size: Vec<usize>,
}

impl RootedTree {
    pub fn new(n: usize, edges: &[Edge], root: usize) -> Self {
        let adjacency = Adjacency::new(n, edges.iter().copied());
        let mut parent = vec![NONE; n];
        let mut position = vec![NONE; n];
        let mut order = Vec::with_capacity(n);
        let mut stack = vec![root];
        while let Some(u) = stack.pop() {
            position[u] = order.len();
            order.push(u);
            for &(v, _) in adjacency.at(u) {
                if v != root && parent[v] == NONE {
                    parent[v] = u;
                    stack.push(v);
                }
            }
        }
        let mut size = vec![1; n];
        for &v in order[1..].iter().rev() {
            size[parent[v]] += size[v];
        }
        Self { parent, order, position, size }
    }

    pub fn subtree(&self, v: usize) -> &[usize] {
        &self.order[self.position[v]..][..self.size[v]]
    }

    /// The vertices from the root down to `v`.
    pub fn path_to(&self, v: usize) -> Vec<usize> {
        let up = |&v: &usize| Some(self.parent[v]).filter(|&parent| parent != NONE);
        let mut path: Vec<_> = std::iter::successors(Some(v), up).collect();
        path.reverse();
        path
    }

    /// For each vertex, the index on `trunk` (a path from the root) at which its branch hangs.
    pub fn branch_points(&self, trunk: &[usize]) -> Vec<usize> {
        let mut point = vec![NONE; self.parent.len()];
        for (index, &v) in trunk.iter().enumerate() {
            point[v] = index;
        }
        for &v in &self.order {
            if point[v] == NONE {
                point[v] = point[self.parent[v]];
            }
        }
        point
    }
}
