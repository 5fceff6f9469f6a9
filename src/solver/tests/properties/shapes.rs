//! The quicker routes that problems of more than 150 vertices take, on the shapes that call for them.

use point_sets::{SHAPES, points};
use solver::algorithms::solve_prize_lp;
use solver::graph::{self, CutTree, FlowNetwork, WeightedEdge};
use solver::instance::{Geometry, Instance, Point, Problem};
use solver::progress::{Observer, Progress, Unobserved};
use solver::random::Random;
use solver::relaxation::{self, HeldKarp};
use testing::instances::{self, Case, NORMS};
use testing::shapes as point_sets;
use testing::{assert_at_most, assert_close};

/// Without the cuts that the terrain foretells, a road of 400 points takes over a hundred.
const MOST_ROUNDS: usize = 40;

/// Proves the LP optimal from scratch: x* by a Gomory–Hu tree, and the dual pair by pair and cut by cut.
fn solve_and_check(case: &Case) -> HeldKarp {
    let (problem, name, n) = (&case.problem, &case.name, case.problem.n());
    let lp = relaxation::solve_held_karp(problem, &mut Unobserved).unwrap_or_else(|error| panic!("{name}: {error}"));
    for v in 0..n {
        assert_close(graph::cut_weight(&lp.x, &graph::membership(n, &[v])), problem.degree(v), name);
    }
    let closed = [lp.x.as_slice(), &[(problem.s, problem.t, 1.0)]].concat();
    assert_eq!(CutTree::new(n, &closed).sides_below(2.0 - 1e-6).count(), 0, "{name}");
    assert_close(problem.costs.weighted(&lp.x), lp.value, name);

    let cuts: Vec<_> = lp.dual.cuts.iter().map(|(side, weight)| (graph::membership(n, side), *weight)).collect();
    assert!(lp.dual.cuts.iter().all(|(side, weight)| *weight > 0.0 && (1..n).contains(&side.len())), "{name}");
    for (u, v) in graph::all_pairs(n) {
        let crossed: f64 = cuts.iter().filter(|(inside, _)| inside[u] != inside[v]).map(|cut| cut.1).sum();
        assert_at_most(lp.dual.potentials[u] + lp.dual.potentials[v] + crossed, problem.cost(u, v), name);
    }
    assert_close(lp.dual.value, lp.value, name);
    lp
}

#[test]
fn every_shape_is_solved_to_a_proven_optimum_in_few_rounds() {
    for shape in SHAPES {
        for (n, ends) in [(400, (0, 399)), (250, (7, 7))] {
            let case = Case::new(format!("{shape} {n}"), Instance::from_points(points(shape, n, n as u64)), ends);
            let lp = solve_and_check(&case);
            assert!(lp.rounds.len() <= MOST_ROUNDS, "{}: {} rounds", case.name, lp.rounds.len());
            // The lesson starts from the degree rows alone, and from a cut that their solution violates.
            let first = &lp.rounds[0];
            for violation in &first.violations {
                let inside = graph::membership(case.problem.n(), &violation.side);
                assert_close(graph::cut_weight(&first.x, &inside), violation.capacity, &case.name);
                assert!(violation.capacity < violation.demand, "{}", case.name);
            }
            case.assert_path(&case.solved().winner().path, true);
        }
    }
}

#[test]
fn a_line_at_any_slant_is_walked_to_both_its_ends() {
    for (seed, [across, up]) in [[1.0, 0.0], [0.0, 1.0], [0.6, 0.8], [-0.28, 0.96]].into_iter().enumerate() {
        let along: Vec<f64> = points("line", 300, seed as u64).iter().map(|point| point[0]).collect();
        let case = Case::of_points(seed, along.iter().map(|x| [across * x, up * x]).collect());
        let span = along.iter().copied().fold(0.0, f64::max) - along.iter().copied().fold(f64::MAX, f64::min);
        let lp = solve_and_check(&case);
        assert_close(lp.value, 2.0 * span - (along[0] - along[299]).abs(), &case.name);
        assert!(lp.rounds.len() <= MOST_ROUNDS, "{}: {} rounds", case.name, lp.rounds.len());
    }
}

#[test]
fn more_stops_at_an_address_cost_nothing() {
    for (seed, places) in [2, 3, 9, 40, 90].into_iter().enumerate() {
        let random = &mut Random::new(seed as u64);
        let addresses = instances::points(places, [1000, 12][seed % 2], random);
        let stops: Vec<Point> =
            (0..200).map(|v| addresses[if v < places { v } else { random.below(places) }]).collect();
        for ends in [(0, 1), (0, 0)] {
            let once = Case::new(seed, Instance::from_points(addresses.clone()), ends).solved().lp.value;
            let often = Case::new(format!("{places} places"), Instance::from_points(stops.clone()), ends);
            assert_close(solve_and_check(&often).value, once, &often.name);
        }
    }
    assert_eq!(solve_and_check(&Case::of_points("one place", vec![[3.0, 4.0]; 200])).value, 0.0);
}

