//! Gives each column of a list its role: as the user chose, or else by its heading, or else by its cells.

use super::columns::{Chosen, Column, Content};
use super::headings;
use super::plan::Plan;
use crate::angles::{self, Angle};
use crate::choices::{Kind, Role};
use crate::remarks::{Notes, Refusal, Remedy, Result};
use crate::{listed, quoted};

struct Casting<'a> {
    columns: &'a [Column<'a>],
    roles: Vec<Option<Role>>,
    /// The line of the header, if there is one.
    header: Option<usize>,
    notes: &'a mut Notes,
}

pub fn assign(columns: &[Column], chosen: &[Chosen], plan: &mut Plan, notes: &mut Notes) -> Result<()> {
    let header = plan.header.as_ref().map(|header| header.line);
    let mut casting = Casting { columns, roles: vec![None; columns.len()], header, notes };
    for &Chosen { column, role } in chosen {
        if let Some(own) = casting.roles.get_mut(column) {
            *own = Some(role);
        }
    }
    let kind = plan.kind.unwrap_or(Kind::Points);
    if kind == Kind::Places {
        plan.hemisphere_columns = casting.cast_hemispheres();
    }
    let result = if kind == Kind::Edges { casting.cast_edges() } else { casting.cast_points(kind) };
    let role_in_kind = |role: &Option<Role>| role.filter(|role| kind.roles().contains(role)).unwrap_or(Role::Ignore);
    plan.roles = casting.roles.iter().map(role_in_kind).collect();
    result?;
    let is_unused = |column: &&Column| {
        let is_ignored = casting.roles[column.index] != Some(Role::Ignore) && plan.roles[column.index] == Role::Ignore;
        is_ignored && column.content != Content::Empty
    };
    note_ignored(&columns.iter().filter(is_unused).map(Column::title).collect::<Vec<_>>(), casting.notes);
    Ok(())
}

pub fn note_ignored(titles: &[String], notes: &mut Notes) {
    match titles {
        [] => {}
        [only] => notes.tell(format!("Column {only} was ignored."), Some(Remedy::Columns)),
        _ => notes.tell(format!("Columns {} were ignored.", listed(titles)), Some(Remedy::Columns)),
    }
}

impl<'a> Casting<'a> {
    fn has(&self, role: Role) -> bool {
        self.roles.contains(&Some(role))
    }

    fn free(&self, is_wanted: &dyn Fn(&Column) -> bool) -> Vec<&'a Column<'a>> {
        let is_free = |column: &Column| self.roles[column.index].is_none() && column.content != Content::Empty;
        self.columns.iter().filter(|column| is_free(column) && is_wanted(column)).collect()
    }

    /// They get no role of their own, and no other either.
    fn cast_hemispheres(&mut self) -> Vec<usize> {
        let holds_only = |column: &Column, letters: [&str; 2]| column.cells.iter().all(|cell| letters.contains(cell));
        let found = self.free(&|column| holds_only(column, ["N", "S"]) || holds_only(column, ["E", "W"]));
        for column in &found {
            self.roles[column.index] = Some(Role::Ignore);
        }
        found.iter().map(|column| column.index).collect()
    }

    /// Gives `role` to the column that is headed like `heading`.
    fn cast_by_heading(&mut self, role: Role, heading: Role) -> Result<()> {
        let key = |column: &Column| match self.roles[column.index] {
            None => headings::key(column.heading),
            Some(_) => String::new(),
        };
        match headings::columns_of(&self.columns.iter().map(key).collect::<Vec<_>>(), heading)[..] {
            _ if self.has(role) => {}
            [] => {}
            [column] => self.roles[column] = Some(role),
            [column, ..] => {
                let cause = format!("two columns are headed {}", quoted(&headings::key(self.columns[column].heading)));
                return Err(Refusal::at_line(self.header.unwrap_or(1), &cause, Remedy::Columns));
            }
        }
        Ok(())
    }

    /// Gives the role to the only column with such cells whose heading suggests it.
    fn cast_by_suggestion(&mut self, role: Role, content: Option<Content>) {
        let is_fit = |column: &Column| content.is_none_or(|content| column.content == content);
        if let [column] = self.free(&|column| is_fit(column) && headings::suggests(column.heading, role))[..]
            && !self.has(role)
        {
            self.roles[column.index] = Some(role);
        }
    }

    /// Gives those of the roles that are still open to the first candidates.
    fn cast_by_position(&mut self, roles: [Role; 2], candidates: &[&Column], is_clear: bool) -> Result<()> {
        let open: Vec<Role> = roles.into_iter().filter(|&role| !self.has(role)).collect();
        if let Some(role) = open.get(candidates.len()) {
            return Err(Refusal::new(format!("no column is left for \"{}\"", role.title()), Remedy::Columns));
        }
        for (column, &role) in candidates.iter().zip(&open) {
            self.roles[column.index] = Some(role);
        }
        if !open.is_empty() && !is_clear {
            let taken: Vec<String> = candidates
                .iter()
                .zip(&open)
                .map(|(column, role)| format!("column {} for \"{}\"", column.title(), role.title()))
                .collect();
            let start = match self.header {
                Some(line) => format!("Line {line} was taken for a header, "),
                None => "Without a header, this takes ".to_string(),
            };
            self.notes.doubt(format!("{start}{}.", listed(&taken)), Some(Remedy::Columns));
        }
        Ok(())
    }

