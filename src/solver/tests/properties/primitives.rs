//! The graph algorithms and neighbour searches on their own.

use solver::graph::{self, Arc, CompleteGraph, CutTree, WeightedEdge, matching};
use solver::instance::{Costs, Geometry, Instance, Norm, Triangles};
use solver::random::Random;
use testing::brute_force as brute;
use testing::{assert_close, instances};

fn weighted_graph(seed: u64, lowest: f64) -> (usize, Vec<WeightedEdge>) {
    let random = &mut Random::new(seed);
    let n = 2 + random.below(8);
    let edges = instances::sparse_graph(n, random.below(n + 2), random).graph_edges().unwrap().to_vec();
    (n, edges.into_iter().map(|(u, v, _)| (u, v, lowest + random.below(7) as f64 / 4.0)).collect())
}

#[test]
fn matchings_cost_what_another_implementation_finds() {
    for seed in 0..240 {
        let random = &mut Random::new(seed);
        let n = 2 * (1 + random.below(if seed % 6 == 0 { 60 } else { 20 }));
        let mut points = instances::points(n, [4, 30, 1000][seed as usize % 3], random);
        // Far-apart clusters of odd size need edges that no neighbour list holds.
        points.iter_mut().filter(|_| seed % 2 == 0).for_each(|point| point[0] += 20_000.0 * random.below(4) as f64);
        let rounded =
            Instance::numbered(n, Geometry::Points { norm: Norm::Rounded, coordinates: points, heights: Vec::new() });
        let costs = Costs::new(&if seed % 5 == 0 { instances::table(n, || random.below(50) as f64) } else { rounded });
        let ours = matching::minimum_perfect_matching(&costs);
        assert_eq!(graph::degrees(n, ours.clone()), vec![1; n], "seed {seed}");
        let profits = graph::all_pairs(n).map(|(u, v)| (u, v, 1_000_000 - costs.cost(u, v) as i32)).collect();
        let mates = mwmatching::Matching::new(profits).max_cardinality().solve();
        assert_eq!(2.0 * costs.total(ours), costs.total(mates.into_iter().enumerate()), "seed {seed}");
    }
}

#[test]
fn t_joins_are_cheapest_even_with_negative_edges() {
    for seed in 0..300 {
        let (n, edges) = weighted_graph(seed, -0.5);
        let mut terminals: Vec<usize> = (0..n).filter(|&v| brute::holds(seed as usize * 37, v)).collect();
        terminals.truncate(terminals.len() / 2 * 2);
        let join: Vec<_> = graph::minimum_t_join(n, &edges, &terminals).into_iter().map(|index| edges[index]).collect();
        assert_eq!(graph::odd_vertices(n, graph::ends(&join)), terminals);
        assert_close(
            join.iter().map(|e| e.2).sum(),
            brute::cheapest_joins(n, &edges)[brute::set_of(terminals)],
            "join",
        );
    }
}

#[test]
fn cut_searches_agree_with_enumeration() {
    for seed in 0..600 {
        let (n, edges) = weighted_graph(seed, 0.25);
        for (capacity, side) in CutTree::new(n, &edges).cuts() {
            assert_close(capacity, brute::across(&edges, brute::set_of(side.iter().copied())), "a cut of the tree");
        }
        let least = brute::proper_sets(n).map(|set| brute::across(&edges, set)).fold(f64::INFINITY, f64::min);
        for cuts_below in [graph::cuts_below, graph::many_cuts_below] {
            assert!(cuts_below(n, &edges, least - 0.01).is_empty(), "seed {seed}");
            let found = cuts_below(n, &edges, least + 0.01);
            assert!(!found.is_empty(), "seed {seed}");
            for side in found {
                assert_close(brute::across(&edges, brute::set_of(side)), least, "a small cut");
            }
        }

        let terminals: Vec<usize> = (0..n).step_by(1 + seed as usize % 3).collect();
        let terminals = &terminals[terminals.len() % 2..];
        let odd = graph::least_odd_cuts(n, &edges, terminals, 1)
            .pop()
            .map_or(f64::INFINITY, |(_, side)| graph::cut_weight(&edges, &side));
        assert_eq!(odd, brute::least_odd_cut(n, &edges, brute::set_of(terminals.iter().copied())), "seed {seed}");
    }
}

