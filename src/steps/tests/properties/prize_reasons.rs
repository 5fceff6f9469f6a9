//! The reasons that the Prizes tab shows, and the search for partly visited points.

use super::telling::{DESK, PHONE, Telling, example, html};
use formats::dial::Dial;
use formats::scene::SceneFile;
use solver::algorithms::prize_collecting::{self, PrizeCollecting};
use solver::algorithms::{Algorithm, prize_surprise};
use solver::graph::WeightedEdge;
use solver::instance::generate::{spaced_points, with_random_prizes};
use solver::instance::{Instance, Problem};
use solver::progress::Unobserved;
use solver::proof::{Factors, KeptRules, Parts, degree_in};
use solver::random::Random;
use solver::tolerance::is_whole;
use steps::story::block::Block;
use steps::story::{Action, Attempt, Input, Scene, Step};
use testing::brute_force as brute;
use testing::instances;
use testing::{assert_at_most, assert_close};

fn surprise(n: usize, seed: u64) -> SceneFile {
    SceneFile::new(prize_surprise::partly_visited(n, seed, &mut Unobserved).unwrap())
}

/// Small instances with partly visited points, then ties, graphs, tables and round trips.
fn files() -> impl Iterator<Item = SceneFile> {
    let odd = (0..90).map(|seed| {
        let case = instances::metric(seed, 9);
        let unit = case.solved().lp.value / case.problem.n() as f64 * [0.0, 1.0, 3.0, 9.0][seed as usize % 4];
        let mut file = SceneFile::new(with_random_prizes(case.instance, unit, &mut Random::new(seed)));
        (file.s, file.t) = case.ends;
        file
    });
    (0..12).map(|seed| surprise(10, seed)).chain(odd)
}

fn has_partial_visit(solved: &PrizeCollecting) -> bool {
    solved.lp.y.iter().any(|&y| !is_whole(y))
}

fn actions(scene: &Scene) -> Vec<Action> {
    let mut actions = Vec::new();
    for block in &scene.blocks {
        if let Block::Buttons(buttons) = block {
            actions.extend(buttons.iter().map(|button| button.action.clone()));
        }
    }
    actions
}

fn weakest_cut_by_brute_force(problem: &Problem, kept: &[usize], x: &[WeightedEdge]) -> f64 {
    let mut weakest = f64::INFINITY;
    for set in brute::proper_sets(problem.n()) {
        for side in [set, !set] {
            let ends = [problem.s, problem.t].into_iter().filter(|&end| brute::holds(side, end)).count();
            if ends == 1 {
                weakest = weakest.min(brute::across(x, set));
            } else if ends == 0 && kept.iter().any(|&v| brute::holds(side, v)) {
                weakest = weakest.min(brute::across(x, set) / 2.0);
            }
        }
    }
    weakest
}

#[test]
fn splitting_off_keeps_every_cut_and_ends_in_a_held_karp_point_that_is_no_dearer() {
    for file in files() {
        let telling = Telling::new(file);
        let context = telling.context();
        let (problem, solved) = (context.problem, context.prizes().unwrap());
        for gamma in [0.01, 0.3, 0.5, 0.75, 1.0] {
            let kept = &solved.threshold_at(gamma).kept;
            let rules = KeptRules::new(problem, kept);
            let mut x: Vec<WeightedEdge> = solved.lp.x.iter().map(|&(u, v, share)| (u, v, share / gamma)).collect();
            for turn in rules.split_off(&x) {
                let weakest = weakest_cut_by_brute_force(problem, kept, &turn.after);
                assert_at_most(1.0, weakest, "the cut rules");
                assert_close(rules.weakest_cut(&turn.after), weakest, "the weakest cut");
                assert_at_most(problem.costs.weighted(&turn.after), problem.costs.weighted(&x), "the cost");
                x = turn.after;
            }
            for v in 0..problem.n() {
                assert_close(degree_in(&x, v), rules.degree(v), "a degree");
            }
            let halved: Vec<WeightedEdge> = x.iter().map(|&(u, v, share)| (u, v, share / 2.0)).collect();
            assert_close(rules.weakest_cut(&halved), 0.5, "a cut that fails");
        }
    }
}

#[test]
fn the_papers_choice_of_a_and_p_is_the_best() {
    let guarantee = Algorithm::PrizeCollecting.guarantee();
    let rounding = Factors::of_random_threshold(prize_collecting::lowest_gamma());
    assert_close(rounding.best_moat_chance(), prize_collecting::primal_dual_share(), "p");
    let mixed = rounding.mixed_with_moats(rounding.best_moat_chance());
    assert_close(mixed.travel, guarantee, "travel");
    assert_close(mixed.prizes, guarantee, "prizes");
    for percent in 50..100 {
        let rounding = Factors::of_random_threshold(f64::from(percent) / 100.0);
        let best = rounding.mixed_with_moats(rounding.best_moat_chance()).worst();
        assert_at_most(guarantee, best, "another a");
        for chance in 0..=100 {
            assert_at_most(best, rounding.mixed_with_moats(f64::from(chance) / 100.0).worst(), "another p");
        }
    }
    let survivors = Factors::of_survivors();
    let balanced = survivors.mixed_with_moats(survivors.best_moat_chance());
    assert_close(balanced.worst(), Algorithm::PrizeArcher.guarantee(), "Archer et al.");
}

