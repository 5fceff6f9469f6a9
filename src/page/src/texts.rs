//! Takes over the words and the printed styles, which `scripts/finish-page` has put into the page.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Set by `www/scripts/boot.js`, in the page and in each worker.
    #[wasm_bindgen(thread_local_v2, js_name = goldenpathTexts)]
    static TEXTS_AS_JSON: JsValue;
}

pub fn receive() {
    let json = TEXTS_AS_JSON.with(JsValue::as_string).unwrap_or_default();
    www::receive(serde_json::from_str(&json).expect_throw("its page holds no words"));
}
