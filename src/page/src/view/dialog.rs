//! The one modal dialog, and what it holds.

use super::button::Button;
use super::gallery::Gallery;
use super::homework::HomeworkOrder;
use super::lessons::Lessons;
use super::recent::Recent;
use super::share::Share;
use super::{Send, blocks, exports, help, icons, sometimes, words};
use state::dialogs::{Dialog, DialogMessage};
use state::message::Message;
use state::model::Model;
use steps::story::tables::tables;
use web_sys::{Element, HtmlDialogElement};
use yew::prelude::*;

pub fn view(model: &Model, send: &Send) -> Html {
    let body = match model.dialogs.open() {
        None => Html::default(),
        Some(Dialog::Examples) => html! { <Gallery send={send.clone()}/> },
        Some(Dialog::Recent) => html! { <Recent entries={model.dialogs.recent().clone()} send={send.clone()}/> },
        Some(Dialog::Reading) => model.files.preview().map(|own| super::preview::view(own, send)).unwrap_or_default(),
        Some(Dialog::Export) => exports::view(&model.editor.file().instance, model.solving.is_solved(), send),
        Some(Dialog::Homework) => html! { <HomeworkOrder form={model.files.homework().clone()} send={send.clone()}/> },
        Some(Dialog::Share) => {
            html! { <Share file={model.editor.file().clone()} base={model.address_bar.base().to_string()}/> }
        }
        Some(Dialog::Tables) => solution_tables(model, send),
        Some(Dialog::Lessons) => html! { <Lessons shelf={model.shelf()} send={send.clone()}/> },
        Some(Dialog::Help) => help::view(),
        Some(Dialog::Paper) => super::paper::view(model.dialogs.last_paper_link(), send),
    };
    html! { <Modal dialog={model.dialogs.open()} {body} send={send.clone()}/> }
}

fn solution_tables(model: &Model, send: &Send) -> Html {
    let mut parts = Vec::new();
    for (title, table) in tables(&model.context()) {
        parts.push(html! { <h3>{ words(&title) }</h3> });
        parts.push(blocks::view(&[table], send));
    }
    parts.into_iter().collect()
}

fn title_of(dialog: Dialog) -> &'static str {
    match dialog {
        Dialog::Examples => "Examples",
        Dialog::Recent => "Recent",
        Dialog::Reading => "Check the reading",
        Dialog::Export => "Export",
        Dialog::Homework => "Homework",
        Dialog::Share => "Share this step",
        Dialog::Tables => "The solution as tables",
        Dialog::Lessons => "Lessons",
        Dialog::Help => "Keys and terms",
        Dialog::Paper => "Index to the paper",
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    dialog: Option<Dialog>,
    body: Html,
    send: Send,
}

#[function_component]
fn Modal(Props { dialog, body, send }: &Props) -> Html {
    let node = use_node_ref();
    {
        let node = node.clone();
        let is_open = dialog.is_some();
        use_effect(move || set_open(&node, is_open));
    }
    let on_backdrop = sometimes(send, |event: MouseEvent| {
        (event.target_dyn_into::<Element>()?.id() == "dialog").then_some(Message::Dialog(DialogMessage::Show(None)))
    });
    html! {
        <dialog
            id="dialog"
            ref={node}
            class={matches!(dialog, Some(Dialog::Export | Dialog::Homework | Dialog::Share)).then_some("slim")}
            aria-labelledby="dialog-title"
            onclose={send.reform(|_| Message::Dialog(DialogMessage::Show(None)))}
            onclick={on_backdrop}
        >
            if let Some(title) = dialog.map(title_of) {
                <div class="title">
                    <h2 id="dialog-title">{ title }</h2>
                    { Button::icon(icons::CLOSE, "Close", || Message::Dialog(DialogMessage::Show(None))).view(send) }
                </div>
                <div class="body" tabindex="0" role="group" aria-label={title}>{ body.clone() }</div>
            }
        </dialog>
    }
}

/// Only `showModal` traps the focus and makes the page behind inert.
fn set_open(node: &NodeRef, is_open: bool) {
    let Some(dialog) = node.cast::<HtmlDialogElement>() else { return };
    if is_open && !dialog.open() {
        _ = dialog.show_modal();
    } else if !is_open && dialog.open() {
        dialog.close();
    }
}
