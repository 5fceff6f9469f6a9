//! Run: who gets it, how its film plays, and what edits and choices do to it.

use super::page::{BASE, Launch, Page, offset};
use super::{GRAPH, PRIZES, SQUARE};
use formats::dial::Dial;
use formats::scene::Tab;
use solver::algorithms::Algorithm;
use state::dialogs::{Dialog, DialogMessage};
use state::editing::{Edit, End};
use state::effects::Role;
use state::files::Export;
use state::go::Go;
use state::message::Message;
use state::playback::PlaybackMessage;
use state::viewing::Look;
use steps::story::block::Block;
use steps::story::board::{Board, Part};
use steps::story::drawing::between;
use steps::story::{Action, Step, View};

impl Page {
    fn newcomer() -> Self {
        Self::sharing(&Default::default())
    }

    fn at(id: &str) -> Self {
        Self::visit(&format!("?example=rich-layers&at={id}"))
    }

    fn step(&self) -> Step {
        self.model.playback.step()
    }

    fn board(&self) -> &Board {
        self.model.viewer.scene().board.as_ref().expect("Run is open")
    }

    fn tick(&mut self, seconds: f64) {
        self.send(Message::Playback(PlaybackMessage::Tick(seconds)));
    }

    fn switch_view(&mut self, view: View) {
        self.send(Message::Playback(PlaybackMessage::SwitchView(view)));
    }

    /// The steps that the film goes through until it stops, and the seconds that takes.
    fn watch(&mut self) -> (Vec<Step>, f64) {
        let mut steps = vec![self.step()];
        let mut seconds = 0.0;
        while self.model.is_rolling() {
            self.tick(0.125);
            seconds += 0.125;
            steps.push(self.step());
        }
        steps.dedup();
        (steps, seconds)
    }
}

#[test]
fn a_newcomer_gets_run_and_a_returning_visitor_the_last_view() {
    let mut page = Page::newcomer();
    assert_eq!(page.step(), Step::RunPoints);
    page.switch_view(View::Learn);
    assert_eq!(page.new_tab().step(), Step::Problem);
    page.switch_view(View::Run);
    page.press("End");
    assert_eq!(page.new_tab().step(), Step::RunLayers);
}

#[test]
fn addresses_open_the_view_that_they_name_and_otherwise_what_they_always_did() {
    for (suffix, step) in [
        ("?example=thirds", Step::Problem),
        ("?embed", Step::Problem),
        ("?at=flow", Step::Problem),
        ("?from=newsletter", Step::RunPoints),
        ("?lesson=ten-minutes", Step::Problem),
        ("?example=thirds&chapter=Trees", Step::Trees),
        ("?view=learn", Step::Problem),
        ("?embed&view=run", Step::RunPoints),
        ("?example=thirds&view=run", Step::RunPoints),
        ("?example=thirds&at=run-join", Step::RunJoin),
        ("?example=thirds&at=parity&view=run", Step::RunJoin),
        ("?example=thirds&at=run-layers&view=learn", Step::Layers),
        ("?example=graph-pairs&at=run-join", Step::RunPoints),
        ("?example=entropy-a1&view=run", Step::RunResult),
    ] {
        assert_eq!(Page::visit(suffix).step(), step, "{suffix}");
    }
    assert_eq!(Page::visit("?view=film").alert(), "there is no view \"film\"; choose from run, learn");

    let mut page = Page::visit("?view=run");
    assert_eq!(page.address, BASE);
    page.switch_view(View::Learn);
    assert_eq!(page.reload().step(), Step::Problem);
}

#[test]
fn files_examples_and_other_problems_open_in_the_view_that_the_user_is_in() {
    let mut page = Page::newcomer();
    page.open("points.csv", SQUARE);
    assert_eq!(page.step(), Step::RunPoints);
    page.send(Message::Dialog(DialogMessage::OpenExample("cities")));
    assert_eq!(page.step(), Step::RunPoints);
    page.switch_to(Tab::Prizes);
    assert_eq!(page.step(), Step::RunPoints);
    page.switch_view(View::Learn);
    page.switch_to(Tab::Path);
    assert_eq!(page.step(), Step::Problem);
}

#[test]
fn one_press_plays_every_step_at_the_chosen_speed_and_stops_at_the_end() {
    for suffix in ["?example=rich-layers", "?example=integral", PRIZES, GRAPH] {
        let mut page = Page::visit(&format!("{suffix}&view=run"));
        let timeline = page.model.playback.timeline().clone();
        for speed in [1.0, 4.0, 0.5] {
            page.send(Message::Playback(PlaybackMessage::SetSpeed(speed)));
            page.press(" ");
            let (steps, seconds) = page.watch();
            assert_eq!(steps, timeline.steps(), "{suffix}");
            assert!((seconds - timeline.film().unwrap().seconds() / speed).abs() <= 0.126, "{suffix}: {seconds}");
            assert!(!page.model.playback.is_playing() && page.model.moment() == 1.0);
        }
    }
}

