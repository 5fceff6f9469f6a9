//! Undo and redo.

use super::page::{Page, offset};
use super::{PRIZES, SQUARE, TRIANGLE};
use formats::dial::Dial;
use formats::scene::Tab;
use state::editing::Edit;
use state::effects::Role;
use state::message::Message;
use state::model::Status;
use steps::story::{Action, Step};

#[test]
fn undo_and_redo_retrace_every_kind_of_edit() {
    let edits: [fn(&mut Page); 8] = [
        |page| page.press("a"),
        |page| page.press("ArrowLeft"),
        |page| page.press("s"),
        |page| page.send(Message::Edit(Edit::Switch(Tab::Prizes))),
        |page| page.act(Action::set(Dial::PrizeScale, 2.0)),
        |page| page.send(Message::Edit(Edit::Random)),
        |page| page.open("points.csv", TRIANGLE),
        |page| page.send(Message::Edit(Edit::Clear)),
    ];
    let mut page = Page::visit("");
    let mut files = vec![page.model.editor.file().clone()];
    for edit in edits {
        edit(&mut page);
        page.solve();
        files.push(page.model.editor.file().clone());
    }
    for file in files.iter().rev().skip(1) {
        page.press("Control+z");
        assert_eq!(page.model.editor.file(), file);
    }
    assert!(!page.model.can_undo());
    for file in &files[1..] {
        page.press("Control+y");
        assert_eq!(page.model.editor.file(), file);
    }
    assert!(!page.model.editor.can_redo());
}

#[test]
fn each_drag_is_one_step() {
    let mut page = Page::with(SQUARE);
    let mut costs = Vec::new();
    for _ in 0..2 {
        costs.push(page.cost());
        let start = page.spot_of(1);
        page.drag(&[start, offset(start, -20.0, -20.0), offset(start, -50.0, -50.0)]);
    }
    for &cost in costs.iter().rev() {
        page.press("Control+z");
        assert_eq!(page.cost(), cost);
    }
}

#[test]
fn a_new_edit_ends_redo() {
    let mut page = Page::with(SQUARE);
    page.press("a");
    page.press("Control+z");
    assert!(page.model.editor.can_redo());
    page.press("a");
    assert!(!page.model.editor.can_redo());
}

#[test]
fn undoing_a_small_edit_keeps_the_step() {
    let mut page = Page::visit(PRIZES);
    page.press("a");
    page.solve();
    page.send(Message::Edit(Edit::SetPrize(1.0)));
    page.act(Action::Go(Step::Threshold));
    page.press("Control+z");
    page.solve();
    assert_eq!(page.model.playback.step(), Step::Threshold);
}

#[test]
fn undoing_an_unsolved_edit_needs_no_solve() {
    let mut page = Page::with(SQUARE);
    page.press("a");
    page.press("Control+z");
    assert_eq!(page.model.status(), Status::Solved);
    assert!(!page.jobs.contains_key(&Role::Solver));
    page.click_vertex(1);
    assert_eq!(page.model.context().selected, Some(1));
}
