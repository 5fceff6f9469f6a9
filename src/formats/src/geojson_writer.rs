//! Places, and a path through them, as GeoJSON (RFC 7946).

use super::scene::SceneFile;
use solver::error::{Error, Result};
use solver::instance::{Geometry, Norm, Point, degrees_from_minutes};

/// A point for each place, in the instance's order, and then a line unless `path` is empty.
pub fn write(file: &SceneFile, path: &[usize]) -> Result<String> {
    let instance = &*file.instance;
    let positions: Vec<Point> = match &instance.geometry {
        Geometry::Points { norm, coordinates, .. } if norm.is_spherical() => {
            coordinates.iter().map(|&place| position(place, *norm)).collect()
        }
        _ => {
            return Err(Error::input(
                "GeoJSON holds places with a latitude and a longitude, and this instance has none",
            ));
        }
    };
    let mut features = Vec::new();
    for (v, label) in instance.labels.iter().enumerate() {
        let mut properties = format!("\"name\":{}", json(label));
        match (v == file.s, v == file.t) {
            (true, true) => properties += ",\"role\":\"start and end\"",
            (true, false) => properties += ",\"role\":\"start\"",
            (false, true) => properties += ",\"role\":\"end\"",
            (false, false) => {}
        }
        if let Some(prizes) = &instance.prizes {
            properties += &format!(",\"prize\":{}", prizes[v]);
        }
        if let Some(stop) = path.iter().position(|&own| own == v) {
            properties += &format!(",\"stop\":{}", stop + 1);
        }
        features.push(feature("Point", &json(&positions[v]), &properties));
    }
    if !path.is_empty() {
        let lines = cut_at_antimeridian(path.iter().map(|&v| positions[v]));
        features.push(match lines.as_slice() {
            [line] => feature("LineString", &json(line), "\"name\":\"path\""),
            _ => feature("MultiLineString", &json(&lines), "\"name\":\"path\""),
        });
    }
    Ok(format!("{{\"type\":\"FeatureCollection\",\"features\":[\n{}\n]}}\n", features.join(",\n")))
}

fn json(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).expect("strings and numbers can always be written")
}

fn feature(kind: &str, coordinates: &str, properties: &str) -> String {
    let geometry = format!("{{\"type\":\"{kind}\",\"coordinates\":{coordinates}}}");
    format!("{{\"type\":\"Feature\",\"properties\":{{{properties}}},\"geometry\":{geometry}}}")
}

/// Longitude first, in decimal degrees from −180 to 180.
fn position(place: Point, norm: Norm) -> Point {
    let [lat, lon] = if norm == Norm::Geo { place.map(degrees_from_minutes) } else { place };
    [if lon.abs() > 180.0 { (lon + 180.0).rem_euclid(360.0) - 180.0 } else { lon }, lat]
}

/// Maps would draw a hop across the 180th meridian the long way round.
fn cut_at_antimeridian(stops: impl Iterator<Item = Point>) -> Vec<Vec<Point>> {
    let mut lines = Vec::new();
    let mut line: Vec<Point> = Vec::new();
    for [lon, lat] in stops {
        if let Some(&[last_lon, last_lat]) = line.last()
            && (lon - last_lon).abs() > 180.0
        {
            let side = 180.0_f64.copysign(last_lon);
            let [before, after] = [(side - last_lon).abs(), (lon + side).abs()];
            let crossing =
                if before == 0.0 { last_lat } else { last_lat + (lat - last_lat) * before / (before + after) };
            line.push([side, crossing]);
            lines.push(std::mem::replace(&mut line, vec![[-side, crossing]]));
        }
        line.push([lon, lat]);
    }
    lines.push(line);
    lines
}
