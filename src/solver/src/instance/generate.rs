//! Seeded point sets and graphs.

use super::{Instance, Point, distance};
use crate::graph::{self, Edge};
use crate::random::Random;

/// Generated points have whole coordinates in a box of this size.
pub const FIELD: Point = [1000.0, 640.0];

/// How far apart `n` points in the field must be for their labels and edges to stay legible.
pub fn legible_spacing(n: usize) -> f64 {
    0.42 * (FIELD[0] * FIELD[1] / n.max(8) as f64).sqrt()
}

pub fn point_in_field(random: &mut Random) -> Point {
    FIELD.map(|side| random.between(0.0, side).round())
}

/// Uniform points, except that none crowds an earlier one.
pub fn spaced_points(n: usize, random: &mut Random) -> Vec<Point> {
    let spacing = legible_spacing(n);
    let mut points: Vec<Point> = Vec::with_capacity(n);
    while points.len() < n {
        let point = point_in_field(random);
        if points.iter().all(|&other| distance(point, other) >= spacing) {
            points.push(point);
        }
    }
    points
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GraphKind {
    GridWithHoles,
    Cubic,
    Theta,
    Ladder,
}

impl GraphKind {
    pub const ALL: [Self; 4] = [Self::GridWithHoles, Self::Cubic, Self::Theta, Self::Ladder];

    pub fn title(self) -> &'static str {
        match self {
            Self::GridWithHoles => "Grid with holes",
            Self::Cubic => "Random cubic graph",
            Self::Theta => "Theta graph",
            Self::Ladder => "Ladder",
        }
    }

    /// A connected unit-weight graph of about `n` vertices.
    pub fn generate(self, n: usize, random: &mut Random) -> Instance {
        let n = n.max(6);
        match self {
            Self::GridWithHoles => grid_with_holes(n, random),
            Self::Cubic => cubic(n - n % 2, random),
            Self::Theta => theta(n, random),
            Self::Ladder => grid(n / 2, 2),
        }
    }
}

pub fn unit_graph(places: Vec<Point>, edges: impl IntoIterator<Item = Edge>) -> Instance {
    Instance::from_graph(places, graph::distinct(edges).into_iter().map(|(u, v)| (u, v, 1.0)).collect())
}

fn grid(columns: usize, rows: usize) -> Instance {
    let n = columns * rows;
    let places = (0..n).map(|v| [100.0 * (v / rows) as f64, 100.0 * (v % rows) as f64]).collect();
    let upright = (0..n).filter(|v| v % rows > 0).map(|v| (v - 1, v));
    unit_graph(places, upright.chain((rows..n).map(|v| (v - rows, v))))
}

fn grid_with_holes(n: usize, random: &mut Random) -> Instance {
    let rows = ((n as f64 * 0.85).sqrt().round() as usize).max(2);
    let mut instance = grid((n * 5 / 4).div_ceil(rows), rows);
    while instance.len() > n {
        let mut smaller = instance.clone();
        smaller.remove_vertex(random.below(instance.len()));
        if smaller.check_connected().is_ok() {
            instance = smaller;
        }
    }
    instance
}

/// Pairs three stubs of each vertex at random until the result is simple and connected.
fn cubic(n: usize, random: &mut Random) -> Instance {
    let mut stubs: Vec<usize> = (0..3 * n).map(|stub| stub / 3).collect();
    loop {
        random.shuffle(&mut stubs);
        let edges = graph::distinct(stubs.chunks(2).map(|pair| (pair[0], pair[1])));
        if 2 * edges.len() == stubs.len() && graph::components(n, edges.clone()).len() == 1 {
            let mut instance = unit_graph(Vec::new(), edges);
            instance.labels = super::numbered_labels(n);
            instance.settle_places();
            return instance;
        }
    }
}

/// Three paths of uneven length between the first and the last vertex.
fn theta(n: usize, random: &mut Random) -> Instance {
    let mut lengths = [1; 3];
    for inner in 3..n - 2 {
        lengths[if inner % 2 == 0 { inner % 3 } else { random.below(3) }] += 1;
    }
    let mut places = vec![[0.0, 0.0]];
    let mut edges = Vec::new();
    for (length, bulge) in lengths.into_iter().zip([280.0, 0.0, -280.0]) {
        let route: Vec<usize> = [0].into_iter().chain(places.len()..places.len() + length).chain([n - 1]).collect();
        edges.extend(graph::hops(&route));
        places.extend((1..=length).map(|step| {
            let along = step as f64 / (length + 1) as f64;
            [(1000.0 * along).round(), (bulge * 2.0 * (along * (1.0 - along)).sqrt()).round()]
        }));
    }
    places.push([1000.0, 0.0]);
    unit_graph(places, edges)
}

/// Prizes from small to a few times `typical_cost`, so that some points are worth a visit and
/// some are not.
pub fn with_random_prizes(instance: Instance, typical_cost: f64, random: &mut Random) -> Instance {
    let prizes =
        (0..instance.len()).map(|_| super::two_digits(typical_cost * (0.1 + 3.0 * random.unit().powi(3)))).collect();
    Instance { prizes: Some(prizes), ..instance }
}
