//! Dijkstra's shortest paths from one source, with the paths themselves.

use super::{Adjacency, MinQueue, NONE};

pub struct ShortestPaths {
    pub distance: Vec<f64>,
    /// For each vertex, the `(vertex, edge index)` before it; `NONE` at the source and out of reach.
    pub previous: Vec<(usize, usize)>,
    /// The goal at which the search stopped, or `NONE`.
    pub stopped_at: usize,
}

impl ShortestPaths {
    /// Stops once `target` is settled; pass `NONE` to reach every vertex.
    pub fn new(adjacency: &Adjacency, length: &dyn Fn(usize) -> f64, source: usize, target: usize) -> Self {
        Self::until(adjacency, &|_, edge| length(edge), source, &|v| v == target)
    }

    /// Stops at the nearest goal. `length(from, edge)` may depend on the direction of travel.
    pub fn until(
        adjacency: &Adjacency,
        length: &dyn Fn(usize, usize) -> f64,
        source: usize,
        is_goal: &dyn Fn(usize) -> bool,
    ) -> Self {
        let mut distance = vec![f64::INFINITY; adjacency.order()];
        let mut previous = vec![(NONE, NONE); adjacency.order()];
        let mut queue = MinQueue::default();
        distance[source] = 0.0;
        queue.push(0.0, source);
        while let Some((reached, u)) = queue.pop() {
            if is_goal(u) {
                return Self { distance, previous, stopped_at: u };
            }
            if reached > distance[u] {
                continue;
            }
            for &(v, edge) in adjacency.at(u) {
                let through = reached + length(u, edge);
                if through < distance[v] {
                    distance[v] = through;
                    previous[v] = (u, edge);
                    queue.push(through, v);
                }
            }
        }
        Self { distance, previous, stopped_at: NONE }
    }

    /// The `(vertex, edge index)` pairs met on the way back from `target` to the source.
    pub fn way_back(&self, target: usize) -> impl Iterator<Item = (usize, usize)> {
        let before = |v: usize| Some(self.previous[v]).filter(|step| step.0 != NONE);
        std::iter::successors(before(target), move |&(v, _)| before(v))
    }

    /// The vertices from the source to `target`.
    pub fn path_to(&self, target: usize) -> Vec<usize> {
        let mut path = vec![target];
        path.extend(self.way_back(target).map(|(v, _)| v));
        path.reverse();
        path
    }
}
