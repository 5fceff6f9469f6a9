//! How a file was read, as data: what the page's preview shows, and what the command line warns of.

use super::Opened;
use super::choices::{Kind, Role, Separator};
use super::remarks::{Notes, Refusal, Remedy};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Inspection {
    /// After a refusal, as far as it got.
    pub reading: Reading,
    pub result: Result<Opened, Refusal>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// A workbook has none.
    pub encoding: Option<String>,
    /// Of a workbook, or the kinds of point in a map file.
    pub sheets: Vec<String>,
    /// The one of `sheets` that was read.
    pub sheet: usize,
    pub table: Option<TableReading>,
    pub notes: Notes,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TableReading {
    /// None where the format itself keeps the cells apart.
    pub separator: Option<Separator>,
    /// The lines above the header, or without one above the first row.
    pub skip: usize,
    pub kind: Option<Kind>,
    /// One for each column.
    pub roles: Vec<Role>,
    /// The first rows, any that is at fault, and those left out at the end.
    pub excerpt: Vec<Line>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Line {
    pub number: usize,
    pub usage: Usage,
    /// Only the first, and shortened. A line that is left out is one cell.
    pub cells: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Usage {
    LeftOut,
    Header,
    Data,
    Faulty,
}

impl Inspection {
    /// Whether the file can be opened without a look at it.
    pub fn is_sure(&self) -> bool {
        self.result.is_ok() && !self.reading.notes.0.iter().any(|note| note.is_doubt)
    }

    /// Whether any choice could read the file differently. None can for a scene, a picture or most TSPLIB files.
    pub fn has_choices(&self) -> bool {
        self.reading.table.is_some() || self.remedies().next().is_some()
    }

    pub fn remedies(&self) -> impl Iterator<Item = Remedy> {
        let of_refusal = self.result.as_ref().err().and_then(|refusal| refusal.remedy);
        self.reading.notes.0.iter().filter_map(|note| note.remedy).chain(of_refusal)
    }
}
