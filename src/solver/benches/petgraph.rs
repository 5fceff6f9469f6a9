//! Sets each graph algorithm that `src/graph` writes itself against the nearest one in petgraph.
//!
//! Both sides start from the same edge list or cost function, so building a graph is part of the time.

use solver::graph::{self, CompleteGraph, FlowNetwork, RoadMap, WeightedEdge};
use solver::tolerance;

use petgraph::algo;
use petgraph::data::Element;
use petgraph::graph::{DiGraph, NodeIndex, UnGraph};

use std::hint::black_box;
use std::time::Instant;

const REPEATS: usize = 7;

fn main() {
    let wanted: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    if wanted.is_empty() || wanted.iter().any(|section| section == "petgraph") {
        println!("\n## petgraph\n");
        flows(1000);
        distances(1000);
        spanning_tree(2000);
        shortest_path(1000);
        all_distances(500);
        blocks(5000);
    }
}

/// A way to do a task. It returns a number on which all ways must agree.
type Method<'a> = &'a dyn Fn() -> f64;

fn median_milliseconds(method: Method) -> f64 {
    let mut times = [0.0; REPEATS];
    for time in &mut times {
        let start = Instant::now();
        black_box(method());
        *time = 1000.0 * start.elapsed().as_secs_f64();
    }
    times.sort_by(f64::total_cmp);
    times[REPEATS / 2]
}

fn compare(task: &str, ours: Method, theirs: &[(&str, Method)]) {
    let own_time = median_milliseconds(ours);
    println!("{task}: ours {own_time:.2} ms");
    for &(name, method) in theirs {
        assert!(tolerance::equal(ours(), method()), "{name} disagrees");
        let time = median_milliseconds(method);
        println!("    {name:24} {time:8.2} ms  {:5.1} times ours", time / own_time);
    }
}

/// Uniform points in the unit square. A cost is the squared distance, so that detours pay.
struct Points(Vec<[f64; 2]>);

impl Points {
    fn new(n: usize) -> Self {
        let mut random = fastrand::Rng::with_seed(1);
        Self((0..n).map(|_| [random.f64(), random.f64()]).collect())
    }

    fn listed(&self) -> UnGraph<(), f64> {
        UnGraph::from_edges(graph::all_pairs(self.order()).map(|(u, v)| (u as u32, v as u32, self.cost(u, v))))
    }
}

impl CompleteGraph for Points {
    fn order(&self) -> usize {
        self.0.len()
    }

    fn cost(&self, u: usize, v: usize) -> f64 {
        self.0[u].iter().zip(self.0[v]).map(|(a, b)| (a - b).powi(2)).sum()
    }
}

/// Like a solution of the LP: the mean of three tours that differ by short reversals.
fn mean_of_tours(n: usize) -> Vec<WeightedEdge> {
    let mut random = fastrand::Rng::with_seed(1);
    let mut edges = Vec::new();
    for _ in 0..3 {
        let mut tour: Vec<usize> = (0..n).chain([0]).collect();
        for _ in 0..n / 10 {
            let start = random.usize(1..n - 20);
            tour[start..start + random.usize(2..20)].reverse();
        }
        edges.extend(graph::hops(&tour).map(|(u, v)| (u, v, 1.0 / 3.0)));
    }
    graph::merge_parallel(edges)
}

/// As many flows as a Gomory–Hu tree takes. petgraph's side does not go on to find the cuts.
fn flows(n: usize) {
    type Network = DiGraph<(), f64>;
    let edges = mean_of_tours(n);
    let ours = || {
        let mut network = FlowNetwork::new(n, &edges);
        (1..n).map(|v| network.maximum_flow(v, v - 1, f64::INFINITY)).sum()
    };
    let theirs = |flow: fn(&Network, NodeIndex, NodeIndex) -> (f64, Vec<f64>)| {
        let arcs =
            edges.iter().flat_map(|&(u, v, capacity)| [(u, v), (v, u)].map(|(a, b)| (a as u32, b as u32, capacity)));
        let network = Network::from_edges(arcs);
        let flows = (1..n).map(|v| flow(&network, NodeIndex::new(v), NodeIndex::new(v - 1)));
        flows.map(|(value, _)| value).sum()
    };
    let dinic = || theirs(|network, source, sink| algo::dinics(network, source, sink));
    let ford_fulkerson = || theirs(|network, source, sink| algo::ford_fulkerson(network, source, sink));
    let task = format!("{} flows, {n} vertices and {} edges", n - 1, edges.len());
    compare(&task, &ours, &[("dinics", &dinic), ("ford_fulkerson", &ford_fulkerson)]);
}

