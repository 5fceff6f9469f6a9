//! Tables of distances: a symmetric square, with labels above it, beside it, both or neither.

use super::numbers::{Evidence, is_number};
use super::point_table::distinct_labels;
use super::rows::{Row, Sheet};
use super::{Opened, count, quoted};
use crate::error::{Error, Result};
use crate::instance::{Geometry, Instance, MAX_VERTICES};
use std::rc::Rc;

/// Lines that may stand above the square: a title and the labels.
const MOST_LINES_ABOVE: usize = 6;

struct Square<'a> {
    rows: &'a [Row],
    header: Option<&'a Row>,
    /// 1 when each row starts with its label.
    indent: usize,
}

impl Square<'_> {
    fn cell(&self, u: usize, v: usize) -> &str {
        self.rows[u].cell(self.indent + v)
    }

    fn has_empty_diagonal(&self) -> bool {
        (0..self.rows.len()).all(|v| {
            self.cell(v, v).chars().all(|c| matches!(c, '0' | '.' | ',' | '-' | '–' | '—'))
                || self.cell(v, v).parse() == Ok(0.0)
        })
    }

    fn column_labels(&self) -> Option<Vec<String>> {
        let header = self.header?;
        let start = header.width().checked_sub(self.rows.len()).filter(|&start| start <= self.indent)?;
        Some((start..header.width()).map(|column| header.name(column)).collect())
    }

    fn labels(&self) -> Result<Option<Vec<String>>> {
        let beside = (self.indent == 1).then(|| self.rows.iter().map(|row| row.name(0)).collect::<Vec<_>>());
        if let (Some(beside), Some(above)) = (&beside, self.column_labels())
            && let Some(v) = (0..above.len()).find(|&v| above[v] != beside[v])
        {
            return Err(Error::at_line(
                self.rows[v].line,
                format!(
                    "row {} is called {} but column {} is called {}; rows and columns must be in the same order",
                    v + 1,
                    quoted(&beside[v]),
                    v + 1,
                    quoted(&above[v])
                ),
            ));
        }
        Ok(beside.or_else(|| self.column_labels()))
    }
}

/// `None` if the table is not a square of distances. A table that `is_wide` can be nothing else,
/// so then the error says what keeps it from being one.
pub fn read(sheet: Sheet, is_wide: bool) -> Result<Option<Opened>> {
    let rows: Vec<Row> = sheet.rows().take(if is_wide { MAX_VERTICES } else { 4 } + MOST_LINES_ABOVE).collect();
    if let Some(row) = rows.iter().find(|row| row.width() > MAX_VERTICES + 1) {
        return Err(Error::at_line(row.line, "there are more columns than the limit of 5,000 vertices"));
    }
    let mut squares = Vec::new();
    for above in 0..rows.len().min(MOST_LINES_ABOVE) {
        let (header, body) = (above.checked_sub(1).map(|index| &rows[index]), &rows[above..]);
        let widest = body.iter().map(Row::width).max().unwrap_or(0);
        let is_heading =
            |row: &Row| !row.cell(0).is_empty() && !is_number(row.cell(0)) && !row.cells().skip(1).any(is_number);
        let is_skippable = rows[..above.saturating_sub(1)]
            .iter()
            .all(|row| is_heading(row) || row.width() < widest && !is_number(row.cell(0)));
        for indent in [1, 0] {
            let square = Square { rows: body, header, indent };
            let fits = (body.len() + indent).checked_sub(widest).is_some_and(|missing| missing <= 1);
            // Two bare columns of numbers are points, even if they happen to be symmetric.
            let is_telling = body.len() > 2 || (body.len() == 2 && indent == 1 && square.column_labels().is_some());
            if is_skippable
                && fits
                && is_telling
                && (1..body.len()).any(|v| is_number(square.cell(0, v)) || is_number(square.cell(v, 0)))
                && widest > 2
            {
                squares.push(square);
            }
        }
    }
    let is_symmetric_at_start = |square: &&Square| {
        [square.cell(0, 1), square.cell(1, 0)].contains(&"") || square.cell(0, 1) == square.cell(1, 0)
    };
    let mut with_diagonal = squares.iter().filter(|square| square.has_empty_diagonal() && !has_label_row(square));
    match (
        with_diagonal
            .clone()
            .find(is_symmetric_at_start)
            .or_else(|| with_diagonal.find(|_| is_wide || rows.len() <= 4)),
        squares.first(),
    ) {
        (Some(square), _) => read_square(square, sheet).map(Some),
        (None, Some(square)) if is_wide => Err(Error::at_line(
            square.rows[0].line,
            "a table of distances needs 0 on its diagonal; a table of points needs a header with x and y, or lat and lon",
        )),
        _ => Ok(None),
    }
}

/// With labels 1, 2, 3 and an empty corner, the labels themselves look like a row of distances.
fn has_label_row(square: &Square) -> bool {
    square.indent == 0
        && square.cell(0, 0).is_empty()
        && (!square.cell(1, 1).is_empty() || (1..square.rows.len()).all(|v| square.cell(0, v) == v.to_string()))
}

fn read_square(square: &Square, sheet: Sheet) -> Result<Opened> {
    let n = square.rows.len();
    let mut evidence = Evidence::default();
    for row in square.rows {
        row.cells().skip(square.indent).for_each(|cell| evidence.note(cell, row.line));
    }
    let decimal = evidence.verdict(sheet.separator == b';')?;
    let entry = |u: usize, v: usize| decimal.read_amount(square.cell(u, v), "the distance", square.rows[u].line);
    let mut lower = Vec::with_capacity(n * (n - 1) / 2);
    for (v, u) in crate::graph::all_pairs(n) {
        let (below, above) = (square.cell(u, v), square.cell(v, u));
        let value = if below.is_empty() && !above.is_empty() { entry(v, u)? } else { entry(u, v)? };
        if !above.is_empty() && above != below && (entry(v, u)? - value).abs() > 1e-12 * value {
            return Err(Error::at_line(
                square.rows[u].line,
                format!(
                    "the table is asymmetric: row {}, column {} is {}, but row {}, column {} is {}",
                    u + 1,
                    v + 1,
                    quoted(below),
                    v + 1,
                    u + 1,
                    quoted(above)
                ),
            ));
        }
        lower.push(value);
    }
    let mut instance = Instance::numbered(n, Geometry::Matrix { lower: Rc::new(lower), places: Vec::new() });
    let mut warnings = Vec::new();
    if let Some(labels) = square.labels()? {
        instance.labels = distinct_labels(labels.into_iter(), &mut warnings);
    }
    Ok(Opened { warnings, ..Opened::new(instance, format!("{}; a table of distances", count(n, "point", "points"))) })
}
