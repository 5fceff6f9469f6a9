//! The rows above and below a list of points or edges that are no part of it: titles, counts, units and totals.

use super::SAMPLE;
use super::columns::{self, Content, numbered_graph};
use super::{Origin, Table, headings};
use crate::choices::{Kind, Separator};
use crate::count;
use crate::numbers::{has_decimals, rough_value, whole};
use crate::remarks::{Notes, Remedy};
use crate::rows::Row;
use solver::tolerance::TOTAL_ROUNDING;

const TOTALS: [&str; 9] = ["total", "totals", "grandtotal", "sum", "summe", "gesamt", "итого", "合计", "合計"];

const UNITS: &str = "m km cm mm mi mile miles ft px pixel pixels meters metres deg degree degrees n e min h s eur usd";

/// More lines than this below a table are not taken for remarks.
const MOST_LINES_BELOW: usize = 6;

/// What stands above the first row.
pub struct Top {
    pub header: Option<usize>,
    pub first_row: usize,
    /// Rows of one or two whole numbers, which should say how long the list is.
    pub counts: Vec<usize>,
}

/// Which of a row's first cells are numeric.
fn shape(row: &Row) -> Vec<bool> {
    row.cells().take(16).map(|cell| Content::of(cell).is_numeric()).collect()
}

fn numeric_cells(row: &Row) -> usize {
    row.cells().filter(|cell| Content::of(cell).is_numeric()).count()
}

/// The first row of the commonest shape.
pub fn usual_row(rows: &[Row]) -> Option<&Row> {
    let shapes: Vec<Vec<bool>> = rows.iter().take(SAMPLE).map(shape).collect();
    let frequency = |index: usize| shapes.iter().filter(|&other| *other == shapes[index]).count();
    let usual = (0..shapes.len()).max_by_key(|&index| (shapes[index].len() > 1, frequency(index)))?;
    shapes.iter().position(|shape| *shape == shapes[usual]).map(|index| &rows[index])
}

pub fn starts_as_usual(rows: &[Row]) -> bool {
    usual_row(rows).is_none_or(|usual| usual.line == rows[0].line)
}

/// The numbers of a row that holds only one or two whole ones.
pub fn counts_in(row: &Row) -> Option<Vec<usize>> {
    row.filled().take(3).map(whole).collect::<Option<Vec<_>>>().filter(|counts| counts.len() <= 2)
}

pub fn is_total(row: &Row) -> bool {
    let worded = row.cells().filter(|cell| Content::of(cell) == Content::Words);
    worded.take(2).any(is_total_word)
}

pub fn is_total_word(cell: &str) -> bool {
    TOTALS.contains(&headings::key(cell).as_str())
}

/// For a header that its headings have given away. `rows` ends with the list.
pub fn below_header(rows: &[Row], header: usize, notes: &mut Notes) -> Top {
    note_titles(&rows[..header], notes);
    let mut first_row = header + 1;
    if let [units, next, ..] = &rows[first_row..]
        && is_units(units, next)
    {
        notes.tell(format!("Line {} ({}) was taken for units.", units.line, units.quoted()), None);
        first_row += 1;
    }
    Top { header: Some(header), first_row, counts: Vec::new() }
}

fn is_units(row: &Row, next: &Row) -> bool {
    // Under a name, dashes are missing values.
    let is_nameless = row.filled().count() < next.filled().count();
    let is_unit = |cell: &str| {
        let is_bracketed = cell.starts_with(['(', '[']) && cell.ends_with([')', ']']);
        is_bracketed
            || (cell == "-" && is_nameless)
            || ["°", "€", "$"].contains(&cell)
            || UNITS.split(' ').any(|unit| unit == headings::key(cell))
    };
    let over_numbers = (0..next.width()).filter(|&column| Content::of(next.cell(column)).is_numeric());
    let cells: Vec<&str> = over_numbers.map(|column| row.cell(column)).filter(|cell| !cell.is_empty()).collect();
    numeric_cells(row) == 0 && !cells.is_empty() && cells.into_iter().all(is_unit)
}

