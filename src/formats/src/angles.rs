//! Coordinates that are more than a number: `78,5 W`, `48°51′24″N`, or two in one cell.

use super::choices::Decimal;
use super::numbers::{has_decimals, is_number};

/// An angle's cell, taken apart.
pub struct Angle<'a> {
    /// Degrees, and perhaps minutes and seconds.
    pub parts: Vec<&'a str>,
    pub hemisphere: Option<char>,
}

impl<'a> Angle<'a> {
    pub fn of(cell: &'a str) -> Self {
        const HEMISPHERES: [char; 4] = ['N', 'S', 'E', 'W'];
        let (hemisphere, rest) = match (cell.strip_suffix(HEMISPHERES), cell.strip_prefix(HEMISPHERES)) {
            (Some(rest), _) if !rest.ends_with(char::is_alphabetic) => (cell.chars().next_back(), rest),
            (_, Some(rest)) if !rest.starts_with(char::is_alphabetic) => (cell.chars().next(), rest),
            _ => (None, cell),
        };
        let marks: &[char] =
            if rest.contains(['°', 'º']) { &['°', 'º', '\'', '′', '’', '"', '″', '”'] } else { &[] };
        Self { parts: rest.split(marks).map(str::trim).filter(|part| !part.is_empty()).collect(), hemisphere }
    }

    pub fn degrees(&self, decimal: Decimal) -> Option<f64> {
        let (first, finer) = self.parts.split_first().filter(|(_, finer)| finer.len() <= 2)?;
        let signed = decimal.parse(first)?;
        let mut size = signed.abs();
        for (part, in_a_degree) in finer.iter().zip([60.0, 3600.0]) {
            size += decimal.parse(part).filter(|value| (0.0..=60.0).contains(value))? / in_a_degree;
        }
        let is_negative = signed.is_sign_negative() || matches!(self.hemisphere, Some('S' | 'W'));
        Some(if is_negative { -size } else { size })
    }

    /// In either style of decimals, for a first look at a table.
    pub fn rough_degrees(&self) -> Option<f64> {
        self.degrees(Decimal::Point).or_else(|| self.degrees(Decimal::Comma))
    }
}

/// Whether the cell can only be an angle. "5E" is more likely a name.
pub fn is_marked(cell: &str) -> bool {
    let angle = Angle::of(cell);
    let has_hemisphere = angle.hemisphere.is_some() && angle.parts.first().is_some_and(|part| has_decimals(part));
    (has_hemisphere || cell.contains(['°', 'º'])) && angle.rough_degrees().is_some()
}

/// As in "POINT (139.7 35.7)", which databases write with x or the longitude first.
pub fn is_well_known_text(cell: &str) -> bool {
    cell.get(..5).is_some_and(|start| start.eq_ignore_ascii_case("point")) && cell.ends_with(')')
}

/// The two coordinates of a cell such as "35.7, 139.7" or "(3; 4)".
pub fn split_pair(cell: &str) -> Option<[&str; 2]> {
    let inner = if is_well_known_text(cell) { &cell[5..] } else { cell };
    let inner = inner.trim_matches(['(', ')', '[', ']', ' ']);
    [";", ", ", " ", ","].into_iter().find_map(|separator| {
        let (first, second) = inner.split_once(separator)?;
        Some([first.trim(), second.trim()]).filter(|pair| pair.iter().all(|half| is_number(half) || is_marked(half)))
    })
}
