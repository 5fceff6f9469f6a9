//! The prize-collecting LP and algorithms.

use solver::algorithms::best_of_many::GOLDEN_RATIO;
use solver::algorithms::prize_collecting::{self, PrizeCollecting, missed_prize};
use solver::algorithms::{Algorithm, Detail};
use solver::random::Random;
use std::rc::Rc;
use testing::brute_force as brute;
use testing::instances::{self, Case};
use testing::{assert_at_most, assert_close};

fn with_prizes(mut case: Case, prize: impl FnMut(usize) -> f64) -> (Case, Vec<f64>, Rc<PrizeCollecting>) {
    case.instance.prizes = Some((0..case.instance.len()).map(prize).collect());
    let (prizes, solved) = (
        case.problem.prizes(&case.instance).unwrap(),
        case.with(Default::default(), |solver| solver.prize_collecting()),
    );
    (case, prizes, solved)
}

fn cases(count: u64, most: usize) -> impl Iterator<Item = (Case, Vec<f64>, Rc<PrizeCollecting>)> {
    (0..count).map(move |seed| {
        let (case, mut random) = (instances::metric(seed, most), Random::new(seed));
        let unit = case.solved().lp.value / case.problem.n() as f64 * [0.7, 1.5, 3.0, 8.0][seed as usize % 4];
        with_prizes(case, |_| unit * random.below(5) as f64 / 2.0)
    })
}

/// Few small instances have a fractional y. Those with a fractional Held–Karp LP do so most often.
fn fractional_cases() -> Vec<(Case, Vec<f64>, Rc<PrizeCollecting>)> {
    let mut random = Random::new(0);
    let mut found = Vec::new();
    for base in instances::fractional(150, 9) {
        let unit = base.solved().lp.value / base.problem.n() as f64;
        let mut draw = |_| {
            with_prizes(Case::new(&base.name, base.instance.clone(), base.ends), |_| {
                unit * [20.0, random.between(0.0, 2.5)][random.below(2)]
            })
        };
        found.extend((0..12).map(&mut draw).find(|(_, _, solved)| solved.thresholds.len() > 1));
    }
    assert!(found.len() >= 20, "only {} instances had a fractional y", found.len());
    found
}

#[test]
fn the_lp_equals_the_one_written_in_full() {
    for (case, prizes, solved) in cases(200, 8).chain(fractional_cases()) {
        assert_close(solved.lp.value, brute::full_lp(&case.problem, Some(&prizes)), &case.name);
        assert_close(solved.lp.dual_value, solved.lp.value, &case.name);
    }
}

#[test]
fn the_inequalities_of_the_paper_hold() {
    for (case, prizes, solved) in cases(600, 8).chain(cases(60, 40)).chain(fractional_cases()) {
        let (problem, lp, name) = (&case.problem, &solved.lp, &case.name);
        let (unvisited, grown) = (lp.value - lp.travel, &solved.primal_dual);
        for threshold in &solved.thresholds {
            case.assert_path(&threshold.trip.path, false);
            assert_at_most(threshold.trip.cost, GOLDEN_RATIO / threshold.gamma * lp.travel, name);
        }
        let in_tree: Vec<usize> = grown.growth.pruned.iter().flat_map(|&(u, v)| [u, v]).collect();
        let dual = grown.growth.dual_value(problem.t);
        assert_at_most(
            problem.costs.total(grown.growth.pruned.clone()) + missed_prize(&prizes, &in_tree) / 2.0,
            dual,
            name,
        );
        assert_at_most(dual, lp.travel + unvisited / 2.0, name);
        assert_at_most(grown.trip.objective(), 2.0 * lp.travel + unvisited - problem.cost(problem.s, problem.t), name);
        let share = prize_collecting::primal_dual_share();
        let mean = share * grown.trip.objective() + (1.0 - share) * solved.mean_of_rounding();
        assert_at_most(solved.winner().objective(), mean, name);
        assert_at_most(mean, 1.9535 * lp.value, name);
    }
}

#[test]
fn the_algorithms_keep_their_bounds_against_every_path() {
    let beta = 2.0 / (2.0 - GOLDEN_RATIO);
    for (case, prizes, solved) in cases(400, 8).chain(fractional_cases()) {
        let Detail::Archer(archer) = case.run(Algorithm::PrizeArcher).detail else { panic!() };
        let paths = brute::paths_by_set(&case.problem);
        let mut optimum = f64::INFINITY;
        for (set, &cost) in paths.iter().enumerate().filter(|(_, cost)| cost.is_finite()) {
            let missed: f64 = (0..prizes.len()).filter(|&v| !brute::holds(set, v)).map(|v| prizes[v]).sum();
            optimum = optimum.min(cost + missed);
            assert_at_most(archer.grown.objective(), 2.0 * cost + missed, &case.name);
            assert_at_most(missed_prize(&prizes, &archer.survivors), cost / beta + missed, &case.name);
            assert_at_most(paths[brute::set_of(archer.survivors.clone())], cost + 2.0 * beta * missed, &case.name);
        }
        assert_at_most(solved.lp.value, optimum, &case.name);
        assert_close(prize_collecting::optimum(&case.problem, &prizes), optimum, &case.name);
        for (algorithm, ratio) in
            [(Algorithm::PrizeCollecting, 1.9535), (Algorithm::PrizeArcher, 1.9889), (Algorithm::PrizePrimalDual, 2.0)]
        {
            let objective = case.run(algorithm).objective;
            assert_at_most(optimum, objective, &case.name);
            assert_at_most(objective, algorithm.guarantee() * optimum, &case.name);
            assert!((ratio - 1e-4..=ratio).contains(&algorithm.guarantee()));
        }
    }
}

#[test]
fn zero_prizes_give_the_edge_st_and_huge_ones_the_main_problem() {
    for seed in 0..100 {
        let (case, ..) = with_prizes(instances::metric(seed, 14), |_| 0.0);
        for algorithm in [Algorithm::PrizeCollecting, Algorithm::PrizePrimalDual, Algorithm::PrizeArcher] {
            assert_eq!(case.run(algorithm).path, [case.problem.s, case.problem.t], "{}", case.name);
        }
        let (case, _, solved) = with_prizes(case, |_| 1e12);
        assert_close(solved.lp.value, case.solved().lp.value, &case.name);
        case.assert_path(&solved.winner().path, true);
    }
}
