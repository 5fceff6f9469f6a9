//! An instance in another program's format, with a word on whatever that format loses.

use super::scene::{self, SceneFile};
use super::{concorde, cost_table, geojson_writer, tsplib};
use serde::{Deserialize, Serialize};
use solver::error::Result;
use solver::instance::{Instance, numbered_labels};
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

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Converted {
    pub text: String,
    /// Sentences for the user.
    pub warnings: Vec<String>,
}

impl Converted {
    pub(super) fn whole(text: String) -> Self {
        Self { text, warnings: Vec::new() }
    }

    pub(super) fn without_prizes_of(mut self, instance: &Instance) -> Self {
        if instance.prizes.is_some() {
            self.warnings.push("The prizes are left out, so the file asks for every vertex to be visited.".into());
        }
        self
    }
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
