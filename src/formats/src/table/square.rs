//! Finds the square of a table of distances among the rows and columns around it.

use super::columns::{Chosen, Content, is_counting};
use super::{Table, margins};
use crate::choices::{Kind, Role};
use crate::numbers::{is_number, rough_value, whole};
use crate::quoted;
use crate::remarks::{Notes, Refusal, Remedy};
use crate::rows::{Row, widest};
use solver::tolerance::DIAGONAL_NOISE;
use std::collections::{BTreeMap, BTreeSet};

/// Lines that may stand above the square: a title, a count and the labels.
const MOST_LINES_ABOVE: usize = 6;

/// Columns that may stand beside it: the labels and some remarks.
pub const MOST_COLUMNS_BESIDE: usize = 6;

/// How many of a row's distances are looked at to judge a square.
const GLANCE: usize = 8;

pub struct Square<'a> {
    pub rows: &'a [Row],
    /// The column of each vertex.
    pub columns: Vec<usize>,
    pub label_column: Option<usize>,
    pub header: Option<&'a Row>,
    /// The header's labels, unless they have been matched with those beside the rows.
    pub headings: Option<Vec<String>>,
    form: Form,
    /// What the vertices are called, once that is settled.
    pub names: Option<Vec<String>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    /// Each distance stands in its vertex's column, although one half may be missing.
    Aligned,
    /// An upper triangle whose rows all start at the left.
    FlushLeft,
    /// This and the next have no diagonal, so one vertex has no row.
    BelowDiagonal,
    AboveDiagonal,
}

enum Diagonal {
    /// 0, a dash or empty.
    Nothing,
    /// Next to nothing, first at this vertex.
    Noise(usize),
    /// One word or number throughout, such as 999, -1 or "inf".
    Placeholder,
    Faulty(usize),
}

/// The first square with a plausible diagonal, or else the one that is closest to being a table of distances.
pub fn find<'a>(table: &Table<'a>, chosen: &[Chosen]) -> Option<Square<'a>> {
    let rows = table.rows;
    let is_chosen = table.choices.implied_kind().is_some();
    let mut matched = Vec::new();
    let mut placed = Vec::new();
    for end in possible_ends(rows) {
        let most_above = if table.choices.skip.is_some() { 2 } else { MOST_LINES_ABOVE };
        for above in 0..end.min(most_above) {
            let (header, body) = (rows[..above].last(), &rows[above..end]);
            if !rows[..above.saturating_sub(1)].iter().all(may_be_title) {
                break;
            }
            let layout = Layout::new(header, body, chosen);
            matched.extend(layout.shifted_triangle().or_else(|| layout.by_names()));
            let may_drop_header = header.is_none_or(|header| may_be_title(header) && table.choices.skip.is_none());
            let is_fit =
                |square: &Square| (square.header.is_some() || may_drop_header) && (is_chosen || square.is_telling());
            placed.extend(layout.by_position().filter(is_fit));
        }
    }
    let rank = |square: &Square| (square.fault().is_some(), !square.is_mirrored());
    matched.into_iter().chain(placed).min_by_key(rank)
}

/// A row that is mostly numbers must not be lost as a title, or a damaged square would pass for a smaller one.
fn may_be_title(row: &Row) -> bool {
    let words = row.cells().filter(|cell| Content::of(cell) == Content::Words).count();
    margins::counts_in(row).is_some() || 2 * words >= row.filled().count()
}

/// Totals, remarks and a list of names may follow the square. The likeliest end comes first.
fn possible_ends(rows: &[Row]) -> Vec<usize> {
    let is_wordy =
        |row: &&Row| !row.cells().skip(1).any(is_number) && row.cells().any(|cell| Content::of(cell) == Content::Words);
    let numbers_end = rows.len() - rows.iter().rev().take_while(is_wordy).count();
    let mut ends = Vec::new();
    // The last row of an upper triangle is only a name.
    for end in [rows.len(), (numbers_end + 1).min(rows.len()), numbers_end] {
        let Some((last, others)) = rows[..end].split_last() else { continue };
        // A vertex may be called "Sum" too, but then its first distance does not add up its column.
        let adds_up = || {
            let column = (0..last.width()).find(|&column| is_number(last.cell(column))).unwrap_or(0);
            // The header may be a number as well.
            (0..2).any(|headers| {
                margins::is_sum(last.cell(column), others.iter().skip(headers).map(|row| row.cell(column)))
            })
        };
        if !margins::is_total(last) {
            ends.push(end);
        } else if adds_up() {
            ends.extend([end - 1, end]);
        } else {
            ends.extend([end, end - 1]);
        }
    }
    ends.dedup();
    ends
}

