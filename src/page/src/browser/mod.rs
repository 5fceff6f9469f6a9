//! The browser's own services. A service that is missing or refuses is done without.

pub mod download;
pub mod pointing;
pub mod storage;
pub mod windows;

use solver::instance::Point;
use state::storage::Area;
use storage::BrowserArea;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Document, Element, File, MouseEvent, ResizeObserver, Window};
use yew::Callback;

pub const STILLNESS: &str = "(prefers-reduced-motion: reduce)";

/// Also read by `www/scripts/boot.js`, before the first paint.
const THEME_KEY: &str = "goldenpath.theme";

pub fn window() -> Window {
    web_sys::window().expect("the page has a window")
}

pub fn document() -> Document {
    window().document().expect("the page has a document")
}

/// A property of a browser's object, or nothing if it has no such text.
pub fn text_of(object: &JsValue, property: &str) -> String {
    js_sys::Reflect::get(object, &property.into()).ok().and_then(|value| value.as_string()).unwrap_or_default()
}

pub fn fresh_seed() -> u64 {
    (js_sys::Math::random() * 1e6) as u64
}

pub fn address() -> String {
    window().location().href().unwrap_or_default()
}

pub fn push_address(address: &str) {
    if let Ok(history) = window().history() {
        _ = history.push_state_with_url(&JsValue::NULL, "", Some(address));
    }
}

pub fn replace_address(address: &str) {
    if let Ok(history) = window().history() {
        _ = history.replace_state_with_url(&JsValue::NULL, "", Some(address));
    }
}

pub fn read_file(file: File, on_read: Callback<Option<Vec<u8>>>) {
    spawn_local(async move {
        let buffer = JsFuture::from(file.array_buffer()).await.ok();
        on_read.emit(buffer.map(|buffer| js_sys::Uint8Array::new(&buffer).to_vec()));
    });
}

#[wasm_bindgen]
extern "C" {
    /// Defined in `www/scripts/boot.js`.
    #[wasm_bindgen(js_name = fetchGoldenpathWorld)]
    fn world_buffer() -> js_sys::Promise;
}

pub fn fetch_world(on_fetched: Callback<Vec<u8>>) {
    spawn_local(async move {
        let buffer = JsFuture::from(world_buffer()).await;
        on_fetched.emit(buffer.map(|buffer| js_sys::Uint8Array::new(&buffer).to_vec()).unwrap_or_default());
    });
}

pub fn set_full_screen(is_on: bool) {
    let document = document();
    if !is_on && document.fullscreen_element().is_some() {
        document.exit_fullscreen();
    }
    if is_on
        && document.fullscreen_enabled()
        && let Some(root) = document.document_element()
    {
        _ = root.request_fullscreen();
    }
}

pub fn toggle_theme() {
    let Some(root) = document().document_element() else { return };
    let is_dark = match root.get_attribute("data-theme") {
        Some(theme) => theme == "dark",
        None => matches_media("(prefers-color-scheme: dark)"),
    };
    let theme = if is_dark { "light" } else { "dark" };
    _ = root.set_attribute("data-theme", theme);
    BrowserArea::Local.set(THEME_KEY, theme);
}

pub fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

/// Reports the size now, and whenever it changes.
pub fn watch_size(element: &Element, report: Callback<[f64; 2]>) {
    let watched = element.clone();
    let measure = move || report.emit([watched.client_width(), watched.client_height()].map(f64::from));
    measure();
    let on_resize = Closure::<dyn Fn()>::new(measure).into_js_value();
    if let Ok(observer) = ResizeObserver::new(on_resize.unchecked_ref()) {
        observer.observe(element);
    }
}

/// Where the event happened, in CSS pixels from the element's top left corner.
pub fn spot_in(element: &Element, event: &MouseEvent) -> Point {
    let frame = element.get_bounding_client_rect();
    [f64::from(event.client_x()) - frame.left(), f64::from(event.client_y()) - frame.top()]
}

/// Reports whether the text was copied. A plain `http:` page has no clipboard, and others may refuse.
pub fn copy(text: &str, report: impl FnOnce(bool) + 'static) {
    let clipboard = window().navigator().clipboard();
    if clipboard.is_undefined() {
        report(false);
        return;
    }
    let written = JsFuture::from(clipboard.write_text(text));
    spawn_local(async { report(written.await.is_ok()) });
}
