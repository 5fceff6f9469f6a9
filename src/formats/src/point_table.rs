//! Points as a table that reads back as it was.

use super::rows::guard;
use solver::instance::{Geometry, Instance, Norm, numbered_labels};

/// The vertices in the given order, as a table that reads back as the same points. Where a table
/// cannot say how the costs are measured, the coordinates are left out.
pub fn write(instance: &Instance, order: &[usize], with_names: bool) -> String {
    let axes = match &instance.geometry {
        Geometry::Points { norm: Norm::GreatCircle, coordinates, .. } => Some((["lat", "lon"], coordinates)),
        Geometry::Points { norm, coordinates, heights } if *norm != Norm::Geo && heights.is_empty() => {
            Some((["x", "y"], coordinates))
        }
        _ => None,
    };
    let with_names = with_names || axes.is_none() || instance.labels != numbered_labels(instance.len());
    let mut header = Vec::new();
    if with_names {
        header.push("name");
    }
    if let Some((headings, _)) = axes {
        header.extend(headings);
    }
    if instance.prizes.is_some() {
        header.push("prize");
    }
    let mut table = header.join(",") + "\n";
    for &v in order {
        let mut cells = Vec::new();
        if with_names {
            cells.push(guard(&instance.labels[v]));
        }
        if let Some((_, coordinates)) = axes {
            cells.extend(coordinates[v].map(|value| value.to_string()));
        }
        if let Some(prizes) = &instance.prizes {
            cells.push(prizes[v].to_string());
        }
        table += &cells.join(",");
        table.push('\n');
    }
    table
}
