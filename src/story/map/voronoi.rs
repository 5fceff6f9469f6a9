//! Outlines of merged Voronoi cells, which separate any partition of the points exactly.

use crate::graph::{self, Adjacency, NONE};
use crate::instance::{Point, delaunay_edges, distance};
use crate::story::drawing::{Frame, between};

/// A corner of a cell, and the site across the side that starts there (`NONE` on the border).
type Corner = (Point, usize);

pub struct Voronoi {
    cells: Vec<Vec<Corner>>,
}

impl Voronoi {
    pub fn new(spots: &[Point], border: Frame) -> Self {
        // An unseen shake parts coincident points, and rows and rings of them.
        let shake = |index: usize, salt: f64| ((index as f64 * salt).fract() - 0.5) * 0.02;
        let sites: Vec<Point> = spots
            .iter()
            .enumerate()
            .map(|(v, spot)| [spot[0] + shake(v * v, 0.754_877_6), spot[1] + shake(v, 0.569_840_3)])
            .collect();
        let neighbours = Adjacency::new(sites.len(), delaunay_edges(&sites).into_iter());
        let cell = |v: usize| {
            let whole = if neighbours.at(v).is_empty() && sites.len() > 1 {
                Vec::new()
            } else {
                border.corners().map(|corner| (corner, NONE)).to_vec()
            };
            neighbours.at(v).iter().fold(whole, |cell, &(u, _)| clip(&cell, sites[v], sites[u], u))
        };
        Self { cells: (0..sites.len()).map(cell).collect() }
    }

    fn sides(&self, v: usize) -> impl Iterator<Item = (Point, Point, usize)> {
        let cell = &self.cells[v];
        (0..cell.len()).map(|index| (cell[index].0, cell[(index + 1) % cell.len()].0, cell[index].1))
    }

    /// The closed loops around the cells of `members`; `holds` tells who is one.
    pub fn outline(&self, members: &[usize], holds: impl Fn(usize) -> bool) -> Vec<Vec<Point>> {
        let outer = members.iter().flat_map(|&v| self.sides(v)).filter(|side| side.2 == NONE || !holds(side.2));
        let mut loops = chain(outer.map(|(from, to, _)| (from, to)).collect());
        loops.iter_mut().for_each(|points| *points = without_straight_corners(&points[1..]));
        loops
    }

    /// The lines between the cells inside and those outside.
    pub fn frontier(&self, inside: &[bool]) -> Vec<Vec<Point>> {
        let sides = graph::members(inside)
            .into_iter()
            .flat_map(|v| self.sides(v))
            .filter(|side| side.2 != NONE && !inside[side.2]);
        chain(sides.map(|(from, to, _)| (from, to)).collect())
    }
}

/// The part of a convex cell that is nearer to `own` than to `other`.
fn clip(cell: &[Corner], own: Point, other: Point, other_index: usize) -> Vec<Corner> {
    let middle = between(own, other, 0.5);
    let beyond =
        |point: Point| (point[0] - middle[0]) * (other[0] - own[0]) + (point[1] - middle[1]) * (other[1] - own[1]);
    let mut kept = Vec::with_capacity(cell.len() + 1);
    for (index, &(from, across)) in cell.iter().enumerate() {
        let to = cell[(index + 1) % cell.len()].0;
        let (start, end) = (beyond(from), beyond(to));
        kept.extend((start <= 0.0).then_some((from, across)));
        if (start <= 0.0) != (end <= 0.0) {
            kept.push((between(from, to, start / (start - end)), if start <= 0.0 { other_index } else { across }));
        }
    }
    kept
}

/// Joins directed sides end to start into lines.
fn chain(mut sides: Vec<(Point, Point)>) -> Vec<Vec<Point>> {
    const SAME: f64 = 1e-3;
    graph::sort_by_value(&mut sides, |side| side.0[0]);
    let mut is_used = vec![false; sides.len()];
    let mut lines = Vec::new();
    for first in 0..sides.len() {
        let mut line = vec![sides[first].0];
        let mut next = Some(first).filter(|&first| !is_used[first]);
        while let Some(side) = next {
            is_used[side] = true;
            let end = sides[side].1;
            line.push(end);
            let nearby = (sides.partition_point(|side| side.0[0] < end[0] - SAME)..sides.len())
                .take_while(|&index| sides[index].0[0] < end[0] + SAME);
            let gaps = nearby.filter(|&index| !is_used[index]).map(|index| (distance(sides[index].0, end), index));
            next = gaps.filter(|gap| gap.0 < SAME).min_by(|a, b| a.0.total_cmp(&b.0)).map(|gap| gap.1);
        }
        lines.extend((line.len() > 1).then_some(line));
    }
    lines
}

/// Corners that are none, or that crowd the one before, would cramp the rounding of real ones.
fn without_straight_corners(points: &[Point]) -> Vec<Point> {
    let mut spread = points.to_vec();
    spread.dedup_by(|next, kept| distance(*next, *kept) < 1.5);
    let count = spread.len();
    let bends = |&index: &usize| {
        let (before, here, after) = (spread[(index + count - 1) % count], spread[index], spread[(index + 1) % count]);
        distance(before, here) + distance(here, after) - distance(before, after) > 1e-3
    };
    (0..count).filter(bends).map(|index| spread[index]).collect()
}