/// Rounded costs are 0 between places that differ, and tables need not be metric, so the guesses can be wrong.
#[test]
fn other_costs_are_solved_to_a_proven_optimum() {
    for (seed, own_norm) in NORMS.into_iter().enumerate() {
        let spots = points(["addresses", "road", "uniform"][seed % 3], 180, seed as u64);
        let scale = if seed == 2 { 2000.0 } else { 150.0 };
        let mut instance = Instance::from_points(spots.iter().map(|spot| spot.map(|x| x / scale)).collect());
        if let Geometry::Points { norm, .. } = &mut instance.geometry {
            *norm = own_norm;
        }
        solve_and_check(&Case::new(format!("{own_norm:?}"), instance, (0, seed)));
    }
    let random = &mut Random::new(0);
    solve_and_check(&Case::new("table", instances::table(170, || random.below(200) as f64), (0, 1)));
    solve_and_check(&Case::new("graph", instances::sparse_graph(200, 20, random), (0, 199)));
}

/// By one flow for each vertex, with no use of the order of y.
fn assert_visits_are_connected(problem: &Problem, x: &[WeightedEdge], y: &[f64], name: &str) {
    assert_at_most(1.0 - 1e-6, FlowNetwork::new(problem.n(), x).maximum_flow(problem.s, problem.t, 1.0), name);
    let mut network = FlowNetwork::new(problem.n(), &[x, &[(problem.s, problem.t, f64::INFINITY)]].concat());
    for v in (0..problem.n()).filter(|&v| !problem.is_end(v)) {
        assert_close(graph::cut_weight(x, &graph::membership(problem.n(), &[v])), 2.0 * y[v], name);
        assert_at_most(2.0 * y[v] - 1e-6, network.maximum_flow(v, problem.s, 2.0), name);
    }
}

/// Counts the rounds of a prize LP, rough and exact.
struct RoundCounter(usize);

impl Observer for RoundCounter {
    fn progress(&mut self, _: Progress) {
        self.0 += 1;
    }
}

/// Holds the quick route against the plain simplex method. Returns the LP's value and the rounds of the quick route.
fn check_prize_lp(case: &mut Case, prizes: Vec<f64>) -> (f64, usize) {
    case.instance.prizes = Some(prizes);
    let (problem, name) = (&case.problem, &case.name);
    let prizes = problem.prizes(&case.instance).unwrap();
    let mut rounds = RoundCounter(0);
    let lp = solve_prize_lp(problem, &prizes, &mut rounds).unwrap_or_else(|error| panic!("{name}: {error}"));
    assert_visits_are_connected(problem, &lp.x, &lp.y, name);
    assert_close(lp.dual_value, lp.value, name);
    let plain = relaxation::solve_prize_lp(problem, &prizes, Vec::new(), &mut Unobserved).unwrap();
    assert_close(plain.value, lp.value, name);
    (lp.value, rounds.0)
}

#[test]
fn the_prize_lp_has_one_value_from_any_start() {
    let levels = SHAPES.map(|shape| (shape, 1.5)).into_iter().chain([0.5, 1.0, 1e6].map(|most| ("uniform", most)));
    for (seed, (shape, most)) in levels.enumerate() {
        let mut case = Case::of_points(format!("{shape}, prizes to {most}"), points(shape, 170, seed as u64));
        let (value, rounds) = check_prize_lp(&mut case, point_sets::prizes(170, most, seed as u64));
        assert!(rounds <= MOST_ROUNDS, "{}: {rounds} rounds", case.name);
        if most == 1e6 {
            assert_close(value, case.solved().lp.value, &case.name);
        }
    }
}

#[test]
fn rough_solutions_lead_no_prize_lp_astray() {
    for seed in 0..70 {
        let mut case = instances::metric(seed, 60);
        let random = &mut Random::new(seed);
        let typical = case.problem.cost(0, 1).max(1.0);
        // Prizes of any size, on one scale or on many, and some of them 0.
        let spread = [0.0, 6.0][random.below(2)];
        let top = typical * 10_f64.powf(random.between(-2.0, 1.0));
        let prizes = (0..case.instance.len())
            .map(|_| (top * random.between(-0.2, 1.0)).max(0.0) * 10_f64.powf(spread * random.between(-1.0, 1.0)))
            .collect();
        check_prize_lp(&mut case, prizes);
    }
}

#[test]
fn many_huge_prizes_give_the_main_problem() {
    let mut case = Case::of_points("huge prizes", points("uniform", 1000, 1));
    case.instance.prizes = Some(point_sets::prizes(1000, 1e9, 1));
    let prizes = case.problem.prizes(&case.instance).unwrap();
    let lp = solve_prize_lp(&case.problem, &prizes, &mut Unobserved).unwrap();
    assert_close(lp.value, solve_and_check(&case).value, &case.name);
}
