//! Numbers as people write them: with a decimal point or comma, and perhaps grouped by thousands.
//!
//! "1,234" alone could be either, so the style is settled once for the whole table.

use super::choices::Decimal;
use super::quoted;
use super::remarks::{Refusal, Remedy, Result};

impl Decimal {
    pub fn parse(self, cell: &str) -> Option<f64> {
        let (mark, group) = if self == Self::Point { ('.', ',') } else { (',', '.') };
        if (self == Self::Point || !cell.contains('.'))
            && let Ok(value) = cell.parse::<f64>()
        {
            // Rust also reads "inf" and "NaN", which here are words.
            return cell.contains(|c: char| c.is_ascii_digit()).then_some(value);
        }
        if !cell.contains(char::is_numeric) {
            return None;
        }
        let cell: String = cell.chars().map(narrowed).collect();
        let (whole, fraction) =
            cell.split_once(mark).map_or((cell.as_str(), None), |(whole, fraction)| (whole, Some(fraction)));
        let groups: Vec<&str> = whole.split([group, ' ', '\u{A0}', '\u{202F}', '\'', '’']).collect();
        let lead = groups[0].trim_start_matches(['-', '+']);
        let is_grouped = (1..=3).contains(&lead.len())
            && !lead.starts_with('0')
            && groups[1..].iter().all(|digits| digits.len() == 3);
        let plain = groups.concat() + &fraction.map_or(String::new(), |fraction| format!(".{fraction}"));
        plain.parse().ok().filter(|_| (groups.len() == 1 || is_grouped) && plain.contains(|c: char| c.is_ascii_digit()))
    }

    /// Parses the cell of the named column, or says what is wrong with it.
    pub fn read(self, cell: &str, what: &str, line: usize) -> Result<f64> {
        let cause = match self.parse(cell) {
            Some(value) if value.is_finite() => return Ok(value),
            Some(_) => format!("{what} {} is too large: costs are limited to 1e12", quoted(cell)),
            None if cell.is_empty() => format!("{what} is missing"),
            None => format!("{what} {} is not a number", quoted(cell)),
        };
        let is_other_style = self.parse(cell).is_none() && is_number(cell);
        Err(Refusal::at_line(line, &cause, if is_other_style { Remedy::Decimal } else { Remedy::Columns }))
    }

    /// Like `read`, for a cost or a prize.
    pub fn read_amount(self, cell: &str, what: &str, line: usize) -> Result<f64> {
        let value = self.read(cell, what, line)?;
        match solver::instance::fault_of_amount(value) {
            Some(fault) => Err(Refusal::at_line(line, &format!("{what} {} {fault}", quoted(cell)), Remedy::Columns)),
            None => Ok(value.abs()),
        }
    }
}

/// The ASCII character behind a full-width one, as East Asian keyboards type them, or behind a true minus sign.
pub fn narrowed(c: char) -> char {
    match c {
        '！'..='～' => char::from_u32(u32::from(c) - 0xFEE0).unwrap_or(c),
        '−' => '-',
        _ => c,
    }
}

/// In either style, for a first look at a table.
pub fn rough_value(cell: &str) -> Option<f64> {
    Decimal::Point.parse(cell).or_else(|| Decimal::Comma.parse(cell))
}

pub fn is_number(cell: &str) -> bool {
    rough_value(cell).is_some()
}

/// A number without sign or decimals, such as a count or a vertex's number.
pub fn whole(cell: &str) -> Option<usize> {
    let is_digits = !cell.is_empty() && cell.chars().all(|c| narrowed(c).is_ascii_digit());
    rough_value(cell).filter(|_| is_digits).map(|value| value as usize)
}

pub fn has_decimals(cell: &str) -> bool {
    cell.chars().any(|c| matches!(narrowed(c), '.' | ',')) && is_number(cell)
}

/// The first cell of some kind, to be named in a message.
struct Example {
    line: usize,
    /// In quotation marks.
    cell: String,
}

/// Collects what the cells of one table reveal about its style.
#[derive(Default)]
pub struct Evidence {
    only_point: Option<Example>,
    only_comma: Option<Example>,
    open_comma: Option<Example>,
    open_point: Option<Example>,
    /// Whether a number in the hundreds has no decimals.
    has_whole_hundreds: bool,
}

impl Evidence {
    pub fn note(&mut self, cell: &str, line: usize) {
        if !cell.is_ascii() && cell.chars().any(|c| narrowed(c) != c) {
            return self.note(&cell.chars().map(narrowed).collect::<String>(), line);
        }
        self.has_whole_hundreds |= cell.len() == 3 && cell.bytes().all(|byte| byte.is_ascii_digit());
        if !cell.contains([',', '.']) || (self.only_point.is_some() && !cell.contains(',')) {
            return;
        }
        let kind = match (Decimal::Point.parse(cell), Decimal::Comma.parse(cell)) {
            (Some(_), None) => &mut self.only_point,
            (None, Some(_)) => &mut self.only_comma,
            (Some(_), Some(_)) if cell.contains(',') => &mut self.open_comma,
            (Some(_), Some(_)) => &mut self.open_point,
            (None, None) => return,
        };
        kind.get_or_insert_with(|| Example { line, cell: quoted(cell) });
    }

    /// For angles, which never reach the thousands.
    pub fn verdict_for_small_numbers(self) -> Result<Decimal> {
        Self { has_whole_hundreds: false, ..self }.verdict(true)
    }

    /// `commas_are_decimal` says that something other than the digits rules out thousands.
    pub fn verdict(self, commas_are_decimal: bool) -> Result<Decimal> {
        let undecided = |mark: &str, example: Example, decimal_mark: &str| {
            let cause = format!(
                "the {mark} in {} could mark decimals or thousands; \
                 write decimals with a {decimal_mark}, and no thousands separator",
                example.cell
            );
            Refusal::at_line(example.line, &cause, Remedy::Decimal)
        };
        match (self.only_point, self.only_comma, self.open_comma) {
            (Some(point), Some(comma), _) => {
                let cause = format!(
                    "{} (line {}) has a decimal point but {} (line {}) a decimal comma; use one of them throughout",
                    point.cell, point.line, comma.cell, comma.line
                );
                Err(Refusal::at_line(point.line.max(comma.line), &cause, Remedy::Separator))
            }
            (None, Some(_), _) => Ok(Decimal::Comma),
            (None, None, Some(_)) if commas_are_decimal && self.open_point.is_none() => Ok(Decimal::Comma),
            (None, None, Some(example)) => Err(undecided("comma", example, "point")),
            (None, None, None) => match self.open_point.filter(|_| commas_are_decimal && self.has_whole_hundreds) {
                Some(example) => Err(undecided("point", example, "comma")),
                None => Ok(Decimal::Point),
            },
            _ => Ok(Decimal::Point),
        }
    }
}
