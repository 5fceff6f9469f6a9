//! Every step of every kind of instance can be drawn and told, and tells the truth.

use super::telling::{DESK, PHONE, Telling, example, html};
use formats::dial::Dial;
use formats::scene::{SceneFile, Tab};
use solver::algorithms::Algorithm;
use solver::instance::generate::{spaced_points, with_random_prizes};
use solver::instance::{Geometry, Instance};
use solver::progress::Unobserved;
use solver::random::Random;
use std::rc::Rc;
use steps::gallery::EXAMPLES;
use steps::story::block::{Block, Claim};
use steps::story::drawing::{ink, tikz};
use steps::story::words::{glossary, to_plain};
use steps::story::{self, Action, Attempt, Chapter, Input, Move, Scene, Step, Timeline, compared_on};
use strum::VariantArray;
use testing::instances;

fn without_tags(html: &str) -> String {
    html.split('<').map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text)).collect::<Vec<_>>().join(" ")
}

/// Steps that show a violated cut or a failed attempt on purpose, or a promise that holds only on average.
const MAY_FAIL: [Step; 3] = [Step::LpViolated, Step::HalfLp, Step::EntropyPath];

/// Steps whose claims need the triangle inequality, and whose words say so.
const METRIC_ONLY: [Step; 4] = [Step::Shortcuts, Step::Chain, Step::ChristofidesJoin, Step::ChristofidesPath];

fn is_unrounded(word: &str) -> bool {
    let Some((_, decimals)) = word.split_once('.') else { return false };
    // The paper gives its three parameters for graphs to five digits.
    let is_parameter = ["12297", "0072774", "54045"].iter().any(|digits| decimals.starts_with(digits));
    !is_parameter && decimals.trim_start_matches('0').bytes().take_while(u8::is_ascii_digit).count() > 4
}

fn has_failing_claim(blocks: &[Block]) -> bool {
    blocks.iter().any(|block| match block {
        Block::Claim(Claim { holds, .. }) => !holds,
        Block::Details { blocks, .. } => has_failing_claim(blocks),
        _ => false,
    })
}

fn check_scene(telling: &Telling, step: Step, scene: &Scene) {
    let page = html(scene);
    let text = without_tags(&page);
    let place = format!("{step:?} in {}", formats::scene::write(&telling.file));
    let has_markup = text.contains(['$', '{', '}', '\\']) || ["[lp|", "[b|", "[?"].iter().any(|tag| text.contains(tag));
    assert!(!page.contains("NaN") && !page.contains("inf") && !has_markup, "{text} at {place}");
    assert!(page.matches("<span").count() == page.matches("</span>").count() && !text.contains("−0 "), "{place}");
    assert!(!text.split(' ').any(is_unrounded), "{text} at {place}");
    assert!(!text.contains("Working on it"), "{place}");
    for term in page.split("data-term=\"").skip(1).filter_map(|rest| rest.split('"').next()) {
        assert!(glossary::look_up(term).is_some(), "{term} at {place}");
    }
    let may_fail = MAY_FAIL.contains(&step) || !telling.context().is_metric() && METRIC_ONLY.contains(&step);
    assert!(may_fail || !has_failing_claim(&scene.blocks), "{} at {place}", scene.spoken());
}

/// Also the steps that the timeline leaves out, since a link can open those. Returns the steps told.
fn check(file: SceneFile, size: [f64; 2]) -> Vec<Step> {
    let mut telling = Telling::new(file);
    telling.size = size;
    let context = telling.context();
    let is_solved = context.solution.is_some();
    let marked = story::widgets::marked_in(&context, Chapter::Points);
    assert_eq!(marked.and_then(|marked| story::widgets::ruler(&context, &marked, Step::Compare)).is_some(), is_solved);
    assert_eq!(!story::tables::tables(&context).is_empty(), is_solved);
    let steps: Vec<Step> = context.chapters().into_iter().flat_map(Chapter::steps).collect();
    for &step in &steps[..if is_solved { steps.len() } else { 1 }] {
        for attempt in [Attempt::default(), Attempt::revealed()] {
            telling.attempt = attempt;
            let scene = telling.scene(step);
            check_scene(&telling, step, &scene);
        }
    }
    [telling.timeline().steps().to_vec(), check_run(&mut telling)].concat()
}

/// Each step's last frame, and frames from all through its film. Returns the steps told.
fn check_run(telling: &mut Telling) -> Vec<Step> {
    let mut steps = Timeline::of(&telling.context(), Step::RunPoints).steps().to_vec();
    steps.extend(telling.solution.as_ref().map(|_| Step::RunResult));
    for &step in &steps {
        for moment in [0.0, 0.13, 0.3, 0.45, 0.62, 0.8, 0.93, 1.0] {
            telling.file.settings.set_dial(Dial::Moment, moment);
            let scene = telling.scene(step);
            check_scene(telling, step, &scene);
            let board = scene.board.as_ref().unwrap();
            let lines = board.lines.iter().flat_map(|line| [&line.text, &line.figure]);
            let cells = board.table.iter().flat_map(|table| &table.rows).flat_map(|row| &row.cells);
            assert!(!lines.chain(cells).any(|text| text.contains('{') || text.contains("NaN") || is_unrounded(text)));
            let Block::Text(sentences) = &scene.blocks[0] else { panic!("{step:?} starts without words") };
            assert!(to_plain(sentences).matches(". ").count() < 2 || telling.solution.is_none(), "{sentences}");
            assert!(!scene.blocks.iter().any(|block| matches!(block, Block::Question(_))), "{step:?}");
        }
    }
    steps
}

