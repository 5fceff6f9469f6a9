//! The true optimum: local search finds a short path, and branch and cut does the rest.
//!
//! It takes exponential time at worst.

use super::local_search::improve;
use crate::error::Result;
use crate::instance::Problem;
use crate::progress::{Observer, Standing};
use crate::relaxation::{HeldKarp, branch_and_cut};

/// The nearer the first path is to the optimum, the fewer edges the search has to look at.
const KICKS_PER_VERTEX: usize = 10;

pub fn exact(problem: &Problem, lp: &HeldKarp, known_path: &[usize], observer: &mut dyn Observer) -> Result<Standing> {
    let path = improve(problem, lp, known_path, (KICKS_PER_VERTEX * problem.n()).min(10_000), 0, observer);
    branch_and_cut(problem, lp, path, observer)
}
