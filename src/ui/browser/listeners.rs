//! Events of the whole page: keys, paste, drop, the address, and the wheel.

use super::{document, pointing, read_file, window};
use crate::instance::Point;
use crate::ui::message::{Dialog, Edit, Go, Look, MapKey, Message};
use crate::ui::worker::Job;
use gloo_events::{EventListener, EventListenerOptions};
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{
    ClipboardEvent, DataTransfer, DragEvent, Element, Event, EventTarget, HtmlElement, KeyboardEvent, MouseEvent,
    WheelEvent,
};
use yew::Callback;

/// What the meaning of a key depends on. It must be known at once, to prevent the key's default.
#[derive(Clone, Copy, Default)]
pub struct KeyState {
    pub selected: Option<usize>,
    pub is_selected_by_key: bool,
    pub is_presenting: bool,
}

type Translator = Box<dyn Fn(&Event) -> Option<Message>>;

fn active(target: &EventTarget, kind: &'static str, handle: impl FnMut(&Event) + 'static) -> EventListener {
    EventListener::new_with_options(target, kind, EventListenerOptions::enable_prevent_default(), handle)
}

fn target_within(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

pub fn attach(send: &Callback<Message>, keys: &Rc<Cell<KeyState>>) -> Vec<EventListener> {
    let on = |target: &EventTarget, kind: &'static str, translate: Translator| {
        let send = send.clone();
        active(target, kind, move |event| translate(event).into_iter().for_each(|message| send.emit(message)))
    };
    let (keys, for_paste, for_drop) = (keys.clone(), send.clone(), send.clone());
    let mut listeners = vec![
        on(
            &document(),
            "keydown",
            Box::new(move |event| key_message(event.dyn_ref()?, keys.get()).inspect(|_| event.prevent_default())),
        ),
        on(&window(), "popstate", Box::new(|_| Some(Message::AddressChanged))),
        on(&window(), "pagehide", Box::new(|_| Some(Message::Save))),
        on(&document(), "visibilitychange", Box::new(|_| Some(Message::Save))),
        on(
            &document(),
            "fullscreenchange",
            Box::new(|_| document().fullscreen_element().is_none().then_some(Message::Present(false))),
        ),
        active(&document(), "dragover", Event::prevent_default),
        active(&document(), "drop", move |event| {
            event.prevent_default();
            take_in(event.unchecked_ref::<DragEvent>().data_transfer(), &for_drop);
        }),
        active(&document(), "paste", move |event| {
            if target_within(event, "input[type=number], input[type=text], textarea").is_none() {
                take_in(event.unchecked_ref::<ClipboardEvent>().clipboard_data(), &for_paste);
            }
        }),
        // A button that kept the focus after a mouse click would take the next Space for itself.
        active(&document(), "click", |event| {
            let button = target_within(event, "button").filter(|_| event.unchecked_ref::<MouseEvent>().detail() > 0);
            button.into_iter().for_each(|button| _ = button.unchecked_ref::<HtmlElement>().blur());
        }),
    ];
    listeners.extend(pointing::attach());
    listeners
}

/// Cells copied from a spreadsheet come as text and as a picture, so text goes first.
fn take_in(transfer: Option<DataTransfer>, send: &Callback<Message>) -> Option<()> {
    let transfer = transfer?;
    let text = transfer.get_data("text/plain").unwrap_or_default();
    match transfer.files().and_then(|files| files.get(0)) {
        Some(file) if text.is_empty() || !file.type_().starts_with("image/") => read_file(file, send.clone()),
        _ if text.trim().is_empty() => {}
        _ => send.emit(Message::Start(Job::Read { bytes: text.into_bytes(), name: String::new() })),
    }
    Some(())
}

pub fn spot_in(element: &Element, event: &MouseEvent) -> Point {
    let frame = element.get_bounding_client_rect();
    [f64::from(event.client_x()) - frame.left(), f64::from(event.client_y()) - frame.top()]
}

