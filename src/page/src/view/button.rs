//! One function builds all plain buttons, which keeps the module small.

use super::{Send, icons};
use state::message::Message;
use steps::story::Action;
use yew::prelude::*;

pub struct Button {
    content: Html,
    message: Box<dyn Fn() -> Message>,
    class: &'static str,
    label: Option<&'static str>,
    is_enabled: bool,
    is_pressed: Option<bool>,
    link: Option<String>,
}

impl Button {
    pub fn new(content: impl Into<Html>, message: impl Fn() -> Message + 'static) -> Self {
        Self {
            content: content.into(),
            message: Box::new(message),
            class: "",
            label: None,
            is_enabled: true,
            is_pressed: None,
            link: None,
        }
    }

    pub fn acting(content: Html, action: &Action) -> Self {
        let action = action.clone();
        Self::new(content, move || Message::Act(action.clone()))
    }

    pub fn icon(icon: &'static str, label: &'static str, message: impl Fn() -> Message + 'static) -> Self {
        Self { label: Some(label), ..Self::new(icons::draw(icon), message).class("icon") }
    }

    pub fn class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }

    pub fn enabled(self, is_enabled: bool) -> Self {
        Self { is_enabled, ..self }
    }

    pub fn pressed(self, is_pressed: impl Into<Option<bool>>) -> Self {
        Self { is_pressed: is_pressed.into(), ..self }
    }

    /// It lights up together with everything of the same name.
    pub fn linked(self, name: &str) -> Self {
        Self { link: Some(name.to_string()), ..self }
    }

    pub fn view(self, send: &Send) -> Html {
        let message = self.message;
        html! {
            <button
                type="button"
                class={self.class}
                title={self.label}
                aria-label={self.label}
                aria-pressed={self.is_pressed.map(|is_pressed| is_pressed.to_string())}
                disabled={!self.is_enabled}
                data-link={self.link}
                onclick={send.reform(move |_| message())}
            >
                { self.content }
            </button>
        }
    }
}

pub fn buttons(send: &Send, buttons: impl IntoIterator<Item = Button>) -> Html {
    buttons.into_iter().map(|button| button.view(send)).collect()
}
