//! `goldenpath worksheet`.

use super::failure::{Failure, Result};
use super::meter::Meter;
use super::values::{Takes, checked, seed};
use clap::Args;
use steps::worksheet::{ClassSet, MOST_SHEETS, Site};

#[derive(Args)]
pub struct Worksheet {
    /// The same seed gives the same sheet
    #[arg(long, value_name = "N", value_parser = seed())]
    seed: u64,
    /// Add the key, on pages of its own
    #[arg(long)]
    answers: bool,
    /// A class set of N different sheets, with the seeds from --seed on
    #[arg(long, value_name = "N", default_value = "1", value_parser = sheet_count())]
    sheets: usize,
    /// Where the page is hosted, for the link on each sheet
    #[arg(long, value_name = "URL", value_parser = site)]
    site: Option<Site>,
}

fn sheet_count() -> Takes<usize> {
    checked(&format!("a whole number from 1 to {MOST_SHEETS}"), |count| (1..=MOST_SHEETS).contains(count))
}

fn site(text: &str) -> std::result::Result<Site, String> {
    Site::read(text).map_err(|error| format!("--site: {error}"))
}

pub fn run(Worksheet { seed, answers, sheets, site }: Worksheet) -> Result<String> {
    let set = ClassSet { first_seed: seed, count: sheets, has_keys: answers, site: site.unwrap_or_default() };
    set.last_seed().map_err(|error| Failure::Misuse(error.to_string()))?;
    Ok(set.write(&mut Meter::start())?)
}
