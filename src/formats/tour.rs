//! TSPLIB tour files.

use super::tsplib::{Document, vertex_lists};
use crate::error::{Error, Result};
use crate::graph;
use crate::instance::{Instance, numbered_labels};

/// Whole-number labels are TSPLIB's node numbers; named vertices are counted from 1.
fn node_numbers(instance: &Instance) -> Vec<String> {
    let is_node_number = |label: &String| label.parse::<u32>().is_ok_and(|number| number.to_string() == *label);
    if instance.labels.iter().all(is_node_number) { instance.labels.clone() } else { numbered_labels(instance.len()) }
}

/// `path` holds each vertex once; the format leaves the way back to the start unsaid.
pub fn write(instance: &Instance, path: &[usize], cost: f64) -> String {
    let numbers = node_numbers(instance);
    let nodes: String = path.iter().map(|&v| format!("{}\n", numbers[v])).collect();
    let name = instance.name.replace(char::is_control, " ");
    format!(
        "NAME: {name}.tour\nTYPE: TOUR\nCOMMENT: cost {cost}\nDIMENSION: {}\nTOUR_SECTION\n{nodes}-1\nEOF\n",
        path.len()
    )
}

/// The first tour of the file, which must visit every vertex of `instance` once.
pub fn read(text: &str, instance: &Instance) -> Result<Vec<usize>> {
    let section = Document::parse(text)?.required("TOUR_SECTION")?;
    let numbered = Instance { labels: node_numbers(instance), ..instance.clone() };
    let tour = vertex_lists(section, &numbered)?.into_iter().next().unwrap_or_default();
    match graph::membership(instance.len(), &tour).iter().position(|&is_visited| !is_visited) {
        Some(v) => Err(Error::at_line(section.line, format!("the tour misses node {}", numbered.labels[v]))),
        None if tour.len() > instance.len() => Err(Error::at_line(section.line, "the tour visits a node twice")),
        None => Ok(tour),
    }
}
