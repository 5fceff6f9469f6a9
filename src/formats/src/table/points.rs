//! Tables of points: `x` and `y`, or `lat` and `lon`, with an optional name and prize.

use super::axes;
use super::{Plan, Table};
use crate::angles::{Angle, split_pair};
use crate::choices::{Decimal, Kind, Role};
use crate::numbers::Evidence;
use crate::remarks::{Notes, Refusal, Remedy, Result};
use crate::rows::Row;
use crate::{Opened, count, quoted};
use solver::instance::{Geometry, Instance, MAX_VERTICES, Norm, Point};
use std::collections::BTreeSet;

pub(super) fn read(table: &Table, plan: &Plan, notes: &mut Notes) -> Result<Opened> {
    let rows = table.rows_on(&plan.lines);
    if let Some(row) = rows.get(MAX_VERTICES) {
        return Err(Refusal::at_line(row.line, "there are more points than the limit of 5,000", Remedy::Kind(None)));
    }
    let is_places = plan.kind == Some(Kind::Places);
    let prize_column = plan.column(Role::Prize);
    let mut evidence = Evidence::default();
    for row in rows {
        check_width(row, plan.roles.len())?;
        for cell in coordinate_cells(row, plan)? {
            for part in Angle::of(cell).parts {
                evidence.note(part, row.line);
            }
        }
        if let Some(column) = prize_column {
            evidence.note(row.cell(column), row.line);
        }
    }
    let decimal = match table.choices.decimal {
        None if is_places => evidence.verdict_for_small_numbers()?,
        _ => table.decimal(evidence)?,
    };
    let mut coordinates = Vec::new();
    for row in rows {
        let [first, second] = coordinate_cells(row, plan)?;
        coordinates.push(if is_places {
            place([first, second], decimal, row.line)?
        } else {
            [decimal.read(first, "x", row.line)?, decimal.read(second, "y", row.line)?]
        });
    }
    if is_places {
        axes::settle_places(&mut coordinates, rows, plan, notes);
    } else {
        axes::doubt_units(plan, notes);
    }
    let norm = if is_places { Norm::GreatCircle } else { Norm::Euclidean };
    let mut instance = Instance::numbered(rows.len(), Geometry::Points { norm, coordinates, heights: Vec::new() });
    let mut summary = count(rows.len(), "point", "points") + if is_places { "; lat and lon; km" } else { "; x and y" };
    if let Some(column) = plan.column(Role::Name) {
        instance.labels = distinct_labels(rows.iter().map(|row| row.name(column)).collect(), notes);
        summary += "; names";
    }
    if let Some(column) = prize_column {
        instance.prizes = Some(prizes(rows, column, decimal, notes)?);
        summary += "; prizes";
    }
    if decimal == Decimal::Comma {
        summary += "; decimal commas";
    }
    Ok(Opened::new(instance, summary))
}

fn check_width(row: &Row, width: usize) -> Result<()> {
    if row.width() > width {
        let cause = format!(
            "there are {} cells where {width} are expected; put quotes around a name or a number that holds the separator",
            row.width()
        );
        return Err(Refusal::at_line(row.line, &cause, Remedy::Columns));
    }
    Ok(())
}

/// x and y, or the latitude and the longitude.
fn coordinate_cells<'a>(row: &'a Row, plan: &Plan) -> Result<[&'a str; 2]> {
    let cell = |role| plan.column(role).map(|column| row.cell(column));
    if let Some(both) = cell(Role::Xy).or(cell(Role::LatLon)).or(cell(Role::LonLat)) {
        let fault = || Refusal::at_line(row.line, &format!("{} is not two coordinates", quoted(both)), Remedy::Columns);
        let [first, second] = split_pair(both).ok_or_else(fault)?;
        return Ok(if cell(Role::LonLat).is_some() { [second, first] } else { [first, second] });
    }
    Ok([cell(Role::X).or(cell(Role::Lat)), cell(Role::Y).or(cell(Role::Lon))].map(Option::unwrap_or_default))
}

fn place([lat, lon]: [&str; 2], decimal: Decimal, line: usize) -> Result<Point> {
    let degrees = |cell: &str, what: &str, hemispheres: [char; 2], limit: f64| {
        let angle = Angle::of(cell);
        let is_fitting = angle.hemisphere.is_none_or(|hemisphere| hemispheres.contains(&hemisphere));
        let value = match angle.degrees(decimal).filter(|_| is_fitting) {
            Some(value) => value,
            None => decimal.read(cell, what, line)?,
        };
        if value.abs() > limit {
            let cause = format!("{what} {} is not between -{limit} and {limit} degrees", quoted(cell));
            let remedy = if value.abs() > 360.0 { Remedy::Kind(Some(Kind::Points)) } else { Remedy::Columns };
            return Err(Refusal::at_line(line, &cause, remedy));
        }
        Ok(value)
    };
    Ok([degrees(lat, "the latitude", ['N', 'S'], 90.0)?, degrees(lon, "the longitude", ['E', 'W'], 360.0)?])
}

fn prizes(rows: &[Row], column: usize, decimal: Decimal, notes: &mut Notes) -> Result<Vec<f64>> {
    if let Some(row) = rows.iter().find(|row| row.cell(column).is_empty()) {
        notes.tell(format!("Empty prizes, as on line {}, count as 0.", row.line), None);
    }
    let prize = |(index, row): (usize, &Row)| match row.cell(column) {
        "" => Ok(0.0),
        cell => decimal.read_amount(cell, &format!("in row {}, the prize", index + 1), row.line),
    };
    rows.iter().enumerate().map(prize).collect()
}

/// An empty name becomes the row number, and a repeated one gets it added.
pub(super) fn distinct_labels(names: Vec<String>, notes: &mut Notes) -> Vec<String> {
    let mut seen = BTreeSet::new();
    let mut first_repeat = None;
    let mut labels = Vec::new();
    for (index, name) in names.into_iter().enumerate() {
        let mut label = if name.is_empty() { (index + 1).to_string() } else { name };
        while !seen.insert(label.clone()) {
            first_repeat.get_or_insert_with(|| quoted(&label));
            label = format!("{label} ({})", index + 1);
        }
        labels.push(label);
    }
    if let Some(name) = first_repeat {
        notes.tell(format!("Repeated names, such as {name}, have their row number added."), None);
    }
    labels
}
