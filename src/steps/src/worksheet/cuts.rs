//! All cuts of a small instance, one by one. A key must name every right answer, where a solver needs only one.

use super::exact::parts;
use solver::graph::{self, WeightedEdge};

/// s is vertex 0 and t the last.
#[derive(Clone)]
pub struct Cut {
    /// The side of s if the cut parts s from t, and otherwise the side with neither.
    pub inside: Vec<bool>,
    pub capacity: f64,
}

impl Cut {
    pub fn parts_the_ends(&self) -> bool {
        self.inside[0]
    }

    /// How often every path crosses it.
    pub fn demand(&self) -> f64 {
        if self.parts_the_ends() { 1.0 } else { 2.0 }
    }

    pub fn crossing(&self, x: &[WeightedEdge]) -> Vec<WeightedEdge> {
        x.iter().copied().filter(|&(u, v, _)| self.inside[u] != self.inside[v]).collect()
    }
}

/// The cuts that pass the test, smallest side first.
fn cuts_where(n: usize, x: &[WeightedEdge], is_wanted: &dyn Fn(&Cut) -> bool) -> Vec<Cut> {
    let mut found = Vec::new();
    let mut cut = Cut { inside: vec![false; n], capacity: 0.0 };
    for set in 1..1_u32 << (n - 1) {
        for (v, is_inside) in cut.inside.iter_mut().enumerate() {
            *is_inside = set >> v & 1 == 1;
        }
        cut.capacity = graph::cut_weight(x, &cut.inside);
        if is_wanted(&cut) {
            found.push(cut.clone());
        }
    }
    graph::sort_by_value(&mut found, |cut| graph::members(&cut.inside).len() as f64);
    found
}

pub fn violated(n: usize, x: &[WeightedEdge]) -> Vec<Cut> {
    cuts_where(n, x, &|cut| parts(cut.capacity) < parts(cut.demand()))
}

pub fn tight(n: usize, x: &[WeightedEdge]) -> Vec<Cut> {
    cuts_where(n, x, &|cut| parts(cut.capacity) == parts(cut.demand()))
}

/// In thirds or quarters no capacity lies between 5/3 and 2, so these are also the narrow cuts of the golden τ.
pub fn narrow(n: usize, x: &[WeightedEdge]) -> Vec<Cut> {
    cuts_where(n, x, &|cut| cut.parts_the_ends() && parts(cut.capacity) < parts(2.0))
}
