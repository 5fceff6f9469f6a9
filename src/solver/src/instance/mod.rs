//! What the user brings: points, a table of distances or a graph, with labels and prizes.

mod costs;
mod edit;
pub mod families;
pub mod generate;
mod layout;
mod norm;
mod problem;
mod projection;
mod sweep;
mod triangle;

pub use crate::graph::lower_index;
pub use costs::Costs;
pub use edit::two_digits;
pub use norm::{Norm, degrees_from_minutes};
pub use problem::Problem;
pub use projection::Projection;
pub use triangle::{CLOSURE_LIMIT, Triangle, Triangles};

use crate::error::{Error, Result};
use crate::graph::{self, WeightedEdge};
use crate::tolerance::SCALABLE_EXTENT;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::rc::Rc;

pub const MAX_VERTICES: usize = 5000;
pub const MAX_COST: f64 = 1e12;

pub type Point = [f64; 2];

/// This is also the `instance` field of a scene file: see `docs/scenes.md` before changing it.
#[derive(Clone, Debug, PartialEq, Deserialize)]
pub struct Instance {
    #[serde(default)]
    pub name: String,
    pub labels: Vec<String>,
    pub geometry: Geometry,
    #[serde(default)]
    pub prizes: Option<Vec<f64>>,
    /// Shown in place of the labels, for TSPLIB nodes that have a name besides their number. Otherwise empty.
    #[serde(default)]
    pub names: Vec<String>,
}

/// JSON leaves empty `names` out, so that stored work keeps its fingerprint. A worker's messages need every field.
impl Serialize for Instance {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        use serde::ser::SerializeStruct;
        let has_names = !self.names.is_empty() || !serializer.is_human_readable();
        let mut fields = serializer.serialize_struct("Instance", 4 + usize::from(has_names))?;
        fields.serialize_field("name", &self.name)?;
        fields.serialize_field("labels", &self.labels)?;
        fields.serialize_field("geometry", &self.geometry)?;
        fields.serialize_field("prizes", &self.prizes)?;
        if has_names {
            fields.serialize_field("names", &self.names)?;
        }
        fields.end()
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Geometry {
    Points {
        norm: Norm,
        /// `[x, y]`, or `[latitude, longitude]` under the two spherical norms.
        coordinates: Vec<Point>,
        /// The third coordinate; empty in the plane.
        #[serde(default)]
        heights: Vec<f64>,
    },
    Matrix {
        /// The entries below the diagonal, row by row.
        lower: Rc<Vec<f64>>,
        /// Where to draw each vertex; empty until a layout is made.
        #[serde(default)]
        places: Vec<Point>,
    },
    /// Costs are shortest-path distances.
    Graph {
        edges: Vec<WeightedEdge>,
        #[serde(default)]
        places: Vec<Point>,
    },
}

pub fn numbered_labels(n: usize) -> Vec<String> {
    (1..=n).map(|number| number.to_string()).collect()
}

pub fn check_vertex_count(n: usize) -> Result<()> {
    if n > MAX_VERTICES {
        return Err(Error::input(format!("{n} vertices are more than the limit of 5,000")));
    }
    Ok(())
}

/// Why `value` cannot be a cost or a prize, if it cannot.
pub fn fault_of_amount(value: f64) -> Option<&'static str> {
    if !value.is_finite() {
        Some("is not a finite number")
    } else if value < 0.0 {
        Some("is negative")
    } else if value > MAX_COST {
        Some("is above the limit of 1e12")
    } else {
        None
    }
}

impl Instance {
    pub fn numbered(n: usize, geometry: Geometry) -> Self {
        Self { name: String::new(), labels: numbered_labels(n), geometry, prizes: None, names: Vec::new() }
    }

    pub fn from_points(coordinates: Vec<Point>) -> Self {
        Self::numbered(coordinates.len(), Geometry::Points { norm: Norm::Euclidean, coordinates, heights: Vec::new() })
    }

    pub fn from_graph(places: Vec<Point>, edges: Vec<WeightedEdge>) -> Self {
        Self::numbered(places.len(), Geometry::Graph { edges, places })
    }

    pub fn len(&self) -> usize {
        self.labels.len()
    }

    pub fn find(&self, label: &str) -> Option<usize> {
        self.labels.iter().position(|own| own == label)
    }

    /// What people see of a vertex: its name if it has one, and else its label.
    pub fn shown(&self, v: usize) -> &str {
        self.names.get(v).filter(|name| !name.is_empty()).unwrap_or(&self.labels[v])
    }

    pub fn mean_prize(&self) -> Option<f64> {
        self.prizes
            .as_ref()
            .filter(|prizes| !prizes.is_empty())
            .map(|prizes| prizes.iter().sum::<f64>() / prizes.len() as f64)
    }

    pub fn norm(&self) -> Option<Norm> {
        match self.geometry {
            Geometry::Points { norm, .. } => Some(norm),
            _ => None,
        }
    }

    pub fn graph_edges(&self) -> Option<&[WeightedEdge]> {
        match &self.geometry {
            Geometry::Graph { edges, .. } => Some(edges),
            _ => None,
        }
    }

    pub fn is_unit_graph(&self) -> bool {
        self.graph_edges().is_some_and(|edges| graph::weights(edges).all(|length| length == 1.0))
    }

