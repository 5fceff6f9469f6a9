//! The buttons above the picture.

use super::button::{Button, buttons};
use super::number_field::{NumberField, Quantity};
use super::{Send, icons};
use state::dialogs::{Dialog, DialogMessage};
use state::editing::Edit;
use state::lessons::Revision;
use state::message::Message;
use state::viewing::Look;
use yew::prelude::*;

const ZOOM: f64 = 1.4;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub can_undo: bool,
    pub can_redo: bool,
    pub count: usize,
    pub is_solved: bool,
    pub has_map: bool,
    /// In an embedded page, the link to the same scene in the whole one.
    pub whole_page: Option<String>,
    pub send: Send,
}

#[function_component]
pub fn Toolbar(props: &Props) -> Html {
    let send = &props.send;
    let edit = |edit: Edit| move || Message::Edit(edit);
    let look = |icon, label, look: Look| Button::icon(icon, label, move || Message::Look(look)).enabled(props.has_map);
    let edits = [
        Button::icon(icons::UNDO, "Undo", edit(Edit::Undo)).enabled(props.can_undo),
        Button::icon(icons::REDO, "Redo", edit(Edit::Redo)).enabled(props.can_redo),
        Button::new("Clear", edit(Edit::Clear)).class("full"),
        Button::new("Random", edit(Edit::Random)).class("full"),
    ];
    let tables = Button::icon(icons::TABLE, "Tables", || Message::Dialog(DialogMessage::Show(Some(Dialog::Tables))));
    let looks = [
        Button::icon(icons::BOOKMARK, "Add this step to my lesson", || Message::from(Revision::AddStep))
            .class("icon push add-step"),
        tables.class("icon tables").enabled(props.is_solved),
        look(icons::MINUS, "Zoom out", Look::Zoom { factor: 1.0 / ZOOM, about: None }),
        look(icons::PLUS, "Zoom in", Look::Zoom { factor: ZOOM, about: None }),
        look(icons::FIT, "Fit to view", Look::Fit),
    ];
    html! {
        <div class="toolbar" role="group" aria-label="Editing">
            { buttons(send, edits) }
            <label class="full count">
                <NumberField quantity={Quantity::RandomPoints} value={props.count.to_string()} send={send.clone()}/>
                <span>{ "points" }</span>
            </label>
            if let Some(link) = &props.whole_page {
                <a href={link.clone()} target="_blank" rel="noopener">{ "Open in goldenpath" }</a>
            }
            { buttons(send, looks) }
        </div>
    }
}
