//! Run's film and its pictures, against sums and brute force on the marks themselves.

use super::telling::{Telling, example};
use formats::dial::Dial;
use formats::scene::{SceneFile, Tab};
use solver::graph::{self, Edge};
use solver::instance::Instance;
use solver::instance::generate::spaced_points;
use solver::random::Random;
use std::collections::BTreeSet;
use steps::gallery::{self, EXAMPLES};
use steps::story::block::Block;
use steps::story::board::Part;
use steps::story::drawing::{Shape, between, ink};
use steps::story::run::{self, Beat};
use steps::story::targets::Subject;
use steps::story::words::{amount, fraction, to_plain};
use steps::story::{Action, Move, Scene, Step, Timeline, View};
use testing::instances::{self, Case};
use testing::{assert_close, brute_force as brute};

const STEPS: [&str; 7] = ["run-points", "run-lp", "run-trees", "run-join", "run-path", "run-best", "run-layers"];

fn telling_of(case: &Case) -> Telling {
    let mut file = SceneFile::new(case.instance.clone());
    (file.s, file.t) = case.ends;
    file.settings.problem = Tab::Path;
    Telling::new(file)
}

fn cases() -> impl Iterator<Item = Case> {
    instances::fractional(12, 10).chain(instances::rich(3, 12)).chain((0..12).map(|seed| instances::metric(seed, 9)))
}

/// The edges that are drawn for an object, read from the marks' links.
fn edges_of(scene: &Scene, object: &str) -> Vec<Edge> {
    let mut edges = Vec::new();
    for mark in scene.stage.drawing.marks.iter().filter(|mark| mark.is_on_map && mark.is_printed()) {
        if let Some((edge, own)) = mark.links.split_once(' ')
            && own == object
            && let Some((u, v)) = edge.strip_prefix('e').and_then(|ends| ends.split_once('-'))
        {
            edges.push((u.parse().unwrap(), v.parse().unwrap()));
        }
    }
    graph::distinct(edges)
}

fn shows(scene: &Scene, link: &str) -> bool {
    scene.stage.drawing.marks.iter().any(|mark| mark.is_printed() && mark.links.split(' ').any(|own| own == link))
}

fn caption(scene: &Scene) -> &str {
    let mark = scene.stage.drawing.marks.iter().find(|mark| mark.links == "caption").expect("a caption");
    if let Shape::Text { text, .. } = &mark.shape { text } else { "" }
}

fn switch_on(telling: &mut Telling, parts: &[Part]) {
    for part in Part::ALL {
        telling.file.settings.set_dial(part.dial(), f64::from(u8::from(parts.contains(&part))));
    }
}

fn apply(telling: &mut Telling, action: Action) {
    match action {
        Action::Set(dials) => dials.into_iter().for_each(|(dial, value)| telling.file.settings.set_dial(dial, value)),
        Action::Try(made) => telling.attempt.apply(made),
        Action::SetTree(edges) => {
            telling.file.settings.own_tree = edges;
            telling.attempt.apply(Move::Leave);
        }
        other => panic!("{other:?}"),
    }
}

#[test]
fn every_instance_has_all_seven_steps_and_a_film_of_under_90_seconds() {
    let many = Case::of_points("many", spaced_points(1000, &mut Random::new(1)));
    for case in cases().chain([many]) {
        let telling = telling_of(&case);
        let timeline = Timeline::of(&telling.context(), Step::RunPoints);
        assert_eq!(timeline.steps().iter().map(|step| step.id()).collect::<Vec<_>>(), STEPS, "{}", case.name);
        assert!(timeline.film().unwrap().seconds() < 90.0, "{}", case.name);
    }
}

#[test]
fn the_opening_film_takes_30_to_45_seconds_and_shows_every_tree() {
    let telling = Telling::new(example(gallery::OPENING.name));
    let film = run::film(&telling.context(), Step::RunPoints);
    assert!((30.0..=45.0).contains(&film.seconds()), "{}", film.seconds());
    let others = film.shots().iter().filter(|shot| matches!(shot.beat, Beat::OtherTree(_))).count();
    assert_eq!(others + 1, telling.context().base().unwrap().roundings.len());
}

#[test]
fn however_time_is_cut_up_the_film_ends_after_its_length() {
    let random = &mut Random::new(1);
    for example in EXAMPLES {
        let telling = Telling::new(example.scene(3));
        let film = run::film(&telling.context(), Step::RunPoints);
        let mut now = (Step::RunPoints, 0.0);
        let mut played = 0.0;
        loop {
            let tick = random.between(0.0, 4.0);
            let Some(next) = film.after(now.0, now.1, tick) else {
                assert!(played < film.seconds() && film.seconds() <= played + tick + 1e-9, "{}", example.name);
                break;
            };
            assert!(next > now && next.1 < 1.0 && next.0.is_on(telling.file.settings.problem), "{}", example.name);
            now = next;
            played += tick;
        }
    }
}

