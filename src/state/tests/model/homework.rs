//! Ordering a class set, and following a sheet's link.

use super::TRIANGLE;
use super::page::{BASE, Page};
use state::dialogs::{Dialog, DialogMessage};
use state::effects::Role;
use state::files::Homework;
use state::message::Message;
use state::notices::NoticeMessage;

fn order(page: &mut Page, first_seed: &str, count: &str) {
    page.send(Message::Dialog(DialogMessage::Show(Some(Dialog::Homework))));
    page.send(Message::from(Homework::TypeSeed(first_seed.into())));
    page.send(Message::from(Homework::TypeCount(count.into())));
    page.send(Message::from(Homework::Make));
}

#[test]
fn a_class_set_links_to_this_page_and_leaves_the_work_alone() {
    let mut page = Page::with(TRIANGLE);
    order(&mut page, " 41", "2");
    assert_eq!(page.model.dialogs.open(), None);
    assert!(page.model.banners().wait.is_some());
    page.solve();
    let file = page.downloads.pop().unwrap();
    assert_eq!(file.name, "worksheets-41-to-42-with-keys.html");
    assert!(file.text.contains(&format!("href=\"{BASE}?worksheet=42\"")));
    assert!(page.notices().contains(&file.name));
    assert_eq!(page.n(), 3);
}

#[test]
fn a_cancelled_set_is_not_saved_and_its_order_is_kept() {
    let mut page = Page::visit("");
    order(&mut page, "5", "1");
    let late = page.jobs[&Role::Errands].answer();
    page.send(Message::Notice(NoticeMessage::Cancel));
    page.send(late);
    assert!(page.downloads.is_empty() && page.model.banners().wait.is_none());
    assert_eq!(page.model.files.homework().first_seed, "5");
}

#[test]
fn a_bad_order_names_its_fault_in_the_open_dialog() {
    let mut page = Page::visit("");
    for (first_seed, count, fault) in [
        ("-1", "2", "a worksheet's seed is a whole number from 0, not \"-1\""),
        ("1", "many", "a class set has 1 to 300 sheets, not \"many\""),
        ("1", "0", "a class set has 1 to 300 sheets, not 0"),
        ("1", "301", "a class set has 1 to 300 sheets, not 301"),
        ("18446744073709551615", "2", "the last seed would be above the limit of 18446744073709551615"),
    ] {
        order(&mut page, first_seed, count);
        assert_eq!(page.model.files.homework().fault.as_deref(), Some(fault));
        assert_eq!(page.model.dialogs.open(), Some(Dialog::Homework));
        assert!(!page.jobs.contains_key(&Role::Errands));
    }
}

#[test]
fn a_sheets_link_is_a_visit_that_keeps_the_students_own_work() {
    let mut page = Page::with(TRIANGLE);
    page.navigate("?worksheet=7&at=join");
    assert_eq!(
        (page.model.editor.file().instance.name.as_str(), page.model.playback.step().id()),
        ("Worksheet 7", "join")
    );
    page.navigate("");
    assert_eq!(page.n(), 3);
    page.navigate("?worksheet=seven");
    assert_eq!(page.alert(), "a worksheet's seed is a whole number from 0, not \"seven\"");
    assert_eq!(page.n(), 3);
}
