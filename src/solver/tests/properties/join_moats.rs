//! The T-odd moats: that they can be drawn, fit between the terminals, and pay for the join.

use solver::algorithms::rounding::minimum_join;
use solver::graph;
use solver::instance::Point;
use solver::proof::{JoinMoats, join_moats};
use solver::random::Random;
use testing::brute_force::{all_edges, cheapest_joins, set_of};
use testing::instances::{Case, metric, points, sparse_graph, table};
use testing::{assert_at_most, assert_close};

/// An even number of vertices in any order; often nearly all of them.
fn some_terminals(n: usize, random: &mut Random) -> Vec<usize> {
    let mut terminals: Vec<usize> = (0..n).collect();
    random.shuffle(&mut terminals);
    let pairs = random.below(n / 2 + 1).max(random.below(n / 2 + 1));
    terminals.truncate(2 * pairs);
    terminals
}

/// The moats, checked for everything but their total.
fn feasible_moats(case: &Case, terminals: &[usize]) -> JoinMoats {
    let found = join_moats(&case.problem, terminals).unwrap();
    let name = &case.name;
    let insides: Vec<_> = found.moats.iter().map(|moat| graph::membership(case.problem.n(), &moat.members)).collect();
    assert!(found.moats.is_sorted_by_key(|moat| moat.members.len()), "{name}");
    for (index, moat) in found.moats.iter().enumerate() {
        assert!(moat.width > 0.0 && moat.members.len() % 2 == 1, "{name}: {moat:?}");
        assert!(moat.members.is_sorted_by(|a, b| a < b), "{name}: {moat:?}");
        assert!(moat.members.iter().all(|v| terminals.contains(v)), "{name}: {moat:?}");
        for (later, inside) in found.moats.iter().zip(&insides).skip(index + 1) {
            let shared = moat.members.iter().filter(|&&v| inside[v]).count();
            let is_nested = shared == moat.members.len() && shared < later.members.len();
            assert!(shared == 0 || is_nested, "{name}: {moat:?} and {later:?}");
        }
    }
    for (a, b) in graph::all_pairs(terminals.len()) {
        let (u, v) = (terminals[a], terminals[b]);
        let parting = found.moats.iter().zip(&insides).filter(|(_, inside)| inside[u] != inside[v]);
        assert_at_most(parting.map(|(moat, _)| moat.width).sum(), case.problem.cost(u, v), name);
    }
    found
}

fn widths_around(points: &[Point]) -> Vec<f64> {
    let terminals: Vec<usize> = (0..points.len()).collect();
    let found = feasible_moats(&Case::of_points("drawn", points.to_vec()), &terminals);
    found.moats.iter().map(|moat| moat.width).collect()
}

#[test]
fn the_widths_add_up_to_the_cheapest_join() {
    let mut round_trips = 0;
    for seed in 0..400 {
        let case = metric(seed, 11);
        let n = case.problem.n();
        let cheapest = cheapest_joins(n, &all_edges(&case.problem));
        let random = &mut Random::new(seed);
        for _ in 0..6 {
            let terminals = some_terminals(n, random);
            assert_close(feasible_moats(&case, &terminals).total(), cheapest[set_of(terminals)], &case.name);
        }
        round_trips += usize::from(case.problem.is_round_trip);
    }
    assert!(round_trips > 20);
}

#[test]
fn on_larger_instances_they_add_up_to_the_matching() {
    let mut bands = 0;
    for seed in 0..120 {
        let random = &mut Random::new(seed);
        let n = if seed < 8 { 300 } else { 20 + random.below(60) };
        let case = match seed % 4 {
            0 => Case::of_points(format!("uniform {seed}"), points(n, 1000, random)),
            1 => Case::of_points(format!("ties {seed}"), points(n, 7, random)),
            2 => Case::new(format!("graph {seed}"), sparse_graph(n, n / 3, random), (0, 0)),
            _ => {
                let centres = points(5, 100_000, random);
                let mut clustered = points(n, 50, random);
                for point in &mut clustered {
                    let centre = centres[random.below(centres.len())];
                    *point = [point[0] + centre[0], point[1] + centre[1]];
                }
                Case::of_points(format!("clusters {seed}"), clustered)
            }
        };
        let terminals = some_terminals(case.problem.n(), random);
        let found = feasible_moats(&case, &terminals);
        assert_close(found.total(), case.problem.costs.total(minimum_join(&case.problem, &terminals)), &case.name);
        bands += found.moats.iter().filter(|moat| moat.members.len() > 1).count();
    }
    assert!(bands > 100, "only {bands} bands were tested");
}

#[test]
fn without_the_triangle_inequality_they_pay_for_the_cheapest_join_within_t() {
    for seed in 0..400 {
        let random = &mut Random::new(seed);
        let n = 2 + random.below(11);
        let case = Case::new(format!("table {seed}"), table(n, || random.below(6).pow(3) as f64), (0, 1));
        let terminals = some_terminals(n, random);
        let mut edges = all_edges(&case.problem);
        edges.retain(|(u, v, _)| terminals.contains(u) && terminals.contains(v));
        let total = feasible_moats(&case, &terminals).total();
        assert_close(total, cheapest_joins(n, &edges)[set_of(terminals)], &case.name);
    }
}

#[test]
fn lone_pairs_share_their_distance_equally() {
    assert_eq!(widths_around(&[[0.0, 0.0], [6.0, 8.0]]), [5.0, 5.0]);
    assert_eq!(widths_around(&[[0.0, 0.0], [10.0, 0.0], [100.0, 0.0], [104.0, 0.0]]), [5.0, 5.0, 2.0, 2.0]);
}

#[test]
fn four_terminals_need_no_band_and_two_far_triangles_do() {
    for seed in 0..200 {
        let case = Case::of_points(seed, points(4, 100, &mut Random::new(seed)));
        assert!(feasible_moats(&case, &[0, 1, 2, 3]).moats.iter().all(|moat| moat.members.len() == 1), "{seed}");
    }
    let widths = widths_around(&[[0.0, 0.0], [0.0, 6.0], [4.0, 3.0], [100.0, 0.0], [100.0, 6.0], [96.0, 3.0]]);
    assert_eq!(widths, [3.0, 3.0, 2.0, 3.0, 3.0, 2.0, 88.0]);
}

#[test]
fn a_free_join_has_no_moats_and_an_impossible_one_is_refused() {
    let problem = Case::of_points("coincident", vec![[1.0, 2.0]; 4]).problem;
    for terminals in [&[][..], &[0, 1, 2, 3]] {
        assert!(join_moats(&problem, terminals).unwrap().moats.is_empty());
    }
    for terminals in [&[0][..], &[1, 1], &[0, 4]] {
        assert!(join_moats(&problem, terminals).is_err(), "{terminals:?}");
    }
}