#[test]
fn any_edges_become_a_tree_with_its_cheapest_join_its_path_and_its_odd_cuts() {
    let random = &mut Random::new(2);
    for case in cases() {
        let problem = &case.problem;
        let n = problem.n();
        let cheapest_joins = brute::cheapest_joins(n, &brute::all_edges(problem));
        let mut telling = telling_of(&case);
        switch_on(&mut telling, &[Part::Tree, Part::Join, Part::Path, Part::Cuts]);
        for source in [0.0, 1.0, 2.0, 2.0] {
            telling.file.settings.set_dial(Dial::Source, source);
            telling.file.settings.own_tree =
                (0..random.below(2 * n)).map(|_| (random.below(n + 2), random.below(n))).collect();
            let scene = telling.scene(Step::RunPath);
            let [tree, join, path] = ["tree", "join", "path"].map(|object| edges_of(&scene, object));
            case.assert_tree(&tree);
            case.assert_tree(&path);
            assert_eq!(brute::wrong_parity(problem, &path), 0, "{}", case.name);
            assert!(graph::degrees(n, path.iter().copied()).iter().all(|&degree| degree <= 2));
            let terminals = brute::wrong_parity(problem, &tree);
            assert_eq!(brute::odd_set(&join), terminals, "{}", case.name);
            assert_close(problem.costs.total(join.iter().copied()), cheapest_joins[terminals], &case.name);

            let board = scene.board.as_ref().unwrap();
            let row = board.table.as_ref().unwrap().rows.iter().find(|row| row.is_current).unwrap();
            for (cell, edges) in row.cells[2..].iter().zip([&tree, &join, &path]) {
                let cost = problem.costs.total(edges.iter().copied());
                assert!((cell.parse::<f64>().unwrap() - cost).abs() <= 0.006 * cost, "{cell} for {}", amount(cost));
            }

            let x = &telling.context().base().unwrap().lp.x;
            let is_narrow = |&side: &usize| brute::across(x, side) < 1.0 + telling.file.settings.tau() - 1e-6;
            let is_odd = |side: &usize| (side & terminals).count_ones() % 2 == 1;
            let marks = scene.stage.drawing.marks.iter();
            let fences = marks.filter(|mark| {
                mark.links.starts_with("cut") && mark.pen == mark.pen.outlined(ink::JOIN, mark.pen.width)
            });
            let fenced: BTreeSet<&str> = fences.map(|mark| mark.links.as_str()).collect();
            assert_eq!(fenced.len(), brute::st_cuts(problem).filter(is_narrow).filter(is_odd).count(), "{}", case.name);
        }
    }
}

#[test]
fn the_switches_show_their_parts_in_any_combination_at_every_step() {
    let mut telling = Telling::new(example(gallery::OPENING.name));
    for combination in 0..64 {
        let parts: Vec<Part> = Part::ALL.into_iter().filter(|&part| brute::holds(combination, part as usize)).collect();
        switch_on(&mut telling, &parts);
        for id in STEPS {
            let mut scene = telling.scene(Step::with_id(id).unwrap());
            scene.stage.drawing.marks.retain(|mark| mark.is_on_map);
            for (switch, link) in
                scene.board.as_ref().unwrap().switches.iter().zip(["lp", "tree", "join", "path", "layer0", "optimum"])
            {
                let is_wanted = parts.contains(&switch.part);
                assert_eq!([switch.is_on, shows(&scene, link)], [is_wanted; 2], "{link} at {id} with {parts:?}");
            }
        }
    }
}

#[test]
fn an_integral_lp_has_one_tree_an_empty_join_and_a_layer_for_each_vertex() {
    let mut telling = Telling::new(example("integral"));
    let n = telling.file.instance.len();
    let x = edges_of(&telling.scene(Step::RunLp), "lp");
    assert_eq!(edges_of(&telling.scene(Step::RunTrees), "tree"), x);
    assert_eq!(caption(&telling.scene(Step::RunJoin)), "T is empty, so the join has no edges");
    assert_eq!(edges_of(&telling.scene(Step::RunBest), "path"), x);
    let scene = telling.scene(Step::RunLayers);
    assert!((0..n).all(|layer| shows(&scene, &format!("layer{layer}"))) && !shows(&scene, &format!("layer{n}")));
    assert_eq!(scene.board.unwrap().table.unwrap().rows.len(), 1);
}

