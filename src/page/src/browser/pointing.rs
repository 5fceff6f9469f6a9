//! What happens under the pointer: linked things light up, and terms explain themselves.
//!
//! Both only restyle the page, so they bypass the model and cost no redraw.

use super::{document, window};
use gloo_events::EventListener;
use steps::story::words::{glossary, to_html};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event};

pub fn attach() -> Vec<EventListener> {
    let follow = |event: &Event| {
        let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
        let within = |attribute: &str| target.as_ref()?.closest(&format!("[{attribute}]")).ok()?;
        light(within("data-link").and_then(|element| element.get_attribute("data-link")));
        explain(within("data-term"));
    };
    vec![
        EventListener::new(&document(), "pointerover", follow),
        EventListener::new(&document(), "focusin", follow),
        EventListener::new(&document(), "keydown", |_| _ = explain(None)),
    ]
}

fn light(links: Option<String>) {
    let rule = match links.as_deref().and_then(|links| links.split(' ').next()) {
        Some(name) => format!("[data-link~=\"{name}\"]{{--lit:1}}"),
        None => String::new(),
    };
    if let Some(sheet) = document().get_element_by_id("lit")
        && sheet.text_content().as_ref() != Some(&rule)
    {
        sheet.set_text_content(Some(&rule));
    }
}

fn explain(term: Option<Element>) -> Option<()> {
    let tip = document().get_element_by_id("tip")?;
    let entry = term.as_ref().and_then(|term| glossary::look_up(&term.get_attribute("data-term")?));
    tip.toggle_attribute_with_force("hidden", entry.is_none()).ok()?;
    let term = term?;
    let entry = entry?;
    tip.set_inner_html(&to_html(&format!("[b|{}] {}", entry.title, entry.meaning)));
    term.set_attribute("aria-describedby", "tip").ok()?;
    let anchor = term.get_bounding_client_rect();
    let size = tip.get_bounding_client_rect();
    let room = window().inner_width().ok()?.as_f64()?;
    let left = (anchor.left() + (anchor.width() - size.width()) / 2.0).min(room - size.width() - 8.0).max(8.0);
    let top =
        if anchor.top() > size.height() + 16.0 { anchor.top() - size.height() - 8.0 } else { anchor.bottom() + 8.0 };
    tip.set_attribute("style", &format!("transform:translate({left:.0}px,{top:.0}px)")).ok()
}
