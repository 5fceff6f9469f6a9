//! The index to the paper, its address, and visits to its links.

use super::SQUARE;
use super::page::{BASE, Page};
use state::dialogs::{Dialog, DialogMessage};
use state::message::Message;
use steps::story::Step;
use steps::story::paper::Link;

const LEMMA: Link = Link { name: "Lemma 3", example: "thirds", step: Step::Flow };

#[test]
fn its_address_opens_the_index_and_closing_it_drops_the_address() {
    let mut page = Page::visit("?paper");
    assert!(page.model.dialogs.open() == Some(Dialog::Paper));
    page.send(Message::Dialog(DialogMessage::Show(None)));
    assert_eq!(page.address, BASE);
    assert!(page.reload().model.dialogs.open().is_none());
}

#[test]
fn opening_it_gives_it_an_address_so_that_back_closes_it() {
    let mut page = Page::with(SQUARE);
    page.send(Message::Dialog(DialogMessage::Show(Some(Dialog::Paper))));
    assert_eq!(page.address, format!("{BASE}?paper"));
    page.navigate("");
    assert!(page.model.dialogs.open().is_none());
}

#[test]
fn a_link_is_a_visit_from_which_back_returns_to_the_index_and_the_work() {
    let mut page = Page::with(SQUARE);
    let work = page.model.editor.file().instance.clone();
    page.send(Message::Dialog(DialogMessage::Show(Some(Dialog::Paper))));
    page.send(Message::Dialog(DialogMessage::FollowPaperLink(LEMMA)));
    // The browser reports that the dialog has closed.
    page.send(Message::Dialog(DialogMessage::Show(None)));
    page.solve();
    assert_eq!(page.address, format!("{BASE}?example=thirds&at=flow"));
    assert!(page.model.playback.step() == Step::Flow && page.model.dialogs.open().is_none());

    let mut page = page.reload();
    page.navigate("?paper");
    assert!(page.model.dialogs.open() == Some(Dialog::Paper) && page.model.editor.file().instance == work);
    page.navigate("");
    assert!(page.model.dialogs.open().is_none() && page.model.editor.file().instance == work);
}
