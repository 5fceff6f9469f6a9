//! The words and controls of a step, and the cost ruler under them.

use super::{Button, Send, buttons, input_of, maybe, trusted, words};
use crate::story::drawing::Drawing;
use crate::story::drawing::svg::{self, Medium};
use crate::story::markup::{block_to_html, card_to_html};
use crate::story::scene::{Block, Card, Slider};
use crate::story::words::{amount, ratio};
use crate::story::{Action, widgets};
use crate::ui::message::Message;
use crate::ui::model::Model;
use yew::prelude::*;

const STILL: Medium = Medium::Page { is_animated: false };

pub fn view(model: &Model, send: &Send) -> Html {
    let (chapter, step) = model.timeline.locate(&model.file.step);
    let (name, steps) = model.timeline.0[chapter];
    // A screen reader hears the step once the hand has let go.
    let spoken = (model.gesture.is_none() && model.unanswered().is_none()).then(|| model.scene.spoken());
    html! {
        <section class="panel" aria-label="Explanation">
            <div class="words" tabindex="0" role="region" aria-label="This step" key={format!("{name}{}", if name == "Path" { 0 } else { step })}>
                <p class="eyebrow">{ if steps > 1 { format!("{name} · {} of {steps}", step + 1) } else { name.to_string() } }</p>
                <h2>{ words(&model.scene.heading) }</h2>
                { blocks(&model.scene.blocks, send) }
            </div>
            <div key="ruler" class="ruler">{ ruler(model) }</div>
            <p key="spoken" class="unseen" aria-live="polite" id="spoken">{ spoken }</p>
        </section>
    }
}

/// Controls are keyed by what they set, so that one in the hand survives changes around it.
pub fn blocks(blocks: &[Block], send: &Send) -> Html {
    let mut counts = [0; 3];
    let mut keyed = |block: &Block| {
        let kind = match block {
            Block::Slider(slider) => return html! { <div key={slider.dial.name()}>{ self::block(block, send) }</div> },
            Block::Buttons(_) => 0,
            Block::Cards { .. } => 1,
            _ => 2,
        };
        counts[kind] += 1;
        html! { <div key={format!("{kind}-{}", counts[kind])}>{ self::block(block, send) }</div> }
    };
    blocks.iter().map(&mut keyed).collect()
}

fn act(action: &Action) -> impl Fn() -> Message + 'static {
    let action = action.clone();
    move || Message::Act(action.clone())
}

fn block(block: &Block, send: &Send) -> Html {
    match block {
        Block::Slider(own) => slider(own, send),
        Block::Buttons(all) => {
            let button = |own: &crate::story::scene::Button| Button {
                is_pressed: own.is_current,
                ..Button::new(own.label.clone(), act(&own.action)).class("outlined")
            };
            html! { <div class="buttons">{ buttons(send, all.iter().map(button)) }</div> }
        }
        Block::Cards { title, cards } => html! {
            <>
                if !title.is_empty() { <p class="caption">{ words(title) }</p> }
                <div class="cards">{ buttons(send, cards.iter().map(card)) }</div>
            </>
        },
        Block::Details { summary, blocks: inner } => {
            html! { <details><summary>{ words(summary) }</summary>{ blocks(inner, send) }</details> }
        }
        Block::Figure { drawing, .. } => {
            html! { <div onclick={clicks_on(drawing, send)}>{ trusted(block_to_html(block, STILL)) }</div> }
        }
        _ => trusted(block_to_html(block, STILL)),
    }
}

fn clicks_on(drawing: &Drawing, send: &Send) -> Callback<MouseEvent> {
    let actions: Vec<Option<Action>> = drawing.marks.iter().map(|mark| mark.action.clone()).collect();
    maybe(send, move |event: MouseEvent| {
        let number: usize = event.target_dyn_into::<web_sys::Element>()?.get_attribute("data-mark")?.parse().ok()?;
        actions.get(number)?.clone().map(Message::Act)
    })
}

fn card(card: &Card) -> Button {
    let button = Button::new(trusted(card_to_html(card, STILL)), act(&card.action)).class(if card.is_flagged {
        "card flagged"
    } else {
        "card"
    });
    Button { link: Some(card.link.clone().into()), ..button.pressed(card.is_current) }
}

fn slider(slider: &Slider, send: &Send) -> Html {
    let (dial, [min, max]) = (slider.dial, slider.range.map(|end| end.to_string()));
    let oninput =
        send.reform(move |event: InputEvent| Message::Act(Action::set(dial, input_of(&event).value_as_number())));
    html! {
        <label class="slider">
            <span class="caption">{ words(&slider.label) }</span>
            <input type="range" name={dial.name()} {min} {max} step={slider.step.to_string()} value={slider.value.to_string()} {oninput}/>
        </label>
    }
}

fn ruler(model: &Model) -> Option<Html> {
    let context = model.context();
    let marked = widgets::marked_in(&context, model.timeline.0[model.timeline.locate(&model.file.step).0].0)?;
    let drawing = widgets::ruler(&context, &marked)?;
    let (bound, cost, objective) =
        (context.solution?.lp_bound(), context.problem.costs.of_walk(marked.path), marked.objective);
    let figure = |name: &'static str, ink: &'static str, value: f64| {
        html! { <b class={ink} data-figure={model.is_solved().then_some(name)} data-value={value.to_string()}>{ amount(value) }</b> }
    };
    let description = format!("Costs as multiples of the LP bound. The path is at {}.", ratio(objective, bound));
    Some(html! {
        <>
            <p class="caption">
                <span>{ words("[?lp|LP bound] ") }{ figure("lp", "ink-lp", bound) }</span>
                <span>{ "Path " }{ figure("cost", "ink-path", cost) }</span>
                if model.file.settings.problem == crate::formats::scene::Tab::Prizes {
                    <span>{ "With missed " }{ figure("objective", "ink-prize", objective) }</span>
                }
            </p>
            { trusted(svg::write(&drawing, STILL, &description)) }
        </>
    })
}
