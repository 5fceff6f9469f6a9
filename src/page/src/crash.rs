//! A panic ends the module. Its last act is to save the work and hand over to `www/scripts/crash.js`.

use super::browser::storage;
use formats::scene::{self, SceneFile};
use state::editing::Recovery;
use state::model::Model;
use state::storage::Save;
use std::cell::Cell;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = reportGoldenpathCrash)]
    fn report_crash(cause: &str, scene: Option<String>, is_saved: bool);

    #[wasm_bindgen(js_name = takeGoldenpathRecovery)]
    fn take_recovery() -> Option<String>;
}

/// The state after the last message that went well. The model itself may be half changed in a panic.
struct Rescue {
    file: SceneFile,
    save: Option<Save>,
    /// The address or the storage already holds the file.
    is_saved: bool,
}

thread_local! {
    static RESCUE: Cell<Option<Rescue>> = const { Cell::new(None) };
}

pub fn watch() {
    yew::set_custom_panic_hook(Box::new(|panic| {
        let Some(rescue) = RESCUE.take() else {
            report_crash(&panic.to_string(), None, true);
            return;
        };
        let is_saved = rescue.save.as_ref().map_or(rescue.is_saved, storage::save);
        report_crash(&panic.to_string(), Some(scene::write(&rescue.file)), is_saved);
    }));
}

/// For the start, when there is no model yet.
pub fn hold_stored(file: &SceneFile) {
    RESCUE.set(Some(Rescue { file: file.clone(), save: None, is_saved: true }));
}

pub fn hold(model: &Model) {
    RESCUE.set(Some(Rescue {
        file: model.editor.file().clone(),
        save: model.editor.next_save(),
        is_saved: !model.address_bar.is_embedded(),
    }));
}

/// Whether this start follows a panic.
pub fn recovery() -> Option<Recovery> {
    match take_recovery()?.as_str() {
        "without-scene" => Some(Recovery::WithoutScene),
        _ => Some(Recovery::WithWork),
    }
}
