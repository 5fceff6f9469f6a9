//! Our graph algorithms against petgraph's, and the rules for ties that we add to those we take from it.

use petgraph::algo::{articulation_points::articulation_points, dinics};
use petgraph::graph::{DiGraph, NodeIndex, UnGraph};
use solver::graph::{self, CompleteGraph, FlowNetwork, RoadMap, WeightedEdge};
use solver::instance::Costs;
use solver::random::Random;
use testing::{assert_close, instances};

/// A connected graph with many equal weights and one parallel edge.
fn weighted_graph(random: &mut Random) -> (usize, Vec<WeightedEdge>) {
    let n = 2 + random.below(40);
    let instance = instances::sparse_graph(n, random.below(2 * n), random);
    let ends = graph::ends(instance.graph_edges().unwrap());
    (n, ends.clone().chain(ends.take(1)).map(|(u, v)| (u, v, (1 + random.below(4)) as f64 / 3.0)).collect())
}

#[test]
fn flows_and_their_cuts_are_as_large_as_dinics() {
    for seed in 0..200 {
        let (n, edges) = weighted_graph(&mut Random::new(seed));
        let arcs = edges.iter().flat_map(|&(u, v, capacity)| [(u, v, capacity), (v, u, capacity)]);
        let theirs = DiGraph::<(), f64, usize>::from_edges(arcs);
        let mut ours = FlowNetwork::new(n, &edges);
        for sink in 1..n {
            let (value, _) = dinics(&theirs, NodeIndex::new(0), NodeIndex::new(sink));
            assert_close(ours.maximum_flow(0, sink, f64::INFINITY), value, "the flow");
            assert_close(graph::cut_weight(&edges, &graph::membership(n, ours.source_side())), value, "the cut");
        }
    }
}

#[test]
fn blocks_meet_exactly_at_the_articulation_points() {
    for seed in 0..200 {
        let (n, edges) = weighted_graph(&mut Random::new(seed));
        let edges: Vec<_> = graph::ends(&edges).collect();
        let blocks = graph::blocks(n, &edges);
        let cut_vertices = articulation_points(&UnGraph::<(), (), usize>::from_edges(&edges));
        for v in 0..n {
            let is_at_v = |&index: &usize| <[usize; 2]>::from(edges[index]).contains(&v);
            let meeting = blocks.iter().filter(|block| block.iter().any(is_at_v)).count();
            assert_eq!(meeting > 1, cut_vertices.contains(&NodeIndex::new(v)), "seed {seed}");
        }
    }
}

#[test]
fn complete_graphs_get_the_trees_and_distances_of_their_listed_edges() {
    for seed in 0..100 {
        let random = &mut Random::new(seed);
        let n = 2 + random.below(20);
        let costs = Costs::new(&instances::table(n, || random.below(30) as f64));
        let edges: Vec<_> = graph::all_pairs(n).map(|(u, v)| (u, v, costs.cost(u, v))).collect();
        let lengths: Vec<f64> = graph::weights(&edges).collect();
        let lightest: f64 = graph::kruskal(n, &edges).into_iter().map(|index| lengths[index]).sum();
        assert_eq!(costs.total(graph::minimum_spanning_tree(&costs)), lightest, "seed {seed}");

        let roads = RoadMap::new(n, graph::ends(&edges));
        for ((u, v), distance) in graph::all_pairs(n).zip(graph::all_distances(&costs)) {
            assert_eq!(roads.distances(&lengths, u)[v], distance, "seed {seed}");
            assert_eq!(costs.of_walk(&roads.paths(&lengths, u, Some(v)).path_to(v)), distance, "seed {seed}");
            assert_eq!(costs.of_walk(&graph::shortest_path(&costs, u, v)), distance, "seed {seed}");
        }
    }
}

#[test]
fn a_vertex_out_of_reach_is_infinitely_far() {
    let roads = RoadMap::new(3, [(0, 1)].into_iter());
    for length in [1.0, 2.5] {
        assert_eq!(roads.distances(&[length], 0), [0.0, length, f64::INFINITY]);
        assert_eq!(roads.paths(&[length], 0, Some(2)).goal, None);
    }
    assert_eq!(roads.paths(&[f64::INFINITY], 0, Some(1)).goal, None);
}

/// Stored links name trees and cuts by number, so no release of petgraph may decide a tie.
#[test]
fn ties_go_to_the_earlier_edge() {
    for seed in 0..200 {
        let random = &mut Random::new(seed);
        let (n, mut edges) = weighted_graph(random);
        random.shuffle(&mut edges);
        let ends: Vec<_> = graph::ends(&edges).collect();

        let mut parts = petgraph::unionfind::UnionFind::new(n);
        let mut greedy = graph::ascending(&graph::weights(&edges).collect::<Vec<_>>());
        greedy.retain(|&index| {
            let (u, v) = ends[index];
            parts.union(u, v)
        });
        assert_eq!(graph::kruskal(n, &edges), greedy, "seed {seed}");

        // With equal lengths, the paths are those of a breadth-first search.
        let paths = RoadMap::new(n, ends.iter().copied()).paths(&vec![1.0; ends.len()], 0, None);
        let adjacency = graph::Adjacency::new(n, ends.iter().copied());
        let mut reached = vec![0];
        for next in 0..n {
            let from = reached[next];
            for &(v, edge) in adjacency.at(from) {
                if !reached.contains(&v) {
                    reached.push(v);
                    assert_eq!(paths.last_step[v], Some(graph::Step { from, edge }), "seed {seed}");
                }
            }
        }
    }
}
