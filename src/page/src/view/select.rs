//! A choice from a list.

use super::{Send, sometimes};
use state::files::Review;
use state::message::Message;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Entry {
    pub title: AttrValue,
    pub review: Review,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: AttrValue,
    pub entries: Vec<Entry>,
    /// What stands now. If it is no entry's, the field is blank.
    pub chosen: Option<Review>,
    pub send: Send,
}

#[function_component]
pub fn Select(Props { label, entries, chosen, send }: &Props) -> Html {
    let node = use_node_ref();
    {
        // Once the user has picked an option, its `selected` attribute has no more say.
        let node = node.clone();
        let index = entries.iter().position(|entry| Some(&entry.review) == chosen.as_ref());
        use_effect(move || {
            if let Some(select) = node.cast::<HtmlSelectElement>() {
                select.set_selected_index(index.map_or(-1, |index| index as i32));
            }
        });
    }
    let offered = entries.clone();
    let onchange = sometimes(send, move |event: Event| {
        let index = usize::try_from(event.target_unchecked_into::<HtmlSelectElement>().selected_index()).ok()?;
        Some(Message::from(offered.get(index)?.review.clone()))
    });
    let options: Html = entries.iter().map(|entry| html! { <option>{ entry.title.clone() }</option> }).collect();
    html! { <select ref={node} aria-label={label.clone()} {onchange}>{ options }</select> }
}
