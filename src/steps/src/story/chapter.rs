//! The chapters, and which of them each problem and each algorithm has.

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
}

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

    /// Where an algorithm's steps start.
    pub fn of(algorithm: Algorithm) -> Self {
        match algorithm {
            Algorithm::BestOfMany => Self::Trees,
            Algorithm::Christofides => Self::Christofides,
            Algorithm::PrizeCollecting => Self::Threshold,
            Algorithm::PrizePrimalDual => Self::Moats,
            Algorithm::PrizeArcher => Self::Archer,
            Algorithm::Graphic => Self::Pairing,
            Algorithm::GraphicEntropy => Self::Entropy,
            Algorithm::Gao => Self::Gao,
            Algorithm::Deletion => Self::Deletion,
            Algorithm::Zenklusen => Self::Zenklusen,
            Algorithm::Sampling => Self::Sampling,
            Algorithm::Polished => Self::Polished,
            Algorithm::Exact => Self::Exact,
        }
    }

    /// The algorithm that has to be opened from Compare for `tab` to have this chapter.
    pub fn opened_by(self, tab: Tab) -> Option<Algorithm> {
        if Self::on(tab).contains(&self) {
            return None;
        }
        compared_on(tab).iter().copied().find(|&algorithm| Self::of(algorithm) == self)
    }
}

/// The quick ones first, since they are filled in in this order.
pub fn compared_on(tab: Tab) -> &'static [Algorithm] {
    use Algorithm::*;
    match tab {
        Tab::Path => &[Christofides, BestOfMany, Deletion, Zenklusen, Sampling, Polished, Exact],
        Tab::Prizes => &[PrizePrimalDual, PrizeArcher, PrizeCollecting],
        Tab::Graph => {
            &[Christofides, GraphicEntropy, BestOfMany, Graphic, Gao, Deletion, Zenklusen, Sampling, Polished, Exact]
        }
    }
}
