//! Every table takes the same way: `split` makes it a grid, `meaning` decides on a plan, and a builder follows that.

mod axes;
mod columns;
mod edges;
mod excerpt;
mod headings;
mod kinds;
mod margins;
mod matrix;
mod meaning;
mod plan;
mod points;
mod roles;
mod split;
mod square;
mod square_names;

use super::choices::{Choices, Decimal, Kind, Separator};
use super::numbers::Evidence;
use super::reading::{Reading, TableReading};
use super::remarks::{Notes, Refusal, Remedy, Result};
use super::rows::{Grid, Row};
use super::{Opened, count, text};
pub use edges::summary as summary_of_graph;
use meaning::SMALLEST_ADJACENCY;
use plan::Plan;
use solver::error::Error;
use solver::instance::MAX_VERTICES;
pub use split::without_first_lines;
use square::{Square, is_infinite};
use std::ops::Range;

/// How many rows are looked at to recognise a table, and so how long a title may be.
const SAMPLE: usize = 40;

/// Enough for the largest square with its names listed below it. Only an edge list can be longer.
const ROWS_AT_HAND: usize = 2 * MAX_VERTICES + 16;

/// No table within the limits has a longer line, and a longer one is not split into cells.
const MAX_LINE_BYTES: usize = 100 * MAX_VERTICES;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Text,
    /// Text whose file is named like an edge list.
    EdgeListFile,
    /// Written by another reader, so the cells are beyond doubt and there are no comments.
    Cells(Separator),
}

pub struct Table<'a> {
    pub grid: Grid<'a>,
    /// The grid's first rows, which are usually all.
    pub rows: &'a [Row],
    pub origin: Origin,
    pub choices: &'a Choices,
}

impl<'a> Table<'a> {
    fn is_all_at_hand(&self) -> bool {
        self.rows.len() < ROWS_AT_HAND
    }

    /// Those that are at hand.
    pub fn rows_on(&self, lines: &Range<usize>) -> &'a [Row] {
        let [start, end] = [lines.start, lines.end].map(|line| self.rows.partition_point(|row| row.line < line));
        &self.rows[start..end.max(start)]
    }

    pub fn decimal(&self, evidence: Evidence) -> Result<Decimal> {
        match self.choices.decimal {
            Some(decimal) => Ok(decimal),
            None => evidence.verdict(self.grid.separator == Separator::Semicolon),
        }
    }
}

pub fn read(whole: &str, origin: Origin, choices: &Choices, reading: &mut Reading) -> Result<Opened> {
    if let Some(index) = whole.lines().position(|line| line.len() > MAX_LINE_BYTES) {
        let cause = "this line is too long for a table within the limit of 5,000 vertices";
        return Err(Error::at_line(index + 1, cause).into());
    }
    let whole = text::composed(whole)?;
    let text = without_first_lines(&whole, choices.skip.unwrap_or(0));
    let cleaned;
    let (grid, comments) = if let Origin::Cells(separator) = origin {
        (Grid { text: &text, separator }, 0)
    } else {
        cleaned = split::clean(&text);
        let separator = choices.separator.unwrap_or_else(|| split::find_separator(&cleaned.text, choices));
        (Grid { text: &cleaned.text, separator }, cleaned.comments)
    };
    let rows = grid.first_rows(ROWS_AT_HAND);
    let table = Table { grid, rows: &rows, origin, choices };
    let mut plan = Plan::undecided(&table);
    let mut result = build(&table, &mut plan, &mut reading.notes);
    if let Ok(opened) = &mut result
        && comments > 0
    {
        opened.summary += &format!("; {}", count(comments, "line of comment", "lines of comment"));
    }
    let faulty_line = result.as_ref().err().and_then(|refusal| refusal.line);
    let first_line = plan.header.as_ref().map_or(plan.lines.start, |header| header.line);
    reading.table = Some(TableReading {
        separator: (!matches!(origin, Origin::Cells(_))).then_some(grid.separator),
        skip: choices.skip.unwrap_or(first_line - 1),
        kind: plan.kind,
        excerpt: excerpt::of(&whole, &table, &plan, faulty_line),
        roles: plan.roles,
    });
    result
}

/// For a format that is known to hold edges, and whose reader has written them between spaces.
pub fn read_edges(grid: &str, choices: &Choices, reading: &mut Reading) -> Result<Opened> {
    let kind = choices.implied_kind().or(Some(Kind::Edges));
    let choices = Choices { kind, skip: choices.skip.or(Some(0)), ..choices.clone() };
    read(grid, Origin::Cells(Separator::Spaces), &choices, reading)
}

fn build<'a>(table: &Table<'a>, plan: &mut Plan<'a>, notes: &mut Notes) -> Result<Opened> {
    table.grid.check_quotes()?;
    meaning::decide(table, plan, notes)?;
    let opened = match &plan.square {
        Some(square) if plan.kind == Some(Kind::Edges) => matrix::read_adjacency(table, square, notes),
        Some(square) => matrix::read(table, square, notes),
        None if plan.kind == Some(Kind::Edges) => edges::read(table, plan, notes),
        None => points::read(table, plan, notes),
    };
    let opened = opened.map_err(|refusal| blame_first_row(refusal, table, plan))?;
    opened.scene.instance.validate()?;
    Ok(opened)
}

/// A first row that is unlike the others may be a title, and then other columns are no help.
fn blame_first_row(mut refusal: Refusal, table: &Table, plan: &Plan) -> Refusal {
    let rows = table.rows_on(&plan.lines);
    let is_first = plan.header.is_none() && refusal.line == Some(plan.lines.start);
    if is_first && refusal.remedy == Some(Remedy::Columns) && !margins::starts_as_usual(rows) {
        refusal.remedy = Some(Remedy::Skip(plan.lines.start));
    }
    refusal
}
