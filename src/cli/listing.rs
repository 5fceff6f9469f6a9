//! `goldenpath steps`.

use super::arguments::Command;
use super::meter::Meter;
use super::staging::Staging;
use lexopt::Parser;
use lexopt::prelude::*;
use solver::error::Result;
use steps::print::Teller;
use steps::story::words::to_plain;

pub const HELP: &str = "
  goldenpath steps FILE
      A line for each step of the page on this instance: its id, a tab, and its heading.
";

pub fn parse(parser: &mut Parser) -> std::result::Result<Command, lexopt::Error> {
    let mut staging = Staging::default();
    while let Some(argument) = parser.next()? {
        match argument {
            Short('h') | Long("help") => return Ok(Command::Help),
            Long(flag) => staging.take_flag(flag.into(), parser)?,
            Value(file) => staging.source.take_file(file)?,
            other => return Err(other.unexpected()),
        }
    }
    staging.source.check("steps")?;
    Ok(Command::Steps(Box::new(staging)))
}

pub fn run(staging: &Staging) -> Result<String> {
    let scene = staging.open()?;
    let meter = &mut Meter::start();
    let mut teller = Teller::new(&scene, None, meter)?;
    let mut lines = String::new();
    for step in teller.steps(&scene) {
        lines += &format!("{}\t{}\n", step.id(), to_plain(&teller.heading(&scene, step, meter)));
    }
    Ok(lines)
}
