//! From a table's text to a grid: blanks what is no part of it, and finds the separator. Lines keep their numbers.

use super::{SAMPLE, headings};
use crate::choices::{Choices, Separator};
use crate::numbers::is_number;
use crate::rows::{Grid, Row};
use std::borrow::Cow;
use strum::VariantArray;

pub struct Cleaned {
    pub text: String,
    pub comments: usize,
}

pub fn without_first_lines(text: &str, lines: usize) -> Cow<'_, str> {
    if lines == 0 {
        return Cow::Borrowed(text);
    }
    let skipped: usize = text.split_inclusive('\n').take(lines).map(str::len).sum();
    Cow::Owned("\n".repeat(text[..skipped].matches('\n').count()) + &text[skipped..])
}

/// Blanks comment lines, Excel's `sep=` line and Markdown's rule under a header.
/// A `#` must be followed by a space, since "#1" is a fair name.
pub fn clean(text: &str) -> Cleaned {
    let text = with_narrow_separators(text);
    let mut has_started = false;
    let mut cleaned = Cleaned { text: String::with_capacity(text.len()), comments: 0 };
    let mut lines = text.lines();
    while let Some(line) = lines.next() {
        let start = line.trim();
        let is_remark = start == "#" || start.starts_with("# ") || start.starts_with("//");
        let is_comment = is_remark || (!has_started && start.starts_with('%'));
        let is_hint = !has_started && start.len() <= 6 && start.starts_with("sep=");
        match start.strip_prefix('#') {
            // NumPy writes its header as a comment, but a lone `#` may also head a column of row numbers.
            Some(header) if !has_started && is_bare_header(header) => {
                let next = lines.clone().find(|line| !line.trim().is_empty()).unwrap_or_default();
                let is_heading = header.starts_with([',', ';', '|'])
                    || (words(next).count() == words(header).count() + 1
                        && next.trim_start().starts_with(char::is_numeric));
                cleaned.text += if is_heading { start } else { header.trim_start() };
            }
            _ if is_comment => cleaned.comments += 1,
            _ if is_hint || is_rule(start) => {}
            _ => cleaned.text += line,
        }
        has_started |= !start.is_empty() && !is_comment && !is_hint;
        cleaned.text.push('\n');
    }
    cleaned
}

/// Such as `|---|--:|`. Single dashes may be the empty cells of a triangle.
fn is_rule(line: &str) -> bool {
    line.contains('|')
        && line.chars().all(|c| "|-: ".contains(c))
        && ["---", ":-", "-:"].iter().any(|part| line.contains(part))
}

/// East Asian keyboards type a wide comma or space. Among ordinary separators, those belong to the names.
fn with_narrow_separators(text: &str) -> Cow<'_, str> {
    let has_ordinary = || text.lines().take(SAMPLE).any(|line| line.contains([',', ';', '\t', '|']));
    if !text.contains(['，', '\u{3000}']) || has_ordinary() {
        return Cow::Borrowed(text);
    }
    let narrow = |c| match c {
        '，' => ',',
        '\u{3000}' => ' ',
        _ => c,
    };
    Cow::Owned(text.chars().map(narrow).collect())
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split([',', ';', '\t', ' ', '|']).filter(|word| !word.is_empty())
}

fn is_bare_header(line: &str) -> bool {
    (2..=5).contains(&words(line).count()) && words(line).all(headings::is_known)
}

/// The first that reveals a header, or else the first that splits most rows.
pub fn find_separator(text: &str, choices: &Choices) -> Separator {
    let sample = |separator| Grid { text, separator }.first_rows(SAMPLE);
    for &separator in Separator::VARIANTS {
        let rows = sample(separator);
        let is_named = headings::find_named(&rows, choices).is_some_and(|index| rows[index].width() > 1);
        if is_named || headings::find_known(&rows, separator, choices).is_some() {
            return separator;
        }
    }
    let mut best = Separator::Comma;
    let mut most_split = 0;
    for &separator in Separator::VARIANTS {
        let rows = sample(separator);
        let split = rows.iter().filter(|row| row.width() >= 2).count();
        if separator == Separator::Comma && has_decimal_commas(&sample(Separator::Spaces)) {
            continue;
        }
        if 2 * split >= rows.len() && rows.last().is_some_and(|row| row.width() >= 2 || rows.len() > 2) {
            return separator;
        }
        if split > most_split {
            best = separator;
            most_split = split;
        }
    }
    best
}

/// As in "1,5 2,5", for rows that were split at their spaces.
fn has_decimal_commas(rows: &[Row]) -> bool {
    // "Stop 1,100,200" is a name and two numbers.
    let is_one_number =
        |cell: &str| is_number(cell) && !cell.ends_with(',') && (cell.matches(',').count() == 1 || cell.contains('.'));
    let is_numeric = |row: &&Row| {
        row.width() >= 2
            && row.cells().any(is_number)
            && row.cells().filter(|cell| cell.contains(',')).all(is_one_number)
    };
    2 * rows.iter().filter(is_numeric).count() > rows.len()
}
