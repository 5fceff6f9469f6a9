//! From a file's bytes to its reader. The content decides which.

use super::choices::{Choices, Kind, Separator};
use super::decoders::{self, Decoded, Part, Request};
use super::reading::{Inspection, Reading};
use super::remarks::{Note, Notes, Refusal, Remedy, Result};
use super::table::{self, Origin};
use super::{Opened, check_size, dimacs, link, listed, networkx, printed_array, quoted, scene, text, tsplib};
use solver::error::Error;
use std::borrow::Cow;
use std::rc::Rc;

/// Two columns of whole numbers are points, unless the file's name ends in one of these.
const EDGE_LIST_ENDINGS: [&str; 4] = [".edges", ".edgelist", ".edge", ".el"];

const IS_LESSON: &str = "this is a lesson, not an instance; open it in the page to play it";

/// Reads any supported format, and says how. `file_name` names the instance, and may say that it is a graph.
pub fn inspect(bytes: &[u8], file_name: &str, choices: &Choices) -> Inspection {
    let mut reading = Reading::default();
    let mut result = read(bytes, file_name, choices, &mut reading);
    if let Ok(opened) = &mut result {
        note_idle_choices(choices, &mut reading);
        opened.warnings = reading.notes.0.iter().map(|note| note.text.clone()).collect();
    }
    Inspection { reading, result }
}

fn read(bytes: &[u8], file_name: &str, choices: &Choices, reading: &mut Reading) -> Result<Opened> {
    check_size(bytes.len())?;
    if bytes.starts_with(b"PK\x03\x04") {
        return Ok(named(read_parts(&Request::Archive(bytes), choices, reading)?, file_name));
    }
    // Also a file that no encoding fits is text to the preview, which then offers the others.
    reading.encoding = Some(String::new());
    let decoded = text::decode_as(bytes, choices.encoding.as_deref())?;
    reading.encoding = Some(decoded.encoding.clone());
    let result = read_text(&decoded.text, file_name, choices, reading);
    if let Some(text) = decoded.warning() {
        let instance = result.as_ref().map(|opened| &opened.scene.instance);
        let is_harmless = instance.is_ok_and(|instance| (0..instance.len()).all(|v| instance.shown(v).is_ascii()));
        reading.notes.0.push(Note { text, remedy: Some(Remedy::Encoding), is_doubt: !is_harmless });
    }
    result
}

fn read_text(whole: &str, file_name: &str, choices: &Choices, reading: &mut Reading) -> Result<Opened> {
    let text = table::without_first_lines(whole, choices.skip.unwrap_or(0));
    let start = text.trim();
    if whole.trim().is_empty() {
        return Err(Error::input("the input is empty").into());
    }
    if printed_array::recognises(start) {
        return Ok(named(printed_array::read(start, choices, reading)?, file_name));
    }
    if scene::is_json(start) {
        return match scene::read(&text) {
            Ok(scene) => Ok(scene::opened(scene)),
            Err(_) if has_key(start, "lesson") => Err(Error::input(IS_LESSON).into()),
            Err(_) if has_key(start, "type") => {
                Ok(named(read_parts(&Request::GeoJson(&text), choices, reading)?, file_name))
            }
            Err(error) => Err(error.into()),
        };
    }
    let opened = if let Some(fragment) = link::fragment_of(start) {
        scene::opened(link::read(fragment)?)
    } else if start.contains("#lesson=") && !start.contains('\n') {
        return Err(Error::input(IS_LESSON).into());
    } else if is_xml(start) {
        read_parts(&Request::Xml(&text), choices, reading)?
    } else if tsplib::recognises(&text) {
        let opened = tsplib::read(&text, choices.symmetry, &mut reading.notes)?;
        opened.scene.instance.validate()?;
        opened
    } else if dimacs::recognises(&text) {
        dimacs::read(&text, choices, reading)?
    } else if networkx::recognises(&text) {
        networkx::read(&text, choices, reading)?
    } else {
        let is_edge_list = EDGE_LIST_ENDINGS.iter().any(|ending| file_name.to_lowercase().ends_with(ending));
        table::read(whole, if is_edge_list { Origin::EdgeListFile } else { Origin::Text }, choices, reading)?
    };
    Ok(named(opened, file_name))
}

fn named(mut opened: Opened, file_name: &str) -> Opened {
    let instance = Rc::make_mut(&mut opened.scene.instance);
    if instance.name.is_empty() {
        let base = file_name.rsplit(['/', '\\']).next().unwrap_or_default();
        instance.name = base.rsplit_once('.').map_or(base, |(stem, _)| stem).to_string();
    }
    opened
}

/// A table may start with a name such as `<b>`.
fn is_xml(start: &str) -> bool {
    let has_end_tag = start.starts_with('<') && start.ends_with('>') && (start.contains("</") || start.ends_with("/>"));
    has_end_tag || ["<?xml", "<!", "<gpx", "<kml"].iter().any(|opening| start.starts_with(opening))
}

