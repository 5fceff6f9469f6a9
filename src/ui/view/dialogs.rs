//! The gallery, export, share, table and help dialogs.

use super::{Button, Send, buttons, help, icons, maybe, panel, trusted, words};
use crate::formats::link;
use crate::formats::scene::{SceneFile, Tab};
use crate::instance::Norm;
use crate::instance::gallery::{EXAMPLES, Example};
use crate::story::drawing::svg::{self, Medium};
use crate::story::words::escape_html;
use crate::story::{tables, widgets};
use crate::ui::browser::{self, address};
use crate::ui::export::Export;
use crate::ui::message::{Dialog, Message};
use crate::ui::model::{FAMILY_SIZE, Model};
use yew::prelude::*;

/// Mail and chat programs tend to break longer links.
const LONG_LINK: usize = 8000;

pub fn view(model: &Model, send: &Send) -> Html {
    let content = model.dialog.map(|dialog| match dialog {
        Dialog::Examples => ("Examples", html! { <Gallery send={send.clone()}/> }),
        Dialog::Export => ("Export", exports(model, send)),
        Dialog::Share => ("Share this step", html! { <Share file={model.file.clone()}/> }),
        Dialog::Tables => ("The solution as tables", solution_tables(model, send)),
        Dialog::Help => ("Keys and terms", help::view()),
    });
    let on_backdrop = maybe(send, |event: MouseEvent| {
        (event.target_dyn_into::<web_sys::Element>()?.id() == "dialog").then_some(Message::Show(None))
    });
    html! {
        <dialog id="dialog" class={matches!(model.dialog, Some(Dialog::Export | Dialog::Share)).then_some("slim")} aria-labelledby="dialog-title"
            onclose={send.reform(|_| Message::Show(None))} onclick={on_backdrop}>
            if let Some((title, body)) = content {
                <div class="title"><h2 id="dialog-title">{ title }</h2>{ Button::icon(icons::CLOSE, "Close", || Message::Show(None)).view(send) }</div>
                <div class="body" tabindex="0" role="group" aria-label={title}>{ body }</div>
            }
        </dialog>
    }
}

#[derive(Properties, PartialEq)]
struct GalleryProps {
    send: Send,
}

/// A component, so that the thumbnails are drawn once while it is open.
#[function_component]
fn Gallery(GalleryProps { send }: &GalleryProps) -> Html {
    let scenes = EXAMPLES.iter().map(|example| (example, SceneFile::of_example(example, FAMILY_SIZE)));
    let card = |(example, scene): (&'static Example, SceneFile)| {
        let picture =
            svg::write(&widgets::example_thumbnail(&scene), Medium::Page { is_animated: false }, "Its LP solution");
        let content =
            format!("{picture}<b>{}</b><span>{}</span>", escape_html(example.title), escape_html(example.note));
        Button::new(trusted(content), || Message::OpenExample(example.name)).class("example")
    };
    let section = |(title, tab): (&'static str, Tab)| {
        let cards = scenes.clone().filter(|(_, scene)| scene.settings.problem == tab).map(card);
        html! { <><h3>{ title }</h3><div class="gallery">{ buttons(send, cards) }</div></> }
    };
    [("Paths", Tab::Path), ("Prizes", Tab::Prizes), ("Graphs", Tab::Graph)].into_iter().map(section).collect()
}

fn exports(model: &Model, send: &Send) -> Html {
    let group = |title: &'static str, kinds: &[(&'static str, Export)]| {
        let is_offered =
            |kind: Export| kind != Export::RoundedTsplib || model.file.instance.norm() == Some(Norm::Euclidean);
        let needs_solution =
            |kind: Export| matches!(kind, Export::Handout | Export::Result | Export::PathCsv | Export::Tour);
        let button = |&(label, kind): &(&'static str, Export)| {
            Button::new(label, move || Message::Export(kind))
                .class("outlined")
                .enabled(model.is_solved() || !needs_solution(kind))
        };
        html! { <><h3>{ title }</h3><div class="buttons">{ buttons(send, kinds.iter().filter(|entry| is_offered(entry.1)).map(button)) }</div></> }
    };
    html! {
        <>
            { group("This picture", &[("SVG", Export::Svg), ("PNG", Export::Png), ("TikZ", Export::Tikz)]) }
            { group("All steps", &[("Printable handout", Export::Handout)]) }
            { group("The answer", &[("Result as JSON", Export::Result), ("Path as CSV", Export::PathCsv), ("Path as TSPLIB tour", Export::Tour)]) }
            { group("The instance", &[("Scene as JSON", Export::Scene), ("Instance as TSPLIB", Export::Tsplib), ("Rounded, as EUC_2D", Export::RoundedTsplib)]) }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct ShareProps {
    file: SceneFile,
}

#[function_component]
fn Share(ShareProps { file }: &ShareProps) -> Html {
    let fragment = use_memo(file.clone(), link::write);
    let copied = use_state(|| None);
    let field = |label: &'static str, text: String| {
        let (state, whole) = (copied.clone(), text.clone());
        let onclick = move |_| {
            browser::copy(&whole);
            state.set(Some(label));
        };
        html! {
            <div class="field">
                <label><span class="caption">{ label }</span><input type="text" readonly=true value={text} onfocus={|event: FocusEvent| super::input_of(&event).select()}/></label>
                <button type="button" class="outlined" {onclick}>{ if *copied == Some(label) { "Copied" } else { "Copy" } }</button>
            </div>
        }
    };
    let embedded = escape_html(&format!("{}?embed{fragment}", address::base()));
    html! {
        <>
            <p>{ "The link itself holds the instance, the settings and this step. Nothing is uploaded." }</p>
            { field("Link", address::base() + &fragment) }
            { field("For a course page", format!("<iframe src=\"{embedded}\" title=\"goldenpath\" width=\"100%\" height=\"720\" allowfullscreen></iframe>")) }
            if fragment.len() > LONG_LINK {
                <p class="hint">{ "This link is long, and some programs will cut it. The scene file under Export is safer." }</p>
            }
        </>
    }
}

fn solution_tables(model: &Model, send: &Send) -> Html {
    let titled =
        |(title, table): (String, _)| html! { <><h3>{ words(&title) }</h3>{ panel::blocks(&[table], send) }</> };
    tables::tables(&model.context()).into_iter().map(titled).collect()
}
