//! The lines of the algorithm or of its proof, with the current one lit.

use super::{Send, words};
use state::message::Message;
use steps::story::{Action, Outline, words::to_plain};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub outline: Outline,
    pub send: Send,
}

#[function_component]
pub fn OutlineBar(Props { outline, send }: &Props) -> Html {
    let lines = outline.lines.iter().enumerate().map(|(index, line)| {
        let step = line.step;
        let onclick = send.reform(move |_| Message::Act(Action::Go(step)));
        html! {
            <li class={classes!(line.is_current.then_some("current"))}>
                <button type="button" aria-current={line.is_current.then_some("step")} {onclick}>
                    <span class="number">{ index + 1 }</span>
                    <span class="text">{ words(&line.text) }</span>
                </button>
            </li>
        }
    });
    let is_under_way = outline.lines.iter().any(|line| line.is_current);
    html! {
        <nav class={classes!("outline", is_under_way.then_some("under-way"))} aria-label={to_plain(&outline.title)}>
            <span class="title">{ words(&outline.title) }</span>
            <ol>{ for lines }</ol>
        </nav>
    }
}
