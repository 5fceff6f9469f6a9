//! Places for vertices that have no coordinates, such that drawn distances resemble the costs.
//!
//! This is stress minimisation by stochastic gradient descent (Zheng, Pawar and Goodman), over
//! each vertex's neighbours and a spread of far-apart pivots instead of all pairs. With p pivots, a
//! pass takes O(p n + m) time.

use super::{Costs, Instance, Point, bounding_box, distance};
use crate::graph::{self, CompleteGraph, RoadMap, WeightedEdge};
use crate::random::Random;
use crate::tolerance::LAYOUT_LENGTH;

const PIVOTS: usize = 60;
const PASSES: usize = 40;

pub fn arrange(instance: &Instance) -> Vec<Point> {
    let n = instance.len();
    let mut springs = springs(instance);
    let longest = graph::weights(&springs).filter(|length| length.is_finite()).fold(0.0, f64::max);
    let unit = if longest > 0.0 { longest } else { 1.0 };
    // Vertices at no distance still need room, and parts of a graph must not fly apart.
    let least = 0.25 / (n as f64).sqrt().max(5.0);
    let floor = if instance.graph_edges().is_some() { least / 10.0 } else { least };
    for (_, _, length) in &mut springs {
        *length = (*length / unit).clamp(floor, 1.0);
    }

    let mut random = Random::new(1);
    let mut places: Vec<Point> = (0..n).map(|_| [random.unit(), random.unit()]).collect();
    let shortest = graph::weights(&springs).fold(1.0, f64::min);
    for pass in 0..PASSES {
        let step = libm::pow(0.1 * shortest * shortest, pass as f64 / (PASSES - 1) as f64);
        random.shuffle(&mut springs);
        for &(u, v, length) in &springs {
            let apart = distance(places[u], places[v]).max(LAYOUT_LENGTH);
            let pull = (step / (length * length)).min(1.0) * (apart - length) / apart / 2.0;
            let towards = |from: Point, to: Point| [0, 1].map(|axis| from[axis] + pull * (to[axis] - from[axis]));
            let moved_u = towards(places[u], places[v]);
            places[v] = towards(places[v], places[u]);
            places[u] = moved_u;
        }
    }
    lay_flat(&places)
}

/// Pairs of vertices with the distance they should keep.
fn springs(instance: &Instance) -> Vec<WeightedEdge> {
    let n = instance.len();
    let costs = Costs::new(instance);
    let edges = instance.graph_edges();
    let roads = edges.map(|edges| RoadMap::new(n, graph::ends(edges)));
    let lengths: Vec<f64> = graph::weights(edges.unwrap_or_default()).collect();
    let row = |u: usize| match &roads {
        Some(roads) => roads.distances(&lengths, u),
        None => (0..n).map(|v| costs.cost(u, v)).collect(),
    };
    let mut springs = match edges {
        Some(edges) => edges.to_vec(),
        None => costs.edges_to_nearest(10).into_iter().map(|(u, v)| (u, v, costs.cost(u, v))).collect(),
    };
    let mut to_pivots = vec![f64::INFINITY; n];
    for _ in 0..PIVOTS.max(60_000 / n.max(1)).min(n) {
        let pivot = graph::index_of_least(to_pivots.iter().map(|&apart| -apart));
        for (v, length) in row(pivot).into_iter().enumerate() {
            to_pivots[v] = to_pivots[v].min(length);
            if v != pivot {
                springs.push((pivot, v, length));
            }
        }
        to_pivots[pivot] = -1.0;
    }
    springs
}

/// Turns the long axis of the drawing to the horizontal and scales it to 1,000 wide.
fn lay_flat(places: &[Point]) -> Vec<Point> {
    let mean = [0, 1].map(|axis| places.iter().map(|p| p[axis]).sum::<f64>() / places.len() as f64);
    let moment = |a: usize, b: usize| places.iter().map(|p| (p[a] - mean[a]) * (p[b] - mean[b])).sum::<f64>();
    let (sin, cos) = libm::sincos(libm::atan2(2.0 * moment(0, 1), moment(0, 0) - moment(1, 1)) / 2.0);
    let turned: Vec<Point> = places.iter().map(|p| [p[0] * cos + p[1] * sin, p[1] * cos - p[0] * sin]).collect();
    let [low, high] = bounding_box(&turned);
    let scale = 1000.0 / (high[0] - low[0]).max(LAYOUT_LENGTH);
    turned.iter().map(|p| [0, 1].map(|axis| ((p[axis] - low[axis]) * scale * 10.0).round() / 10.0)).collect()
}
