//! Saved files.

use super::page::Page;
use super::{SQUARE, TRIANGLE};
use solver::progress::Unobserved;
use state::dialogs::{Dialog, DialogMessage};
use state::effects::Role;
use state::files::Export;
use state::message::Message;
use state::notices::NoticeMessage;
use state::viewing::Look;
use steps::gallery;
use steps::print::{Teller, View};
use steps::story::drawing::tikz;
use steps::story::{Action, Move};

#[test]
fn each_export_saves_one_named_file_and_closes_the_dialog() {
    let mut page = Page::visit("");
    page.open("My towns!.csv", SQUARE);
    for (kind, name, content) in [
        (Export::Svg, "My-towns-step-1.svg", "<svg"),
        (Export::Png, "My-towns-step-1.png", "<svg"),
        (Export::Tikz, "My-towns-step-1.tex", "\\begin{tikzpicture}"),
        (Export::Handout, "My-towns-handout.html", "<section"),
        (Export::Slides, "My-towns-slides.html", "<section"),
        (Export::Beamer, "My-towns-slides.tex", "\\begin{frame}"),
        (Export::Concorde, "My-towns-concorde.tsp", "DIMENSION: 5"),
        (Export::Scene, "My-towns.scene.json", "\"format\":1"),
        (Export::Result, "My-towns.result.json", "\"narrow_cuts\""),
        (Export::PathCsv, "My-towns-path.csv", "100,100"),
        (Export::Tour, "My-towns.tour", "TOUR_SECTION\n1\n2\n3\n4\n-1"),
        (Export::Tsplib, "My-towns.tsp", "DIMENSION"),
        (Export::RoundedTsplib, "My-towns.tsp", "EUC_2D"),
    ] {
        page.send(Message::Dialog(DialogMessage::Show(Some(Dialog::Export))));
        page.send(Message::from(kind));
        assert_eq!(page.model.dialogs.open(), None);
        page.solve();
        let file = page.downloads.pop().unwrap();
        assert_eq!(file.name, name);
        assert!(file.text.contains(content), "{kind:?}");
        assert!(page.downloads.is_empty());
    }
}

#[test]
fn a_round_trip_lists_each_point_once() {
    let mut page = Page::with(TRIANGLE);
    page.act(Action::SetEnds { s: 0, t: 0 });
    page.solve();
    page.send(Message::from(Export::PathCsv));
    assert_eq!(page.downloads[0].text.lines().count(), 1 + 3);
}

#[test]
fn the_path_of_an_earlier_instance_is_not_saved() {
    let mut page = Page::with(SQUARE);
    page.press("a");
    page.send(Message::from(Export::Tour));
    assert!(page.downloads.is_empty());
    assert_eq!(page.alert(), "there is no path to save yet");
}

#[test]
fn a_slow_export_is_named_for_the_scene_that_it_was_asked_of() {
    let mut page = Page::with(SQUARE);
    page.send(Message::from(Export::Result));
    page.send(Message::Dialog(DialogMessage::OpenExample("sevenths")));
    page.solve();
    assert_eq!(page.downloads[0].name, "points.result.json");
}

#[test]
fn a_cancelled_export_saves_nothing() {
    let mut page = Page::with(SQUARE);
    page.send(Message::from(Export::Result));
    let cancelled = page.jobs[&Role::Errands].clone();
    page.send(Message::Notice(NoticeMessage::Cancel));
    page.send(cancelled.answer());
    assert!(page.downloads.is_empty());
}

#[test]
fn every_picture_is_the_one_that_the_command_line_draws() {
    let size = [900.0, 600.0];
    for name in ["thirds", "rounding-wins", "graph-pairs"] {
        let file = steps::story::scene_of_example(gallery::find(name).unwrap(), gallery::FAMILY_SIZE);
        let mut teller = Teller::new(&file, None, &mut Unobserved).unwrap();
        let mut page = Page::visit(&format!("?example={name}"));
        page.send(Message::Look(Look::Resize(size)));
        for step in teller.steps(&file) {
            page.act(Action::Go(step));
            page.act(Action::Try(Move::Reveal));
            page.drain(Role::Background);
            page.send(Message::from(Export::Tikz));
            let scene = teller.scene(&file, step, &View::sized(size), &mut Unobserved);
            assert!(page.downloads.pop().unwrap().text == tikz::write(&scene.stage.drawing), "{name}, {step:?}");
        }
    }
}

#[test]
fn the_concorde_form_says_what_it_has_changed() {
    let mut page = Page::visit("?example=rounding-wins");
    page.send(Message::from(Export::Concorde));
    page.drain(Role::Errands);
    assert!(page.notices().contains("prizes are left out") && page.notices().contains("rounded"), "{}", page.notices());
}

#[test]
fn only_places_are_offered_as_geojson_and_a_round_trip_is_closed() {
    let mut page = Page::with(SQUARE);
    assert!(!Export::GeoJson.applies_to(page.model.context().instance));
    page.open("three.csv", "name,lat,lon\na,10,20\nb,11,21\nc,10,22");
    page.act(Action::SetEnds { s: 1, t: 1 });
    page.solve();
    page.send(Message::from(Export::GeoJson));
    let map: serde_json::Value = serde_json::from_str(&page.downloads[0].text).unwrap();
    let line = map["features"][3]["geometry"]["coordinates"].as_array().unwrap();
    let start = serde_json::json!([21.0, 11.0]);
    assert_eq!((line.len(), &line[0], &line[3]), (4, &start, &start));
}
