//! The algorithms, as the library names them.

use super::Error;
use solver::algorithms::Algorithm as Inner;
use std::fmt;
use std::str::FromStr;

/// A way to find a path. It is displayed as, and parsed from, its name on the command line.
///
/// ```
/// use goldenpath::Algorithm;
///
/// assert_eq!(Algorithm::BestOfMany.to_string(), "best-of-many");
/// assert_eq!("exact".parse(), Ok(Algorithm::Exact));
/// assert!(Algorithm::all().any(|algorithm| algorithm == Algorithm::Gao));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// The golden-ratio algorithm: the cheapest of the paths made from the trees of x*.
    BestOfMany,
    /// The path made from a minimum spanning tree.
    Christofides,
    /// The paper's prize-collecting algorithm. Needs prizes.
    PrizeCollecting,
    /// Moat growing alone. Needs prizes.
    PrizePrimalDual,
    /// The prize-collecting algorithm of Archer et al. Needs prizes.
    PrizeArcher,
    /// The paper's algorithm for graphs. Needs a graph whose edges all have length 1.
    Graphic,
    /// The maximum-entropy algorithm of the paper's appendix. Needs such a graph too.
    GraphicEntropy,
    /// Gao's algorithm. Needs such a graph too.
    Gao,
    /// Sebő and van Zuylen's best-of-many with deletion.
    Deletion,
    /// Zenklusen's algorithm, for small instances only.
    Zenklusen,
    /// The best path from many trees drawn at random.
    Sampling,
    /// The path of `Sampling` after local search.
    Polished,
    /// The optimum, by branch and cut. It can take exponential time.
    Exact,
}

impl Algorithm {
    /// Every algorithm of this release.
    pub fn all() -> impl Iterator<Item = Self> {
        Inner::ALL.iter().copied().map(Self::of)
    }

    fn of(inner: Inner) -> Self {
        match inner {
            Inner::BestOfMany => Self::BestOfMany,
            Inner::Christofides => Self::Christofides,
            Inner::PrizeCollecting => Self::PrizeCollecting,
            Inner::PrizePrimalDual => Self::PrizePrimalDual,
            Inner::PrizeArcher => Self::PrizeArcher,
            Inner::Graphic => Self::Graphic,
            Inner::GraphicEntropy => Self::GraphicEntropy,
            Inner::Gao => Self::Gao,
            Inner::Deletion => Self::Deletion,
            Inner::Zenklusen => Self::Zenklusen,
            Inner::Sampling => Self::Sampling,
            Inner::Polished => Self::Polished,
            Inner::Exact => Self::Exact,
        }
    }

    pub(super) fn inner(self) -> Inner {
        Inner::ALL.iter().copied().find(|&inner| Self::of(inner) == self).expect("`of` yields every variant")
    }
}

impl fmt::Display for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.inner().name())
    }
}

impl FromStr for Algorithm {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Inner::named(name).map(Self::of).map_err(Error::of)
    }
}
