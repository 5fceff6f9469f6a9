//! The buttons of the export dialog.

use super::Send;
use super::button::{Button, buttons};
use solver::instance::Instance;
use state::files::Export;
use state::message::Message;
use yew::prelude::*;

struct Group {
    title: &'static str,
    kinds: &'static [Export],
}

const GROUPS: [Group; 4] = [
    Group { title: "This picture", kinds: &[Export::Svg, Export::Png, Export::Tikz] },
    Group { title: "All steps", kinds: &[Export::Handout, Export::Slides, Export::Beamer] },
    Group { title: "The answer", kinds: &[Export::Result, Export::PathCsv, Export::Tour, Export::GeoJson] },
    Group { title: "The instance", kinds: &[Export::Scene, Export::Tsplib, Export::RoundedTsplib, Export::Concorde] },
];

fn label(kind: Export) -> &'static str {
    match kind {
        Export::Svg => "SVG",
        Export::Png => "PNG",
        Export::Tikz => "TikZ",
        Export::Handout => "Printable handout",
        Export::Slides => "Slides to print",
        Export::Beamer => "Slides for Beamer",
        Export::GeoJson => "Path as GeoJSON",
        Export::Concorde => "For Concorde",
        Export::Result => "Result as JSON",
        Export::PathCsv => "Path as CSV",
        Export::Tour => "Path as TSPLIB tour",
        Export::Scene => "Scene as JSON",
        Export::Tsplib => "Instance as TSPLIB",
        Export::RoundedTsplib => "Rounded, as EUC_2D",
    }
}

pub fn view(instance: &Instance, is_solved: bool, send: &Send) -> Html {
    let button = |&kind: &Export| {
        let is_ready = is_solved || !kind.needs_solution();
        Button::new(label(kind), move || Message::from(kind)).class("outlined").enabled(is_ready)
    };
    let group = |group: &Group| {
        let offered = group.kinds.iter().filter(|kind| kind.applies_to(instance));
        html! {
            <>
                <h3>{ group.title }</h3>
                <div class="buttons">{ buttons(send, offered.map(button)) }</div>
            </>
        }
    };
    GROUPS.iter().map(group).chain([super::homework::offer(send)]).collect()
}
