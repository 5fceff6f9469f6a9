//! Reads TSPLIB files of type `TSP` and `HCP` (G. Reinelt, TSPLIB 95).

mod document;
mod weights;
mod writer;

use super::choices::Symmetry;
use super::remarks::{self, Notes};
use super::symmetry::Mirror;
use super::{Opened, count, quoted, table};
pub(super) use document::{Document, Section, recognises};
use solver::error::{Error, Result};
use solver::graph::{self, CompleteGraph, Edge};
use solver::instance::{Costs, Geometry, Instance, MAX_VERTICES, Norm, Point};
use std::collections::BTreeMap;
pub(super) use writer::{MAX_MATRIX, coordinates, head, name, node_numbers};
pub use writer::{write, write_rounded};

/// Each `EDGE_WEIGHT_TYPE` with its norm and its number of coordinates.
const KINDS: [(&str, Norm, usize); 10] = [
    ("EUC_2D", Norm::Rounded, 2),
    ("EUC_3D", Norm::Rounded, 3),
    ("CEIL_2D", Norm::Ceiling, 2),
    ("CEIL_3D", Norm::Ceiling, 3),
    ("ATT", Norm::Att, 2),
    ("GEO", Norm::Geo, 2),
    ("MAN_2D", Norm::Manhattan, 2),
    ("MAN_3D", Norm::Manhattan, 3),
    ("MAX_2D", Norm::Maximum, 2),
    ("MAX_3D", Norm::Maximum, 3),
];

/// Not in TSPLIB 95, but met in course files, for distances that are not rounded.
const EXACT_KINDS: [(&str, Norm, usize); 2] = [("EXACT_2D", Norm::Euclidean, 2), ("EXACT_3D", Norm::Euclidean, 3)];

pub(super) fn read(text: &str, symmetry: Option<Symmetry>, notes: &mut Notes) -> remarks::Result<Opened> {
    let document = Document::parse(text)?;
    let mut mirror = Mirror::new(symmetry);
    let is_full = document.word("EDGE_WEIGHT_FORMAT").is_some_and(|(_, format)| format == "FULL_MATRIX");
    let mut opened = match document.word("TYPE") {
        None => read_tsp(&document, &mut mirror),
        Some((_, kind)) if kind == "TSP" || (kind == "ATSP" && is_full) => read_tsp(&document, &mut mirror),
        Some((_, kind)) if kind == "HCP" => read_hcp(&document),
        Some((line, kind)) => {
            let meaning = match kind.as_str() {
                "ATSP" => "an asymmetric problem",
                "SOP" => "a sequential ordering problem",
                "CVRP" | "VRP" => "a vehicle routing problem",
                "TOUR" => "a tour, not an instance",
                _ => "another kind of problem",
            };
            Err(Error::at_line(
                line,
                format!("TYPE {} is {meaning}; only the symmetric TSP and HCP can be opened", quoted(&kind)),
            ))
        }
    }?;
    let scene = &mut opened.scene;
    mirror.conclude(&scene.instance.labels, notes)?;
    std::rc::Rc::make_mut(&mut scene.instance).name = document.value("NAME").map_or("", |(_, name)| name).to_string();
    if let Some(section) = document.section("FIXED_EDGES_SECTION") {
        match edge_pairs(section, &scene.instance)?.as_slice() {
            [] => {}
            &[(s, t)] => {
                scene.s = s;
                scene.t = t;
            }
            edges => notes.tell(
                format!(
                    "Line {}: the {} fixed edges are ignored, so the path need not use them. \
                 Only a single one can name s and t.",
                    section.line,
                    edges.len()
                ),
                None,
            ),
        }
    }
    if let Some(warning) = collapsed_distances(&opened.scene.instance) {
        notes.tell(warning, None);
    }
    Ok(opened)
}

fn read_tsp(document: &Document, mirror: &mut Mirror) -> Result<Opened> {
    let (line, kind) =
        document.word("EDGE_WEIGHT_TYPE").ok_or_else(|| Error::input("the file has no EDGE_WEIGHT_TYPE line"))?;
    let instance = if kind == "EXPLICIT" {
        let n = document.required_dimension()?;
        let drawn = ["DISPLAY_DATA_SECTION", "NODE_COORD_SECTION"].into_iter().find_map(|name| document.section(name));
        Instance::numbered(
            n,
            Geometry::Matrix { lower: weights::read(document, n, mirror)?.into(), places: display_places(drawn, n)? },
        )
    } else {
        let known = KINDS.iter().chain(&EXACT_KINDS).find(|(name, ..)| *name == kind);
        let &(_, norm, axes) = known
            .ok_or_else(|| Error::at_line(line, format!("EDGE_WEIGHT_TYPE {} is not supported", quoted(&kind))))?;
        let nodes = read_nodes(document.required("NODE_COORD_SECTION")?, axes, document.dimension()?)?;
        let heights = if axes == 3 { nodes.iter().map(|node| node.spot[2]).collect() } else { Vec::new() };
        let geometry = Geometry::Points { norm, coordinates: nodes.iter().map(Node::place).collect(), heights };
        let has_names = nodes.iter().any(|node| !node.name.is_empty());
        Instance {
            labels: nodes.iter().map(|node| node.number.to_string()).collect(),
            names: nodes.into_iter().filter(|_| has_names).map(|node| node.name).collect(),
            ..Instance::numbered(0, geometry)
        }
    };
    let summary = format!("{}; TSPLIB {kind}", count(instance.len(), "point", "points"));
    Ok(Opened::new(instance, summary))
}

