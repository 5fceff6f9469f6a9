//! `goldenpath print`.

use super::failure::{Failure, Result};
use super::meter::Meter;
use super::source::{in_file, read_bytes};
use super::staging::world_for;
use super::values::{name_among, one_of};
use clap::{Args, ValueHint};
use steps::lesson::{self, built_in};
use steps::print::{self, Form};

#[derive(Args)]
pub struct Print {
    /// A lesson file, or - for standard input
    #[arg(value_name = "LESSON", value_hint = ValueHint::FilePath)]
    file: Option<String>,
    /// A built-in lesson, in place of the file
    #[arg(long = "lesson", value_name = "NAME")]
    #[arg(value_parser = name_among(built_in::ALL.iter().map(|lesson| lesson.name)))]
    built_in: Vec<String>,
    /// 16:9 pages in HTML, frames for Beamer, or lecture notes in HTML
    #[arg(long, value_name = "NAME", default_value = "slides")]
    #[arg(value_parser = one_of::<Form>(&["slides", "beamer", "handout"]))]
    format: Form,
}

pub fn run(request: &Print) -> Result<String> {
    let lesson = match (&request.file, request.built_in.as_slice()) {
        (None, [name]) => built_in::find(name)?.lesson(),
        (Some(file), []) => in_file(file, read_bytes(file).and_then(|bytes| lesson::file::open(&bytes)))?,
        _ => {
            let usage = "print needs one lesson: a file, - for standard input, or --lesson NAME";
            return Err(Failure::Misuse(usage.into()));
        }
    };
    let world = world_for(lesson.slides.iter().map(|slide| &slide.scene));
    Ok(print::lesson(&lesson, request.format, world.as_ref(), &mut Meter::start())?)
}
