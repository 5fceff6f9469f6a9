//! The form that orders a class set of worksheets.

use solver::error::{Error, Result};
use steps::worksheet::{self, ClassSet, MOST_SHEETS, Site};

#[derive(Clone, Debug, PartialEq)]
pub enum Homework {
    TypeSeed(String),
    TypeCount(String),
    TypeSite(String),
    WantKeys(bool),
    Make,
}

/// The fields as they were typed. They outlast the dialog, so that a cancelled set is easily ordered again.
#[derive(Clone, Debug, PartialEq)]
pub struct HomeworkForm {
    pub first_seed: String,
    pub count: String,
    pub site: String,
    pub has_keys: bool,
    /// Why the last order was refused.
    pub fault: Option<String>,
}

impl HomeworkForm {
    pub(super) fn new(own_address: &str) -> Self {
        // An address on this disk would be of no use to students.
        let site = if own_address.starts_with("http") { own_address } else { "" };
        Self { first_seed: "1".into(), count: "20".into(), site: site.into(), has_keys: true, fault: None }
    }

    /// Returns the set, once it is ordered.
    pub(super) fn update(&mut self, message: Homework) -> Option<ClassSet> {
        self.fault = None;
        match message {
            Homework::TypeSeed(text) => self.first_seed = text,
            Homework::TypeCount(text) => self.count = text,
            Homework::TypeSite(text) => self.site = text,
            Homework::WantKeys(has_keys) => self.has_keys = has_keys,
            Homework::Make => match self.read() {
                Ok(set) => return Some(set),
                Err(error) => self.fault = Some(error.to_string()),
            },
        }
        None
    }

    fn read(&self) -> Result<ClassSet> {
        let first_seed = worksheet::read_seed(&self.first_seed)?;
        let count =
            self.count.trim().parse().map_err(|_| {
                Error::input(format!("a class set has 1 to {MOST_SHEETS} sheets, not \"{}\"", self.count))
            })?;
        let set = ClassSet { first_seed, count, has_keys: self.has_keys, site: Site::read(&self.site)? };
        set.last_seed()?;
        Ok(set)
    }
}
