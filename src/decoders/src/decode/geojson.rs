//! GeoJSON (RFC 7946): points with their properties, and the corners of lines.

use super::places::{self, Layer, MOST_PROPERTIES, Place, Property};
use crate::{Decoded, Result};
use serde_json::Value;

/// The file is held as a tree, so its size is measured first. An object takes the room of many numbers.
const MAX_VALUES: usize = 2_000_000;
const MAX_OBJECTS: usize = 100_000;

struct Features {
    points: Layer,
    lines: Layer,
    others: usize,
}

pub fn read(text: &str) -> Result<Decoded> {
    let count = |marks: &[u8]| text.bytes().filter(|byte| marks.contains(byte)).count();
    if count(b",[") > MAX_VALUES || count(b"{") > MAX_OBJECTS {
        return Err("this GeoJSON is larger than the limit of 2,000,000 values or 100,000 objects".to_string());
    }
    // serde_json refuses more than 128 levels, which also bounds the recursion below.
    let root: Value = serde_json::from_str(text).map_err(|error| format!("this is not valid GeoJSON: {error}"))?;
    let mut features = Features { points: Layer::new("points"), lines: Layer::new("lines"), others: 0 };
    features.gather(&root, &Place::default());
    places::finish("GeoJSON", &[features.points, features.lines], features.others)
}

impl Features {
    /// `described` has the name and the properties of the feature around the object.
    fn gather(&mut self, object: &Value, described: &Place) {
        let coordinates = &object["coordinates"];
        match object["type"].as_str().unwrap_or_default().trim().to_lowercase().as_str() {
            "feature" => self.gather(&object["geometry"], &description(&object["properties"])),
            "featurecollection" | "geometrycollection" => {
                for member in items(&object["features"]).iter().chain(items(&object["geometries"])) {
                    self.gather(member, described);
                }
            }
            "point" => add_all(&mut self.points, std::slice::from_ref(coordinates), described),
            "multipoint" => add_all(&mut self.points, items(coordinates), described),
            "linestring" => add_all(&mut self.lines, items(coordinates), &Place::default()),
            "multilinestring" => {
                for line in items(coordinates) {
                    add_all(&mut self.lines, items(line), &Place::default());
                }
            }
            _ => self.others += 1,
        }
    }
}

fn items(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn text_of(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(places::shortened(text)),
        Value::Number(number) => Some(number.to_string()),
        Value::Null | Value::Bool(_) | Value::Array(_) | Value::Object(_) => None,
    }
}

fn description(properties: &Value) -> Place {
    let mut place = Place::default();
    for (key, value) in properties.as_object().into_iter().flatten() {
        let Some(value) = text_of(value) else { continue };
        if key.eq_ignore_ascii_case("name") {
            place.name = value;
        } else if place.properties.len() < MOST_PROPERTIES || key.eq_ignore_ascii_case("prize") {
            place.properties.push(Property { key: places::shortened(key), value });
        }
    }
    place
}

fn add_all(layer: &mut Layer, positions: &[Value], described: &Place) {
    for position in positions {
        if layer.is_full() {
            return;
        }
        let [lon, lat] = [0, 1].map(|axis| text_of(&position[axis]).unwrap_or_else(|| "?".to_string()));
        layer.add(Place { lat, lon, ..described.clone() });
    }
}
