//! The instance that a command works on: a file or an example, and the flags that go with it.

use super::reading;
use formats::choices::Choices;
use formats::{self, Opened, scene};
use lexopt::{Parser, ValueExt};
use solver::error::{Error, Result};
use solver::instance::Instance;
use std::ffi::OsString;
use std::io::Read;
use steps::gallery::{self, FAMILY_SIZE};

pub const HELP: &str = "
  Wherever a command takes a FILE, that may be - for standard input, and these apply:
      --example NAME             one of the page's examples, in place of the file
      --from LABEL, --to LABEL   the ends (default: first and last); equal ends ask for a round trip
";

#[derive(Default)]
pub struct Source {
    file: Option<String>,
    example: Option<String>,
    from: Option<String>,
    to: Option<String>,
    choices: Choices,
}

impl Source {
    /// For any long flag that the command itself does not know.
    pub fn take_flag(&mut self, flag: String, parser: &mut Parser) -> std::result::Result<(), lexopt::Error> {
        match flag.as_str() {
            "example" => self.example = Some(parser.value()?.string()?),
            "from" => self.from = Some(parser.value()?.string()?),
            "to" => self.to = Some(parser.value()?.string()?),
            _ if reading::take_flag(&mut self.choices, &flag, parser)? => {}
            _ => return Err(lexopt::Arg::Long(&flag).unexpected()),
        }
        Ok(())
    }

    pub fn take_file(&mut self, file: OsString) -> std::result::Result<(), lexopt::Error> {
        if self.file.is_some() {
            return Err(lexopt::Arg::Value(file).unexpected());
        }
        self.file = Some(file.string()?);
        Ok(())
    }

    /// Once all arguments are taken.
    pub fn check(&self, command: &str) -> std::result::Result<(), lexopt::Error> {
        match (&self.file, &self.example) {
            (None, None) => Err(format!("{command} needs a FILE, - for standard input, or --example NAME").into()),
            (Some(_), Some(_)) => Err(format!("{command} takes a FILE or --example, not both").into()),
            (Some(_), None) | (None, Some(_)) => Ok(()),
        }
    }

    /// The scene, with the ends that were asked for.
    pub fn open(&self) -> Result<Opened> {
        let mut opened = match &self.example {
            Some(name) => open_example(name, &self.choices)?,
            None => open_file(self.file.as_deref().unwrap_or("-"), &self.choices)?,
        };
        let scene = &mut opened.scene;
        let s = choose_end(&scene.instance, "--from", self.from.as_deref(), scene.s, &mut opened.warnings)?;
        let t = choose_end(&scene.instance, "--to", self.to.as_deref(), scene.t, &mut opened.warnings)?;
        if (s, t) != (scene.s, scene.t) {
            scene.s = s;
            scene.t = t;
            // Both belong to the old ends.
            scene.settings.example = None;
            scene.settings.own_path.clear();
        }
        Ok(opened)
    }
}

fn open_example(name: &str, choices: &Choices) -> Result<Opened> {
    let scene = gallery::find(name)?.scene(FAMILY_SIZE);
    let summary = format!("{}; the example {name}", formats::count(scene.instance.len(), "point", "points"));
    let mut opened = Opened { summary, ..scene::opened(scene) };
    if *choices != Choices::default() {
        opened.warnings.push("The flags for reading a file do not apply to an example.".to_string());
    }
    Ok(opened)
}

pub fn in_file<T>(file: &str, result: Result<T>) -> Result<T> {
    let source = if file == "-" { "standard input" } else { file };
    result.map_err(|error| Error::input(format!("{source}: {error}")))
}

pub fn read_bytes(file: &str) -> Result<Vec<u8>> {
    let failure = |error: std::io::Error| Error::input(error.to_string());
    let source: Box<dyn Read> = if file == "-" {
        Box::new(std::io::stdin())
    } else {
        let opened = std::fs::File::open(file).map_err(failure)?;
        let size = opened.metadata().map_err(failure)?.len();
        formats::check_size(usize::try_from(size).unwrap_or(usize::MAX))?;
        Box::new(opened)
    };
    let mut bytes = Vec::new();
    source.take(formats::MAX_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(failure)?;
    Ok(bytes)
}

fn open_file(file: &str, choices: &Choices) -> Result<Opened> {
    let bytes = in_file(file, read_bytes(file))?;
    let inspection = formats::inspect(&bytes, file, choices);
    let mut opened = in_file(file, inspection.result.map_err(|refusal| Error::input(reading::message(&refusal))))?;
    let notes = &inspection.reading.notes.0;
    opened.warnings = notes.iter().map(reading::warning).collect();
    if let Err(error) = opened.scene.instance.check_connected() {
        // A wrong guess or a misspelt name is the likely cause.
        let doubt = notes.iter().find(|note| note.is_doubt).map(|note| format!(". {}", reading::warning(note)));
        return in_file(file, Err(Error::input(format!("{error}{}", doubt.unwrap_or_default()))));
    }
    Ok(opened)
}

/// The vertex that a flag names, or without the flag the file's own. A label comes first, then a name, then a row.
fn choose_end(
    instance: &Instance,
    flag: &str,
    label: Option<&str>,
    own: usize,
    warnings: &mut Vec<String>,
) -> Result<usize> {
    let Some(label) = label else { return Ok(own) };
    let composed = formats::composed(label)?;
    let by_name = || instance.names.iter().position(|name| name == label);
    if let Some(v) = instance.find(label).or_else(|| instance.find(&composed)).or_else(by_name) {
        return Ok(v);
    }
    // The rows of a graph's file are its edges.
    let is_row = |row: &usize| (1..=instance.len()).contains(row) && instance.graph_edges().is_none();
    let Some(row) = label.parse().ok().filter(is_row) else {
        return Err(Error::input(format!("{flag}: no vertex has the label \"{label}\"")));
    };
    warnings.push(format!(
        "{flag} {row} is no label, so it means row {row}, {}.",
        formats::quoted(instance.shown(row - 1))
    ));
    Ok(row - 1)
}
