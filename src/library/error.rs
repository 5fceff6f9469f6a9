//! Why a call of the library failed.

use solver::error::Error as Inner;
use std::fmt;

/// Why there is no result. The text is for people, and its wording may change.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The file, the instance or an option cannot be used, or the algorithm does not apply.
    Input(String),
    /// A result failed the solver's own check, or the LP solver broke down, so no figure is given.
    Numerical(String),
}

impl Error {
    pub(super) fn of(inner: Inner) -> Self {
        match inner {
            Inner::Input(cause) => Self::Input(cause),
            Inner::Numerical(_) | Inner::Infeasible => Self::Numerical(inner.to_string()),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Input(text) | Self::Numerical(text) => f.write_str(text),
        }
    }
}

impl std::error::Error for Error {}
