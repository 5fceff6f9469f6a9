//! Edge lists: two names a row and an optional length.

use super::{Plan, Table};
use crate::choices::{Role, Symmetry};
use crate::numbers::Evidence;
use crate::remarks::{Notes, Refusal, Remedy, Result};
use crate::rows::Row;
use crate::symmetry::Mirror;
use crate::{Opened, count, quoted};
use solver::graph::{self, Edge, WeightedEdge};
use solver::instance::{Geometry, Instance, MAX_VERTICES};
use std::collections::BTreeMap;

/// Some lines that have something in common, to be named by the first.
#[derive(Default)]
struct Tally {
    count: usize,
    first_line: usize,
}

impl Tally {
    fn add(&mut self, row: &Row) {
        if self.count == 0 {
            self.first_line = row.line;
        }
        self.count += 1;
    }

    fn tell(&self, what: &str, notes: &mut Notes) {
        match self.count {
            0 => {}
            1 => notes.tell(format!("{what} (line {}).", self.first_line), None),
            count => notes.tell(format!("{what} (line {} and {} more).", self.first_line, count - 1), None),
        }
    }
}

pub(super) fn read(table: &Table, plan: &Plan, notes: &mut Notes) -> Result<Opened> {
    let length_column = plan.column(Role::Length);
    let ends = [Role::From, Role::To].map(|role| plan.column(role).expect("a plan for edges has both ends"));
    let mut evidence = Evidence::default();
    let mut has_lengths = false;
    if let Some(column) = length_column {
        for row in table.grid.rows_on(&plan.lines) {
            evidence.note(row.cell(column), row.line);
            has_lengths |= !row.cell(column).is_empty();
        }
    }
    let decimal = table.decimal(evidence)?;

    let mut labels: Vec<String> = Vec::new();
    let mut numbers: BTreeMap<String, usize> = BTreeMap::new();
    // In the direction in which each edge is listed.
    let mut lengths: BTreeMap<Edge, f64> = BTreeMap::new();
    let (mut loops, mut repeats, mut unmeasured) = (Tally::default(), Tally::default(), Tally::default());
    for row in table.grid.rows_on(&plan.lines) {
        let names = ends.map(|column| row.name(column));
        if names.contains(&String::new()) || row.width() > plan.roles.len() {
            let cause =
                "an edge needs two names and at most a length; put quotes around a name that holds the separator";
            return Err(Refusal::at_line(row.line, cause, Remedy::Columns));
        }
        let [u, v] = names.map(|name| {
            *numbers.entry(name).or_insert_with_key(|name| {
                labels.push(name.clone());
                labels.len() - 1
            })
        });
        if labels.len() > MAX_VERTICES {
            return Err(Refusal::at_line(row.line, "there are more vertices than the limit of 5,000", Remedy::Columns));
        }
        let length = match length_column.map_or("", |column| row.cell(column)) {
            "" if !has_lengths => 1.0,
            // Without a header, a line may leave the length out.
            "" if plan.header.is_none() => {
                unmeasured.add(&row);
                1.0
            }
            cell => decimal.read_amount(cell, "the length", row.line)?,
        };
        if u == v {
            loops.add(&row);
        } else if let Some(earlier) = lengths.insert((u, v), length) {
            lengths.insert((u, v), earlier.min(length));
            repeats.add(&row);
        }
    }
    unmeasured.tell("An edge without a length counts as 1", notes);
    loops.tell("Loops were dropped", notes);
    repeats.tell("Of repeated edges the shortest counts", notes);
    warn_of_spellings(&labels, notes);
    let edges = undirected(&lengths, &labels, table.choices.symmetry, notes);

    let whole: Option<Vec<f64>> =
        labels.iter().map(|label| label.parse::<i64>().ok().map(|number| number as f64)).collect();
    let order = whole.map_or_else(|| (0..labels.len()).collect(), |whole| graph::ascending(&whole));
    let mut rank = vec![0; order.len()];
    for (place, &v) in order.iter().enumerate() {
        rank[v] = place;
    }
    let edges = graph::merge_parallel(edges.into_iter().map(|(u, v, length)| (rank[u], rank[v], length)));
    let summary = summary(labels.len(), edges.len(), has_lengths);
    let mut instance = Instance::numbered(labels.len(), Geometry::Graph { edges, places: Vec::new() });
    instance.labels = order.into_iter().map(|v| labels[v].clone()).collect();
    Ok(Opened::new(instance, summary))
}

/// An edge that is listed in both directions has the smaller length, unless the user has chosen otherwise.
fn undirected(
    lengths: &BTreeMap<Edge, f64>,
    labels: &[String],
    choice: Option<Symmetry>,
    notes: &mut Notes,
) -> Vec<WeightedEdge> {
    let rule = choice.unwrap_or(Symmetry::Min);
    let mut mirror = Mirror::new(Some(rule));
    let mut edges = Vec::new();
    for (&(u, v), &there) in lengths {
        match lengths.get(&(v, u)) {
            None => edges.push((u, v, there)),
            Some(&back) if u < v => edges.push((u, v, mirror.merge([u, v], there, back))),
            Some(_) => {}
        }
    }
    if let Some(differences) = mirror.differences(labels) {
        let text = format!("Some edges are listed both ways. {differences}. Of each pair, {} counts.", rule.title());
        if choice.is_some() {
            notes.tell(text, Some(Remedy::Symmetry));
        } else {
            notes.doubt(text, Some(Remedy::Symmetry));
        }
    }
    edges
}

fn warn_of_spellings(labels: &[String], notes: &mut Notes) {
    let mut spellings: BTreeMap<String, usize> = BTreeMap::new();
    for (v, label) in labels.iter().enumerate() {
        let plain = label.to_lowercase().split_whitespace().collect::<Vec<_>>().join(" ");
        if let Some(u) = spellings.insert(plain, v) {
            let how = if labels[u].to_lowercase() == label.to_lowercase() { "case" } else { "spacing" };
            let [first, second] = [&labels[u], label].map(|label| quoted(label));
            notes.doubt(format!("{first} and {second} differ only in {how}, and are two vertices."), None);
            return;
        }
    }
}

pub fn summary(vertices: usize, edges: usize, has_lengths: bool) -> String {
    let lengths = if has_lengths { "with lengths" } else { "of length 1" };
    format!("{}; {} {lengths}", count(vertices, "vertex", "vertices"), count(edges, "edge", "edges"))
}
