//! Addresses, and visits to linked scenes.

use super::page::{BASE, Launch, Page};
use super::{SQUARE, TRIANGLE};
use formats::dial::Dial;
use formats::link;
use state::effects::Role;
use state::message::Message;
use state::storage::Area;
use steps::story::{Action, Step};

fn link_to(text: &str) -> String {
    link::write(Page::with(text).model.editor.file())
}

#[test]
fn the_query_names_a_step() {
    for (query, step) in [
        ("at=golden-ratio", Step::GoldenRatio),
        ("at=join&chapter=Proof&step=2", Step::Join),
        ("chapter=Narrow%20cuts&step=2", Step::RepairChance),
        ("chapter=narrow+cuts", Step::Nesting),
        ("chapter=LP&step=999", Step::LpSolution),
        ("chapter=Nowhere", Step::Problem),
        ("at=lonely-edges", Step::LonelyEdges),
        ("algorithm=deletion&chapter=Deletion&step=2", Step::DeletionForest),
    ] {
        let page = Page::visit(&format!("?example=rich-layers&{query}"));
        assert_eq!(page.model.playback.step(), step, "{query}");
        assert_eq!(page.model.editor.file().step, step.bookmark(), "{query}");
    }
}

#[test]
fn a_released_position_sets_the_scrubber_and_stays_a_visit() {
    let suffix = "?example=rich-layers&chapter=Trees&step=3";
    let mut page = Page::visit(suffix);
    assert_eq!(page.model.playback.step(), Step::TreeStack);
    assert_eq!(page.model.editor.file().settings.dial(Dial::Stacked), Some(1.0));
    page.send(Message::Leaving);
    assert!(page.address.ends_with(suffix));
    assert!(page.shared.keys().is_empty());
}

#[test]
fn a_released_position_waits_for_the_result_that_numbers_its_chapter() {
    let mut page = Page::visit("?example=sevenths&algorithm=zenklusen&chapter=Zenklusen&step=99");
    assert_eq!(page.model.editor.file().step.id, None);
    page.drain(Role::Background);
    assert_eq!(page.model.playback.step(), Step::ZenklusenPath);
}

#[test]
fn the_size_picks_the_member_of_a_family() {
    assert!(Page::visit("?example=path-gap&size=6").n() > Page::visit("?example=path-gap").n());
}

#[test]
fn an_unknown_step_opens_the_example_and_says_so() {
    let page = Page::visit("?example=sevenths&at=nowhere");
    assert_eq!(page.model.editor.file().instance.name, "sevenths");
    assert_eq!(page.alert(), "there is no step \"nowhere\"");
}

#[test]
fn a_bad_address_names_its_fault_and_keeps_the_work() {
    for (suffix, fault) in [("#scene=1.AAAA", "damaged"), ("?example=nothing", "choose from rich-layers")] {
        let mut page = Page::with(TRIANGLE);
        page.navigate(suffix);
        assert!(page.alert().contains(fault), "{suffix}");
        assert_eq!(page.cost(), 70.0);
    }
}

#[test]
fn a_share_link_holds_the_scene_and_wins_over_the_query() {
    let mut page = Page::with(SQUARE);
    page.press("End");
    page.act(Action::set(Dial::Tau, 0.5));
    let link = page.model.share_link();
    let visitor = Page::visit(&format!("?example=sevenths{}", &link[BASE.len()..]));
    assert_eq!(visitor.model.editor.file(), page.model.editor.file());
}

#[test]
fn a_visit_leaves_the_work_saved_and_back_returns_to_it() {
    let mut page = Page::with(TRIANGLE);
    page.navigate(&link_to(SQUARE));
    page.press("End");
    page.send(Message::Leaving);
    assert_eq!(page.cost(), 300.0);
    assert_eq!(page.stored().instance.len(), 3);
    page.navigate("");
    assert_eq!(page.cost(), 70.0);
}

#[test]
fn an_edited_visit_becomes_the_work_and_leaves_the_link() {
    let mut page = Page::with(TRIANGLE);
    page.navigate(&link_to(SQUARE));
    page.press("a");
    assert_eq!(page.address, BASE);
    let mut page = page.reload();
    assert_eq!(page.n(), 5);
    page.press("Control+z");
    assert_eq!(page.cost(), 70.0);
}

#[test]
fn an_embedded_page_neither_reads_nor_writes_the_storage() {
    let shared = Page::with(TRIANGLE).reload().shared;
    let before = shared.texts();
    let launch = || Launch { shared: shared.clone(), ..Launch::default() };
    assert_eq!(Page::start("?embed", launch()).model.editor.file().instance.name, "rich-layers");
    let suffix = format!("?embed{}", link_to(SQUARE));
    let mut page = Page::start(&suffix, launch());
    page.press("a");
    page.send(Message::Leaving);
    assert_eq!(page.n(), 5);
    assert_eq!(shared.texts(), before);
    assert!(page.own.keys().is_empty());
    assert!(page.address.ends_with(&suffix));
}
