//! Edges of the strip that go around every vertex in their way, and keep apart from each other where they can.

use crate::story::drawing::{Frame, Segment, aside, between, polyline, rounded};
use solver::graph;
use solver::instance::{Point, distance};
use std::f64::consts::TAU;

/// From the middle of an edge to the rim of a vertex that it passes.
const CLEARANCE: f64 = 4.5;

/// How far above and below the columns an edge may go.
const OVERHANG: f64 = 3.0;

/// Routes are checked at points this far apart, and remembered in square cells of this size.
const GRAIN: f64 = 3.0;

/// Between the heights of two arches that are tried.
const ARCH_STEP: f64 = 5.0;

/// An arch would sooner be this many pixels higher than have one more of its points on another edge.
const CROWDING_COST: f64 = 2.5;

/// A disc, or a lozenge: all that is within `radius` of a level line that reaches `stretch` to each side of `centre`.
#[derive(Clone, Copy)]
pub struct Obstacle {
    pub centre: Point,
    pub stretch: f64,
    pub radius: f64,
}

impl Obstacle {
    fn is_within(&self, gap: f64, [x, y]: Point) -> bool {
        let across = ((x - self.centre[0]).abs() - self.stretch).max(0.0);
        let down = y - self.centre[1];
        across * across + down * down < (self.radius + gap).powi(2)
    }

    /// Of an octagon around it, whose sides keep the clearance.
    fn corners(&self) -> impl Iterator<Item = Point> {
        let reach = (self.radius + CLEARANCE + 0.1) / libm::cos(TAU / 16.0);
        (0..8).map(move |corner| {
            let (sin, cos) = libm::sincos(TAU * (f64::from(corner) + 0.5) / 8.0);
            [self.centre[0] + self.stretch * cos.signum() + reach * cos, self.centre[1] + reach * sin]
        })
    }
}

pub struct Router {
    room: Frame,
    obstacles: Vec<Obstacle>,
    /// Row by row, whether an edge runs through a cell or next to it.
    is_used: Vec<bool>,
    cells_in_a_row: usize,
}

impl Router {
    pub fn new(body: Frame, obstacles: Vec<Obstacle>) -> Self {
        let room = body.inset(0.0, -OVERHANG);
        let cells_in_a_row = (room.width / GRAIN) as usize + 1;
        let rows = (room.height / GRAIN) as usize + 1;
        Self { room, obstacles, is_used: vec![false; rows * cells_in_a_row], cells_in_a_row }
    }

    /// A route for each pair of ends, which are centres of obstacles.
    pub fn route_all(mut self, edges: &[[Point; 2]]) -> Vec<Vec<Segment>> {
        let mut routes = vec![Vec::new(); edges.len()];
        // Short edges choose first, so that the long ones arch over them.
        let lengths: Vec<f64> = edges.iter().map(|&[from, to]| distance(from, to)).collect();
        for index in graph::ascending(&lengths) {
            routes[index] = self.route(edges[index]);
        }
        routes
    }

    fn route(&mut self, [from, to]: [Point; 2]) -> Vec<Segment> {
        let reach = from[0].min(to[0]) - self.room.height..from[0].max(to[0]) + self.room.height;
        let mut in_the_way = self.obstacles.clone();
        in_the_way.retain(|other| reach.contains(&other.centre[0]) && other.centre != from && other.centre != to);

        let Some(control) = self.best_arch(from, to, &in_the_way) else {
            let corners = self.detour(from, to, &in_the_way);
            for leg in corners.windows(2) {
                self.remember(&along_line(leg[0], leg[1]));
            }
            return rounded(&corners, 6.0, false);
        };
        self.remember(&along_curve(from, control, to));
        if control == between(from, to, 0.5) {
            return polyline(&[from, to]);
        }
        vec![Segment::Move(from), Segment::Curve(control, to)]
    }

