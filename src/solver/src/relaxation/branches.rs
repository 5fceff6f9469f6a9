//! The vertex sets that a minimum spanning forest singles out: roads, what lies beyond a neck, and clusters.

use crate::graph::{self, Edge, NONE, RootedTree, WeightedEdge};
use petgraph::unionfind::UnionFind;

/// A road is crossed by at most this many edges to near neighbours.
const ROAD_NEAR_EDGES: usize = 14;

/// A narrow branch with fewer vertices than this is no road.
const ROAD_LENGTH: usize = 30;

/// Subtours are cut off together where at most this many edges to near neighbours leave them.
const NECK_NEAR_EDGES: usize = 20;

/// They also are where the nearest other subtour is this many times as far as they are from each other.
const CLUSTER_GAP: f64 = 1.2;

/// The forest with each group of vertices contracted, hung from its middle so that every branch is a smaller half.
pub struct Branches {
    group_of: Vec<usize>,
    /// The edges between groups, lightest first.
    links: Vec<WeightedEdge>,
    tree: RootedTree,
    count: usize,
}

impl Branches {
    pub fn new(forest: &[WeightedEdge], group_of: Vec<usize>, count: usize) -> Self {
        let mut joined = UnionFind::new(count);
        let mut links: Vec<_> = forest.iter().map(|&(u, v, cost)| (group_of[u], group_of[v], cost)).collect();
        links.retain(|&(a, b, _)| joined.union(a, b));
        let edges: Vec<Edge> = graph::ends(&links).collect();
        let tree = RootedTree::new(count, &edges, 0);
        let middle = tree.order.iter().rfind(|&&group| 2 * tree.subtree(group).len() > count).unwrap_or(&0);
        Self { tree: RootedTree::new(count, &edges, *middle), group_of, links, count }
    }

    /// The smaller side of the cut around the groups.
    fn side(&self, groups: &[usize]) -> Vec<usize> {
        let is_chosen = graph::membership(self.count, groups);
        graph::smaller_side(&self.group_of.iter().map(|&group| is_chosen[group]).collect::<Vec<_>>())
    }

    /// For each group, how many of the edges leave the branch that starts there.
    fn crossings(&self, edges: &[Edge]) -> Vec<usize> {
        let parent = &self.tree.parent;
        let mut depth = vec![0; self.count];
        for &group in &self.tree.order[1..] {
            depth[group] = depth[parent[group]] + 1;
        }
        let mut crossings = vec![0; self.count];
        for &(u, v) in edges {
            let (mut a, mut b) = (self.group_of[u], self.group_of[v]);
            while a != b && a != NONE && b != NONE {
                let deeper = if depth[a] >= depth[b] { &mut a } else { &mut b };
                crossings[*deeper] += 1;
                *deeper = parent[*deeper];
            }
        }
        crossings
    }

    /// The branches of several groups that few of the `near` edges leave.
    pub fn beyond_necks(&self, near: &[Edge]) -> Vec<Vec<usize>> {
        let crossings = self.crossings(near);
        let necks = self.tree.order[1..].iter().filter(|&&group| crossings[group] <= NECK_NEAR_EDGES);
        let branches = necks.map(|&group| self.tree.subtree(group));
        branches.filter(|branch| branch.len() > 1).map(|branch| self.side(branch)).collect()
    }

    /// The single-linkage clusters of several groups that stand apart from the rest.
    pub fn clusters(&self) -> Vec<Vec<usize>> {
        let mut joined = UnionFind::new(self.count);
        let mut members: Vec<Vec<usize>> = (0..self.count).map(|group| vec![group]).collect();
        let mut longest_link = vec![0.0; self.count];
        let mut sides = Vec::new();
        for &(a, b, cost) in &self.links {
            let [a, b] = [a, b].map(|group| joined.find_mut(group));
            for cluster in [a, b] {
                if members[cluster].len() > 1 && cost > CLUSTER_GAP * longest_link[cluster] {
                    sides.push(self.side(&members[cluster]));
                }
            }
            joined.union(a, b);
            let (kept, gone) = if joined.find_mut(a) == a { (a, b) } else { (b, a) };
            let moved = std::mem::take(&mut members[gone]);
            members[kept].extend(moved);
            longest_link[kept] = cost;
        }
        sides
    }
}

/// The long and narrow branches of the forest.
pub struct Roads {
    branches: Branches,
    /// Whether a road runs through the edge from each vertex to its parent.
    is_road: Vec<bool>,
}

impl Roads {
    pub fn new(n: usize, forest: &[WeightedEdge], near: &[Edge]) -> Self {
        let branches = Branches::new(forest, (0..n).collect(), n);
        let near_edges = branches.crossings(near);
        let size = |v: usize| branches.tree.subtree(v).len();
        let mut is_road = vec![false; n];
        // A road goes on to the end of its branch, however short the rest is.
        let mut is_on_way = vec![false; n];
        for &v in &branches.tree.order[1..] {
            let parent = branches.tree.parent[v];
            let is_narrow = near_edges[v] <= ROAD_NEAR_EDGES;
            is_on_way[v] = (is_narrow && size(v) >= ROAD_LENGTH) || (is_on_way[parent] && 2 * size(v) > size(parent));
            is_road[v] = is_narrow && is_on_way[v] && size(v) > 1;
        }
        Self { branches, is_road }
    }

    /// Each edge of a road, from the vertex that starts a branch to its parent.
    pub fn edges(&self) -> impl Iterator<Item = Edge> {
        graph::members(&self.is_road).into_iter().map(|v| (v, self.branches.tree.parent[v]))
    }

    /// A cut across each road at every vertex.
    pub fn sides(&self) -> impl Iterator<Item = Vec<usize>> {
        self.edges().map(|(v, _)| self.branches.side(self.branches.tree.subtree(v)))
    }
}
