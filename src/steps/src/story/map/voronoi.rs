//! Outlines of merged Voronoi cells, which separate any partition of the points exactly.

use crate::story::drawing::{Frame, between};
use solver::graph::{self, Adjacency};
use solver::instance::{Point, delaunay_edges, distance};

/// Ends of sides that are nearer than this are the same corner.
const SAME: f64 = 1e-3;

#[derive(Clone, Copy)]
struct Corner {
    at: Point,
    /// The site across the side that starts here; `None` on the border.
    across: Option<usize>,
}

struct Side {
    from: Point,
    to: Point,
    across: Option<usize>,
}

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
        let mut cells = Vec::with_capacity(sites.len());
        for (v, &site) in sites.iter().enumerate() {
            let mut cell = Vec::new();
            if !neighbours.at(v).is_empty() || sites.len() == 1 {
                cell.extend(border.corners().map(|at| Corner { at, across: None }));
            }
            for &(u, _) in neighbours.at(v) {
                cell = clip(&cell, site, sites[u], u);
            }
            cells.push(cell);
        }
        Self { cells }
    }

    /// The closed loops around the cells of `members`; `holds` tells who is one.
    pub fn outline(&self, members: &[usize], holds: impl Fn(usize) -> bool) -> Vec<Vec<Point>> {
        let all = members.iter().flat_map(|&v| sides(&self.cells[v]));
        let outer = all.filter(|side| side.across.is_none_or(|other| !holds(other)));
        chain(outer.collect()).iter().map(|points| without_straight_corners(&points[1..])).collect()
    }

    /// The lines between the cells inside and those outside.
    pub fn frontier(&self, inside: &[bool]) -> Vec<Vec<Point>> {
        let all = graph::members(inside).into_iter().flat_map(|v| sides(&self.cells[v]));
        chain(all.filter(|side| side.across.is_some_and(|other| !inside[other])).collect())
    }
}

fn sides(cell: &[Corner]) -> impl Iterator<Item = Side> {
    let next_corners = cell.iter().cycle().skip(1);
    cell.iter().zip(next_corners).map(|(corner, next)| Side { from: corner.at, to: next.at, across: corner.across })
}

/// The part of a convex cell that is nearer to `own` than to `other`.
fn clip(cell: &[Corner], own: Point, other: Point, other_index: usize) -> Vec<Corner> {
    let middle = between(own, other, 0.5);
    let beyond =
        |point: Point| (point[0] - middle[0]) * (other[0] - own[0]) + (point[1] - middle[1]) * (other[1] - own[1]);
    let mut kept = Vec::with_capacity(cell.len() + 1);
    for Side { from, to, across } in sides(cell) {
        let start = beyond(from);
        let end = beyond(to);
        let starts_inside = start <= 0.0;
        if starts_inside {
            kept.push(Corner { at: from, across });
        }
        if starts_inside != (end <= 0.0) {
            let at = between(from, to, start / (start - end));
            kept.push(Corner { at, across: if starts_inside { Some(other_index) } else { across } });
        }
    }
    kept
}

/// Joins directed sides end to start into lines.
fn chain(mut sides: Vec<Side>) -> Vec<Vec<Point>> {
    graph::sort_by_value(&mut sides, |side| side.from[0]);
    let mut is_used = vec![false; sides.len()];
    let mut lines = Vec::new();
    for first in 0..sides.len() {
        if is_used[first] {
            continue;
        }
        let mut line = vec![sides[first].from];
        let mut next = Some(first);
        while let Some(side) = next {
            is_used[side] = true;
            line.push(sides[side].to);
            next = unused_side_from(sides[side].to, &sides, &is_used);
        }
        lines.push(line);
    }
    lines
}

/// The `sides` are sorted by where they start, from left to right.
fn unused_side_from(corner: Point, sides: &[Side], is_used: &[bool]) -> Option<usize> {
    let first = sides.partition_point(|side| side.from[0] < corner[0] - SAME);
    let nearby = (first..sides.len()).take_while(|&index| sides[index].from[0] < corner[0] + SAME);
    let gap = |index: usize| distance(sides[index].from, corner);
    nearby.filter(|&index| !is_used[index] && gap(index) < SAME).min_by(|&a, &b| gap(a).total_cmp(&gap(b)))
}

/// Corners that are none, or that crowd the one before, would cramp the rounding of real ones.
fn without_straight_corners(points: &[Point]) -> Vec<Point> {
    let mut spread = points.to_vec();
    spread.dedup_by(|next, kept| distance(*next, *kept) < 1.5);
    let count = spread.len();
    let bends = |&index: &usize| {
        let before = spread[(index + count - 1) % count];
        let here = spread[index];
        let after = spread[(index + 1) % count];
        distance(before, here) + distance(here, after) - distance(before, after) > 1e-3
    };
    (0..count).filter(bends).map(|index| spread[index]).collect()
}