    /// The control point of the clear curve that is flattest and least crowded. A straight line is the flattest.
    fn best_arch(&self, from: Point, to: Point, in_the_way: &[Obstacle]) -> Option<Point> {
        let mut best = None;
        let mut least_cost = f64::INFINITY;
        let highest = self.room.height.min(0.6 * distance(from, to));
        for step in 0..=(highest / ARCH_STEP) as usize {
            let height = step as f64 * ARCH_STEP;
            if height >= least_cost {
                break;
            }
            for side in [1.0, -1.0] {
                // A quadratic curve gets halfway to its control point.
                let control = aside(between(from, to, 0.5), from, to, 2.0 * side * height);
                let points = along_curve(from, control, to);
                if !self.is_clear(&points, in_the_way) {
                    continue;
                }
                let cost = height + CROWDING_COST * self.crowding(&points) as f64;
                if cost < least_cost {
                    least_cost = cost;
                    best = Some(control);
                }
            }
        }
        best
    }

    /// The shortest way by the corners of the obstacles, found by A*. Only a stage too small to read has none.
    fn detour(&self, from: Point, to: Point, in_the_way: &[Obstacle]) -> Vec<Point> {
        const START: usize = 0;
        const GOAL: usize = 1;
        let mut stops = vec![from, to];
        stops.extend(in_the_way.iter().flat_map(Obstacle::corners));
        let mut travelled = vec![f64::INFINITY; stops.len()];
        travelled[START] = 0.0;
        let mut previous = vec![START; stops.len()];
        let mut open = vec![START];
        while !open.is_empty() {
            let estimates = open.iter().map(|&stop| travelled[stop] + distance(stops[stop], to));
            let here = open.remove(graph::index_of_least(estimates));
            if here == GOAL {
                break;
            }
            for next in 0..stops.len() {
                let length = travelled[here] + distance(stops[here], stops[next]);
                if length < travelled[next] && self.is_clear(&along_line(stops[here], stops[next]), in_the_way) {
                    travelled[next] = length;
                    previous[next] = here;
                    if !open.contains(&next) {
                        open.push(next);
                    }
                }
            }
        }
        let mut corners = vec![to];
        let mut stop = GOAL;
        while stop != START {
            stop = previous[stop];
            corners.push(stops[stop]);
        }
        corners.reverse();
        corners
    }

    fn is_clear(&self, points: &[Point], in_the_way: &[Obstacle]) -> bool {
        let is_in_room = |&point: &Point| self.cell_of(point).is_some();
        let is_hit = |&point: &Point| in_the_way.iter().any(|obstacle| obstacle.is_within(CLEARANCE, point));
        points.iter().all(is_in_room) && !points.iter().any(is_hit)
    }

    /// How many of a route's points lie on earlier edges, apart from where edges must meet: at its ends.
    fn crowding(&self, points: &[Point]) -> usize {
        let ends = [points[0], points[points.len() - 1]];
        let at_ends: Vec<&Obstacle> = self.obstacles.iter().filter(|other| ends.contains(&other.centre)).collect();
        let is_crowded = |&&point: &&Point| {
            self.cell_of(point).is_some_and(|cell| self.is_used[cell])
                && !at_ends.iter().any(|end| end.is_within(CLEARANCE, point))
        };
        points.iter().filter(is_crowded).count()
    }

    fn remember(&mut self, points: &[Point]) {
        for &[x, y] in points {
            for near in [[x, y], [x - GRAIN, y], [x + GRAIN, y], [x, y - GRAIN], [x, y + GRAIN]] {
                if let Some(cell) = self.cell_of(near) {
                    self.is_used[cell] = true;
                }
            }
        }
    }

    fn cell_of(&self, [x, y]: Point) -> Option<usize> {
        let across = x - self.room.left;
        let down = y - self.room.top;
        let is_inside = (0.0..=self.room.width).contains(&across) && (0.0..=self.room.height).contains(&down);
        is_inside.then(|| (down / GRAIN) as usize * self.cells_in_a_row + (across / GRAIN) as usize)
    }
}

fn along_line(from: Point, to: Point) -> Vec<Point> {
    along_curve(from, between(from, to, 0.5), to)
}

fn along_curve(from: Point, control: Point, to: Point) -> Vec<Point> {
    let count = ((distance(from, control) + distance(control, to)) / GRAIN).ceil() as usize;
    let mut points = Vec::with_capacity(count + 1);
    for index in 0..count {
        let share = index as f64 / count as f64;
        points.push(between(between(from, control, share), between(control, to, share), share));
    }
    points.push(to);
    points
}
