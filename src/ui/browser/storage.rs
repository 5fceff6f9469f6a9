//! The autosave and the chosen theme. Storage may be blocked or full.

use super::{document, matches_media, window};
use crate::formats::scene::{self, SceneFile};
use web_sys::Storage;

const WORK: &str = "goldenpath.scene";
const DISPLACED: &str = "goldenpath.displaced";
/// An autosave that cannot be read, perhaps from a newer release, is moved here and not lost.
const UNREADABLE: &str = "goldenpath.unreadable";
/// Also read by `www/boot.js`, before the first paint.
const THEME: &str = "goldenpath.theme";

/// Browsers allow about 5 MB, so a larger table is not even written out.
const MAX_TABLE_ENTRIES: usize = 1_200_000;

#[derive(Default)]
pub struct Stored {
    pub work: Option<SceneFile>,
    /// The work that was last replaced by something opened, so that undo survives a reload.
    pub displaced: Option<SceneFile>,
}

fn storage() -> Option<Storage> {
    window().local_storage().ok().flatten()
}

pub fn load() -> Stored {
    let read = |key: &str| {
        let (storage, text) = storage().and_then(|storage| Some((storage.clone(), storage.get_item(key).ok()??)))?;
        scene::read(&text).inspect_err(|_| _ = storage.set_item(UNREADABLE, &text)).ok()
    };
    Stored { work: read(WORK), displaced: read(DISPLACED) }
}

/// Whether the work is saved.
pub fn save(stored: &Stored) -> bool {
    let Some(storage) = storage() else { return false };
    let write = |key: &str, file: &SceneFile| {
        let is_huge = matches!(&file.instance.geometry, crate::instance::Geometry::Matrix { lower, .. } if lower.len() > MAX_TABLE_ENTRIES);
        !is_huge && storage.set_item(key, &scene::write(file)).is_ok()
    };
    stored.displaced.iter().for_each(|displaced| _ = write(DISPLACED, displaced));
    stored.work.as_ref().is_some_and(|work| write(WORK, work))
}

pub fn toggle_theme() {
    let Some(root) = document().document_element() else { return };
    let is_dark = root
        .get_attribute("data-theme")
        .map_or_else(|| matches_media("(prefers-color-scheme: dark)"), |theme| theme == "dark");
    let theme = if is_dark { "light" } else { "dark" };
    _ = root.set_attribute("data-theme", theme);
    storage().into_iter().for_each(|storage| _ = storage.set_item(THEME, theme));
}
