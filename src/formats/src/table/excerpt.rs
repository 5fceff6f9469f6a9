//! The few lines of a table that a preview shows.

use super::{Origin, Plan, Table};
use crate::reading::{Line, Usage};
use crate::rows::Row;
use crate::shortened;

const MOST_LEFT_OUT: usize = 3;
const FIRST_ROWS: usize = 6;
const MOST_CELLS: usize = 40;
const LONGEST_CELL: usize = 28;
const LONGEST_LINE: usize = 80;

/// `whole` is the text with the lines that were skipped.
pub fn of(whole: &str, table: &Table, plan: &Plan, faulty_line: Option<usize>) -> Vec<Line> {
    let split = |row: &Row, usage| Line {
        number: row.line,
        usage: if Some(row.line) == faulty_line { Usage::Faulty } else { usage },
        cells: row.cells().take(MOST_CELLS).map(|cell| shortened(cell, LONGEST_CELL)).collect(),
    };
    let header_line = plan.header.as_ref().map(|header| header.line);
    let first_line = table.rows.first().map_or(usize::MAX, |_| plan.lines.start);
    let mut above = Vec::new();
    let mut below = Vec::new();
    for (number, text) in (1..).zip(whole.lines()).filter(|(_, text)| !text.trim().is_empty()) {
        let text = if let Origin::Cells(_) = table.origin { text.trim_start_matches(',') } else { text };
        let left_out = || Line { number, usage: Usage::LeftOut, cells: vec![shortened(text, LONGEST_LINE)] };
        if number < first_line && Some(number) != header_line {
            // Those next to the table matter most when the user moves its start.
            if above.len() == MOST_LEFT_OUT {
                above.remove(0);
            }
            above.push(left_out());
        } else if number >= plan.lines.end && below.len() < MOST_LEFT_OUT {
            below.push(left_out());
        }
    }
    let mut lines = above;
    if let Some(header) = &plan.header {
        lines.insert(lines.partition_point(|line| line.number < header.line), split(header, Usage::Header));
    }
    lines.extend(table.rows_on(&plan.lines).iter().take(FIRST_ROWS).map(|row| split(row, Usage::Data)));
    if let Some(faulty) = faulty_line.filter(|&faulty| lines.iter().all(|line| line.number < faulty)) {
        lines.extend(table.grid.rows().find(|row| row.line == faulty).map(|row| split(&row, Usage::Faulty)));
    }
    lines.extend(below);
    lines
}
