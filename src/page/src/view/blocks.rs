//! The blocks of a scene, with live controls.

use super::button::{Button, buttons};
use super::stage::mark_under;
use super::{Send, input_of, sometimes, trusted, words};
use formats::dial::Dial;
use state::message::Message;
use steps::story::Action;
use steps::story::block::{self, Block, Card, Question, Slider};
use steps::story::drawing::Drawing;
use steps::story::drawing::svg::Medium;
use steps::story::markup::{block_to_html, card_to_html};
use steps::story::words::to_plain;
use yew::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Slider(Dial),
    Buttons,
    Cards,
    Question,
    Details,
    Words,
}

pub fn view(blocks: &[Block], send: &Send) -> Html {
    view_around(blocks, None, send)
}

/// Blocks are keyed by their kind, so that a control in the hand survives changes around it.
pub fn view_around(blocks: &[Block], main_control: Option<usize>, send: &Send) -> Html {
    let keyed = |(index, block): (usize, &Block)| {
        let kind = kind_of(block);
        let earlier = blocks[..index].iter().filter(|other| kind_of(other) == kind).count();
        let class = (main_control == Some(index)).then_some("main-control");
        html! { <div key={format!("{kind:?}-{earlier}")} {class}>{ one(block, send) }</div> }
    };
    blocks.iter().enumerate().map(keyed).collect()
}

fn kind_of(block: &Block) -> Kind {
    match block {
        Block::Slider(slider) => Kind::Slider(slider.dial),
        Block::Buttons(_) => Kind::Buttons,
        Block::Cards { .. } => Kind::Cards,
        Block::Question(_) => Kind::Question,
        Block::Details { .. } => Kind::Details,
        Block::Text(_) | Block::Hint(_) | Block::Claim(_) | Block::Algebra(_) => Kind::Words,
        Block::Figure { .. } | Block::Table { .. } => Kind::Words,
    }
}

fn one(block: &Block, send: &Send) -> Html {
    match block {
        Block::Slider(own) => slider(own, send),
        Block::Buttons(own) => button_row(own, send),
        Block::Question(own) => question(own, send),
        Block::Cards { title, cards } => html! {
            <>
                if !title.is_empty() {
                    <p class="caption">{ words(title) }</p>
                }
                <div class="cards">{ buttons(send, cards.iter().map(card)) }</div>
            </>
        },
        Block::Details { summary, blocks } => html! {
            <details>
                <summary>{ words(summary) }</summary>
                { view(blocks, send) }
            </details>
        },
        Block::Figure { drawing, .. } => html! {
            <div onclick={clicks_on(drawing, send)}>{ trusted(block_to_html(block, Medium::Page)) }</div>
        },
        Block::Text(_) | Block::Hint(_) | Block::Claim(_) | Block::Algebra(_) | Block::Table { .. } => {
            trusted(block_to_html(block, Medium::Page))
        }
    }
}

fn button_row(row: &[block::Button], send: &Send) -> Html {
    let button = |own: &block::Button| {
        // A button lays out its children side by side, which would drop the spaces around a formula.
        let label = html! { <span>{ words(&own.label) }</span> };
        let class = if own.is_primary { "primary" } else { "outlined" };
        Button::acting(label, &own.action).class(class).pressed(own.is_current)
    };
    html! { <div class="buttons">{ buttons(send, row.iter().map(button)) }</div> }
}

fn question(question: &Question, send: &Send) -> Html {
    html! {
        <div class="question">
            if !question.prompt.is_empty() {
                <p>{ words(&question.prompt) }</p>
            }
            if !question.buttons.is_empty() {
                { button_row(&question.buttons, send) }
            }
            if let Some(feedback) = &question.feedback {
                <p class={classes!("feedback", feedback.verdict.name())}>{ words(&feedback.text()) }</p>
            }
        </div>
    }
}

fn clicks_on(drawing: &Drawing, send: &Send) -> Callback<MouseEvent> {
    let actions: Vec<Option<Action>> = drawing.marks.iter().map(|mark| mark.action.clone()).collect();
    sometimes(send, move |event: MouseEvent| actions.get(mark_under(&event)?)?.clone().map(Message::Act))
}

fn card(card: &Card) -> Button {
    let class = if card.is_flagged { "card flagged" } else { "card" };
    let button = Button::acting(trusted(card_to_html(card, Medium::Page)), &card.action);
    button.class(class).pressed(card.is_current).linked(&card.link)
}

fn slider(slider: &Slider, send: &Send) -> Html {
    let dial = slider.dial;
    let set = move |event: InputEvent| Message::Act(Action::set(dial, input_of(&event).value_as_number()));
    html! {
        <label class="slider">
            <span class="caption">{ words(&slider.label) }</span>
            <input
                type="range"
                aria-label={to_plain(&slider.label)}
                name={dial.name()}
                min={slider.range.low.to_string()}
                max={slider.range.high.to_string()}
                step={slider.range.step.to_string()}
                value={slider.value.to_string()}
                oninput={send.reform(set)}
            />
        </label>
    }
}
