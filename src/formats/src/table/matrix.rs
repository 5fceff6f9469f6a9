//! Tables of distances and adjacency matrices: from a square of cells to an instance.

use super::edges;
use super::points::distinct_labels;
use super::{SMALLEST_ADJACENCY, Square, Table, is_infinite};
use crate::choices::Kind;
use crate::numbers::Evidence;
use crate::remarks::{Notes, Remedy, Result};
use crate::symmetry::Mirror;
use crate::{Opened, count, quoted};
use solver::graph::{self, lower_index};
use solver::instance::{Geometry, Instance, check_vertex_count, numbered_labels};
use std::rc::Rc;

/// How many of the zeros off the diagonal are looked into.
const ZEROS_CHECKED: usize = 20;

/// The entries below the diagonal, row by row, and what the vertices are called.
struct Entries {
    lower: Vec<f64>,
    labels: Vec<String>,
}

pub(super) fn read(table: &Table, square: &Square, notes: &mut Notes) -> Result<Opened> {
    let entries = entries(table, square, |_| false, notes)?;
    let n = square.len();
    if table.choices.kind.is_none() {
        doubt_zeros(&entries, notes);
    }
    let mut instance = Instance::numbered(n, Geometry::Matrix { lower: Rc::new(entries.lower), places: Vec::new() });
    instance.labels = entries.labels;
    Ok(Opened::new(instance, format!("{}; a table of distances", count(n, "point", "points"))))
}

pub(super) fn read_adjacency(table: &Table, square: &Square, notes: &mut Notes) -> Result<Opened> {
    let is_gap = |cell: &str| cell.is_empty() || is_infinite(cell);
    let Entries { lower, labels } = entries(table, square, is_gap, notes)?;
    let mut edges = Vec::new();
    for (u, v) in graph::all_pairs(labels.len()) {
        let length = lower[lower_index(u, v)];
        if length > 0.0 {
            edges.push((u, v, length));
        }
    }
    notes.tell("The square is an adjacency matrix, in which 0, inf and an empty cell mean no edge.".into(), None);
    let edges = graph::merge_parallel(edges);
    let summary = edges::summary(labels.len(), edges.len(), edges.iter().any(|&(_, _, length)| length != 1.0));
    let mut instance = Instance::numbered(labels.len(), Geometry::Graph { edges, places: Vec::new() });
    instance.labels = labels;
    Ok(Opened::new(instance, summary))
}

/// A cell that `is_gap` counts as 0.
fn entries(table: &Table, square: &Square, is_gap: fn(&str) -> bool, notes: &mut Notes) -> Result<Entries> {
    let n = square.len();
    check_vertex_count(n)?;
    let mut evidence = Evidence::default();
    for u in 0..n {
        for v in (0..n).filter(|&v| v != u) {
            evidence.note(square.cell(u, v), square.line(u));
        }
    }
    let decimal = table.decimal(evidence)?;
    let entry = |u: usize, v: usize| match square.cell(u, v) {
        cell if is_gap(cell) => Ok(0.0),
        cell => decimal.read_amount(cell, "the distance", square.line(u)),
    };
    let mut mirror = Mirror::new(table.choices.symmetry);
    let mut lower = Vec::with_capacity(n * (n - 1) / 2);
    for (v, u) in graph::all_pairs(n) {
        let (below, above) = (square.cell(u, v), square.cell(v, u));
        let back = if below.is_empty() && !above.is_empty() { entry(v, u)? } else { entry(u, v)? };
        let there = if above.is_empty() || above == below { back } else { entry(v, u)? };
        lower.push(mirror.merge([v, u], there, back));
    }
    let labels =
        square.names.as_ref().map_or_else(|| numbered_labels(n), |names| distinct_labels(names.clone(), notes));
    mirror.conclude(&labels, notes)?;
    Ok(Entries { lower, labels })
}

/// Two points at one place are equally far from all others. Any other 0 is more likely a missing edge.
fn doubt_zeros(Entries { lower, labels }: &Entries, notes: &mut Notes) {
    let n = labels.len();
    let entry = |u: usize, v: usize| lower[lower_index(u, v)];
    let are_apart = |&(u, v): &(usize, usize)| (0..n).any(|w| w != u && w != v && entry(u, w) != entry(v, w));
    let mut zeros = graph::all_pairs(n).filter(|&(u, v)| entry(u, v) == 0.0).take(ZEROS_CHECKED);
    let Some((u, v)) = zeros.find(are_apart) else { return };
    let [first, second] = [u, v].map(|end| quoted(&labels[end]));
    let text =
        format!("The 0 between {first} and {second} was read as a distance, but may mean that there is no edge.");
    notes.doubt(text, (n >= SMALLEST_ADJACENCY).then_some(Remedy::Kind(Some(Kind::Edges))));
}
