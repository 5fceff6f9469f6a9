//! Progress, errors and notices, over the top of the picture.

use super::button::{Button, buttons};
use super::{Send, icons};
use solver::progress::{Progress, Stage};
use state::editing::Edit;
use state::files::Review;
use state::message::Message;
use state::model::{Banners, Carry};
use state::notices::NoticeMessage;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub banners: Banners,
    pub send: Send,
}

#[function_component]
pub fn BannerStack(Props { banners, send }: &Props) -> Html {
    let dismiss = || Button::icon(icons::CLOSE, "Dismiss", || Message::Notice(NoticeMessage::Dismiss)).view(send);
    let retry = || Button::new("Solve again", || Message::Notice(NoticeMessage::Retry)).class("outlined");
    let review = || Button::new("Change", || Message::from(Review::Begin)).class("outlined");
    let closure = || Button::new("Use the metric closure", || Message::Edit(Edit::MetricClosure)).class("outlined");
    html! {
        <div class="messages">
            if let Some(alert) = &banners.alert {
                <div class="message error">
                    <p role="alert">{ sentence(alert) }</p>
                    { buttons(send, banners.offers_retry.then(retry)) }
                    { dismiss() }
                </div>
            } else if banners.offers_retry {
                <div class="message">
                    <p>{ "Not solved. Your points are kept." }</p>
                    { retry().view(send) }
                </div>
            }
            if let Some(wait) = banners.wait {
                <div class="message busy">
                    { bar(wait.progress) }
                    <p>{ describe(wait.progress) }</p>
                    { Button::new("Cancel", || Message::Notice(NoticeMessage::Cancel)).class("outlined").view(send) }
                </div>
            }
            <div role="status">
                if !banners.notices.is_empty() {
                    <div class="message">
                        <p>{ banners.notices.join(" ") }</p>
                        { buttons(send, banners.offers_review.then(review).into_iter().chain(banners.offers_closure.then(closure))) }
                        { dismiss() }
                    </div>
                }
                if let Some(carry) = banners.carry {
                    <div class="message">
                        <p>{ "Each problem keeps its own work." }</p>
                        { carry_button(carry).view(send) }
                        { dismiss() }
                    </div>
                }
            </div>
        </div>
    }
}

fn carry_button(carry: Carry) -> Button {
    let what = if carry.is_graph { "graph" } else { "points" };
    let label = format!("Copy the {what} from {}", carry.from.title());
    Button::new(label, || Message::Edit(Edit::Carry)).class("outlined")
}

/// A capital and a full stop, unless the text starts with a file's name.
pub fn sentence(text: &str) -> String {
    let mut sentence = format!("{text}.");
    let starts_with_name = text.split(' ').next().is_some_and(|word| word.contains(['.', ':', '-']));
    if !starts_with_name && let Some(first) = sentence.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    sentence
}

fn bar(progress: Option<Progress>) -> Html {
    match progress.filter(|progress| progress.total > 0) {
        Some(Progress { done, total, .. }) => html! {
            <progress key="known" aria-label="Progress" max={total.to_string()} value={done.to_string()}/>
        },
        None => html! { <progress key="unknown" aria-label="Progress"/> },
    }
}

fn describe(progress: Option<Progress>) -> String {
    let Some(Progress { stage, done, total }) = progress else { return "Working…".to_string() };
    match stage {
        Stage::Lp => format!("Solving the LP, round {}", done + 1),
        Stage::Trees => "Splitting it into trees".to_string(),
        Stage::Joins => format!("Joining tree {} of {total}", done + 1),
        Stage::Layers => "Finding the narrow cuts".to_string(),
        Stage::Moats => "Growing moats".to_string(),
        Stage::Thresholds => format!("Rounding threshold {} of {total}", done + 1),
        Stage::Sheets => format!("Making sheet {} of {total}", done + 1),
        Stage::Sampling | Stage::Polishing | Stage::Search => "Searching…".to_string(),
    }
}
