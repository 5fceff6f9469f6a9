//! One file an algorithm. Each records what happened as plain data.

pub mod best_of_many;
mod catalogue;
mod christofides;
pub mod deletion;
mod exact;
pub mod gao;
pub mod graphic;
pub mod graphic_entropy;
pub mod layer_traversal;
mod local_search;
pub mod moat_growing;
pub mod openings;
pub mod prize_collecting;
mod prize_moats;
pub mod prize_surprise;
pub mod removable_pairing;
pub mod rounding;
pub mod sampling;
pub mod shortcuts;
mod solver;
pub mod surprise;
pub mod zenklusen;

pub use catalogue::{Algorithm, Yardstick};
pub use prize_moats::solve_prize_lp;
pub use solver::{Detail, Options, Outcome, Solver};