pub fn wheel(stage: &Element, send: &Callback<Message>) -> EventListener {
    let (element, send, is_embedded) = (stage.clone(), send.clone(), super::address::is_embedded());
    active(stage, "wheel", move |event| {
        let wheel: &WheelEvent = event.unchecked_ref();
        // In a course page the plain wheel must go on scrolling that page.
        if wheel.ctrl_key() || !is_embedded {
            event.prevent_default();
            let pixels = wheel.delta_y() * if wheel.delta_mode() == 0 { 1.0 } else { 30.0 };
            let speed = if wheel.ctrl_key() { 0.01 } else { 0.002 };
            send.emit(Message::Look(Look::Zoom(
                (-pixels * speed).clamp(-0.5, 0.5).exp(),
                Some(spot_in(&element, wheel)),
            )));
        }
    })
}

fn key_message(event: &KeyboardEvent, state: KeyState) -> Option<Message> {
    let key = event.key();
    let is_clicker = key == "PageUp" || key == "PageDown";
    let is_taken = |selector: &str| target_within(event, selector).is_some();
    if is_taken("dialog[open], input[type=number], input[type=text], textarea")
        || (event.alt_key() && key.starts_with("Arrow"))
    {
        return None;
    }
    if (event.ctrl_key() && !event.alt_key()) || event.meta_key() {
        return match key.to_lowercase().as_str() {
            "z" if !event.shift_key() => Some(Message::Edit(Edit::Undo)),
            "z" | "y" => Some(Message::Edit(Edit::Redo)),
            _ => None,
        };
    }
    let is_sliding =
        is_taken("input[type=range]") && !is_clicker && (key.starts_with("Arrow") || key == "Home" || key == "End");
    if is_sliding
        || (is_taken("button, summary, a, input[type=file]")
            && (key == " " || (key == "Enter" && !state.is_selected_by_key)))
    {
        return None;
    }
    let stride = if event.shift_key() { 30.0 } else { 6.0 };
    let shift = |by: Point| Message::Key(MapKey::Shift(by.map(|part| part * stride)));
    let go = |way: isize| Message::Go(if event.shift_key() { Go::Chapter(way) } else { Go::Step(way) });
    let edit = |edit: fn(usize) -> Edit| state.selected.map(edit).map(Message::Edit);
    let key = if key.len() == 1 { key.to_lowercase() } else { key };
    Some(match key.as_str() {
        "ArrowLeft" if state.is_selected_by_key => shift([-1.0, 0.0]),
        "ArrowRight" if state.is_selected_by_key => shift([1.0, 0.0]),
        "ArrowUp" if state.is_selected_by_key => shift([0.0, -1.0]),
        "ArrowDown" if state.is_selected_by_key => shift([0.0, 1.0]),
        "ArrowLeft" | "PageUp" => go(-1),
        "ArrowRight" | "PageDown" => go(1),
        "Home" => Message::Go(Go::To(0)),
        "End" => Message::Go(Go::To(usize::MAX)),
        " " => Message::TogglePlay,
        "?" => Message::Show(Some(Dialog::Help)),
        "p" => Message::Present(!state.is_presenting),
        "Escape" if state.is_presenting && state.selected.is_none() => Message::Present(false),
        "Escape" => Message::Key(MapKey::Escape),
        "[" => Message::Key(MapKey::Select(-1)),
        "]" => Message::Key(MapKey::Select(1)),
        "a" => Message::Key(MapKey::Add),
        "e" => Message::Key(MapKey::Link),
        "Enter" => state.selected.map(|_| Message::Key(MapKey::Pick))?,
        "s" => edit(Edit::SetStart)?,
        "t" => edit(Edit::SetEnd)?,
        "Delete" | "Backspace" => edit(Edit::Delete)?,
        "+" | "=" => Message::Look(Look::Zoom(1.3, None)),
        "-" => Message::Look(Look::Zoom(1.0 / 1.3, None)),
        "0" => Message::Look(Look::Fit),
        "j" => Message::Look(Look::Pan([60.0, 0.0])),
        "l" => Message::Look(Look::Pan([-60.0, 0.0])),
        "i" => Message::Look(Look::Pan([0.0, 60.0])),
        "k" => Message::Look(Look::Pan([0.0, -60.0])),
        _ => return None,
    })
}
