//! From and To: s and t by name, with the browser's own search among the names.

use crate::view::{Send, input_of, sometimes, words};
use solver::instance::Instance;
use state::editing::End;
use state::message::Message;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties)]
pub struct Props {
    pub instance: Rc<Instance>,
    pub s: usize,
    pub t: usize,
    pub send: Send,
}

/// Yew resets a field whenever it renders it, and the names can be thousands. A drag changes none of them.
impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        let (own, others) = (&self.instance, &other.instance);
        let has_same_names = Rc::ptr_eq(own, others) || (own.labels == others.labels && own.names == others.names);
        has_same_names && [self.s, self.t] == [other.s, other.t]
    }
}

#[function_component]
pub fn Ends(Props { instance, s, t, send }: &Props) -> Html {
    let field = |end: End, word: &'static str, label: &'static str, v: usize| {
        let name = AttrValue::from(instance.shown(v).to_string());
        let restore = {
            let name = name.clone();
            move |event: &Event| input_of(event).set_value(&name)
        };
        let onchange = sometimes(send, {
            let restore = restore.clone();
            move |event: Event| {
                let typed = input_of(&event).value();
                // A name that is refused causes no render, and must not stay in the field.
                restore(&event);
                (!typed.trim().is_empty()).then_some(Message::NameEnd(end, typed))
            }
        });
        html! {
            <label>
                <span>{ words(word) }</span>
                <input
                    type="text"
                    list="names"
                    autocomplete="off"
                    spellcheck="false"
                    aria-label={label}
                    value={name.clone()}
                    placeholder={name}
                    // The browser suggests only names that hold what is in the field.
                    onfocus={|event: FocusEvent| input_of(&event).set_value("")}
                    onblur={move |event: FocusEvent| restore(&event)}
                    {onchange}
                />
            </label>
        }
    };
    let names = (0..instance.len()).map(|v| html! { <option value={instance.shown(v).to_string()}/> });
    html! {
        <>
            { field(End::From, "from $s=$", "From", *s) }
            { field(End::To, "to $t=$", "To", *t) }
            <datalist id="names">{ for names }</datalist>
        </>
    }
}