pub fn is_infinite(cell: &str) -> bool {
    cell.eq_ignore_ascii_case("inf") || cell == "∞"
}

/// One guess at the rows of the square and the row above it.
struct Layout<'a> {
    header: Option<&'a Row>,
    body: &'a [Row],
    /// The columns that the user has not given another role, and that hold no totals.
    open_columns: Vec<usize>,
    chosen_labels: Option<usize>,
    width: usize,
}

impl<'a> Layout<'a> {
    fn new(header: Option<&'a Row>, body: &'a [Row], chosen: &[Chosen]) -> Self {
        let width = widest(body);
        let has_totals = header.is_some_and(|header| {
            let (first, last) = (&body[0], width - 1);
            let adds_up = |labels| margins::is_sum(first.cell(last), (labels..last).map(|column| first.cell(column)));
            margins::is_total_word(header.cell(last))
                && !margins::is_total(&body[body.len() - 1])
                && (0..2).any(adds_up)
        });
        let is_open = |column: &usize| {
            let is_taken = chosen.iter().any(|choice| choice.column == *column && choice.role != Role::Distance);
            !(is_taken || (has_totals && column + 1 == width))
        };
        let chosen_labels = chosen.iter().find(|choice| choice.role == Role::Name).map(|choice| choice.column);
        Self { header, body, open_columns: (0..=width).filter(is_open).collect(), chosen_labels, width }
    }