    /// Whether a distance on the screen is the cost itself.
    pub fn is_drawn_to_scale(&self) -> bool {
        matches!(&self.geometry, Geometry::Points { norm: Norm::Euclidean, heights, .. } if heights.is_empty())
    }

    /// Checks everything that the rest of the program relies on, except that a graph is connected.
    pub fn validate(&self) -> Result<()> {
        let n = self.len();
        check_vertex_count(n)?;
        let mut seen = BTreeSet::new();
        if let Some(label) = self.labels.iter().find(|label| !seen.insert(label.as_str())) {
            return Err(Error::input(format!("two vertices are called \"{label}\"")));
        }
        expect_count("names", self.names.len(), if self.names.is_empty() { 0 } else { n })?;
        if let Some(prizes) = &self.prizes {
            expect_count("prizes", prizes.len(), n)?;
            check_amounts("the prize", prizes.iter().copied())?;
        }
        match &self.geometry {
            Geometry::Points { coordinates, heights, .. } => {
                expect_count("coordinates", coordinates.len(), n)?;
                expect_count("heights", heights.len(), if heights.is_empty() { 0 } else { n })?;
                check_coordinates(coordinates.iter().flatten().chain(heights))?;
                self.check_costs_of_points()
            }
            Geometry::Matrix { lower, places } => {
                expect_count("distances", lower.len(), n * n.saturating_sub(1) / 2)?;
                check_amounts("the distance", lower.iter().copied())?;
                check_places(places, n)
            }
            Geometry::Graph { edges, places } => {
                if let Some((u, v, _)) = edges.iter().find(|&&(u, v, _)| u.max(v) >= n || u == v) {
                    return Err(Error::input(format!("the edge [{u}, {v}] does not join two of the {n} vertices")));
                }
                check_amounts("the edge length", graph::weights(edges))?;
                check_places(places, n)
            }
        }
    }

    /// Names two vertices of a graph that cannot reach each other.
    pub fn check_connected(&self) -> Result<()> {
        let Some(edges) = self.graph_edges() else { return Ok(()) };
        match graph::components(self.len(), graph::ends(edges)).as_slice() {
            parts @ [first, second, ..] => Err(Error::input(format!(
                "the graph falls into {} parts: no route leads from \"{}\" to \"{}\"",
                parts.len(),
                self.labels[first[0]],
                self.labels[second[0]]
            ))),
            _ => Ok(()),
        }
    }

    pub fn check_costs_of_points(&self) -> Result<()> {
        match Costs::new(self).pair_above(MAX_COST) {
            Some((u, v)) => Err(Error::input(format!(
                "the distance from \"{}\" to \"{}\" is above the limit of 1e12",
                self.labels[u], self.labels[v]
            ))),
            None => Ok(()),
        }
    }
}

fn expect_count(what: &str, found: usize, wanted: usize) -> Result<()> {
    if found != wanted {
        return Err(Error::input(format!("{wanted} {what} are needed, but {found} are given")));
    }
    Ok(())
}

fn check_amounts(what: &str, mut amounts: impl Iterator<Item = f64>) -> Result<()> {
    match amounts.find_map(|amount| Some((amount, fault_of_amount(amount)?))) {
        Some((amount, fault)) => Err(Error::input(format!("{what} {amount:?} {fault}"))),
        None => Ok(()),
    }
}

/// Beyond this size, neighbouring floating-point numbers are further apart than any cost.
const MAX_COORDINATE: f64 = 1e30;

fn check_coordinates<'a>(mut coordinates: impl Iterator<Item = &'a f64>) -> Result<()> {
    match coordinates.find(|value| value.is_nan() || value.abs() > MAX_COORDINATE) {
        Some(value) => {
            Err(Error::input(format!("the coordinate {value:?} is out of range: costs are limited to 1e12")))
        }
        None => Ok(()),
    }
}

fn check_places(places: &[Point], n: usize) -> Result<()> {
    expect_count("places", places.len(), if places.is_empty() { 0 } else { n })?;
    check_coordinates(places.iter().flatten())
}

pub fn distance(a: Point, b: Point) -> f64 {
    ((a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2)).sqrt()
}

/// The lowest and the highest corner of the box around the points.
pub fn bounding_box(points: &[Point]) -> [Point; 2] {
    let first = points.first().copied().unwrap_or_default();
    points.iter().fold([first, first], |[low, high], p| {
        [[low[0].min(p[0]), low[1].min(p[1])], [high[0].max(p[0]), high[1].max(p[1])]]
    })
}

/// The edges of the Delaunay triangulation; for collinear points, the segments between them.
pub fn delaunay_edges(points: &[Point]) -> Vec<graph::Edge> {
    // The triangulation treats points closer than about 1e-16 as one, whatever the scale.
    let [low, high] = bounding_box(points);
    let scale = 1000.0 / distance(low, high).max(SCALABLE_EXTENT);
    let place = |p: &Point| delaunator::Point { x: (p[0] - low[0]) * scale, y: (p[1] - low[1]) * scale };
    let mesh = delaunator::triangulate(&points.iter().map(place).collect::<Vec<_>>());
    let sides = mesh.triangles.chunks(3).flat_map(|t| [(t[0], t[1]), (t[1], t[2]), (t[2], t[0])]);
    graph::distinct(sides.chain(graph::hops(&mesh.hull)))
}
