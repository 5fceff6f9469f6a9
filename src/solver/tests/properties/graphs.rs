//! The algorithms for unit-weight graphs, with their intermediate claims.

use solver::algorithms::graphic::{self, Graphic};
use solver::algorithms::graphic_entropy::{self, Case as Branch};
use solver::algorithms::removable_pairing::RemovablePairing;
use solver::algorithms::{Algorithm, Detail, Options};
use solver::graph::{self, Edge};
use solver::random::Random;
use solver::relaxation::TreeDistribution;
use std::rc::Rc;
use testing::brute_force as brute;
use testing::instances::{self, Case};
use testing::{assert_at_most, assert_close};

fn cases(count: u64, most: usize) -> impl Iterator<Item = Case> {
    (0..count).map(move |seed| instances::unit_graph_case(seed, most))
}

fn solve(case: &Case, theta: f64) -> Rc<Graphic> {
    case.with(Options { theta, ..Options::default() }, |solver| solver.graphic())
}

fn is_connected(n: usize, edges: impl IntoIterator<Item = Edge>) -> bool {
    graph::components(n, edges).len() == 1
}

fn check_blocks(case: &Case, pairing: &RemovablePairing) {
    let n = case.problem.n();
    for block in &pairing.blocks {
        let links = || block.links.iter().map(|&link| &pairing.links[link]);
        let kept: Vec<Edge> =
            links().filter(|link| link.is_kept && (link.is_tree || link.flow > 0)).map(|link| link.ends).collect();
        for removed in kept.iter().flat_map(|&(u, v)| [u, v]) {
            let rest = kept.iter().copied().filter(|&(u, v)| u != removed && v != removed);
            assert_eq!(graph::components(n, rest).len(), n - block.order + 2, "{}: a cut vertex", case.name);
        }
        let backs = links().filter(|link| !link.is_tree && link.flow > 0).count();
        let pairs = pairing.pairs.iter().filter(|pair| block.links.contains(&pair.tree)).count();
        assert!(backs - pairs <= block.circulation_cost + 1, "{}", case.name);
        let mass: f64 = links().map(|link| link.value).sum();
        assert_at_most(block.circulation_cost as f64, 5.0 / 3.0 * mass - 1.5 * block.order as f64, &case.name);
    }
}

#[test]
fn every_split_of_one_layer_or_of_two_neighbours_carries_more_than_theta() {
    use solver::proof::{Halves, Part};
    let mut splits = 0;
    for (case, theta) in cases(200, 14).zip([0.123, 0.373, 0.8].into_iter().cycle()) {
        let (solved, n) = (case.solved(), case.problem.n());
        let layers = solved.narrow_cuts.layers(1.0 - theta);
        for (layer, members) in layers.members().iter().enumerate() {
            if layer < layers.cut_count() {
                let neighbours = Halves::new(&solved.lp.x, &layers, layer..=layer + 1, &graph::membership(n, members));
                assert!(neighbours.between(Part::First, Part::Second) > theta, "{}", case.name);
            }
            for bits in 1..1_usize << (members.len() - 1) {
                let half: Vec<usize> =
                    (0..members.len()).filter(|at| bits >> at & 1 == 1).map(|at| members[at]).collect();
                let halves = Halves::new(&solved.lp.x, &layers, layer..=layer, &graph::membership(n, &half));
                let between = halves.between(Part::First, Part::Second);
                let cuts = layers.capacities[layer - 1] + layers.capacities[layer];
                assert_at_most(
                    halves.leaving(Part::First) + halves.leaving(Part::Second),
                    2.0 * between + cuts,
                    &case.name,
                );
                assert!(between > theta, "{}", case.name);
                splits += 1;
            }
        }
    }
    assert!(splits > 100, "{splits}");
}

#[test]
fn the_three_factors_meet_at_the_papers_borders_and_no_others_are_better() {
    use graphic::{Borders, Candidate};
    let worst = |borders: Borders| Candidate::ALL.map(|own| borders.factor(own)).into_iter().fold(0.0, f64::max);
    for candidate in Candidate::ALL {
        assert!((graphic::RATIO - 1e-4..graphic::RATIO).contains(&Borders::PAPER.factor(candidate)));
    }
    let random = &mut solver::random::Random::new(1);
    for _ in 0..100_000 {
        let borders =
            Borders { theta: random.between(0.01, 0.4), sigma: random.between(0.0, 0.02), kappa: random.unit() };
        assert!(worst(borders) > worst(Borders::PAPER) - 1e-5, "{borders:?}");
    }
}

