//! KML: the placemarks that are points, and the corners of those that are lines. Network links are not followed.

use super::places::{self, Layer, Place};
use super::xml::{self, Step};
use crate::{Decoded, Result};

/// A placemark's coordinates, each as "lon,lat" or "lon,lat,height" between spaces.
#[derive(Default)]
struct Placemark {
    name: String,
    points: String,
    corners: String,
}

pub fn read(text: &str) -> Result<Decoded> {
    let mut points = Layer::new("points");
    let mut lines = Layer::new("lines");
    let mut others = 0;
    let mut mark = Placemark::default();
    xml::walk(text, &mut |around, step| {
        match step {
            Step::Text(piece) if xml::is_in(around, &["Placemark", "name"]) => mark.name += piece,
            Step::Text(piece) if xml::is_in(around, &["Point", "coordinates"]) => mark.points += piece,
            Step::Text(piece) if xml::is_in(around, &["LineString", "coordinates"]) => mark.corners += piece,
            Step::Close("coordinates") => {
                mark.points.push(' ');
                mark.corners.push(' ');
            }
            Step::Close("Placemark") => {
                let mark = std::mem::take(&mut mark);
                others += usize::from(mark.points.trim().is_empty() && mark.corners.trim().is_empty());
                add_all(&mut points, &mark.points, &mark.name);
                add_all(&mut lines, &mark.corners, "");
            }
            Step::Close("NetworkLink") => others += 1,
            Step::Open(_) | Step::Text(_) | Step::Close(_) => {}
        }
        Ok(())
    })?;
    places::finish("KML", &[points, lines], others)
}

fn add_all(layer: &mut Layer, coordinates: &str, name: &str) {
    let name = places::shortened(name.trim());
    // The standard allows no space after a comma, but people write one.
    for position in coordinates.replace(", ", ",").split_whitespace() {
        let mut numbers = position.split(',');
        let [lon, lat] = [numbers.next(), numbers.next()].map(|number| number.unwrap_or("?").to_string());
        layer.add(Place { name: name.clone(), lat, lon, properties: Vec::new() });
        if layer.is_full() {
            return;
        }
    }
}
