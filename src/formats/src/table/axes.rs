//! What a table says about its coordinates outside their cells: units and hemispheres.

use super::Plan;
use crate::choices::Role;
use crate::quoted;
use crate::remarks::{Notes, Remedy};
use crate::rows::Row;
use solver::instance::Point;

/// The latitude or the longitude.
struct Axis {
    role: Role,
    /// The hemispheres in which it is positive and negative.
    hemispheres: [&'static str; 2],
}

const AXES: [Axis; 2] = [
    Axis { role: Role::Lat, hemispheres: ["north", "south"] },
    Axis { role: Role::Lon, hemispheres: ["east", "west"] },
];

fn heading_of<'a>(plan: &'a Plan, role: Role) -> &'a str {
    plan.header.as_ref().zip(plan.column(role)).map_or("", |(header, column)| header.cell(column))
}

/// Whether the text has the word, in full or as `short`.
fn mentions(text: &str, word: &str, short: &str) -> bool {
    let mut words = text.split(|letter: char| !letter.is_alphabetic());
    words.any(|own| own.eq_ignore_ascii_case(word) || own.eq_ignore_ascii_case(short))
}

/// Turns the places of `rows` into degrees north and east.
pub fn settle_places(places: &mut [Point], rows: &[Row], plan: &Plan, notes: &mut Notes) {
    for (index, axis) in AXES.iter().enumerate() {
        let heading = heading_of(plan, axis.role);
        let [says_positive, says_negative] = axis.hemispheres.map(|name| mentions(heading, name, &name[..1]));
        let negative = axis.hemispheres[1];
        let is_radians = mentions(heading, "radians", "rad");
        if is_radians {
            notes.tell(format!("The column {} is in radians.", quoted(heading)), None);
        }
        if says_negative && !says_positive {
            notes.tell(format!("The column {} counts to the {negative}.", quoted(heading)), None);
        }
        for (place, row) in places.iter_mut().zip(rows) {
            let is_marked =
                plan.hemisphere_columns.iter().any(|&own| mentions(row.cell(own), negative, &negative[..1]));
            if is_radians {
                place[index] = place[index].to_degrees();
            }
            if is_marked || (says_negative && !says_positive) {
                place[index] = -place[index].abs();
            }
        }
    }
    for column in &plan.hemisphere_columns {
        notes.tell(format!("Column {} gives the hemispheres.", column + 1), Some(Remedy::Columns));
    }
}

pub fn doubt_units(plan: &Plan, notes: &mut Notes) {
    let headings = [Role::X, Role::Y].map(|role| heading_of(plan, role));
    let unit = |heading: &str| Some(heading.split_once(['(', '['])?.1.trim_end_matches([')', ']']).to_lowercase());
    if let [Some(across), Some(up)] = headings.map(unit)
        && across != up
    {
        let [x, y] = headings.map(quoted);
        notes.doubt(format!("The columns {x} and {y} were read as if they had the same unit."), None);
    }
}
