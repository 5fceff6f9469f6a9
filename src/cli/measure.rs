//! `goldenpath measure`.

use super::failure::{Failure, Result};
use super::source::{Source, in_file, read_bytes};
use super::warn;
use clap::{Args, ValueHint};
use formats::tour::{self, Tour};
use solver::instance::Costs;

#[derive(Args)]
pub struct Measure {
    #[command(flatten)]
    source: Source,
    /// A TSPLIB tour, or a bare list of numbers or labels; - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    tour: Option<String>,
}

pub fn run(Measure { mut source, tour }: Measure) -> Result<String> {
    // Beside --example the only file is the tour, which clap has put in the first place.
    let tour_file = tour.or_else(|| source.file.take());
    let (Some(tour_file), Ok(())) = (&tour_file, source.check("measure")) else {
        return Err(Failure::Misuse("measure needs a FILE and a TOUR".into()));
    };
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
