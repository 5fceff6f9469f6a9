//! When the coasts are fetched, and where they then appear.

use super::SQUARE;
use super::page::Page;
use solver::instance::Projection;
use state::dialogs::DialogMessage;
use state::effects::Role;
use state::files::{Export, FileMessage};
use state::message::Message;
use state::notices::NoticeMessage;
use steps::story::drawing::Frame;

const CREDIT: &str = "Natural Earth";

#[test]
fn the_world_is_fetched_once_and_only_for_places() {
    let mut page = Page::with(SQUARE);
    assert_eq!(page.world_fetches, 0);
    for _ in 0..2 {
        page.send(Message::Dialog(DialogMessage::OpenExample("cities")));
        page.solve();
        assert_eq!(page.world_fetches, 1);
        page.open("square.csv", SQUARE);
    }
}

#[test]
fn every_picture_export_has_the_coasts_and_their_credit() {
    let mut page = Page::visit("?example=cities");
    page.send(Message::File(FileMessage::WorldFetched(www::WORLD.to_vec())));
    for (kind, sea) in [
        (Export::Svg, "#e9eeef"),
        (Export::Png, "#e9eeef"),
        (Export::Tikz, "fill=gp-sea"),
        (Export::Handout, "fill=\"#e9eeef"),
    ] {
        page.send(Message::from(kind));
        page.drain(Role::Errands);
        let text = page.downloads.pop().unwrap().text;
        assert!(text.contains(sea) && text.contains(CREDIT), "{kind:?}");
    }
}

#[test]
fn a_document_waits_for_the_coasts_unless_they_fail_or_it_is_cancelled() {
    for (packed, is_cancelled) in [(www::WORLD, false), (&[], false), (www::WORLD, true)] {
        let mut page = Page::visit("?example=cities");
        page.send(Message::from(Export::Slides));
        page.drain(Role::Errands);
        assert!(page.downloads.is_empty() && page.model.banners().wait.is_some());
        if is_cancelled {
            page.send(Message::Notice(NoticeMessage::Cancel));
        }
        page.send(Message::File(FileMessage::WorldFetched(packed.to_vec())));
        page.drain(Role::Errands);
        let has_coasts = page.downloads.pop().map(|file| file.text.contains(CREDIT));
        assert_eq!(has_coasts, (!is_cancelled).then_some(!packed.is_empty()));
    }
}

#[test]
fn a_drag_that_changes_the_projection_lets_go_and_shows_every_point() {
    let mut page = Page::with("lat,lon\n79.9,10\n70,20\n72,-20");
    let [x, y] = page.spot_of(0);
    page.drag(&[[x, y], [x, y - 30.0], [x + 300.0, y + 400.0]]);
    page.solve();
    let context = page.model.context();
    assert!(matches!(context.atlas.projection, Projection::Polar { .. }));
    for v in 0..3 {
        assert!(context.frame().holds(Frame::around(page.spot_of(v), 0.0, 0.0)));
    }
}
