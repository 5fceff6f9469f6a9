//! The menu of the selected point.

use super::button::{Button, buttons};
use super::number_field::{NumberField, Quantity};
use super::{Send, placed_at};
use state::editing::Edit;
use state::message::Message;
use state::model::PointMenu;
use yew::prelude::*;

/// The pixels that the menu needs above its point.
const HEADROOM: f64 = 90.0;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub menu: PointMenu,
    pub send: Send,
}

#[function_component]
pub fn Menu(Props { menu, send }: &Props) -> Html {
    let edit = |label: &'static str, edit: Edit| Button::new(label, move || Message::Edit(edit));
    let edits = [edit("Set s", Edit::SetStart), edit("Set t", Edit::SetEnd), edit("Delete", Edit::Delete)];
    // In a graph the next click goes to another vertex, which a menu beside this one could cover.
    let side = if menu.is_graph {
        "docked"
    } else if menu.spot[1] < HEADROOM {
        "below"
    } else {
        "above"
    };
    let hint = match &menu.linking_from {
        Some(label) => format!("Edge from {label}: select its other end and press E"),
        None => "Click another vertex to add or remove an edge".to_string(),
    };
    html! {
        <div class={classes!("point-menu", side)} role="group" aria-label="Selected point" style={placed_at(menu.spot)}>
            <span class="name" aria-live="polite">{ format!("Point {}", menu.label) }</span>
            { buttons(send, edits) }
            if let Some(prize) = menu.prize {
                <label key={menu.label.clone()}>
                    { "Prize" }
                    <NumberField quantity={Quantity::Prize} value={six_digits(prize)} send={send.clone()}/>
                </label>
            }
            if menu.is_graph {
                <span class="hint">{ hint }</span>
            }
        </div>
    }
}

fn six_digits(value: f64) -> String {
    format!("{value:.5e}").parse().unwrap_or(value).to_string()
}
