//! Each example shows what its note says.

use solver::algorithms::graphic::{Borders, Candidate, Graphic};
use solver::algorithms::graphic_entropy::Case as Branch;
use solver::algorithms::removable_pairing::Pair;
use solver::algorithms::{Algorithm, Detail, Options};
use solver::graph;
use solver::relaxation::GOLDEN_TAU;
use solver::tolerance::{equal, is_whole};
use steps::gallery::{EXAMPLES, Source};
use testing::instances::Case;

fn shows_its_point(name: &str, source: Source) -> bool {
    let (instance, s, t) = source.build(4);
    let case = Case::new(name, instance, (s, t));
    let solved = case.solved();
    let is_in_parts_of =
        |denominator: f64| !solved.lp.is_integral() && solved.lp.x.iter().all(|e| is_whole(denominator * e.2));
    let has_wide_narrow_cut = solved.narrow_cuts.layers(GOLDEN_TAU).capacities.iter().any(|&capacity| capacity > 1.01);
    let margin_of_rounding = || {
        let prized = case.with(Options::default(), |solver| solver.prize_collecting());
        (prized.thresholds.len() > 1
            && prized.primal_dual.trip.path.len() > 6
            && prized.primal_dual.growth.pruned.len() < prized.primal_dual.growth.grown.len())
        .then(|| prized.primal_dual.trip.objective() / prized.best_threshold().trip.objective() - 1.0)
    };
    let graphic = || case.with(Options::default(), |solver| solver.graphic());
    let relied_on = || Borders::PAPER.relied_on(&case.problem, solved.lp.value, &graphic().traversal);
    let branch = || {
        if let Detail::GraphicEntropy(run) = case.run(Algorithm::GraphicEntropy).detail { run.case } else { panic!() }
    };
    match name {
        "rich-layers" => is_in_parts_of(6.0) && has_wide_narrow_cut,
        "thirds" => is_in_parts_of(3.0) && has_wide_narrow_cut,
        "sevenths" => is_in_parts_of(7.0) && solved.roundings.len() > 4,
        "barely-above-one" => solved.narrow_cuts.layers(1.0 / 7.0).capacities.iter().any(|&capacity| capacity > 1.01),
        "cities" => {
            let capacities = solved.narrow_cuts.layers(GOLDEN_TAU).capacities;
            let labels = &case.instance.labels;
            labels.len() == 22
                && [&labels[s], &labels[t]] == ["Paris", "Prague"]
                && capacities.iter().filter(|&&capacity| equal(capacity, 1.5)).count() > 1
        }
        "integral" => solved.lp.is_integral() && solved.lp.rounds.len() > 1,
        "half-integral" => is_in_parts_of(2.0) && solved.roundings.len() == 2,
        "cheapest-tree-loses" => {
            let cheapest = &solved.roundings[graph::index_of_least(solved.roundings.iter().map(|own| own.tree_cost))];
            cheapest.cost > 1.08 * solved.winner().cost
                && cheapest.join_cost > solved.winner().join_cost
                && solved.roundings.len() > 2
        }
        "round-trip-gap" | "path-gap" => case.run(Algorithm::Exact).cost > 1.15 * solved.lp.value,
        "hoogeveen" => solved.lp.is_integral() && case.run(Algorithm::Christofides).cost > 1.45 * solved.lp.value,
        "rounding-wins" => margin_of_rounding().is_some_and(|margin| margin > 0.03),
        "moats-win" => margin_of_rounding().is_some_and(|margin| margin < -0.01),
        "graph-pairs" => {
            let Graphic { pairing, traversal, .. } = &*graphic();
            let is_removed = |pair: &&Pair| pairing.links[pair.back].is_joined || pairing.links[pair.tree].is_joined;
            let has_large_layer = traversal.layers.members().iter().any(|layer| layer.len() > 3);
            pairing.pairs.iter().filter(is_removed).count() >= 2
                && case.problem.costs.of_walk(&pairing.paired_path) < case.problem.costs.of_walk(&pairing.doubled_path)
                && traversal.layers.cut_count() >= 6
                && has_large_layer
                && relied_on() == Candidate::Pairing
        }
        "graph-large-lp" => relied_on() == Candidate::Pairing && graphic().pairing.pairs.is_empty(),
        "graph-few-layers" => relied_on() == Candidate::BestOfMany && graphic().traversal.layers.cut_count() < 9,
        "graph-many-layers" => {
            relied_on() == Candidate::Traversal
                && graphic().traversal.layers.members().len() * 2 >= case.problem.n()
                && !solved.lp.is_integral()
        }
        "entropy-a1" => branch() == Branch::A1,
        "entropy-a1-halves" => {
            branch() == Branch::A1 && is_in_parts_of(2.0) && case.run(Algorithm::GraphicEntropy).cost > solved.lp.value
        }
        "entropy-a2" => branch() == Branch::A2,
        "entropy-b" => branch() == Branch::B,
        _ => false,
    }
}

#[test]
fn every_example_shows_what_it_claims() {
    for example in EXAMPLES {
        assert!(shows_its_point(example.name, example.source), "{}", example.name);
    }
}
