//! A number that the user types. Yew resets an input whenever it renders it, and results arrive
//! from the workers at any time, so this component renders only when its own number changes.

use super::{Send, input_of};
use state::editing::Edit;
use state::files::Review;
use state::message::Message;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Quantity {
    RandomPoints,
    /// Of the selected vertex.
    Prize,
    /// Above a table that is being read.
    SkippedLines,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub quantity: Quantity,
    pub value: AttrValue,
    pub send: Send,
}

#[function_component]
pub fn NumberField(props: &Props) -> Html {
    let quantity = props.quantity;
    let current = props.value.clone();
    let onchange = props.send.reform(move |event: Event| {
        let input = input_of(&event);
        let typed = input.value_as_number();
        // A refused number causes no render, and must not stay in the field.
        input.set_value(&current);
        match quantity {
            Quantity::RandomPoints => Message::Edit(Edit::SetCount(typed as usize)),
            Quantity::Prize => Message::Edit(Edit::SetPrize(typed)),
            Quantity::SkippedLines => Message::from(Review::Skip(typed as usize)),
        }
    });
    let (min, step, label) = match quantity {
        Quantity::RandomPoints => ("2", "1", "Number of random points"),
        Quantity::Prize => ("0", "any", "Prize"),
        Quantity::SkippedLines => ("0", "1", "Lines to skip"),
    };
    html! { <input type="number" {min} {step} aria-label={label} value={props.value.clone()} {onchange}/> }
}