    fn cast_points(&mut self, kind: Kind) -> Result<()> {
        let [axes, other_axes] = match kind {
            Kind::Places => [[Role::Lat, Role::Lon], [Role::Y, Role::X]],
            _ => [[Role::X, Role::Y], [Role::Lon, Role::Lat]],
        };
        self.cast_by_heading(Role::Name, Role::Name)?;
        self.cast_by_heading(Role::Prize, Role::Prize)?;
        let has_pair = [Role::Xy, Role::LatLon, Role::LonLat].into_iter().any(|role| self.has(role));
        if has_pair && axes.iter().any(|&axis| self.has(axis)) {
            return Err(Refusal::new("the coordinates are in one column or in two, not both", Remedy::Columns));
        }
        if !has_pair {
            for headed in [axes, other_axes] {
                self.cast_by_heading(axes[0], headed[0])?;
                self.cast_by_heading(axes[1], headed[1])?;
            }
            for axis in axes {
                self.cast_by_suggestion(axis, Some(Content::Number));
            }
            self.cast_axes_by_cells(axes)?;
        }
        self.cast_by_suggestion(Role::Name, Some(Content::Words));
        if !self.has(Role::Name) {
            self.cast_name_by_cells();
        }
        Ok(())
    }

    fn cast_axes_by_cells(&mut self, mut axes: [Role; 2]) -> Result<()> {
        let open = axes.iter().filter(|&&axis| !self.has(axis)).count();
        let is_places = axes[0] == Role::Lat;
        if let [pair, ..] = self.free(&|column| column.content == Content::Pair)[..]
            && open == 2
        {
            let is_lon_first = headings::spells(pair.heading, Role::LonLat)
                || angles::is_well_known_text(pair.cells[0])
                || (pair.reach(0) > 90.0 && pair.reach(1) <= 90.0);
            let role = if is_lon_first { Role::LonLat } else { Role::LatLon };
            self.roles[pair.index] = Some(if is_places { role } else { Role::Xy });
            return Ok(());
        }
        let mut numbers = self.free(&|column| column.content == Content::Number);
        if numbers.len() > open && (numbers[0].is_counting() || headings::is_id(numbers[0].heading)) {
            numbers.remove(0);
        }
        let mut is_clear = self.header.is_none() && numbers.len() == open;
        if let [first, second, ..] = numbers[..]
            && is_places
            && open == 2
        {
            let is_east_or_west = matches!(Angle::of(first.cells[0]).hemisphere, Some('E' | 'W'));
            if is_east_or_west || (first.reach(0) > 90.0 && second.reach(0) <= 90.0) {
                axes.reverse();
                is_clear = is_clear && is_east_or_west;
            }
        }
        self.cast_by_position(axes, &numbers, is_clear)
    }

    /// The column of text that tells the rows apart best, or else one that numbers them.
    fn cast_name_by_cells(&mut self) {
        let rows = self.columns.iter().map(|column| column.cells.len()).max().unwrap_or(0);
        let is_bare = self.header.is_none();
        let texts = self.free(&|column| column.content == Content::Words && (is_bare || 2 * column.distinct > rows));
        let ids =
            self.free(&|column| column.is_key() && (headings::is_id(column.heading) || (is_bare && column.index == 0)));
        // The last of equals wins.
        let Some(column) = texts.iter().rev().max_by_key(|column| column.distinct).or(ids.first()) else { return };
        self.roles[column.index] = Some(Role::Name);
        let is_plain = if texts.is_empty() { !is_bare } else { is_bare && texts.len() == 1 };
        if !is_plain {
            self.notes.tell(format!("Column {} gives the names.", column.title()), Some(Remedy::Columns));
        }
    }

    fn cast_edges(&mut self) -> Result<()> {
        for role in [Role::From, Role::To, Role::Length] {
            self.cast_by_heading(role, role)?;
        }
        self.cast_by_suggestion(Role::From, None);
        self.cast_by_suggestion(Role::To, None);
        self.cast_by_suggestion(Role::Length, Some(Content::Number));
        let has_header = self.header.is_some();
        let is_index = |column: &Column| {
            has_header && column.is_key() && (column.heading.is_empty() || headings::is_id(column.heading))
        };
        let has_index = self.columns.len() > 2 && self.columns[0].heading.is_empty() && is_index(&self.columns[0]);
        let ends = self.free(&|column| column.index > 0 || !has_index);
        self.cast_by_position([Role::From, Role::To], &ends, !has_header)?;
        if self.has(Role::Length) {
            return Ok(());
        }
        match self.free(&|column| column.content == Content::Number && !is_index(column))[..] {
            [] => {}
            [only] if !has_header => self.roles[only.index] = Some(Role::Length),
            [first, ref others @ ..] => {
                self.roles[first.index] = Some(Role::Length);
                let text = format!("Column {} gives the lengths.", first.title());
                if others.is_empty() {
                    self.notes.tell(text, Some(Remedy::Columns));
                } else {
                    self.notes.doubt(text, Some(Remedy::Columns));
                }
            }
        }
        Ok(())
    }
}
