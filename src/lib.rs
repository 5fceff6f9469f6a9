//! A visualiser of An, Kleinberg and Shmoys' golden-ratio algorithm for the s-t path TSP.
//!
//! The public interface is the command line and the page, and this crate exports only their entry
//! points. `docs/architecture.md` is the map of the inside.

// Much of what the solver records is read by the page alone.
#![cfg_attr(not(feature = "web"), allow(dead_code, unused_imports))]

mod algorithms;
mod cli;
mod error;
mod formats;
mod graph;
mod instance;
mod progress;
mod proof;
mod random;
mod relaxation;
mod report;
mod tolerance;

pub use cli::run_command_line;
