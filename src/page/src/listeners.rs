//! Events of the whole page as messages: keys, paste, drop, the address, and the wheel.

use crate::browser::{
    STILLNESS, address, document, matches_media, pointing, spot_in, storage, text_of, window, windows,
};
use crate::driver::Driver;
use gloo_events::{EventListener, EventListenerOptions};
use state::files::FileMessage;
use state::keys::{Focus, Key, Wheel};
use state::lessons::LessonMessage;
use state::message::Message;
use state::playback::PlaybackMessage;
use state::storage::LESSON;
use state::viewing::Look;
use state::workers::WorkerMessage;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{
    ClipboardEvent, DataTransfer, DragEvent, Element, Event, EventTarget, File, HtmlElement, KeyboardEvent, MouseEvent,
    WheelEvent,
};
use yew::Callback;

const FIELDS: &str = "input[type=number], input[type=text], textarea, select";

/// For wheels that count in lines.
const PIXELS_A_LINE: f64 = 30.0;

pub fn attach(driver: &Rc<Driver>) -> Vec<EventListener> {
    let Driver { send, open, .. } = &**driver;
    let mut listeners = vec![
        keys(driver.clone(), send),
        translating(&window(), "popstate", send, |_| Some(Message::AddressChanged(address()))),
        translating(&window(), "pagehide", send, |_| Some(Message::Leaving)),
        translating(&window(), "storage", send, |event| (text_of(event, "key") == LESSON).then(stored_lesson)),
        // A page that comes back from the browser's cache has missed those events.
        translating(&window(), "pageshow", send, |_| Some(stored_lesson())),
        translating(&window(), "message", send, |event| {
            Some(Message::Lesson(LessonMessage::Heard(windows::signal_in(event)?)))
        }),
        translating(&document(), "visibilitychange", send, |_| Some(Message::Leaving)),
        translating(&document(), "fullscreenchange", send, |_| {
            Some(Message::Playback(PlaybackMessage::FullScreenChanged(document().fullscreen_element().is_some())))
        }),
        translating(&document(), "securitypolicyviolation", send, blocked_worker),
        active(&document(), "dragover", Event::prevent_default),
        transfers("drop", dropped, send, open.clone()),
        transfers("paste", pasted, send, open.clone()),
        active(&document(), "click", blur_clicked_button),
    ];
    if let Ok(Some(query)) = window().match_media(STILLNESS) {
        listeners.push(translating(&query, "change", send, |_| {
            Some(Message::Look(Look::PreferStillness(matches_media(STILLNESS))))
        }));
    }
    listeners.extend(pointing::attach());
    listeners
}

/// A listener that may prevent the event's default.
fn active(target: &EventTarget, kind: &'static str, handle: impl FnMut(&Event) + 'static) -> EventListener {
    EventListener::new_with_options(target, kind, EventListenerOptions::enable_prevent_default(), handle)
}

fn translating(
    target: &EventTarget,
    kind: &'static str,
    send: &Callback<Message>,
    translate: impl Fn(&Event) -> Option<Message> + 'static,
) -> EventListener {
    let send = send.clone();
    active(target, kind, move |event| {
        if let Some(message) = translate(event) {
            send.emit(message);
        }
    })
}

fn stored_lesson() -> Message {
    Message::Lesson(LessonMessage::Stored(storage::lesson()))
}

/// Workers start from a blob. Older browsers name the directive that stood in for `worker-src`.
fn blocked_worker(event: &Event) -> Option<Message> {
    let directive = text_of(event, "effectiveDirective");
    let is_worker = directive == "worker-src"
        || (["child-src", "script-src"].contains(&directive.as_str())
            && text_of(event, "blockedURI").starts_with("blob"));
    (is_worker && text_of(event, "disposition") != "report").then_some(Message::Worker(WorkerMessage::Blocked))
}

fn target_within(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

fn keys(driver: Rc<Driver>, send: &Callback<Message>) -> EventListener {
    translating(&document(), "keydown", send, move |event| {
        let event: &KeyboardEvent = event.dyn_ref()?;
        let message = driver.model().meaning_of(&Key {
            name: event.key(),
            has_shift: event.shift_key(),
            has_control: event.ctrl_key(),
            has_alt: event.alt_key(),
            has_meta: event.meta_key(),
            focus: focus_of(event),
        })?;
        event.prevent_default();
        Some(message)
    })
}

fn focus_of(event: &Event) -> Focus {
    let is_within = |selector: &str| target_within(event, selector).is_some();
    // The focus falls out of a dialog when the button that has it goes away.
    if document().query_selector("dialog[open]").is_ok_and(|dialog| dialog.is_some()) {
        Focus::Dialog
    } else if is_within(FIELDS) {
        Focus::Field
    } else if is_within("input[type=range]") {
        Focus::Slider
    } else if is_within("button, summary, a, input[type=file]") {
        Focus::Button
    } else {
        Focus::Page
    }
}

pub fn wheel(stage: &Element, is_embedded: bool, send: &Callback<Message>) -> EventListener {
    let element = stage.clone();
    translating(stage, "wheel", send, move |event| {
        let event: &WheelEvent = event.unchecked_ref();
        let unit = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { PIXELS_A_LINE };
        let pixels = event.delta_y() * unit;
        let wheel = Wheel { pixels, has_control: event.ctrl_key(), spot: spot_in(&element, event) };
        let message = wheel.meaning(is_embedded)?;
        event.prevent_default();
        Some(message)
    })
}

fn dropped(event: &Event) -> Option<DataTransfer> {
    event.prevent_default();
    event.unchecked_ref::<DragEvent>().data_transfer()
}

fn pasted(event: &Event) -> Option<DataTransfer> {
    if target_within(event, FIELDS).is_some() {
        return None;
    }
    event.unchecked_ref::<ClipboardEvent>().clipboard_data()
}

fn transfers(
    kind: &'static str,
    transfer_of: fn(&Event) -> Option<DataTransfer>,
    send: &Callback<Message>,
    open: Callback<File>,
) -> EventListener {
    let send = send.clone();
    active(&document(), kind, move |event| {
        let Some(transfer) = transfer_of(event) else { return };
        let text = transfer.get_data("text/plain").unwrap_or_default();
        match transfer.files().and_then(|files| files.get(0)) {
            // Cells copied from a spreadsheet come as text and as a picture of it.
            Some(file) if text.is_empty() || !file.type_().starts_with("image/") => open.emit(file),
            Some(_) | None => send.emit(Message::File(FileMessage::Paste(text))),
        }
    })
}

/// A button that kept the focus after a mouse click would take the next Space for itself.
fn blur_clicked_button(event: &Event) {
    let is_by_mouse = event.unchecked_ref::<MouseEvent>().detail() > 0;
    if is_by_mouse && let Some(button) = target_within(event, "button") {
        _ = button.unchecked_ref::<HtmlElement>().blur();
    }
}
