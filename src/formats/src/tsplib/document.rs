//! The outline of a TSPLIB file: its `KEY: value` lines and its sections.

use crate::quoted;
use solver::error::{Error, Result};
use solver::instance::MAX_VERTICES;

const KEYS: [&str; 10] = [
    "NAME",
    "TYPE",
    "COMMENT",
    "DIMENSION",
    "CAPACITY",
    "EDGE_WEIGHT_TYPE",
    "EDGE_WEIGHT_FORMAT",
    "EDGE_DATA_FORMAT",
    "NODE_COORD_TYPE",
    "DISPLAY_DATA_TYPE",
];

/// More lines of keywords than any real file has.
const MAX_ENTRIES: usize = 1000;

pub struct Document<'a> {
    values: Vec<Entry<'a>>,
    sections: Vec<(String, Section<'a>)>,
}

/// A `KEY: value` line.
struct Entry<'a> {
    key: String,
    line: usize,
    value: &'a str,
}

#[derive(Clone, Copy)]
pub struct Section<'a> {
    /// The line of the section's heading, which is where `body` starts.
    pub line: usize,
    body: &'a str,
}

impl<'a> Section<'a> {
    pub fn lines(self) -> impl Iterator<Item = (usize, &'a str)> {
        (self.line..).zip(self.body.lines().map(str::trim)).filter(|(_, text)| !text.is_empty())
    }

    pub fn words(self) -> impl Iterator<Item = (usize, &'a str)> {
        self.lines().flat_map(|(line, text)| text.split_whitespace().map(move |word| (line, word)))
    }
}

/// The keyword that starts a line, in capitals, and what follows it and its colon.
fn keyword(line: &str) -> Option<(String, &str)> {
    let line = line.trim_start();
    let length = line.find(|c: char| !c.is_ascii_alphabetic() && c != '_').unwrap_or(line.len());
    if length == 0 {
        return None;
    }
    let (key, rest) = (line[..length].to_ascii_uppercase(), line[length..].trim_start_matches([' ', '\t']));
    // alb4000 leaves the ending off this one.
    let key = if key == "FIXED_EDGES" { key + "_SECTION" } else { key };
    let is_known = KEYS.contains(&key.as_str()) || key.ends_with("_SECTION") || key == "EOF";
    (is_known || rest.starts_with(':')).then(|| (key, rest.strip_prefix(':').unwrap_or(rest)))
}

pub fn recognises(text: &str) -> bool {
    let is_telling = |line: &str| match keyword(line) {
        Some((key, rest)) if key == "DIMENSION" => {
            !rest.contains([',', ';']) && rest.split_whitespace().count() == 1 && line.contains(':')
        }
        Some((key, _)) => key.ends_with("_SECTION") || key == "EDGE_WEIGHT_TYPE",
        None => false,
    };
    text.lines().take(MAX_ENTRIES).any(is_telling)
}

impl<'a> Document<'a> {
    pub fn parse(text: &'a str) -> Result<Self> {
        let mut document = Self { values: Vec::new(), sections: Vec::new() };
        // Where the body of the last section starts, until a keyword ends it.
        let mut open_at: Option<usize> = None;
        let mut offset = 0;
        for (line, content) in (1..).zip(text.split_inclusive('\n')) {
            offset += content.len();
            let Some((key, rest)) = keyword(content) else {
                if let Some(start) = open_at
                    && let Some((_, section)) = document.sections.last_mut()
                {
                    section.body = &text[start..offset];
                } else if content.trim_start().starts_with(|c: char| c.is_ascii_digit()) {
                    return Err(Error::at_line(
                        line,
                        "these numbers are in no section; is NODE_COORD_SECTION missing?",
                    ));
                }
                continue;
            };
            if key == "EOF" {
                break;
            }
            if key != "COMMENT" && (document.value(&key).is_some() || document.section(&key).is_some()) {
                return Err(Error::at_line(line, format!("{} appears twice", quoted(&key))));
            }
            if document.values.len() + document.sections.len() > MAX_ENTRIES {
                return Err(Error::at_line(line, "there are too many keywords for a TSPLIB file"));
            }
            if key.ends_with("_SECTION") {
                open_at = Some(offset - rest.len());
                document.sections.push((key, Section { line, body: rest }));
            } else {
                open_at = None;
                document.values.push(Entry { key, line, value: rest.trim() });
            }
        }
        Ok(document)
    }

    pub fn value(&self, key: &str) -> Option<(usize, &'a str)> {
        self.values.iter().find(|entry| entry.key == key).map(|entry| (entry.line, entry.value))
    }

    /// The first word of a value, in capitals: some files add remarks after it.
    pub fn word(&self, key: &str) -> Option<(usize, String)> {
        let (line, value) = self.value(key)?;
        Some((line, value.split_whitespace().next()?.to_ascii_uppercase()))
    }

    pub fn section(&self, name: &str) -> Option<Section<'a>> {
        self.sections.iter().find(|(key, _)| key == name).map(|&(_, section)| section)
    }

    pub fn required(&self, name: &str) -> Result<Section<'a>> {
        self.section(name).ok_or_else(|| Error::input(format!("the file has no {name}")))
    }

    pub fn dimension(&self) -> Result<Option<usize>> {
        let Some((line, word)) = self.word("DIMENSION") else { return Ok(None) };
        match word.parse::<f64>() {
            Ok(n) if n > MAX_VERTICES as f64 => {
                Err(Error::at_line(line, format!("DIMENSION {} is above the limit of 5,000 vertices", quoted(&word))))
            }
            Ok(n) if n >= 1.0 && n.fract() == 0.0 => Ok(Some(n as usize)),
            _ => Err(Error::at_line(line, format!("DIMENSION {} is not a positive whole number", quoted(&word)))),
        }
    }

    pub fn required_dimension(&self) -> Result<usize> {
        self.dimension()?.ok_or_else(|| Error::input("the file has no DIMENSION line"))
    }
}

pub fn number(word: &str, line: usize) -> Result<f64> {
    word.parse()
        .ok()
        .filter(|value: &f64| value.is_finite())
        .ok_or_else(|| Error::at_line(line, format!("{} is not a finite number", quoted(word))))
}

pub fn whole(word: &str, line: usize) -> Result<i64> {
    let value = word.parse::<f64>().ok().filter(|value| value.fract() == 0.0 && value.abs() < 1e15);
    value
        .map(|value| value as i64)
        .ok_or_else(|| Error::at_line(line, format!("{} is not a node number", quoted(word))))
}