#[test]
fn every_example_can_be_told() {
    for (example, size) in EXAMPLES.iter().zip([DESK, PHONE].into_iter().cycle()) {
        check(story::scene_of_example(example, 3), size);
    }
}

#[test]
fn every_algorithm_opens_its_steps_and_every_step_is_told_somewhere() {
    let mut algorithms = Vec::new();
    let mut told = Vec::new();
    for (name, tab) in [("thirds", Tab::Path), ("rounding-wins", Tab::Prizes), ("graph-pairs", Tab::Graph)] {
        for algorithm in compared_on(tab) {
            let mut file = example(name);
            file.algorithm = Some(algorithm.name().into());
            assert_eq!(story::opened_in(&file), Some(algorithm));
            let steps = check(file, DESK);
            let first = story::first_step_of(algorithm);
            assert!(steps.contains(&first) || first.chapter().is_side_trip(tab), "{algorithm:?} on {name}");
            algorithms.push(algorithm);
            told.extend(steps);
        }
    }
    assert_eq!(Algorithm::ALL.iter().find(|algorithm| !algorithms.contains(algorithm)), None);
    assert_eq!(Step::ALL.iter().find(|step| !told.contains(step) && !step.is_aside()), None);
}

fn odd_file(seed: u64, random: &mut Random) -> SceneFile {
    let case = if seed.is_multiple_of(3) { instances::unit_graph_case(seed, 12) } else { instances::metric(seed, 9) };
    let mut instance = if seed % 4 == 1 { with_random_prizes(case.instance, 2.0, random) } else { case.instance };
    if !seed.is_multiple_of(5)
        && let Geometry::Graph { places, .. } = &mut instance.geometry
    {
        places.clear();
    }
    let mut file = SceneFile::new(instance);
    (file.s, file.t) = case.ends;
    let algorithms = compared_on(file.settings.problem);
    file.algorithm = Some(algorithms[random.below(algorithms.len())].name().into());
    file
}

fn with_wild_dials(mut file: SceneFile, random: &mut Random) -> SceneFile {
    for &dial in Dial::VARIANTS {
        if let Some(&value) = [-1.0, 0.0, 0.4, 1.0, 3.0, 1e300].get(random.below(8)) {
            file.settings.set_dial(dial, value);
        }
    }
    file
}

#[test]
fn odd_instances_and_wild_dials_can_be_told() {
    for seed in 0..210 {
        let random = &mut Random::new(seed);
        let file = odd_file(seed, random);
        let file = if seed % 2 == 0 { with_wild_dials(file, random) } else { file };
        check(file, if seed % 4 < 2 { DESK } else { [300.0, 180.0] });
    }
    for points in [vec![], vec![[1.0, 1.0]], vec![[5.0, 5.0]; 4], vec![[0.0, 0.0], [1.0, 0.0], [2.0, 0.0]]] {
        check(SceneFile::new(Instance::from_points(points)), DESK);
    }
}

/// Most odd instances have an integral LP, and so skip the proof.
#[test]
fn fractional_instances_can_be_told_whatever_the_reader_sets_and_picks() {
    let random = &mut Random::new(1);
    for (index, case) in instances::fractional(40, 10).chain(instances::rich(6, 12)).enumerate() {
        let mut file = SceneFile::new(case.instance);
        (file.s, file.t) = case.ends;
        file.settings.problem = Tab::Path;
        let file = if index % 2 == 0 { with_wild_dials(file, random) } else { file };
        check(file.clone(), if index % 3 == 0 { PHONE } else { DESK });

        let mut telling = Telling::new(file);
        for step in telling.timeline().steps().to_vec() {
            telling.attempt = Attempt::default();
            telling.attempt.apply(if step == Step::Problem { Move::Begin } else { Move::Choose(random.below(3)) });
            let input = telling.scene(step).input;
            for _ in 0..input.map_or(1, |_| 2 * case.problem.n()) {
                telling.attempt.pick(input.unwrap_or(Input::Set), random.below(case.problem.n()), &case.problem);
                telling.attempt.apply(Move::Check);
                let scene = telling.scene(step);
                check_scene(&telling, step, &scene);
            }
        }
    }
}

