//! The top bar: the three problems, the two views, and menus for the ways in and out.

use super::button::{Button, buttons};
use super::menu::Menu;
use super::{Send, icons, input_of, sometimes};
use formats::scene::Tab;
use state::dialogs::{Dialog, DialogMessage};
use state::editing::Edit;
use state::lessons::Revision;
use state::message::Message;
use state::playback::PlaybackMessage;
use state::viewing::Look;
use steps::story::{Action, View};
use web_sys::File;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub tab: Tab,
    pub view: View,
    pub is_solved: bool,
    pub send: Send,
    pub open: Callback<File>,
}

#[function_component]
pub fn Header(props: &Props) -> Html {
    let send = &props.send;
    let tab = |tab: Tab| Button::new(tab.title(), move || Message::Edit(Edit::Switch(tab))).pressed(tab == props.tab);
    let view = |view: View| {
        Button::new(view.title(), move || Message::Playback(PlaybackMessage::SwitchView(view)))
            .pressed(view == props.view)
    };
    let show = |name: &'static str, dialog: Dialog| {
        Button::new(name, move || Message::Dialog(DialogMessage::Show(Some(dialog))))
    };
    let ways_in = [show("Recent", Dialog::Recent), Button::new("Surprise me", || Message::Act(Action::Surprise))];
    let ways_out = [
        show("Link", Dialog::Share),
        show("Export", Dialog::Export),
        show("Tables", Dialog::Tables).enabled(props.is_solved),
    ];
    let teaching = [
        Button::new("Present", || Message::Playback(PlaybackMessage::Present(true))).class("present"),
        show("Lessons", Dialog::Lessons),
        Button::new("Add this step to my lesson", || Message::from(Revision::AddStep)).class("add-step"),
        show("Paper", Dialog::Paper),
    ];
    let settings = [
        Button::icon(icons::THEME, "Light or dark", || Message::Look(Look::ToggleTheme)),
        Button::icon(icons::HELP, "Keys and terms", || Message::Dialog(DialogMessage::Show(Some(Dialog::Help)))),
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
            <h1><span class="mark" aria-hidden="true">{ "φ" }</span><span class="name">{ "goldenpath" }</span></h1>
            <div class="tabs" role="group" aria-label="Problem">{ buttons(send, Tab::ALL.map(tab)) }</div>
            <nav class="ways-in" aria-label="Instances" onclick={fold.clone()}>
                { show("Examples", Dialog::Examples).view(send) }
                <Menu label="Open">
                    <label class="file" title="You can also drop or paste a file.">
                        { "Open a file" }
                        <input type="file" onchange={sometimes(&props.open, take_file)}/>
                    </label>
                    { buttons(send, ways_in) }
                </Menu>
            </nav>
            <div class="tabs views" role="group" aria-label="View">
                { buttons(send, [View::Run, View::Learn].map(view)) }
            </div>
            <button
                type="button"
                class="icon menu"
                aria-label="Menu"
                aria-expanded={is_unfolded.to_string()}
                onclick={toggle}
            >
                { icons::draw(if *is_unfolded { icons::CLOSE } else { icons::MENU }) }
            </button>
            <nav class="ways-out" aria-label="Sharing and teaching" onclick={fold}>
                <Menu label="Share">{ buttons(send, ways_out) }</Menu>
                <Menu label="Teach">{ buttons(send, teaching) }</Menu>
                { buttons(send, settings) }
            </nav>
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
