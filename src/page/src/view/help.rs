//! The keys, the glossary and the credits.

use super::trusted;
use steps::story::words::{glossary, to_html};
use yew::Html;

const KEYS: [(&str, &str); 20] = [
    ("← →", "Previous or next step"),
    ("PageUp PageDown", "The same, for a clicker: in Learn it first shows the answer and runs the scrubber"),
    ("Shift+← Shift+→", "Previous or next chapter"),
    ("Home End", "First or last step"),
    ("Space", "Play or pause"),
    ("P", "Present"),
    ("M", "Add this step to my lesson"),
    ("R", "In a lesson: put the step back as it was planned"),
    ("N W", "In a lesson: show the speaker’s note, or open the presenter’s window"),
    ("Shift+← Shift+→", "In a lesson: look at the neighbouring steps, which it leaves out"),
    ("[ ]", "Select the previous or next point; the arrow keys then move it"),
    ("A", "Add a point"),
    ("S T", "Make the selected point s or t; both on one point ask for a round trip"),
    ("Delete", "Delete the selected point"),
    ("E", "In a graph: start an edge here, then add or remove it at its other end"),
    ("Enter", "In a task: pick the selected point"),
    ("Escape", "Let go of the point, or leave a task"),
    ("+ − 0", "Zoom in, zoom out, fit"),
    ("I J K L", "Pan"),
    ("Ctrl+Z Ctrl+Y", "Undo and redo; in a task, undo takes back the last pick"),
];

const SOURCE: &str = "Hyung-Chan An, Robert Kleinberg and David B. Shmoys, \
    <i>Improving Christofides’ Algorithm for the s-t Path TSP</i>. goldenpath is free software under the MIT licence; \
    its fonts, Inter and STIX Two Math, are under the SIL Open Font License.";

pub fn view() -> Html {
    let keys: String = KEYS.iter().map(|(keys, meaning)| key_entry(keys, meaning)).collect();
    let terms: String = glossary::entries().iter().map(term_entry).collect();
    trusted(format!("<h3>Keys</h3><dl>{keys}</dl><h3>Terms</h3><dl>{terms}</dl><h3>Source</h3><p>{SOURCE}</p>"))
}

fn key_entry(keys: &str, meaning: &str) -> String {
    let caps: String = keys.split(' ').map(|key| format!("<kbd>{key}</kbd> ")).collect();
    format!("<dt>{caps}</dt><dd>{meaning}</dd>")
}

fn term_entry(entry: &glossary::Entry) -> String {
    // Inside the glossary, symbols need not explain themselves again.
    let plain = |markup: &str| to_html(markup).replace("data-term", "data-glossary");
    format!("<dt>{}</dt><dd>{}</dd>", plain(&entry.title), plain(&entry.meaning))
}
