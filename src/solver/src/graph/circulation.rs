//! Integral minimum-cost circulations with lower bounds, by successive shortest paths.
//!
//! Each unit of the lower bounds takes one search by Dijkstra's method, on Edmonds and Karp's reduced
//! costs: O(m log n) a unit. petgraph's flows have neither costs nor lower bounds.

use super::{RoadMap, Step};

pub struct Arc {
    pub from: usize,
    pub to: usize,
    pub lower: usize,
    pub upper: usize,
    /// Must not be negative.
    pub cost: f64,
}

/// The flow on each arc of a cheapest circulation, or `None` when the bounds allow none.
pub fn cheapest_circulation(n: usize, arcs: &[Arc]) -> Option<Vec<usize>> {
    let mut flow: Vec<usize> = arcs.iter().map(|arc| arc.lower).collect();
    let mut excess = vec![0_isize; n];
    for arc in arcs {
        excess[arc.to] += arc.lower as isize;
        excess[arc.from] -= arc.lower as isize;
    }
    let roads = RoadMap::new(n, arcs.iter().map(|arc| (arc.from, arc.to)));
    let mut potential = vec![0.0; n];
    while let Some(source) = excess.iter().position(|&amount| amount > 0) {
        let reduced_cost = |Step { from, edge: index }| {
            let arc = &arcs[index];
            let forward = arc.cost + potential[arc.from] - potential[arc.to];
            match from == arc.from {
                true if flow[index] < arc.upper => forward,
                false if flow[index] > arc.lower => -forward,
                _ => f64::INFINITY,
            }
        };
        let paths = roads.paths_until(&reduced_cost, source, &|v| excess[v] < 0);
        let sink = paths.goal?;
        for (v, potential) in potential.iter_mut().enumerate() {
            *potential += paths.distance[v].min(paths.distance[sink]);
        }
        for step in paths.way_back(sink) {
            if step.from == arcs[step.edge].from {
                flow[step.edge] += 1;
            } else {
                flow[step.edge] -= 1;
            }
        }
        excess[source] -= 1;
        excess[sink] += 1;
    }
    Some(flow)
}
