//! An instance as a CSV table: of points, of edges or of distances.

use super::converted::Converted;
use super::point_table;
use super::rows::guard;
use super::scene::SceneFile;
use super::tsplib::MAX_MATRIX;
use solver::error::{Error, Result};
use solver::graph::CompleteGraph;
use solver::instance::{Costs, Geometry, Instance, Norm, degrees_from_minutes};
use std::fmt::Write;

/// The kind of table that the instance came from, or is nearest to.
pub fn write(file: &SceneFile) -> Result<Converted> {
    let instance = &*file.instance;
    match &instance.geometry {
        Geometry::Points { norm, coordinates, heights } if heights.is_empty() => {
            let geometry = Geometry::Points {
                norm: if norm.is_spherical() { Norm::GreatCircle } else { Norm::Euclidean },
                coordinates: match norm {
                    Norm::Geo => coordinates.iter().map(|place| place.map(degrees_from_minutes)).collect(),
                    _ => coordinates.clone(),
                },
                heights: Vec::new(),
            };
            let plain = Instance { geometry, ..instance.clone() };
            let order: Vec<usize> = (0..instance.len()).collect();
            let mut converted = with_ends_of(file, point_table::write(&plain, &order, false));
            if norm.is_whole() {
                let warning = "A table of points is read with exact distances, not with TSPLIB's; \
                               --format distances keeps the costs.";
                converted.warnings.push(warning.into());
            }
            Ok(converted)
        }
        Geometry::Graph { edges, .. } => {
            let mut text = String::from("from,to,length\n");
            for &(u, v, length) in edges {
                _ = writeln!(text, "{},{},{length}", guard(&instance.labels[u]), guard(&instance.labels[v]));
            }
            // An edge list does not keep the order of the vertices.
            Ok(Converted { text, warnings: vec![name_ends(file)] }.without_prizes_of(instance))
        }
        Geometry::Points { .. } | Geometry::Matrix { .. } => write_distances(file),
    }
}

/// The square of all costs, with the labels above and beside it.
pub fn write_distances(file: &SceneFile) -> Result<Converted> {
    let instance = &*file.instance;
    if instance.len() > MAX_MATRIX {
        return Err(Error::input("a table of distances is written for at most 2,500 vertices; save the scene instead"));
    }
    instance.check_connected()?;
    let costs = Costs::new(instance);
    let names: Vec<String> = instance.labels.iter().map(|label| guard(label)).collect();
    let mut text = format!(",{}\n", names.join(","));
    for (u, name) in names.iter().enumerate() {
        text += name;
        for v in 0..names.len() {
            _ = write!(text, ",{}", if u == v { 0.0 } else { costs.cost(u, v) });
        }
        text.push('\n');
    }
    Ok(with_ends_of(file, text).without_prizes_of(instance))
}

/// A table is read from its first vertex to its last.
fn with_ends_of(file: &SceneFile, text: String) -> Converted {
    let has_usual_ends = file.s == 0 && file.t + 1 >= file.instance.len();
    Converted { text, warnings: if has_usual_ends { Vec::new() } else { vec![name_ends(file)] } }
}

fn name_ends(file: &SceneFile) -> String {
    let [from, to] = [file.s, file.t].map(|end| file.instance.labels.get(end).map_or("", String::as_str));
    format!("The table does not name the ends; read it with --from {from:?} --to {to:?}.")
}
