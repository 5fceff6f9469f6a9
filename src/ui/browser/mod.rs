//! The browser's own services. A service that is missing or refuses is done without.

pub mod address;
pub mod download;
pub mod listeners;
mod pointing;
pub mod storage;

use super::message::Message;
use super::worker::Job;
use crate::error::Error;
use crate::formats;
use wasm_bindgen::prelude::*;
use web_sys::{Document, Element, HtmlDialogElement, Window};
use yew::Callback;

fn window() -> Window {
    web_sys::window().expect("the page has a window")
}

fn document() -> Document {
    window().document().expect("the page has a document")
}

pub fn fresh_seed() -> u64 {
    (js_sys::Math::random() * 1e6) as u64
}

pub fn read_file(file: web_sys::File, send: Callback<Message>) {
    wasm_bindgen_futures::spawn_local(async move {
        let read = async {
            formats::check_size(file.size() as usize)?;
            let buffer = wasm_bindgen_futures::JsFuture::from(file.array_buffer())
                .await
                .map_err(|_| Error::input("the browser could not read it"))?;
            Ok::<_, Error>(js_sys::Uint8Array::new(&buffer).to_vec())
        };
        send.emit(match read.await {
            Ok(bytes) => Message::Start(Job::Read { bytes, name: file.name() }),
            Err(error) => Message::Fail(Error::input(format!("{}: {error}", file.name()))),
        });
    });
}

pub fn set_full_screen(is_on: bool) {
    let document = document();
    match document.document_element() {
        Some(root) if is_on && document.fullscreen_enabled() => _ = root.request_fullscreen(),
        _ if document.fullscreen_element().is_some() => document.exit_fullscreen(),
        _ => {}
    }
}

/// Only `showModal` traps the focus and makes the page behind inert.
pub fn show_dialog(is_shown: bool) {
    match document().get_element_by_id("dialog").map(JsCast::unchecked_into::<HtmlDialogElement>) {
        Some(dialog) if is_shown && !dialog.open() => _ = dialog.show_modal(),
        Some(dialog) if !is_shown && dialog.open() => dialog.close(),
        _ => {}
    }
}

pub fn watch_size(element: &Element, report: impl Fn([f64; 2]) + 'static) {
    let watched = element.clone();
    let measure = move || report([watched.client_width(), watched.client_height()].map(f64::from));
    measure();
    if let Ok(observer) =
        web_sys::ResizeObserver::new(Closure::<dyn Fn()>::new(measure).into_js_value().unchecked_ref())
    {
        observer.observe(element);
    }
}

pub fn prefers_stillness() -> bool {
    matches_media("(prefers-reduced-motion: reduce)")
}

fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

/// Where there is no clipboard, as on a plain `http:` page, the text stays selectable.
pub fn copy(text: &str) {
    let clipboard = window().navigator().clipboard();
    if !clipboard.is_undefined() {
        let written = wasm_bindgen_futures::JsFuture::from(clipboard.write_text(text));
        wasm_bindgen_futures::spawn_local(async { _ = written.await });
    }
}
