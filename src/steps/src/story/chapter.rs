//! The chapters, and which of them each problem and each algorithm has.

use super::catalogue::compared_on;
use formats::scene::Tab;
use solver::algorithms::Algorithm;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chapter {
    Points,
    Lp,
    Trees,
    Join,
    Path,
    NarrowCuts,
    Proof,
    PrizeLp,
    Threshold,
    Moats,
    Candidates,
    PrizeProof,
    UnitCosts,
    Pairing,
    Layers,
    BestOfThree,
    Christofides,
    Archer,
    Entropy,
    Gao,
    Deletion,
    Zenklusen,
    Sampling,
    Polished,
    Exact,
    Compare,
    /// All steps of Run. It is on no tab's list, since each tab has its own film.
    Run,
}

/// An algorithm that is not listed is shown by `Step::FoundPath`.
const OWN_CHAPTERS: &[(Algorithm, Chapter)] = &[
    (Algorithm::BestOfMany, Chapter::Trees),
    (Algorithm::Christofides, Chapter::Christofides),
    (Algorithm::PrizeCollecting, Chapter::Threshold),
    (Algorithm::PrizePrimalDual, Chapter::Moats),
    (Algorithm::PrizeArcher, Chapter::Archer),
    (Algorithm::Graphic, Chapter::Pairing),
    (Algorithm::GraphicEntropy, Chapter::Entropy),
    (Algorithm::Gao, Chapter::Gao),
    (Algorithm::Deletion, Chapter::Deletion),
    (Algorithm::Zenklusen, Chapter::Zenklusen),
    (Algorithm::Sampling, Chapter::Sampling),
    (Algorithm::Polished, Chapter::Polished),
    (Algorithm::Exact, Chapter::Exact),
];

impl Chapter {
    /// On the timeline, and also in addresses and `data-chapter`, so it never changes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Points => "Points",
            Self::Lp | Self::PrizeLp => "LP",
            Self::Trees => "Trees",
            Self::Join => "T-join",
            Self::Path => "Path",
            Self::NarrowCuts => "Narrow cuts",
            Self::Proof | Self::PrizeProof => "Proof",
            Self::Threshold => "Threshold",
            Self::Moats => "Moats",
            Self::Candidates => "Candidates",
            Self::UnitCosts => "Unit costs",
            Self::Pairing => "Pairing",
            Self::Layers => "Layers",
            Self::BestOfThree => "Best of three",
            Self::Christofides => "Christofides",
            Self::Archer => "Archer",
            Self::Entropy => "Entropy",
            Self::Gao => "Gao",
            Self::Deletion => "Deletion",
            Self::Zenklusen => "Zenklusen",
            Self::Sampling => "Sampling",
            Self::Polished => "Polished",
            Self::Exact => "Exact",
            Self::Compare => "Compare",
            Self::Run => "Run",
        }
    }

    /// The chapters of a tab, its side trip included.
    pub fn on(tab: Tab) -> &'static [Self] {
        use Chapter::*;
        match tab {
            Tab::Path => &[Points, Lp, Trees, Join, Path, NarrowCuts, Proof, Christofides, Compare],
            Tab::Prizes => &[Points, PrizeLp, Threshold, Moats, Candidates, PrizeProof, Compare],
            Tab::Graph => {
                &[Points, UnitCosts, Lp, Trees, Join, Path, NarrowCuts, Pairing, Layers, BestOfThree, Compare]
            }
        }
    }

    /// Whether the tab borrows it from the Path tab, and shows it only while one of the borrowed steps is open.
    pub fn is_side_trip(self, tab: Tab) -> bool {
        tab == Tab::Graph && matches!(self, Self::Lp | Self::Trees | Self::Join | Self::Path | Self::NarrowCuts)
    }

    /// Where an algorithm's steps start, if it has any of its own.
    pub fn of(algorithm: Algorithm) -> Option<Self> {
        OWN_CHAPTERS.iter().find(|&&(own, _)| own == algorithm).map(|&(_, chapter)| chapter)
    }

    /// The algorithm that has to be opened from Compare for `tab` to have this chapter.
    pub fn opened_by(self, tab: Tab) -> Option<Algorithm> {
        if Self::on(tab).contains(&self) {
            return None;
        }
        compared_on(tab).into_iter().find(|&algorithm| Self::of(algorithm) == Some(self))
    }
}
