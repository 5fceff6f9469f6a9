//! What a run returns.

use super::best_of_many::BestOfMany;
use super::deletion::Deletion;
use super::gao::Gao;
use super::graphic::Graphic;
use super::graphic_entropy::{Case, GraphicEntropy};
use super::prize_collecting::{Archer, PrimalDual, PrizeCollecting};
use super::rounding::Rounding;
use super::sampling::Sampling;
use super::zenklusen::Zenklusen;
use crate::progress::Standing;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Outcome {
    pub path: Vec<usize>,
    pub cost: f64,
    /// The cost plus any missed prizes.
    pub objective: f64,
    pub detail: Detail,
    /// Whether any ratio is proven for the algorithm.
    pub(super) has_guarantee: bool,
}

/// What happened on the way, for the steps that tell it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Detail {
    /// For an algorithm that records nothing but its path from s to t.
    Path(Vec<usize>),
    BestOfMany(Rc<BestOfMany>),
    Christofides(Rounding),
    PrizeCollecting(Rc<PrizeCollecting>),
    PrimalDual(PrimalDual),
    Archer(Archer),
    Graphic(Rc<Graphic>),
    GraphicEntropy(GraphicEntropy),
    Gao(Gao),
    Deletion(Deletion),
    Zenklusen(Zenklusen),
    /// With the best sample after local search, if that was asked for.
    Sampling(Sampling, Option<Vec<usize>>),
    Exact(Standing),
}

impl Outcome {
    /// Whether the algorithm's guarantee holds for this very path. That of the exact search needs
    /// only its proof; case A2 of the appendix is promised only on average.
    pub fn is_guaranteed(&self, is_metric: bool) -> bool {
        match &self.detail {
            Detail::Exact(standing) => standing.is_optimal(),
            Detail::GraphicEntropy(run) if run.case == Case::A2 => false,
            _ => self.has_guarantee && is_metric,
        }
    }
}

impl Detail {
    pub(super) fn path(&self) -> &[usize] {
        match self {
            Self::Path(path) => path,
            Self::BestOfMany(solved) => &solved.winner().path,
            Self::Christofides(rounding) => &rounding.path,
            Self::PrizeCollecting(solved) => &solved.winner().path,
            Self::PrimalDual(solved) => &solved.trip.path,
            Self::Archer(solved) => &solved.winner().path,
            Self::Graphic(solved) => &solved.path,
            Self::GraphicEntropy(solved) => &solved.rounding.path,
            Self::Gao(solved) => &solved.rounding.path,
            Self::Deletion(solved) => solved.path(),
            Self::Zenklusen(solved) => &solved.rounding.path,
            Self::Sampling(sampled, polished) => polished.as_ref().unwrap_or(&sampled.path),
            Self::Exact(standing) => &standing.path,
        }
    }
}
