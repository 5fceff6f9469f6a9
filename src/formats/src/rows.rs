//! The grid of cells that every reader of tables yields, and the guard that keeps names from being formulas.

use super::choices::Separator;
use super::quoted;
use super::remarks::{Refusal, Remedy, Result};
use csv::StringRecord;
use std::ops::Range;

#[derive(Clone)]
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

    /// The cells that are not empty.
    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells().filter(|cell| !cell.is_empty())
    }

    /// The start of the row, to stand in a message.
    pub fn quoted(&self) -> String {
        quoted(&self.filled().take(40).collect::<Vec<_>>().join(" "))
    }

    /// With an empty cell in front.
    pub fn indented(&self) -> Self {
        Self { line: self.line, record: [""].into_iter().chain(self.cells()).collect() }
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

/// It stays text until its rows are asked for, since an edge list may have millions.
#[derive(Clone, Copy)]
pub struct Grid<'a> {
    pub text: &'a str,
    pub separator: Separator,
}

impl Grid<'_> {
    /// The rows that are not empty.
    pub fn rows(self) -> impl Iterator<Item = Row> {
        let bytes = self.text.as_bytes();
        let delimiter = match self.separator {
            Separator::Tab => b'\t',
            Separator::Semicolon => b';',
            Separator::Comma => b',',
            Separator::Bar => b'|',
            Separator::Spaces => b' ',
        };
        let reader =
            csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(bytes);
        let row = move |record: StringRecord| {
            // The reader's position is that of the blank lines before a record.
            let start = record.position()?;
            let line = start.line() as usize
                + bytes[start.byte() as usize..].iter().take_while(|&&byte| byte == b'\n').count();
            let record = if self.separator == Separator::Spaces {
                record.iter().flat_map(|cell| cell.split('\t')).filter(|cell| !cell.is_empty()).collect()
            } else {
                record
            };
            Some(Row { line, record }).filter(|row| row.width() > 0)
        };
        reader.into_records().flatten().filter_map(row)
    }

    pub fn first_rows(self, count: usize) -> Vec<Row> {
        self.rows().take(count).collect()
    }

    /// The rows on the last `lines` lines, without splitting all the others.
    pub fn last_rows(self, lines: usize) -> Vec<Row> {
        let start = self.text.trim_end().rmatch_indices('\n').nth(lines).map_or(0, |(end, _)| end + 1);
        let lines_before = self.text[..start].matches('\n').count();
        let mut rows = Grid { text: &self.text[start..], ..self }.first_rows(lines + 1);
        for row in &mut rows {
            row.line += lines_before;
        }
        rows
    }

    pub fn rows_on(self, lines: &Range<usize>) -> impl Iterator<Item = Row> {
        self.rows().filter(|row| lines.contains(&row.line))
    }

    /// An opening quote that is never closed would swallow the rows after it.
    pub fn check_quotes(self) -> Result<()> {
        if self.text.bytes().filter(|&byte| byte == b'"').count() % 2 == 1
            && let Some(row) = self.rows().find(|row| row.cells().any(|cell| cell.contains('\n')))
        {
            let cause = "a quotation mark is opened and never closed";
            return Err(Refusal::at_line(row.line, cause, Remedy::Skip(row.line)));
        }
        Ok(())
    }
}

pub fn widest(rows: &[Row]) -> usize {
    rows.iter().map(Row::width).max().unwrap_or(0)
}
