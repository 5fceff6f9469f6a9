//! The ways to measure the distance between two coordinates.

use crate::tolerance::{ARC_BELOW_CHORD, WHOLE_BELOW_DISTANCE};
use serde::{Deserialize, Serialize};

const MEAN_EARTH_RADIUS_KM: f64 = 6371.0088;
const TSPLIB_EARTH_RADIUS_KM: f64 = 6378.388;
#[expect(clippy::approx_constant, reason = "published GEO figures depend on this short value")]
const TSPLIB_PI: f64 = 3.141592;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Norm {
    Euclidean,
    /// Kilometres between decimal degrees.
    GreatCircle,
    /// TSPLIB's `EUC_2D` and `EUC_3D`.
    Rounded,
    /// TSPLIB's `CEIL_2D`.
    Ceiling,
    /// TSPLIB's `ATT`.
    Att,
    /// TSPLIB's `GEO`: whole kilometres between degrees and minutes.
    Geo,
    /// TSPLIB's `MAN_2D` and `MAN_3D`.
    Manhattan,
    /// TSPLIB's `MAX_2D` and `MAX_3D`.
    Maximum,
}

pub type Spot = [f64; 3];

pub fn squared_distance(a: &Spot, b: &Spot) -> f64 {
    let (x, y, z) = (a[0] - b[0], a[1] - b[1], a[2] - b[2]);
    x * x + y * y + z * z
}

/// Reads TSPLIB's `DDD.MM` as decimal degrees.
pub fn degrees_from_minutes(value: f64) -> f64 {
    value.trunc() + 5.0 * (value - value.trunc()) / 3.0
}

fn round_half_up(value: f64) -> f64 {
    (value + 0.5).floor()
}

impl Norm {
    pub fn is_spherical(self) -> bool {
        matches!(self, Self::GreatCircle | Self::Geo)
    }

    /// Rounding to the nearest integer is the only thing here that can break the triangle
    /// inequality, and by 1 at most.
    pub fn rounds_to_nearest(self) -> bool {
        matches!(self, Self::Rounded | Self::Manhattan | Self::Maximum)
    }

    pub fn is_whole(self) -> bool {
        !matches!(self, Self::Euclidean | Self::GreatCircle)
    }

    /// Trigonometry goes through `libm`, so every machine gets the same last digit.
    pub fn cost(self, a: &Spot, b: &Spot) -> f64 {
        let gaps = || [0, 1, 2].map(|axis| (a[axis] - b[axis]).abs());
        match self {
            Self::Euclidean => squared_distance(a, b).sqrt(),
            Self::Rounded => round_half_up(squared_distance(a, b).sqrt()),
            Self::Ceiling => squared_distance(a, b).sqrt().ceil(),
            Self::Att => (squared_distance(a, b) / 10.0).sqrt().ceil(),
            Self::Manhattan => round_half_up(gaps().iter().sum()),
            Self::Maximum => round_half_up(gaps().into_iter().fold(0.0, f64::max)),
            Self::GreatCircle => {
                let half_sine = |angle: f64| libm::sin(angle / 2.0).powi(2);
                let ([lat_a, lon_a], [lat_b, lon_b]) = (self.radians(a), self.radians(b));
                let haversine =
                    half_sine(lat_a - lat_b) + libm::cos(lat_a) * libm::cos(lat_b) * half_sine(lon_a - lon_b);
                2.0 * MEAN_EARTH_RADIUS_KM * libm::asin(haversine.clamp(0.0, 1.0).sqrt())
            }
            Self::Geo => {
                let ([lat_a, lon_a], [lat_b, lon_b]) = (self.radians(a), self.radians(b));
                let across = libm::cos(lon_a - lon_b);
                let cosine =
                    ((1.0 + across) * libm::cos(lat_a - lat_b) - (1.0 - across) * libm::cos(lat_a + lat_b)) / 2.0;
                (TSPLIB_EARTH_RADIUS_KM * libm::acos(cosine.clamp(-1.0, 1.0)) + 1.0).trunc()
            }
        }
    }

    /// A place in space such that `cost + self.slack()` is at least the straight-line distance.
    pub fn embed(self, spot: &Spot) -> Spot {
        match self {
            Self::Att => spot.map(|value| value / 10.0_f64.sqrt()),
            Self::Maximum => spot.map(|value| value / 3.0_f64.sqrt()),
            Self::GreatCircle | Self::Geo => {
                let [lat, lon] = self.radians(spot);
                [libm::cos(lat) * libm::sin(lon), libm::cos(lat) * libm::cos(lon), libm::sin(lat)]
                    .map(|value| value * MEAN_EARTH_RADIUS_KM)
            }
            _ => *spot,
        }
    }

    pub fn slack(self) -> f64 {
        match self {
            Self::Euclidean => 0.0,
            Self::GreatCircle => ARC_BELOW_CHORD,
            _ => WHOLE_BELOW_DISTANCE,
        }
    }

    fn radians(self, spot: &Spot) -> [f64; 2] {
        [spot[0], spot[1]].map(|angle| match self {
            Self::Geo => TSPLIB_PI * degrees_from_minutes(angle) / 180.0,
            _ => angle.to_radians(),
        })
    }
}
