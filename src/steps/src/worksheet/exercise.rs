//! What one sheet gives, and all that is right in answer to it.

use super::cuts::{self, Cut};
use super::joins::{self, Pairing};
use super::repairs::{self, Repair};
use super::trees::{self, Decomposition};
use super::{layout, points};
use solver::error::{Error, Result};
use solver::graph::{self, Edge, WeightedEdge};
use solver::instance::{Instance, Problem};
use solver::progress::Unobserved;
use solver::relaxation::{self, Round, WeightedTree};
use solver::tolerance;

/// In units of clutter. A round that falls into pieces shows its violated cut at a glance.
const PENALTY_FOR_PIECES: f64 = 20.0;

pub struct Exercise {
    pub seed: u64,
    pub instance: Instance,
    pub problem: Problem,
    /// One of the rounds that the page shows before x*, and its number there.
    pub round: Round,
    pub round_number: usize,
    pub violated: Vec<Cut>,
    pub x: Vec<WeightedEdge>,
    /// All those of three trees.
    pub decompositions: Vec<Decomposition>,
    /// It is given for the later questions.
    pub tree: Vec<Edge>,
    /// T
    pub wrong_parity: Vec<usize>,
    /// Cheapest first.
    pub pairings: Vec<Pairing>,
    /// Each inside the next.
    pub narrow: Vec<Cut>,
    pub repairs: Vec<Repair>,
}

impl Exercise {
    pub fn new(seed: u64) -> Result<Self> {
        let unfit = || Error::numerical(format!("the instance of seed {seed} does not make a worksheet"));
        let instance = points::instance(seed)?;
        let n = instance.len();
        let problem = Problem::new(&instance, 0, n - 1)?;
        let mut lp = relaxation::solve_held_karp(&problem, &mut Unobserved)?;
        let round_index = best_round(&instance, &lp.rounds).ok_or_else(unfit)?;
        let round = lp.rounds.swap_remove(round_index);

        let narrow = cuts::narrow(n, &lp.x);
        let decompositions = trees::decompositions(n, &lp.x);
        let worthy = trees::worth_giving(n, &decompositions, &narrow);
        let tree = best_tree(&problem, worthy, &relaxation::decompose(n, &lp.x)?).ok_or_else(unfit)?;

        let wrong_parity = problem.wrong_parity(&tree);
        Ok(Self {
            seed,
            round_number: round_index + 1,
            violated: cuts::violated(n, &round.x),
            round,
            decompositions,
            pairings: joins::pairings(&problem, &wrong_parity),
            wrong_parity,
            repairs: repairs::repairs(&problem, &lp.x, &tree, &narrow),
            narrow,
            tree,
            x: lp.x,
            instance,
            problem,
        })
    }

    pub fn lp_bound(&self) -> f64 {
        self.problem.costs.weighted(&self.x)
    }

    pub fn tree_cost(&self) -> f64 {
        self.problem.costs.total(self.tree.iter().copied())
    }

    /// Those that answer the sheet's question, which rules out the given tree.
    pub fn allowed_decompositions(&self) -> Vec<&Decomposition> {
        self.decompositions.iter().filter(|trees| !trees.contains(&self.tree)).collect()
    }

    /// The points of a narrow cut that the one before it lacks.
    pub fn added_by(&self, cut: usize) -> Vec<usize> {
        let mut added = graph::members(&self.narrow[cut].inside);
        added.retain(|&v| cut == 0 || !self.narrow[cut - 1].inside[v]);
        added
    }

    pub fn cheapest_pairings(&self) -> impl Iterator<Item = &Pairing> {
        self.pairings.iter().filter(|pairing| pairing.cost == self.pairings[0].cost)
    }

    pub fn walks_with(&self, join: &Pairing) -> Vec<joins::Walk> {
        joins::walks(&self.problem, &[self.tree.as_slice(), &join.edges].concat())
    }
}

/// Among the rounds in small fractions, the one that is clearest to draw and least plain to answer.
fn best_round(instance: &Instance, rounds: &[Round]) -> Option<usize> {
    let places = instance.places();
    let drawback = |x: &[WeightedEdge]| {
        let is_in_pieces = graph::components(places.len(), graph::ends(x)).len() > 1;
        layout::clutter(&places, x) + if is_in_pieces { PENALTY_FOR_PIECES } else { 0.0 }
    };
    let is_small = |x: &[WeightedEdge]| graph::weights(x).all(|share| tolerance::is_whole(12.0 * share));
    let small = (0..rounds.len()).filter(|&index| is_small(&rounds[index].x));
    small.min_by(|&a, &b| drawback(&rounds[a].x).total_cmp(&drawback(&rounds[b].x)))
}

/// A join that only doubles edges of the tree makes a dull walk. Next, a tree that the page shows too lets students
/// follow their own work there.
fn best_tree(problem: &Problem, worthy: Vec<Vec<Edge>>, shown: &[WeightedTree]) -> Option<Vec<Edge>> {
    worthy.into_iter().min_by_key(|tree| {
        let join = &joins::pairings(problem, &problem.wrong_parity(tree))[0];
        let only_doubles = join.edges.iter().all(|edge| tree.contains(edge));
        let is_shown = shown.iter().any(|own| own.edges == *tree);
        (only_doubles, !is_shown)
    })
}
