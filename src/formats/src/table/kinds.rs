//! Whether a list holds points, places or edges: by its headings, or else by its cells.

use super::Origin;
use super::SAMPLE;
use super::columns::{Column, Content, numbered_graph};
use super::headings;
use crate::angles;
use crate::choices::{Kind, Role};
use crate::numbers::{has_decimals, whole};
use crate::remarks::{Notes, Refusal, Remedy, Result};
use crate::rows::Row;
use std::collections::BTreeSet;

pub struct List<'a> {
    pub columns: &'a [Column<'a>],
    /// Those at hand, of `length` in all.
    pub rows: &'a [Row],
    pub length: usize,
    /// The numbers that stand above it.
    pub counts: &'a [usize],
    pub origin: Origin,
}

impl List<'_> {
    fn with(&self, content: Content) -> Vec<&Column<'_>> {
        self.columns.iter().filter(|column| column.content == content).collect()
    }

    /// If each row starts with the ends of an edge.
    pub fn vertices(&self) -> usize {
        let mut seen = BTreeSet::new();
        self.rows.iter().flat_map(|row| row.filled().take(2)).filter(|&name| seen.insert(name)).count()
    }
}

pub fn guess(list: &List, header: Option<&Row>, notes: &mut Notes) -> Result<Kind> {
    if let Some(header) = header
        && let Some(kind) = by_headings(list, header)?
    {
        return Ok(kind);
    }
    by_cells(list, notes).ok_or_else(|| {
        let cause = format!(
            "cannot tell what the {} columns mean; head them with x and y, lat and lon, or from and to",
            list.columns.len()
        );
        Refusal::at_line(list.rows[0].line, &cause, Remedy::Kind(None))
    })
}

fn by_headings(list: &List, header: &Row) -> Result<Option<Kind>> {
    for is_heading in [headings::spells, headings::suggests] {
        let columns_of = |role| list.columns.iter().filter(move |column| is_heading(column.heading, role));
        let has_both =
            |first, second| columns_of(first).any(|one| columns_of(second).any(|other| one.index != other.index));
        match (has_both(Role::X, Role::Y), has_both(Role::Lat, Role::Lon)) {
            (true, true) => {
                let cause = "there are columns for x and y and for lat and lon; keep one pair";
                return Err(Refusal::at_line(header.line, cause, Remedy::Kind(Some(Kind::Places))));
            }
            (true, false) => return Ok(Some(Kind::Points)),
            (false, true) => return Ok(Some(Kind::Places)),
            // Coordinates may be called u and v as well.
            _ if has_both(Role::From, Role::To)
                && columns_of(Role::From)
                    .any(|from| headings::spells(from.heading, Role::From) || !from.has_decimals()) =>
            {
                return Ok(Some(Kind::Edges));
            }
            _ => {}
        }
    }
    Ok(None)
}

fn by_cells(list: &List, notes: &mut Notes) -> Option<Kind> {
    let filled: Vec<&Column> = list.columns.iter().filter(|column| column.content != Content::Empty).collect();
    let numbers = list.with(Content::Number);
    if let [pair] = list.with(Content::Pair)[..] {
        return Some(of_pair(pair, notes));
    }
    let [first, second, ..] = filled[..] else { return None };
    let starts_with = |content| first.content == content && second.content == content;
    let is_named_so = list.origin == Origin::EdgeListFile && !first.has_decimals() && !second.has_decimals();
    let has_some_numbers_for_names = filled.len() == 2
        && numbers.len() == 1
        && first.cells.iter().take(SAMPLE).any(|name| second.cells.contains(name));
    let has_names_for_ends = (starts_with(Content::Words) && numbers.len() <= 1) || has_some_numbers_for_names;
    if (is_named_so || has_names_for_ends) && filled.len() <= 3 {
        return Some(Kind::Edges);
    }
    if starts_with(Content::Words) && list.length > 1 && share_names(first, second) {
        notes.doubt("The first two columns were taken for the ends of edges.".into(), Some(Remedy::Kind(None)));
        return Some(Kind::Edges);
    }
    let is_numbered = numbers.len() == 3
        && (numbers[0].is_counting() || (numbers[0].is_key() && headings::is_id(numbers[0].heading)));
    if filled.len() == numbers.len() && numbers.len() <= 3 && are_numbered_edges(list, is_numbered, notes) {
        return Some(Kind::Edges);
    }
    match numbers[..] {
        [first, second] => Some(of_axes(first, second, filled.len() > 2, notes)),
        [_, first, second] if is_numbered => Some(of_axes(first, second, filled.len() > 3, notes)),
        _ => None,
    }
}