#[test]
fn costs_without_the_triangle_inequality_can_be_told() {
    let random = &mut Random::new(2);
    let mut fractional = 0;
    for _ in 0..40 {
        let table = instances::table(9, || (1 + random.below(40)) as f64);
        let mut telling = Telling::new(SceneFile::new(table));
        fractional += usize::from(telling.timeline().contains(Step::Dominator));
        for (step, scene) in telling.walk() {
            check_scene(&telling, step, &scene);
        }
    }
    assert!(fractional >= 3, "{fractional}");
}

#[test]
fn the_lesson_is_as_short_for_many_points_as_for_few() {
    let opening = Telling::new(example(steps::gallery::OPENING.name)).timeline();
    let many = Telling::new(SceneFile::new(Instance::from_points(spaced_points(1000, &mut Random::new(1))))).timeline();
    assert!(opening.len() <= 38);
    assert_eq!(many, opening);
}

#[test]
fn the_other_tabs_open_on_a_short_story_with_something_to_show_at_every_step() {
    for tab in [Tab::Prizes, Tab::Graph] {
        let steps = Telling::new(example(steps::gallery::opening(tab).name)).walk();
        assert!(steps.len() <= 20, "{tab:?}");
        let leads_away = |block: &Block| match block {
            Block::Buttons(row) => {
                row.iter().any(|button| matches!(button.action, Action::Visit { step, .. } if step != Step::Problem))
            }
            _ => false,
        };
        for (step, scene) in steps {
            if step == Step::Candidates {
                // This step always offers an instance on which the other method wins.
                assert!(scene.spoken().contains("Here rounding wins by"));
            } else {
                assert!(!scene.blocks.iter().any(leads_away), "{step:?}");
            }
        }
    }
}

#[test]
fn the_side_trip_of_graphs_is_there_only_while_it_is_taken() {
    let telling = Telling::new(example("graph-pairs"));
    assert!(!telling.timeline().contains(Step::Trees));
    let on_the_trip = Timeline::of(&telling.context(), Step::Nesting);
    assert!([Step::LpDegrees, Step::Trees, Step::Nesting, Step::Spine].iter().all(|&step| on_the_trip.contains(step)));
}

/// A term's first marked use is its introduction; its words must not come in an earlier step.
#[test]
fn no_step_uses_a_term_before_it_is_introduced() {
    let terms = [
        ("degree", "degree"),
        ("cut", " cut"),
        ("tree", " tree"),
        ("parity", "parity"),
        ("join", " join"),
        ("walk", "Euler"),
        ("shortcut", "hortcut"),
        ("capacity", "capacity"),
        ("narrow", "narrow"),
        ("layer", "layer"),
        ("dual", " dual"),
        ("odd-cut", "-odd"),
        ("dominator", "dominator"),
        ("repair", "repair"),
        ("slab", "slab"),
        ("tau", "τ"),
        ("alpha", "α"),
        ("lambda", "λ"),
        ("lp", "LP"),
        ("gamma", "γ"),
        ("moat", "moat"),
        ("theta", "θ"),
    ];
    let sentences = |scene: &Scene| -> String {
        let texts =
            scene.blocks.iter().filter_map(|block| if let Block::Text(text) = block { Some(text) } else { None });
        texts.cloned().collect()
    };
    for name in ["rich-layers", "half-integral", "rounding-wins", "graph-pairs"] {
        let mut telling = Telling::new(example(name));
        let has_prizes = telling.file.settings.problem == Tab::Prizes;
        let steps = telling.walk();
        for (term, word) in terms {
            if has_prizes && !["lp", "gamma", "moat", "dual"].contains(&term) {
                continue;
            }
            let Some((_, scene)) = steps.iter().find(|(_, scene)| to_plain(&sentences(scene)).contains(word)) else {
                continue;
            };
            let marked = if term == "moat" { "moat".to_string() } else { format!("[?{term}|") };
            assert!(sentences(scene).contains(&marked), "{term} in {name}: {}", scene.spoken());
        }
    }
}

#[test]
fn names_stay_text_in_every_medium() {
    let mut file = example("thirds");
    let instance = Rc::make_mut(&mut file.instance);
    instance.labels = (0..12).map(|v| format!("<b>$[b|\\input{{{v}}}%é東")).collect();
    instance.name = "</title><script>".into();
    for (_, scene) in Telling::new(file.clone()).walk() {
        let picture = tikz::write(&scene.stage.drawing);
        assert!(!html(&scene).contains("<b>") && !picture.contains("\\input") && picture.is_ascii());
    }
    let handout = steps::print::all_steps(&file, steps::print::Form::Handout, None, &mut Unobserved).unwrap();
    assert!(
        handout.contains("&lt;b&gt;$[b|\\input{3}%é東") && !handout.contains("<b>") && !handout.contains("<script")
    );
}

#[test]
fn every_ink_has_a_colour_in_the_style_sheet() {
    for ink in ink::ALL.iter() {
        assert!(
            include_str!("../../../../www/styles/theme.css").contains(&format!("--{}: light-dark(", ink.name())),
            "{ink:?}"
        );
    }
}