/// Whether the outermost object of this JSON has the key. It need not be valid, and nothing is built of it.
fn has_key(json: &str, key: &str) -> bool {
    let mut depth = 0_isize;
    let mut string_start = None;
    let mut is_escaped = false;
    for (at, byte) in json.bytes().enumerate() {
        match (string_start, byte) {
            _ if is_escaped => is_escaped = false,
            (Some(_), b'\\') => is_escaped = true,
            (Some(start), b'"') => {
                if depth == 1 && json[start..at] == *key && json[at + 1..].trim_start().starts_with(':') {
                    return true;
                }
                string_start = None;
            }
            (None, b'"') => string_start = Some(at + 1),
            (None, b'{' | b'[') => depth += 1,
            (None, b'}' | b']') => depth -= 1,
            _ => {}
        }
    }
    false
}

/// Reads the chosen sheet of a workbook or a map file, or else the first that holds a table.
fn read_parts(request: &Request, choices: &Choices, reading: &mut Reading) -> Result<Opened> {
    let decoded = decoders::ask(request)?;
    let parts = &decoded.parts;
    reading.sheets = parts.iter().map(|part| part.name.clone()).collect();
    let mut candidates: Vec<usize> = match &choices.sheet {
        Some(name) => vec![find_sheet(parts, name)?],
        None => (0..parts.len()).filter(|&sheet| !parts[sheet].is_secondary).collect(),
    };
    if parts.is_empty() {
        return Err(Error::input("this workbook is empty").into());
    }
    if candidates.is_empty() {
        candidates.push(0);
    }
    let mut attempts = candidates.iter().map(|&sheet| read_part(&decoded, sheet, choices, reading));
    let first = attempts.next().expect("there is a candidate");
    // A table with a fault is refused, rather than passed over for the next sheet.
    let is_table = |attempt: &Inspection| attempt.reading.table.as_ref().is_some_and(|table| table.kind.is_some());
    let is_wanted = |attempt: &Inspection| {
        if choices.implied_kind().is_some() { attempt.result.is_ok() } else { is_table(attempt) }
    };
    let mut best = if is_wanted(&first) { first } else { attempts.find(is_wanted).unwrap_or(first) };

    let sheet = best.reading.sheet;
    let others: Vec<String> =
        (0..parts.len()).filter(|&other| other != sheet).map(|other| quoted(&parts[other].name)).collect();
    if choices.sheet.is_none() && !others.is_empty() {
        let text = format!("Only {} was read, not {}.", quoted(&parts[sheet].name), listed(&others));
        best.reading.notes.0.insert(0, Note { text, remedy: Some(Remedy::Sheet), is_doubt: candidates.len() > 1 });
        if let Err(refusal) = &mut best.result
            && refusal.remedy == Some(Remedy::Kind(None))
        {
            refusal.remedy = Some(Remedy::Sheet);
        }
    }
    *reading = best.reading;
    best.result
}

fn read_part(decoded: &Decoded, sheet: usize, choices: &Choices, so_far: &Reading) -> Inspection {
    let Part { name, text, .. } = &decoded.parts[sheet];
    let mut reading = Reading { sheet, ..so_far.clone() };
    for note in &decoded.notes {
        reading.notes.tell(note.clone(), None);
    }
    let mut choices = Cow::Borrowed(choices);
    if decoded.is_map && choices.implied_kind().is_none() {
        choices.to_mut().kind = Some(Kind::Places);
    }
    let mut result = table::read(text, Origin::Cells(Separator::Comma), &choices, &mut reading);
    let source = if decoded.is_map { format!("{} {name}", decoded.format) } else { format!("sheet {}", quoted(name)) };
    match &mut result {
        Ok(opened) => opened.summary += &format!("; {source}"),
        Err(refusal) if decoded.is_map => refusal.cause = format!("in the table of its {name}, {}", refusal.cause),
        Err(refusal) => refusal.cause = format!("{source}, {}", refusal.cause),
    }
    Inspection { reading, result }
}

fn find_sheet(parts: &[Part], wanted: &str) -> Result<usize> {
    let by_number = || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&sheet| sheet < parts.len());
    let by_any_case = || parts.iter().position(|part| part.name.trim().to_lowercase() == wanted.trim().to_lowercase());
    parts.iter().position(|part| part.name == wanted).or_else(by_any_case).or_else(by_number).ok_or_else(|| {
        let names: Vec<String> = parts.iter().map(|part| quoted(&part.name)).collect();
        Refusal::new(
            format!("no sheet with any cells is called {}, only {}", quoted(wanted), listed(&names)),
            Remedy::Sheet,
        )
    })
}

/// The user's own words are not ignored in silence either.
fn note_idle_choices(choices: &Choices, reading: &mut Reading) {
    let is_table = reading.table.is_some();
    let is_split = reading.table.as_ref().is_some_and(|table| table.separator.is_some());
    let idle = [
        ("kind", choices.kind.is_some() && !is_table),
        ("columns", !choices.columns.is_empty() && !is_table),
        ("decimal mark", choices.decimal.is_some() && !is_table),
        ("separator", choices.separator.is_some() && !is_split),
        ("encoding", choices.encoding.is_some() && reading.encoding.is_none()),
        ("sheet", choices.sheet.is_some() && reading.sheets.is_empty()),
    ];
    let notes: &mut Notes = &mut reading.notes;
    for (what, is_idle) in idle {
        if is_idle {
            notes.tell(format!("The choice of {what} does not apply to a file of this format."), None);
        }
    }
}
