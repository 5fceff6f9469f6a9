//! What was last drawn or opened, with thumbnails.

use super::button::{Button, buttons};
use super::{Send, trusted};
use formats::count;
use state::dialogs::DialogMessage;
use state::message::Message;
use state::storage::Entry;
use state::thumbnail;
use std::rc::Rc;
use steps::story::drawing::svg::{self, Medium};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub entries: Rc<[Entry]>,
    pub send: Send,
}

#[function_component]
pub fn Recent(Props { entries, send }: &Props) -> Html {
    let note = if entries.is_empty() {
        "Nothing yet. What you draw or open is listed here, if this browser allows storage."
    } else {
        "The last things that you drew or opened. They are kept in this browser only."
    };
    let cards = entries.iter().enumerate().map(|(index, entry)| card(index, entry));
    html! {
        <>
            <p>{ note }</p>
            <div class="gallery recent">{ buttons(send, cards) }</div>
        </>
    }
}

fn card(index: usize, entry: &Entry) -> Button {
    let file = &entry.work.file;
    let size = match file.instance.graph_edges() {
        Some(_) => count(file.instance.len(), "vertex", "vertices"),
        None => count(file.instance.len(), "point", "points"),
    };
    let name = if file.instance.name.trim().is_empty() { "Drawing" } else { &file.instance.name };
    let content = html! {
        <>
            { trusted(svg::write(&thumbnail::draw(file), Medium::Page, "Its points")) }
            <b>{ name }</b>
            <span>{ format!("{} · {size}", file.settings.problem.title()) }</span>
            <span>{ age(entry.minutes_old) }</span>
        </>
    };
    Button::new(content, move || Message::Dialog(DialogMessage::OpenRecent(index))).class("example")
}

fn age(minutes: u64) -> String {
    let minutes = minutes as usize;
    match minutes {
        0 => "Just now".to_string(),
        1..60 => format!("{} ago", count(minutes, "minute", "minutes")),
        60..1440 => format!("{} ago", count(minutes / 60, "hour", "hours")),
        _ => format!("{} ago", count(minutes / 1440, "day", "days")),
    }
}