/// From every vertex, among the edges to near neighbours, as in the T-joins of `deletion`.
fn distances(n: usize) {
    let points = Points::new(n);
    let edges = graph::distinct(points.edges_to_nearest(8));
    let length = |u: usize, v: usize| points.cost(u, v).sqrt();
    let lengths: Vec<f64> = edges.iter().map(|&(u, v)| length(u, v)).collect();
    let ours = || {
        let roads = RoadMap::new(n, edges.iter().copied());
        (0..n).flat_map(|source| roads.distances(&lengths, source)).filter(|distance| distance.is_finite()).sum()
    };
    let dijkstra = || {
        // Sorted, so that the arcs of a vertex lie together in memory, as ours do.
        let both_ways = edges.iter().flat_map(|&(u, v)| [(u, v), (v, u)]);
        let mut arcs: Vec<_> = both_ways.collect();
        arcs.sort_unstable();
        let listed = DiGraph::<(), f64>::from_edges(arcs.into_iter().map(|(u, v)| (u as u32, v as u32, length(u, v))));
        listed
            .node_indices()
            .flat_map(|source| algo::dijkstra(&listed, source, None, |arc| *arc.weight()).into_values())
            .sum()
    };
    compare(&format!("distances from each of {n} vertices, {} edges", edges.len()), &ours, &[("dijkstra", &dijkstra)]);
}

fn spanning_tree(n: usize) {
    let points = Points::new(n);
    let weight = |element: Element<(), f64>| match element {
        Element::Edge { weight, .. } => weight,
        Element::Node { .. } => 0.0,
    };
    let ours = || graph::minimum_spanning_tree(&points).into_iter().map(|(u, v)| points.cost(u, v)).sum();
    // The n vertices come first. Stopping after the last edge spares petgraph emptying its heap.
    let prim = || algo::min_spanning_tree_prim(&points.listed()).take(2 * n - 1).map(weight).sum();
    let kruskal = || algo::min_spanning_tree(&points.listed()).take(2 * n - 1).map(weight).sum();
    let task = format!("spanning tree, complete graph of {n}");
    compare(&task, &ours, &[("min_spanning_tree_prim", &prim), ("min_spanning_tree", &kruskal)]);
}

fn shortest_path(n: usize) {
    let points = Points::new(n);
    let target = NodeIndex::new(n - 1);
    let ours = || graph::hops(&graph::shortest_path(&points, 0, n - 1)).map(|(u, v)| points.cost(u, v)).sum();
    let dijkstra = || algo::dijkstra(&points.listed(), NodeIndex::new(0), Some(target), |edge| *edge.weight())[&target];
    compare(&format!("shortest path, complete graph of {n}"), &ours, &[("dijkstra", &dijkstra)]);
}

fn all_distances(n: usize) {
    let points = Points::new(n);
    let ours = || graph::all_distances(&points).into_iter().sum();
    let floyd_warshall = || {
        let distances = algo::floyd_warshall(&points.listed(), |edge| *edge.weight()).unwrap();
        distances.into_values().sum::<f64>() / 2.0
    };
    compare(&format!("all distances, complete graph of {n}"), &ours, &[("floyd_warshall", &floyd_warshall)]);
}

/// A row of triangles, in which there is one block more than there are articulation points.
fn blocks(n: usize) {
    let edges: Vec<_> = (0..n - 2).step_by(2).flat_map(|v| [(v, v + 1), (v + 1, v + 2), (v, v + 2)]).collect();
    let ours = || graph::blocks(n, &edges).len() as f64;
    let articulation_points = || {
        let listed = UnGraph::<(), (), usize>::from_edges(&edges);
        (algo::articulation_points::articulation_points(&listed).len() + 1) as f64
    };
    compare(
        &format!("blocks, {} triangles in a row", edges.len() / 3),
        &ours,
        &[("articulation_points", &articulation_points)],
    );
}
