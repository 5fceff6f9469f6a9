//! Tasks on the map, and marks that set a dial.

use super::SQUARE;
use super::page::{Page, offset};
use formats::dial::Dial;
use state::hand::Pointer;
use state::message::Message;
use steps::story::{Action, Attempt, Input, Move, Track};

const MIDDLE: [f64; 2] = [500.0, 350.0];

fn asking_for(input: Input) -> Page {
    let mut page = Page::with(SQUARE);
    page.ask_for(input);
    page
}

#[test]
fn clicks_and_enter_pick_points_and_edit_nothing() {
    let mut page = asking_for(Input::Set);
    page.click_vertex(2);
    page.click(MIDDLE);
    for key in ["a", "]", "Enter", "Backspace", "t", "ArrowUp"] {
        page.press(key);
    }
    assert_eq!(page.model.task.attempt().picked, [2, 0]);
    assert_eq!(page.model.point_menu(), None);
    assert_eq!(page.n(), 4);
}

#[test]
fn the_copy_of_s_can_be_picked() {
    let mut page = asking_for(Input::Set);
    page.act(Action::SetEnds { s: 0, t: 0 });
    page.solve();
    page.click_vertex(4);
    assert_eq!(page.model.task.attempt().picked, [4]);
    for key in ["]", "[", "Enter"] {
        page.press(key);
    }
    assert!(page.model.task.attempt().picked.is_empty());
}

#[test]
fn undo_takes_back_picks_before_edits() {
    let mut page = asking_for(Input::Set);
    page.click_vertex(1);
    page.click_vertex(2);
    page.press("Control+z");
    assert_eq!(page.model.task.attempt().picked, [1]);
    page.press("Control+z");
    assert_eq!(page.n(), 4);
    page.press("Control+z");
    assert_eq!(page.model.editor.file().instance.name, "rich-layers");
}

#[test]
fn a_path_is_drawn_through_points_that_hold_still() {
    let mut page = asking_for(Input::Path);
    let instance = page.model.editor.file().instance.clone();
    assert!(!page.model.can_undo());
    page.press("Control+z");
    let start = page.spot_of(1);
    page.drag(&[start, offset(start, -20.0, 0.0)]);
    page.click_vertex(2);
    assert!(page.model.can_undo());
    assert!(page.model.editor.file().settings.own_path.is_empty());
    page.click_vertex(1);
    assert_eq!(page.model.editor.file().settings.own_path, [0, 2, 1, 3]);
    assert_eq!(page.model.editor.file().instance, instance);
}

#[test]
fn a_loop_picks_what_it_holds_unless_it_is_cancelled() {
    let mut page = asking_for(Input::Lasso);
    let corner = page.spot_of(1);
    let loop_around = [[-25.0, -25.0], [25.0, -25.0], [25.0, 25.0], [-25.0, 25.0]].map(|[x, y]| offset(corner, x, y));
    page.mouse_down(loop_around[0]);
    page.mouse_move(loop_around[1]);
    assert_eq!(page.model.task.attempt().lasso.len(), 2);
    page.send(Message::from(Pointer::Up { id: 1, is_cancelled: true }));
    assert_eq!(*page.model.task.attempt(), Attempt::default());
    page.drag(&loop_around);
    assert_eq!(page.model.task.attempt().picked, [1]);
    assert!(page.model.task.attempt().is_checked);
}

#[test]
fn an_attempt_ends_with_its_step_its_instance_or_its_solution() {
    let endings: [fn(&mut Page); 6] = [
        |page| page.press("ArrowRight"),
        |page| page.press("Escape"),
        |page| page.act(Action::choose(Dial::Tree, 0)),
        |page| page.act(Action::AddPoint([50.0, 50.0])),
        |page| page.drag(&[page.spot_of(1), MIDDLE]),
        |page| {
            page.act(Action::Reseed);
            page.solve();
        },
    ];
    for (number, end) in endings.into_iter().enumerate() {
        let mut page = asking_for(Input::Set);
        page.click_vertex(2);
        page.act(Action::Try(Move::Choose(1)));
        assert!(page.model.task.attempt().is_answered());
        end(&mut page);
        assert_eq!(*page.model.task.attempt(), Attempt::default(), "ending {number}");
    }
}

#[test]
fn nothing_is_picked_on_a_picture_that_trails_an_edit() {
    let mut page = asking_for(Input::Set);
    page.act(Action::AddPoint([50.0, 50.0]));
    page.click(MIDDLE);
    page.mouse_down_on(Action::Try(Move::Pick(vec![3])), MIDDLE);
    page.solve();
    page.mouse_up();
    assert_eq!(*page.model.task.attempt(), Attempt::default());
}

#[test]
fn a_dial_follows_its_mark_from_the_press_to_the_release() {
    let mut page = Page::with(SQUARE);
    let track = Track { dial: Dial::Beta, pixels: [100.0, 300.0], values: [0.25, 0.5] };
    let beta = |page: &Page| page.model.editor.file().settings.dial(Dial::Beta);
    page.mouse_down_on(Action::Slide(track), [200.0, 50.0]);
    assert_eq!(beta(&page), Some(0.375));
    page.mouse_move([900.0, 400.0]);
    assert_eq!(beta(&page), Some(0.5));
    page.mouse_up();
    page.mouse_move([100.0, 50.0]);
    assert_eq!(beta(&page), Some(0.5));
    page.act(Action::Reset(vec![Dial::Beta]));
    assert_eq!(beta(&page), None);
}
