//! The lessons that come with goldenpath. They are ordinary lesson files, in `www/data/lessons`.

use super::{Lesson, file};
use formats::quoted;
use solver::error::{Error, Result};

#[derive(Debug, PartialEq, Eq)]
pub struct BuiltIn {
    /// Its name in `?lesson=`, which never changes.
    pub name: &'static str,
    /// Short enough for a button.
    pub label: &'static str,
    text: &'static str,
}

pub const ALL: &[BuiltIn] = &[
    BuiltIn { name: "ten-minutes", label: "Ten minutes", text: www::lessons::TEN_MINUTES },
    BuiltIn { name: "fifty-minutes", label: "Fifty minutes", text: www::lessons::FIFTY_MINUTES },
    BuiltIn { name: "prizes", label: "Prizes", text: www::lessons::PRIZES },
    BuiltIn { name: "graphs", label: "Graphs", text: www::lessons::GRAPHS },
];

/// The one that the first screen offers.
pub const SHORT: &BuiltIn = &ALL[0];

pub fn find(name: &str) -> Result<&'static BuiltIn> {
    ALL.iter().find(|built_in| built_in.name == name).ok_or_else(|| {
        let names: Vec<&str> = ALL.iter().map(|built_in| built_in.name).collect();
        Error::input(format!("there is no lesson {}; choose from {}", quoted(name), names.join(", ")))
    })
}

impl BuiltIn {
    pub fn lesson(&self) -> Lesson {
        file::read(self.text).expect("a test reads each built-in lesson")
    }
}
