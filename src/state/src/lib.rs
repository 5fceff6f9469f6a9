//! The state of goldenpath's page and its saved work, as plain Rust without the DOM.
//!
//! This crate is no part of the public interface, which is the `goldenpath` crate.

pub mod model;
pub mod storage;
