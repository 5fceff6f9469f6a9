//! Every object of the analysis against enumeration.

use solver::algorithms::Algorithm;
use solver::algorithms::best_of_many::GOLDEN_RATIO;
use solver::instance::families::Family;
use solver::proof::{self, Analysis, Chain, Dominators, Mix};
use solver::relaxation::{self, GOLDEN_TAU};
use testing::brute_force as brute;
use testing::instances::{self, Case};
use testing::{assert_at_most, assert_close};

fn fractional_cases() -> impl Iterator<Item = Case> {
    instances::fractional(60, 10).chain(instances::rich(15, 11)).chain(instances::rich(15, 12))
}

#[test]
fn every_dominator_covers_every_odd_cut_and_needs_its_correction() {
    let mut failures_without_correction = [0; 5];
    for case in fractional_cases() {
        let (problem, solved) = (&case.problem, case.solved());
        for (analysis, failures) in Analysis::ALL.into_iter().zip(&mut failures_without_correction) {
            let dominators = Dominators::new(&solved, analysis);
            for rounding in &solved.roundings {
                let terminals = brute::wrong_parity(problem, &rounding.tree);
                let y = dominators.of(&rounding.tree);
                let least = brute::least_odd_cut(problem.n(), &y, terminals);
                assert_at_most(1.0, least, &format!("{analysis:?} on {}", case.name));
                proof::weakest_odd_cut(problem, &rounding.tree, &y)
                    .into_iter()
                    .for_each(|(found, _)| assert_close(found, least, &case.name));
                assert_at_most(rounding.join_cost, problem.costs.weighted(&y), &case.name);

                let bare = dominators.mix.blend(&solved.lp.x, &rounding.tree);
                let fails = brute::least_odd_cut(problem.n(), &bare, terminals) < 1.0 - 1e-6;
                let weakest = proof::weakest_odd_cut(problem, &rounding.tree, &bare);
                assert_eq!(weakest.is_some_and(|(capacity, _)| capacity < 1.0 - 1e-6), fails);
                *failures += usize::from(fails);
            }
        }
    }
    let [five_thirds, _, rest @ ..] = failures_without_correction;
    assert!(five_thirds == 0 && rest.iter().all(|&failures| failures > 0), "{failures_without_correction:?}");
}

/// The first improvement acts only on cuts below 8/7, which small optimal solutions lack. The
/// analysis holds for any feasible point, such as a fractional one mixed with a path.
#[test]
fn the_first_improvement_needs_its_correction_on_a_cut_just_above_one() {
    let mut repaired = 0;
    for case in instances::rich(10, 11) {
        let (problem, solved) = (&case.problem, case.solved());
        let path = solver::graph::hops(&solved.winner().path).map(|(u, v)| (u, v, 0.9));
        let x = solver::graph::merge_parallel(solved.lp.x.iter().map(|&(u, v, value)| (u, v, 0.1 * value)).chain(path));
        let lp = relaxation::HeldKarp { value: problem.costs.weighted(&x), x, ..(*solved.lp).clone() };
        let mixed =
            solver::algorithms::best_of_many::best_of_many(problem, lp.into(), &mut solver::progress::Unobserved)
                .unwrap();
        for analysis in Analysis::ALL {
            let dominators = Dominators::new(&mixed, analysis);
            for rounding in &mixed.roundings {
                let least =
                    |y: &[_]| brute::least_odd_cut(problem.n(), y, brute::wrong_parity(problem, &rounding.tree));
                assert_at_most(1.0, least(&dominators.of(&rounding.tree)), &case.name);
                repaired += usize::from(
                    analysis == Analysis::FirstImprovement
                        && least(&dominators.mix.blend(&mixed.lp.x, &rounding.tree)) < 0.999,
                );
            }
        }
    }
    assert!(repaired > 0);
}

#[test]
fn corrections_are_large_in_their_cut_and_fit_inside_the_lp_solution() {
    for case in fractional_cases() {
        let solved = case.solved();
        for analysis in [Analysis::Tighter, Analysis::Golden, Analysis::EightFifths] {
            let Dominators { layers, corrections, mix, .. } = Dominators::new(&solved, analysis);
            let mut used = vec![0.0; solved.lp.x.len()];
            for (cut, (correction, capacity)) in corrections.iter().zip(&layers.capacities).enumerate() {
                assert!(
                    correction
                        .iter()
                        .all(|&(edge, _)| layers.crossed_by(solved.lp.x[edge].0, solved.lp.x[edge].1).contains(&cut))
                );
                correction.iter().for_each(|&(edge, value)| used[edge] += value);
                let least = match analysis {
                    Analysis::Golden => 1.0,
                    Analysis::Tighter => (1.0 - mix.tau() + capacity) / 2.0,
                    _ => 2.0 - capacity,
                };
                assert_at_most(least, correction.iter().map(|entry| entry.1).sum(), &case.name);
            }
            used.iter().zip(&solved.lp.x).for_each(|(&used, edge)| assert_at_most(used, edge.2, &case.name));
        }
    }
}

