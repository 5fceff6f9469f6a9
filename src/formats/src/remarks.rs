//! What a reader says about a file: its notes, or why it refuses, and which choice would change that.

use super::choices::Kind;
use serde::{Deserialize, Serialize};
use solver::error::Error;

/// A choice that would read the file differently. The command line names its flag, and the page marks its control.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Remedy {
    /// With the likeliest other kind, if there is one.
    Kind(Option<Kind>),
    Columns,
    /// With the number of lines to try.
    Skip(usize),
    Encoding,
    Sheet,
    Symmetry,
    Separator,
    Decimal,
}

/// Something that was dropped, ignored or guessed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Note {
    pub text: String,
    pub remedy: Option<Remedy>,
    /// Another reading is about as likely, so the user should look.
    pub is_doubt: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Notes(pub Vec<Note>);

impl Notes {
    pub(super) fn tell(&mut self, text: String, remedy: Option<Remedy>) {
        self.0.push(Note { text, remedy, is_doubt: false });
    }

    pub(super) fn doubt(&mut self, text: String, remedy: Option<Remedy>) {
        self.0.push(Note { text, remedy, is_doubt: true });
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Refusal {
    pub cause: String,
    /// Where in the table the fault is, which `cause` also says.
    pub line: Option<usize>,
    pub remedy: Option<Remedy>,
}

pub type Result<T> = std::result::Result<T, Refusal>;

impl Refusal {
    pub(super) fn new(cause: impl Into<String>, remedy: Remedy) -> Self {
        Self { cause: cause.into(), line: None, remedy: Some(remedy) }
    }

    pub(super) fn at_line(line: usize, cause: &str, remedy: Remedy) -> Self {
        Self { cause: format!("line {line}: {cause}"), line: Some(line), remedy: Some(remedy) }
    }

    /// For callers that offer no choices.
    pub fn into_error(self) -> Error {
        Error::Input(self.cause)
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self { cause: error.to_string(), line: None, remedy: None }
    }
}
