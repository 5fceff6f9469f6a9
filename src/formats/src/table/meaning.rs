//! The one place that decides what a grid means: which lines count, the kind of table, and each column's role.

use super::SAMPLE;
use super::columns::Chosen;
use super::margins::{self, Top};
use super::plan::{MOST_COLUMNS, Plan};
use super::square::{self, Square};
use super::{Origin, Table, columns, headings, kinds, roles, square_names};
use crate::choices::{Column, Kind, Role, Separator};
use crate::remarks::{Notes, Refusal, Remedy, Result};
use crate::rows::{Row, widest};
use crate::{count, quoted};

pub const SMALLEST_ADJACENCY: usize = 4;

/// Fills in the plan step by step, so that after a refusal it holds what was clear.
pub fn decide<'a>(table: &Table<'a>, plan: &mut Plan<'a>, notes: &mut Notes) -> Result<()> {
    let Table { rows, choices, .. } = *table;
    check_extent(table)?;
    let named_header = headings::find_named(rows, choices);
    let chosen = chosen_columns(table, named_header.map(|index| &rows[index]))?;
    let known_header = headings::find_known(rows, table.grid.separator, choices);

    if let Some(square) = adjacency_matrix(table, known_header) {
        adopt_square(square, table, plan, notes);
        plan.kind = Some(Kind::Edges);
        return Ok(());
    }
    let mut near_miss = None;
    if may_be_square(table, known_header) {
        match square::find(table, &chosen) {
            Some(square) if square.fault().is_none() || choices.implied_kind().is_some() => {
                adopt_square(square, table, plan, notes);
                return Ok(());
            }
            // The other readings are tried first, unless the cells mirror each other.
            Some(square) if square.width() > 3 => {
                near_miss = square.fault();
                if square.is_mirrored() {
                    adopt_square(square, table, plan, &mut Notes::default());
                    plan.kind = None;
                    return near_miss.map_or(Ok(()), Err);
                }
            }
            None if choices.implied_kind().is_some() => return Err(not_square(rows)),
            Some(_) | None => {}
        }
    }
    let result = decide_list(table, named_header.or(known_header), &chosen, plan, notes);
    result.map_err(|refusal| near_miss.filter(|_| plan.kind.is_none()).unwrap_or(refusal))
}

fn check_extent(table: &Table) -> Result<()> {
    let Some(first) = table.rows.first() else {
        return Err(match table.choices.skip {
            Some(lines) if lines > 0 => Refusal::new("nothing is left below the skipped lines", Remedy::Skip(0)),
            _ => Refusal::new("the input holds nothing but comments and empty cells", Remedy::Separator),
        });
    };
    if let Some(row) = table.rows.iter().find(|row| row.width() > MOST_COLUMNS) {
        let cause = "there are more columns than the limit of 5,000 vertices";
        return Err(Refusal::at_line(row.line, cause, Remedy::Separator));
    }
    if widest(table.rows) == 1
        && table.rows.iter().all(|row| columns::Content::of(row.cell(0)) != columns::Content::Pair)
    {
        let cause = format!(
            "{} does not start a TSPLIB file, a scene, or a table of points, distances or edges",
            first.quoted()
        );
        let is_split = matches!(table.origin, Origin::Cells(_));
        return Err(Refusal::at_line(
            first.line,
            &cause,
            if is_split { Remedy::Kind(None) } else { Remedy::Separator },
        ));
    }
    Ok(())
}

fn chosen_columns(table: &Table, header: Option<&Row>) -> Result<Vec<Chosen>> {
    let width = widest(table.rows);
    let mut chosen: Vec<Chosen> = Vec::new();
    for choice in &table.choices.columns {
        let column = match &choice.column {
            Column::At(column) if *column < width => Ok(*column),
            Column::At(column) => Err(format!("there is no column {}: the table has {width}", column + 1)),
            Column::Headed(heading) => header
                .and_then(|header| headings::column_headed(header, heading))
                .ok_or_else(|| format!("no column is headed {}", quoted(heading))),
        };
        let column = column.map_err(|cause| Refusal::new(cause, Remedy::Columns))?;
        let kind = table.choices.implied_kind();
        let role = kind.map_or(choice.role, |kind| choice.role.within(kind));
        let clash = if let Some(kind) = kind.filter(|kind| !kind.roles().contains(&role)) {
            format!("a table of {} has no column for \"{}\"", kind.name(), role.title())
        } else if chosen.iter().any(|other| other.column == column) {
            format!("column {} has two roles", column + 1)
        } else if !role.is_shared() && chosen.iter().any(|other| other.role == role) {
            format!("two columns have the role \"{}\"", role.title())
        } else {
            chosen.push(Chosen { column, role });
            continue;
        };
        return Err(Refusal::new(clash, Remedy::Columns));
    }
    Ok(chosen)
}

fn may_be_square(table: &Table, known_header: Option<usize>) -> bool {
    if let Some(kind) = table.choices.implied_kind() {
        return kind == Kind::Distances;
    }
    if table.choices.columns.iter().any(|choice| choice.role == Role::Prize) {
        return false;
    }
    let is_edge_list =
        table.origin == Origin::EdgeListFile && margins::usual_row(table.rows).is_some_and(|row| row.width() <= 3);
    known_header.is_none() && !is_edge_list
}

/// A smaller square could be a list of three edges.
fn adjacency_matrix<'a>(table: &Table<'a>, known_header: Option<usize>) -> Option<Square<'a>> {
    let choices = table.choices;
    if choices.kind != Some(Kind::Edges) || known_header.is_some() || !choices.columns.is_empty() {
        return None;
    }
    let is_wide = |square: &Square| square.len() >= SMALLEST_ADJACENCY && widest(square.rows) >= square.len();
    square::find(table, &[]).filter(|square| is_wide(square) && square.fault().is_none())
}

