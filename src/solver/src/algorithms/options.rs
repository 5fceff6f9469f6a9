//! What can be set for a run.

use super::graphic;
use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray, VariantNames};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Options {
    pub seed: u64,
    /// θ of `graphic`: the layers are those of the (1 − θ)-narrow cuts.
    pub theta: f64,
    /// How far c(s,t) / c(x*) may be from 1/3 in case A of `graphic-entropy`.
    pub window: f64,
    pub sampler: Sampler,
    /// `None` lets the number of samples depend on the size.
    pub samples: Option<usize>,
}

impl Default for Options {
    fn default() -> Self {
        Self { seed: 0, theta: graphic::Borders::PAPER.theta, window: 0.0, sampler: Sampler::Entropy, samples: None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, EnumString, VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum Sampler {
    /// The maximum-entropy distribution.
    Entropy,
    /// Swap rounding (Chekuri, Vondrák and Zenklusen) of the decomposition.
    Swap,
}

/// A field of [`Options`], by which the catalogue says what an algorithm heeds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Setting {
    Seed,
    Theta,
    Window,
    Sampler,
    Samples,
}

impl Setting {
    /// That of its field, and of its flag on the command line.
    pub fn name(self) -> &'static str {
        self.into()
    }
}
