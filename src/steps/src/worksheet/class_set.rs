//! One HTML file of sheets with seeds in a row. The keys follow the last sheet, so that they are easily kept back.

use super::exercise::Exercise;
use super::{Site, key, sheet};
use crate::story::words::{escape_html, say};
use serde::{Deserialize, Serialize};
use solver::error::{Error, Result};
use solver::progress::{Observer, Stage};

pub const MOST_SHEETS: usize = 300;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ClassSet {
    pub first_seed: u64,
    pub count: usize,
    pub has_keys: bool,
    pub site: Site,
}

impl ClassSet {
    /// An error if there are no sheets, too many, or too few seeds left.
    pub fn last_seed(&self) -> Result<u64> {
        if !(1..=MOST_SHEETS).contains(&self.count) {
            return Err(Error::input(format!("a class set has 1 to {MOST_SHEETS} sheets, not {}", self.count)));
        }
        let last = self.first_seed.checked_add(self.count as u64 - 1);
        last.ok_or_else(|| Error::input(format!("the last seed would be above the limit of {}", u64::MAX)))
    }

    pub fn file_name(&self) -> String {
        let keys = if self.has_keys { "-with-keys" } else { "" };
        match self.last_seed() {
            Ok(last) if self.count > 1 => format!("worksheets-{}-to-{last}{keys}.html", self.first_seed),
            _ => format!("worksheet-{}{keys}.html", self.first_seed),
        }
    }

    pub fn write(&self, observer: &mut dyn Observer) -> Result<String> {
        let last_seed = self.last_seed()?;
        let mut sheets = String::new();
        let mut keys = String::new();
        for (done, seed) in (self.first_seed..=last_seed).enumerate() {
            observer.report(Stage::Sheets, done, self.count);
            let exercise = Exercise::new(seed)?;
            sheets += &sheet::write(&exercise, &self.site);
            if self.has_keys {
                keys += &key::write(&exercise);
            }
        }
        let title = escape_html(&say!(
            "homework-file-title",
            count = self.count,
            first = self.first_seed.to_string(),
            last = last_seed.to_string()
        ));
        let advice = escape_html(&say!("homework-printing", keys = self.has_keys, page = 2 * self.count + 1));
        let style = www::styles::HOMEWORK;
        Ok(format!(
            "<!doctype html>\n<html lang=\"en\"><meta charset=\"utf-8\">\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><title>{title}</title>\
             <style>{style}</style>\n<body><p class=\"advice\">{advice}</p>\n{sheets}{keys}</body></html>\n"
        ))
    }
}
