//! Changes to an instance, one vertex or edge at a time.

use super::{Geometry, Instance, Point, Projection, check_vertex_count, numbered_labels};
use crate::error::{Error, Result};
use crate::graph;
use std::rc::Rc;

/// Suits points placed by hand in the default field.
const FIRST_PRIZE: f64 = 200.0;

impl Instance {
    /// Adds a vertex, drawn at `place`, after all others.
    pub fn add_vertex(&mut self, place: Point) -> Result<()> {
        check_vertex_count(self.len() + 1)?;
        let projection = Projection::of(self);
        match &mut self.geometry {
            Geometry::Points { coordinates, heights, .. } => {
                coordinates.push(projection.coordinates(place));
                if !heights.is_empty() {
                    heights.push(0.0);
                }
            }
            Geometry::Graph { places, .. } => places.push(place),
            Geometry::Matrix { .. } => {
                return Err(Error::input(
                    "a table of distances has no row for a new point; choose Clear to place your own",
                ));
            }
        }
        let prize = self.mean_prize().map_or(FIRST_PRIZE, two_digits);
        if let Some(prizes) = &mut self.prizes {
            prizes.push(prize);
        }
        let unused = (self.len() + 1..).map(|number| number.to_string()).find(|label| self.find(label).is_none());
        self.labels.extend(unused);
        if !self.names.is_empty() {
            self.names.push(String::new());
        }
        Ok(())
    }

    /// Changes the costs for points, and only the drawing for a table or a graph.
    pub fn move_vertex(&mut self, v: usize, place: Point) {
        let projection = Projection::of(self);
        match &mut self.geometry {
            Geometry::Points { coordinates, .. } => coordinates[v] = projection.coordinates(place),
            Geometry::Matrix { places, .. } | Geometry::Graph { places, .. } => places[v] = place,
        }
    }

    /// Whether this is `other`, a table or a graph, with at most its drawing and its names changed.
    pub fn is_redrawing_of(&self, other: &Self) -> bool {
        let has_same_costs = match (&self.geometry, &other.geometry) {
            (Geometry::Matrix { lower, .. }, Geometry::Matrix { lower: other, .. }) => Rc::ptr_eq(lower, other),
            (Geometry::Graph { edges, .. }, Geometry::Graph { edges: other, .. }) => edges == other,
            _ => false,
        };
        has_same_costs && self.len() == other.len() && self.prizes == other.prizes
    }

    /// Labels that only counted the rows are counted again.
    pub fn remove_vertex(&mut self, v: usize) {
        let was_numbered = self.labels == numbered_labels(self.len());
        *self = self.among(&(0..self.len()).filter(|&u| u != v).collect::<Vec<_>>());
        if was_numbered {
            self.labels = numbered_labels(self.len());
        }
    }

    /// Removes the graph's edge between two vertices, or adds it.
    pub fn toggle_edge(&mut self, u: usize, v: usize, length: f64) {
        if let Geometry::Graph { edges, .. } = &mut self.geometry {
            let before = edges.len();
            edges.retain(|&(a, b, _)| graph::edge(a, b) != graph::edge(u, v));
            if edges.len() == before && u != v {
                edges.push((u.min(v), u.max(v), length));
            }
        }
    }

    /// The instance on the vertices `kept`, which must be ascending. A graph loses the edges at
    /// the other vertices.
    pub fn among(&self, kept: &[usize]) -> Self {
        fn pick<T: Clone>(all: &[T], kept: &[usize]) -> Vec<T> {
            kept.iter().filter_map(|&v| all.get(v).cloned()).collect()
        }
        let geometry = match &self.geometry {
            Geometry::Points { norm, coordinates, heights } => {
                Geometry::Points { norm: *norm, coordinates: pick(coordinates, kept), heights: pick(heights, kept) }
            }
            Geometry::Matrix { places, .. } => self.table_among(kept, pick(places, kept)),
            Geometry::Graph { edges, places } => {
                let renumber =
                    |&(u, v, length): &_| Some((kept.binary_search(&u).ok()?, kept.binary_search(&v).ok()?, length));
                Geometry::Graph { edges: edges.iter().filter_map(renumber).collect(), places: pick(places, kept) }
            }
        };
        let prizes = self.prizes.as_ref().map(|prizes| pick(prizes, kept));
        Self {
            name: self.name.clone(),
            labels: pick(&self.labels, kept),
            geometry,
            prizes,
            names: pick(&self.names, kept),
        }
    }

    /// Like `among`, but every cost stays: routes of a graph may pass through dropped vertices.
    pub fn with_same_costs_among(&self, kept: &[usize]) -> Self {
        let mut smaller = self.among(kept);
        if let Geometry::Graph { places, .. } = smaller.geometry {
            smaller.geometry = self.table_among(kept, places);
        }
        smaller
    }

    fn table_among(&self, kept: &[usize], places: Vec<Point>) -> Geometry {
        use graph::CompleteGraph;
        let costs = super::Costs::new(self);
        let pairs = kept.iter().enumerate().flat_map(|(row, &u)| kept[..row].iter().map(move |&v| (u, v)));
        Geometry::Matrix { lower: Rc::new(pairs.map(|(u, v)| costs.cost(u, v)).collect()), places }
    }
}

/// Rounds to two significant digits, for amounts that the program makes up.
pub fn two_digits(value: f64) -> f64 {
    format!("{value:.1e}").parse().unwrap_or(value)
}
