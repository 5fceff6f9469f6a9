//! `goldenpath steps`.

use super::failure::Result;
use super::meter::Meter;
use super::staging::Staging;
use steps::print::Teller;
use steps::story::words::to_plain;

pub fn run(staging: &Staging) -> Result<String> {
    staging.source.check("steps")?;
    let scene = staging.open()?;
    let meter = &mut Meter::start();
    let mut teller = Teller::new(&scene, None, meter)?;
    let mut lines = String::new();
    for step in teller.steps(&scene) {
        lines += &format!("{}\t{}\n", step.id(), to_plain(&teller.heading(&scene, step, meter)));
    }
    Ok(lines)
}
