//! An instance made ready for drawing, and the camera that looks at it.

use crate::graph::{self, CompleteGraph, Edge, WeightedEdge};
use crate::instance::{Costs, Instance, Point, Problem, bounding_box, distance, generate::FIELD};
use crate::story::drawing::Frame;
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

/// What stays the same from step to step.
pub struct Atlas {
    pub instance: Rc<Instance>,
    pub problem: Problem,
    pub places: Vec<Point>,
    /// How much room a typical vertex has, in the units of `places`.
    pub spacing: f64,
    /// Sorted; empty unless the instance is a graph.
    pub graph_edges: Vec<Edge>,
    typical_cost: OnceCell<f64>,
    last_odd_cut: RefCell<Option<OddCutAnswer>>,
}

struct OddCutAnswer {
    tree: Vec<Edge>,
    y: Vec<WeightedEdge>,
    cut: Option<(f64, Vec<bool>)>,
}

impl Atlas {
    pub fn new(instance: Rc<Instance>, s: usize, t: usize) -> Self {
        let places = instance.places();
        let drawn = Costs::new(&Instance::from_points(places.clone()));
        let mut gaps: Vec<f64> =
            drawn.edges_to_nearest(1).into_iter().map(|(u, v)| drawn.cost(u, v)).filter(|&gap| gap > 0.0).collect();
        graph::sort_by_value(&mut gaps, |&gap| gap);
        Self {
            problem: Problem::unchecked(&instance, s, t),
            spacing: gaps.get(gaps.len() / 3).copied().unwrap_or(f64::INFINITY),
            graph_edges: graph::distinct(graph::ends(instance.graph_edges().unwrap_or_default())),
            typical_cost: OnceCell::new(),
            last_odd_cut: RefCell::default(),
            instance,
            places,
        }
    }

    /// The mean cost from a vertex to its nearest one: the scale on which prizes matter.
    pub fn typical_cost(&self) -> f64 {
        *self.typical_cost.get_or_init(|| {
            let (costs, n) = (&self.problem.costs, self.instance.len());
            let mean = match self.instance.graph_edges() {
                Some(edges) => edges.iter().map(|e| e.2).sum::<f64>() / edges.len() as f64,
                None => costs.total(costs.edges_to_nearest(1)) / n as f64,
            };
            if mean > 0.0 { mean } else { 100.0 }
        })
    }

    /// Remembers its last answer, because panning asks the same question in every frame.
    pub fn weakest_odd_cut(&self, tree: &[Edge], y: &[WeightedEdge]) -> Option<(f64, Vec<bool>)> {
        let mut last = self.last_odd_cut.borrow_mut();
        last.take_if(|answer| answer.tree != tree || answer.y != y);
        let work_out = || OddCutAnswer {
            tree: tree.to_vec(),
            y: y.to_vec(),
            cut: crate::proof::weakest_odd_cut(&self.problem, tree, y),
        };
        last.get_or_insert_with(work_out).cut.clone()
    }

    /// Width over height of the box around the places, kept near square.
    pub fn shape(&self) -> f64 {
        let [low, high] = Camera::fitting(&self.places).home;
        ((high[0] - low[0]) / (high[1] - low[1])).clamp(0.6, 3.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// The box that fills the frame when `zoom` is 1.
    home: [Point; 2],
    zoom: f64,
    centre: Point,
}

impl Camera {
    pub fn fitting(places: &[Point]) -> Self {
        let [low, high] = bounding_box(places);
        let centre = crate::story::drawing::between(low, high, 0.5);
        let diagonal = distance(low, high);
        let half = [0, 1]
            .map(|axis| if diagonal > 0.0 { (high[axis] - low[axis]).max(diagonal / 20.0) } else { FIELD[axis] } / 2.0);
        let centre = if places.is_empty() { half } else { centre };
        Self { home: [-1.0, 1.0].map(|sign| [0, 1].map(|axis| centre[axis] + sign * half[axis])), zoom: 1.0, centre }
    }

    /// The same view, unless the user has not moved it and it would miss some of `places`.
    pub fn holding(self, places: &[Point]) -> Self {
        let is_inside =
            |place: &Point| (0..2).all(|axis| (self.home[0][axis]..=self.home[1][axis]).contains(&place[axis]));
        if self.is_at_home() && !places.iter().all(is_inside) { Self::fitting(places) } else { self }
    }

    pub fn is_at_home(&self) -> bool {
        self.zoom == 1.0
            && distance(self.centre, crate::story::drawing::between(self.home[0], self.home[1], 0.5))
                <= 1e-9 * distance(self.home[0], self.home[1])
    }

    /// Zooms so that the place `about` stays where it is on the screen.
    pub fn zoomed(self, factor: f64, about: Option<Point>) -> Self {
        let zoom = (self.zoom * factor).clamp(0.25, 2000.0);
        Self {
            zoom,
            centre: crate::story::drawing::between(about.unwrap_or(self.centre), self.centre, self.zoom / zoom),
            ..self
        }
    }

    pub fn moved(self, by: Point) -> Self {
        Self { centre: [self.centre[0] + by[0], self.centre[1] + by[1]], ..self }
    }

    pub fn transform(&self, frame: Frame, margin: f64, spacing: f64, is_main: bool) -> Transform {
        let ([low, high], inner) = (self.home, frame.inset(margin, margin));
        let scale = self.zoom * (inner.width / (high[0] - low[0])).min(inner.height / (high[1] - low[1]));
        // A vertex is either large enough for its label or plainly a dot.
        let room = frame.width.min(1.5 * frame.height);
        let largest =
            if is_main || room > 420.0 { (0.024 * room).clamp(9.5, 13.5) } else { (0.016 * room).clamp(2.5, 4.5) };
        Transform {
            frame,
            scale,
            centre: self.centre,
            radius: (2.0 * (0.27 * spacing * scale).clamp(1.5, largest)).round() / 2.0,
        }
    }
}

/// From places (y up) to the pixels of one frame (y down), without stretching.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Transform {
    pub frame: Frame,
    /// Pixels to a unit.
    pub scale: f64,
    centre: Point,
    /// Of a vertex.
    pub radius: f64,
}

impl Transform {
    pub fn to_screen(self, place: Point) -> Point {
        let [x, y] = self.frame.at(0.5, 0.5);
        [x + (place[0] - self.centre[0]) * self.scale, y - (place[1] - self.centre[1]) * self.scale]
    }

    pub fn to_place(self, spot: Point) -> Point {
        let [x, y] = self.frame.at(0.5, 0.5);
        [self.centre[0] + (spot[0] - x) / self.scale, self.centre[1] - (spot[1] - y) / self.scale]
    }

    /// The place under `spot`, with no more digits than a pixel can mean.
    pub fn to_round_place(self, spot: Point) -> Point {
        let digits = (libm::log10(self.scale) + 0.6).floor().max(0.0);
        let per_unit = libm::pow(10.0, digits);
        self.to_place(spot).map(|value| (value * per_unit).round() / per_unit + 0.0)
    }

    /// The radius of the disc around a vertex whose prize is `relative` typical costs.
    pub fn prize_radius(self, relative: f64) -> f64 {
        self.radius * (1.15 + 0.85 * relative.clamp(0.0, 16.0).sqrt())
    }

    pub fn relative_prize(self, radius: f64) -> f64 {
        ((radius / self.radius - 1.15).max(0.0) / 0.85).powi(2)
    }
}
