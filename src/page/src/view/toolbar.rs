//! The tools above the picture. Each shows only while it applies.

use super::button::{Button, buttons};
use super::number_field::{NumberField, Quantity};
use super::{Send, icons};
use state::dialogs::{Dialog, DialogMessage};
use state::editing::Edit;
use state::message::Message;
use state::viewing::Look;
use yew::prelude::*;

const ZOOM: f64 = 1.4;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub can_undo: bool,
    pub can_redo: bool,
    /// How many points Random makes, where the toolbar offers that.
    pub count: Option<usize>,
    pub is_solved: bool,
    pub has_map: bool,
    /// Whether the map shows the instance as a whole.
    pub is_fitted: bool,
    /// In an embedded page, the link to the same scene in the whole one.
    pub whole_page: Option<String>,
    pub send: Send,
}

#[function_component]
pub fn Toolbar(props: &Props) -> Html {
    let send = &props.send;
    let look = |icon, label, look: Look| {
        Button::icon(icon, label, move || Message::Look(look)).class("icon zoom").enabled(props.has_map)
    };
    let history = [
        Button::icon(icons::UNDO, "Undo", || Message::Edit(Edit::Undo)).enabled(props.can_undo),
        Button::icon(icons::REDO, "Redo", || Message::Edit(Edit::Redo)).enabled(props.can_redo),
    ];
    let tables = Button::icon(icons::TABLE, "Tables", || Message::Dialog(DialogMessage::Show(Some(Dialog::Tables))));
    let looks = [
        look(icons::MINUS, "Zoom out", Look::Zoom { factor: 1.0 / ZOOM, about: None }),
        look(icons::PLUS, "Zoom in", Look::Zoom { factor: ZOOM, about: None }),
        look(icons::FIT, "Fit to view", Look::Fit).class(if props.is_fitted { "icon zoom" } else { "icon" }),
    ];
    html! {
        <div class="toolbar" role="group" aria-label="Editing">
            if let Some(count) = props.count {
                { generators(count, send) }
            }
            <span class="push"/>
            // An embedded page has no top bar.
            if let Some(link) = &props.whole_page {
                <a href={link.clone()} target="_blank" rel="noopener" aria-label="Open in goldenpath">
                    <span>{ "Open in goldenpath" }</span>{ icons::draw(icons::OUTSIDE) }
                </a>
                { tables.class("icon tables").enabled(props.is_solved).view(send) }
            }
            <div class="handling">
                if props.can_undo || props.can_redo {
                    { buttons(send, history) }
                }
                { buttons(send, looks) }
            </div>
        </div>
    }
}

/// Clear and Random, which belong to the first step of either view.
pub fn generators(count: usize, send: &Send) -> Html {
    let edit = |label: &'static str, edit: Edit| Button::new(label, move || Message::Edit(edit)).class("outlined");
    html! {
        <div class="generators full">
            { buttons(send, [edit("Clear", Edit::Clear), edit("Random", Edit::Random)]) }
            <label class="count">
                <NumberField quantity={Quantity::RandomPoints} value={count.to_string()} send={send.clone()}/>
                <span>{ "points" }</span>
            </label>
        </div>
    }
}
