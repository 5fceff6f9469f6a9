//! Seeded point sets of the shapes that are hard on a cutting-plane method.
//!
//! The property tests, the benchmark and `scripts/check-oracle` all draw on them.

use fastrand::Rng;

pub const SHAPES: [&str; 6] = ["uniform", "road", "addresses", "line", "grid", "clusters"];

/// Every shape lies in a square of this side.
pub const SIDE: f64 = 10_000.0;

const ROAD_WIDTH: f64 = 5.0;
const STOPS_PER_ADDRESS: usize = 10;
const POINTS_PER_CLUSTER: usize = 100;
const CLUSTER_WIDTH: f64 = 20.0;

/// `n` points of one of `SHAPES`. A grid lists them row by row, and the others in no order.
pub fn points(shape: &str, n: usize, seed: u64) -> Vec<[f64; 2]> {
    let random = &mut Rng::with_seed(seed);
    match shape {
        "uniform" => in_box(n, [SIDE, SIDE], random),
        "road" => in_box(n, [SIDE, ROAD_WIDTH], random),
        "addresses" => in_groups(n, STOPS_PER_ADDRESS, 0.0, random),
        "line" => in_box(n, [SIDE, 0.0], random),
        "grid" => grid(n),
        "clusters" => in_groups(n, POINTS_PER_CLUSTER, CLUSTER_WIDTH, random),
        _ => panic!("there is no shape {shape}, only {SHAPES:?}"),
    }
}

/// A prize for each of `n` uniform points, of up to `most` times the distance between neighbours.
pub fn prizes(n: usize, most: f64, seed: u64) -> Vec<f64> {
    let mut random = Rng::with_seed(!seed);
    (0..n).map(|_| random.f64() * most * SIDE / (n as f64).sqrt()).collect()
}

pub fn to_csv(points: &[[f64; 2]]) -> String {
    let rows: String = points.iter().map(|[x, y]| format!("{x},{y}\n")).collect();
    format!("x,y\n{rows}")
}

fn in_box(n: usize, extent: [f64; 2], random: &mut Rng) -> Vec<[f64; 2]> {
    (0..n).map(|_| extent.map(|length| length * random.f64())).collect()
}

fn in_groups(n: usize, size: usize, width: f64, random: &mut Rng) -> Vec<[f64; 2]> {
    let corners = in_box(n.div_ceil(size), [SIDE, SIDE], random);
    let mut points: Vec<_> = (0..n).map(|v| corners[v / size].map(|start| start + width * random.f64())).collect();
    random.shuffle(&mut points);
    points
}

fn grid(n: usize) -> Vec<[f64; 2]> {
    let columns = n.isqrt();
    let spacing = (SIDE / columns as f64).floor();
    (0..n).map(|v| [(v % columns) as f64 * spacing, (v / columns) as f64 * spacing]).collect()
}
