//! The dialog that orders a class set of worksheets, and the errand that makes it.

use super::job::Job;
use super::{Download, Effect, Model};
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

impl Model {
    pub(super) fn order_homework(&mut self, message: Homework) {
        let form = &mut self.homework;
        form.fault = None;
        match message {
            Homework::TypeSeed(text) => form.first_seed = text,
            Homework::TypeCount(text) => form.count = text,
            Homework::TypeSite(text) => form.site = text,
            Homework::WantKeys(has_keys) => form.has_keys = has_keys,
            Homework::Make => match form.read() {
                Ok(set) => {
                    self.show_dialog(None);
                    self.start_errand(Job::Homework(set));
                }
                Err(error) => form.fault = Some(error.to_string()),
            },
        }
    }

    pub(super) fn take_homework(&mut self, set: &ClassSet, text: Result<String>) {
        match text {
            Ok(text) => {
                let name = set.file_name();
                self.notices = vec![format!("Saved {name}. Open it in a browser to print it.")];
                self.outbox.push(Effect::Download(Download { name, media_type: "text/html", text }));
            }
            Err(error) => self.fail(&error),
        }
    }
}