#[test]
fn the_removable_pairing_keeps_every_promise() {
    let mut costly_blocks = 0;
    for case in cases(500, 34) {
        let (problem, lp, solved) =
            (&case.problem, case.solved().lp.value, solve(&case, graphic::Borders::PAPER.theta));
        let (pairing, n) = (&solved.pairing, problem.n());
        let d = pairing.distance as f64;
        if n > 3 || !problem.is_round_trip {
            assert_close(pairing.x.iter().map(|e| e.2).sum(), lp, &case.name);
        }
        check_blocks(&case, pairing);
        costly_blocks += pairing.blocks.iter().filter(|block| block.circulation_cost > 0).count();

        let mut random = Random::new(1);
        let mut stays: Vec<bool> = pairing.links.iter().map(|link| link.is_kept && !link.is_removable).collect();
        pairing.pairs.iter().for_each(|pair| stays[[pair.back, pair.tree][random.below(2)]] = true);
        assert!(
            is_connected(n, graph::members(&stays).into_iter().map(|link| pairing.links[link].ends)),
            "{}",
            case.name
        );
        assert!(
            pairing
                .pairs
                .iter()
                .all(|pair| !(pairing.links[pair.back].is_joined && pairing.links[pair.tree].is_joined))
        );

        let size = pairing.fixed.len() as f64;
        assert!(
            is_connected(n, pairing.fixed.clone()) && problem.wrong_parity(&pairing.fixed).is_empty(),
            "{}",
            case.name
        );
        let kept = pairing.links.iter().filter(|link| link.is_kept).count() as f64;
        let removable = pairing.links.iter().filter(|link| link.is_removable).count() as f64;
        assert_at_most(3.0 * size, 4.0 * kept - 2.0 * removable + d - 2.0, &case.name);
        assert_at_most(size, 10.0 / 9.0 * lp + d / 3.0 + n as f64 / 3.0 + 4.0 / 9.0, &case.name);
        assert_eq!(pairing.doubled.len(), 2 * n - 2 - pairing.distance);
        assert_at_most(
            problem.costs.of_walk(&solved.candidates[0]),
            size.min(pairing.doubled.len() as f64),
            &case.name,
        );
    }
    assert!(costly_blocks > 0);
}

#[test]
fn layers_are_well_connected_and_the_traversal_wastes_little() {
    for (case, theta) in cases(450, 24).zip([graphic::Borders::PAPER.theta, 0.373_04, 0.8].into_iter().cycle()) {
        let (problem, lp, solved) = (&case.problem, case.solved().lp.clone(), solve(&case, theta));
        let (traversal, n) = (&solved.traversal, problem.n());
        let (layer_of, members) = (&traversal.layers.layer_of, traversal.layers.members());
        for (layer, own) in members.iter().enumerate() {
            let onward: f64 =
                lp.x.iter().filter(|e| traversal.layers.crossed_by(e.0, e.1) == (layer..layer + 1)).map(|e| e.2).sum();
            assert!(layer + 1 == members.len() || onward > theta, "{}", case.name);
            let inside: Vec<_> =
                lp.x.iter()
                    .filter_map(|&(u, v, x)| Some((own.binary_search(&u).ok()?, own.binary_search(&v).ok()?, x)))
                    .collect();
            assert!(graph::cuts_below(own.len(), &inside, theta).is_empty(), "{}", case.name);
        }
        assert!(graph::hops(&traversal.spine).all(|(u, v)| [0, 1].contains(&(layer_of[v] - layer_of[u]))));
        let (spine, hops) = (problem.costs.of_walk(&traversal.spine), (traversal.spine.len() - 1) as f64);
        assert_at_most(theta * (spine - hops), lp.value - (n - 1) as f64, &case.name);
        assert_eq!(problem.costs.total(traversal.doubled.clone()), (n - 1) as f64 - hops);
        solved.candidates.iter().for_each(|path| case.assert_path(path, true));
        let borders = graphic::Borders { theta, ..graphic::Borders::PAPER };
        let relied_on = borders.relied_on(problem, lp.value, traversal);
        assert_at_most(
            problem.costs.of_walk(solved.candidate(relied_on)),
            borders.bound(relied_on, lp.value),
            &case.name,
        );
        assert_at_most(problem.costs.of_walk(&solved.path), graphic::RATIO * lp.value, &case.name);
    }
}

#[test]
fn small_graphs_are_solved_exactly() {
    for case in cases(150, 10) {
        assert_eq!(case.run(Algorithm::Graphic).cost, brute::optimum(&case.problem), "{}", case.name);
    }
}

