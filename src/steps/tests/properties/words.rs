//! Sentences that hold only for some instances are said only of those.

use super::telling::{Telling, example};
use formats::dial::Dial;
use formats::scene::{SceneFile, Tab};
use solver::algorithms::rounding::Rounding;
use solver::graph;
use solver::instance::Instance;
use solver::random::Random;
use solver::relaxation::{HeldKarp, NarrowCuts};
use std::rc::Rc;
use steps::jobs::{Main, Solution};
use steps::story::block::Block;
use steps::story::{Action, Attempt, Scene, Step};
use testing::instances;

#[track_caller]
fn assert_says(telling: &mut Telling, step: Step, said: &str, unsaid: &str) {
    let words = telling.words(step);
    assert!(words.contains(said) && !words.contains(unsaid), "{words}");
}

fn actions(scene: &Scene) -> Vec<Action> {
    let rows = scene.blocks.iter().filter_map(|block| if let Block::Buttons(row) = block { Some(row) } else { None });
    rows.flatten().map(|button| button.action.clone()).collect()
}

fn fractional_file(is_wanted: impl Fn(&instances::Case) -> bool) -> SceneFile {
    let case = instances::fractional(400, 10).find(is_wanted).unwrap();
    let mut file = SceneFile::new(case.instance);
    (file.s, file.t) = case.ends;
    file.settings.problem = Tab::Path;
    file
}

#[test]
fn the_first_screen_says_how_near_the_best_its_path_is() {
    let mut telling = Telling::new(example("rich-layers"));
    let cost = telling.context().base().unwrap().winner().cost;
    let words = telling.words(Step::Problem);
    let excess = 100.0 * (cost / telling.context().optimum().unwrap() - 1.0);
    assert!(
        words.contains(&format!("near it: it costs {cost:.1}, which is {excess:.1}% above the optimum")),
        "{words}"
    );
}

#[test]
fn at_least_eight_steps_open_with_a_question_and_keep_their_answers_back() {
    let mut telling = Telling::new(example("rich-layers"));
    let is_open = |block: &Block| matches!(block, Block::Question(question) if question.feedback.is_none());
    let asking = telling.walk().into_iter().filter(|(_, scene)| scene.blocks.iter().any(is_open)).count();
    assert!(asking >= 8, "{asking}");
    assert_says(&mut telling, Step::Parity, "Click every point", "marked with diamonds");
    telling.attempt = Attempt::revealed();
    assert_says(&mut telling, Step::Parity, "marked with diamonds", "Click every point");
}

#[test]
fn an_integral_lp_is_said_at_once_and_the_story_is_short() {
    let mut telling = Telling::new(example("integral"));
    assert_says(&mut telling, Step::Problem, "too easy", "near");
    assert_says(&mut telling, Step::LpSolution, "a path itself", "only in part");
    assert_says(&mut telling, Step::Trees, "nothing to round", "the average of");
    assert!(telling.timeline().len() <= 11 && !telling.timeline().contains(Step::Parity));
    let visit = Action::Visit { example: "rich-layers", step: Step::Slabs };
    assert_eq!(actions(&telling.scene(Step::Slabs)), [visit]);
}

#[test]
fn every_shaded_place_leads_to_the_whole_story_and_named_points_are_not_nudged() {
    let mut telling = Telling::new(example("integral"));
    let scene = telling.scene(Step::Problem);
    assert!(actions(&scene).contains(&Action::Nudge));
    let clicks = scene.stage.drawing.marks.iter().filter_map(|mark| mark.action.clone());
    let places: Vec<_> =
        clicks.filter_map(|own| if let Action::AddPoint(at) = own { Some(at) } else { None }).collect();
    assert!(!places.is_empty());
    for place in places.into_iter().step_by(7) {
        let mut file = example("integral");
        Rc::make_mut(&mut file.instance).add_vertex(place).unwrap();
        assert!(Telling::new(file).timeline().contains(Step::GoldenRatio));
    }
    let mut named = example("integral");
    Rc::make_mut(&mut named.instance).labels[3] = "Oslo".into();
    assert!(!actions(&Telling::new(named).scene(Step::Problem)).contains(&Action::Nudge));
}

#[test]
fn two_points_have_one_path() {
    let mut telling = Telling::new(SceneFile::new(Instance::from_points(vec![[0.0, 0.0], [3.0, 4.0]])));
    assert_says(&mut telling, Step::Problem, "there is just one", "No fast method");
    assert_says(&mut telling, Step::LpDegrees, "cost 5", "no path");
    assert!(!telling.timeline().contains(Step::LpViolated));
}

