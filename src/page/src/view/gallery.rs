//! The examples, with their thumbnails.

use super::button::{Button, buttons};
use super::{Send, trusted};
use formats::scene::{SceneFile, Tab};
use state::dialogs::DialogMessage;
use state::message::Message;
use steps::gallery::{EXAMPLES, Example, FAMILY_SIZE};
use steps::story::drawing::svg::{self, Medium};
use steps::story::widgets;
use steps::story::words::to_html;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub send: Send,
}

/// Its props never change, so the thumbnails are drawn once while it is open.
#[function_component]
pub fn Gallery(Props { send }: &Props) -> Html {
    html! {
        <>
            { section("Paths", Tab::Path, send) }
            { section("Prizes", Tab::Prizes, send) }
            { section("Graphs", Tab::Graph, send) }
        </>
    }
}

fn section(title: &'static str, tab: Tab, send: &Send) -> Html {
    let mut cards = Vec::new();
    for example in EXAMPLES {
        let file = example.scene(FAMILY_SIZE);
        if file.settings.problem == tab {
            cards.push(card(example, &file));
        }
    }
    html! {
        <>
            <h3>{ title }</h3>
            <div class="gallery">{ buttons(send, cards) }</div>
        </>
    }
}

fn card(example: &'static Example, file: &SceneFile) -> Button {
    let picture = svg::write(&widgets::example_thumbnail(file), Medium::Page, "Its LP solution");
    let content = format!("{picture}<b>{}</b><span>{}</span>", to_html(&example.title()), to_html(&example.note()));
    Button::new(trusted(content), || Message::Dialog(DialogMessage::OpenExample(example.name))).class("example")
}
