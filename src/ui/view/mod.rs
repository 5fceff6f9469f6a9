//! The model as HTML. Views only read the model and send messages.

mod dialogs;
mod header;
mod help;
mod icons;
mod messages;
mod number_field;
mod panel;
mod stage;
mod timeline;

use super::message::Message;
use super::model::Model;
use crate::story::words::to_html;
use yew::prelude::*;

type Send = Callback<Message>;

pub fn page(model: &Model, send: &Send, stage: &NodeRef) -> Html {
    let (chapter, _) = model.timeline.locate(&model.file.step);
    let class = classes!("page", model.is_presenting.then_some("presenting"), model.is_embedded.then_some("embedded"));
    html! {
        <div {class}>
            { header::view(model, send) }
            <main data-status={model.status()} data-chapter={model.timeline.0[chapter].0} data-step={model.position().to_string()} data-steps={model.timeline.len().to_string()}>
                { stage::view(model, send, stage) }
                { panel::view(model, send) }
                { timeline::view(model, send) }
            </main>
            { dialogs::view(model, send) }
        </div>
    }
}

/// For HTML that `story` wrote, which has escaped the user's text.
fn trusted(html: impl Into<AttrValue>) -> Html {
    Html::from_html_unchecked(html.into())
}

fn words(markup: &str) -> Html {
    trusted(to_html(markup))
}

/// One function builds all plain buttons, which keeps the module small.
struct Button {
    content: Html,
    message: Box<dyn Fn() -> Message>,
    class: &'static str,
    label: Option<AttrValue>,
    is_disabled: bool,
    is_pressed: Option<bool>,
    link: Option<AttrValue>,
}

impl Button {
    fn new(content: impl Into<Html>, message: impl Fn() -> Message + 'static) -> Self {
        Self {
            content: content.into(),
            message: Box::new(message),
            class: "",
            label: None,
            is_disabled: false,
            is_pressed: None,
            link: None,
        }
    }

    fn icon(icon: &'static str, label: &'static str, message: impl Fn() -> Message + 'static) -> Self {
        Self { label: Some(label.into()), ..Self::new(icons::draw(icon), message).class("icon") }
    }

    fn class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }

    fn enabled(self, is_enabled: bool) -> Self {
        Self { is_disabled: !is_enabled, ..self }
    }

    fn pressed(self, is_pressed: bool) -> Self {
        Self { is_pressed: Some(is_pressed), ..self }
    }

    fn view(self, send: &Send) -> Html {
        let Self { content, message, class, label, is_disabled, is_pressed, link } = self;
        html! {
            <button type="button" {class} title={label.clone()} aria-label={label} disabled={is_disabled} data-link={link}
                aria-pressed={is_pressed.map(|is_pressed| is_pressed.to_string())} onclick={send.reform(move |_| message())}>
                { content }
            </button>
        }
    }
}

fn buttons(send: &Send, buttons: impl IntoIterator<Item = Button>) -> Html {
    buttons.into_iter().map(|button| button.view(send)).collect()
}

fn input_of(event: &Event) -> web_sys::HtmlInputElement {
    event.target_unchecked_into()
}

/// A listener for events that mean something only sometimes.
fn maybe<E: 'static>(send: &Send, translate: impl Fn(E) -> Option<Message> + 'static) -> Callback<E> {
    let send = send.clone();
    Callback::from(move |event| translate(event).into_iter().for_each(|message| send.emit(message)))
}
