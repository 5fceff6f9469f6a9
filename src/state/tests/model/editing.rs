//! Mouse, touch and keys on the map.

use super::page::{Page, offset};
use super::{GRAPH, PRIZES, SQUARE, SQUARE_WITH_PRIZES, TRIANGLE};
use formats::dial::Dial;
use formats::scene::Tab;
use solver::instance::distance;
use state::dialogs::DialogMessage;
use state::editing::Edit;
use state::hand::Pointer;
use state::message::Message;
use state::model::Status;
use steps::story::drawing::Shape;
use steps::story::{Action, Step};
use testing::assert_close;

const MIDDLE: [f64; 2] = [500.0, 350.0];

#[test]
fn clicks_on_free_space_draw_a_path_from_the_first_point_to_the_second() {
    let mut page = Page::visit("");
    page.send(Message::Edit(Edit::Clear));
    page.click([200.0, 200.0]);
    assert_eq!(page.model.status(), Status::Empty);
    page.click([700.0, 200.0]);
    page.click([400.0, 500.0]);
    assert_eq!(page.model.status(), Status::Solving);
    page.solve();
    assert_eq!(page.model.status(), Status::Solved);
    assert_eq!(page.ends(), [0, 1]);
    assert!(distance(page.spot_of(2), [400.0, 500.0]) < 1.0);
}

#[test]
fn only_the_points_chapter_takes_new_points_but_every_chapter_takes_drags() {
    const CORNER: [f64; 2] = [12.0, 12.0];
    for (address, step) in [("", Step::Trees), (PRIZES, Step::PrizeLp), (GRAPH, Step::DepthFirst)] {
        let mut page = Page::visit(address);
        page.act(Action::Go(step));
        let before = page.model.editor.file().instance.clone();
        page.click(CORNER);
        page.click_vertex(3);
        page.click(CORNER);
        assert_eq!(page.model.editor.file().instance, before, "{step:?}");
        assert_eq!(page.model.hand.selected(), None, "{step:?}");

        let spot = page.spot_of(3);
        page.drag(&[spot, offset(spot, 20.0, 20.0)]);
        assert_ne!(page.model.editor.file().instance, before, "{step:?}");

        page.solve();
        page.act(Action::Go(Step::Problem));
        page.click(CORNER);
        assert_eq!(page.n(), before.len() + 1, "{step:?}");
    }
}

#[test]
fn clearing_in_a_later_chapter_lets_clicks_add_points() {
    let mut page = Page::visit("?example=thirds&at=trees");
    page.send(Message::Edit(Edit::Clear));
    for spot in [[200.0, 200.0], [700.0, 200.0], [400.0, 500.0], [600.0, 500.0]] {
        page.click(spot);
        page.solve();
    }
    assert_eq!(page.n(), 4);
}

#[test]
fn a_click_beside_a_selected_point_only_lets_go_of_it() {
    let mut page = Page::with(SQUARE);
    page.click_vertex(2);
    assert_eq!(page.model.point_menu().unwrap().label, "3");
    page.click(MIDDLE);
    assert_eq!(page.model.point_menu(), None);
    assert_eq!(page.n(), 4);
}

#[test]
fn a_dragged_point_follows_the_mouse_from_where_it_was_gripped() {
    let mut page = Page::with(SQUARE);
    let grip = offset(page.spot_of(1), 3.0, 0.0);
    page.drag(&[grip, offset(grip, -20.0, -20.0), offset(MIDDLE, 3.0, 0.0)]);
    page.solve();
    assert!(distance(page.spot_of(1), MIDDLE) < 1.0);
}

#[test]
fn an_edited_example_is_no_longer_that_example() {
    let mut page = Page::visit("");
    page.press("a");
    assert_eq!(page.model.editor.file().settings.example, None);
    assert_eq!(page.model.editor.file().instance.name, "");
}

#[test]
fn a_deleted_end_passes_to_another_point() {
    for (ends, deleted, expected) in [
        ([0, 3], 0, [0, 2]),
        ([0, 3], 3, [0, 2]),
        ([1, 0], 1, [1, 0]),
        ([3, 1], 1, [2, 1]),
        ([2, 3], 0, [1, 2]),
        ([2, 2], 2, [0, 0]),
    ] {
        let mut page = Page::with(SQUARE);
        page.act(Action::SetEnds { s: ends[0], t: ends[1] });
        page.solve();
        page.click_vertex(deleted);
        page.press("Delete");
        assert_eq!(page.ends(), expected, "{deleted} deleted with the ends {ends:?}");
    }
}

#[test]
fn the_copy_of_s_in_a_round_trip_stands_for_s() {
    let mut page = Page::with(SQUARE);
    page.click_vertex(0);
    page.press("t");
    assert_eq!(page.cost(), 400.0);
    page.click_vertex(4);
    assert_eq!(page.model.hand.selected(), Some(0));
}

#[test]
fn keys_alone_add_move_and_delete() {
    let mut page = Page::with(SQUARE);
    page.press("a");
    page.solve();
    let added = page.spot_of(4);
    page.press("Shift+ArrowUp");
    page.solve();
    assert!(distance(page.spot_of(4), offset(added, 0.0, -30.0)) < 1.0);
    for key in ["]", "]", "]", "[", "Delete"] {
        page.press(key);
    }
    assert_eq!(page.model.editor.file().instance.places()[1], [100.0, 100.0]);
}

