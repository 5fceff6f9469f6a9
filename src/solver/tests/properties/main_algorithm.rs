//! The LP, the trees, the joins, the paths and the narrow cuts.

use solver::algorithms::Algorithm;
use solver::algorithms::best_of_many::GOLDEN_RATIO;
use solver::graph;
use solver::instance::generate::legible_spacing;
use solver::instance::{Instance, distance};
use solver::progress::Unobserved;
use solver::random::Random;
use solver::relaxation::{GOLDEN_TAU, NarrowCuts};
use testing::brute_force as brute;
use testing::instances::{self, Case};
use testing::{assert_at_most, assert_close};

fn small_cases() -> impl Iterator<Item = Case> {
    (0..200).map(|seed| instances::metric(seed, 8)).chain(instances::fractional(120, 9))
}

#[test]
fn the_lp_equals_the_one_written_in_full_and_its_dual_proves_it() {
    for case in small_cases() {
        let (problem, lp) = (&case.problem, case.solved().lp.clone());
        assert_close(lp.value, brute::full_lp(problem, None), &case.name);
        let sides: Vec<_> =
            lp.dual.cuts.iter().map(|(side, weight)| (brute::set_of(side.iter().copied()), *weight)).collect();
        for (u, v, cost) in brute::all_edges(problem) {
            let crossed: f64 = sides
                .iter()
                .filter(|(side, _)| brute::holds(*side, u) != brute::holds(*side, v))
                .map(|cut| cut.1)
                .sum();
            assert_at_most(lp.dual.potentials[u] + lp.dual.potentials[v] + crossed, cost, &case.name);
        }
        assert!(sides.iter().all(|&(side, weight)| weight > 0.0 && side.count_ones() < problem.n() as u32));
        assert_close(lp.dual.value, lp.value, &case.name);
    }
}

#[test]
fn each_round_breaks_the_cuts_it_names_and_the_bound_only_rises() {
    for case in small_cases().chain(instances::rich(4, 16)) {
        let lp = case.solved().lp.clone();
        let values: Vec<f64> = lp.rounds.iter().map(|round| round.value).chain([lp.value]).collect();
        values.windows(2).for_each(|pair| assert_at_most(pair[0], pair[1], &case.name));
        for (round, violation) in
            lp.rounds.iter().flat_map(|round| round.violations.iter().map(move |violation| (round, violation)))
        {
            assert_close(
                violation.capacity,
                brute::across(&round.x, brute::set_of(violation.side.iter().copied())),
                &case.name,
            );
            assert!(violation.capacity < violation.demand);
        }
    }
}

#[test]
fn the_trees_add_up_to_the_lp_solution() {
    let larger = (0..12).map(|seed| {
        Case::of_points(seed, instances::points(150, [14, 1000][seed as usize % 2], &mut Random::new(seed)))
    });
    for case in small_cases().chain(instances::rich(10, 14)).chain(larger) {
        let solved = case.solved();
        assert!(solved.roundings.len() <= solved.lp.x.len() && solved.weights.iter().all(|&weight| weight > 0.0));
        solved.roundings.iter().for_each(|rounding| case.assert_tree(&rounding.tree));
        assert_close(solved.mean(|_| 1.0), 1.0, &case.name);
        for &(u, v, value) in &solved.lp.x {
            assert_close(solved.mean(|rounding| f64::from(rounding.tree.contains(&(u, v)))), value, &case.name);
        }
    }
}

#[test]
fn joins_are_minimum_and_paths_lie_between_the_optimum_and_the_guarantee() {
    for case in small_cases().chain(instances::rich(6, 10)) {
        let (problem, solved) = (&case.problem, case.solved());
        let (optimum, joins) =
            (brute::optimum(problem), brute::cheapest_joins(problem.n(), &brute::all_edges(problem)));
        assert_at_most(solved.lp.value, optimum, &case.name);
        for rounding in &solved.roundings {
            let wrong_parity = brute::wrong_parity(problem, &rounding.tree);
            assert_eq!(brute::odd_set(&rounding.join), wrong_parity);
            assert_close(rounding.join_cost, joins[wrong_parity], &case.name);
            assert_close(
                problem.costs.of_walk(&rounding.walk(problem)),
                rounding.tree_cost + rounding.join_cost,
                &case.name,
            );
            case.assert_path(&rounding.path, true);
            assert_at_most(optimum, solved.winner().cost, &case.name);
            assert_at_most(solved.winner().cost, rounding.cost, &case.name);
            assert_at_most(rounding.cost, rounding.tree_cost + rounding.join_cost, &case.name);
        }
        assert_at_most(solved.mean(|rounding| rounding.cost), GOLDEN_RATIO * solved.lp.value, &case.name);
        assert_at_most(case.run(Algorithm::Christofides).cost, 5.0 / 3.0 * solved.lp.value, &case.name);
    }
}

#[test]
fn the_layers_give_exactly_the_narrow_cuts() {
    for case in small_cases().chain(instances::rich(12, 11)) {
        let solved = case.solved();
        for tau in [0.01, 1.0 / 3.0, 0.5, GOLDEN_TAU, 1.0] {
            let layers = solved.narrow_cuts.layers(tau);
            let ours: Vec<usize> =
                (0..layers.cut_count()).map(|cut| brute::set_of(graph::members(&layers.side(cut)))).collect();
            let all: Vec<usize> = brute::st_cuts(&case.problem)
                .filter(|&set| brute::across(&solved.lp.x, set) < 1.0 + tau - 1e-9)
                .collect();
            assert_eq!(ours, all, "{} at {tau}", case.name);
            ours.iter()
                .zip(&layers.capacities)
                .for_each(|(&set, &capacity)| assert_close(capacity, brute::across(&solved.lp.x, set), &case.name));
            assert_eq!(NarrowCuts::from_flows(&case.problem, &solved.lp.x).layers(tau).layer_of, layers.layer_of);
        }
    }
}

#[test]
fn trees_are_drawn_by_weight_and_by_seed() {
    let solved = instances::rich(1, 14).next().unwrap().solved();
    let draws: Vec<usize> = solved.draws(7).take(20_000).collect();
    assert!(
        solved.draws(7).take(50).eq(draws[..50].iter().copied())
            && solved.draws(8).take(50).ne(draws[..50].iter().copied())
    );
    for (tree, weight) in solved.weights.iter().enumerate() {
        // Four standard deviations at most.
        assert!((draws.iter().filter(|&&drawn| drawn == tree).count() as f64 / 20_000.0 - weight).abs() < 0.0142);
    }
}

#[test]
fn surprises_are_well_spaced_and_have_a_narrow_cut_above_one() {
    for case in [10, 12, 20, 30].into_iter().flat_map(|n| instances::rich(2, n)) {
        let (places, n) = (case.instance.places(), case.instance.len());
        assert!(graph::all_pairs(n).all(|(u, v)| distance(places[u], places[v]) >= legible_spacing(n)));
        assert!(case.solved().narrow_cuts.layers(GOLDEN_TAU).capacities.iter().any(|&capacity| capacity > 1.01));
    }
}

#[test]
fn nudging_makes_the_lp_fractional() {
    for seed in 0..8 {
        let instance = Instance::from_points(instances::points(6 + 2 * seed as usize, 1000, &mut Random::new(seed)));
        let nudged = solver::algorithms::surprise::nudge(&instance, (0, 1), seed, &mut Unobserved).unwrap();
        assert!(!Case::new(seed, nudged, (0, 1)).solved().lp.is_integral());
    }
}
