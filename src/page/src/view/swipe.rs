//! A sideways swipe over the words turns the step.
//!
//! It listens to touches, because a browser cancels the pointer as soon as it might scroll.

use super::{Send, sometimes};
use js_sys::Reflect;
use solver::instance::Point;
use state::go::Go;
use state::message::Message;
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::JsValue;
use web_sys::Element;
use yew::prelude::*;

/// In CSS pixels.
const SHORTEST: f64 = 48.0;

/// How many times as far a swipe goes sideways as up or down.
const FLATNESS: f64 = 2.0;

/// What `screens.css` lets scroll sideways when it is too wide.
const SCROLLERS: &str = ".claim, .algebra, .cards";

/// Where the finger came down, while its touch can still become a swipe.
#[derive(Clone, Default)]
pub struct Swipe {
    start: Rc<Cell<Option<Point>>>,
}

impl Swipe {
    pub fn on_start(&self) -> Callback<TouchEvent> {
        let start = self.start.clone();
        Callback::from(move |event: TouchEvent| start.set(if can_start(&event) { finger(&event) } else { None }))
    }

    pub fn on_end(&self, send: &Send) -> Callback<TouchEvent> {
        let start = self.start.clone();
        sometimes(send, move |event: TouchEvent| turn(start.take()?, finger(&event)?).map(Message::from))
    }
}

fn turn(from: Point, to: Point) -> Option<Go> {
    let across = to[0] - from[0];
    let down = to[1] - from[1];
    if across.abs() < SHORTEST || across.abs() < FLATNESS * down.abs() {
        return None;
    }
    Some(Go::Step(if across < 0.0 { 1 } else { -1 }))
}

/// Not where moving sideways already has a meaning: in a pinch, on a magnified page, a slider or a wide formula.
fn can_start(event: &TouchEvent) -> bool {
    let within = |selector: &str| event.target_dyn_into::<Element>()?.closest(selector).ok()?;
    let is_one_finger = number_at(event, &["touches", "length"]) == Some(1.0);
    let is_magnified = number_at(event, &["view", "visualViewport", "scale"]).is_some_and(|scale| scale > 1.01);
    let scrolls = within(SCROLLERS).is_some_and(|block| block.scroll_width() > block.client_width());
    is_one_finger && !is_magnified && !scrolls && within(".slider").is_none()
}

fn finger(event: &TouchEvent) -> Option<Point> {
    let coordinate = |name| number_at(event, &["changedTouches", "0", name]);
    Some([coordinate("clientX")?, coordinate("clientY")?])
}

fn number_at(object: &JsValue, path: &[&str]) -> Option<f64> {
    let mut value = object.clone();
    for &name in path {
        value = Reflect::get(&value, &name.into()).ok()?;
    }
    value.as_f64()
}
