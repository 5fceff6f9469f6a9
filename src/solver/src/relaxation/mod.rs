//! The linear programs, their duals, the tree decomposition and the narrow cuts.

mod basis;
mod branch_and_cut;
mod branches;
mod coincident;
mod combs;
mod cut_lp;
mod decomposition;
mod dual;
mod elimination;
mod entropy;
mod estimate;
pub mod guard;
mod held_karp;
mod layered_trees;
mod narrow_cuts;
mod piece;
mod pricing;
mod prize_cuts;
mod prize_lp;
mod prize_scouting;
mod program;
mod separation;
mod simplex;
mod terrain;
mod variants;

pub use branch_and_cut::branch_and_cut;
pub use cut_lp::Cut;
pub use decomposition::{WeightedTree, decompose};
pub use dual::Dual;
pub use entropy::TreeDistribution;
pub use held_karp::{HeldKarp, Round, solve_held_karp};
pub use layered_trees::{LayeredTree, decompose_layered};
pub use narrow_cuts::{GOLDEN_TAU, Layers, NarrowCuts};
pub use prize_lp::{PrizeLp, solve_prize_lp};
pub use variants::{nested_dual, solve_on_graph, solve_with_demands};
// For the tests of what happens when minilp breaks down.
pub use {
    program::{Column, Program, Row},
    simplex::Simplex,
};

/// Whether a problem of `n` vertices takes the quicker routes to the same optimum. Smaller ones keep to the plain
/// method, whose rounds the lesson shows one by one, and whose ties decide what stored links name by number.
fn is_large(n: usize) -> bool {
    n > 150
}

/// Far more rounds than any instance has needed: past this the loop is going nowhere.
const MAX_ROUNDS: usize = 5000;
