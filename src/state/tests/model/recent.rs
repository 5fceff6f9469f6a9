//! The list of what was last drawn or opened.

use super::page::Page;
use super::{PRIZES, SQUARE, TRIANGLE};
use formats::scene::Tab;
use state::dialogs::DialogMessage;
use state::editing::Edit;
use state::effects::{Role, Timer};
use state::files::FileMessage;
use state::message::Message;
use state::storage::Area;
use state::thumbnail;
use steps::story::drawing::svg::{self, Medium};

/// A file of `n` points.
fn points(n: usize) -> String {
    let rows: Vec<String> = (0..n).map(|row| format!("{row},{}", row * row)).collect();
    format!("x,y\n{}\n", rows.join("\n"))
}

#[test]
fn looking_makes_no_entry() {
    let mut page = Page::visit(PRIZES);
    page.press("End");
    page.switch_to(Tab::Graph);
    page.send(Message::Dialog(DialogMessage::OpenExample("sevenths")));
    page.solve();
    page.press("ArrowRight");
    page.press("Control+z");
    page.press("Control+y");
    page.send(Message::Edit(Edit::Clear));
    assert!(page.recent().is_empty());
}

#[test]
fn one_drawing_is_one_entry_through_edits_undo_and_reloads() {
    let mut page = Page::visit("");
    page.draw(4);
    page.press("Control+z");
    assert_eq!(page.recent(), [3]);
    page.draw(6);
    let mut page = page.reload();
    page.add_point();
    assert_eq!(page.recent(), [7, 3]);
    page.send(Message::Dialog(DialogMessage::OpenRecent(1)));
    page.add_point();
    assert_eq!(page.recent(), [4, 7]);
}

#[test]
fn a_drawing_is_listed_even_if_it_is_replaced_at_once() {
    let mut page = Page::with(TRIANGLE);
    page.press("a");
    page.send(Message::Edit(Edit::Clear));
    assert_eq!(page.recent(), [4]);
}

#[test]
fn an_example_edited_anew_is_another_drawing() {
    let mut page = Page::visit("");
    let n = page.n();
    page.add_point();
    page.press("Control+z");
    page.solve();
    page.click_vertex(3);
    page.press("Delete");
    assert_eq!(page.recent(), [n - 1, n + 1]);
}

#[test]
fn a_file_opened_twice_and_a_run_of_random_instances_are_one_entry_each() {
    let mut page = Page::with(TRIANGLE);
    page.open("points.csv", SQUARE);
    page.open("points.csv", TRIANGLE);
    for _ in 0..25 {
        page.send(Message::Edit(Edit::Random));
    }
    assert_eq!(page.recent(), [16, 3, 4]);
    page.add_point();
    page.send(Message::Edit(Edit::Random));
    assert_eq!(page.recent(), [16, 17, 3, 4]);
}

#[test]
fn tabs_share_the_list_and_leave_each_others_entries_alone() {
    let mut first = Page::with(TRIANGLE);
    let mut second = first.new_tab();
    second.add_point();
    second.press("Control+z");
    second.ring(Timer::Save);
    second.add_point();
    second.add_point();
    assert_eq!(first.recent(), [5, 3]);
    first.send(Message::Dialog(DialogMessage::OpenRecent(0)));
    first.add_point();
    assert_eq!(second.recent(), [6, 5, 3]);
}

#[test]
fn the_oldest_go_but_work_that_is_replaced_comes_back_on_the_list() {
    let mut page = Page::visit("");
    page.switch_to(Tab::Graph);
    page.draw(2);
    for n in 3..=24 {
        page.open("points.csv", &points(n));
    }
    assert_eq!(page.recent(), (5..=24).rev().collect::<Vec<_>>());
    page.send(Message::Dialog(DialogMessage::OpenExample("graph-few-layers")));
    assert!(page.notices().contains("earlier work in Graph"));
    assert_eq!(page.recent()[..2], [2, 24]);
}

#[test]
fn a_full_storage_gives_up_old_entries_only_where_that_helps() {
    let mut page = Page::visit("");
    for n in 3..=8 {
        page.open("points.csv", &points(n));
    }
    assert_eq!(page.recent(), [8, 7, 6, 5, 4, 3]);
    page.shared.set_room(page.shared.size() + 200);
    page.open("points.csv", &points(9));
    assert_eq!(page.recent(), [9, 8, 7, 6, 5, 4]);
    assert!(!page.notices().contains("blocked or full"));
    page.send(Message::File(FileMessage::Paste(points(400))));
    page.finish(Role::Errands);
    assert_eq!(page.recent(), [9, 8, 7, 6, 5, 4]);
    assert!(page.notices().contains("blocked or full"));
}

#[test]
fn damaged_entries_are_passed_over() {
    let mut page = Page::with(TRIANGLE);
    let head = r#"{"time":18446744073709551615,"fingerprint":1,"is_listed":true}"#;
    for (number, text) in ["", "\n", "[[", head, &format!("{head}\n{{\"format\":1")].into_iter().enumerate() {
        page.shared.set(&format!("goldenpath.2.recent.{number}"), text);
    }
    assert_eq!(page.recent(), [3]);
    page.add_point();
    assert_eq!(page.recent(), [4]);
}

#[test]
fn thumbnails_stay_in_their_frame_whatever_the_instance() {
    for text in ["x,y\n5,5\n5,5\n", "x,y\n0,0\n0,1e9\n", "x,y,prize\n0,0,0\n1,0,0\n", "from,to\na,b\nb,c\n"] {
        let picture = svg::write(&thumbnail::draw(Page::with(text).model.editor.file()), Medium::Print, "");
        for start in picture.split("d=\"M").skip(1) {
            let numbers: Vec<f64> = start.split(' ').take(2).map(|number| number.parse().unwrap()).collect();
            assert!((1.0..199.0).contains(&numbers[0]) && (1.0..111.0).contains(&numbers[1]), "{text}: {numbers:?}");
        }
        assert!(picture.matches("d=\"M").count() >= 3);
    }
}