#[test]
fn edges_are_toggled_by_mouse_and_by_key() {
    let mut page = Page::visit(GRAPH);
    page.send(Message::Edit(Edit::Clear));
    for spot in [[200.0, 200.0], [500.0, 200.0], [500.0, 500.0]] {
        page.click(spot);
    }
    page.solve();
    let edges = |page: &Page| page.model.editor.file().instance.graph_edges().unwrap().len();
    assert_eq!(edges(&page), 2);
    page.click_vertex(0);
    assert_eq!(edges(&page), 3);
    for key in ["]", "e", "[", "e"] {
        page.press(key);
    }
    assert_eq!(edges(&page), 2);
}

#[test]
fn a_refused_prize_is_named_and_changes_nothing() {
    let mut page = Page::visit(PRIZES);
    let before = page.model.editor.file().clone();
    page.click_vertex(1);
    page.send(Message::Edit(Edit::SetPrize(-5.0)));
    assert_eq!(page.alert(), "the prize of point 2 is negative");
    assert_eq!(*page.model.editor.file(), before);
    page.send(Message::Edit(Edit::SetPrize(7.0)));
    assert_eq!(page.alert(), "");
    assert_eq!(page.model.point_menu().unwrap().prize, Some(7.0));
}

#[test]
fn one_more_on_the_prize_slider_doubles_the_prizes() {
    let mut page = Page::visit(PRIZES);
    page.act(Action::set(Dial::PrizeScale, 0.0));
    let mean = page.model.editor.file().instance.mean_prize().unwrap();
    page.act(Action::set(Dial::PrizeScale, 1.0));
    assert_close(page.model.editor.file().instance.mean_prize().unwrap(), 2.0 * mean, "the mean prize");
}

#[test]
fn panning_and_pinching_move_the_picture_and_not_the_points() {
    let mut page = Page::with(SQUARE);
    let file = page.model.editor.file().clone();
    let corner = page.spot_of(0);
    let side = distance(corner, page.spot_of(1));
    page.drag(&[MIDDLE, offset(MIDDLE, 50.0, 30.0)]);
    assert!(distance(page.spot_of(0), offset(corner, 50.0, 30.0)) < 1e-6);
    for (id, spot) in [(1, MIDDLE), (2, offset(MIDDLE, 40.0, 0.0))] {
        page.send(Message::from(Pointer::Down { id, spot, is_touch: true, mark: None }));
    }
    page.send(Message::from(Pointer::Move { id: 2, spot: offset(MIDDLE, 80.0, 0.0) }));
    page.send(Message::from(Pointer::Up { id: 2, is_cancelled: false }));
    assert!((distance(page.spot_of(0), page.spot_of(1)) - 2.0 * side).abs() < 1e-6);
    assert_eq!(*page.model.editor.file(), file);
}

#[test]
fn no_gesture_or_selection_outlives_its_instance() {
    let interruptions: [fn(&mut Page); 7] = [
        |page| page.press("Control+z"),
        |page| page.press("Delete"),
        |page| page.send(Message::Edit(Edit::Switch(Tab::Graph))),
        |page| page.send(Message::Edit(Edit::Clear)),
        |page| page.send(Message::Dialog(DialogMessage::OpenExample("sevenths"))),
        |page| page.navigate("?example=sevenths"),
        |page| page.open("points.csv", TRIANGLE),
    ];
    for (number, interrupt) in interruptions.into_iter().enumerate() {
        for is_on_rim in [false, true] {
            for moves in [false, true] {
                let mut page = holding_a_new_point(is_on_rim);
                interrupt(&mut page);
                let file = page.model.editor.file().clone();
                if moves {
                    page.mouse_move(offset(MIDDLE, 60.0, 60.0));
                }
                page.mouse_up();
                assert_eq!(*page.model.editor.file(), file, "interruption {number}");
                assert_eq!(page.model.hand.selected(), None, "interruption {number}");
            }
        }
    }
}

/// The last point is selected, and the mouse is down on it or on its prize's rim.
fn holding_a_new_point(is_on_rim: bool) -> Page {
    let mut page = Page::with(if is_on_rim { SQUARE_WITH_PRIZES } else { SQUARE });
    page.click(MIDDLE);
    page.solve();
    page.click_vertex(4);
    let radius = page.model.viewer.scene().stage.transform.unwrap().radius;
    page.mouse_down(if is_on_rim { offset(MIDDLE, radius + 6.0, 0.0) } else { MIDDLE });
    page
}

#[test]
fn a_held_rim_changes_the_prize_and_not_the_place() {
    let mut page = holding_a_new_point(true);
    let before = page.model.editor.file().instance.clone();
    page.mouse_move(offset(MIDDLE, 60.0, 60.0));
    assert_eq!(page.model.editor.file().instance.geometry, before.geometry);
    assert_ne!(page.model.editor.file().instance.prizes, before.prizes);
}

#[test]
fn a_drag_leaves_the_discs_of_other_prizes_as_they_are() {
    let mut page = Page::with("x,y,prize\n0,0,0\n100,0,900\n100,100,700\n50,130,800\n0,100,0\n");
    let grip = page.spot_of(1);
    page.mouse_down(grip);
    let mut discs_after = |across: f64| {
        page.mouse_move(offset(grip, across, 0.0));
        page.solve();
        let marks = page.model.viewer.scene().stage.drawing.marks.iter().filter(|mark| mark.links == "prize");
        marks.map(|mark| mark.shape.clone()).collect::<Vec<_>>()
    };
    let (before, after) = (discs_after(-30.0), discs_after(-90.0));
    assert_eq!(before.len(), after.len());
    let changed: Vec<&Shape> = after.iter().filter(|shape| !before.contains(shape)).collect();
    // The fill and the rim of the disc in hand.
    assert_eq!(changed.len(), 2);
    assert!(changed.iter().all(|shape| matches!(shape, Shape::Path(discs) if discs.len() == 1)));
}
