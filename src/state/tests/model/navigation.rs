//! The timeline, playing and presenting.

use super::PRIZES;
use super::page::{Launch, Page};
use formats::dial::Dial;
use solver::algorithms::Algorithm;
use state::effects::Timer;
use state::go::Go;
use state::message::Message;
use steps::story::{Action, Chapter, Step};

#[test]
fn the_arrow_keys_visit_every_step_and_store_its_id() {
    let mut page = Page::visit(PRIZES);
    let steps = page.model.playback.timeline().steps().to_vec();
    assert!(steps.len() > 8);
    for &step in &steps {
        assert_eq!(page.model.playback.step(), step);
        assert_eq!(page.model.editor.file().step.id.as_deref(), Some(step.id()));
        page.press("ArrowRight");
    }
    assert_eq!(page.model.playback.step(), Step::Compare);
}

#[test]
fn keys_and_the_scrubber_jump_between_chapters() {
    let mut page = Page::visit("");
    for (key, chapter) in [
        ("Shift+ArrowRight", Chapter::Lp),
        ("Shift+ArrowRight", Chapter::Trees),
        ("PageUp", Chapter::Lp),
        ("End", Chapter::Compare),
        ("Shift+ArrowRight", Chapter::Compare),
        ("Home", Chapter::Points),
        ("Shift+ArrowLeft", Chapter::Points),
    ] {
        page.press(key);
        assert_eq!(page.model.playback.step().chapter(), chapter, "{key}");
    }
    for (share, chapter) in [(0.5, Chapter::Path), (1.2, Chapter::Compare), (-0.1, Chapter::Points)] {
        page.send(Message::from(Go::Along(share)));
        assert_eq!(page.model.playback.step().chapter(), chapter, "{share}");
    }
}

#[test]
fn playing_goes_on_until_the_last_step_or_a_key() {
    let mut page = Page::visit(PRIZES);
    page.press(" ");
    let mut positions = Vec::new();
    while page.model.playback.is_playing() {
        positions.push(page.model.playback.position());
        page.ring(Timer::Play);
    }
    positions.dedup();
    assert_eq!(positions, (1..page.model.playback.timeline().len()).collect::<Vec<_>>());
    assert_eq!(page.model.playback.step(), Step::Compare);
    assert!(!page.model.playback.is_playing());
    page.press(" ");
    assert_eq!(page.model.playback.step(), Step::Problem);
    assert!(page.timers.contains(&Timer::Play));
    page.press("ArrowRight");
    assert!(!page.timers.contains(&Timer::Play));
    page.send(Message::Timer(Timer::Play));
    assert_eq!(page.model.playback.position(), 1);
}

#[test]
fn keys_before_the_solution_do_not_lose_the_linked_step() {
    let mut page = Page::start("?example=rich-layers&at=join", Launch::default());
    page.press("ArrowRight");
    assert_eq!(page.model.playback.step(), Step::Problem);
    page.solve();
    assert_eq!(page.model.playback.step(), Step::Join);
}

#[test]
fn an_opened_algorithm_keeps_its_chapter_when_the_reader_leaves_it() {
    let mut page = Page::visit("");
    assert!(!page.model.playback.timeline().contains(Step::LonelyEdges));
    page.act(Action::Open(Algorithm::Deletion));
    assert_eq!(page.model.playback.step(), Step::LonelyEdges);
    page.press("Home");
    assert!(page.model.playback.timeline().contains(Step::LonelyEdges));
}

#[test]
fn a_chosen_cut_lasts_only_among_steps_that_number_cuts_alike() {
    for (from, to, is_kept) in [
        (Step::Nesting, Step::RepairChance, true),
        (Step::Repairs, Step::Flow, true),
        (Step::Nesting, Step::Repairs, false),
        (Step::RepairCost, Step::GoldenRatio, false),
    ] {
        let mut page = Page::visit("");
        page.act(Action::Go(from));
        page.act(Action::choose(Dial::Cut, 1));
        page.act(Action::Go(to));
        assert_eq!(page.model.editor.file().settings.dial(Dial::Cut).is_some(), is_kept, "{from:?} to {to:?}");
    }
}

#[test]
fn a_step_of_another_example_is_opened_undoably() {
    let mut page = Page::visit("");
    page.act(Action::Visit { example: "rounding-wins", step: Step::Threshold });
    page.solve();
    assert_eq!(page.model.playback.step(), Step::Threshold);
    page.press("Control+z");
    assert_eq!(page.model.editor.file().instance.name, "rich-layers");
}

#[test]
fn presenting_fills_the_screen_and_ignores_clicks() {
    let mut page = Page::visit("");
    let file = page.model.editor.file().clone();
    page.press("p");
    assert!(page.is_full_screen);
    page.click([600.0, 350.0]);
    assert_eq!(*page.model.editor.file(), file);
    page.press("Escape");
    assert!(!page.is_full_screen && !page.model.playback.is_presenting());
}
