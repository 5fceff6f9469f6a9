//! What the cells of each column are like, before anything is decided.

use crate::angles::{self, Angle};
use crate::choices::Role;
use crate::numbers::{has_decimals, is_number, whole};
use crate::quoted;
use crate::rows::Row;
use solver::graph;
use solver::instance::MAX_VERTICES;
use std::collections::BTreeSet;

/// No more cells are looked at. For a table of points, that is all of them.
const MOST_CELLS: usize = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Empty,
    Number,
    /// Two coordinates.
    Pair,
    Words,
}

impl Content {
    pub fn of(cell: &str) -> Self {
        if cell.is_empty() {
            Self::Empty
        } else if !cell.contains(char::is_numeric) {
            Self::Words
        } else if is_number(cell) || angles::is_marked(cell) {
            Self::Number
        } else if angles::split_pair(cell).is_some() {
            Self::Pair
        } else {
            Self::Words
        }
    }

    pub fn is_numeric(self) -> bool {
        matches!(self, Self::Number | Self::Pair)
    }
}

pub struct Column<'a> {
    pub index: usize,
    /// Empty without a header.
    pub heading: &'a str,
    /// That of most of its cells.
    pub content: Content,
    /// Those that are not empty.
    pub cells: Vec<&'a str>,
    pub distinct: usize,
}

impl Column<'_> {
    pub fn is_whole(&self) -> bool {
        self.cells.iter().all(|cell| whole(cell).is_some())
    }

    pub fn has_decimals(&self) -> bool {
        self.cells.iter().any(|cell| has_decimals(cell))
    }

    /// Whether it counts up from 0 or 1.
    pub fn is_counting(&self) -> bool {
        is_counting(self.cells.iter().copied())
    }

    /// Whether it could number the rows.
    pub fn is_key(&self) -> bool {
        self.content == Content::Number && self.distinct == self.cells.len() && self.is_whole()
    }

    /// The largest size of its numbers, or of one half of its pairs.
    pub fn reach(&self, half: usize) -> f64 {
        let value = |cell: &&str| match self.content {
            Content::Pair => Angle::of(angles::split_pair(cell)?[half]).rough_degrees(),
            _ => Angle::of(cell).rough_degrees(),
        };
        self.cells.iter().filter_map(value).fold(0.0, |reach, value| value.abs().max(reach))
    }

    /// For a message: `3`, or `3 ("miles")`.
    pub fn title(&self) -> String {
        title(self.index, self.heading)
    }
}

pub fn title(index: usize, heading: &str) -> String {
    if heading.is_empty() { (index + 1).to_string() } else { format!("{} ({})", index + 1, quoted(heading)) }
}

pub fn is_counting<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let numbers: Option<Vec<usize>> = cells.map(whole).collect();
    numbers.is_some_and(|numbers| {
        numbers.len() > 1 && numbers[0] <= 1 && numbers.iter().zip(numbers[0]..).all(|(&number, next)| number == next)
    })
}

pub fn survey<'a>(header: Option<&'a Row>, rows: &'a [Row], width: usize) -> Vec<Column<'a>> {
    let rows = &rows[..rows.len().min((MOST_CELLS / width.max(1)).max(10))];
    let column = |index| {
        let cells: Vec<&str> = rows.iter().map(|row| row.cell(index)).filter(|cell| !cell.is_empty()).collect();
        let contents: Vec<Content> = cells.iter().map(|cell| Content::of(cell)).collect();
        let count = |content| contents.iter().filter(|&&own| own == content).count();
        // The last of equals wins.
        let usual = [Content::Pair, Content::Number, Content::Words].into_iter().max_by_key(|&content| count(content));
        let mut seen = BTreeSet::new();
        Column {
            index,
            heading: header.map_or("", |header| header.cell(index)),
            content: usual.filter(|_| !cells.is_empty()).unwrap_or(Content::Empty),
            distinct: cells.iter().filter(|&&cell| seen.insert(cell)).count(),
            cells,
        }
    };
    (0..width).map(column).collect()
}

/// The number of vertices, if the rows start with the edges of a connected graph that is numbered from 0 or 1.
pub fn numbered_graph(rows: &[Row]) -> Option<usize> {
    let mut edges = Vec::new();
    for row in rows {
        let mut ends = row.filled().map(whole);
        let (u, v) = (ends.next()??, ends.next()??);
        if u == v || u.max(v) > MAX_VERTICES {
            return None;
        }
        edges.push(graph::edge(u, v));
    }
    let lowest = edges.iter().map(|&(u, _)| u).min().filter(|&lowest| lowest <= 1)?;
    let n = edges.iter().map(|&(_, v)| v).max()? + 1 - lowest;
    let parts = graph::components(n, edges.into_iter().map(|(u, v)| (u - lowest, v - lowest)));
    (parts.len() == 1).then_some(n)
}

/// A column and the role that the user has given it.
#[derive(Clone, Copy)]
pub struct Chosen {
    pub column: usize,
    pub role: Role,
}
