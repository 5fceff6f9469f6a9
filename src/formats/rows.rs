//! A table's text as rows of trimmed cells, and the guard that keeps names from being formulas.

use crate::error::{Error, Result};
use csv::StringRecord;

/// Stands for any run of spaces and tabs.
pub const SPACES: u8 = b' ';

pub struct Row {
    pub line: usize,
    record: StringRecord,
}

impl Row {
    /// Up to the last cell that is not empty.
    pub fn width(&self) -> usize {
        (0..self.record.len()).rfind(|&column| !self.cell(column).is_empty()).map_or(0, |last| last + 1)
    }

    pub fn cell(&self, column: usize) -> &str {
        self.record.get(column).unwrap_or_default().trim()
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.width()).map(|column| self.cell(column))
    }

    /// The cell as a vertex's name: on one line, and without the mark that `guard` adds.
    pub fn name(&self, column: usize) -> String {
        let cell = self.cell(column);
        let name = cell.strip_prefix('\'').filter(|_| looks_like_formula(cell)).unwrap_or(cell);
        name.replace(char::is_control, " ")
    }
}

fn looks_like_formula(name: &str) -> bool {
    name.trim_start_matches('\'').trim_start().starts_with(['=', '+', '-', '@'])
}

/// A spreadsheet shows a cell that starts with an apostrophe as text.
pub fn guard(name: &str) -> String {
    let name = if looks_like_formula(name) { format!("'{name}") } else { name.to_string() };
    if name.contains([',', ';', '"', '\n', '\r', '\t', '#']) {
        format!("\"{}\"", name.replace('"', "\"\""))
    } else {
        name
    }
}

/// The text of a table with the separator to split it by.
#[derive(Clone, Copy)]
pub struct Sheet<'a> {
    pub text: &'a str,
    pub separator: u8,
}

impl Sheet<'_> {
    /// The rows that are not empty, read as they are asked for.
    pub fn rows(self) -> impl Iterator<Item = Row> {
        let bytes = self.text.as_bytes();
        let reader =
            csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(self.separator).from_reader(bytes);
        let row = move |record: StringRecord| {
            // The reader's position is that of the blank lines before a record.
            let start = record.position()?;
            let line = start.line() as usize
                + bytes[start.byte() as usize..].iter().take_while(|&&byte| byte == b'\n').count();
            let record = if self.separator == SPACES {
                record.iter().flat_map(|cell| cell.split('\t')).filter(|cell| !cell.is_empty()).collect()
            } else {
                record
            };
            Some(Row { line, record }).filter(|row| row.width() > 0)
        };
        reader.into_records().flatten().filter_map(row)
    }

    pub fn rows_from(self, line: usize) -> impl Iterator<Item = Row> {
        self.rows().skip_while(move |row| row.line < line)
    }

    /// An opening quote that is never closed would swallow the rows after it.
    pub fn check_quotes(self) -> Result<()> {
        if self.text.bytes().filter(|&byte| byte == b'"').count() % 2 == 1
            && let Some(row) = self.rows().find(|row| row.cells().any(|cell| cell.contains('\n')))
        {
            return Err(Error::at_line(row.line, "a quotation mark is opened and never closed"));
        }
        Ok(())
    }
}
