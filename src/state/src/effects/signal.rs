//! The talk between the projector's window and the presenter's.

use crate::go::Go;
use serde::{Deserialize, Serialize};

/// What one window sends the other.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Signal {
    /// From the presenter, with the edition of the lesson that it has.
    Call {
        edition: Option<u64>,
    },
    Go(Go),
    PutBack,
    /// From the projector. The lesson's file comes along only if the presenter lacks this edition.
    Showing {
        edition: u64,
        lesson: Option<String>,
        index: usize,
        is_altered: bool,
    },
    NoLesson,
}
