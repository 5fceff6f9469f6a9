//! The line between the projector's window and the presenter's, which it opens.
//!
//! Each posts straight to the other, so two lessons in one browser do not hear each other.

use super::window;
use state::effects::Signal;
use std::cell::RefCell;
use wasm_bindgen::prelude::*;
use web_sys::{Event, MessageEvent, Window};

thread_local! {
    /// The window that was last heard from.
    static OTHER: RefCell<Option<Window>> = const { RefCell::new(None) };
}

/// Whether the browser allowed it. A second call brings the same window to the front.
pub fn open_presenter(address: &str) -> bool {
    let opened =
        window().open_with_url_and_target_and_features(address, "goldenpath-presenter", "width=1060,height=680");
    let Ok(Some(opened)) = opened else { return false };
    _ = opened.focus();
    true
}

/// Pages on a disk have no origin that could be named.
fn own_origin() -> Option<String> {
    let location = window().location();
    location.origin().ok().filter(|_| location.protocol().is_ok_and(|protocol| protocol != "file:"))
}

/// The presenter's window begins the talk, with the one that opened it.
pub fn post(signal: &Signal) {
    let opener = || window().opener().ok().filter(JsValue::is_truthy).map(JsCast::unchecked_into::<Window>);
    let Some(other) = OTHER.with_borrow(Clone::clone).or_else(opener) else { return };
    let text = serde_json::to_string(signal).expect("a signal holds only numbers and texts");
    _ = other.post_message(&text.into(), own_origin().as_deref().unwrap_or("*"));
}

/// Other sites can post too, and are not heard.
pub fn signal_in(event: &Event) -> Option<Signal> {
    let event: &MessageEvent = event.unchecked_ref();
    if own_origin().is_some_and(|origin| origin != event.origin()) {
        return None;
    }
    let signal = serde_json::from_str(&event.data().as_string()?).ok()?;
    OTHER.set(Some(event.source()?.unchecked_into()));
    Some(signal)
}
