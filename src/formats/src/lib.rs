//! Files in and out. The page and the command line share every reader and writer.

mod angles;
pub mod choices;
mod concorde;
pub mod convert;
mod converted;
mod cost_table;
pub mod decoders;
pub mod dial;
mod dimacs;
pub mod geojson_writer;
mod input;
pub mod link;
mod networkx;
mod numbers;
pub mod point_table;
mod printed_array;
pub mod reading;
pub mod remarks;
pub mod report;
mod rows;
pub mod scene;
mod symmetry;
mod table;
mod text;
pub mod tour;
pub mod tsplib;

use choices::Choices;
use scene::SceneFile;
use serde::{Deserialize, Serialize};
use solver::error::{Error, Result};
use solver::instance::Instance;

pub use choices::Decimal;
pub use input::inspect;
pub use text::{composed, decode};

pub const MAX_BYTES: usize = 64 << 20;

/// What a file held, and what to tell the user about it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Opened {
    pub scene: SceneFile,
    /// What was understood, such as "52 points; lat and lon; km".
    pub summary: String,
    pub warnings: Vec<String>,
}

impl Opened {
    fn new(instance: Instance, summary: String) -> Self {
        Self { scene: SceneFile::new(instance), summary, warnings: Vec::new() }
    }
}

pub fn check_size(bytes: usize) -> Result<()> {
    if bytes > MAX_BYTES {
        return Err(Error::input("the input is larger than the limit of 64 MB"));
    }
    Ok(())
}

/// Reads any supported format, with nothing overruled.
pub fn read(bytes: &[u8], file_name: &str) -> Result<Opened> {
    inspect(bytes, file_name, &Choices::default()).result.map_err(remarks::Refusal::into_error)
}

/// A piece of the user's file, short enough to stand in a message.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", shortened(text, 40))
}

fn shortened(text: &str, length: usize) -> String {
    let ellipsis = text.chars().nth(length).map(|_| '…');
    text.chars().take(length).map(|c| if c.is_control() { ' ' } else { c }).chain(ellipsis).collect()
}

/// "a", "a and b", "a, b and c", or the first few and how many more.
fn listed(items: &[String]) -> String {
    match items {
        [] | [_] => items.concat(),
        _ if items.len() > 5 => format!("{} and {} more", items[..4].join(", "), items.len() - 4),
        [others @ .., last] => format!("{} and {last}", others.join(", ")),
    }
}

/// "1 point", "2 points".
pub fn count(number: usize, one: &str, many: &str) -> String {
    format!("{number} {}", if number == 1 { one } else { many })
}
