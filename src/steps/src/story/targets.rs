//! The edges and cuts of a picture that can be asked about.
//!
//! They are found by their geometry, since among many points they are no marks of their own, and a finger is wider than
//! a line.

use super::Action;
use super::drawing::distance_to_line;
use solver::graph::{self, Edge};
use solver::instance::{Point, distance};
use solver::relaxation::Layers;

/// In pixels.
const REACH: f64 = 8.0;

/// In pixels. The border between two regions ends not much further than this from their vertices.
const BORDER_REACH: f64 = 220.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Edge(Edge),
    /// Those from `first` to `last`, which run together here.
    Cuts {
        first: usize,
        last: usize,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Target {
    pub course: Vec<Point>,
    pub subject: Subject,
    /// What a click on it does.
    pub action: Option<Action>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Targets {
    /// Of two that are equally near, the earlier counts.
    pub lines: Vec<Target>,
    /// Of the vertices, like `radius`.
    pub spots: Vec<Point>,
    pub radius: f64,
    /// Set while they are on the picture.
    pub layers: Option<Layers>,
    /// The tree that makes a cut T-odd or not.
    pub tree: Vec<Edge>,
}

impl Targets {
    /// On a vertex there is none.
    pub fn at(&self, spot: Point) -> Option<Target> {
        if self.spots.iter().any(|&own| distance(own, spot) <= self.radius + 4.0) {
            return None;
        }
        let gaps: Vec<f64> = self.lines.iter().map(|line| distance_to_line(&line.course, spot)).collect();
        let nearest = graph::index_of_least(gaps.iter().copied());
        if gaps.get(nearest).is_some_and(|&gap| gap <= REACH) {
            return Some(self.lines[nearest].clone());
        }
        Some(Target { course: Vec::new(), subject: self.border_at(spot)?, action: None })
    }

    /// Layers are drawn as Voronoi regions, so a cut runs halfway between vertices of different layers.
    fn border_at(&self, spot: Point) -> Option<Subject> {
        let layer_of = &self.layers.as_ref()?.layer_of;
        let gaps: Vec<f64> = self.spots.iter().map(|&own| distance(own, spot)).collect();
        let nearest = graph::index_of_least(gaps.iter().copied());
        let others = (0..gaps.len()).filter(|&v| layer_of[v] != layer_of[nearest]);
        let other = others.min_by(|&u, &v| gaps[u].total_cmp(&gaps[v]))?;
        let apart = distance(self.spots[nearest], self.spots[other]);
        let to_border = (gaps[other].powi(2) - gaps[nearest].powi(2)) / (2.0 * apart);
        let (first, after_last) = graph::edge(layer_of[nearest], layer_of[other]);
        (to_border <= REACH && gaps[nearest] <= BORDER_REACH).then_some(Subject::Cuts { first, last: after_last - 1 })
    }
}
