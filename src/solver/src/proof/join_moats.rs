//! Why a dominator bounds the join: T-odd moats whose widths add up to the join's cost.
//!
//! A dominator crosses each moat by a full unit, and no edge is shorter than the moats that it
//! crosses are wide. So it costs at least the sum of the widths.

use crate::error::{Error, Result};
use crate::graph::matching;
use crate::instance::Problem;
use serde::{Deserialize, Serialize};

/// An optimal solution of the dual of the T-join LP.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct JoinMoats {
    /// Smallest first. Any two are nested or disjoint.
    pub moats: Vec<Moat>,
}

/// A disc around one terminal, or a band around the moats of several.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Moat {
    /// An odd number of terminals, ascending.
    pub members: Vec<usize>,
    /// Always positive, so a terminal may have no disc.
    pub width: f64,
}

impl JoinMoats {
    /// Under the triangle inequality, the cost of the cheapest T-join. Without it, at most the
    /// cost of the cheapest matching of T.
    pub fn total(&self) -> f64 {
        self.moats.iter().fold(0.0, |sum, moat| sum + moat.width)
    }
}

/// The moats around T. Those that part two terminals are together no wider than the pair's cost.
///
/// It is an error unless `terminals` are an even number of different vertices.
pub fn join_moats(problem: &Problem, terminals: &[usize]) -> Result<JoinMoats> {
    let mut terminals = terminals.to_vec();
    terminals.sort_unstable();
    let has_repeat = terminals.windows(2).any(|pair| pair[0] == pair[1]);
    if terminals.len() % 2 == 1 || has_repeat || terminals.iter().any(|&v| v >= problem.n()) {
        return Err(Error::input("T must be an even number of different vertices"));
    }
    let mut moats = Vec::new();
    for set in matching::pack_odd_sets(&problem.costs.among(&terminals)) {
        let members = set.members.iter().map(|&index| terminals[index]).collect();
        moats.push(Moat { members, width: set.width });
    }
    Ok(JoinMoats { moats })
}
