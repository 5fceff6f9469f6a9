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
mod menu;
mod number_field;
mod outline;
mod panel;
mod paper;
mod pen;
mod point_menu;
mod presenter;
mod preview;
mod recent;
mod reel;
mod run;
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
use pen::Pen;
use point_menu::Menu;
use reel::Reel;
use run::Switches;
use solver::instance::Point;
use stage::Stage;
use state::message::Message;
use state::model::{Model, Remark};
use steps::story::Step;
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
    let step = model.playback.step();
    let class = classes!(
        "page",
        model.playback.is_presenting().then_some("presenting"),
        model.address_bar.is_embedded().then_some("embedded")
    );
    html! {
        <div {class}>
            <Header
                tab={model.editor.problem()}
                view={step.view()}
                is_solved={model.solving.is_solved()}
                send={send.clone()}
                open={open.clone()}
            />
            <main
                data-status={model.status().name()}
                data-view={step.view().name()}
                data-chapter={step.stretch_name()}
                data-step-id={step.id()}
                data-step={model.playback.position().to_string()}
                data-steps={model.playback.timeline().len().to_string()}
                data-slide={lesson_bar.as_ref().map(|bar| bar.index.to_string())}
                data-slides={lesson_bar.as_ref().map(|bar| bar.lesson.slides.len().to_string())}
            >
                { picture(model, lesson_bar.as_ref().map(|bar| bar.index), send) }
                if let Some(board) = &model.viewer.scene().board {
                    { run::panel(model, board, send) }
                } else {
                    <Panel
                        {step}
                        scene={model.viewer.scene().clone()}
                        ruler={model.ruler()}
                        spoken={model.spoken()}
                        has_way_back={model.playback.has_way_back()}
                        send={send.clone()}
                    />
                }
                if let Some(bar) = lesson_bar {
                    <SlideBar {bar} is_presenting={model.playback.is_presenting()} send={send.clone()}/>
                } else {
                    <TimelineBar
                        timeline={model.playback.timeline().clone()}
                        {step}
                        moment={model.moment()}
                        can_play={model.can_play()}
                        is_playing={model.playback.is_playing()}
                        speed={model.playback.speed()}
                        is_presenting={model.playback.is_presenting()}
                        send={send.clone()}
                    />
                }
            </main>
            { dialog::view(model, send) }
            if model.is_rolling() {
                <Reel send={send.clone()}/>
            }
        </div>
    }
}

/// An absent child still takes its place in the list, or Yew would rebuild the stage.
fn picture(model: &Model, slide: Option<usize>, send: &Send) -> Html {
    let step = model.playback.step();
    let switches = model.viewer.scene().board.as_ref().map(|board| {
        html! { <Switches switches={board.switches.clone()} release={board.release.clone()} send={send.clone()}/> }
    });
    let remark = model.remark();
    let pen = model.playback.is_presenting().then(|| html! { <Pen {step} {slide}/> });
    let has_map = model.viewer.scene().stage.transform.is_some();
    let in_hand = model.spot_in_hand().map(|spot| html! { <div class="in-hand" style={placed_at(spot)}/> });
    let menu = model.point_menu().map(|menu| html! { <Menu {menu} send={send.clone()}/> });
    let outline =
        model.viewer.scene().outline.clone().map(|outline| html! { <OutlineBar {outline} send={send.clone()}/> });
    html! {
        <section class="picture" aria-label="Picture">
            <div class="tools">
                { switches.unwrap_or_default() }
                <Toolbar
                    can_undo={model.can_undo()}
                    can_redo={model.editor.can_redo()}
                    count={(step == Step::Problem).then(|| model.editor.count())}
                    is_solved={model.solving.is_solved()}
                    {has_map}
                    is_fitted={model.viewer.scene().stage.transform.is_none_or(|transform| transform.camera.is_at_home())}
                    whole_page={model.address_bar.is_embedded().then(|| model.link_to_whole_page())}
                    send={send.clone()}
                />
            </div>
            <div class="frame">
                <Stage
                    picture={model.viewer.picture().clone()}
                    {has_map}
                    is_asking={model.viewer.scene().input.is_some()}
                    is_on_clickable={remark.as_ref().map(|remark| remark.is_clickable)}
                    is_waiting={model.solving.is_slow()}
                    is_embedded={model.address_bar.is_embedded()}
                    send={send.clone()}
                />
                { in_hand.unwrap_or_default() }
                { remark.as_ref().map(remark_box).unwrap_or_default() }
                { pen.unwrap_or_default() }
                { menu.unwrap_or_default() }
                <BannerStack banners={model.banners()} send={send.clone()}/>
            </div>
            { outline.unwrap_or_default() }
        </section>
    }
}

/// The pixels that a remark needs above its spot.
const REMARK_HEADROOM: f64 = 130.0;

fn remark_box(remark: &Remark) -> Html {
    let class = classes!("remark", (remark.spot[1] < REMARK_HEADROOM).then_some("below"));
    let lines = remark.lines.iter().map(|line| html! { <p>{ words(line) }</p> });
    html! { <div {class} role="status" style={placed_at(remark.spot)}>{ for lines }</div> }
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
