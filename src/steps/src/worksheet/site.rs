//! Where the page is hosted, for the link on a sheet.

use serde::{Deserialize, Serialize};
use solver::error::{Error, Result};

/// Of `scripts/serve`.
const LOCAL: &str = "http://127.0.0.1:8080/";

const SCHEMES: [&str; 3] = ["https://", "http://", "file://"];

/// A longer address would push the sheet onto a third page, and nobody would type it.
const LONGEST: usize = 200;

/// An address without query or fragment, if one is known.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Site(Option<String>);

impl Site {
    /// An empty text means that none is known.
    pub fn read(text: &str) -> Result<Self> {
        let text = text.trim();
        if text.is_empty() {
            return Ok(Self(None));
        }
        let base = text.split(['?', '#']).next().unwrap_or(text);
        let is_address = SCHEMES.iter().any(|scheme| base.strip_prefix(scheme).is_some_and(|rest| !rest.is_empty()));
        if !is_address || base.contains(char::is_whitespace) {
            return Err(Error::input(format!(
                "the site's address must start with https://, http:// or file:// and have no spaces, unlike \"{text}\""
            )));
        }
        if base.len() > LONGEST {
            return Err(Error::input(format!("the site's address is longer than the limit of {LONGEST} characters")));
        }
        Ok(Self(Some(base.to_string())))
    }

    pub fn is_known(&self) -> bool {
        self.0.is_some()
    }

    pub fn link(&self, seed: u64) -> String {
        format!("{}{}", self.0.as_deref().unwrap_or(LOCAL), query(seed))
    }
}

pub fn query(seed: u64) -> String {
    format!("?worksheet={seed}")
}
