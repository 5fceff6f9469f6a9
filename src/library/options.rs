//! The choices that a solve takes besides the algorithm.

use super::Error;
use solver::relaxation::GOLDEN_TAU;
use std::time::Duration;

/// Settings for [`Instance::solve_with`](super::Instance::solve_with). Start from the default,
/// which is that of the command line, and assign to its fields.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// For the algorithms that draw trees. The default is 0.
    pub seed: u64,
    /// τ, above 0 and up to 1: the layers are those of the cuts below 1 + τ. The default is 3 − √5.
    pub tau: f64,
    /// How many trees `Sampling` and `Polished` draw, from 1. By default it grows with the instance.
    pub samples: Option<usize>,
    /// After this time, `Exact` settles for the best path that it has. By default it never does.
    pub time_limit: Option<Duration>,
}

impl Default for Options {
    fn default() -> Self {
        Self { seed: 0, tau: GOLDEN_TAU, samples: None, time_limit: None }
    }
}

impl Options {
    pub(super) fn check(&self) -> Result<(), Error> {
        if self.tau.is_nan() || self.tau <= 0.0 || self.tau > 1.0 {
            return Err(Error::Input(format!("tau must be above 0 and at most 1, not {}", self.tau)));
        }
        if self.samples == Some(0) {
            return Err(Error::Input("samples must be at least 1".to_string()));
        }
        Ok(())
    }
}
