//! One file an algorithm. Each records what happened as plain data.

pub mod best_of_many;
pub mod christofides;
pub mod rounding;
