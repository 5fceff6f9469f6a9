//! `goldenpath generate`.

use super::arguments::{Command, seed, value};
use super::meter::Meter;
use formats::point_table;
use lexopt::Parser;
use lexopt::prelude::*;
use solver::algorithms::surprise;
use solver::error::{Error, Result};
use solver::instance::generate::spaced_points;
use solver::instance::{Instance, check_vertex_count};
use solver::random::Random;

pub const HELP: &str = "
  goldenpath generate --points N [--seed N] [--fractional]
      Writes x,y points, s first and t last. --fractional finds some with a narrow cut above 1.
";

pub fn parse(parser: &mut Parser) -> std::result::Result<Command, lexopt::Error> {
    let mut points = None;
    let mut chosen_seed = 0;
    let mut fractional = false;
    while let Some(argument) = parser.next()? {
        match argument {
            Short('h') | Long("help") => return Ok(Command::Help),
            Long("points") => points = Some(value(parser, "--points", "a whole number", |_| true)?),
            Long("seed") => chosen_seed = seed(parser)?,
            Long("fractional") => fractional = true,
            other => return Err(other.unexpected()),
        }
    }
    Ok(Command::Generate { points: points.ok_or("generate needs --points N")?, seed: chosen_seed, fractional })
}

pub fn run(count: usize, seed: u64, fractional: bool) -> Result<String> {
    check_vertex_count(count)?;
    if count < 2 {
        return Err(Error::input("--points must be at least 2"));
    }
    let points = if fractional {
        surprise::fractional_points(count, seed, &mut Meter::start())?
    } else {
        spaced_points(count, &mut Random::new(seed))
    };
    let order: Vec<usize> = (0..count).collect();
    Ok(point_table::write(&Instance::from_points(points), &order, false))
}
