//! The linear programs, their duals, the tree decomposition and the narrow cuts.

mod basis;
mod cut_lp;
mod decomposition;
mod elimination;
mod held_karp;
mod narrow_cuts;
mod pricing;
mod program;
mod simplex;

pub use decomposition::{WeightedTree, decompose};
pub use held_karp::{Dual, HeldKarp, Round, Violation, solve_held_karp};
pub use narrow_cuts::{GOLDEN_TAU, Layers, NarrowCuts};
