//! The top bar: the three problems, and the ways in and out.

use super::{Button, Send, buttons, icons, input_of};
use crate::formats::scene::Tab;
use crate::story::Action;
use crate::ui::message::{Dialog, Edit, Message};
use crate::ui::model::Model;
use yew::prelude::*;

pub fn view(model: &Model, send: &Send) -> Html {
    let tabs = [("Path", Tab::Path), ("Prizes", Tab::Prizes), ("Graph", Tab::Graph)];
    let tab = |(name, tab): (&'static str, Tab)| {
        Button::new(name, move || Message::Edit(Edit::Switch(tab))).pressed(model.file.settings.problem == tab)
    };
    let show = |name: &'static str, dialog: Dialog| Button::new(name, move || Message::Show(Some(dialog)));
    let sender = send.clone();
    let onchange = move |event: Event| {
        let input = input_of(&event);
        input.files().and_then(|files| files.get(0)).into_iter().for_each(|file| sender.emit(Message::OpenFile(file)));
        // Otherwise the same file could not be opened twice.
        input.set_value("");
    };
    html! {
        <header>
            <h1><span aria-hidden="true">{ "φ" }</span>{ "goldenpath" }</h1>
            <div class="tabs" role="group" aria-label="Problem">{ buttons(send, tabs.map(tab)) }</div>
            <nav aria-label="Instances and sharing">
                { buttons(send, [show("Examples", Dialog::Examples), Button::new("Surprise me", || Message::Act(Action::Surprise))]) }
                <label class="file" title="Open a file. You can also drop or paste one.">{ "Open" }<input type="file" {onchange}/></label>
                { buttons(send, [show("Export", Dialog::Export).class("push"), show("Share", Dialog::Share)]) }
            </nav>
            <div class="settings">
                { buttons(send, [
                    Button::icon(icons::THEME, "Light or dark", || Message::ToggleTheme),
                    Button::icon(icons::HELP, "Keys and terms", || Message::Show(Some(Dialog::Help))),
                    Button::new("Present", || Message::Present(true)).class("outlined present"),
                ]) }
            </div>
        </header>
    }
}
