//! Writes the cells of a file's sheets as CSV, within one allowance for them all.

use super::MAX_BYTES;
use crate::{Part, Result};

/// With the empty ones before a filled one. A workbook within the limit of 64 MB has at most half as many filled.
const MAX_CELLS: usize = 8_000_000;

/// As in Excel and LibreOffice.
const MAX_ROWS: usize = 1 << 20;

const MAX_SHEETS: usize = 256;

#[derive(Default)]
pub struct Grids {
    parts: Vec<Part>,
    /// Where the last part's text ends, from 0.
    row: usize,
    column: usize,
    is_cell_written: bool,
    cells: usize,
    bytes: usize,
}

impl Grids {
    pub fn start_sheet(&mut self, name: &str, is_secondary: bool) -> Result<()> {
        if self.parts.len() == MAX_SHEETS {
            return Err("this workbook has more sheets than the limit of 256".to_string());
        }
        self.parts.push(Part { name: name.to_string(), text: String::new(), is_secondary });
        self.row = 0;
        self.column = 0;
        self.is_cell_written = false;
        Ok(())
    }

    /// Counts cells against the limit, also where they turn out to be empty.
    pub fn spend(&mut self, cells: usize) -> Result<()> {
        self.cells = self.cells.saturating_add(cells);
        if self.cells > MAX_CELLS {
            return Err("the sheets span more cells than the limit of 8,000,000".to_string());
        }
        Ok(())
    }

    /// Cells come row by row, from left to right.
    pub fn put(&mut self, row: usize, column: usize, cell: &str) -> Result<()> {
        self.bytes += cell.len();
        if self.bytes > MAX_BYTES {
            return Err("the cells hold more text than the limit of 64 MB".to_string());
        }
        if cell.trim().is_empty() {
            return self.spend(1);
        }
        if row >= MAX_ROWS {
            return Err("a sheet has more rows than the limit of 1,048,576".to_string());
        }
        if self.is_cell_written && (row, column) <= (self.row, self.column) {
            return Err("this workbook is damaged: its cells are out of order".to_string());
        }
        let line_ends = row - self.row;
        let commas = if line_ends == 0 { column - self.column } else { column };
        self.spend(commas.saturating_add(line_ends))?;
        let Some(Part { text, .. }) = self.parts.last_mut() else { return Ok(()) };
        text.extend(std::iter::repeat_n('\n', line_ends));
        text.extend(std::iter::repeat_n(',', commas));
        let cell = cell.replace(char::is_control, " ");
        if cell.contains([',', '"']) {
            *text += &format!("\"{}\"", cell.replace('"', "\"\""));
        } else {
            *text += &cell;
        }
        self.row = row;
        self.column = column;
        self.is_cell_written = true;
        Ok(())
    }

    pub fn finish(mut self) -> Vec<Part> {
        self.parts.retain(|part| !part.text.is_empty());
        self.parts
    }
}
