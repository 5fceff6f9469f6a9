//! What the catalogue says of an algorithm, and what follows from that for every one alike.

use super::Algorithm;
use super::options::Setting;
use super::outcome::{Detail, Outcome};
use super::prize_collecting::missed_prize;
use super::solver::Solver;
use crate::error::{Error, Result};
use crate::instance::Instance;

pub struct Entry {
    pub problem: ProblemKind,
    /// Larger instances are refused.
    pub most_vertices: Option<usize>,
    /// `None` for a heuristic.
    pub guarantee: Option<Guarantee>,
    /// The options that can change its path.
    pub settings: &'static [Setting],
    /// Where several are compared, the lowest rank runs first and stands first. The quick ones have low ranks.
    pub rank: u32,
    pub(super) run: fn(&mut Solver) -> Result<Detail>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProblemKind {
    /// A path through all vertices, on any instance.
    Path,
    /// A path that pays the prizes of the vertices that it misses.
    Prizes,
    /// A path through all vertices of a graph whose edges all have length 1.
    UnitGraph,
}

/// What is proven under the triangle inequality.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Guarantee {
    pub ratio: f64,
    pub yardstick: Yardstick,
}

/// What a guarantee is a multiple of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Yardstick {
    /// The stronger kind, since the LP bound is at most the optimum.
    LpBound,
    Optimum,
}

impl Algorithm {
    pub const ALL: &[Self] = <Self as strum::VariantArray>::VARIANTS;

    /// The name on the command line and in files.
    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn named(name: &str) -> Result<Self> {
        let names = || Self::ALL.iter().map(|algorithm| algorithm.name()).collect::<Vec<_>>().join(", ");
        let found = Self::ALL.iter().copied().find(|algorithm| algorithm.name() == name);
        found.ok_or_else(|| Error::input(format!("there is no algorithm \"{name}\"; choose from {}", names())))
    }

    pub fn needs_prizes(self) -> bool {
        self.entry().problem == ProblemKind::Prizes
    }

    pub fn needs_unit_graph(self) -> bool {
        self.entry().problem == ProblemKind::UnitGraph
    }

    /// The proven ratio to the optimum, which is infinite for a heuristic.
    pub fn guarantee(self) -> f64 {
        self.entry().guarantee.map_or(f64::INFINITY, |guarantee| guarantee.ratio)
    }

    /// What the guarantee is proven against.
    pub fn yardstick(self) -> Yardstick {
        self.entry().guarantee.map_or(Yardstick::Optimum, |guarantee| guarantee.yardstick)
    }

    pub fn check_applies_to(self, instance: &Instance) -> Result<()> {
        let needs = if self.needs_prizes() && instance.prizes.is_none() {
            "prizes: a table of points with a prize column".to_string()
        } else if self.needs_unit_graph() && !instance.is_unit_graph() {
            "a graph whose edges all have length 1: an edge list or an HCP file".to_string()
        } else if let Some(limit) = self.entry().most_vertices.filter(|&limit| instance.len() > limit) {
            format!("an instance within its limit of {limit} vertices, and this one has {}", instance.len())
        } else {
            return Ok(());
        };
        Err(Error::input(format!("{} needs {needs}", self.name())))
    }
}

impl Solver<'_> {
    pub fn run(&mut self, algorithm: Algorithm) -> Result<Outcome> {
        algorithm.check_applies_to(self.instance)?;
        let entry = algorithm.entry();
        let detail = (entry.run)(self)?;
        let path = detail.path().to_vec();
        let cost = self.problem.costs.of_walk(&path);
        let missed = if algorithm.needs_prizes() { missed_prize(&self.prizes(), &path) } else { 0.0 };
        Ok(Outcome { path, cost, objective: cost + missed, detail, has_guarantee: entry.guarantee.is_some() })
    }
}
