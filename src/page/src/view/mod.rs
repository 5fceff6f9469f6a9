//! The model as HTML. Each part is a component that gets what it shows as props, and sends messages.

mod banners;
mod blocks;
mod button;
mod clock;
mod dialog;
mod exports;
mod gallery;
mod header;
mod help;
mod homework;
mod icons;
mod lesson_bar;
mod lesson_steps;
mod lessons;
mod number_field;
mod outline;
mod panel;
mod paper;
mod point_menu;
mod presenter;
mod preview;
mod recent;
mod select;
mod share;
mod stage;
mod swipe;
mod timeline;
mod toolbar;

use banners::BannerStack;
use header::Header;
use lesson_bar::SlideBar;
use outline::OutlineBar;
use panel::Panel;
use point_menu::Menu;
use solver::instance::Point;
use stage::Stage;
use state::message::Message;
use state::model::Model;
use steps::story::words::to_html;
use timeline::TimelineBar;
use toolbar::Toolbar;
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

type Send = Callback<Message>;

pub fn page(model: &Model, send: &Send, open: &Callback<File>) -> Html {
    if let Some(prompt) = model.lessons.prompt() {
        return presenter::view(model, &prompt, send);
    }
    let lesson_bar = model.lesson_bar();
    let class = classes!(
        "page",
        model.playback.is_presenting().then_some("presenting"),
        model.address_bar.is_embedded().then_some("embedded")
    );
    html! {
        <div {class}>
            <Header tab={model.editor.file().settings.problem} send={send.clone()} open={open.clone()}/>
            <main
                data-status={model.status().name()}
                data-chapter={model.playback.step().chapter().name()}
                data-step-id={model.playback.step().id()}
                data-step={model.playback.position().to_string()}
                data-steps={model.playback.timeline().len().to_string()}
                data-slide={lesson_bar.as_ref().map(|bar| bar.index.to_string())}
                data-slides={lesson_bar.as_ref().map(|bar| bar.lesson.slides.len().to_string())}
            >
                { picture(model, send) }
                <Panel
                    step={model.playback.step()}
                    scene={model.viewer.scene().clone()}
                    ruler={model.ruler()}
                    spoken={model.spoken()}
                    send={send.clone()}
                />
                if let Some(bar) = lesson_bar {
                    <SlideBar {bar} is_presenting={model.playback.is_presenting()} send={send.clone()}/>
                } else {
                    <TimelineBar
                        timeline={model.playback.timeline().clone()}
                        step={model.playback.step()}
                        is_playing={model.playback.is_playing()}
                        is_presenting={model.playback.is_presenting()}
                        send={send.clone()}
                    />
                }
            </main>
            { dialog::view(model, send) }
        </div>
    }
}

/// An absent child still takes its place in the list, or Yew would rebuild the stage.
fn picture(model: &Model, send: &Send) -> Html {
    let has_map = model.viewer.scene().stage.transform.is_some();
    let in_hand = model.spot_in_hand().map(|spot| html! { <div class="in-hand" style={placed_at(spot)}/> });
    let menu = model.point_menu().map(|menu| html! { <Menu {menu} send={send.clone()}/> });
    let outline =
        model.viewer.scene().outline.clone().map(|outline| html! { <OutlineBar {outline} send={send.clone()}/> });
    html! {
        <section class="picture" aria-label="Picture">
            <Toolbar
                can_undo={model.can_undo()}
                can_redo={model.editor.can_redo()}
                count={model.editor.count()}
                is_solved={model.solving.is_solved()}
                {has_map}
                whole_page={model.address_bar.is_embedded().then(|| model.share_link())}
                send={send.clone()}
            />
            <div class="frame">
                <Stage
                    picture={model.viewer.picture().clone()}
                    {has_map}
                    is_asking={model.viewer.scene().input.is_some()}
                    is_waiting={model.solving.is_slow()}
                    is_embedded={model.address_bar.is_embedded()}
                    send={send.clone()}
                />
                { in_hand.unwrap_or_default() }
                { menu.unwrap_or_default() }
                <BannerStack banners={model.banners()} send={send.clone()}/>
            </div>
            { outline.unwrap_or_default() }
        </section>
    }
}

/// The style that puts an element at a spot of the stage.
fn placed_at([x, y]: Point) -> String {
    format!("--x:{x:.0}px;--y:{y:.0}px")
}

/// For HTML that `story` wrote, which has escaped the user's text.
fn trusted(html: impl Into<AttrValue>) -> Html {
    Html::from_html_unchecked(html.into())
}

fn words(markup: &str) -> Html {
    trusted(to_html(markup))
}

fn input_of(event: &Event) -> HtmlInputElement {
    event.target_unchecked_into()
}

/// A listener for events that mean something only sometimes.
fn sometimes<E, M: 'static>(send: &Callback<M>, translate: impl Fn(E) -> Option<M> + 'static) -> Callback<E> {
    let send = send.clone();
    Callback::from(move |event| {
        if let Some(message) = translate(event) {
            send.emit(message);
        }
    })
}
