//! What the vertices of a table of distances are called, and what became of the rows around its square.

use super::columns::{Content, is_counting};
use super::square::Square;
use super::{Table, headings, margins};
use crate::choices::Separator;
use crate::numbers::whole;
use crate::quoted;
use crate::remarks::{Notes, Remedy};
use crate::rows::Row;

pub fn settle(square: &mut Square, table: &Table, notes: &mut Notes) {
    let n = square.len();
    let first_line = square.header.unwrap_or(&square.rows[0]).line;
    note_rows_above(table.rows_on(&(0..first_line)), n, notes);
    let mut names = square.names.take().or_else(|| names_beside_or_above(square, table, notes));

    let mut below = table.rows_on(&(square.line(n - 1) + 1..usize::MAX));
    if let [total, rest @ ..] = below
        && margins::is_total(total)
    {
        margins::note_footer(total, notes);
        below = rest;
    }
    let is_nameless = names.as_ref().is_none_or(|names| is_numbering(names));
    match (names_below(below, n).filter(|_| is_nameless), below) {
        (Some(listed), [first, ..]) => {
            notes.tell(format!("The names are those listed from line {}.", first.line), None);
            names = Some(listed);
        }
        (_, []) => {}
        (_, [remark]) => margins::note_footer(remark, notes),
        (_, [first, .., last]) => {
            notes.doubt(format!("Lines {} ({}) to {} were left out.", first.line, first.quoted(), last.line), None);
        }
    }
    square.names = names;
}

fn note_rows_above(rows: &[Row], n: usize, notes: &mut Notes) {
    let mut titles = Vec::new();
    for row in rows {
        if margins::counts_in(row).is_some() {
            margins::note_count(row, &[n], notes);
        } else {
            titles.push(row.clone());
        }
    }
    margins::note_titles(&titles, notes);
}

fn is_numbering(names: &[String]) -> bool {
    is_counting(names.iter().map(String::as_str))
}

/// Such as R's V1, V2, V3.
fn is_automatic(names: &[String]) -> bool {
    is_counting(names.iter().map(|name| name.trim_start_matches(|c: char| !c.is_ascii_digit())))
}

fn names_beside_or_above(square: &Square, table: &Table, notes: &mut Notes) -> Option<Vec<String>> {
    let beside = square.label_column.map(|column| square.rows.iter().map(|row| row.name(column)).collect::<Vec<_>>());
    let (Some(above), Some(header)) = (&square.headings, square.header) else { return beside };
    let Some(beside) = beside else {
        // A title may have just as many words.
        if table.grid.separator == Separator::Spaces || above.iter().all(|name| whole(name).is_some()) {
            let text = format!("Line {} ({}) gives the names.", header.line, header.quoted());
            notes.tell(text, Some(Remedy::Skip(header.line)));
        }
        return Some(above.clone());
    };
    // R writes "New York" as "New.York" in a header.
    let Some(v) = (0..above.len()).find(|&v| headings::key(&above[v]) != headings::key(&beside[v])) else {
        return Some(beside);
    };
    if is_automatic(above) {
        return Some(beside);
    }
    if is_numbering(&beside) && table.grid.separator != Separator::Spaces {
        return Some(above.clone());
    }
    let (row, column) = (quoted(&beside[v]), quoted(&above[v]));
    let text = format!("Row {0} is called {row} but column {0} is called {column}; the rows' names count.", v + 1);
    notes.doubt(text, Some(Remedy::Skip(header.line)));
    Some(beside)
}

/// In one row or one a row, perhaps numbered, and perhaps under a caption.
fn names_below(rows: &[Row], n: usize) -> Option<Vec<String>> {
    let names_in = |row: &Row| -> Vec<String> {
        (0..row.width()).map(|column| row.name(column)).filter(|name| !name.is_empty()).collect()
    };
    match rows {
        [row] | [_, row] if row.filled().count() == n && n > 2 => Some(names_in(row)),
        _ if rows.len() == n || rows.len() == n + 1 => {
            let rows = &rows[rows.len() - n..];
            let is_numbered = rows.iter().all(|row| Content::of(row.cell(0)) == Content::Number);
            Some(rows.iter().map(|row| names_in(row)[usize::from(is_numbered)..].join(" ")).collect())
        }
        _ => None,
    }
}
