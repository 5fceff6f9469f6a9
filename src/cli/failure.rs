//! The two ways in which a command fails, each with an exit code of its own.

use solver::error::Error;

pub enum Failure {
    /// The arguments are wrong, whatever the input holds.
    Misuse(String),
    /// The input is wrong, or the solver failed.
    Work(Error),
}

pub type Result<T> = std::result::Result<T, Failure>;

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Work(error)
    }
}
