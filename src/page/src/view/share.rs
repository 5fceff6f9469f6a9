//! The link to a scene or a lesson, and the markup that embeds it.

use super::input_of;
use crate::browser;
use formats::link;
use formats::scene::SceneFile;
use steps::story::words::escape_html;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// Mail and chat programs tend to break longer links.
const LONG_LINK: usize = 8000;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub file: SceneFile,
    /// The page's address without query or fragment.
    pub base: String,
}

#[function_component]
pub fn Share(Props { file, base }: &Props) -> Html {
    let fragment = use_memo(file.clone(), link::write);
    html! {
        <>
            <p>{ "The link itself holds the instance, the settings and this step. Nothing is uploaded." }</p>
            <Links base={base.clone()} suffix={(*fragment).clone()} safer="The scene file under Export"/>
        </>
    }
}

#[derive(Properties, PartialEq)]
pub struct LinksProps {
    pub base: String,
    /// A query or a fragment.
    pub suffix: String,
    /// What to use if the link is long.
    pub safer: &'static str,
}

#[function_component]
pub fn Links(LinksProps { base, suffix, safer }: &LinksProps) -> Html {
    let last_copy = use_state(|| None);
    let source = escape_html(&format!("{base}?embed{}", suffix.replacen('?', "&", 1)));
    let frame =
        format!(r#"<iframe src="{source}" title="goldenpath" width="100%" height="720" allowfullscreen></iframe>"#);
    html! {
        <>
            <Field label="Link" text={format!("{base}{suffix}")} last_copy={last_copy.clone()}/>
            <Field label="For a course page" text={frame} last_copy={last_copy.clone()}/>
            if last_copy.is_some_and(|copy: CopyTry| !copy.has_worked) {
                <p role="status">{ "The browser would not copy it. The text is selected, so copy it yourself." }</p>
            }
            if suffix.len() > LONG_LINK {
                <p class="hint">{ format!("This link is long, and some programs will cut it. {safer} is safer.") }</p>
            }
        </>
    }
}

#[derive(Clone, Copy, PartialEq)]
struct CopyTry {
    /// Of the field.
    label: &'static str,
    has_worked: bool,
}

#[derive(Properties, PartialEq)]
struct FieldProps {
    label: &'static str,
    text: String,
    last_copy: UseStateHandle<Option<CopyTry>>,
}

#[function_component]
fn Field(props: &FieldProps) -> Html {
    let label = props.label;
    let input = use_node_ref();
    let caption = if *props.last_copy == Some(CopyTry { label, has_worked: true }) { "Copied" } else { "Copy" };
    let report = {
        let input = input.clone();
        let last_copy = props.last_copy.clone();
        move |has_worked: bool| {
            if !has_worked && let Some(input) = input.cast::<HtmlInputElement>() {
                _ = input.focus();
                input.select();
            }
            last_copy.set(Some(CopyTry { label, has_worked }));
        }
    };
    let value = props.text.clone();
    let text = props.text.clone();
    let onclick = move |_| browser::copy(&text, report.clone());
    let onfocus = |event: FocusEvent| input_of(&event).select();
    html! {
        <div class="field">
            <label>
                <span class="caption">{ label }</span>
                <input type="text" ref={input} readonly=true {value} {onfocus}/>
            </label>
            <button type="button" class="outlined" {onclick}>{ caption }</button>
        </div>
    }
}
