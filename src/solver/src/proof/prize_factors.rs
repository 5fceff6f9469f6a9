//! Theorem 6: what each way to a prize-collecting path may make of the LP's travel and of its missed prizes.

use crate::algorithms::best_of_many::GOLDEN_RATIO;
use crate::algorithms::prize_collecting::PrizeCollecting;
use crate::relaxation::PrizeLp;

/// The two parts of an objective.
#[derive(Clone, Copy, Debug)]
pub struct Parts {
    pub travel: f64,
    pub missed: f64,
}

impl Parts {
    pub fn of_lp(lp: &PrizeLp) -> Self {
        Self { travel: lp.travel, missed: (lp.value - lp.travel).max(0.0) }
    }

    /// The means of rounding when γ is uniform between `lowest` and 1.
    pub fn of_random_threshold(solved: &PrizeCollecting, lowest: f64) -> Self {
        let mut mean = Self { travel: 0.0, missed: 0.0 };
        let mut from = lowest;
        for threshold in &solved.thresholds {
            let to = threshold.gamma.max(from);
            let chance = (to - from) / (1.0 - lowest);
            mean.travel += chance * threshold.trip.cost;
            mean.missed += chance * threshold.trip.missed;
            from = to;
        }
        mean
    }
}

/// A promise: at most these multiples of the LP's two parts.
#[derive(Clone, Copy, Debug)]
pub struct Factors {
    pub travel: f64,
    pub prizes: f64,
}

impl Factors {
    pub const MOATS: Self = Self { travel: 2.0, prizes: 1.0 };

    /// At γ = 1 nothing is promised for the prizes, and that factor is infinite.
    pub fn of_threshold(gamma: f64) -> Self {
        Self { travel: GOLDEN_RATIO / gamma, prizes: 1.0 / (1.0 - gamma) }
    }

    /// For γ uniform between `lowest` and 1.
    pub fn of_random_threshold(lowest: f64) -> Self {
        Self { travel: -GOLDEN_RATIO * libm::log(lowest) / (1.0 - lowest), prizes: 1.0 / (1.0 - lowest) }
    }

    /// Archer et al.'s path through the survivors. It is measured against the parts of any path, not of the LP.
    pub fn of_survivors() -> Self {
        Self { travel: 1.0 + GOLDEN_RATIO / 2.0, prizes: 1.0 + 4.0 * GOLDEN_RATIO / (2.0 - GOLDEN_RATIO) }
    }

    /// Moats with this chance, and otherwise `self`.
    pub fn mixed_with_moats(self, chance: f64) -> Self {
        Self {
            travel: chance * Self::MOATS.travel + (1.0 - chance) * self.travel,
            prizes: chance * Self::MOATS.prizes + (1.0 - chance) * self.prizes,
        }
    }

    /// The chance of moats that makes the larger factor least: where the two are equal, unless moats alone are best.
    pub fn best_moat_chance(self) -> f64 {
        if self.travel >= Self::MOATS.travel {
            return 1.0;
        }
        let lead = self.prizes - self.travel;
        lead / (lead + Self::MOATS.travel - Self::MOATS.prizes)
    }

    /// What is promised however the objective divides into its parts.
    pub fn worst(self) -> f64 {
        self.travel.max(self.prizes)
    }

    pub fn bound(self, parts: Parts) -> f64 {
        self.travel * parts.travel + self.prizes * parts.missed
    }
}
