//! Lemma 8: the grown moats, sorted by what they pay for.

use crate::algorithms::moat_growing::Growth;
use crate::graph::{self, Edge};
use crate::instance::Problem;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MoatKind {
    AroundT,
    /// Around some vertex that is kept, but not around t.
    In,
    /// Around none that is kept.
    Out,
}

/// The total width of each kind.
#[derive(Clone, Debug)]
pub struct MoatWidths {
    /// One for each group.
    pub kinds: Vec<MoatKind>,
    pub around_t: f64,
    pub inside: f64,
    pub outside: f64,
}

/// Whether each group holds any of `vertices`.
fn groups_holding(growth: &Growth, vertices: &[usize]) -> Vec<bool> {
    let mut holds = graph::membership(growth.groups.len(), vertices);
    for (index, group) in growth.groups.iter().enumerate() {
        if let Some([a, b]) = group.parts {
            holds[index] = holds[a] || holds[b];
        }
    }
    holds
}

impl MoatWidths {
    pub fn new(problem: &Problem, growth: &Growth, kept: &[usize]) -> Self {
        let holds_t = groups_holding(growth, &[problem.t]);
        let holds_kept = groups_holding(growth, kept);
        let mut widths = Self { kinds: Vec::new(), around_t: 0.0, inside: 0.0, outside: 0.0 };
        for (index, group) in growth.groups.iter().enumerate() {
            let (kind, total) = if holds_t[index] {
                (MoatKind::AroundT, &mut widths.around_t)
            } else if holds_kept[index] {
                (MoatKind::In, &mut widths.inside)
            } else {
                (MoatKind::Out, &mut widths.outside)
            };
            *total += group.width;
            widths.kinds.push(kind);
        }
        widths
    }

    pub fn most_for_tree(&self) -> f64 {
        self.around_t + 2.0 * self.inside
    }
}

/// The total width of the moats that an edge crosses.
pub fn moats_across(growth: &Growth, (u, v): Edge) -> f64 {
    let (holds_u, holds_v) = (groups_holding(growth, &[u]), groups_holding(growth, &[v]));
    let crossed = growth.groups.iter().enumerate().filter(|&(index, _)| holds_u[index] != holds_v[index]);
    crossed.fold(0.0, |sum, (_, group)| sum + group.width)
}
