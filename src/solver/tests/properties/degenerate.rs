//! Tiny, tied, collinear and badly scaled instances.

use solver::algorithms::Algorithm;
use solver::instance::{Instance, Point};
use solver::random::Random;
use testing::brute_force as brute;
use testing::instances::{self, Case};
use testing::{assert_at_most, assert_close};

#[test]
fn every_algorithm_finds_the_obvious_path() {
    let line: Vec<Point> = [0.0, 7.0, 3.0, 5.0, 1.0, 9.0].map(|x| [3.0 * x, 4.0 * x]).to_vec();
    let known: [(Vec<Point>, f64, f64); 5] = [
        (vec![[0.0, 0.0], [3.0, 4.0]], 5.0, 10.0),
        (vec![[0.0, 0.0], [3.0, 0.0], [3.0, 4.0]], 7.0, 12.0),
        (vec![[2.0, 2.0]; 7], 0.0, 0.0),
        ([vec![[0.0, 0.0]; 9], vec![[0.0, 6.0]; 9]].concat(), 6.0, 12.0),
        (line, 45.0, 90.0),
    ];
    for (points, as_path, as_round_trip) in known {
        let instance = Instance { prizes: Some(vec![1e12; points.len()]), ..Instance::from_points(points) };
        for (ends, cost) in [((0, instance.len() - 1), as_path), ((0, 0), as_round_trip)] {
            let case = Case::new(format!("{instance:?}"), instance.clone(), ends);
            assert_close(case.solved().lp.value, cost, &case.name);
            for algorithm in Algorithm::ALL.iter().copied().filter(|algorithm| !algorithm.needs_unit_graph()) {
                assert_close(case.run(algorithm).objective, cost, &format!("{algorithm:?} on {}", case.name));
            }
        }
    }
}

#[test]
fn grids_full_of_ties_have_the_known_bound() {
    for (columns, rows) in [(3, 3), (4, 4), (2, 9), (7, 6), (12, 12), (15, 20)] {
        let points = (0..columns * rows).map(|v| [f64::from(v % columns), f64::from(v / columns)]).collect();
        let solved = Case::new("grid", Instance::from_points(points), (0, 0)).solved();
        // An odd grid has one more vertex of one colour, so one diagonal is needed.
        let diagonal = if columns * rows % 2 == 1 { 2.0_f64.sqrt() - 1.0 } else { 0.0 };
        assert_close(solved.lp.value, f64::from(columns * rows) + diagonal, "grid");
    }
}

#[test]
fn scaling_and_shifting_scale_the_bound() {
    for seed in 0..30 {
        let points = instances::points(10 + 3 * seed as usize, 1000, &mut Random::new(seed));
        let plain = Case::of_points(seed, points.clone()).solved().lp.value;
        for (scale, shift) in [(1e-7, 0.0), (1e-15, 0.0), (1e7, 0.0), (1.0, 1e10)] {
            let moved =
                Case::of_points(seed, points.iter().map(|point| point.map(|value| value * scale + shift)).collect());
            assert_close(moved.solved().lp.value / scale, plain, "the scaled bound");
        }
    }
}

#[test]
fn clusters_at_very_different_scales_keep_the_bound_below_the_optimum() {
    for seed in 0..200 {
        let random = &mut Random::new(seed);
        let (near, far) = [(1e-7, 1.0), (1e-4, 1e10), (1.0, 1e6), (1.0, 1e9)][seed as usize % 4];
        let n = if seed < 160 { 9 } else { 90 };
        let centres = instances::points(2 + random.below(4), 10, random);
        let place = |point: Point| {
            let centre = centres[random.below(centres.len())];
            [0, 1].map(|axis| centre[axis] * far + point[axis] * near)
        };
        let case = Case::of_points(
            format!("clusters {seed}"),
            instances::points(n, 100, &mut Random::new(seed + 1)).into_iter().map(place).collect(),
        );
        let solved = case.solved();
        let optimum = if n == 9 { brute::optimum(&case.problem) } else { solved.winner().cost };
        assert_at_most(solved.lp.value / optimum, 1.0, &case.name);
        assert_at_most(solved.winner().cost / solved.lp.value, 1.62, &case.name);
    }
}

#[test]
fn forbidden_and_free_edges_leave_the_bound_right() {
    for seed in 0..200 {
        let random = &mut Random::new(seed);
        let instance = instances::table(8, || [0.0, 1e12, 1e12, 5.0, random.between(1.0, 9.0)][random.below(5)]);
        let case = Case::new(format!("table {seed}"), instance, (0, seed as usize % 8));
        let optimum = brute::optimum(&case.problem);
        assert_at_most(case.solved().lp.value, optimum, &case.name);
        assert_close(case.run(Algorithm::Exact).cost, optimum, &case.name);
    }
}