#[test]
fn every_link_of_every_chain_holds() {
    for case in fractional_cases() {
        let (problem, solved) = (&case.problem, case.solved());
        for analysis in Analysis::ALL {
            let (chain, dominators) = (Chain::new(problem, &solved, analysis), Dominators::new(&solved, analysis));
            assert_close(
                chain.dominator,
                solved.mean(|rounding| problem.costs.weighted(&dominators.of(&rounding.tree))),
                &case.name,
            );
            assert!(chain.links().iter().all(|link| link.holds()), "{analysis:?} on {}", case.name);
        }
        let trunk = solved.mean(|rounding| rounding.trunk_cost(problem));
        assert_at_most(
            Chain::new(problem, &solved, Analysis::EightFifths).dominator,
            (5.0 * solved.lp.value + trunk) / 9.0,
            &case.name,
        );
        assert!(proof::repair_chances(&solved, &solved.narrow_cuts.layers(1.0)).iter().all(|chance| chance.holds()));
        let christofides = case.with(Default::default(), |solver| Ok(solver.christofides()));
        assert!(proof::christofides_bounds(problem, solved.lp.value, &christofides).iter().all(|bound| bound.holds()));
    }
}

#[test]
fn the_golden_choice_is_the_best_mix() {
    assert_close(Analysis::Golden.mix().tau(), GOLDEN_TAU, "tau");
    assert_close(Analysis::FirstImprovement.mix().tau(), 1.0 / 7.0, "tau");
    assert_close(Analysis::Golden.mix().guarantee().unwrap(), GOLDEN_RATIO, "guarantee");
    for (alpha, beta) in (0..=100).flat_map(|a| (0..=100).map(move |b| (f64::from(a) / 100.0, f64::from(b) / 100.0))) {
        assert_at_most(GOLDEN_RATIO, Mix { alpha, beta }.guarantee().unwrap_or(2.0), "a mix");
    }
}

#[test]
fn moats_are_nested_and_overlap_nowhere() {
    let random_points = (0..60).map(|seed| {
        Case::of_points(seed, instances::points(2 + seed as usize, 500, &mut solver::random::Random::new(seed)))
    });
    for case in instances::rich(10, 14).chain(random_points) {
        let dual = relaxation::nested_dual(&case.problem).unwrap();
        assert_close(dual.value, case.solved().lp.value, &case.name);
        assert!(dual.potentials.iter().all(|&radius| radius >= 0.0));
        for ((a, _), (b, _)) in dual.cuts.iter().flat_map(|a| dual.cuts.iter().map(move |b| (a, b))) {
            assert!([0, a.len(), b.len()].contains(&a.iter().filter(|v| b.contains(v)).count()));
        }
        for (u, v, cost) in brute::all_edges(&case.problem) {
            let moats: f64 =
                dual.cuts.iter().filter(|(side, _)| side.contains(&u) != side.contains(&v)).map(|cut| cut.1).sum();
            assert_at_most(dual.potentials[u] + dual.potentials[v] + moats, cost, &case.name);
        }
    }
}

#[test]
fn the_families_follow_their_formulas() {
    for size in Family::SIZES {
        let k = size as f64;
        let member = |family: Family| {
            let (instance, s, t) = family.member(size);
            Case::new(format!("{family:?} {size}"), instance, (s, t))
        };
        for (family, lp, optimum) in [
            (Family::RoundTripGap, 3.0 * k, 4.0 * k - 2.0),
            (Family::PathGap, 2.0 * k + 1.0, 3.0 * k - 1.0),
            (Family::Hoogeveen, 301.0 * k, 301.0 * k),
        ] {
            let case = member(family);
            assert_close(case.solved().lp.value, lp, &case.name);
            assert_close(case.run(Algorithm::Exact).cost, optimum, &case.name);
        }
        let rounding = member(Family::Hoogeveen).with(Default::default(), |solver| Ok(solver.christofides()));
        assert_eq!((rounding.tree_cost, rounding.join_cost), (300.0 * k, 200.0 * k));
        assert!([500.0 * k, 500.0 * k - 199.0].contains(&rounding.cost), "{}", rounding.cost);
    }
}
