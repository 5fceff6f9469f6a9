//! `goldenpath convert`.

use super::arguments::{Command, value};
use super::source::Source;
use super::warn;
use formats::convert::{Format, convert};
use lexopt::Parser;
use lexopt::prelude::*;
use solver::error::Result;
use strum::VariantNames;

pub const HELP: &str = "
  goldenpath convert FILE --format NAME
      tsplib                     the same costs, with the ends as a fixed edge
      concorde                   a round trip with whole costs, whose optimal tour gives the optimal path
      csv, distances             a table of its points, edges or distances; always of distances
      scene                      goldenpath's own file, which loses nothing
      geojson                    places, for a map
";

pub fn parse(parser: &mut Parser) -> std::result::Result<Command, lexopt::Error> {
    let names = Format::VARIANTS.join(", ");
    let mut source = Source::default();
    let mut format = None;
    while let Some(argument) = parser.next()? {
        match argument {
            Short('h') | Long("help") => return Ok(Command::Help),
            Long("format") => format = Some(value(parser, "--format", &format!("one of {names}"), |_| true)?),
            Long(flag) => source.take_flag(flag.into(), parser)?,
            Value(file) => source.take_file(file)?,
            other => return Err(other.unexpected()),
        }
    }
    source.check("convert")?;
    Ok(Command::Convert { source, format: format.ok_or(format!("convert needs --format, with one of {names}"))? })
}

pub fn run(source: &Source, format: Format) -> Result<String> {
    let opened = source.open()?;
    let converted = convert(&opened.scene, format)?;
    warn(&opened.warnings);
    warn(&converted.warnings);
    Ok(converted.text)
}
