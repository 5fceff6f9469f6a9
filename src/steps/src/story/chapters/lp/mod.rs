//! The Held–Karp LP: from degrees alone, through rounds of cuts, to x*.

pub mod rounds;
pub mod solution;