const MOST_WORDS_IN_A_NAME: usize = 20;

struct Node {
    number: i64,
    /// The third coordinate is 0 in the plane.
    spot: [f64; 3],
    /// Some files have one after the coordinates.
    name: String,
}

impl Node {
    fn place(&self) -> Point {
        [self.spot[0], self.spot[1]]
    }
}

fn read_nodes(section: Section, axes: usize, dimension: Option<usize>) -> Result<Vec<Node>> {
    let mut nodes = Vec::new();
    let mut lines_of = BTreeMap::new();
    for (line, text) in section.lines() {
        if nodes.len() == dimension.unwrap_or(MAX_VERTICES) {
            let limit = dimension.map_or("the limit of 5,000".to_string(), |n| format!("DIMENSION {n}"));
            return Err(Error::at_line(line, format!("there are more nodes than {limit}")));
        }
        let mut words: Vec<&str> = text.split_whitespace().take(axes + MOST_WORDS_IN_A_NAME).collect();
        let name = words.split_off(words.len().min(axes + 1)).join(" ");
        // One more number is a coordinate too many.
        if words.len() != axes + 1 || document::number(&name, line).is_ok() {
            return Err(Error::at_line(
                line,
                format!("a node needs its number and {axes} coordinates, not {}", quoted(text)),
            ));
        }
        let number = document::whole(words[0], line)?;
        if let Some(earlier) = lines_of.insert(number, line) {
            return Err(Error::at_line(line, format!("node {number} is already on line {earlier}")));
        }
        let mut spot = [0.0; 3];
        for (value, word) in spot.iter_mut().zip(&words[1..]) {
            *value = document::number(word, line)?;
        }
        nodes.push(Node { number, spot, name: name.trim_matches(['"', '#', ' ']).to_string() });
    }
    match dimension {
        Some(n) if nodes.len() < n => Err(Error::at_line(
            section.line,
            format!("DIMENSION is {n}, but this section has only {}", count(nodes.len(), "node", "nodes")),
        )),
        _ => Ok(nodes),
    }
}

fn display_places(section: Option<Section>, n: usize) -> Result<Vec<Point>> {
    let mut nodes = section.map_or(Ok(Vec::new()), |section| read_nodes(section, 2, Some(n)))?;
    graph::sort_by_value(&mut nodes, |node| node.number as f64);
    Ok(nodes.iter().map(Node::place).collect())
}

fn read_hcp(document: &Document) -> Result<Opened> {
    let n = document.required_dimension()?;
    let section = document.required("EDGE_DATA_SECTION")?;
    let mut instance = Instance::numbered(n, Geometry::Graph { edges: Vec::new(), places: Vec::new() });
    let edges = match document.word("EDGE_DATA_FORMAT") {
        Some((_, format)) if format == "ADJ_LIST" => adjacency_pairs(section, &instance)?,
        Some((line, format)) if format != "EDGE_LIST" => {
            return Err(Error::at_line(line, format!("EDGE_DATA_FORMAT {} is not supported", quoted(&format))));
        }
        _ => edge_pairs(section, &instance)?,
    };
    let edges: Vec<_> = graph::distinct(edges).into_iter().map(|(u, v)| (u, v, 1.0)).collect();
    let summary = table::summary_of_graph(n, edges.len(), false);
    instance.geometry = Geometry::Graph { edges, places: display_places(document.section("DISPLAY_DATA_SECTION"), n)? };
    Ok(Opened::new(instance, summary))
}

/// The lists of vertices in a section, each of which ends at a −1.
fn vertex_lists(section: Section, instance: &Instance) -> Result<Vec<Vec<usize>>> {
    let vertices: BTreeMap<&str, usize> = instance.labels.iter().map(String::as_str).zip(0..).collect();
    let mut lists = vec![Vec::new()];
    for (line, word) in section.words() {
        let last = lists.len() - 1;
        match document::whole(word, line)? {
            -1 if lists[last].is_empty() => {}
            -1 => lists.push(Vec::new()),
            number => lists[last].push(
                *vertices
                    .get(number.to_string().as_str())
                    .ok_or_else(|| Error::at_line(line, format!("there is no node {number}")))?,
            ),
        }
    }
    lists.retain(|list| !list.is_empty());
    Ok(lists)
}

fn edge_pairs(section: Section, instance: &Instance) -> Result<Vec<Edge>> {
    let ends = vertex_lists(section, instance)?.concat();
    if ends.len() % 2 == 1 {
        return Err(Error::at_line(section.line, "an edge in this section has only one end"));
    }
    Ok(ends.chunks(2).map(|pair| (pair[0], pair[1])).collect())
}

fn adjacency_pairs(section: Section, instance: &Instance) -> Result<Vec<Edge>> {
    Ok(vertex_lists(section, instance)?.iter().flat_map(|list| list[1..].iter().map(|&v| (list[0], v))).collect())
}

fn collapsed_distances(instance: &Instance) -> Option<String> {
    let Geometry::Points { norm, coordinates, .. } = &instance.geometry else { return None };
    let costs = Costs::new(instance);
    let is_collapsed = |&(u, v): &Edge| costs.cost(u, v) == 0.0 && coordinates[u] != coordinates[v];
    if !norm.rounds_to_nearest() {
        return None;
    }
    let (u, v) = costs.edges_to_nearest(3).into_iter().find(is_collapsed)?;
    Some(format!(
        "TSPLIB rounds distances to whole numbers, so some, as from node {} to node {}, become 0. \
         Scale the coordinates up, or use an x,y table for exact distances.",
        instance.labels[u], instance.labels[v]
    ))
}
