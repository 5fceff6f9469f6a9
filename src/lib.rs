//! A visualiser of An, Kleinberg and Shmoys' golden-ratio algorithm for the s-t path TSP.
//!
//! The solver behind the page and the command line is also a small library. Read or build an
//! [`Instance`], solve it by any [`Algorithm`], and get a [`Solution`] as plain data:
//!
//! ```
//! use goldenpath::{Algorithm, Instance};
//!
//! let instance = Instance::from_points(&[[0.0, 0.0], [3.0, 4.0], [0.0, 4.0], [3.0, 0.0]])?;
//! let solution = instance.solve(Algorithm::BestOfMany)?;
//! assert_eq!(solution.path, [0, 2, 1, 3]);
//! assert_eq!(solution.lp.value, 11.0);
//! assert_eq!(solution.trees.len(), 1);
//! # Ok::<(), goldenpath::Error>(())
//! ```
//!
//! `docs/library.md` gives the conventions, and `docs/architecture.md` is the map of the inside.

#![warn(missing_docs)]

mod cli;
mod library;

pub use cli::run_command_line;
pub use library::{Algorithm, Error, Instance, Layers, Lp, Options, Solution, Tree};
#[cfg(feature = "web")]
pub use page::run_in_browser;

#[cfg(doctest)]
#[doc = include_str!("../docs/library.md")]
mod library_page {}
