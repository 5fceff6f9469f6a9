//! An instance in another program's format.

pub use super::converted::Converted;
use super::scene::{self, SceneFile};
use super::{concorde, cost_table, geojson_writer, tsplib};
use solver::error::Result;
use solver::instance::numbered_labels;
use strum::{EnumString, VariantNames};

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum Format {
    Tsplib,
    Concorde,
    Csv,
    Distances,
    Scene,
    Geojson,
}

pub fn convert(file: &SceneFile, format: Format) -> Result<Converted> {
    let instance = &*file.instance;
    match format {
        Format::Tsplib => {
            let mut converted = Converted::whole(tsplib::write(instance, file.s, file.t)?);
            if tsplib::node_numbers(instance).iter().map(usize::to_string).ne(instance.labels.iter().cloned()) {
                converted.warnings.push(RENUMBERED.into());
            }
            Ok(converted.without_prizes_of(instance))
        }
        Format::Concorde => {
            let mut converted = concorde::write(instance, file.s, file.t)?;
            if instance.labels != numbered_labels(instance.len()) {
                converted.warnings.push(RENUMBERED.into());
            }
            Ok(converted)
        }
        Format::Csv => cost_table::write(file),
        Format::Distances => cost_table::write_distances(file),
        Format::Scene => Ok(Converted::whole(scene::write(file) + "\n")),
        Format::Geojson => geojson_writer::write(file, &[]).map(Converted::whole),
    }
}

const RENUMBERED: &str = "TSPLIB has no names, so the vertices are numbered from 1 in their order.";
