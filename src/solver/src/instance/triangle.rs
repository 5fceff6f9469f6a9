//! The triangle inequality, on which every guarantee rests: checking it, and enforcing it.

use super::{Costs, Geometry, Instance};
use crate::error::{Error, Result};
use crate::graph::{self, CompleteGraph};
use crate::tolerance::TRIANGLE;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Checking all triangles, and the metric closure, take cubic time and a full matrix.
pub const CLOSURE_LIMIT: usize = 2500;

/// Going `from` → `via` → `to` is cheaper than going directly, by `excess`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Triangle {
    pub from: usize,
    pub via: usize,
    pub to: usize,
    pub excess: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Triangles {
    Hold,
    /// The worst triangle; in a table above `CLOSURE_LIMIT`, the worst with a short side.
    Broken(Triangle),
    /// Too many to check them all, and those with a short side hold.
    Unchecked,
}

impl Triangles {
    /// What the user must know before trusting a guarantee.
    pub fn warning(self, instance: &Instance) -> Option<String> {
        let fault = match self {
            Self::Hold => return None,
            Self::Unchecked => "There are too many triangles to check the triangle inequality".to_string(),
            Self::Broken(Triangle { from, via, to, excess }) => {
                let [from, via, to] = [from, via, to].map(|v| &instance.labels[v]);
                let excess = format!("{excess:.5e}").parse().unwrap_or(excess);
                format!(
                    "The costs break the triangle inequality: \
                     from {from} to {to} costs {excess} more than by way of {via}"
                )
            }
        };
        Some(format!("{fault}. The LP bound still holds, but no guarantee is claimed."))
    }
}

impl Instance {
    pub fn triangles(&self) -> Triangles {
        let rounded = match &self.geometry {
            Geometry::Points { norm, .. } if norm.rounds_to_nearest() => true,
            Geometry::Matrix { .. } => false,
            _ => return Triangles::Hold,
        };
        let costs = Costs::new(self);
        let can_check_all = self.len() <= CLOSURE_LIMIT;
        // Rounding breaks a triangle by 1 at most, so a quick search that finds as much has found the worst.
        let cannot_exceed = if rounded { 1.0 } else { f64::INFINITY };
        if (rounded || !can_check_all)
            && let Some(triangle) = worst_with_short_side(&costs, cannot_exceed)
        {
            return Triangles::Broken(triangle);
        }
        if !can_check_all {
            return Triangles::Unchecked;
        }
        worst_of_all(&costs).map_or(Triangles::Hold, Triangles::Broken)
    }

    /// The instance in which each cost is that of the cheapest route (Floyd and Warshall), in O(n³) time.
    pub fn metric_closure(&self) -> Result<Self> {
        if self.triangles() == Triangles::Hold {
            return Ok(self.clone());
        }
        let n = self.len();
        if n > CLOSURE_LIMIT {
            return Err(Error::input(format!("the metric closure is limited to 2,500 vertices, and there are {n}")));
        }
        let lower = graph::all_distances(&Costs::new(self));
        let places = match &self.geometry {
            Geometry::Matrix { places, .. } => places.clone(),
            _ => self.places(),
        };
        Ok(Self { geometry: Geometry::Matrix { lower: Rc::new(lower), places }, ..self.clone() })
    }
}

fn broken(costs: &Costs, from: usize, via: usize, to: usize) -> Option<Triangle> {
    let direct = costs.cost(from, to);
    let excess = direct - costs.cost(from, via) - costs.cost(via, to);
    (excess > TRIANGLE * direct).then_some(Triangle { from, via, to, excess })
}

fn worse(kept: Option<Triangle>, found: Option<Triangle>) -> Option<Triangle> {
    found.filter(|found| kept.is_none_or(|kept| found.excess > kept.excess)).or(kept)
}

fn worst_with_short_side(costs: &Costs, cannot_exceed: f64) -> Option<Triangle> {
    let mut worst = None;
    for (from, via) in costs.edges_to_nearest(4) {
        worst = (0..costs.order()).map(|to| broken(costs, from, via, to)).fold(worst, worse);
        if worst.is_some_and(|triangle| triangle.excess >= cannot_exceed) {
            break;
        }
    }
    worst
}

fn worst_of_all(costs: &Costs) -> Option<Triangle> {
    let n = costs.order();
    let rows: Vec<Vec<f64>> = (0..n).map(|u| (0..n).map(|v| costs.cost(u, v)).collect()).collect();
    let mut worst: Option<Triangle> = None;
    for to in 1..n {
        let mut cheapest = rows[to][..to].to_vec();
        for (row, &first_leg) in rows.iter().zip(&rows[to]) {
            graph::shorten(&mut cheapest, first_leg, row);
        }
        for from in 0..to {
            if rows[to][from] - cheapest[from] > worst.map_or(TRIANGLE * rows[to][from], |triangle| triangle.excess) {
                let via = graph::index_of_least((0..n).map(|via| rows[from][via] + rows[to][via]));
                worst = worse(worst, broken(costs, from, via, to));
            }
        }
    }
    worst
}
