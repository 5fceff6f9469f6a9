//! Writes an instance as a TSPLIB file. Nodes are numbered from 1: the format has no names.

use super::KINDS;
use solver::error::{Error, Result};
use solver::graph::{self, CompleteGraph};
use solver::instance::{Costs, Geometry, Instance, Norm, Point};

/// A matrix of this size, in full precision, still fits the limit on input.
pub const MAX_MATRIX: usize = 2500;

/// In characters. Concorde reads a line into 254 bytes.
const LONGEST_NAME: usize = 60;

/// Each vertex's number, in instances and tours alike. TSPLIB's are 1 to n, so labels serve only if they are those.
pub fn node_numbers(instance: &Instance) -> Vec<usize> {
    let n = instance.len();
    let as_number = |label: &String| label.parse().ok().filter(|own: &usize| own.to_string() == *label);
    let numbers: Vec<usize> =
        instance.labels.iter().filter_map(as_number).filter(|own| (1..=n).contains(own)).collect();
    // Labels are distinct, so n of them in this range are all of it.
    if numbers.len() == n { numbers } else { (1..=n).collect() }
}

/// Never empty, which LKH would refuse.
pub fn name(instance: &Instance) -> String {
    let name: String = instance.name.trim().chars().take(LONGEST_NAME).collect();
    if name.contains(char::is_alphanumeric) { name.replace(char::is_control, " ") } else { "goldenpath".to_string() }
}

pub fn head(instance: &Instance, problem: &str, comments: &[String], dimension: usize) -> String {
    let comments: String = comments.iter().map(|comment| format!("COMMENT: {comment}\n")).collect();
    format!("NAME: {}\nTYPE: {problem}\n{comments}DIMENSION: {dimension}\n", name(instance))
}

/// A file with exactly the instance's costs. Those that TSPLIB has no formula for, exact
/// Euclidean distances among them, become a matrix. Different ends become a fixed edge.
pub fn write(instance: &Instance, s: usize, t: usize) -> Result<String> {
    let numbers = node_numbers(instance);
    let order = graph::ascending(&numbers.iter().map(|&number| number as f64).collect::<Vec<_>>());
    let (problem, body) = match instance.graph_edges().filter(|_| instance.is_unit_graph()) {
        Some(edges) => {
            let list: String = edges.iter().map(|&(u, v, _)| format!("{} {}\n", numbers[u], numbers[v])).collect();
            ("HCP", format!("EDGE_DATA_FORMAT: EDGE_LIST\nEDGE_DATA_SECTION\n{list}-1\n"))
        }
        None => ("TSP", coordinates(instance, &order).map_or_else(|| matrix(instance, &order), Ok)?),
    };
    let fixed =
        if s == t { String::new() } else { format!("FIXED_EDGES_SECTION\n{} {}\n-1\n", numbers[s], numbers[t]) };
    Ok(format!("{}{body}{fixed}EOF\n", head(instance, problem, &[], instance.len())))
}

/// Points in the plane as `EUC_2D`, for solvers that take whole distances only.
pub fn write_rounded(instance: &Instance, s: usize, t: usize) -> Result<String> {
    let mut rounded = instance.clone();
    if let Geometry::Points { norm: norm @ Norm::Euclidean, .. } = &mut rounded.geometry {
        *norm = Norm::Rounded;
    }
    write(&rounded, s, t)
}

/// The vertices in this order with the formula for their costs, if TSPLIB has it.
pub fn coordinates(instance: &Instance, order: &[usize]) -> Option<String> {
    let Geometry::Points { norm, coordinates, heights } = &instance.geometry else { return None };
    let axes = if heights.is_empty() { 2 } else { 3 };
    let (kind, ..) = KINDS.iter().find(|&&(_, own_norm, own_axes)| own_norm == *norm && own_axes == axes)?;
    Some(format!("EDGE_WEIGHT_TYPE: {kind}\nNODE_COORD_SECTION\n{}", nodes(coordinates, heights, order)))
}

fn nodes(points: &[Point], heights: &[f64], order: &[usize]) -> String {
    let node = |(number, &v): (usize, &usize)| {
        let [x, y] = points[v];
        format!("{number} {x} {y}{}\n", heights.get(v).map_or(String::new(), |z| format!(" {z}")))
    };
    (1..).zip(order).map(node).collect()
}

fn matrix(instance: &Instance, order: &[usize]) -> Result<String> {
    if instance.len() > MAX_MATRIX {
        return Err(Error::input(
            "TSPLIB can hold these costs only as a matrix, which is written for at most 2,500 vertices; \
             save the scene instead",
        ));
    }
    instance.check_connected()?;
    let costs = Costs::new(instance).among(order);
    let row = |u: usize| (0..=u).map(|v| costs.cost(u, v).to_string()).collect::<Vec<_>>().join(" ") + "\n";
    Ok(format!(
        "EDGE_WEIGHT_TYPE: EXPLICIT\n\
         EDGE_WEIGHT_FORMAT: LOWER_DIAG_ROW\n\
         DISPLAY_DATA_TYPE: TWOD_DISPLAY\n\
         EDGE_WEIGHT_SECTION\n{}\
         DISPLAY_DATA_SECTION\n{}",
        (0..instance.len()).map(row).collect::<String>(),
        nodes(&instance.places(), &[], order)
    ))
}
