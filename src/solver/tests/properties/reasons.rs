//! The counts that the lesson draws as its reasons, for every set of small instances.

use solver::graph::{self, WeightedEdge};
use solver::proof::weakest_odd_cut;
use solver::proof::{Analysis, Corner, DegreeCount, Dominators, Mix, Passage, Slabs, TwoCuts, repair_chances};
use solver::random::Random;
use testing::instances::{self, Case};
use testing::{assert_at_most, assert_close};

fn cases() -> impl Iterator<Item = Case> {
    instances::fractional(25, 10).chain(instances::rich(8, 11))
}

/// Every subset of `0..count` but the empty one.
fn subsets(count: usize) -> impl Iterator<Item = Vec<usize>> {
    (1..1_usize << count).map(move |bits| (0..count).filter(|member| bits >> member & 1 == 1).collect())
}

fn total(x: &[WeightedEdge], is_counted: impl Fn(usize, usize) -> bool) -> f64 {
    x.iter().filter(|&&(u, v, _)| is_counted(u, v)).map(|&(_, _, share)| share).sum()
}

#[test]
fn the_degrees_in_every_set_add_up_and_give_the_rule_for_trees() {
    for case in cases() {
        let solved = case.solved();
        for set in subsets(case.problem.n()) {
            let count = DegreeCount::new(&case.problem, &solved.lp.x, &set);
            assert_close(2.0 * count.inside + count.leaving, (2 * set.len() - count.ends) as f64, &case.name);
            assert_close(count.degrees.iter().sum(), (2 * set.len() - count.ends) as f64, &case.name);
            assert!(count.tree_rule().holds(), "{}: {set:?}", case.name);
        }
        assert!(solved.roundings.len() <= solved.lp.x.len());
    }
}

#[test]
fn a_cut_between_the_ends_is_odd_exactly_when_crossed_evenly_and_then_the_join_crosses() {
    for case in cases() {
        for rounding in &case.solved().roundings {
            let terminals = case.problem.wrong_parity(&rounding.tree);
            for set in subsets(case.problem.n()).filter(|set| case.problem.demand(set) == 1.0) {
                let inside = graph::membership(case.problem.n(), &set);
                let is_odd = terminals.iter().filter(|&&v| inside[v]).count() % 2 == 1;
                assert_eq!(graph::crossings(&rounding.tree, &inside).is_multiple_of(2), is_odd, "{}", case.name);
                assert!(!is_odd || graph::crossings(&rounding.join, &inside) > 0, "{}", case.name);
            }
        }
    }
}

#[test]
fn two_cuts_that_cross_carry_at_least_four() {
    let random = &mut Random::new(1);
    let mut crossing = 0;
    for case in cases() {
        let (problem, x) = (&case.problem, &case.solved().lp.x);
        for _ in 0..200 {
            let mut side =
                || (0..problem.n()).map(|v| v == problem.s || v != problem.t && random.below(2) == 0).collect();
            let [first, second]: [Vec<bool>; 2] = [side(), side()];
            let pair = TwoCuts::new(x, &first, &second);
            let both = graph::cut_weight(x, &first) + graph::cut_weight(x, &second);
            let corners = pair.leaving(|own| own == Corner::FirstOnly) + pair.leaving(|own| own == Corner::SecondOnly);
            assert_close(pair.leaving(Corner::is_in_first) + pair.leaving(Corner::is_in_second), both, &case.name);
            assert_close(corners + 2.0 * pair.between(Corner::Both, Corner::Neither), both, &case.name);
            if pair.cross() {
                crossing += 1;
                assert_at_most(4.0, corners, &case.name);
            }
        }
    }
    assert!(crossing > 1000);
}

#[test]
fn any_set_of_narrow_cuts_has_its_slabs() {
    for case in cases() {
        let solved = case.solved();
        let (x, layers) = (&solved.lp.x, solved.narrow_cuts.layers(1.0));
        for cuts in subsets(layers.cut_count()) {
            let slabs = Slabs::new(x, &layers, &cuts);
            let sides: Vec<Vec<bool>> = cuts.iter().map(|&cut| layers.side(cut)).collect();
            let mut crossed = 0.0;
            for (slab, members) in graph::groups(&slabs.slab_of, slabs.count()).iter().enumerate() {
                assert!(!members.is_empty());
                assert_eq!(slabs.demand(slab) as f64, case.problem.demand(members));
                let inside = graph::membership(case.problem.n(), members);
                assert_close(slabs.crossed(slab), graph::cut_weight(x, &inside), &case.name);
                crossed += slabs.crossed(slab);
            }
            assert_close(slabs.held, total(x, |u, v| sides.iter().any(|side| side[u] != side[v])), &case.name);
            assert_close(2.0 * slabs.held, crossed, &case.name);
            assert_at_most(cuts.len() as f64, slabs.held, &case.name);
        }
    }
}

