//! Tours: TSPLIB's files, and bare lists of numbers or names such as Concorde writes.

use super::quoted;
use super::tsplib::{self, Document};
use solver::error::{Error, Result};
use solver::instance::Instance;
use std::collections::BTreeMap;

#[derive(Debug, PartialEq)]
pub struct Tour {
    /// Each vertex once.
    pub stops: Vec<usize>,
    /// How the file was read, where that is not plain. Sentences for the user.
    pub notes: Vec<String>,
}

#[derive(Clone, Copy)]
struct Word<'a> {
    line: usize,
    text: &'a str,
}

/// One way to call the vertices.
struct Naming {
    vertices: BTreeMap<String, usize>,
    /// Whether it has one more than the instance, as the Concorde form does.
    has_extra: bool,
    note: Option<String>,
}

/// `path` holds each vertex once; the format leaves the way back to the start unsaid.
pub fn write(instance: &Instance, path: &[usize], cost: f64) -> String {
    let numbers = tsplib::node_numbers(instance);
    let nodes: String = path.iter().map(|&v| format!("{}\n", numbers[v])).collect();
    let name = tsplib::name(instance);
    format!(
        "NAME: {name}.tour\nTYPE: TOUR\nCOMMENT: cost {cost}\nDIMENSION: {}\nTOUR_SECTION\n{nodes}-1\nEOF\n",
        path.len()
    )
}

/// The first tour of the file, which must visit every vertex of `instance` once.
pub fn read(text: &str, instance: &Instance) -> Result<Tour> {
    let n = instance.len();
    // No tour is longer, with a count, an extra vertex and the way back; one more shows that it is too long.
    let most = n + 4;
    let mut words: Vec<Word> = if tsplib::recognises(text) {
        let section = Document::parse(text)?.required("TOUR_SECTION")?;
        let listed = section.words().map(|(line, text)| Word { line, text });
        listed.skip_while(|word| word.text == "-1").take_while(|word| word.text != "-1").take(most).collect()
    } else {
        bare_words(text, instance, most)
    };
    if words.len() > n && words[0].text == words[words.len() - 1].text {
        words.pop();
    }
    if words.is_empty() {
        return Err(Error::input("there is no tour in it"));
    }
    // The naming that knows most of the words also gives the most helpful message.
    let namings = namings(instance, words.len() == n + 1);
    let known = |naming: &&Naming| words.iter().filter(|word| naming.vertex(word).is_some()).count();
    let naming = namings.iter().rev().max_by_key(known).unwrap_or(&namings[0]);
    naming.follow(&words)
}

/// The vertices' names, one a line or else between separators, without a count before them or an end mark after.
fn bare_words<'a>(text: &'a str, instance: &Instance, most: usize) -> Vec<Word<'a>> {
    let is_label = |text: &str| instance.find(text).is_some();
    let mut words = Vec::new();
    for (line, content) in (1..).zip(text.lines().map(str::trim)) {
        if is_label(content) {
            words.push(Word { line, text: content });
        } else if !content.starts_with('#') {
            let cells =
                content.split([',', ';', '\t', '>', '[', ']']).map(|cell| cell.trim().trim_matches(['"', '\'']));
            for cell in cells.filter(|cell| !cell.is_empty()).take(most) {
                if is_label(cell) {
                    words.push(Word { line, text: cell });
                } else {
                    words.extend(
                        cell.split_whitespace().filter(|&text| text != "-").take(most).map(|text| Word { line, text }),
                    );
                }
            }
        }
        if words.len() > most {
            break;
        }
    }
    while words.last().is_some_and(|word| matches!(word.text, "-1" | "EOF") && !is_label(word.text)) {
        words.pop();
    }
    if let [first, second, ..] = words[..]
        && first.line < second.line
        && words.len() > instance.len()
        && first.text.parse() == Ok(words.len() - 1)
    {
        words.remove(0);
    }
    words
}

/// In order of preference.
fn namings(instance: &Instance, has_extra: bool) -> Vec<Naming> {
    let count = instance.len() + usize::from(has_extra);
    let by_position = |first: usize| Naming {
        vertices: (0..count).map(|v| ((v + first).to_string(), v)).collect(),
        has_extra,
        note: Some(format!("The tour's numbers are read as positions in the instance, counted from {first}.")),
    };
    let by_label =
        Naming { vertices: instance.labels.iter().cloned().zip(0..).collect(), has_extra: false, note: None };
    vec![by_label, by_position(1), by_position(0)]
}

impl Naming {
    fn vertex(&self, word: &Word) -> Option<usize> {
        // Some programs write 7 as 07 or as 7.0.
        let plain = || Some(word.text.parse::<f64>().ok()?.to_string());
        self.vertices.get(word.text).or_else(|| self.vertices.get(&plain()?)).copied()
    }

    fn follow(&self, words: &[Word]) -> Result<Tour> {
        let mut stops = Vec::new();
        let mut is_visited = vec![false; self.vertices.len()];
        for word in words {
            let Some(v) = self.vertex(word) else {
                return Err(Error::at_line(word.line, format!("there is no node {}", quoted(word.text))));
            };
            if std::mem::replace(&mut is_visited[v], true) {
                return Err(Error::at_line(word.line, format!("the tour visits node {} twice", quoted(word.text))));
            }
            stops.push(v);
        }
        if let Some((name, _)) = self.vertices.iter().find(|&(_, &v)| !is_visited[v]) {
            return Err(Error::input(format!("the tour misses node {}", quoted(name))));
        }
        let mut notes: Vec<String> = self.note.iter().cloned().collect();
        if let Some(at) = stops.iter().position(|&v| self.has_extra && v + 1 == self.vertices.len()) {
            stops.rotate_left(at + 1);
            stops.pop();
            notes.push(
                "Its last node is not in the instance, so the tour is opened there, as for the Concorde form.".into(),
            );
        }
        Ok(Tour { stops, notes })
    }
}
