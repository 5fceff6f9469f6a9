//! The top bar: the three problems, and the ways in and out.

use super::button::{Button, buttons};
use super::{Send, icons, input_of, sometimes};
use formats::scene::Tab;
use state::dialogs::{Dialog, DialogMessage};
use state::editing::Edit;
use state::message::Message;
use state::playback::PlaybackMessage;
use state::viewing::Look;
use steps::story::Action;
use web_sys::File;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub tab: Tab,
    pub send: Send,
    pub open: Callback<File>,
}

#[function_component]
pub fn Header(props: &Props) -> Html {
    let send = &props.send;
    let tab = |tab: Tab| Button::new(tab.title(), move || Message::Edit(Edit::Switch(tab))).pressed(tab == props.tab);
    let show = |name: &'static str, dialog: Dialog| {
        Button::new(name, move || Message::Dialog(DialogMessage::Show(Some(dialog))))
    };
    let tabs = Tab::ALL.map(tab);
    let ways_in = [show("Examples", Dialog::Examples), Button::new("Surprise me", || Message::Act(Action::Surprise))];
    let ways_out = [show("Export", Dialog::Export).class("push"), show("Share", Dialog::Share)];
    let settings = [
        show("Lessons", Dialog::Lessons),
        show("Paper", Dialog::Paper),
        Button::icon(icons::THEME, "Light or dark", || Message::Look(Look::ToggleTheme)),
        Button::icon(icons::HELP, "Keys and terms", || Message::Dialog(DialogMessage::Show(Some(Dialog::Help)))),
        Button::new("Present", || Message::Playback(PlaybackMessage::Present(true))).class("outlined present"),
    ];
    // Only a small screen folds the rest of the bar away behind a button.
    let is_unfolded = use_state(|| false);
    let toggle = {
        let is_unfolded = is_unfolded.clone();
        move |_| is_unfolded.set(!*is_unfolded)
    };
    // A keyboard's focus has to come back to its button after a dialog, so only a tap or click folds the bar.
    let fold = {
        let is_unfolded = is_unfolded.clone();
        Callback::from(move |event: MouseEvent| {
            if event.detail() > 0 {
                is_unfolded.set(false);
            }
        })
    };
    html! {
        <header class={is_unfolded.then_some("unfolded")}>
            <h1><span aria-hidden="true">{ "φ" }</span>{ "goldenpath" }</h1>
            <div class="tabs" role="group" aria-label="Problem">{ buttons(send, tabs) }</div>
            <button
                type="button"
                class="icon menu"
                aria-label="Menu"
                aria-expanded={is_unfolded.to_string()}
                onclick={toggle}
            >
                { icons::draw(if *is_unfolded { icons::CLOSE } else { icons::MENU }) }
            </button>
            <nav aria-label="Instances and sharing" onclick={fold.clone()}>
                { buttons(send, ways_in) }
                <label class="file" title="Open a file. You can also drop or paste one.">
                    { "Open" }
                    <input type="file" onchange={sometimes(&props.open, take_file)}/>
                </label>
                { show("Recent", Dialog::Recent).view(send) }
                { buttons(send, ways_out) }
            </nav>
            <div class="settings" onclick={fold}>{ buttons(send, settings) }</div>
        </header>
    }
}

fn take_file(event: Event) -> Option<File> {
    let input = input_of(&event);
    let file = input.files()?.get(0);
    // Otherwise the same file could not be opened twice.
    input.set_value("");
    file
}
