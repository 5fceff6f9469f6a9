//! Readers for the values of flags. Each refuses a value by saying what its flag takes.

use clap::builder::{PossibleValue, StringValueParser, TypedValueParser};
use clap::error::ErrorKind;
use clap::{Arg, Command, Error};
use std::ffi::OsStr;
use std::str::FromStr;
use std::sync::Arc;

type Read<T> = dyn Fn(&str) -> Option<T> + Send + Sync;

#[derive(Clone)]
pub struct Takes<T> {
    /// Follows "--flag takes".
    wanted: String,
    read: Arc<Read<T>>,
    /// For the help and for completions. `read` may accept more.
    offered: Vec<&'static str>,
}

pub fn read_by<T>(wanted: &str, read: impl Fn(&str) -> Option<T> + Send + Sync + 'static) -> Takes<T> {
    Takes { wanted: wanted.to_string(), read: Arc::new(read), offered: Vec::new() }
}

pub fn checked<T: FromStr + 'static>(wanted: &str, is_valid: fn(&T) -> bool) -> Takes<T> {
    read_by(wanted, move |text| text.parse().ok().filter(is_valid))
}

pub fn any<T: FromStr + 'static>(wanted: &str) -> Takes<T> {
    checked(wanted, |_| true)
}

pub fn seed() -> Takes<u64> {
    any("a whole number from 0")
}

pub fn one_of<T: FromStr + 'static>(names: &[&'static str]) -> Takes<T> {
    any(&in_words(names)).offering(names)
}

/// Any text. A wrong name is refused later, by the same code and in the same words as in a file or a link.
pub fn name_among(names: impl IntoIterator<Item = &'static str>) -> Takes<String> {
    Takes { offered: names.into_iter().collect(), ..any("a name") }
}

/// "a, b or c".
pub fn in_words(names: &[&str]) -> String {
    match names {
        [others @ .., last] if !others.is_empty() => format!("{} or {last}", others.join(", ")),
        _ => names.concat(),
    }
}

impl<T> Takes<T> {
    pub fn offering(self, names: &[&'static str]) -> Self {
        Self { offered: names.to_vec(), ..self }
    }
}

impl<T: Clone + Send + Sync + 'static> TypedValueParser for Takes<T> {
    type Value = T;

    fn parse_ref(&self, command: &Command, argument: Option<&Arg>, value: &OsStr) -> Result<T, Error> {
        let text = StringValueParser::new().parse_ref(command, argument, value)?;
        (self.read)(&text).ok_or_else(|| {
            let flag = argument.and_then(Arg::get_long).unwrap_or_default();
            Error::raw(ErrorKind::ValueValidation, format!("--{flag} takes {}, not \"{text}\"", self.wanted))
        })
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        if self.offered.is_empty() {
            return None;
        }
        Some(Box::new(self.offered.iter().copied().map(PossibleValue::new)))
    }
}