#[test]
fn the_film_waits_for_the_solution_and_behind_a_dialog() {
    let mut page = Page::start("", Launch::default());
    page.press(" ");
    page.tick(1.0);
    assert!(page.model.playback.is_playing() && !page.model.is_rolling());
    page.solve();
    page.tick(1.0);
    page.tick(1.0);
    let moment = page.model.moment();
    assert!(page.step() == Step::RunLp && moment < 0.2);
    page.send(Message::Dialog(DialogMessage::Show(Some(Dialog::Help))));
    page.tick(1.0);
    assert_eq!(page.model.moment(), moment);
    page.send(Message::Dialog(DialogMessage::Show(None)));
    assert_eq!(page.watch().0.len(), 6);
}

#[test]
fn a_scrubbed_frame_is_the_played_one_and_a_link_keeps_it() {
    let mut played = Page::at("run-trees");
    played.press(" ");
    played.tick(1.0);
    played.press(" ");
    let mut scrubbed = Page::at("run-points");
    scrubbed.act(Action::Seek { step: Step::RunTrees, moment: played.model.moment() });
    let linked = Page::visit(&played.model.share_link()[BASE.len()..]);
    let still = Page::at("run-trees");
    let drawing = |page: &Page| page.model.viewer.scene().stage.drawing.clone();
    assert!(drawing(&scrubbed) == drawing(&played) && drawing(&linked) == drawing(&played));
    assert!(drawing(&still) != drawing(&played));

    scrubbed.send(Message::from(Go::Along(4.25 / 7.0)));
    assert!(scrubbed.step() == Step::RunPath && (scrubbed.model.moment() - 0.25).abs() < 1e-9);
    scrubbed.press("ArrowLeft");
    assert!(scrubbed.step() == Step::RunJoin && scrubbed.model.moment() == 1.0);
}

#[test]
fn a_click_on_the_film_pauses_it_and_an_edit_keeps_the_step() {
    let mut page = Page::at("run-join");
    let free = [20.0, 20.0];
    page.press(" ");
    page.tick(0.5);
    page.click(free);
    assert!(!page.model.playback.is_playing() && page.n() == 16 && page.model.moment() < 1.0);
    page.click(free);
    page.solve();
    assert!(page.step() == Step::RunJoin && page.n() == 17 && page.model.moment() == 1.0);
    let spot = page.spot_of(3);
    page.drag(&[spot, offset(spot, 40.0, 0.0)]);
    page.solve();
    assert!(page.step() == Step::RunJoin && (page.spot_of(3)[0] - spot[0] - 40.0).abs() < 2.0);
}

#[test]
fn pointing_at_an_edge_asks_about_it_and_a_click_there_adds_no_point() {
    let mut page = Page::at("run-lp");
    let on_edge = between(page.spot_of(3), page.spot_of(14), 0.3);
    let redraws = page.redraws;
    for spot in [[5.0, 5.0], on_edge, offset(on_edge, 2.0, 0.0)] {
        page.send(Message::Look(Look::PointAt(Some(spot))));
    }
    assert_eq!(page.redraws, redraws + 1);
    assert_eq!(page.model.remark().unwrap().lines, ["[b|Edge 4–15] costs 456.4", "$x*=2/3$, in trees 1 and 2"]);
    page.send(Message::Look(Look::PointAt(None)));
    assert_eq!(page.model.remark(), None);
    // As a finger does it: one tap asks, and the next puts the answer away.
    page.click(on_edge);
    assert!(page.model.remark().is_some());
    page.click([20.0, 20.0]);
    assert!(page.model.remark().is_none() && page.n() == 16);
}

#[test]
fn a_switch_that_was_set_stays_set_while_the_film_goes_on() {
    let is_on = |page: &Page, part: Part| page.board().switches.iter().any(|own| own.part == part && own.is_on);
    let mut page = Page::at("run-lp");
    page.press(" ");
    page.act(page.board().switches[Part::Lp as usize].toggle());
    page.act(page.board().switches[Part::Join as usize].toggle());
    assert!(page.model.is_rolling());
    page.watch();
    assert!(!is_on(&page, Part::Lp) && is_on(&page, Part::Join) && is_on(&page, Part::Cuts));
    page.act(page.board().release.clone().unwrap());
    assert!(is_on(&page, Part::Lp) && !is_on(&page, Part::Join) && page.board().release.is_none());
}

#[test]
fn why_opens_the_reason_on_the_same_tree_and_has_a_way_back() {
    let mut page = Page::at("run-join");
    page.act(Action::choose(Dial::Tree, 1));
    page.act(Action::Why(page.board().why));
    assert!(page.step() == Step::Parity && page.model.viewer.scene().spoken().contains("In tree 2, T has"));
    page.press("End");
    assert!(page.model.playback.has_way_back());
    page.switch_view(View::Run);
    assert!(page.step() == Step::RunJoin && !page.model.playback.has_way_back());
}