fn not_square(rows: &[Row]) -> Refusal {
    let size = format!("{} of up to {}", count(rows.len(), "row", "rows"), count(widest(rows), "cell", "cells"));
    let is_tall = rows.len() > widest(rows);
    let remedy = if is_tall { Remedy::Skip(rows[0].line) } else { Remedy::Columns };
    Refusal::new(format!("a table of distances needs a row and a column for each vertex, but this has {size}"), remedy)
}

fn adopt_square<'a>(mut square: Square<'a>, table: &Table<'a>, plan: &mut Plan<'a>, notes: &mut Notes) {
    square_names::settle(&mut square, table, notes);
    square.note_diagonal(notes);
    plan.kind = Some(Kind::Distances);
    plan.header = square.header.cloned();
    plan.lines = square.rows[0].line..square.rows[square.rows.len() - 1].line + 1;
    plan.roles = vec![Role::Ignore; square.width()];
    for &column in &square.columns {
        plan.roles[column] = Role::Distance;
    }
    if let Some(column) = square.label_column {
        plan.roles[column] = Role::Name;
    }
    let is_unused = |column: &usize| {
        let is_chosen = table.choices.columns.iter().any(|choice| choice.column == Column::At(*column));
        plan.roles[*column] == Role::Ignore && !is_chosen && square.rows.iter().any(|row| !row.cell(*column).is_empty())
    };
    let title = |column| columns::title(column, square.header.map_or("", |header| header.cell(column)));
    roles::note_ignored(&(0..plan.roles.len()).filter(is_unused).map(title).collect::<Vec<_>>(), notes);
    plan.square = Some(square);
}

/// Points, places or edges: one a row.
fn decide_list(
    table: &Table,
    header: Option<usize>,
    chosen: &[Chosen],
    plan: &mut Plan,
    notes: &mut Notes,
) -> Result<()> {
    let below_header = &table.rows[header.map_or(0, |index| index + 1)..];
    let Some(usual) = margins::usual_row(below_header) else {
        let line = table.rows[table.rows.len() - 1].line;
        return Err(Refusal::at_line(line, "there are no points or edges below the header", Remedy::Skip(line)));
    };
    let mut footer = margins::below_list(table, usual);
    footer.retain(|row| row.line > below_header[0].line);
    plan.lines.end = footer.first().map_or(usize::MAX, |row| row.line);
    let rows = table.rows_on(&plan.lines);
    let top = match header {
        Some(index) => margins::below_header(rows, index, notes),
        None => margins::above_bare_list(table, rows, usual, notes),
    };
    let listed = &rows[top.first_row.min(rows.len() - 1)..];
    plan.lines.start = listed[0].line;
    plan.header = top.header.map(|index| fitted_header(&rows[index], listed, table));

    // A cell too many usually is a number or a name that the separator has split.
    let is_any_width = !chosen.is_empty() || matches!(table.origin, Origin::Cells(_));
    let own_width = plan.header.as_ref().map_or(usual.width(), Row::width);
    let width = if is_any_width { own_width.max(widest(listed)) } else { own_width };
    let header = plan.header.clone();
    let columns = columns::survey(header.as_ref(), listed, width);
    let counts: Vec<usize> =
        top.counts.iter().filter_map(|&index| margins::counts_in(&rows[index])).flatten().collect();
    let length = if table.is_all_at_hand() || counts.is_empty() {
        listed.len()
    } else {
        table.grid.rows_on(&plan.lines).count()
    };
    let list = kinds::List { columns: &columns, rows: listed, length, counts: &counts, origin: table.origin };
    let kind = match table.choices.implied_kind() {
        Some(kind) => kind,
        None => kinds::guess(&list, plan.header.as_ref(), notes)?,
    };
    plan.kind = Some(kind);
    note_margins(&top, rows, &list, kind, notes);
    for row in &footer {
        margins::note_footer(row, notes);
    }

    // Without a header, only some edges may have a length.
    let has_optional_length = kind == Kind::Edges && plan.header.is_none() && width == 2 && widest(listed) > 2;
    let columns = if has_optional_length { columns::survey(None, listed, 3) } else { columns };
    roles::assign(&columns, chosen, plan, notes)
}

/// R's `write.table` gives the column of row names no heading, not even an empty one.
fn fitted_header(header: &Row, rows: &[Row], table: &Table) -> Row {
    let is_short = rows.iter().take(SAMPLE).all(|row| row.width() == header.width() + 1);
    let has_row_names = columns::is_counting(rows.iter().map(|row| row.cell(0)))
        || (table.grid.separator == Separator::Spaces
            && header.width() == 2
            && columns::Content::of(rows[0].cell(0)) == columns::Content::Words
            && columns::Content::of(rows[0].cell(1)).is_numeric());
    let has_ends = header.cells().any(|heading| headings::suggests(heading, Role::From));
    if is_short && has_row_names && !has_ends { header.indented() } else { header.clone() }
}

fn note_margins(top: &Top, rows: &[Row], list: &kinds::List, kind: Kind, notes: &mut Notes) {
    if top.counts.is_empty() {
        return;
    }
    let mut sizes = vec![list.length];
    if kind == Kind::Edges {
        sizes.push(list.vertices());
    } else if list.counts.contains(&list.length) {
        // The number of dimensions.
        sizes.push(2);
    }
    for &index in &top.counts {
        margins::note_count(&rows[index], &sizes, notes);
    }
}