    fn square(&self, columns: Vec<usize>, label_column: Option<usize>) -> Square<'a> {
        let rows = self.body;
        Square { rows, columns, label_column, header: None, headings: None, form: Form::Aligned, names: None }
    }

    /// Names above and beside the square are matched up, whatever their order and case.
    fn by_names(&self) -> Option<Square<'a>> {
        let (header, first) = (self.header?, &self.body[0]);
        if self.body.len() < 2 || first.width() > header.width() + 1 || self.body.len() > header.width() {
            return None;
        }
        let mut columns: BTreeMap<String, usize> = BTreeMap::new();
        for &column in &self.open_columns {
            columns.insert(header.name(column).to_lowercase(), column);
        }
        let is_worded = |column: usize| Content::of(first.cell(column)) == Content::Words;
        let is_under_corner = |column: usize| column == 0 && !first.cell(0).is_empty() && header.cell(0).is_empty();
        let open = self.open_columns.iter().copied().filter(|&column| is_worded(column) || is_under_corner(column));
        self.chosen_labels.into_iter().chain(open.take(MOST_COLUMNS_BESIDE)).find_map(|label_column| {
            let mut unused = columns.clone();
            let own = self.body.iter().map(|row| {
                unused.remove(&row.name(label_column).to_lowercase()).filter(|&column| column != label_column)
            });
            let own: Vec<usize> = own.collect::<Option<_>>()?;
            // With an empty diagonal, the first row and column of any symmetric table match like that.
            if !is_worded(label_column) && own.is_sorted() {
                return None;
            }
            Some(Square { header: Some(header), ..self.square(own, self.chosen_labels.or(Some(label_column))) })
        })
    }

    /// As R prints distances: the header lacks the last name, and the rows lack the first.
    fn shifted_triangle(&self) -> Option<Square<'a>> {
        let header = self.header?;
        let headings: Vec<&str> = header.filled().collect();
        let (first, later) = headings.split_first()?;
        let widens = self.body.iter().enumerate().all(|(v, row)| row.width() == v + 2);
        let is_shifted =
            self.body.len() == later.len() + 1 && self.body.iter().zip(later).all(|(row, &name)| row.cell(0) == name);
        if later.is_empty() || !widens || !is_shifted || self.open_columns.len() != self.width + 1 {
            return None;
        }
        let names: Vec<String> =
            [first.to_string()].into_iter().chain(self.body.iter().map(|row| row.name(0))).collect();
        let square = self.square((1..=names.len()).collect(), Some(0));
        Some(Square { header: Some(header), form: Form::BelowDiagonal, names: Some(names), ..square })
    }

    /// The squares that end where the rows end, or one column further for a lower triangle without its diagonal.
    fn by_position(&self) -> impl Iterator<Item = Square<'a>> {
        let filled = self.open_columns.iter().filter(|&&column| column < self.width).count();
        [self.ending_at(filled), self.bare_triangle(), self.ending_at(filled + 1)].into_iter().flatten()
    }

    fn narrows(&self) -> bool {
        self.body.iter().enumerate().all(|(v, row)| row.width() + v == self.width)
    }

    fn bare_triangle(&self) -> Option<Square<'a>> {
        let n = self.body.len() + 1;
        let widens = self.body.iter().enumerate().all(|(v, row)| row.width() == v + 1);
        if n < 4 || self.open_columns.len() != n || self.width != n - 1 || !(widens || self.narrows()) {
            return None;
        }
        let first_column = || self.body.iter().map(|row| row.cell(0));
        let is_labelled = is_counting(first_column())
            || !first_column().all(is_number)
            || self.header.is_some_and(|header| header.cells().last() == first_column().next_back());
        let has_diagonal =
            self.body.iter().any(|row| rough_value(row.cell(if widens { row.width() - 1 } else { 0 })) == Some(0.0));
        if is_labelled || has_diagonal {
            return None;
        }
        let headings = self.header.and_then(|header| self.headings(header, n, 0));
        let form = if widens { Form::BelowDiagonal } else { Form::AboveDiagonal };
        Some(Square {
            form,
            header: self.header.filter(|_| headings.is_some()),
            headings,
            ..self.square((0..n).collect(), None)
        })
    }

    fn ending_at(&self, end: usize) -> Option<Square<'a>> {
        let n = self.body.len();
        let indent = end.checked_sub(n).filter(|&indent| n >= 2 && indent <= MOST_COLUMNS_BESIDE)?;
        let (beside, columns) = self.open_columns.get(..end)?.split_at(indent);
        let is_staircase = || self.body.iter().zip(columns).all(|(row, &column)| row.width() <= column);
        if (columns[n - 1] >= self.width && !is_staircase())
            || beside.iter().any(|&column| self.holds_distances(column, indent))
        {
            return None;
        }
        let mut square = self.square(columns.to_vec(), self.chosen_labels.or_else(|| self.best_labels(beside)));
        if n > 2 && self.narrows() {
            square.form = Form::FlushLeft;
        }
        if let Some(header) = self.header {
            square.headings = self.headings(header, n, indent);
            square.header = square.headings.is_some().then_some(header);
        }
        let has_numbers = (1..n).any(|v| is_number(square.cell(0, v)) || is_number(square.cell(v, 0)));
        (has_numbers && !square.starts_with_labels()).then_some(square)
    }

    /// Whether a column beside the square rather belongs to it. Numbers there must be able to name the rows.
    fn holds_distances(&self, column: usize, indent: usize) -> bool {
        let cells = || self.body.iter().map(|row| row.cell(column));
        let is_naming = if indent == 1 { cells().all(|cell| whole(cell).is_some()) } else { is_counting(cells()) };
        cells().all(is_number) && !is_naming
    }

    /// Words before numbers, and then whatever tells the most rows apart.
    fn best_labels(&self, beside: &[usize]) -> Option<usize> {
        let merit = |column: usize| {
            let mut seen = BTreeSet::new();
            let distinct = self.body.iter().filter(|row| seen.insert(row.cell(column))).count();
            (distinct, Content::of(self.body[0].cell(column)) == Content::Words)
        };
        let is_filled = |column: &usize| self.body.iter().any(|row| !row.cell(*column).is_empty());
        beside.iter().copied().filter(is_filled).rev().max_by_key(|&column| merit(column))
    }

    /// The header may lack a corner. Numbers make a header only if they could name the vertices.
    fn headings(&self, header: &Row, n: usize, indent: usize) -> Option<Vec<String>> {
        let under = self.open_columns.partition_point(|&column| column < header.width());
        let start = under.checked_sub(n).filter(|&start| start <= indent && header.width() <= self.width + 1)?;
        let headings: Vec<String> = self.open_columns[start..under].iter().map(|&column| header.name(column)).collect();
        let mut seen = BTreeSet::new();
        let is_numbering = header.filled().count() == headings.len()
            && headings.iter().all(|heading| whole(heading).is_some() && seen.insert(heading.as_str()));
        let is_all_numbers = header.filled().all(is_number);
        let numbers = headings.iter().filter(|heading| is_number(heading)).count();
        let is_counted = is_counting(headings.iter().map(String::as_str));
        let is_matched = self.body.iter().zip(&headings).all(|(row, heading)| row.cell(0) == heading);
        let is_fit = if is_all_numbers { is_numbering } else { numbers < headings.len() || is_counted || is_matched };
        is_fit.then_some(headings)
    }
}

