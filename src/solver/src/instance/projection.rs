//! From coordinates to the plane of the picture (y up) and back.

use super::norm::degrees_from_minutes;
use super::{Geometry, Instance, Norm, Point, distance};
use std::f64::consts::FRAC_PI_4;

/// Mercator's map stops short of the poles.
const MAX_LATITUDE: f64 = 85.0;

/// Points of one hemisphere are seen from its pole if one of them is beyond this latitude,
const NEAR_POLE: f64 = 80.0;
/// or if they surround the pole and all are beyond this one.
const AROUND_POLE: f64 = 45.0;

/// The longitudes at which Mercator's map may be cut open, the most familiar first. There are few,
/// so that moving a point seldom changes the map.
const CUTS: [f64; 12] = [-180.0, 0.0, -30.0, 30.0, -60.0, 60.0, -90.0, 90.0, -120.0, 120.0, -150.0, 150.0];

/// A map of most of the world may be this many degrees wider for the sake of a more familiar cut.
const FAMILIARITY: f64 = 45.0;

/// Both maps of the Earth keep small shapes unstretched, and their unit is a degree where they are true to scale.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Projection {
    Plane,
    /// North is up. The map is cut open at longitude `west`.
    Mercator {
        west: f64,
        in_minutes: bool,
    },
    /// Stereographic, with the pole at the origin. North is up along the longitude `meridian`.
    Polar {
        is_north: bool,
        meridian: f64,
        in_minutes: bool,
    },
}

/// The longitudes that points cover on a map that is cut open at `cut`.
struct Span {
    cut: f64,
    middle: f64,
    width: f64,
}

impl Span {
    fn from_cut(coordinates: &[Point], cut: f64) -> Self {
        let offsets = coordinates.iter().map(|&[_, lon]| (lon - cut).rem_euclid(360.0));
        let least = offsets.clone().fold(360.0, f64::min);
        let most = offsets.fold(0.0, f64::max);
        Self { cut, middle: cut + (least + most) / 2.0, width: most - least }
    }

    /// From the first cut that keeps the points together.
    fn of(coordinates: &[Point]) -> Self {
        let spans = CUTS.iter().map(|&cut| Self::from_cut(coordinates, cut));
        if let Some(span) = spans.clone().find(|span| span.width <= 180.0) {
            return span;
        }
        let narrowest = spans.clone().map(|span| span.width).fold(360.0, f64::min);
        let mut good = spans.filter(|span| span.width <= narrowest + FAMILIARITY);
        good.next().unwrap_or_else(|| Self::from_cut(coordinates, CUTS[0]))
    }
}

impl Projection {
    pub fn of(instance: &Instance) -> Self {
        let Geometry::Points { norm, coordinates, .. } = &instance.geometry else { return Self::Plane };
        if !norm.is_spherical() {
            return Self::Plane;
        }
        let in_minutes = *norm == Norm::Geo;
        let span = Span::of(coordinates);
        let surrounds_pole = span.width > 180.0;
        for is_north in [true, false] {
            let latitudes = coordinates.iter().map(|&[lat, _]| northward(is_north) * lat);
            let lowest = latitudes.clone().fold(90.0, f64::min);
            let highest = latitudes.fold(0.0, f64::max);
            if (lowest > 0.0 && highest > NEAR_POLE) || (surrounds_pole && lowest > AROUND_POLE) {
                let meridian = if surrounds_pole { 0.0 } else { 45.0 * (span.middle / 45.0).round() };
                return Self::Polar { is_north, meridian, in_minutes };
            }
        }
        Self::Mercator { west: span.cut, in_minutes }
    }

    fn is_in_minutes(self) -> bool {
        matches!(self, Self::Mercator { in_minutes: true, .. } | Self::Polar { in_minutes: true, .. })
    }

    pub fn place(self, coordinates: Point) -> Point {
        let [lat, mut lon] = if self.is_in_minutes() { coordinates.map(degrees_from_minutes) } else { coordinates };
        if let Self::Mercator { west, .. } = self {
            lon = west + (lon - west).rem_euclid(360.0);
        }
        self.unwrapped_place([lat, lon])
    }

    /// From decimal degrees, and running on past the cut, as a coast must.
    pub fn unwrapped_place(self, [lat, lon]: Point) -> Point {
        match self {
            Self::Plane => [lat, lon],
            Self::Mercator { .. } => {
                let lat = lat.clamp(-MAX_LATITUDE, MAX_LATITUDE);
                [lon, libm::log(libm::tan(FRAC_PI_4 + lat.to_radians() / 2.0)).to_degrees()]
            }
            Self::Polar { is_north, meridian, .. } => {
                let from_pole = 90.0 - northward(is_north) * lat;
                let radius = 2.0 * libm::tan(from_pole.to_radians() / 2.0).to_degrees();
                let (sin, cos) = libm::sincos((lon - meridian).to_radians());
                [radius * sin, -northward(is_north) * radius * cos]
            }
        }
    }

    pub fn coordinates(self, place: Point) -> Point {
        let [lat, lon] = match self {
            Self::Plane => return place,
            Self::Mercator { .. } => {
                let lat = libm::atan(libm::sinh(place[1].to_radians())).to_degrees();
                [lat.clamp(-MAX_LATITUDE, MAX_LATITUDE), place[0]]
            }
            Self::Polar { is_north, meridian, .. } => {
                let from_pole = 2.0 * libm::atan(distance(place, [0.0; 2]).to_radians() / 2.0).to_degrees();
                let turn = libm::atan2(place[0], -northward(is_north) * place[1]).to_degrees();
                [northward(is_north) * (90.0 - from_pole), meridian + turn]
            }
        };
        let degrees = [lat, (lon + 180.0).rem_euclid(360.0) - 180.0];
        if self.is_in_minutes() { degrees.map(|angle| angle.trunc() + 0.6 * angle.fract()) } else { degrees }
    }

    /// How long a degree on the ground is drawn at this place.
    pub fn stretch_at(self, place: Point) -> f64 {
        match self {
            Self::Plane => 1.0,
            Self::Mercator { .. } => libm::cosh(place[1].to_radians()),
            Self::Polar { .. } => 1.0 + (distance(place, [0.0; 2]).to_radians() / 2.0).powi(2),
        }
    }
}

fn northward(is_north: bool) -> f64 {
    if is_north { 1.0 } else { -1.0 }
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
