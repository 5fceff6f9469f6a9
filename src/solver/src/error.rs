//! The one error type: every variant reads as a message for the user.

use serde::{Deserialize, Serialize};
use std::fmt;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Error {
    /// The input cannot be used; the text names the cause.
    Input(String),
    /// A result failed its own check, so no figure is given.
    Numerical(String),
    /// A linear program has no solution. Only sub-problems can end this way.
    Infeasible,
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub fn input(cause: impl Into<String>) -> Self {
        Self::Input(cause.into())
    }

    pub fn at_line(line: usize, cause: impl fmt::Display) -> Self {
        Self::Input(format!("line {line}: {cause}"))
    }

    pub fn numerical(cause: impl Into<String>) -> Self {
        Self::Numerical(cause.into())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Input(cause) => f.write_str(cause),
            Self::Numerical(cause) => write!(f, "numerical failure: {cause}"),
            Self::Infeasible => f.write_str("numerical failure: the LP solver found no solution"),
        }
    }
}

impl std::error::Error for Error {}
