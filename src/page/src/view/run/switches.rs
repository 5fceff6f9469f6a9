//! The switches with which the user composes Run's picture.

use crate::view::Send;
use crate::view::button::Button;
use state::message::Message;
use steps::story::Action;
use steps::story::board::Switch;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub switches: Vec<Switch>,
    /// Hands the switches back to the steps.
    pub release: Option<Action>,
    pub send: Send,
}

#[function_component]
pub fn Switches(Props { switches, release, send }: &Props) -> Html {
    let switch = |switch: &Switch| {
        let action = switch.toggle();
        html! {
            <button
                type="button"
                class="switch"
                style={format!("--ink:var(--{})", switch.part.ink().name())}
                data-show={switch.part.name()}
                aria-pressed={switch.is_on.to_string()}
                onclick={send.reform(move |_| Message::Act(action.clone()))}
            >
                { switch.label.clone() }
            </button>
        }
    };
    html! {
        <div class="switches" role="group" aria-label="Show">
            { for switches.iter().map(switch) }
            if let Some(release) = release {
                { Button::acting("Reset".into(), release).class("release").view(send) }
            }
        </div>
    }
}