#[test]
fn at_every_beta_each_cut_lies_under_the_parabola_and_the_repaired_mix_is_a_dominator() {
    let mut repaired = 0;
    for case in cases() {
        let solved = case.solved();
        let layers = solved.narrow_cuts.layers(1.0);
        for beta in [1.0 / 3.0, 0.35, 0.4, 0.447, 0.48, 0.5] {
            let (mix, tau) = (Mix::tied(beta), 3.0 - 1.0 / beta);
            assert_close(mix.most_for_repairs(), beta * tau * tau / 4.0, "the top");
            for chance in repair_chances(&solved, &layers) {
                let excess = chance.right;
                assert_close(mix.shortfall(excess), (beta * (tau - excess)).max(0.0), &case.name);
                assert_at_most(chance.left, excess, &case.name);
                assert_at_most(excess * mix.shortfall(excess), mix.most_for_repairs(), &case.name);
            }
            let built = Dominators::with_mix(&solved, Analysis::Golden, mix);
            let paid = solved.mean(|rounding| case.problem.costs.weighted(&built.repair(&rounding.tree)));
            assert_close(built.mean_repair_cost(&case.problem, &solved), paid, &case.name);
            assert_at_most(paid, mix.most_for_repairs() * solved.lp.value, &case.name);
            repaired += usize::from(paid > 0.0);
            for rounding in &solved.roundings {
                let weakest = weakest_odd_cut(&case.problem, &rounding.tree, &built.of(&rounding.tree));
                assert_at_most(1.0, weakest.map_or(1.0, |(capacity, _)| capacity), &case.name);
            }
        }
    }
    assert!(repaired > 10, "{repaired}");
}

#[test]
fn the_edges_around_a_layer_obey_the_three_lines_of_lemma_2() {
    let tau = Analysis::Tighter.mix().tau();
    for case in cases() {
        let solved = case.solved();
        let layers = solved.narrow_cuts.layers(tau);
        for layer in 1..layers.cut_count() {
            let [enters, leaves, jumps] =
                [Passage::Enters, Passage::Leaves, Passage::Jumps].map(|own| own.total(&solved.lp.x, &layers, layer));
            assert_at_most(2.0, enters + leaves, &case.name);
            assert_close(enters + jumps, layers.capacities[layer - 1], &case.name);
            assert_close(leaves + jumps, layers.capacities[layer], &case.name);
        }
    }
}

/// The closed forms in the text files, against a search over β and w.
#[test]
fn the_algebra_in_the_words_agrees_with_a_numerical_search() {
    let grid = |[low, high]: [f64; 2]| (0..=2000).map(move |index| low + (high - low) * f64::from(index) / 2000.0);
    let is_near = |left: f64, right: f64| (left - right).abs() < 1e-6;
    let (mut golden, mut tighter) = (f64::INFINITY, f64::INFINITY);
    for beta in grid(Mix::TIED_BETAS) {
        let (mix, tau) = (Mix::tied(beta), 3.0 - 1.0 / beta);
        assert_close(mix.guarantee().unwrap(), 0.5 + 5.0 * beta / 4.0 + 1.0 / (4.0 * beta), "the golden curve");
        let most = grid([0.0, tau]).map(|w| w * mix.shortfall(w) / (1.0 - tau / 2.0 + w / 2.0)).fold(0.0, f64::max);
        assert!(is_near(most, 2.0 * beta * (2.0_f64.sqrt() - (2.0 - tau).sqrt()).powi(2)));
        assert!(is_near(2.0 - beta + most, 4.0 + beta - 4.0 * (2.0 * beta * (1.0 - beta)).sqrt()));
        golden = golden.min(mix.guarantee().unwrap());
        tighter = tighter.min(2.0 - beta + most);
    }
    assert!(is_near(golden, Analysis::Golden.bound()) && is_near(tighter, Analysis::Tighter.bound()));
    let first = Analysis::FirstImprovement.mix();
    assert_close(first.tau() * first.shortfall(0.0) / (1.0 - first.tau() / 2.0), 1.0 / 130.0, "the first repairs");
    assert!(first.cost_with_tree() + 1.0 / 130.0 < Analysis::FirstImprovement.bound());
    let later = Analysis::EightFifths.mix();
    let most = grid([0.0, later.tau()]).map(|w| w * later.shortfall(w) / (1.0 - w)).fold(0.0, f64::max);
    assert!(is_near(most, 1.0 / 9.0));
}
