//! The s-t path problem as a round trip with whole costs and no fixed edge, which is all that Concorde reads.
//!
//! An extra vertex is joined to s and t for nothing, and to every other vertex for more than the dearest cost. An
//! optimal tour takes neither of those dear edges, metric or not: reversing a stretch of the path makes s or t its end,
//! and adds only one ordinary edge.

use super::converted::Converted;
use super::tsplib;
use solver::error::Result;
use solver::graph::{self, CompleteGraph};
use solver::instance::{Costs, Geometry, Instance, Norm, Problem};
use solver::tolerance::WHOLE_ONCE_SCALED;
use std::fmt::Write;

/// Concorde adds up a tour, however bad, in 32 bits.
const LONGEST_TOUR: f64 = i32::MAX as f64;

/// For costs that have to be scaled anyway. LKH multiplies each by 100, also in 32 bits.
const DEAREST_SCALED: f64 = 1e7;

/// From a cost to a whole number.
struct Scale {
    /// The power of ten that costs are multiplied by.
    exponent: i32,
    /// Dearer costs are lowered to this first.
    ceiling: f64,
    is_exact: bool,
}

pub fn write(instance: &Instance, s: usize, t: usize) -> Result<Converted> {
    let problem = Problem::new(instance, s, t)?;
    let costs = Costs::new(instance);
    let n = instance.len();
    // The extra vertex adds an edge to a tour, and its edges cost 1 more than any other.
    let room = (LONGEST_TOUR / (n + 1) as f64).floor() - 1.0;
    if s == t && has_known_norm(instance) && costs.pair_above(room).is_none() {
        let comments = [explain_round_trip(s)];
        let body = tsplib::coordinates(instance, &(0..n).collect::<Vec<_>>()).unwrap_or_default();
        return Ok(
            Converted::whole(tsplib::head(instance, "TSP", &comments, n) + &body + "EOF\n").without_prizes_of(instance)
        );
    }

    let dearest = graph::all_pairs(n).map(|(u, v)| costs.cost(u, v)).fold(0.0, f64::max);
    let scale = if costs.are_whole() && dearest <= room {
        Scale { exponent: 0, ceiling: dearest, is_exact: true }
    } else {
        // No optimal path has an edge that costs more than some whole path. Without this, a few huge entries that
        // stand for "no road" would round all others to 0.
        let ceiling = Some(2.0 * greedy_cost(&problem)).filter(|&cost| cost > 0.0).unwrap_or(dearest).min(dearest);
        Scale::fitting(&costs, ceiling, room.min(DEAREST_SCALED))
    };
    let mut comments = vec![if s == t { explain_round_trip(s) } else { explain_path(s, t, n) }];
    let warnings = scale.explain(dearest, n);
    comments.extend(warnings.iter().cloned());

    let mut text = tsplib::head(instance, "TSP", &comments, if s == t { n } else { n + 1 });
    text += "EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: LOWER_DIAG_ROW\nEDGE_WEIGHT_SECTION\n";
    for u in 0..n {
        for v in 0..u {
            _ = write!(text, "{} ", scale.whole(costs.cost(u, v)));
        }
        text += "0\n";
    }
    if s != t {
        let barrier = scale.whole(dearest) + 1;
        for v in 0..n {
            _ = write!(text, "{} ", if v == s || v == t { 0 } else { barrier });
        }
        text += "0\n";
    }
    Ok(Converted { text: text + "EOF\n", warnings }.without_prizes_of(instance))
}

/// Whether Concorde has the formula for these costs.
fn has_known_norm(instance: &Instance) -> bool {
    let Geometry::Points { norm, heights, .. } = &instance.geometry else { return false };
    *norm == Norm::Rounded || (heights.is_empty() && matches!(norm, Norm::Ceiling | Norm::Att | Norm::Geo))
}

fn explain_round_trip(s: usize) -> String {
    format!("A round trip, so an optimal tour is the answer. Start it at node {}.", s + 1)
}

fn explain_path(s: usize, t: usize, n: usize) -> String {
    let [s, t, extra] = [s + 1, t + 1, n + 1];
    format!(
        "Node {extra} is extra. Remove it from an optimal tour: the rest is an optimal path from node {s} to node {t}, \
         of the same length."
    )
}

/// The cost of the path that always goes to the nearest new vertex.
fn greedy_cost(problem: &Problem) -> f64 {
    let mut left: Vec<usize> = (0..problem.n()).filter(|&v| !problem.is_end(v)).collect();
    let mut here = problem.s;
    let mut total = 0.0;
    while !left.is_empty() {
        let next = left.swap_remove(graph::index_of_least(left.iter().map(|&v| problem.cost(here, v))));
        total += problem.cost(here, next);
        here = next;
    }
    total + problem.cost(here, problem.t)
}

impl Scale {
    /// The least power of ten that makes every cost whole, or else the largest that keeps them within `room`.
    fn fitting(costs: &Costs, ceiling: f64, room: f64) -> Self {
        let largest = libm::log10(room / ceiling).floor().min(f64::from(f64::MAX_10_EXP)) as i32;
        for exponent in 0..=largest {
            let scale = Self { exponent, ceiling, is_exact: true };
            let is_whole = |(u, v)| {
                let scaled = scale.apply(costs.cost(u, v));
                (scaled - scaled.round()).abs() <= WHOLE_ONCE_SCALED * scaled
            };
            if graph::all_pairs(costs.order()).all(is_whole) {
                return scale;
            }
        }
        Self { exponent: largest, ceiling, is_exact: false }
    }

    fn apply(&self, cost: f64) -> f64 {
        cost.min(self.ceiling) * libm::pow(10.0, f64::from(self.exponent))
    }

    fn whole(&self, cost: f64) -> u32 {
        self.apply(cost).round() as u32
    }

    fn explain(&self, dearest: f64, n: usize) -> Vec<String> {
        let mut sentences = Vec::new();
        let exponent = self.exponent;
        if !self.is_exact {
            // Each of at most n edges is off by at most a half, in the path that is found and in the best one.
            sentences.push(format!(
                "Costs are multiplied by 1e{exponent} and rounded, so the answer can miss the optimum by up to {n}e{}.",
                -exponent
            ));
        } else if exponent != 0 {
            sentences.push(format!("Costs are multiplied by 1e{exponent}."));
        }
        if self.ceiling < dearest {
            let lowered = self.whole(dearest);
            sentences.push(format!("Costs too large to be in any optimal answer are written as {lowered}."));
        }
        sentences
    }
}
