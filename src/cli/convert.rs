//! `goldenpath convert`.

use super::failure::Result;
use super::source::Source;
use super::values::any;
use super::warn;
use clap::Args;
use formats::convert::{Format, convert};
use strum::VariantNames;

pub const FORMATS: &str = "\
Formats:
  tsplib          the same costs, with the ends as a fixed edge
  concorde        a round trip with whole costs, whose optimal tour gives the optimal path
  csv, distances  a table of its points, edges or distances; always of distances
  scene           goldenpath's own file, which loses nothing
  geojson         places, for a map";

#[derive(Args)]
pub struct Convert {
    /// What to write
    #[arg(long, value_name = "NAME")]
    #[arg(value_parser = any::<Format>(&format!("one of {}", Format::VARIANTS.join(", "))).offering(Format::VARIANTS))]
    format: Format,
    #[command(flatten)]
    source: Source,
}

pub fn run(Convert { format, source }: &Convert) -> Result<String> {
    source.check("convert")?;
    let opened = source.open()?;
    let converted = convert(&opened.scene, *format)?;
    warn(&opened.warnings);
    warn(&converted.warnings);
    Ok(converted.text)
}
