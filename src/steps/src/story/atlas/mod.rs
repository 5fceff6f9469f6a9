//! An instance made ready for drawing, and the part of it that is in view.

mod camera;
pub mod world;

pub use camera::{Camera, Transform};
pub use world::World;

use solver::algorithms::rounding::Rounding;
use solver::graph::{self, CompleteGraph, Edge, WeightedEdge};
use solver::instance::{Costs, Instance, Point, Problem, Projection};
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

/// What stays the same from step to step.
pub struct Atlas {
    pub instance: Rc<Instance>,
    pub problem: Problem,
    pub projection: Projection,
    pub places: Vec<Point>,
    /// How much room a typical vertex has, in the units of `places`.
    pub spacing: f64,
    /// Sorted; empty unless the instance is a graph.
    pub graph_edges: Vec<Edge>,
    typical_cost: OnceCell<f64>,
    last_odd_cut: RefCell<Option<OddCutAnswer>>,
    last_rounding: RefCell<Option<Rounding>>,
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
            projection: Projection::of(&instance),
            spacing: gaps.get(gaps.len() / 3).copied().unwrap_or(f64::INFINITY),
            graph_edges: graph::distinct(graph::ends(instance.graph_edges().unwrap_or_default())),
            typical_cost: OnceCell::new(),
            last_odd_cut: RefCell::default(),
            last_rounding: RefCell::default(),
            instance,
            places,
        }
    }

    /// The mean cost from a vertex to its nearest one: the scale on which prizes matter.
    pub fn typical_cost(&self) -> f64 {
        *self.typical_cost.get_or_init(|| {
            let costs = &self.problem.costs;
            let mean = match self.instance.graph_edges() {
                Some(edges) => edges.iter().map(|&(_, _, length)| length).sum::<f64>() / edges.len() as f64,
                None => costs.total(costs.edges_to_nearest(1)) / self.instance.len() as f64,
            };
            if mean > 0.0 { mean } else { 100.0 }
        })
    }

    /// Remembers its last answer, because panning asks the same question in every frame.
    pub fn weakest_odd_cut(&self, tree: &[Edge], y: &[WeightedEdge]) -> Option<(f64, Vec<bool>)> {
        let mut last = self.last_odd_cut.borrow_mut();
        if last.as_ref().is_some_and(|answer| answer.tree != tree || answer.y != y) {
            *last = None;
        }
        let work_out = || OddCutAnswer {
            tree: tree.to_vec(),
            y: y.to_vec(),
            cut: solver::proof::weakest_odd_cut(&self.problem, tree, y),
        };
        last.get_or_insert_with(work_out).cut.clone()
    }

    /// The join and the path of any spanning tree. It too remembers its last answer.
    pub fn rounding_of(&self, tree: Vec<Edge>) -> Rounding {
        let mut last = self.last_rounding.borrow_mut();
        last.take_if(|rounding| rounding.tree != tree);
        last.get_or_insert_with(|| Rounding::new(&self.problem, tree)).clone()
    }

    /// Width over height of the box around the places, kept near square.
    pub fn shape(&self) -> f64 {
        let [width, height] = Camera::fitting(&self.places).home_size();
        (width / height).clamp(0.6, 3.0)
    }
}
