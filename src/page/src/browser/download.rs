//! Hands files to the browser.

use super::document;
use gloo_timers::callback::Timeout;
use state::effects::Download;
use state::files::FileMessage;
use state::message::Message;
use wasm_bindgen::prelude::*;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, HtmlAnchorElement, HtmlCanvasElement, HtmlImageElement, Url,
};
use yew::Callback;

/// Pixels of a PNG to one of the stage, so that it stays sharp on a slide.
const PNG_SCALE: f64 = 2.0;

fn blob(text: &str, media_type: &str) -> Result<Blob, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&text.into()), &options)
}

fn save(blob: &Blob, name: &str) -> Result<(), JsValue> {
    let url = Url::create_object_url_with_blob(blob)?;
    let anchor: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    Timeout::new(60_000, move || _ = Url::revoke_object_url(&url)).forget();
    Ok(())
}

pub fn text(file: &Download) {
    _ = blob(&file.text, file.media_type).and_then(|blob| save(&blob, &file.name));
}

pub fn png(name: String, svg: &str, size: [f64; 2], send: Callback<Message>) {
    // Unlike a blob, a data address does not taint the canvas on a `file:` page.
    let source = format!("data:image/svg+xml;charset=utf-8,{}", js_sys::encode_uri_component(svg));
    let paint = async move {
        let image = HtmlImageElement::new()?;
        image.set_src(&source);
        wasm_bindgen_futures::JsFuture::from(image.decode()).await?;
        let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
        let [width, height] = size.map(|side| (side * PNG_SCALE).round());
        canvas.set_width(width as u32);
        canvas.set_height(height as u32);
        let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
        context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)?;
        let on_blob = Closure::once_into_js(move |blob: Option<Blob>| {
            if let Some(blob) = blob {
                _ = save(&blob, &name);
            }
        });
        canvas.to_blob(on_blob.unchecked_ref())
    };
    wasm_bindgen_futures::spawn_local(async move {
        if paint.await.is_err() {
            send.emit(Message::File(FileMessage::PngFailed));
        }
    });
}
