//! Turns workbooks and map files into grids of cells, and legacy text into Unicode. It never says what a grid means.
//!
//! This is a crate of its own because its tables and parsers are heavy. The command line links it. The page fetches it
//! as a second WebAssembly module when a file first needs it.

use serde::{Deserialize, Serialize};

#[cfg(feature = "decode")]
mod decode;

#[cfg(feature = "decode")]
pub use decode::decode;

/// What is to be decoded.
#[derive(Serialize, Deserialize)]
pub enum Request<'a> {
    /// Text, which gives one part.
    Text {
        /// The whole file.
        bytes: &'a [u8],
        /// Without a name, it is guessed.
        encoding: Option<&'a str>,
    },
    /// Text whose accents are to be composed with their letters, which gives one part.
    Accents(&'a str),
    /// An `.xlsx`, `.ods` or `.kmz` file.
    Archive(&'a [u8]),
    /// A GPX or KML file.
    Xml(&'a str),
    /// A GeoJSON file.
    GeoJson(&'a str),
}

/// What a request held.
#[derive(Default, Serialize, Deserialize)]
pub struct Decoded {
    /// The name of the format or of the encoding.
    pub format: String,
    /// Whether the parts are a map's, whose columns `lat` and `lon` say where each point is.
    pub is_map: bool,
    /// In the file's order, without the empty ones.
    pub parts: Vec<Part>,
    /// What was left out, as sentences.
    pub notes: Vec<String>,
}

/// A sheet of a workbook, one kind of point of a map, or a text.
#[derive(Default, Serialize, Deserialize)]
pub struct Part {
    /// As the user knows it.
    pub name: String,
    /// A grid is CSV, with one line for each of the sheet's rows.
    pub text: String,
    /// A hidden sheet, or the corners of a map's lines: read only if asked for, or if there is nothing else.
    pub is_secondary: bool,
}

/// The error names the cause, for the user.
pub type Result<T> = std::result::Result<T, String>;
