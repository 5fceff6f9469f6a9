//! What survives a reload.

use super::area::Shelf;
use super::page::{Launch, Page};
use super::{SQUARE, TRIANGLE};
use formats::scene::Tab;
use state::editing::{Edit, Recovery};
use state::effects::Timer;
use state::message::Message;
use state::storage::Area;
use steps::story::Step;

#[test]
fn a_change_is_saved_after_a_delay() {
    // The bare address, since one that names a view is itself a change.
    let mut page = Page::start("", Launch::default());
    page.solve();
    assert!(!page.timers.contains(&Timer::Save));
    page.press("a");
    assert!(page.shared.keys().is_empty());
    page.ring(Timer::Save);
    assert_eq!(page.stored(), *page.model.editor.file());
    assert!(!page.timers.contains(&Timer::Save));
}

#[test]
fn the_work_its_step_and_what_it_replaced_survive_a_reload() {
    let mut page = Page::with(TRIANGLE);
    page.open("square.csv", SQUARE);
    page.press("End");
    let mut page = page.reload();
    assert_eq!(page.cost(), 300.0);
    assert_eq!(page.model.playback.step(), Step::Compare);
    page.press("Control+z");
    assert_eq!(page.cost(), 70.0);
}

#[test]
fn new_scenes_store_the_id_of_their_step() {
    let mut page = Page::with(TRIANGLE);
    page.ring(Timer::Save);
    assert_eq!(page.stored().step, Step::Problem.bookmark());
    page.send(Message::Edit(Edit::Clear));
    page.ring(Timer::Save);
    assert_eq!(page.stored().step, Step::Problem.bookmark());
}

#[test]
fn each_browser_tab_keeps_its_own_work_and_a_new_one_starts_from_the_latest() {
    let mut first = Page::visit("");
    let example = first.model.editor.file().instance.clone();
    let untouched = first.new_tab();
    let mut second = first.new_tab();
    second.switch_to(Tab::Prizes);
    second.draw(4);
    second.switch_to(Tab::Path);
    second.draw(5);
    second.switch_to(Tab::Prizes);
    second.add_point();
    first.press("ArrowRight");
    let mut third = first.new_tab();
    assert_eq!((third.model.editor.problem(), third.n()), (Tab::Prizes, 5));
    third.switch_to(Tab::Path);
    assert_eq!(third.n(), 5);
    third.draw(3);
    assert_eq!(second.reload().n(), 5);
    assert_eq!(first.reload().model.editor.file().instance, example);
    assert_eq!(untouched.reload().model.editor.file().instance, example);
}

#[test]
fn a_new_tab_opens_at_the_step_that_the_latest_work_was_left_at() {
    let mut page = Page::with(SQUARE);
    page.ring(Timer::Save);
    page.press("End");
    assert_eq!(page.new_tab().model.playback.step(), Step::Compare);
}

#[test]
fn a_duplicated_tab_starts_as_its_original_and_goes_its_own_way() {
    let mut original = Page::with(TRIANGLE);
    original.new_tab().draw(7);
    let mut copy = original.duplicate();
    assert_eq!(copy.cost(), 70.0);
    copy.add_point();
    assert_eq!(copy.recent(), [4, 7, 3]);
    assert_eq!(original.reload().cost(), 70.0);
    assert_eq!(copy.reload().n(), 4);
}

#[test]
fn unreadable_work_is_put_aside() {
    let text = "{}\n{\"format\":99}";
    let page = Page::sharing(&Shelf::holding(&[("goldenpath.2.work.path", text), ("goldenpath.2.problem", "?")]));
    assert_eq!(page.model.editor.file().instance.name, "rich-layers");
    assert_eq!(page.shared.get("goldenpath.unreadable").unwrap(), text);
}

#[test]
fn a_tab_without_an_area_of_its_own_falls_back_on_the_shared_one() {
    let mut page = Page::start("", Launch { own: Shelf::with_room(0), ..Launch::default() });
    page.open("points.csv", TRIANGLE);
    assert_eq!(page.reload().cost(), 70.0);
}

#[test]
fn the_next_save_is_ready_before_its_timer_rings() {
    let mut page = Page::with(TRIANGLE);
    page.press("a");
    assert_eq!(page.model.editor.next_save().unwrap().work.file, *page.model.editor.file());
    let page = page.restart(Some(Recovery::WithWork));
    assert!(page.notices().contains("has restarted"));
    assert_eq!(page.n(), 4);
}

#[test]
fn a_scene_that_is_set_aside_stays_within_reach_and_opens_in_no_tab() {
    let mut page = Page::with(TRIANGLE).restart(Some(Recovery::WithoutScene));
    assert_eq!(page.model.editor.file().instance.name, "rich-layers");
    assert_eq!(page.new_tab().model.editor.file().instance.name, "rich-layers");
    assert_eq!(page.recent(), [3]);
    let mut page = page.reload();
    assert_eq!(page.model.editor.file().instance.name, "rich-layers");
    page.press("Control+z");
    assert_eq!(page.cost(), 70.0);
}

#[test]
fn a_full_storage_is_reported_once_and_only_for_own_work() {
    let mut page = Page::visit("");
    page.own.set_room(0);
    page.shared.set_room(0);
    for (key, is_warned) in [("]", false), ("a", true), ("a", false)] {
        page.press("End");
        page.press("Home");
        page.press(key);
        page.solve();
        page.ring(Timer::Save);
        assert_eq!(page.model.banners().notices.concat().contains("blocked or full"), is_warned);
    }
}
