//! From coordinates to the plane of the picture (y up) and back.

use super::norm::degrees_from_minutes;
use super::{Geometry, Instance, Norm, Point};
use std::f64::consts::FRAC_PI_4;

/// Mercator's map stops short of the poles.
const MAX_LATITUDE: f64 = 85.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Projection {
    Plane,
    /// Keeps north up and small shapes unstretched. The map is cut open at longitude `west`.
    Mercator {
        west: f64,
        in_minutes: bool,
    },
}

impl Projection {
    pub fn of(instance: &Instance) -> Self {
        let Geometry::Points { norm, coordinates, .. } = &instance.geometry else { return Self::Plane };
        if !norm.is_spherical() {
            return Self::Plane;
        }
        let span = |west: f64| {
            let longitudes = coordinates.iter().map(|point| (point[1] - west).rem_euclid(360.0));
            longitudes.clone().fold(0.0, f64::max) - longitudes.fold(360.0, f64::min)
        };
        let straddles_date_line = span(0.0) < 180.0 && span(-180.0) > 180.0;
        Self::Mercator { west: if straddles_date_line { 0.0 } else { -180.0 }, in_minutes: *norm == Norm::Geo }
    }

    pub fn place(self, coordinates: Point) -> Point {
        let Self::Mercator { west, in_minutes } = self else { return coordinates };
        let [lat, lon] = if in_minutes { coordinates.map(degrees_from_minutes) } else { coordinates };
        let northing = libm::log(libm::tan(FRAC_PI_4 + lat.clamp(-MAX_LATITUDE, MAX_LATITUDE).to_radians() / 2.0));
        [west + (lon - west).rem_euclid(360.0), northing.to_degrees()]
    }

    pub fn coordinates(self, place: Point) -> Point {
        let Self::Mercator { in_minutes, .. } = self else { return place };
        let lat = libm::atan(libm::sinh(place[1].to_radians())).to_degrees().clamp(-MAX_LATITUDE, MAX_LATITUDE);
        let degrees = [lat, (place[0] + 180.0).rem_euclid(360.0) - 180.0];
        if in_minutes { degrees.map(|angle| angle.trunc() + 0.6 * angle.fract()) } else { degrees }
    }
}

impl Instance {
    /// Where each vertex is drawn.
    pub fn places(&self) -> Vec<Point> {
        match &self.geometry {
            Geometry::Points { coordinates, .. } => {
                let projection = Projection::of(self);
                coordinates.iter().map(|&point| projection.place(point)).collect()
            }
            Geometry::Matrix { places, .. } | Geometry::Graph { places, .. } if places.len() == self.len() => {
                places.clone()
            }
            _ => super::layout::arrange(self),
        }
    }

    /// Stores a layout for an instance without coordinates, so that it is made only once.
    pub fn settle_places(&mut self) {
        let settled = self.places();
        if let Geometry::Matrix { places, .. } | Geometry::Graph { places, .. } = &mut self.geometry {
            *places = settled;
        }
    }
}
