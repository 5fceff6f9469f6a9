//! A button that unfolds a few others. They are in the page even while it is closed, as the file input must be.

use super::icons;
use crate::browser::document;
use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, Node};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: &'static str,
    pub children: Html,
}

#[function_component]
pub fn Menu(Props { label, children }: &Props) -> Html {
    let is_open = use_state_eq(|| false);
    let whole = use_node_ref();
    let button = use_node_ref();
    {
        let (is_open, whole) = (is_open.clone(), whole.clone());
        use_effect_with(*is_open, move |&listens| {
            let close_if_outside = move |event: &Event| {
                let target = event.target().and_then(|target| target.dyn_into::<Node>().ok());
                if !whole.get().is_some_and(|whole| whole.contains(target.as_ref())) {
                    is_open.set(false);
                }
            };
            let listen = |kind| EventListener::new(&document(), kind, close_if_outside.clone());
            let listeners = listens.then(|| ["pointerdown", "focusin"].map(listen));
            move || drop(listeners)
        });
    }
    // A keyboard's focus cannot stay on an item that is folded away, and a dialog gives it back to where it was.
    let close = {
        let (is_open, button) = (is_open.clone(), button.clone());
        move |keeps_focus: bool| {
            if let Some(button) = button.cast::<HtmlElement>().filter(|_| keeps_focus && *is_open) {
                _ = button.focus();
            }
            is_open.set(false);
        }
    };
    let onkeydown = {
        let (close, is_open) = (close.clone(), *is_open);
        move |event: KeyboardEvent| {
            if is_open && event.key() == "Escape" {
                event.stop_propagation();
                close(true);
            }
        }
    };
    let toggle = {
        let is_open = is_open.clone();
        move |_| is_open.set(!*is_open)
    };
    html! {
        <div class={classes!("drop", is_open.then_some("open"))} ref={whole} {onkeydown}>
            <button type="button" class="opener" ref={button} aria-expanded={is_open.to_string()} onclick={toggle}>
                { *label }
                { icons::draw(icons::CHEVRON) }
            </button>
            <div class="items" onclick={move |event: MouseEvent| close(event.detail() == 0)}>{ children.clone() }</div>
        </div>
    }
}
