//! The exact search, sampling, and the later approximation algorithms.

use solver::algorithms::shortcuts::best_shortcuts;
use solver::algorithms::{Algorithm, Detail};
use solver::graph;
use solver::progress::{Observer, Standing, Unobserved};
use solver::random::Random;
use solver::relaxation::branch_and_cut;
use testing::brute_force as brute;
use testing::instances::{self, Case};
use testing::{assert_at_most, assert_close};

fn fractional_cases() -> impl Iterator<Item = Case> {
    instances::fractional(60, 12).chain(instances::rich(20, 12))
}

#[test]
fn the_exact_search_equals_brute_force_even_from_a_poor_path() {
    for case in (0..200)
        .map(|seed| instances::metric(seed, 9))
        .chain(instances::fractional(100, 10))
        .chain(instances::rich(8, 13))
    {
        let (problem, optimum) = (&case.problem, brute::optimum(&case.problem));
        assert_close(case.run(Algorithm::Exact).cost, optimum, &case.name);
        let poor = [problem.s]
            .into_iter()
            .chain((0..problem.n()).filter(|&v| !problem.is_end(v)))
            .chain([problem.t])
            .collect();
        let standing = branch_and_cut(problem, &case.solved().lp, poor, &mut Unobserved).unwrap();
        case.assert_path(&standing.path, true);
        assert!(standing.is_optimal());
        assert_close(standing.cost, optimum, &case.name);
    }
}

#[test]
fn a_stopped_search_brackets_the_optimum_and_does_not_claim_it() {
    struct Impatient;
    impl Observer for Impatient {
        fn keep_searching(&mut self, _: &Standing) -> bool {
            false
        }
    }
    for case in instances::rich(5, 12) {
        let solved = case.solved();
        let standing = branch_and_cut(&case.problem, &solved.lp, solved.winner().path.clone(), &mut Impatient).unwrap();
        assert!(!standing.is_optimal());
        assert_at_most(standing.bound, brute::optimum(&case.problem), &case.name);
    }
}

#[test]
fn the_best_shortcuts_beat_every_other_choice_of_visits() {
    for case in fractional_cases() {
        let problem = &case.problem;
        let walk = case.with(Default::default(), |solver| Ok(solver.christofides())).walk(problem);
        let path = best_shortcuts(problem, &walk);
        case.assert_path(&path, true);
        let inner = &walk[1..walk.len() - 1];
        let with_visits = |kept: usize| {
            let stops: Vec<usize> = (0..inner.len()).filter(|&at| brute::holds(kept, at)).map(|at| inner[at]).collect();
            let path = [&[problem.s], stops.as_slice(), &[problem.t]].concat();
            graph::membership(problem.n(), &path)
                .iter()
                .all(|&is_visited| is_visited)
                .then(|| problem.costs.of_walk(&path))
        };
        let choices = (0..1_usize << inner.len()).filter(|kept| kept.count_ones() as usize + 2 == problem.n());
        assert_close(
            problem.costs.of_walk(&path),
            choices.filter_map(with_visits).fold(f64::INFINITY, f64::min),
            &case.name,
        );
    }
}

#[test]
fn sampling_and_polishing_only_improve() {
    let larger = (0..4).map(|seed| Case::of_points(seed, instances::points(70, 1000, &mut Random::new(seed))));
    for case in fractional_cases().chain(larger) {
        let costs = [Algorithm::Exact, Algorithm::Polished, Algorithm::Sampling, Algorithm::BestOfMany]
            .map(|algorithm| case.run(algorithm).cost);
        costs.windows(2).for_each(|pair| assert_at_most(pair[0], pair[1], &case.name));
        assert_at_most(costs[1], 1.02 * costs[0], &case.name);
    }
}