#[test]
fn the_own_tree_is_undone_shared_and_kept_through_edits() {
    let tree = |page: &Page| page.board().targets.tree.clone();
    let mut page = Page::at("run-join");
    page.act(Action::choose(Dial::Source, 2));
    let first = tree(&page);
    for _ in 0..2 {
        let line = page.board().targets.lines.iter().find(|line| line.action.is_some()).unwrap().clone();
        page.click(between(line.course[0], line.course[1], 0.5));
    }
    let swapped = tree(&page);
    assert_eq!(swapped.iter().filter(|edge| !first.contains(edge)).count(), 1);
    assert_eq!(tree(&Page::visit(&page.model.share_link()[BASE.len()..])), swapped);

    page.click_vertex(2);
    page.press("Delete");
    page.solve();
    let lower = |v: usize| v - usize::from(v > 2);
    let mut kept = swapped.iter().filter(|&&(u, v)| u != 2 && v != 2);
    assert!(kept.all(|&(u, v)| tree(&page).contains(&(lower(u), lower(v)))) && tree(&page).len() == 14);
    for earlier in [swapped, first] {
        page.press("Control+z");
        page.solve();
        assert_eq!(tree(&page), earlier);
    }
}

#[test]
fn the_ends_are_chosen_by_name_or_by_a_part_that_only_one_name_has() {
    let mut page = Page::newcomer();
    page.open("towns.csv", "name,x,y\nAston,0,0\nBath,5,1\nBathgate,9,4\nZürich,2,7\n");
    page.press("End");
    for (end, name, ends) in [(End::From, "bath", [1, 3]), (End::To, " GATE", [1, 2]), (End::From, "ZÜR", [3, 2])] {
        page.send(Message::NameEnd(end, name.to_string()));
        page.solve();
        assert_eq!((page.ends(), page.step()), (ends, Step::RunLayers), "{name}");
    }
    for (name, alert) in [("at", "2 points have \"at\" in their names"), ("Rome", "no point has \"Rome\" in its name")]
    {
        page.send(Message::NameEnd(End::To, name.to_string()));
        assert_eq!((page.ends(), page.alert().as_str()), ([3, 2], alert));
    }
}

#[test]
fn one_click_makes_an_integral_lp_fractional_and_keeps_the_points_and_the_step() {
    let mut page = Page::visit("?example=integral&at=run-join");
    page.drain(Role::Background);
    let before = page.model.editor.file().instance.places();
    let Some(Block::Buttons(offer)) = page.model.viewer.scene().blocks.last().cloned() else { panic!("no offer") };
    page.act(offer[0].action.clone());
    page.solve();
    assert!(!page.model.context().base().unwrap().lp.is_integral() && page.step() == Step::RunJoin);
    assert!(page.model.editor.file().instance.places().starts_with(&before));
    page.send(Message::Edit(Edit::Undo));
    assert_eq!(page.n(), before.len());
}

#[test]
fn compare_opens_any_result_in_run_and_why_leads_to_its_steps() {
    let mut page = Page::at("compare");
    for (algorithm, why) in [(Algorithm::Christofides, Step::MinimumTree), (Algorithm::Exact, Step::ExactSearch)] {
        page.act(Action::Watch(algorithm));
        page.drain(Role::Background);
        let cost = page.model.context().run(algorithm).unwrap().outcome.cost;
        assert_eq!((page.step(), page.model.figures()[1]), (Step::RunResult, ("cost", cost)));
        page.act(Action::Why(page.board().why));
        assert_eq!(page.step(), why);
    }
}

#[test]
fn a_lesson_and_the_exports_take_a_step_of_run_as_it_is_shown() {
    let mut page = Page::at("run-join");
    page.act(Action::All(vec![
        Action::choose(Dial::Source, 2),
        Action::SetTree((1..16).map(|v| (v - 1, v)).collect()),
    ]));
    page.act(page.board().switches[Part::Cuts as usize].toggle());
    let drawing = page.model.viewer.scene().stage.drawing.clone();
    page.press("m");
    page.send(Message::Leaving);
    let mut later = Page::start("?lesson=mine", Launch { shared: page.shared.clone(), ..Launch::default() });
    later.solve();
    assert!(later.step() == Step::RunJoin && later.model.viewer.scene().stage.drawing == drawing);

    page.send(Message::from(Export::Handout));
    page.solve();
    let handout = page.downloads.pop().unwrap().text;
    assert_eq!(handout.matches("<figure>").count(), 7);
    assert!(handout.contains("Solve the Held–Karp LP") && handout.contains("The chosen tree"));
}
