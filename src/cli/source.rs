//! The instance that a command works on: a file or an example, and the flags that go with it.

use super::failure::{self, Failure};
use super::reading::{self, Reading};
use super::values::name_among;
use clap::{Args, ValueHint};
use formats::choices::Choices;
use formats::{self, Opened, scene};
use solver::error::{Error, Result};
use solver::instance::Instance;
use std::io::Read;
use steps::gallery::{self, EXAMPLES, FAMILY_SIZE};

const HEADING: &str = "The instance";

#[derive(Args)]
pub struct Source {
    /// The instance in any format that goldenpath reads, or - for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: Option<String>,
    /// One of the page's examples, in place of the file
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    #[arg(value_parser = name_among(EXAMPLES.iter().map(|example| example.name)))]
    example: Option<String>,
    /// Where the path starts [default: the first vertex]
    #[arg(long, value_name = "LABEL", help_heading = HEADING)]
    from: Option<String>,
    /// Where it ends; equal ends ask for a round trip [default: the last vertex]
    #[arg(long, value_name = "LABEL", help_heading = HEADING)]
    to: Option<String>,
    #[command(flatten)]
    reading: Reading,
}

impl Source {
    /// That exactly one instance is named.
    pub fn check(&self, command: &str) -> failure::Result<()> {
        let fault = match (&self.file, &self.example) {
            (None, None) => "needs a FILE, - for standard input, or --example NAME",
            (Some(_), Some(_)) => "takes a FILE or --example, not both",
            (Some(_), None) | (None, Some(_)) => return Ok(()),
        };
        Err(Failure::Misuse(format!("{command} {fault}")))
    }

    /// The scene, with the ends that were asked for.
    pub fn open(&self) -> Result<Opened> {
        let choices = self.reading.choices();
        let mut opened = match &self.example {
            Some(name) => open_example(name, &choices)?,
            None => open_file(self.file.as_deref().unwrap_or("-"), &choices)?,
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
