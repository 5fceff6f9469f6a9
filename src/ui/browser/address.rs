//! What the page's address asks for.

use super::window;
use crate::error::Result;
use crate::formats::link;
use crate::formats::scene::{Bookmark, SceneFile};
use crate::instance::gallery;
use crate::ui::model::FAMILY_SIZE;

fn parameter(name: &str) -> Option<String> {
    web_sys::UrlSearchParams::new_with_str(&window().location().search().ok()?).ok()?.get(name)
}

pub fn is_embedded() -> bool {
    parameter("embed").is_some()
}

/// The share link in the fragment, or else the example in the query.
pub fn scene() -> Option<Result<SceneFile>> {
    if let Some(fragment) = link::fragment_of(&window().location().hash().ok()?) {
        return Some(link::read(fragment));
    }
    let number = |name: &str| parameter(name)?.parse::<usize>().ok();
    Some(gallery::find(&parameter("example")?).map(|example| {
        let mut scene = SceneFile::of_example(example, number("size").unwrap_or(FAMILY_SIZE));
        scene.algorithm = parameter("algorithm").or(scene.algorithm);
        if let Some(chapter) = parameter("chapter") {
            scene.step = Bookmark { chapter, index: number("step").unwrap_or(1).saturating_sub(1) };
        }
        scene
    }))
}

/// The page's address without query or fragment.
pub fn base() -> String {
    window().location().href().unwrap_or_default().split(['?', '#']).next().unwrap_or_default().to_string()
}

/// Once a linked scene is edited it is the user's own: a reload must keep the edits, and Back
/// must return to the link.
pub fn leave_link() {
    if let Ok(history) = window().history() {
        _ = history.push_state_with_url(&wasm_bindgen::JsValue::NULL, "", Some(&base()));
    }
}
