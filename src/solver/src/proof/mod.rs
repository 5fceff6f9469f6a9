//! The paper's analysis, carried out on one instance.

mod analysis;
mod appendix;
mod chain;
mod chances;
mod crossing;
mod degree_count;
mod dominator;
mod fractional_flow;
mod halves;
mod join_moats;
mod leaving_edges;
mod moat_widths;
mod prize_factors;
mod slabs;
mod splitting_off;

pub use analysis::{Analysis, Mix};
pub use appendix::{DrawnTrip, WholeTree};
pub use chain::{Chain, christofides_bounds};
pub use chances::repair_chances;
pub use crossing::{Corner, TwoCuts};
pub use degree_count::DegreeCount;
pub use dominator::{Dominators, weakest_odd_cut};
pub use halves::{Halves, Part};
pub use join_moats::{JoinMoats, Moat, join_moats};
pub use leaving_edges::Passage;
pub use moat_widths::{MoatKind, MoatWidths, moats_across};
pub use prize_factors::{Factors, Parts};
pub use slabs::Slabs;
pub use splitting_off::{KeptRules, Split, Turn, degree_in};

use crate::tolerance;

/// A claim `left ≤ right` with both sides worked out.
#[derive(Clone, Copy, Debug)]
pub struct Inequality {
    pub left: f64,
    pub right: f64,
}

impl Inequality {
    pub fn new(left: f64, right: f64) -> Self {
        Self { left, right }
    }

    pub fn holds(self) -> bool {
        tolerance::at_most(self.left, self.right) || self.left.abs().max(self.right.abs()) < tolerance::VANISHING
    }

    pub fn slack(self) -> f64 {
        if tolerance::equal(self.left, self.right) { 0.0 } else { self.right - self.left }
    }
}
