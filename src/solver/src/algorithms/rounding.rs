//! From a spanning tree to a path, as Christofides taught: fix the parities, walk, cut corners.
//!
//! It costs one matching of the vertices of wrong parity; the rest takes linear time.

use crate::graph::{self, Edge, matching};
use crate::instance::Problem;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Rounding {
    pub tree: Vec<Edge>,
    pub tree_cost: f64,
    /// J
    pub join: Vec<Edge>,
    pub join_cost: f64,
    /// H
    pub path: Vec<usize>,
    pub cost: f64,
}

impl Rounding {
    pub fn new(problem: &Problem, tree: Vec<Edge>) -> Self {
        let join = minimum_join(problem, &problem.wrong_parity(&tree));
        let path = path_through(problem, &[tree.as_slice(), &join].concat());
        Self::from_parts(problem, tree, join, path)
    }

    pub fn from_parts(problem: &Problem, tree: Vec<Edge>, join: Vec<Edge>, path: Vec<usize>) -> Self {
        Self {
            tree_cost: problem.costs.total(tree.iter().copied()),
            join_cost: problem.costs.total(join.iter().copied()),
            cost: problem.costs.of_walk(&path),
            tree,
            join,
            path,
        }
    }

    /// The cost of the tree's own path from s to t.
    pub fn trunk_cost(&self, problem: &Problem) -> f64 {
        problem.costs.of_walk(&graph::RootedTree::new(problem.n(), &self.tree, problem.s).path_to(problem.t))
    }

    /// The Euler walk that `path` was cut from.
    pub fn walk(&self, problem: &Problem) -> Vec<usize> {
        graph::euler_walk(problem.n(), &[self.tree.as_slice(), &self.join].concat(), problem.s)
    }
}

/// Under the triangle inequality, a cheapest perfect matching of T is a minimum T-join.
pub fn minimum_join(problem: &Problem, terminals: &[usize]) -> Vec<Edge> {
    let pairs = matching::minimum_perfect_matching(&problem.costs.among(terminals));
    pairs.into_iter().map(|(a, b)| (terminals[a], terminals[b])).collect()
}

/// The shortcut Euler walk of a connected multigraph whose odd vertices are s and t.
pub fn path_through(problem: &Problem, edges: &[Edge]) -> Vec<usize> {
    let walk = graph::euler_walk(problem.n(), edges, problem.s);
    first_visits(problem, &walk).into_iter().map(|position| walk[position]).collect()
}

/// The positions in an s-t walk that the path keeps: each first visit, but t only at the end.
pub fn first_visits(problem: &Problem, walk: &[usize]) -> Vec<usize> {
    let mut is_visited = graph::membership(problem.n(), &[problem.t]);
    let mut positions = Vec::new();
    for (position, &v) in walk.iter().enumerate() {
        if !is_visited[v] {
            is_visited[v] = true;
            positions.push(position);
        }
    }
    positions.push(walk.len() - 1);
    positions
}

/// A tree around s and t, with a second copy of every edge off its s-t path.
pub fn doubled_off_path(problem: &Problem, tree: &[Edge]) -> Vec<Edge> {
    let on_path =
        graph::membership(problem.n(), &graph::RootedTree::new(problem.n(), tree, problem.s).path_to(problem.t));
    tree.iter().chain(tree.iter().filter(|&&(u, v)| !(on_path[u] && on_path[v]))).copied().collect()
}