#[test]
fn gaos_tree_crosses_each_narrow_cut_once_and_half_the_lp_pays_for_its_join() {
    for case in cases(400, 30) {
        let Detail::Gao(gao) = case.run(Algorithm::Gao).detail else { panic!() };
        let lp = case.solved().lp.value;
        case.assert_tree(&gao.rounding.tree);
        assert!(gao.layers.crossings(&gao.rounding.tree).iter().all(|&count| count == 1));
        assert_eq!(gao.rounding.tree_cost, (case.problem.n() - 1) as f64);
        assert_at_most(gao.rounding.tree_cost, lp, &case.name);
        assert_at_most(gao.rounding.join_cost, lp / 2.0, &case.name);
    }
}

#[test]
fn the_appendix_takes_each_case_when_it_should() {
    let mut seen = Vec::new();
    for (case, window) in cases(400, 26).zip([0.0, 1.0, 1.0].into_iter().cycle()) {
        let outcome =
            case.with(Options { window, ..Options::default() }, |solver| solver.run(Algorithm::GraphicEntropy));
        let Detail::GraphicEntropy(run) = &outcome.detail else { panic!() };
        let (problem, lp) = (&case.problem, case.solved().lp.clone());
        case.assert_path(&outcome.path, true);
        case.assert_tree(&run.rounding.tree);
        assert_eq!(
            run.case != Branch::B,
            window > 0.0 || (3.0 * problem.cost(problem.s, problem.t) - lp.value).abs() < 1e-9
        );
        match run.case {
            Branch::B => assert_at_most(outcome.cost, 5.0 / 3.0 * lp.value, &case.name),
            Branch::A1 => {
                assert!(run.nearly_integral.iter().all(|edge| run.rounding.tree.contains(edge)));
                assert_at_most(outcome.cost, (5.0 / 3.0 - 0.04) * lp.value, &case.name);
            }
            Branch::A2 => {
                let allowance = 1.0 + 0.2 / (problem.n() as f64).powi(2);
                let target = graphic_entropy::circuit_target(problem, &lp);
                assert!(run.marginals.iter().zip(&target).all(|(fitted, wanted)| fitted.2 <= allowance * wanted.2));
                assert_close(run.marginals.iter().map(|e| e.2).sum(), (problem.n() - 1) as f64, &case.name);
                assert_at_most(
                    run.rounding.join_cost,
                    (lp.value + problem.cost(problem.s, problem.t)) / 2.0,
                    &case.name,
                );
            }
        }
        seen.push(run.case);
    }
    assert!([Branch::A1, Branch::A2, Branch::B].iter().all(|branch| seen.contains(branch)));
}

#[test]
fn sampled_edge_frequencies_match_the_fitted_marginals() {
    for case in instances::fractional(6, 14).chain(instances::rich(4, 14)) {
        let solved = case.solved();
        let (n, random) = (case.problem.n(), &mut Random::new(3));
        let assert_frequencies = |target: &[graph::WeightedEdge], draw: &mut dyn FnMut() -> Vec<Edge>| {
            let trees: Vec<Vec<Edge>> = (0..4000).map(|_| draw()).collect();
            trees.iter().for_each(|tree| case.assert_tree(tree));
            for &(u, v, wanted) in target {
                let frequency = trees.iter().filter(|tree| tree.contains(&(u, v))).count() as f64 / 4000.0;
                assert!(
                    (frequency - wanted).abs() <= 4.5 * (wanted * (1.0 - wanted) / 4000.0).sqrt(),
                    "{}: {frequency} for {wanted}",
                    case.name
                );
            }
        };
        for target in [solved.lp.x.clone(), graphic_entropy::circuit_target(&case.problem, &solved.lp)] {
            let distribution = TreeDistribution::fit(n, &target).unwrap();
            distribution
                .marginals
                .iter()
                .zip(&target)
                .for_each(|(&fitted, wanted)| assert_close(fitted, wanted.2, &case.name));
            assert_frequencies(&target, &mut || distribution.sample(random));
        }
        assert_frequencies(&solved.lp.x, &mut || solver::algorithms::sampling::swap_rounding(n, &solved, random));
    }
}

#[test]
fn with_equal_marginals_every_tree_of_the_complete_graph_is_equally_likely() {
    let distribution =
        TreeDistribution::fit(4, &graph::all_pairs(4).map(|(u, v)| (u, v, 0.5)).collect::<Vec<_>>()).unwrap();
    let (mut counts, random) = (std::collections::BTreeMap::new(), &mut Random::new(5));
    (0..16_000).for_each(|_| *counts.entry(distribution.sample(random)).or_insert(0) += 1);
    // Cayley's 16 trees, each within four standard deviations of 1,000.
    assert!(counts.len() == 16 && counts.values().all(|count| (877..1123).contains(count)), "{counts:?}");
}
