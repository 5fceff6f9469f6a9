//! One stored piece of work: a line about it, and then its scene.

use super::Work;
use formats::scene::{self, SceneFile};
use serde::{Deserialize, Serialize};
use solver::instance::Geometry;

/// Browsers allow about 5 MB, so a larger table is not even written out.
const MAX_TABLE_ENTRIES: usize = 1_200_000;

#[derive(Serialize, Deserialize)]
pub struct Head {
    /// In milliseconds since 1970.
    pub time: u64,
    /// Equal for the same problem, instance and ends, whatever the step and the dials.
    pub fingerprint: u64,
    /// Whether it belongs in Recent.
    pub is_listed: bool,
}

pub struct Record {
    pub head: Head,
    pub scene: String,
}

impl Record {
    /// Nothing, if the work is too large for any browser.
    pub fn of(work: &Work, time: u64) -> Option<Self> {
        if table_entries(&work.file) > MAX_TABLE_ENTRIES {
            return None;
        }
        let head = Head { time, fingerprint: fingerprint(&work.file), is_listed: work.drawing.is_some() };
        Some(Self { head, scene: scene::write(&work.file) })
    }

    pub fn text(&self) -> String {
        let head = serde_json::to_string(&self.head).expect("a head holds only numbers and a flag");
        format!("{head}\n{}", self.scene)
    }
}

pub fn read_head(text: &str) -> Option<Head> {
    serde_json::from_str(text.split_once('\n')?.0).ok()
}

pub fn read(text: &str) -> Option<(Head, SceneFile)> {
    Some((read_head(text)?, scene::read(text.split_once('\n')?.1).ok()?))
}

/// FNV-1a, cut to the 53 bits that any reader of JSON keeps exactly.
fn fingerprint(file: &SceneFile) -> u64 {
    let instance = serde_json::to_string(&file.instance).expect("an instance holds only numbers, strings and lists");
    let question = format!("{} {} {}", file.settings.problem.name(), file.s, file.t);
    let mut hash: u64 = 0xCBF2_9CE4_8422_2325;
    for byte in question.bytes().chain(instance.bytes()) {
        hash = (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3);
    }
    hash >> 11
}

/// The size of the file's table of distances, if it has one.
pub fn table_entries(file: &SceneFile) -> usize {
    match &file.instance.geometry {
        Geometry::Matrix { lower, .. } => lower.len(),
        Geometry::Points { .. } | Geometry::Graph { .. } => 0,
    }
}
