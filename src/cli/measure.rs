//! `goldenpath measure`.

use super::arguments::Command;
use super::source::{Source, in_file, read_bytes};
use super::warn;
use formats;
use formats::tour::{self, Tour};
use lexopt::Parser;
use lexopt::prelude::*;
use solver::error::Result;
use solver::instance::Costs;

pub const HELP: &str = "
  goldenpath measure FILE TOUR
      The length of a tour under the costs of FILE: a TSPLIB tour, or a bare list of numbers or labels.
";

pub fn parse(parser: &mut Parser) -> std::result::Result<Command, lexopt::Error> {
    let mut source = Source::default();
    let mut files = Vec::new();
    while let Some(argument) = parser.next()? {
        match argument {
            Short('h') | Long("help") => return Ok(Command::Help),
            Long(flag) => source.take_flag(flag.into(), parser)?,
            Value(file) => files.push(file),
            other => return Err(other.unexpected()),
        }
    }
    let usage = "measure needs a FILE and a TOUR";
    let tour = files.pop().ok_or(usage)?.string()?;
    for file in files {
        source.take_file(file).map_err(|_| usage)?;
    }
    source.check("measure").map_err(|_| usage)?;
    Ok(Command::Measure { source, tour })
}

pub fn run(source: &Source, tour_file: &str) -> Result<String> {
    let opened = source.open()?;
    let instance = opened.scene.instance;
    let bytes = in_file(tour_file, read_bytes(tour_file))?;
    let (text, _) = in_file(tour_file, formats::decode(&bytes))?;
    let Tour { stops: mut tour, notes } = in_file(tour_file, tour::read(&text, &instance))?;
    warn(&opened.warnings);
    warn(&notes);
    let costs = Costs::new(&instance);
    let path = costs.of_walk(&tour);
    if let Some(&first) = tour.first() {
        tour.push(first);
    }
    Ok(format!("path {path}\nround trip {}\n", costs.of_walk(&tour)))
}
