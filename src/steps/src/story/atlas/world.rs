//! The coasts and borders of the Earth, as `scripts/pack-world.js` packs them from Natural Earth's data.

use serde::{Deserialize, Serialize};
use solver::instance::{Point, Projection, bounding_box};
use std::cell::RefCell;
use std::rc::Rc;

const UNITS_PER_DEGREE: f64 = 100.0;

const MAX_UNPACKED_BYTES: usize = 4 << 20;

/// On Mercator's map the land around a pole has no end. This is further than any view reaches.
const BEYOND_THE_MAP: f64 = 1e5;

#[derive(Serialize, Deserialize)]
pub struct World {
    lines: Vec<PackedLine>,
    #[serde(skip)]
    last_chart: RefCell<Option<Rc<Chart>>>,
}

#[derive(Serialize, Deserialize)]
struct PackedLine {
    is_coast: bool,
    /// Three numbers a corner: the steps north and east, and the size.
    numbers: Vec<i16>,
}

/// The world in one projection.
pub struct Chart {
    projection: Projection,
    pub lines: Vec<Line>,
}

pub struct Line {
    /// A coast encloses land, or a lake if it runs the other way. Any other line is a border.
    pub is_coast: bool,
    pub corners: Vec<Corner>,
    /// Further corners that close the land behind a coast whose ends do not meet.
    pub closure: Vec<Point>,
    pub bounds: [Point; 2],
}

pub struct Corner {
    pub place: Point,
    /// How large a detail is lost without this corner, in the units of `place`.
    pub size: f64,
}

impl World {
    /// Nothing, if the bytes are damaged or some other file.
    pub fn unpack(packed: &[u8]) -> Option<Self> {
        let bytes = miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(packed, MAX_UNPACKED_BYTES).ok()?;
        let numbers: Vec<i16> = bytes.as_chunks().0.iter().map(|&pair| i16::from_le_bytes(pair)).collect();
        let mut lines = Vec::new();
        let mut rest = numbers.as_slice();
        while let [kind, count, after_head @ ..] = rest {
            let (own, others) = after_head.split_at_checked(3 * usize::try_from(*count).ok()?)?;
            lines.push(PackedLine { is_coast: *kind == 0, numbers: own.to_vec() });
            rest = others;
        }
        Some(Self { lines, last_chart: RefCell::default() })
    }

    /// Remembers its last answer, because every frame asks for the same.
    pub(crate) fn chart(&self, projection: Projection) -> Rc<Chart> {
        let mut last = self.last_chart.borrow_mut();
        last.take_if(|chart| chart.projection != projection);
        let project = || {
            let lines = self.lines.iter().filter_map(|line| line.project(projection)).collect();
            Rc::new(Chart { projection, lines })
        };
        last.get_or_insert_with(project).clone()
    }
}

impl PackedLine {
    fn project(&self, projection: Projection) -> Option<Line> {
        let mut degrees = [0.0; 2];
        let mut corners = Vec::with_capacity(self.numbers.len() / 3);
        for &[northward, eastward, size] in self.numbers.as_chunks().0 {
            degrees[0] += f64::from(northward) / UNITS_PER_DEGREE;
            degrees[1] += f64::from(eastward) / UNITS_PER_DEGREE;
            let place = projection.unwrapped_place(degrees);
            let size_on_ground = libm::exp2(f64::from(size) / 2.0) / UNITS_PER_DEGREE;
            corners.push(Corner { place, size: size_on_ground * projection.stretch_at(place) });
        }
        let first = corners.first()?.place;
        let last = corners.last()?.place;
        let first_longitude = f64::from(self.numbers[1]) / UNITS_PER_DEGREE;
        let is_antarctica = self.is_coast && (degrees[1] - first_longitude).abs() > 180.0;
        let mut closure = Vec::new();
        if is_antarctica {
            match projection {
                Projection::Mercator { .. } => closure = vec![[last[0], -BEYOND_THE_MAP], [first[0], -BEYOND_THE_MAP]],
                // Seen from the other pole, its coast would enclose all the seas.
                Projection::Polar { is_north: true, .. } => return None,
                Projection::Polar { is_north: false, .. } | Projection::Plane => {}
            }
        }
        let places: Vec<Point> = corners.iter().map(|corner| corner.place).chain(closure.iter().copied()).collect();
        Some(Line { is_coast: self.is_coast, corners, closure, bounds: bounding_box(&places) })
    }
}