#[test]
fn an_edge_and_a_cut_tell_the_truth_about_themselves() {
    let mut telling = Telling::new(example(gallery::OPENING.name));
    let scene = telling.scene(Step::RunLayers);
    let targets = &scene.board.as_ref().unwrap().targets;
    let context = telling.context();
    let base = context.base().unwrap();
    let said = |subject| to_plain(&run::remark(&context, targets, subject).join(" "));
    for &(u, v, value) in &base.lp.x {
        let target = targets.at(between(targets.spots[u], targets.spots[v], 0.5)).unwrap();
        assert_eq!(target.subject, Subject::Edge((u, v)));
        let text = said(target.subject);
        assert!(
            text.contains(&format!("costs {} x*={},", amount(context.problem.cost(u, v)), fraction(value))),
            "{text}"
        );
        let (_, trees) = text.split_once(", in ").unwrap();
        let is_named = |tree: &usize| trees == "every tree" || trees.contains(&(tree + 1).to_string());
        assert_close((0..base.weights.len()).filter(is_named).map(|tree| base.weights[tree]).sum(), value, &text);
    }
    let layers = targets.layers.as_ref().unwrap();
    let terminals = brute::wrong_parity(context.problem, &targets.tree);
    for cut in 0..layers.cut_count() {
        let side = brute::set_of(graph::members(&layers.side(cut)));
        let text = said(Subject::Cuts { first: cut, last: cut });
        assert!(text.contains(&format!("capacity {}.", fraction(brute::across(&base.lp.x, side)))), "{text}");
        assert_eq!(text.contains("is T-odd"), (side & terminals).count_ones() % 2 == 1, "{text}");
    }
}

#[test]
fn the_tally_of_draws_nears_the_weights() {
    let mut telling = Telling::new(example(gallery::OPENING.name));
    for presses in 0..30 {
        let Some(Block::Buttons(buttons)) = telling.scene(Step::RunTrees).board.unwrap().controls.first().cloned()
        else {
            panic!("no buttons");
        };
        apply(&mut telling, buttons[presses.min(1)].action.clone());
    }
    let rows = telling.scene(Step::RunTrees).board.unwrap().table.unwrap().rows;
    for (row, weight) in rows.iter().zip(&telling.context().base().unwrap().weights) {
        let tally: f64 = row.cells[2].trim_end_matches('%').parse().unwrap();
        assert!((tally / 100.0 - weight).abs() < 0.03, "{row:?}");
    }
}

#[test]
fn a_swap_takes_one_edge_out_of_the_own_tree_and_puts_another_in() {
    let random = &mut Random::new(3);
    for case in instances::fractional(6, 10) {
        let mut telling = telling_of(&case);
        telling.file.settings.set_dial(Dial::Source, 2.0);
        for _ in 0..5 {
            let before = edges_of(&telling.scene(Step::RunJoin), "tree");
            let [out, new] = [(); 2].map(|()| {
                let mut lines = telling.scene(Step::RunJoin).board.unwrap().targets.lines;
                lines.retain(|line| line.action.is_some());
                let line = lines.swap_remove(random.below(lines.len()));
                apply(&mut telling, line.action.unwrap());
                if let Subject::Edge(edge) = line.subject { edge } else { panic!("{:?}", line.subject) }
            });
            let after = edges_of(&telling.scene(Step::RunJoin), "tree");
            case.assert_tree(&after);
            assert_eq!(after, graph::distinct(before.iter().copied().filter(|&edge| edge != out).chain([new])));
            assert_ne!(after, before);
        }
    }
}

#[test]
fn with_reduced_motion_each_shot_is_one_still() {
    let mut telling = Telling::new(example(gallery::OPENING.name));
    let film = run::film(&telling.context(), Step::RunPoints);
    for id in &STEPS[1..] {
        let step = Step::with_id(id).unwrap();
        let mut stills = Vec::new();
        for hundredth in 0..100 {
            telling.file.settings.set_dial(Dial::Moment, f64::from(hundredth) / 100.0);
            let context = steps::story::Context { prefers_stillness: true, ..telling.context() };
            stills.push(steps::story::tell(&context, step).stage.drawing);
        }
        stills.dedup();
        assert_eq!(stills.len(), film.shots().iter().filter(|shot| shot.step == step).count(), "{id}");
    }
}

#[test]
fn each_step_of_either_view_leads_to_a_step_of_the_same_tab_in_the_other() {
    for tab in Tab::ALL {
        for &step in Step::ALL.iter().filter(|step| step.is_on(tab)) {
            for view in [View::Run, View::Learn] {
                let other = view.counterpart(step, tab);
                assert!(other.view() == view && other.is_on(tab), "{step:?} to {other:?} on {tab:?}");
            }
            if step.view() == View::Run && step != Step::RunResult {
                assert_eq!(View::Run.counterpart(View::Learn.counterpart(step, tab), tab), step);
            }
        }
    }
    let empty = Telling::new(SceneFile::new(Instance::from_points(Vec::new())));
    assert_eq!(Timeline::of(&empty.context(), Step::RunJoin).steps(), [Step::RunPoints]);
}
