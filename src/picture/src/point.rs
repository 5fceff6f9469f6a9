//! Points in pixels, and the little geometry that pictures need.

pub type Point = [f64; 2];

pub fn distance(from: Point, to: Point) -> f64 {
    ((from[0] - to[0]).powi(2) + (from[1] - to[1]).powi(2)).sqrt()
}

pub fn between(from: Point, to: Point, share: f64) -> Point {
    [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]
}

/// `point`, moved by `length` at right angles to the direction from `from` to `to`.
pub fn aside(point: Point, from: Point, to: Point, length: f64) -> Point {
    let scale = length / distance(from, to).max(1e-9);
    [point[0] + (to[1] - from[1]) * scale, point[1] - (to[0] - from[0]) * scale]
}
