//! A choice from a list.

use super::sometimes;
use web_sys::{HtmlElement, HtmlSelectElement};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: AttrValue,
    pub titles: Vec<AttrValue>,
    /// Without one, the field is blank.
    pub chosen: Option<usize>,
    pub choose: Callback<usize>,
}

#[function_component]
pub fn Select(Props { label, titles, chosen, choose }: &Props) -> Html {
    let node = use_node_ref();
    {
        // Once the user has picked an option, its `selected` attribute has no more say. Telling the field what it shows
        // already would disturb a list that is open while the film plays.
        let node = node.clone();
        let index = chosen.map_or(-1, |index| index as i32);
        use_effect(move || {
            if let Some(select) = node.cast::<HtmlSelectElement>().filter(|select| select.selected_index() != index) {
                select.set_selected_index(index);
            }
        });
    }
    // Outside a dialog, a field that kept the focus after a click would take the keys that play and step.
    let is_by_pointer = use_mut_ref(|| false);
    let note = |is_pointer: bool| {
        let is_by_pointer = is_by_pointer.clone();
        move || *is_by_pointer.borrow_mut() = is_pointer
    };
    let (on_pointer, on_key) = (note(true), note(false));
    let is_by_pointer = is_by_pointer.clone();
    let onchange = sometimes(choose, move |event: Event| {
        let select: HtmlSelectElement = event.target_unchecked_into();
        if *is_by_pointer.borrow() && select.closest("dialog").is_ok_and(|dialog| dialog.is_none()) {
            _ = HtmlElement::blur(&select);
        }
        usize::try_from(select.selected_index()).ok()
    });
    let options: Html = titles.iter().map(|title| html! { <option>{ title.clone() }</option> }).collect();
    html! {
        <select
            ref={node}
            aria-label={label.clone()}
            {onchange}
            onpointerdown={move |_| on_pointer()}
            onkeydown={move |_| on_key()}
        >
            { options }
        </select>
    }
}
