//! The table of candidates. A click on a row puts that one on the picture.

use crate::view::{Send, words};
use state::message::Message;
use steps::story::board::{Row, Table};
use steps::story::words::to_plain;
use yew::prelude::*;

pub fn view(table: &Table, send: &Send) -> Html {
    let heading = |title: &String| {
        if title.is_empty() {
            html! { <td/> }
        } else {
            html! { <th scope="col">{ words(title) }</th> }
        }
    };
    html! {
        <table>
            <thead><tr>{ for table.head.iter().map(heading) }</tr></thead>
            <tbody>{ for table.rows.iter().map(|own| row(own, send)) }</tbody>
        </table>
    }
}

/// The row takes the click, and its name is a button so that keys can give one.
fn row(row: &Row, send: &Send) -> Html {
    let Some((name, figures)) = row.cells.split_first() else { return Html::default() };
    let onclick = row.action.clone().map(|action| send.reform(move |_| Message::Act(action.clone())));
    let class = classes!(
        row.is_current.then_some("current"),
        row.is_winner.then_some("winner"),
        row.action.is_some().then_some("pickable")
    );
    html! {
        <tr {class} {onclick}>
            <th scope="row">
                if row.action.is_some() {
                    <button type="button" aria-label={to_plain(name)} aria-pressed={row.is_current.to_string()}>
                        { words(name) }
                    </button>
                } else {
                    { words(name) }
                }
                if row.is_winner {
                    <span class="best">{ "best" }</span>
                }
            </th>
            { for figures.iter().map(|figure| html! { <td>{ words(figure) }</td> }) }
        </tr>
    }
}
