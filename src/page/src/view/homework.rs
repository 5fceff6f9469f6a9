//! The form that orders a class set of worksheets.

use super::banners::sentence;
use super::button::Button;
use super::{Send, input_of};
use state::dialogs::{Dialog, DialogMessage};
use state::files::{Homework, HomeworkForm};
use state::message::Message;
use web_sys::HtmlElement;
use yew::prelude::*;

/// For another dialog to lead here.
pub fn offer(send: &Send) -> Html {
    let button =
        Button::new("Worksheets…", || Message::Dialog(DialogMessage::Show(Some(Dialog::Homework)))).class("outlined");
    html! {
        <>
            <h3>{ "Homework" }</h3>
            <div class="buttons">{ button.view(send) }</div>
        </>
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub form: HomeworkForm,
    pub send: Send,
}

#[function_component]
pub fn HomeworkOrder(Props { form, send }: &Props) -> Html {
    // The button that led here is gone, and the focus would fall out of the dialog with it.
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        if let Some(form) = node.cast::<HtmlElement>() {
            _ = form.focus();
        }
    });
    let field = |label: &'static str, keyboard: &'static str, value: &str, typed: fn(String) -> Homework| {
        let oninput = send.reform(move |event: InputEvent| Message::from(typed(input_of(&event).value())));
        html! {
            <label>
                <span class="caption">{ label }</span>
                <input type="text" inputmode={keyboard} value={value.to_string()} {oninput}/>
            </label>
        }
    };
    let oninput = send.reform(|event: InputEvent| Message::from(Homework::WantKeys(input_of(&event).checked())));
    let onsubmit = send.reform(|event: SubmitEvent| {
        event.prevent_default();
        Message::from(Homework::Make)
    });
    html! {
        <form ref={node} class="homework" tabindex="-1" {onsubmit}>
            <p>
                { "Each sheet has its own 8 to 12 points, and six questions for pencil and paper, from a violated cut \
                   to a repair. A seed always gives the same sheet." }
            </p>
            <div class="field">
                { field("First seed", "numeric", &form.first_seed, Homework::TypeSeed) }
                { field("Number of sheets", "numeric", &form.count, Homework::TypeCount) }
            </div>
            <div class="field">
                { field("Where students find this page", "url", &form.site, Homework::TypeSite) }
            </div>
            <p class="hint">{ "Each sheet links to its instance, whose steps show most answers." }</p>
            <p>
                <label>
                    <input type="checkbox" checked={form.has_keys} {oninput}/>
                    { " Add the keys, after the last sheet" }
                </label>
            </p>
            <p role="alert">{ form.fault.as_deref().map(sentence).unwrap_or_default() }</p>
            <button type="submit" class="primary">{ "Make the sheets" }</button>
        </form>
    }
}
