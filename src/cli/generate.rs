//! `goldenpath generate`.

use super::failure::Result;
use super::meter::Meter;
use super::values::{any, seed};
use clap::Args;
use formats::point_table;
use solver::algorithms::surprise;
use solver::error::Error;
use solver::instance::generate::spaced_points;
use solver::instance::{Instance, check_vertex_count};
use solver::random::Random;

#[derive(Args)]
pub struct Generate {
    /// How many
    #[arg(long = "points", value_name = "N", value_parser = any::<usize>("a whole number"))]
    count: usize,
    /// The same seed gives the same points
    #[arg(long, value_name = "N", default_value = "0", value_parser = seed())]
    seed: u64,
    /// Search for points whose LP solution has a narrow cut above 1
    #[arg(long)]
    fractional: bool,
}

pub fn run(&Generate { count, seed, fractional }: &Generate) -> Result<String> {
    check_vertex_count(count)?;
    if count < 2 {
        return Err(Error::input("--points must be at least 2").into());
    }
    let points = if fractional {
        surprise::fractional_points(count, seed, &mut Meter::start())?
    } else {
        spaced_points(count, &mut Random::new(seed))
    };
    let order: Vec<usize> = (0..count).collect();
    Ok(point_table::write(&Instance::from_points(points), &order, false))
}