/// For a list whose headings, if it has any, are not known. `rows` ends with the list.
pub fn above_bare_list(table: &Table, rows: &[Row], usual: &Row, notes: &mut Notes) -> Top {
    let is_chosen = table.choices.skip.is_some();
    let is_header = |row: &Row| numeric_cells(row) == 0 && row.width() == usual.width() && row.filled().count() > 1;
    let most = if is_chosen { usize::from(is_header(&rows[0])) } else { SAMPLE.min(rows.len() - 1) };
    let above = (0..most).take_while(|&index| !is_listed(table, &rows[index..], usual)).count();
    let mut counts = Vec::new();
    let mut worded = Vec::new();
    for (index, row) in rows[..above].iter().enumerate() {
        if counts_in(row).is_some() && !is_column_numbers(row, usual) {
            counts.push(index);
        } else {
            worded.push(index);
        }
    }
    if let [.., header, units] = worded[..]
        && units == header + 1
        && units + 1 == above
        && is_header(&rows[header])
        && is_units(&rows[units], &rows[above])
    {
        return below_header(rows, header, notes);
    }
    let header = worded.pop_if(|&mut index| is_header(&rows[index]) || is_column_numbers(&rows[index], usual));
    note_titles(&worded.into_iter().map(|index| rows[index].clone()).collect::<Vec<_>>(), notes);

    let mut first_row = above;
    let may_be_disguised = !is_chosen && header.is_none() && counts.is_empty() && rows.len() >= above + 3;
    if may_be_disguised && is_size_of_graph(&rows[above..]) {
        counts.push(above);
        first_row += 1;
    } else if may_be_disguised
        && table.choices.implied_kind() != Some(Kind::Edges)
        && table.origin != Origin::EdgeListFile
    {
        first_row += usize::from(is_false_point(&rows[above..], notes));
    }
    Top { header, first_row, counts }
}

/// pandas heads nameless columns 0, 1, 2, and its index not at all.
fn is_column_numbers(row: &Row, usual: &Row) -> bool {
    row.width() == usual.width() && row.cell(0).is_empty() && row.cell(1) == "0" && columns::is_counting(row.filled())
}

/// Whether the first of `rows` belongs to the list. A damaged row does, and is refused later.
fn is_listed(table: &Table, rows: &[Row], usual: &Row) -> bool {
    let row = &rows[0];
    let filled = row.filled().count();
    if filled == 1 || is_column_numbers(row, usual) {
        return false;
    }
    let is_same_shape = shape(row) == shape(usual);
    let starts_with_names = usual.filled().take(2).all(|cell| Content::of(cell) == Content::Words);
    let is_graph = table.origin == Origin::EdgeListFile || table.choices.implied_kind() == Some(Kind::Edges);
    if (starts_with_names && numeric_cells(usual) <= 1) || is_graph {
        // An edge that touches no other cannot belong to a connected graph.
        let ends: Vec<&str> = row.filled().take(2).collect();
        let is_touched = rows[1..].iter().any(|other| other.filled().take(2).any(|end| ends.contains(&end)));
        let has_length = numeric_cells(row) > 0 && table.grid.separator != Separator::Spaces;
        let is_only_edge_like = is_same_shape && (rows.len() < 3 || has_length || !table.is_all_at_hand());
        let is_count = !is_same_shape && counts_in(row).is_some_and(|counts| counts.contains(&(rows.len() - 1)));
        let is_numbers = is_same_shape && counts_in(row).is_some();
        return is_only_edge_like || is_numbers || (is_touched && !is_count && filled <= usual.filled().count() + 1);
    }
    is_same_shape || (row.width() == usual.width() && numeric_cells(row) > 0)
}

/// "4 3" above three edges among four vertices.
fn is_size_of_graph(rows: &[Row]) -> bool {
    let size = || Some(vec![numbered_graph(&rows[1..])?, rows.len() - 1]);
    counts_in(&rows[0]).is_some_and(|counts| counts.get(1) == Some(&(rows.len() - 1)) && Some(counts) == size())
}

/// Whether the first row looks like a point and is none. Whole numbers above decimals give it away.
fn is_false_point(rows: &[Row], notes: &mut Notes) -> bool {
    let (first, others) = (&rows[0], &rows[1..]);
    let Some(numbers) = first.cells().map(whole).collect::<Option<Vec<usize>>>() else { return false };
    let is_beyond = |column: usize| {
        let limit = numbers[column] as f64;
        others.iter().all(|row| rough_value(row.cell(column)).is_some_and(|value| (0.0..limit).contains(&value)))
    };
    let what = if numbers[0] == 0 && columns::is_counting(first.cells()) {
        "the numbers of the columns"
    } else if numbers.len() == 2 && is_beyond(0) && is_beyond(1) {
        "the size of a canvas"
    } else {
        return false;
    };
    let start = format!("Line {} ({})", first.line, first.quoted());
    if others.iter().all(|row| row.cells().any(has_decimals)) {
        notes.doubt(format!("{start} was taken for {what}, and left out."), Some(Remedy::Skip(first.line - 1)));
        return true;
    }
    let is_round = numbers[0] >= 100 && numbers.iter().all(|number| number % 10 == 0);
    if is_round || (numbers[0] == 0 && numbered_graph(rows).is_none()) {
        notes.doubt(format!("{start} was read as a point, but may be {what}."), Some(Remedy::Skip(first.line)));
    }
    false
}

