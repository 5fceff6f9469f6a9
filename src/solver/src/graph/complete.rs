//! A complete graph whose edges are never listed.

use super::Edge;

pub trait CompleteGraph {
    fn order(&self) -> usize;

    fn cost(&self, u: usize, v: usize) -> f64;

    /// For each vertex, about its `count` nearest others, nearest first.
    fn nearest(&self, count: usize) -> Vec<Vec<usize>> {
        nearest_by_scan(self, count)
    }

    /// Visits `(u, v, cost)` once for every pair with `cost < reach[u] + reach[v]`.
    fn pairs_within(&self, reach: &[f64], visit: &mut dyn FnMut(usize, usize, f64)) {
        pairs_within_by_scan(self, reach, visit);
    }

    fn edges_to_nearest(&self, count: usize) -> Vec<Edge> {
        let lists = self.nearest(count).into_iter().enumerate();
        lists.flat_map(|(u, list)| list.into_iter().map(move |v| (u, v))).collect()
    }

    /// The pairs within reach whose `slack(u, v, cost)` is negative: the `count` worst at each vertex.
    fn worst_pairs(&self, reach: &[f64], count: usize, slack: &mut dyn FnMut(usize, usize, f64) -> f64) -> Vec<Edge> {
        let mut worst = vec![Vec::new(); self.order()];
        self.pairs_within(reach, &mut |u, v, cost| {
            let slack = slack(u, v, cost);
            if slack < 0.0 {
                keep_least(&mut worst[u], count, slack, v);
                keep_least(&mut worst[v], count, slack, u);
            }
        });
        let lists = worst.into_iter().enumerate();
        super::distinct(lists.flat_map(|(u, list)| list.into_iter().map(move |(_, v)| (u, v))))
    }
}

/// Adds `item` to a sorted list that keeps only the `count` least keys.
pub fn keep_least(list: &mut Vec<(f64, usize)>, count: usize, key: f64, item: usize) {
    if list.len() == count {
        if list.last().is_none_or(|&(greatest, _)| greatest <= key) {
            return;
        }
        list.pop();
    }
    let place = list.partition_point(|&(kept, _)| kept <= key);
    list.insert(place, (key, item));
}

pub fn nearest_by_scan(graph: &(impl CompleteGraph + ?Sized), count: usize) -> Vec<Vec<usize>> {
    let n = graph.order();
    let nearest_to = |u: usize| {
        let mut list = Vec::with_capacity(count);
        // Starting after u spreads ties over all vertices.
        for v in (u + 1..n).chain(0..u) {
            keep_least(&mut list, count, graph.cost(u, v), v);
        }
        list.into_iter().map(|(_, v)| v).collect()
    };
    (0..n).map(nearest_to).collect()
}

pub fn pairs_within_by_scan(
    graph: &(impl CompleteGraph + ?Sized),
    reach: &[f64],
    visit: &mut dyn FnMut(usize, usize, f64),
) {
    for u in 0..graph.order() {
        for v in 0..u {
            let cost = graph.cost(u, v);
            if cost < reach[u] + reach[v] {
                visit(u, v, cost);
            }
        }
    }
}
