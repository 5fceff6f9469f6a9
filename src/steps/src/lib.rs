//! The steps of goldenpath: each one as a picture and words for any instance, and what is made of steps.
//!
//! This crate is no part of the public interface, which is the `goldenpath` crate.

pub mod dials;
pub mod gallery;
pub mod jobs;
pub mod lesson;
pub mod print;
pub mod story;
pub mod worksheet;
