//! `goldenpath worksheet`.

use super::arguments::{Command, seed, value};
use super::meter::Meter;
use lexopt::Parser;
use lexopt::prelude::*;
use steps::worksheet::{ClassSet, MOST_SHEETS, Site};

pub const HELP: &str = "
  goldenpath worksheet --seed N [--answers] [--sheets N] [--site URL]
      Writes homework on a small fractional instance, as one HTML page to print.
      --answers                  adds the key, on pages of its own
      --sheets N                 a class set of N different sheets, with the seeds from --seed on
      --site URL                 where the page is hosted, for the link on each sheet
";

pub fn parse(parser: &mut Parser) -> Result<Command, lexopt::Error> {
    let mut first_seed = None;
    let mut count = 1;
    let mut has_keys = false;
    let mut site = Site::default();
    while let Some(argument) = parser.next()? {
        match argument {
            Short('h') | Long("help") => return Ok(Command::Help),
            Long("seed") => first_seed = Some(seed(parser)?),
            Long("answers") => has_keys = true,
            Long("sheets") => {
                let wanted = format!("a whole number from 1 to {MOST_SHEETS}");
                count = value(parser, "--sheets", &wanted, |count| (1..=MOST_SHEETS).contains(count))?;
            }
            Long("site") => {
                site = Site::read(&parser.value()?.string()?).map_err(|error| format!("--site: {error}"))?
            }
            other => return Err(other.unexpected()),
        }
    }
    let set = ClassSet { first_seed: first_seed.ok_or("worksheet needs --seed N")?, count, has_keys, site };
    set.last_seed().map_err(|error| error.to_string())?;
    Ok(Command::Worksheet(set))
}

pub fn run(set: &ClassSet) -> solver::error::Result<String> {
    set.write(&mut Meter::start())
}
