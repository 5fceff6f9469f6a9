//! Files that need a look open a preview, and the work stays until a reading is accepted.

use super::TRIANGLE;
use super::page::Page;
use formats::choices::{Kind, Role, Symmetry};
use solver::instance::Norm;
use state::dialogs::{Dialog, DialogMessage};
use state::effects::Role as Worker;
use state::files::{FileMessage, Review};
use state::message::Message;
use state::model::Status;

const BARE_PLACES: &str = testing::fixture!("inputs/bare-places.csv");

fn review(page: &mut Page, review: Review) {
    page.send(Message::from(review));
    page.solve();
}

#[test]
fn a_sure_file_opens_at_once_and_can_be_changed_while_its_notice_stands() {
    let mut page = Page::with("name,x,y,z\na,0,0,0\nb,3,9,4\n");
    assert_eq!(page.model.dialogs.open(), None);
    assert_eq!(page.notices(), "Read as 2 points; x and y; names.Column 4 (\"z\") was ignored.");
    assert!(page.model.banners().offers_review);
    review(&mut page, Review::Begin);
    review(&mut page, Review::Role { column: 3, role: Role::Y });
    assert_eq!(page.model.files.preview().unwrap().roles(), [Role::Name, Role::X, Role::Ignore, Role::Y]);
    review(&mut page, Review::Accept);
    assert_eq!((page.cost(), page.model.dialogs.open()), (5.0, None));

    page.add_point();
    assert!(!page.model.banners().offers_review);
    review(&mut page, Review::Begin);
    assert_eq!(page.model.dialogs.open(), None);
}

#[test]
fn an_unsure_file_leaves_the_work_until_it_is_accepted() {
    let mut page = Page::with(TRIANGLE);
    page.open("bare.csv", BARE_PLACES);
    assert_eq!((page.model.dialogs.open(), page.cost(), page.world_fetches), (Some(Dialog::Reading), 70.0, 0));
    let planar = page.model.files.preview().unwrap().map.clone().unwrap();
    review(&mut page, Review::Kind(Kind::Places));
    assert!(page.model.files.preview().unwrap().map != Some(planar));
    assert_eq!((page.cost(), page.world_fetches), (70.0, 1));
    review(&mut page, Review::Accept);
    assert_eq!(page.model.editor.file().instance.norm(), Some(Norm::GreatCircle));
    page.press("Control+z");
    assert_eq!(page.cost(), 70.0);
}

#[test]
fn refused_text_cannot_be_accepted_until_it_is_repaired() {
    let mut page = Page::with(TRIANGLE);
    page.send(Message::File(FileMessage::Paste(testing::fixture!("inputs/roads.csv").into())));
    page.solve();
    assert!(
        page.model.files.preview().unwrap().fault().unwrap().starts_with("The pasted text: the table is asymmetric")
    );
    review(&mut page, Review::Accept);
    assert_eq!((page.model.status(), page.cost()), (Status::Error, 70.0));
    review(&mut page, Review::Symmetry(Symmetry::Max));
    review(&mut page, Review::Reset);
    assert!(page.model.files.preview().unwrap().fault().is_some());
    review(&mut page, Review::Symmetry(Symmetry::Mean));
    review(&mut page, Review::Accept);
    assert_eq!(page.cost(), 26.0);
}

#[test]
fn one_move_swaps_two_roles() {
    let mut page = Page::with(BARE_PLACES);
    review(&mut page, Review::Role { column: 1, role: Role::Y });
    assert_eq!(page.model.files.preview().unwrap().roles(), [Role::Name, Role::Y, Role::X]);
    review(&mut page, Review::Accept);
    assert_eq!(page.model.editor.file().instance.places()[0], [139.7, 35.7]);
}

#[test]
fn a_reading_that_is_out_of_date_is_never_opened() {
    let mut page = Page::with(TRIANGLE);
    page.open("bare.csv", BARE_PLACES);
    page.send(Message::from(Review::Skip(1)));
    let late = page.jobs[&Worker::Errands].answer();
    page.send(Message::from(Review::Accept));
    assert_eq!(page.model.dialogs.open(), Some(Dialog::Reading));
    page.send(Message::Dialog(DialogMessage::Show(None)));
    page.send(late);
    assert_eq!((page.model.dialogs.open(), page.model.status(), page.cost()), (None, Status::Solved, 70.0));
}

#[test]
fn another_file_takes_the_place_of_the_preview_and_what_no_choice_helps_is_only_an_alert() {
    let mut page = Page::with(BARE_PLACES);
    page.open("points.csv", TRIANGLE);
    assert_eq!((page.model.dialogs.open(), page.cost()), (None, 70.0));
    page.open("paper.pdf", "%PDF");
    assert_eq!((page.model.dialogs.open(), page.alert()), (None, "paper.pdf: this file is a PDF document".into()));
}
