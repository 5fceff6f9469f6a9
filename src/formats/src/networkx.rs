//! Edge lists as NetworkX writes them: two names and a dictionary, such as `a b {'weight': 3}`.

use super::choices::Choices;
use super::numbers::is_number;
use super::reading::Reading;
use super::remarks::Result;
use super::{Opened, listed, quoted, table};
use solver::error::Error;

/// The first of these that an edge has is its length.
const LENGTH_KEYS: [&str; 4] = ["weight", "length", "distance", "cost"];

/// More keys than this are not named.
const MOST_KEYS: usize = 8;

struct Attribute<'a> {
    key: &'a str,
    value: &'a str,
}

struct Edge<'a> {
    ends: [&'a str; 2],
    attributes: Vec<Attribute<'a>>,
}

fn edge(line: &str) -> Option<Edge<'_>> {
    let (names, dictionary) = line.trim_end().strip_suffix('}')?.split_once('{')?;
    let separator = names.chars().next_back().filter(|c| " \t,;|".contains(*c))?;
    let mut names = names.split(separator).map(str::trim).filter(|name| !name.is_empty());
    let ends = [names.next()?, names.next()?];
    let attributes = dictionary.split(',').filter_map(attribute).take(100).collect();
    names.next().is_none().then_some(Edge { ends, attributes })
}

fn attribute(entry: &str) -> Option<Attribute<'_>> {
    let (key, value) = entry.split_once(':')?;
    // NumPy's numbers print as "np.float64(1.5)".
    let value = value.split_once('(').map_or(value, |(_, inner)| inner.trim_end_matches(')'));
    Some(Attribute { key: key.trim().trim_matches(['\'', '"']), value: value.trim() })
}

fn is_comment(line: &str) -> bool {
    line.trim().is_empty() || line.starts_with('#')
}

pub fn recognises(text: &str) -> bool {
    text.lines().find(|line| !is_comment(line)).and_then(edge).is_some()
}

pub fn read(text: &str, choices: &Choices, reading: &mut Reading) -> Result<Opened> {
    let mut keys: Vec<&str> = Vec::new();
    let mut numeric_keys: Vec<&str> = Vec::new();
    for Attribute { key, value } in text.lines().filter_map(edge).flat_map(|edge| edge.attributes) {
        if !keys.contains(&key) && (keys.len() < MOST_KEYS || LENGTH_KEYS.contains(&key)) {
            keys.push(key);
            numeric_keys.extend(is_number(value).then_some(key));
        }
    }
    let known_key = LENGTH_KEYS.into_iter().find(|key| keys.contains(key));
    let length_key = known_key.or(numeric_keys.first().copied());
    if let Some(key) = length_key.filter(|_| known_key.is_none()) {
        reading.notes.doubt(format!("The attribute {} was taken for the length.", quoted(key)), None);
    }
    let ignored: Vec<String> = keys.into_iter().filter(|&key| Some(key) != length_key).map(quoted).collect();
    if !ignored.is_empty() {
        reading.notes.tell(format!("The edges' {} went unused.", listed(&ignored)), None);
    }
    let mut grid = String::new();
    for (number, line) in (1..).zip(text.lines()) {
        if !is_comment(line) {
            let fault = || Error::at_line(number, "an edge needs two names and a dictionary, as on the first line");
            let Edge { ends, attributes } = edge(line).ok_or_else(fault)?;
            for name in ends {
                grid += &format!("\"{}\" ", name.replace('"', "\"\""));
            }
            grid += attributes.iter().find(|entry| Some(entry.key) == length_key).map_or("", |entry| entry.value);
        }
        grid.push('\n');
    }
    table::read_edges(&grid, choices, reading)
}