/// Two names of one place, such as a town and its country, hardly ever swap columns. The ends of edges do.
fn share_names(first: &Column, second: &Column) -> bool {
    let mut starts = BTreeSet::new();
    for &name in &first.cells {
        starts.insert(name);
    }
    let shared = second.cells.iter().zip(&first.cells).filter(|(name, own)| name != own && starts.contains(*name));
    2 * shared.count() >= second.cells.len()
}

/// For two or three columns of numbers. With `is_numbered`, the first could also count points.
fn are_numbered_edges(list: &List, is_numbered: bool, notes: &mut Notes) -> bool {
    let is_whole = list.rows.iter().all(|row| row.filled().take(2).all(|cell| whole(cell).is_some()));
    if !is_whole {
        return false;
    }
    let is_graph = numbered_graph(list.rows).is_some();
    let has_lengths = list.with(Content::Number).len() == 3;
    match *list.counts {
        [vertices, edges] if edges == list.length && (vertices == list.vertices() || (is_graph && vertices > 2)) => {
            if !has_lengths {
                notes
                    .doubt("The pairs of numbers were taken for edges.".into(), Some(Remedy::Kind(Some(Kind::Points))));
            }
            return true;
        }
        [vertices] if is_graph && vertices != list.length && vertices == list.vertices() => return true,
        _ => {}
    }
    if is_graph && has_lengths && !(is_numbered && list.counts == [list.length]) {
        let text = "The rows were taken for edges with their lengths.";
        notes.doubt(text.into(), Some(Remedy::Kind(Some(Kind::Points))));
        return true;
    }
    if is_graph && list.length >= 3 {
        let text = "The numbers were read as points, but could be the edges of a graph.";
        notes.doubt(text.into(), Some(Remedy::Kind(Some(Kind::Edges))));
    }
    false
}

fn fit_on_the_globe(reaches: [f64; 2]) -> bool {
    reaches[0].min(reaches[1]) <= 90.0 && reaches[0].max(reaches[1]) <= 180.0
}

fn note_may_be_places(notes: &mut Notes) {
    let text = "The coordinates were read as x and y in the plane, but may be places with a latitude and a longitude.";
    notes.doubt(text.into(), Some(Remedy::Kind(Some(Kind::Places))));
}

/// Points, unless the cells are marked as degrees.
fn of_axes(first: &Column, second: &Column, has_names: bool, notes: &mut Notes) -> Kind {
    let cells = || first.cells.iter().chain(&second.cells);
    if cells().any(|cell| angles::is_marked(cell)) {
        return Kind::Places;
    }
    let reaches = [first.reach(0), second.reach(0)];
    let is_fine = |cell: &&str| cell.rsplit_once(['.', ',']).is_some_and(|(_, decimals)| decimals.len() >= 2);
    let is_telling = has_names || cells().any(|cell| cell.starts_with('-')) || cells().any(is_fine);
    let is_beyond_unit_square = reaches[0].max(reaches[1]) > 1.0;
    if fit_on_the_globe(reaches) && is_beyond_unit_square && is_telling && first.has_decimals() && second.has_decimals()
    {
        note_may_be_places(notes);
    }
    Kind::Points
}

fn of_pair(pair: &Column, notes: &mut Notes) -> Kind {
    if !fit_on_the_globe([pair.reach(0), pair.reach(1)]) {
        return Kind::Points;
    }
    let halves = || pair.cells.iter().filter_map(|cell| angles::split_pair(cell)).flatten();
    let heading = headings::key(pair.heading);
    if heading.contains("lat") || halves().any(angles::is_marked) {
        return Kind::Places;
    }
    if !halves().any(has_decimals) {
        return Kind::Points;
    }
    if headings::suggests(pair.heading, Role::LatLon) || angles::is_well_known_text(pair.cells[0]) {
        let text = format!("Column {} was taken for latitudes and longitudes.", pair.title());
        notes.doubt(text, Some(Remedy::Kind(Some(Kind::Points))));
        return Kind::Places;
    }
    note_may_be_places(notes);
    Kind::Points
}
