//! The index to the paper.

use super::{Send, sometimes, trusted};
use state::dialogs::DialogMessage;
use state::message::Message;
use steps::story::paper::{self, Entry, Link, OpenQuestion};
use steps::story::words::{say, to_html};
use yew::prelude::*;

/// `last` is the link that the reader followed last; they come back to it.
pub fn view(last: Option<Link>, send: &Send) -> Html {
    let anchor = |link: Link| anchor(link, last == Some(link), send);
    let mut parts = Vec::new();
    for section in paper::sections() {
        let entries: Html = section.entries.iter().map(|own| entry(own, anchor(own.link))).collect();
        parts.push(list(&section.title, entries));
    }
    let questions: Html = paper::open_questions().iter().map(|own| question(own, anchor(own.link))).collect();
    parts.push(list(&say!("paper-questions"), questions));
    html! {
        <div class="paper">
            <p>{ plain(&say!("paper-about")) }</p>
            <p>{ plain(&say!("paper-legend")) }</p>
            { for parts }
        </div>
    }
}

/// A tooltip would lie behind the dialog, so here symbols do not explain themselves.
fn plain(markup: &str) -> Html {
    trusted(to_html(markup).replace("data-term", "data-glossary"))
}

fn list(title: &str, items: Html) -> Html {
    html! { <section><h3>{ plain(title) }</h3><ul>{ items }</ul></section> }
}

fn entry(entry: &Entry, anchor: Html) -> Html {
    html! {
        <li data-result={entry.link.name}>
            <span class="strong">{ entry.link.name }</span>
            <span class={classes!("treatment", entry.treatment.name())}>{ entry.treatment.label() }</span>
            <p>{ plain(&entry.sentence) }</p>
            { anchor }
        </li>
    }
}

fn question(question: &OpenQuestion, anchor: Html) -> Html {
    html! {
        <li class="open-question">
            <span class="strong">{ plain(&question.question) }</span>
            <p>{ plain(&question.outcome) }</p>
            { anchor }
        </li>
    }
}

/// A real link. With a key held down it is the browser's to open, in a tab or a window.
fn anchor(link: Link, has_focus: bool, send: &Send) -> Html {
    let follow = sometimes(send, move |event: MouseEvent| {
        if event.ctrl_key() || event.meta_key() || event.shift_key() || event.alt_key() {
            return None;
        }
        event.prevent_default();
        Some(Message::Dialog(DialogMessage::FollowPaperLink(link)))
    });
    html! { <a href={link.address()} autofocus={has_focus} onclick={follow}>{ plain(&link.label()) }</a> }
}
