//! What the first release left in the storage.

use super::area::Shelf;
use super::page::Page;
use formats::scene::{self, SceneFile, Tab};
use state::storage::Area;
use steps::story::Step;

/// Points were drawn in Path, and then a ladder was made in Graph.
const WORK: &str = testing::fixture!("storage-1.scene.json");
const DISPLACED: &str = testing::fixture!("storage-1.displaced.json");

const SCENES: [&str; 4] = [
    testing::fixture!("format-1.scene.json"),
    testing::fixture!("format-1-path.scene.json"),
    testing::fixture!("format-1-prizes.scene.json"),
    testing::fixture!("format-1-graph.scene.json"),
];

/// It is what opening the text as a file gives, with its ends, dials and step.
#[track_caller]
fn assert_whole(file: &SceneFile, text: &str) {
    assert_eq!(file.instance, scene::read(text).unwrap().instance);
    assert_eq!(file, Page::with(text).model.editor.file());
}

#[test]
fn an_old_autosave_opens_whole_in_this_tab_and_the_next() {
    for text in SCENES {
        let mut page = Page::sharing(&Shelf::holding(&[("goldenpath.scene", text)]));
        assert_whole(page.model.editor.file(), text);
        assert_eq!(page.shared.get("goldenpath.scene"), None);
        assert_whole(page.new_tab().model.editor.file(), text);
        assert_whole(page.reload().model.editor.file(), text);
    }
    assert_eq!(
        Page::sharing(&Shelf::holding(&[("goldenpath.scene", SCENES[0])])).model.playback.step(),
        Step::RepairChance
    );
}

#[test]
fn displaced_work_of_another_problem_becomes_that_problems() {
    let mut page = Page::sharing(&Shelf::holding(&[("goldenpath.scene", WORK), ("goldenpath.displaced", DISPLACED)]));
    assert_whole(page.model.editor.file(), WORK);
    assert_eq!(page.recent(), [16, 5]);
    page.switch_to(Tab::Path);
    assert_whole(page.model.editor.file(), DISPLACED);
    assert!(page.shared.keys().iter().all(|key| key.starts_with("goldenpath.2.")));
}

#[test]
fn displaced_work_is_one_undo_away_also_after_a_reload() {
    let shared = Shelf::holding(&[("goldenpath.scene", SCENES[1]), ("goldenpath.displaced", DISPLACED)]);
    let mut page = Page::sharing(&shared).reload();
    assert_whole(page.model.editor.file(), SCENES[1]);
    page.press("Control+z");
    page.solve();
    assert_whole(page.model.editor.file(), DISPLACED);
}

#[test]
fn an_old_autosave_outlasts_a_storage_with_little_or_no_room() {
    for spare in [0, 200] {
        let shared = Shelf::holding(&[("goldenpath.scene", WORK)]);
        shared.set_room(shared.size() + spare);
        let mut page = Page::sharing(&shared);
        assert_whole(page.model.editor.file(), WORK);
        assert_whole(page.new_tab().model.editor.file(), WORK);
        assert_whole(page.reload().model.editor.file(), WORK);
    }
}

#[test]
fn an_unreadable_old_autosave_is_put_aside() {
    let text = r#"{"format":99}"#;
    let page = Page::sharing(&Shelf::holding(&[("goldenpath.scene", text)]));
    assert_eq!(page.model.editor.file().instance.name, "rich-layers");
    assert_eq!(page.shared.get("goldenpath.unreadable").unwrap(), text);
}