pub fn note_titles(titles: &[Row], notes: &mut Notes) {
    let text = match titles {
        [] => return,
        [only] => format!("Line {} ({}) was taken for a title.", only.line, only.quoted()),
        [first, .., last] => {
            format!("Lines {} ({}) to {} were taken for a title.", first.line, first.quoted(), last.line)
        }
    };
    // A damaged row can look like that.
    match titles.iter().find(|row| row.filled().count() > 1 && 2 * numeric_cells(row) >= row.filled().count()) {
        Some(row) => notes.doubt(text, Some(Remedy::Skip(row.line - 1))),
        None => notes.tell(text, None),
    }
}

/// `sizes` are the numbers that a count could rightly be.
pub fn note_count(row: &Row, sizes: &[usize], notes: &mut Notes) {
    let start = format!("Line {} ({})", row.line, row.quoted());
    if !counts_in(row).is_some_and(|counts| counts.iter().all(|count| sizes.contains(count))) {
        let text = format!(
            "{start} was left out, although it does not count the {} below it.",
            count(sizes[0], "row", "rows")
        );
        notes.doubt(text, Some(Remedy::Skip(row.line - 1)));
    } else {
        notes.tell(format!("{start} was taken for a count."), None);
    }
}

/// The totals and remarks at the end of a list, of which `usual` is a row.
pub fn below_list(table: &Table, usual: &Row) -> Vec<Row> {
    let mut last_rows = if table.is_all_at_hand() {
        table.rows[table.rows.len().saturating_sub(MOST_LINES_BELOW)..].to_vec()
    } else {
        table.grid.last_rows(MOST_LINES_BELOW)
    };
    let is_remark = |row: &Row| {
        let first = row.filled().next().unwrap_or_default();
        let is_alone = row.filled().count() == 1;
        let is_sentence = is_alone && first.split_whitespace().count() >= 3 && Content::of(first) == Content::Words;
        let is_captioned =
            first.ends_with(':') && table.grid.separator == Separator::Spaces && shape(row) != shape(usual);
        let is_end_mark = ["eof", "end"].contains(&first.to_lowercase().as_str());
        is_sentence || is_captioned || (is_alone && (is_end_mark || first.contains(": ")))
    };
    // A vertex of a graph may be called "Sum".
    let is_edge = |row: &Row| {
        let has_pairs = usual.cells().any(|cell| Content::of(cell) == Content::Pair);
        numeric_cells(usual) <= 1 && !has_pairs && row.filled().count() == usual.filled().count()
    };
    // So may a place, whose coordinates then add up nothing.
    let is_place = |row: &Row| {
        let above = table.rows_on(&(usual.line..row.line));
        let adds_up = |column: usize| is_sum(row.cell(column), above.iter().map(|other| other.cell(column)));
        table.is_all_at_hand() && shape(row) == shape(usual) && !(0..row.width()).any(adds_up)
    };
    let mut end = last_rows.len();
    while end > 1 && last_rows[end - 1].line > usual.line && is_remark(&last_rows[end - 1]) {
        end -= 1;
    }
    if end > 1 && is_total(&last_rows[end - 1]) && !is_edge(&last_rows[end - 1]) && !is_place(&last_rows[end - 1]) {
        end -= 1;
    }
    last_rows.split_off(end)
}

pub fn note_footer(row: &Row, notes: &mut Notes) {
    if is_total(row) {
        notes.tell(format!("Line {} was taken for a total and left out.", row.line), None);
    } else {
        notes.tell(format!("Line {} ({}) was taken for a remark and left out.", row.line, row.quoted()), None);
    }
}

pub fn is_sum<'a>(total: &str, cells: impl Iterator<Item = &'a str>) -> bool {
    let sum: f64 = cells.filter_map(rough_value).sum();
    rough_value(total).is_some_and(|total| (total - sum).abs() <= TOTAL_ROUNDING * total)
}