impl Square<'_> {
    pub fn len(&self) -> usize {
        self.columns.len()
    }

    /// The line that holds the distances from `u`.
    pub fn line(&self, u: usize) -> usize {
        let row = if self.form == Form::BelowDiagonal { u.saturating_sub(1) } else { u };
        self.rows[row.min(self.rows.len() - 1)].line
    }

    /// The half of the table that is left out may be filled with dashes.
    pub fn cell(&self, u: usize, v: usize) -> &str {
        let cell = match self.form {
            Form::Aligned => self.rows[u].cell(self.columns[v]),
            Form::FlushLeft if v >= u => self.rows[u].cell(self.columns[v - u]),
            Form::BelowDiagonal if v < u => self.rows[u - 1].cell(self.columns[v]),
            Form::AboveDiagonal if v > u => self.rows[u].cell(v - u - 1),
            Form::FlushLeft | Form::BelowDiagonal | Form::AboveDiagonal => "",
        };
        if matches!(cell, "-" | "–" | "—") { "" } else { cell }
    }

    /// With the columns beside it.
    pub fn width(&self) -> usize {
        let last = self.columns.iter().copied().chain(self.label_column).max().unwrap_or(0);
        widest(self.rows).max(last + 1)
    }

    /// Two bare columns of numbers are points, even if they happen to be symmetric.
    fn is_telling(&self) -> bool {
        let has_both_labels = self.label_column.is_some() && self.headings.is_some();
        widest(self.rows) > 2 && (self.len() > 2 || (has_both_labels && widest(self.rows) == 3))
    }

    /// With labels 1, 2, 3 and an empty corner, the labels themselves look like a row of distances.
    fn starts_with_labels(&self) -> bool {
        let counts_from = |first: usize| (1..self.len()).all(|v| self.cell(0, v) == (v - 1 + first).to_string());
        self.label_column.is_none()
            && self.rows[0].cell(self.columns[0]).is_empty()
            && (!self.cell(1, 1).is_empty() || counts_from(1) || counts_from(0))
    }

    /// Whether the first row starts like the first column.
    pub fn is_mirrored(&self) -> bool {
        (1..self.len().min(GLANCE)).all(|v| match (self.cell(0, v), self.cell(v, 0)) {
            ("", cell) | (cell, "") => is_number(cell),
            (across, down) if is_infinite(across) => is_infinite(down),
            (across, down) => is_number(across) && rough_value(across) == rough_value(down),
        })
    }

    fn largest_near(&self, v: usize) -> f64 {
        let others = (0..self.len().min(GLANCE)).filter(|&u| u != v);
        others.flat_map(|u| [self.cell(u, v), self.cell(v, u)]).filter_map(rough_value).fold(0.0, f64::max)
    }

    fn diagonal(&self) -> Diagonal {
        let n = self.len();
        let is_nothing = |v: &usize| {
            let cell = self.cell(*v, *v);
            cell.chars().all(|c| matches!(c, '0' | '.' | ',' | '-' | '–' | '—')) || rough_value(cell) == Some(0.0)
        };
        let is_noise = |v: &usize| {
            rough_value(self.cell(*v, *v))
                .is_some_and(|value| value.abs() < (DIAGONAL_NOISE * self.largest_near(*v)).min(1.0))
        };
        let Some(first) = (0..n).find(|v| !is_nothing(v)) else { return Diagonal::Nothing };
        let Some(faulty) = (first..n).find(|v| !is_nothing(v) && !is_noise(v)) else { return Diagonal::Noise(first) };
        let is_no_distance = rough_value(self.cell(0, 0))
            .is_none_or(|value| value < 0.0 || value > self.largest_near(0) || (n > 3 && self.is_mirrored()));
        if is_no_distance && (1..n).all(|v| self.cell(v, v) == self.cell(0, 0)) {
            return Diagonal::Placeholder;
        }
        Diagonal::Faulty(faulty)
    }

    /// Why it is no table of distances, if it is none.
    pub fn fault(&self) -> Option<Refusal> {
        let Diagonal::Faulty(v) = self.diagonal() else { return None };
        let cause = format!(
            "a table of distances needs 0 on its diagonal, not {}; a table of points needs a header with x and y, or lat and lon",
            quoted(self.cell(v, v))
        );
        let likeliest = self.is_mirrored().then_some(Kind::Distances);
        Some(Refusal::at_line(self.line(v), &cause, Remedy::Kind(likeliest)))
    }

    pub fn note_diagonal(&self, notes: &mut Notes) {
        let v = match self.diagonal() {
            Diagonal::Nothing if self.rows.len() < self.len() => {
                notes.tell(format!("The triangle has no diagonal, so it is of {} vertices.", self.len()), None);
                return;
            }
            Diagonal::Nothing => return,
            Diagonal::Placeholder => 0,
            Diagonal::Noise(v) | Diagonal::Faulty(v) => v,
        };
        let (cell, line) = (quoted(self.cell(v, v)), self.line(v));
        notes.tell(format!("The diagonal counts as 0, although line {line} has {cell} there."), None);
    }
}
