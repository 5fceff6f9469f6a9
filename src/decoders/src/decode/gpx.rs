//! GPX: waypoints, and the points of routes and tracks.

use super::places::{self, Layer, Place};
use super::xml::{self, Step};
use crate::{Decoded, Result};

/// In the order of the layers.
const POINTS: [&str; 3] = ["wpt", "rtept", "trkpt"];

pub fn read(text: &str) -> Result<Decoded> {
    let mut layers = ["waypoints", "routes", "tracks"].map(Layer::new);
    let mut place = Place::default();
    xml::walk(text, &mut |around, step| {
        match step {
            Step::Open(element) if POINTS.contains(&element.name) => {
                let [lat, lon] = ["lat", "lon"].map(|name| element.attribute(name).unwrap_or_else(|| "?".to_string()));
                place = Place { lat, lon, ..Place::default() };
            }
            Step::Text(piece) if POINTS.iter().any(|point| xml::is_in(around, &[point, "name"])) => place.name += piece,
            Step::Close(name) => {
                if let Some(layer) = POINTS.iter().position(|&point| point == name) {
                    layers[layer].add(std::mem::take(&mut place));
                }
            }
            Step::Open(_) | Step::Text(_) => {}
        }
        Ok(())
    })?;
    places::finish("GPX", &layers, 0)
}