#[test]
fn a_round_trip_is_promised_three_halves() {
    let mut telling = Telling::new(fractional_file(|case| case.problem.is_round_trip));
    assert_says(&mut telling, Step::Problem, "round trip", "Find the path");
    assert!(telling.words(Step::HalfLp).contains("In your round trip"));
    assert!(telling.words(Step::ChristofidesPath).contains("both algorithms promise 3/2"));
    assert!(!Telling::new(example("thirds")).words(Step::ChristofidesPath).contains("round trip"));
}

#[test]
fn nothing_is_promised_without_the_triangle_inequality() {
    let random = &mut Random::new(2);
    let tables = std::iter::repeat_with(|| instances::table(9, || (1 + random.below(40)) as f64));
    let mut tellings = tables.map(|table| Telling::new(SceneFile::new(table)));
    let mut telling = tellings.find(|telling| telling.timeline().contains(Step::Join)).unwrap();
    assert_says(&mut telling, Step::Problem, "promises nothing", "never costs more");
    assert_says(&mut telling, Step::Join, "may be cheaper still", "is the cheapest join");
    assert_says(&mut telling, Step::Shortcuts, "may cost more", "never costs more");
    assert_says(&mut telling, Step::Dominator, "may be dearer", "=c(join)");
    assert_says(&mut telling, Step::ChristofidesJoin, "can fail", "cancels");
}

/// The LP's vertices hardly ever have a path among their trees, so this mixes one in: its first tree is the winning path.
fn with_a_path_among_the_trees(telling: &mut Telling) {
    let problem = telling.context().problem.clone();
    let Some(Solution { main: Main::Tour(tour), .. }) = &mut telling.solution else { panic!("no tour") };
    let base = Rc::make_mut(&mut tour.base);
    let path = graph::distinct(graph::hops(&base.winner().path));
    let halves = base.lp.x.iter().map(|&(u, v, share)| (u, v, share / 2.0));
    let x = graph::merge_parallel(halves.chain(path.iter().map(|&(u, v)| (u, v, 0.5))));
    base.roundings.insert(0, Rounding::new(&problem, path));
    base.weights = [0.5].into_iter().chain(base.weights.iter().map(|weight| weight / 2.0)).collect();
    base.narrow_cuts = NarrowCuts::from_flows(&problem, &x);
    base.lp = Rc::new(HeldKarp { value: problem.costs.weighted(&x), x, ..(*base.lp).clone() });
}

#[test]
fn a_tree_that_is_a_path_has_nothing_to_mend_and_leads_to_one_that_has() {
    let mut telling = Telling::new(example("thirds"));
    with_a_path_among_the_trees(&mut telling);
    telling.file.settings.set_dial(Dial::Tree, 0.0);
    telling.attempt = Attempt::revealed();
    assert_says(&mut telling, Step::Parity, "T is empty", "diamonds");
    assert_says(&mut telling, Step::EulerWalk, "a path already", "repeated visit");
    assert_says(&mut telling, Step::Shortfall, "no cut below 2 is short", "shaded");
    for step in [Step::Join, Step::Shortcuts, Step::OddCuts, Step::Dominator, Step::FiveThirds, Step::Repairs] {
        let leads_on = |action: &Action| matches!(action, Action::Set(_) | Action::Visit { .. });
        assert!(actions(&telling.scene(step)).iter().any(leads_on), "{step:?}");
    }
}

#[test]
fn no_cut_is_called_short_when_none_is() {
    let mut telling = Telling::new(example("rich-layers"));
    assert_says(&mut telling, Step::Shortfall, "shaded", "no cut below 2 is short");
    telling.file.settings.set_dial(Dial::Beta, 1.0 / 3.0);
    assert_says(&mut telling, Step::Shortfall, "no cut below 2 is short", "shaded");
}

#[test]
fn the_labels_of_a_repaired_cut_add_up_to_what_the_words_say() {
    use steps::story::drawing::Shape;
    let mut telling = Telling::new(example("rich-layers"));
    let scene = telling.scene(Step::Repairs);
    let labels = scene.stage.drawing.marks.iter().filter_map(|mark| match &mark.shape {
        Shape::Text { text, .. } => text.strip_prefix('+')?.parse::<f64>().ok(),
        Shape::Path(_) => None,
    });
    let added: f64 = labels.sum();
    let written = format!("add {} across it", steps::story::words::decimal(added, 3));
    assert!(added > 0.0 && scene.spoken().contains(&written), "{}", scene.spoken());
}
