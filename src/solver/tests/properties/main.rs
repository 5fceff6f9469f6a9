//! Seeded property tests against brute force and against LPs written out in full.

mod against_petgraph;
mod beyond;
mod breakdown;
mod degenerate;
mod graphs;
mod join_moats;
mod main_algorithm;
mod openings;
mod primitives;
mod prizes;
mod proof;
mod reasons;
mod shapes;
