//! Gao's 3/2-approximation for unit-weight graphs.
//!
//! A tree that crosses every narrow cut once needs no repair there, so half the LP solution pays
//! for its join. In a unit-weight graph such a tree costs only n − 1.
//!
//! It costs one LP, n − 1 flows and one matching.

use super::rounding::Rounding;
use crate::error::{Error, Result};
use crate::graph::{self, Edge, WeightedEdge};
use crate::instance::Problem;
use crate::relaxation::{self, Layers, NarrowCuts};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Gao {
    /// The LP on the graph's own edges.
    pub x: Vec<WeightedEdge>,
    pub layers: Layers,
    pub rounding: Rounding,
}

pub fn gao(problem: &Problem, edges: &[Edge]) -> Result<Gao> {
    let x = relaxation::solve_on_graph(problem, edges)?;
    let layers = NarrowCuts::from_flows(problem, &x).layers(1.0);
    // Any layered tree will do; the heavy edges of the LP tend to need the smallest join.
    let chosen = layers.cheapest_layered_forest(&x.iter().map(|&(u, v, value)| (u, v, -value)).collect::<Vec<_>>());
    if chosen.len() + 1 != problem.n() {
        return Err(Error::numerical("the LP solution holds no layered tree"));
    }
    let tree = graph::distinct(chosen.into_iter().map(|index| graph::ends_of(&x, index)));
    Ok(Gao { x, layers, rounding: Rounding::new(problem, tree) })
}
