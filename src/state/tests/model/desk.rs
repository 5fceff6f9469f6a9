//! Each problem keeps its own work.

use super::page::{BASE, Page};
use super::{GRAPH, PRIZES, SQUARE, SQUARE_WITH_PRIZES, TRIANGLE};
use formats::scene::Tab;
use solver::instance::generate::GraphKind;
use state::dialogs::DialogMessage;
use state::editing::Edit;
use state::effects::Role;
use state::message::Message;
use steps::gallery;
use steps::story::{Action, Step};

#[test]
fn a_problem_without_work_shows_its_opening() {
    let mut page = Page::with(SQUARE);
    for problem in [Tab::Prizes, Tab::Graph] {
        page.switch_to(problem);
        assert_eq!(page.model.editor.problem(), problem);
        assert_eq!(page.model.editor.file().settings.example.as_deref(), Some(gallery::opening(problem).name));
    }
}

#[test]
fn the_points_and_their_step_outlast_work_on_a_graph_and_a_reload() {
    let mut page = Page::with(SQUARE);
    page.press("End");
    page.switch_to(Tab::Graph);
    page.act(Action::Generate(GraphKind::Ladder));
    let ladder = page.model.editor.file().instance.clone();
    page.switch_to(Tab::Path);
    let mut page = page.reload();
    assert_eq!(page.cost(), 300.0);
    assert_eq!(page.model.playback.step(), Step::Compare);
    page.switch_to(Tab::Graph);
    assert_eq!(page.reload().model.editor.file().instance, ladder);
}

#[test]
fn an_instance_is_carried_over_only_on_request_and_undo_takes_it_back() {
    let mut page = Page::with(SQUARE);
    let square = page.model.editor.file().instance.clone();
    page.switch_to(Tab::Prizes);
    let opening = page.model.editor.file().clone();
    assert_eq!(page.model.banners().carry.unwrap().from, Tab::Path);
    page.send(Message::Edit(Edit::Carry));
    assert_eq!(page.model.editor.problem(), Tab::Prizes);
    assert_eq!(page.model.editor.file().instance.geometry, square.geometry);
    assert!(page.model.editor.file().instance.prizes.is_some());
    assert_eq!(page.model.banners().carry, None);
    page.press("Control+z");
    assert_eq!(*page.model.editor.file(), opening);
    page.switch_to(Tab::Path);
    assert_eq!(page.model.editor.file().instance, square);
}

#[test]
fn only_what_suits_the_problem_and_is_new_to_it_is_offered() {
    let mut page = Page::with(SQUARE);
    page.switch_to(Tab::Graph);
    assert_eq!(page.model.banners().carry, None);
    page.act(Action::Generate(GraphKind::Ladder));
    page.switch_to(Tab::Path);
    page.send(Message::Edit(Edit::Carry));
    assert_eq!(page.model.editor.problem(), Tab::Path);
    assert!(page.model.editor.file().instance.is_unit_graph());
    page.switch_to(Tab::Graph);
    assert_eq!(page.model.banners().carry, None);
}

#[test]
fn what_is_opened_for_another_problem_destroys_the_work_of_neither() {
    let openings: [fn(&mut Page); 3] = [
        |page| page.open("prizes.csv", SQUARE_WITH_PRIZES),
        |page| page.send(Message::Dialog(DialogMessage::OpenExample("moats-win"))),
        |page| page.navigate(PRIZES),
    ];
    for open in openings {
        let mut page = Page::with(TRIANGLE);
        page.switch_to(Tab::Prizes);
        page.draw(5);
        page.switch_to(Tab::Path);
        open(&mut page);
        assert_eq!(page.model.editor.problem(), Tab::Prizes);
        assert!(page.recent().ends_with(&[5, 3]));
        page.press("Control+z");
        let mut page = page.reload();
        assert_eq!(page.cost(), 70.0);
        page.switch_to(Tab::Prizes);
        assert_eq!(page.n(), 5);
    }
}

#[test]
fn a_change_of_problem_ends_a_visit_and_uncovers_the_work() {
    let mut page = Page::with(TRIANGLE);
    page.switch_to(Tab::Graph);
    page.draw(4);
    page.navigate(GRAPH);
    page.switch_to(Tab::Path);
    assert_eq!(page.address, BASE);
    assert_eq!(page.cost(), 70.0);
    page.switch_to(Tab::Graph);
    assert_eq!(page.n(), 4);
}

#[test]
fn a_link_that_covers_no_work_waits_in_its_problem() {
    let mut page = Page::visit("?example=sevenths&at=join");
    page.switch_to(Tab::Graph);
    page.switch_to(Tab::Path);
    assert_eq!(page.model.editor.file().instance.name, "sevenths");
    assert_eq!(page.model.playback.step(), Step::Join);
}

#[test]
fn a_surprise_does_not_land_in_another_problem() {
    let mut page = Page::visit("");
    page.act(Action::Surprise);
    let late = page.jobs[&Role::Errands].clone();
    page.send(Message::Edit(Edit::Switch(Tab::Prizes)));
    let file = page.model.editor.file().clone();
    page.send(late.answer());
    assert_eq!(*page.model.editor.file(), file);
}