#[test]
fn deletion_uses_layered_trees_and_keeps_its_bounds() {
    for case in fractional_cases().chain(instances::rich(10, 20)).chain(instances::rich(1, 130)) {
        let (problem, solved, outcome) = (&case.problem, case.solved(), case.run(Algorithm::Deletion));
        let Detail::Deletion(deletion) = &outcome.detail else { panic!() };
        let mean = |quantity: &dyn Fn(&solver::algorithms::deletion::Trial) -> f64| {
            deletion.trials.iter().map(|trial| trial.weight * quantity(trial)).sum::<f64>()
        };
        for &(u, v, value) in &solved.lp.x {
            assert_close(mean(&|trial| f64::from(trial.ordinary.tree.contains(&(u, v)))), value, &case.name);
        }
        let narrow = solved.narrow_cuts.layers(1.0);
        for (cut, capacity) in narrow.capacities.iter().enumerate() {
            let is_lonely = |layers: &solver::relaxation::Layers| {
                (0..layers.cut_count()).any(|own| layers.side(own) == narrow.side(cut))
            };
            assert_close(mean(&|trial| f64::from(is_lonely(&trial.layers))), 2.0 - capacity, &case.name);
        }
        let estimate = |trial: &solver::algorithms::deletion::Trial| {
            problem.costs.total(trial.forest.clone()) + trial.join_estimate
        };
        for trial in &deletion.trials {
            assert!(trial.layers.crossings(&trial.ordinary.tree).iter().all(|&count| count == 1));
            case.assert_path(&trial.path, true);
            let multigraph = problem
                .costs
                .total([&trial.forest[..], &trial.join, &trial.reconnecting, &trial.reconnecting].concat());
            assert_at_most(trial.cost, multigraph, &case.name);
            assert_at_most(multigraph, estimate(trial), &case.name);
        }
        let (lp, trunk) = (solved.lp.value, mean(&|trial| trial.ordinary.trunk_cost(problem)));
        assert_at_most(mean(&estimate), 1.5 * lp + trunk / 16.0, &case.name);
        assert_at_most(mean(&|trial| trial.ordinary.cost), 2.0 * lp - trunk, &case.name);
        assert_at_most(outcome.cost, 26.0 / 17.0 * lp, &case.name);
    }
}

#[test]
fn zenklusens_point_is_feasible_good_and_no_dearer_than_the_optimum() {
    for case in fractional_cases() {
        let (problem, lp) = (&case.problem, case.solved().lp.clone());
        let Detail::Zenklusen(run) = case.run(Algorithm::Zenklusen).detail else { panic!() };
        let (y, mut cuts) = (&run.good_point, run.cuts.iter().map(|&side| side as usize).collect::<Vec<_>>());
        cuts.sort_unstable();
        assert_eq!(
            cuts,
            brute::st_cuts(problem).filter(|&set| brute::across(&lp.x, set) < 3.0 - 1e-9).collect::<Vec<_>>()
        );
        let support: Vec<_> = y.iter().map(|&(u, v, _)| (u, v, 1.0)).collect();
        assert!(
            cuts.iter().all(|&set| brute::across(y, set) > 3.0 - 1e-9 || brute::across(&support, set) == 1.0),
            "{}",
            case.name
        );
        for set in brute::proper_sets(problem.n()) {
            let demand = if brute::holds(set, problem.s) == brute::holds(set, problem.t) { 2.0 } else { 1.0 };
            assert_at_most(demand, brute::across(y, set), &case.name);
        }
        let cost = problem.costs.weighted(y);
        assert_at_most(run.rounding.tree_cost, cost, &case.name);
        assert_at_most(cost, brute::optimum(problem), &case.name);
        assert_at_most(run.rounding.join_cost, (lp.value + cost) / 4.0, &case.name);
    }
}

#[test]
fn zenklusen_runs_up_to_its_limit_and_refuses_above_it() {
    let at_limit = instances::rich(1, 30).next().unwrap();
    for case in [Case::new("round trip", at_limit.instance.clone(), (0, 0)), at_limit] {
        assert_at_most(case.run(Algorithm::Zenklusen).cost, 1.5 * case.run(Algorithm::Exact).cost, &case.name);
    }
    let above = Case::of_points("above", instances::points(31, 99, &mut Random::new(0)));
    assert!(Algorithm::Zenklusen.check_applies_to(&above.instance).unwrap_err().to_string().contains("limit of 30"));
}
