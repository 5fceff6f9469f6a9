//! From the process's arguments to a command. Each command's own file has its flags and its help.

use super::draw::{self, Draw};
use super::print::{self, Origin};
use super::solve::{self, Solve};
use super::source::{self, Source};
use super::staging::{self, Staging};
use super::{convert, generate, listing, measure, worksheet};
use formats::convert::Format;
use lexopt::prelude::*;
use lexopt::{Error, Parser};
use std::str::FromStr;
use steps::print::Form;

pub enum Command {
    Help,
    Version,
    Solve(Box<Solve>),
    Generate { points: usize, seed: u64, fractional: bool },
    Convert { source: Source, format: Format },
    Steps(Box<Staging>),
    Draw(Box<Draw>),
    Print { origin: Origin, form: Form },
    Measure { source: Source, tour: String },
    Worksheet(steps::worksheet::ClassSet),
}

pub fn help() -> String {
    let mut text = String::from("goldenpath: the golden-ratio algorithm for the s-t path TSP\n");
    text += solve::HELP;
    text += generate::HELP;
    text += measure::HELP;
    text += worksheet::HELP;
    text += convert::HELP;
    text += listing::HELP;
    text += draw::HELP;
    text += print::HELP;
    text += staging::HELP;
    text += source::HELP;
    text += super::reading::HELP;
    text
}

pub fn parse() -> Result<Command, Error> {
    let mut parser = Parser::from_env();
    match parser.next()? {
        Some(Short('h') | Long("help")) => Ok(Command::Help),
        Some(Short('V') | Long("version")) => Ok(Command::Version),
        Some(Value(command)) => match command.string()?.as_str() {
            "help" => Ok(Command::Help),
            "solve" => solve::parse(&mut parser),
            "generate" => generate::parse(&mut parser),
            "convert" => convert::parse(&mut parser),
            "steps" => listing::parse(&mut parser),
            "draw" => draw::parse(&mut parser),
            "print" => print::parse(&mut parser),
            "measure" => measure::parse(&mut parser),
            "worksheet" => worksheet::parse(&mut parser),
            other => Err(format!("there is no command \"{other}\"").into()),
        },
        Some(other) => Err(other.unexpected()),
        None => Err("a command is needed, such as solve".into()),
    }
}

pub fn value<T: FromStr>(
    parser: &mut Parser,
    flag: &str,
    wanted: &str,
    is_valid: impl Fn(&T) -> bool,
) -> Result<T, Error> {
    let text = parser.value()?.string()?;
    text.parse().ok().filter(is_valid).ok_or_else(|| format!("{flag} takes {wanted}, not \"{text}\"").into())
}

pub fn seed(parser: &mut Parser) -> Result<u64, Error> {
    value(parser, "--seed", "a whole number from 0", |_| true)
}
