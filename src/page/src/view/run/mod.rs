//! Run's panel: the pseudocode with its current line, and the table of candidates.

mod ends;
mod switches;
mod table;

pub use switches::Switches;

use super::button::Button;
use super::select::Select;
use super::swipe::Swipe;
use super::{Send, blocks, toolbar, words};
use ends::Ends;
use formats::scene::SceneFile;
use state::message::Message;
use state::model::Model;
use steps::story::block::Block;
use steps::story::board::{Board, Line};
use steps::story::words::{amount, to_plain};
use steps::story::{Action, Scene, Step};
use yew::prelude::*;

/// A function and no component, since the film makes a new scene for each frame.
pub fn panel(model: &Model, board: &Board, send: &Send) -> Html {
    let scene = model.viewer.scene();
    let lines = board.lines.iter().enumerate().map(|(number, line)| {
        let is_current = number == board.current;
        let class = classes!(is_current.then_some("current"), (number > board.current).then_some("ahead"));
        html! {
            <li {class}>
                if number == 0 {
                    { input_line(line, model.editor.file(), is_current, send) }
                } else {
                    { instruction(line, is_current, send) }
                }
                if is_current {
                    <div class="about">
                        { about(scene, board.why, send) }
                        if number == 0 {
                            { toolbar::generators(model.editor.count(), send) }
                        }
                    </div>
                }
            </li>
        }
    });
    let figures = model.figures().into_iter().map(|(name, value)| {
        html! { <b data-figure={name} data-value={value.to_string()}>{ amount(value) }</b> }
    });
    html! {
        <section class="panel run" aria-label="The algorithm">
            <Sheet send={send.clone()}>
                <h2>{ words(&board.title) }</h2>
                <ol class="code">{ for lines }</ol>
                <div class="candidates">
                    { source(board, send) }
                    { board.table.as_ref().map(|own| table::view(own, send)).unwrap_or_default() }
                    <div>{ blocks::view(&board.controls, send) }</div>
                </div>
            </Sheet>
            <div hidden=true>{ for figures }</div>
            <p class="unseen" aria-live="polite" id="spoken">{ model.spoken() }</p>
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct SheetProps {
    send: Send,
    children: Html,
}

#[function_component]
fn Sheet(SheetProps { send, children }: &SheetProps) -> Html {
    let swipe = use_state(Swipe::default);
    html! {
        <div class="sheet" ontouchstart={swipe.on_start()} ontouchend={swipe.on_end(send)}>
            <div class="words" tabindex="0" role="region" aria-label="Pseudocode">{ children.clone() }</div>
        </div>
    }
}

fn input_line(line: &Line, file: &SceneFile, is_current: bool, send: &Send) -> Html {
    html! {
        <div class="line input">
            { line_button(html! { <span class="text">{ words(&line.text) }</span> }, line, is_current, send) }
            if file.instance.len() >= 2 {
                <Ends instance={file.instance.clone()} s={file.s} t={file.t} send={send.clone()}/>
            }
        </div>
    }
}

fn instruction(line: &Line, is_current: bool, send: &Send) -> Html {
    let content = html! {
        <>
            <span class="badge" style={format!("--ink:var(--{})", line.ink.name())}>{ line.badge.clone() }</span>
            { " " }
            <span class="text">{ words(&line.text) }</span>
            { " " }
            <span class="outcome">{ words(&line.figure) }</span>
        </>
    };
    html! { <div class="line">{ line_button(content, line, is_current, send) }</div> }
}

fn line_button(content: Html, line: &Line, is_current: bool, send: &Send) -> Html {
    let action = line.action.clone();
    let onclick = send.reform(move |_| Message::Act(action.clone()));
    // Browsers leave formulas out of a button's name.
    let name = to_plain(&[line.badge.as_str(), &line.text, &line.figure].join(" ")).trim().to_string();
    html! {
        <button type="button" aria-label={name} aria-current={is_current.then_some("step")} {onclick}>{ content }</button>
    }
}

/// The line's sentences, which end with Why?, and then its controls.
fn about(scene: &Scene, why: Step, send: &Send) -> Html {
    let (sentences, controls) = match scene.blocks.split_first() {
        Some((Block::Text(sentences), controls)) => (words(sentences), controls),
        _ => (Html::default(), scene.blocks.as_slice()),
    };
    html! {
        <>
            <p>
                <span>{ sentences }</span>
                { " " }
                { Button::acting("Why?".into(), &Action::Why(why)).class("why").view(send) }
            </p>
            <div>{ blocks::view(controls, send) }</div>
        </>
    }
}

fn source(board: &Board, send: &Send) -> Html {
    if board.sources.is_empty() {
        return Html::default();
    }
    let titles: Vec<AttrValue> = board.sources.iter().map(|source| to_plain(&source.label).into()).collect();
    let chosen = board.sources.iter().position(|source| source.is_current == Some(true));
    let sources = board.sources.clone();
    let choose = send.reform(move |index: usize| Message::Act(sources[index].action.clone()));
    html! { <div class="source"><span>{ "Tree" }</span><Select label="Where the tree comes from" {titles} {chosen} {choose}/></div> }
}
