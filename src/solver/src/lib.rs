//! The solver of goldenpath: graphs, instances, LPs, algorithms and proofs. It knows no file, word or picture.
//!
//! This crate is no part of the public interface, which is the `goldenpath` crate. The page compiles it for speed, and
//! the rest for size.

pub mod algorithms;
pub mod error;
pub mod graph;
pub mod instance;
pub mod progress;
pub mod proof;
pub mod random;
pub mod relaxation;
pub mod tolerance;
