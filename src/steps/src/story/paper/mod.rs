//! The index to the paper: each numbered result in a sentence, with a step and an example that show it.

mod questions;
mod results;

pub use questions::open_questions;
pub use results::sections;

use super::Step;
use super::words::say;
use crate::gallery;

pub struct Section {
    pub title: String,
    pub entries: Vec<Entry>,
}

pub struct Entry {
    pub sentence: String,
    pub treatment: Treatment,
    pub link: Link,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Treatment {
    /// The step, with those that lead up to it, gives the reason.
    Explained,
    /// The paper takes it from other work without a proof.
    Cited,
}

pub struct OpenQuestion {
    pub question: String,
    pub outcome: String,
    pub link: Link,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Link {
    /// What it belongs to, such as "Lemma 3". No two links have the same.
    pub name: &'static str,
    pub example: &'static str,
    pub step: Step,
}

impl Treatment {
    /// Its class in the style sheet.
    pub fn name(self) -> &'static str {
        match self {
            Self::Explained => "explained",
            Self::Cited => "cited",
        }
    }

    pub fn label(self) -> String {
        match self {
            Self::Explained => say!("paper-explained"),
            Self::Cited => say!("paper-cited"),
        }
    }
}

impl Link {
    /// Relative to the page.
    pub fn address(self) -> String {
        format!("?example={}&at={}", self.example, self.step.id())
    }

    /// As markup.
    pub fn label(self) -> String {
        let example = gallery::find(self.example).map(gallery::Example::title).unwrap_or_default();
        say!("paper-link", step = self.step.heading(), example = example)
    }
}