#[test]
fn the_means_of_a_random_threshold_are_those_of_evenly_spread_ones() {
    for seed in 0..6 {
        let telling = Telling::new(surprise(12, seed));
        let solved = telling.context().prizes().unwrap();
        let trips = (0..6000).map(|index| &solved.threshold_at(0.4 + (f64::from(index) + 0.5) / 1e4).trip);
        let mean = Parts::of_random_threshold(solved, 0.4);
        assert!((trips.clone().map(|trip| trip.cost).sum::<f64>() / 6000.0 - mean.travel).abs() < 1.0);
        assert!((trips.map(|trip| trip.missed).sum::<f64>() / 6000.0 - mean.missed).abs() < 1.0);
    }
}

/// A claim may fail only on a step that says why.
fn check_steps(telling: &mut Telling, random: &mut Random) {
    let steps = Step::ALL.iter().filter(|step| (Step::PrizeLp..=Step::PrizeChain).contains(step));
    for &step in steps.chain(&[Step::ArcherSurvivors, Step::ArcherPaths]) {
        telling.attempt = Attempt::default();
        for _ in 0..random.below(6) {
            let problem = telling.context().problem.clone();
            telling.attempt.pick(Input::Lasso, random.below(problem.n()), &problem);
        }
        let scene = telling.scene(step);
        let (page, words) = (html(&scene), scene.spoken());
        assert!(!page.contains("NaN") && !page.contains("inf"), "{step:?} in {:?}", telling.file);
        let fails = scene.blocks.iter().any(|block| matches!(block, Block::Claim(claim) if !claim.holds));
        assert!(!fails || words.contains("are not promised"), "{words} in {:?}", telling.file);
    }
}

#[test]
fn every_prize_step_holds_whatever_the_instance_and_the_dials() {
    let random = &mut Random::new(1);
    let not_metric = (0..20).map(|seed| {
        let random = &mut Random::new(seed);
        let table = instances::table(9, || (1 + random.below(40)) as f64);
        SceneFile::new(with_random_prizes(table, 20.0, random))
    });
    let many = with_random_prizes(Instance::from_points(spaced_points(200, random)), 80.0, random);
    for mut file in files().chain(not_metric).chain([SceneFile::new(many)]) {
        file.algorithm = Some(Algorithm::PrizeArcher.name().into());
        let mut telling = Telling::new(file);
        for size in [DESK, PHONE] {
            telling.size = size;
            check_steps(&mut telling, random);
            for dial in [Dial::Gamma, Dial::Time, Dial::LowestGamma, Dial::MoatChance] {
                telling.file.settings.set_dial(dial, random.between(-0.2, 1.2));
            }
            telling.file.settings.set_dial(Dial::Shortcut, random.below(10) as f64);
        }
    }
}

#[test]
fn no_prize_step_is_empty_on_the_example_that_the_others_lead_to() {
    for (step, scene) in Telling::new(example("rounding-wins")).walk() {
        let leads_here = |action: &Action| matches!(action, Action::Visit { example: "rounding-wins", .. });
        assert!(!actions(&scene).iter().any(leads_here), "{step:?}");
    }
}

#[test]
fn a_chosen_event_is_shown_until_a_time_is_set() {
    let mut telling = Telling::new(example("rounding-wins"));
    for event in 0..20 {
        telling.file.settings.set_dial(Dial::Event, f64::from(event));
        assert!(telling.words(Step::MoatsGrow).contains(&format!("Event {} of 20.", event + 1)));
    }
    telling.file.settings.set_dial(Dial::Time, 0.0);
    assert!(telling.words(Step::MoatsGrow).contains("No moats have met yet"));
}

#[test]
fn a_surprise_has_a_partly_visited_point() {
    for (seed, n) in [10, 11, 16, 30, 60].into_iter().enumerate() {
        let mut telling = Telling::new(surprise(n, seed as u64));
        assert_eq!(telling.file.instance.len(), n);
        assert!(has_partial_visit(telling.context().prizes().unwrap()));
        assert!(!actions(&telling.scene(Step::PrizeLp)).contains(&Action::Nudge));
    }
}

#[test]
fn a_nudge_changes_only_prizes_and_leaves_a_partly_visited_point() {
    let mut found = 0;
    for seed in 0..12 {
        let random = &mut Random::new(seed);
        let typical = [0.0, 330.0, 330.0, 1e5][seed as usize % 4];
        let instance = with_random_prizes(Instance::from_points(spaced_points(16, random)), typical, random);
        let mut telling = Telling::new(SceneFile::new(instance.clone()));
        let is_offered = actions(&telling.scene(Step::Threshold)).contains(&Action::Nudge);
        assert_eq!(is_offered, !has_partial_visit(telling.context().prizes().unwrap()));
        let Ok(nudged) = prize_surprise::nudge(&instance, (0, 15), seed, &mut Unobserved) else { continue };
        found += 1;
        assert_eq!(nudged.places(), instance.places());
        assert!(has_partial_visit(Telling::new(SceneFile::new(nudged)).context().prizes().unwrap()));
    }
    assert!(found >= 9, "{found}");
    let in_a_row = Instance::from_points((0..6).map(|x| [f64::from(x), 0.0]).collect());
    assert!(prize_surprise::nudge(&in_a_row, (0, 5), 0, &mut Unobserved).is_err());
}
