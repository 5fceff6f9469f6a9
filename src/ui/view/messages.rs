//! Progress, errors and notices, over the top of the picture.

use super::{Button, Send, buttons, icons};
use crate::instance::{CLOSURE_LIMIT, Triangles};
use crate::progress::{Progress, Stage};
use crate::ui::message::{Edit, Message};
use crate::ui::model::Model;
use yew::prelude::*;

pub fn view(model: &Model, send: &Send) -> Html {
    let dismiss = || Button::icon(icons::CLOSE, "Dismiss", || Message::Dismiss);
    let retry = || {
        (model.solving.is_halted && model.file.instance.check_connected().is_ok())
            .then(|| Button::new("Solve again", || Message::Retry).class("outlined"))
    };
    let context = model.context();
    let triangles = context.solution.map_or(Triangles::Hold, |solution| solution.triangles);
    let warning = triangles
        .warning(context.instance)
        .filter(|_| !model.is_warning_dismissed && !model.is_presenting && model.position() == 0);
    let closure = (warning.is_some() && context.instance.len() <= CLOSURE_LIMIT)
        .then(|| Button::new("Use the metric closure", || Message::Edit(Edit::MetricClosure)).class("outlined"));
    let notices: Vec<String> = model.notices.iter().cloned().chain(warning).collect();
    let busy = match &model.errand {
        Some(errand) => Some(errand.progress),
        None => (model.solving.is_slow && model.unanswered().is_some()).then_some(model.solving.progress),
    };
    html! {
        <div class="messages">
            if let Some(alert) = &model.alert {
                <div class="message error"><p role="alert">{ sentence(alert) }</p>{ buttons(send, retry().into_iter().chain([dismiss()])) }</div>
            } else if let Some(retry) = retry() {
                <div class="message"><p>{ "Not solved. Your points are kept." }</p>{ retry.view(send) }</div>
            }
            if let Some(progress) = busy {
                <div class="message busy">{ progress_of(progress) }{ Button::new("Cancel", || Message::Cancel).class("outlined").view(send) }</div>
            }
            <div role="status">
                if !notices.is_empty() {
                    <div class="message"><p>{ notices.join(" ") }</p>{ buttons(send, closure.into_iter().chain([dismiss()])) }</div>
                }
            </div>
        </div>
    }
}

/// A capital and a full stop, unless the text starts with a file's name.
fn sentence(text: &str) -> String {
    let starts_with_name = text.split(' ').next().is_some_and(|word| word.contains(['.', ':', '-']));
    text.chars()
        .enumerate()
        .map(|(index, c)| if index == 0 && !starts_with_name { c.to_ascii_uppercase() } else { c })
        .chain(['.'])
        .collect()
}

fn progress_of(progress: Option<Progress>) -> Html {
    let text = progress.map_or("Working…".to_string(), |Progress { stage, done, total }| match stage {
        Stage::Lp => format!("Solving the LP, round {}", done + 1),
        Stage::Trees => "Splitting it into trees".to_string(),
        Stage::Joins => format!("Joining tree {} of {total}", done + 1),
        Stage::Layers => "Finding the narrow cuts".to_string(),
        Stage::Moats => "Growing moats".to_string(),
        Stage::Thresholds => format!("Rounding threshold {} of {total}", done + 1),
        Stage::Sampling | Stage::Polishing | Stage::Search => "Searching…".to_string(),
    });
    match progress.filter(|progress| progress.total > 0) {
        Some(progress) => {
            html! { <><progress key="known" aria-label="Progress" max={progress.total.to_string()} value={progress.done.to_string()}/><p key="text">{ text }</p></> }
        }
        None => html! { <><progress key="unknown" aria-label="Progress"/><p key="text">{ text }</p></> },
    }
}