#[test]
fn an_overfull_set_is_found_exactly_when_there_is_one() {
    for seed in 0..400 {
        let (n, edges) = weighted_graph(seed, 0.0);
        let mass = 1.0 + (seed % 4) as f64 / 4.0;
        let is_overfull = |set: usize| {
            let inside: f64 =
                edges.iter().filter(|e| brute::holds(set, e.0) && brute::holds(set, e.1)).map(|e| e.2).sum();
            inside > mass * f64::from(set.count_ones() - 1)
        };
        match graph::overfull_set(n, &edges, mass, 1e-9) {
            Some(set) => assert!(is_overfull(brute::set_of(set)), "seed {seed}"),
            None => assert!(!(1..1 << n).any(is_overfull), "seed {seed}"),
        }
    }
}

#[test]
fn circulations_are_cheapest_among_all_small_flows() {
    for seed in 0..150 {
        let random = &mut Random::new(seed);
        let arc = |_| {
            let from = random.below(4);
            Arc {
                from,
                to: (from + 1 + random.below(3)) % 4,
                lower: random.below(4) / 3,
                upper: 1 + random.below(2),
                cost: random.below(3) as f64,
            }
        };
        let arcs: Vec<Arc> = (0..7).map(arc).collect();
        let cost_if_valid = |flow: Vec<usize>| {
            let through = |end: fn(&Arc) -> usize, v| {
                arcs.iter().zip(&flow).filter(|(arc, _)| end(arc) == v).map(|(_, flow)| flow).sum::<usize>()
            };
            let is_valid = arcs.iter().zip(&flow).all(|(arc, flow)| (arc.lower..=arc.upper).contains(flow))
                && (0..4).all(|v| through(|arc| arc.from, v) == through(|arc| arc.to, v));
            is_valid.then(|| arcs.iter().zip(&flow).map(|(arc, flow)| arc.cost as usize * flow).sum::<usize>())
        };
        let cheapest = (0..3_usize.pow(7))
            .filter_map(|code| cost_if_valid((0..7).map(|digit| code / 3_usize.pow(digit) % 3).collect()))
            .min();
        assert_eq!(
            graph::cheapest_circulation(4, &arcs).map(|flow| cost_if_valid(flow).unwrap()),
            cheapest,
            "seed {seed}"
        );
    }
}

#[test]
fn the_sweep_misses_no_pair_under_any_norm() {
    for (seed, norm) in (0..64).zip(instances::NORMS.into_iter().cycle()) {
        let random = &mut Random::new(seed);
        let size = [2.0, 80.0][seed as usize / 8 % 2];
        let coordinates = (0..40).map(|_| [random.between(-size, size), random.between(-size, size)]).collect();
        let heights = (0..if seed < 32 { 0 } else { 40 }).map(|_| random.between(-size, size)).collect();
        let costs = Costs::new(&Instance::numbered(40, Geometry::Points { norm, coordinates, heights }));
        let reach: Vec<f64> = (0..40).map(|_| (costs.cost(0, 1) + 1.0) * random.between(-0.3, 0.8)).collect();
        let mut found = Vec::new();
        costs.pairs_within(&reach, &mut |u, v, _| found.push(graph::edge(u, v)));
        found.sort_unstable();
        assert_eq!(
            found,
            graph::distinct(graph::all_pairs(40).filter(|&(u, v)| costs.cost(u, v) < reach[u] + reach[v])),
            "{norm:?} {seed}"
        );
    }
}

#[test]
fn the_worst_triangle_is_reported_and_the_closure_repairs_it() {
    for seed in 0..100 {
        let random = &mut Random::new(seed);
        let instance = instances::table(3 + random.below(5), || (3 + random.below(8)) as f64);
        let (costs, n) = (Costs::new(&instance), instance.len());
        let worst = graph::all_pairs(n)
            .flat_map(|(u, v)| (0..n).map(move |via| (u, via, v)))
            .map(|(u, via, v)| costs.cost(u, v) - costs.of_walk(&[u, via, v]))
            .fold(0.0, f64::max);
        assert_eq!(if let Triangles::Broken(triangle) = instance.triangles() { triangle.excess } else { 0.0 }, worst);
        let closure = Costs::new(&instance.metric_closure().unwrap());
        let routes = Costs::new(&Instance::from_graph(
            vec![[0.0; 2]; n],
            graph::all_pairs(n).map(|(u, v)| (u, v, costs.cost(u, v))).collect(),
        ));
        assert!(graph::all_pairs(n).all(|(u, v)| closure.cost(u, v) == routes.cost(u, v)));
    }
}
