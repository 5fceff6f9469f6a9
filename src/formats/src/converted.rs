//! A written file, with a word on whatever its format has lost.

use serde::{Deserialize, Serialize};
use solver::instance::Instance;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Converted {
    pub text: String,
    /// Sentences for the user.
    pub warnings: Vec<String>,
}

impl Converted {
    pub(super) fn whole(text: String) -> Self {
        Self { text, warnings: Vec::new() }
    }

    pub(super) fn without_prizes_of(mut self, instance: &Instance) -> Self {
        if instance.prizes.is_some() {
            self.warnings.push("The prizes are left out, so the file asks for every vertex to be visited.".into());
        }
        self
    }
}
