//! The keys, the glossary and the credits.

use super::trusted;
use crate::story::words::{glossary, to_html};
use yew::Html;

const KEYS: [(&str, &str); 15] = [
    ("← → PageUp PageDown", "Previous or next step"),
    ("Shift+← Shift+→", "Previous or next chapter"),
    ("Home End", "First or last step"),
    ("Space", "Play or pause"),
    ("P", "Present"),
    ("[ ]", "Select the previous or next point; the arrow keys then move it"),
    ("A", "Add a point"),
    ("S T", "Make the selected point s or t; both on one point ask for a round trip"),
    ("Delete", "Delete the selected point"),
    ("E", "In a graph: start an edge here, then add or remove it at its other end"),
    ("Enter", "In an exercise: pick the selected point"),
    ("Escape", "Let go of the point, or leave an exercise"),
    ("+ − 0", "Zoom in, zoom out, fit"),
    ("I J K L", "Pan"),
    ("Ctrl+Z Ctrl+Y", "Undo and redo"),
];

pub fn view() -> Html {
    let key = |(keys, meaning): (&str, &str)| {
        format!(
            "<dt>{}</dt><dd>{meaning}</dd>",
            keys.split(' ').map(|key| format!("<kbd>{key}</kbd> ")).collect::<String>()
        )
    };
    // Inside the glossary, symbols need not explain themselves again.
    let plain = |markup: &str| to_html(markup).replace("data-term", "data-glossary");
    let term = |entry: &glossary::Entry| format!("<dt>{}</dt><dd>{}</dd>", plain(entry.title), plain(entry.meaning));
    trusted(format!(
        "<h3>Keys</h3><dl>{}</dl><h3>Terms</h3><dl>{}</dl><h3>Source</h3><p>Hyung-Chan An, Robert Kleinberg and David B. Shmoys, \
         <i>Improving Christofides’ Algorithm for the s-t Path TSP</i>. goldenpath is free software under the MIT licence; \
         its fonts, Inter and STIX Two Math, are under the SIL Open Font License.</p>",
        KEYS.map(key).concat(),
        glossary::ENTRIES.iter().map(term).collect::<String>()
    ))
}
