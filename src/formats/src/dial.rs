//! The numbers that the reader sets: what each is called in a scene file, and the values that it may take.

use crate::scene::Settings;
use solver::algorithms::Options;
use solver::instance::families::Family;
use solver::relaxation::GOLDEN_TAU;
use strum::{IntoStaticStr, VariantArray};

/// A slider or a selection. Its name is stored in scenes, so it never changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Dial {
    /// A round of the LP's cutting planes.
    Round,
    Tree,
    /// The last tree that has been taken out of x*.
    Stacked,
    Draws,
    Shortcut,
    Tau,
    Cut,
    Alpha,
    Beta,
    Analysis,
    Gamma,
    /// An event of moat growing.
    Event,
    /// How long the moats have grown, as a share of the whole time.
    Time,
    /// a, the least threshold that is drawn.
    LowestGamma,
    /// p, the chance of growing moats instead of rounding.
    MoatChance,
    Theta,
    /// σ and κ, the borders between the three cases for graphs.
    Sigma,
    Kappa,
    Window,
    /// A round of Zenklusen's search.
    Pass,
    /// In Run: the share of the step's film that has been played. Without it, the step shows its last frame.
    Moment,
    /// In Run: whether the tree is one of x*, the minimum spanning tree, or the user's own.
    Source,
    /// Run's switches, as 0 or 1. One that is not stored follows the step.
    ShowLp,
    ShowTree,
    ShowJoin,
    ShowPath,
    ShowCuts,
    ShowOptimum,
    /// Changes the instance instead of being stored.
    #[strum(serialize = "size")]
    FamilySize,
    /// Changes the instance instead of being stored. It is the binary logarithm of the mean prize in typical costs.
    #[strum(serialize = "prizes")]
    PrizeScale,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    pub low: f64,
    pub high: f64,
    /// Between two positions of the slider.
    pub step: f64,
}

impl Range {
    /// For a dial that picks one of `count` things.
    pub fn of_choice(count: usize) -> Self {
        Self { low: 0.0, high: count.saturating_sub(1) as f64, step: 1.0 }
    }

    pub fn ends(self) -> [f64; 2] {
        [self.low, self.high]
    }

    pub fn is_whole(self) -> bool {
        self.step == 1.0
    }

    pub fn admits(self, value: f64) -> bool {
        (self.low..=self.high).contains(&value) && (!self.is_whole() || value.fract() == 0.0)
    }
}

impl Dial {
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// Whether it picks one of several things, counted from 0.
    pub fn is_choice(self) -> bool {
        self.range() == Range::of_choice(usize::MAX)
    }

    pub fn is_switch(self) -> bool {
        self.range() == Range::of_choice(2)
    }

    pub fn is_name(name: &str) -> bool {
        Self::VARIANTS.iter().any(|dial| dial.name() == name)
    }

    pub fn range(self) -> Range {
        match self {
            Self::Round | Self::Tree | Self::Stacked | Self::Shortcut | Self::Cut => Range::of_choice(usize::MAX),
            Self::Analysis | Self::Event | Self::Pass | Self::Source => Range::of_choice(usize::MAX),
            Self::ShowLp | Self::ShowTree | Self::ShowJoin => Range::of_choice(2),
            Self::ShowPath | Self::ShowCuts | Self::ShowOptimum => Range::of_choice(2),
            Self::Draws => Range { low: 0.0, high: 10_000.0, step: 1.0 },
            Self::Tau => Range { low: 0.001, high: 1.0, step: 0.001 },
            Self::Alpha => Range { low: 0.0, high: 0.5, step: 0.001 },
            Self::Beta => Range { low: 0.25, high: 0.6, step: 0.001 },
            Self::Gamma => Range { low: 0.01, high: 1.0, step: 0.01 },
            Self::Time | Self::Moment | Self::MoatChance | Self::Kappa => Range { low: 0.0, high: 1.0, step: 0.001 },
            Self::LowestGamma => Range { low: 0.5, high: 0.99, step: 0.001 },
            Self::Sigma => Range { low: 0.0, high: 0.03, step: 0.0001 },
            Self::Theta => Range { low: 0.001, high: 0.999, step: 0.001 },
            // c(s,t) is between 0 and the LP bound, so a wider window would change nothing.
            Self::Window => Range { low: 0.0, high: 0.7, step: 0.01 },
            Self::FamilySize => {
                Range { low: *Family::SIZES.start() as f64, high: *Family::SIZES.end() as f64, step: 1.0 }
            }
            Self::PrizeScale => Range { low: -3.0, high: 4.0, step: 0.05 },
        }
    }
}

impl Settings {
    /// The stored value, kept in range whatever a file says.
    pub fn dial(&self, dial: Dial) -> Option<f64> {
        let range = dial.range();
        self.dials.get(dial.name()).map(|value| value.clamp(range.low, range.high))
    }

    pub fn set_dial(&mut self, dial: Dial, value: f64) {
        if value.is_finite() {
            self.dials.insert(dial.name().to_string(), value);
        }
    }

    pub fn clear_dial(&mut self, dial: Dial) {
        self.dials.remove(dial.name());
    }

    /// The τ of the narrow cuts that are shown and reported.
    pub fn tau(&self) -> f64 {
        self.dial(Dial::Tau).unwrap_or(GOLDEN_TAU)
    }

    pub fn options(&self) -> Options {
        let usual = Options::default();
        Options {
            seed: self.seed,
            theta: self.dial(Dial::Theta).unwrap_or(usual.theta),
            window: self.dial(Dial::Window).unwrap_or(usual.window),
            ..usual
        }
    }
}
