//! The five analyses of the one algorithm. Each starts from y = α · tree + β · x*.

use crate::algorithms::best_of_many::GOLDEN_RATIO;
use crate::tolerance::ZERO;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mix {
    pub alpha: f64,
    pub beta: f64,
}

impl Mix {
    /// The β for which `tied` has 0 ≤ τ ≤ 1.
    pub const TIED_BETAS: [f64; 2] = [1.0 / 3.0, 0.5];

    /// With the least α that keeps the cuts safe which do not part s from t: the tree crosses those at least once, and
    /// x* twice.
    pub fn tied(beta: f64) -> Self {
        Self { alpha: 1.0 - 2.0 * beta, beta }
    }

    /// An s-t cut that carries 1 + τ or more needs no repair.
    pub fn tau(self) -> f64 {
        if self.deficit(1.0) <= ZERO { 0.0 } else { (1.0 - 2.0 * self.alpha) / self.beta - 1.0 }
    }

    /// What a T-odd s-t cut may lack: the tree crosses it at least twice.
    pub fn deficit(self, capacity: f64) -> f64 {
        1.0 - 2.0 * self.alpha - self.beta * capacity
    }

    /// β(τ − w) for a cut of capacity 1 + w, or 0 when it lacks nothing.
    pub fn shortfall(self, excess: f64) -> f64 {
        self.deficit(1.0 + excess).max(0.0)
    }

    /// The mean cost of the tree and the mix, as a multiple of c(x*).
    pub fn cost_with_tree(self) -> f64 {
        1.0 + self.alpha + self.beta
    }

    /// βτ²/4, which bounds the mean cost of fractionally disjoint repairs, as a multiple of c(x*).
    pub fn most_for_repairs(self) -> f64 {
        self.beta * self.tau() * self.tau() / 4.0
    }

    /// The ratio that such repairs prove. They need the other cuts to be safe, and the narrow ones to nest.
    pub fn guarantee(self) -> Option<f64> {
        let is_proven = self.alpha + 2.0 * self.beta >= 1.0 - ZERO && self.tau() <= 1.0 + ZERO;
        is_proven.then(|| self.cost_with_tree() + self.most_for_repairs())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Analysis {
    FiveThirds,
    FirstImprovement,
    Tighter,
    Golden,
    /// Sebő's later analysis.
    EightFifths,
}

impl Analysis {
    pub const ALL: [Self; 5] =
        [Self::FiveThirds, Self::FirstImprovement, Self::Tighter, Self::Golden, Self::EightFifths];

    pub fn name(self) -> &'static str {
        match self {
            Self::FiveThirds => "five-thirds",
            Self::FirstImprovement => "first-improvement",
            Self::Tighter => "tighter",
            Self::Golden => "golden",
            Self::EightFifths => "eight-fifths",
        }
    }

    pub fn mix(self) -> Mix {
        let alpha = match self {
            Self::FiveThirds => 1.0 / 3.0,
            Self::FirstImprovement => 0.3,
            Self::Tighter => 1.0 / 33.0_f64.sqrt(),
            Self::Golden => 1.0 - 2.0 / 5.0_f64.sqrt(),
            Self::EightFifths => 1.0 / 9.0,
        };
        Mix { alpha, beta: (1.0 - alpha) / 2.0 }
    }

    /// The proven ratio of the mean path to c(x*).
    pub fn bound(self) -> f64 {
        match self {
            Self::FiveThirds => 5.0 / 3.0,
            Self::FirstImprovement => 1.6577,
            Self::Tighter => (9.0 - 33.0_f64.sqrt()) / 2.0,
            Self::Golden => GOLDEN_RATIO,
            Self::EightFifths => 1.6,
        }
    }
}
