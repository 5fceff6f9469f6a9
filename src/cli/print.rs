//! `goldenpath print`.

use super::arguments::{Command, value};
use super::meter::Meter;
use super::source::{in_file, read_bytes};
use super::staging::world_for;
use lexopt::Parser;
use lexopt::prelude::*;
use solver::error::Result;
use steps::lesson::{self, built_in};
use steps::print::{self, Form};

pub const HELP: &str = "
  goldenpath print LESSON [--format slides|beamer|handout]
      A lesson file as 16:9 pages in HTML (default), for Beamer, or as lecture notes in HTML.
      --lesson NAME              ten-minutes, fifty-minutes, prizes or graphs, in place of the file
";

pub enum Origin {
    File(String),
    BuiltIn(String),
}

pub fn parse(parser: &mut Parser) -> std::result::Result<Command, lexopt::Error> {
    let usage = "print needs one lesson: a file, - for standard input, or --lesson NAME";
    let mut origins = Vec::new();
    let mut form = Form::Slides;
    while let Some(argument) = parser.next()? {
        match argument {
            Short('h') | Long("help") => return Ok(Command::Help),
            Long("format") => form = value(parser, "--format", "slides, beamer or handout", |_| true)?,
            Long("lesson") => origins.push(Origin::BuiltIn(parser.value()?.string()?)),
            Value(file) => origins.push(Origin::File(file.string()?)),
            other => return Err(other.unexpected()),
        }
    }
    let origin = origins.pop().filter(|_| origins.is_empty()).ok_or(usage)?;
    Ok(Command::Print { origin, form })
}

pub fn run(origin: &Origin, form: Form) -> Result<String> {
    let lesson = match origin {
        Origin::BuiltIn(name) => built_in::find(name)?.lesson(),
        Origin::File(file) => in_file(file, read_bytes(file).and_then(|bytes| lesson::file::open(&bytes)))?,
    };
    let world = world_for(lesson.slides.iter().map(|slide| &slide.scene));
    print::lesson(&lesson, form, world.as_ref(), &mut Meter::start())
}
