//! The algorithms by name, with what each needs and promises.

use super::best_of_many::GOLDEN_RATIO;
use super::{graphic, prize_collecting, zenklusen};
use crate::error::{Error, Result};
use crate::instance::Instance;
use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, VariantArray, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Algorithm {
    BestOfMany,
    Christofides,
    PrizeCollecting,
    PrizePrimalDual,
    PrizeArcher,
    Graphic,
    GraphicEntropy,
    Gao,
    Deletion,
    Zenklusen,
    Sampling,
    Polished,
    Exact,
}

/// What a guarantee is a multiple of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Yardstick {
    /// The stronger kind, since the LP bound is at most the optimum.
    LpBound,
    Optimum,
}

impl Algorithm {
    pub const ALL: &[Self] = Self::VARIANTS;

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
        matches!(self, Self::PrizeCollecting | Self::PrizePrimalDual | Self::PrizeArcher)
    }

    pub fn needs_unit_graph(self) -> bool {
        matches!(self, Self::Graphic | Self::GraphicEntropy | Self::Gao)
    }

    /// The proven ratio to the optimum under the triangle inequality.
    pub fn guarantee(self) -> f64 {
        match self {
            Self::BestOfMany | Self::Sampling | Self::Polished => GOLDEN_RATIO,
            Self::Christofides | Self::GraphicEntropy => 5.0 / 3.0,
            Self::PrizeCollecting => prize_collecting::combined_ratio(),
            Self::PrizePrimalDual => 2.0,
            Self::PrizeArcher => prize_collecting::archer_ratio(),
            Self::Graphic => graphic::RATIO,
            Self::Gao | Self::Zenklusen => 1.5,
            Self::Deletion => 26.0 / 17.0,
            Self::Exact => 1.0,
        }
    }

    /// What the guarantee is proven against.
    pub fn yardstick(self) -> Yardstick {
        match self {
            Self::BestOfMany | Self::Sampling | Self::Polished | Self::Deletion => Yardstick::LpBound,
            Self::Christofides | Self::GraphicEntropy | Self::Gao => Yardstick::LpBound,
            Self::PrizeCollecting | Self::PrizePrimalDual => Yardstick::LpBound,
            Self::PrizeArcher | Self::Graphic | Self::Zenklusen | Self::Exact => Yardstick::Optimum,
        }
    }

    pub fn check_applies_to(self, instance: &Instance) -> Result<()> {
        let needs = if self.needs_prizes() && instance.prizes.is_none() {
            "prizes: a table of points with a prize column".to_string()
        } else if self.needs_unit_graph() && !instance.is_unit_graph() {
            "a graph whose edges all have length 1: an edge list or an HCP file".to_string()
        } else if self == Self::Zenklusen && instance.len() > zenklusen::MAX_VERTICES {
            format!(
                "an instance within its limit of {} vertices, and this one has {}",
                zenklusen::MAX_VERTICES,
                instance.len()
            )
        } else {
            return Ok(());
        };
        Err(Error::input(format!("{} needs {needs}", self.name())))
    }
}
