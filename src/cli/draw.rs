//! `goldenpath draw`.

use super::arguments::{Command, value};
use super::meter::Meter;
use super::staging::{Staging, flag_of, world_for};
use formats::scene::{SceneFile, Tab};
use lexopt::Parser;
use lexopt::prelude::*;
use solver::error::{Error, Result};
use std::ops::RangeInclusive;
use steps::print::{self, Form, Teller, View};
use steps::story::drawing::svg::{self, Medium};
use steps::story::drawing::tikz;
use steps::story::words::to_plain;
use steps::story::{Attempt, Chapter, Step};

pub const HELP: &str = "
  goldenpath draw FILE --at ID [--format svg|tikz] [options]
      One step's picture. goldenpath steps lists the ids.
      --size WIDTHxHEIGHT        in pixels (default 820x640); labels keep their size
      --zoom FACTOR              from 0.25 to 2000
      --centre LABEL             the vertex in the middle
      --unanswered               as before the step's task is solved
  goldenpath draw FILE --format handout|slides|beamer
      All steps, as one document.
";

const SIZE: [f64; 2] = [820.0, 640.0];
const SIDES: RangeInclusive<f64> = 200.0..=8000.0;
const ZOOMS: RangeInclusive<f64> = 0.25..=2000.0;

pub struct Draw {
    staging: Staging,
    subject: Subject,
}

enum Subject {
    Picture(Picture),
    AllSteps(Form),
}

#[derive(Default, PartialEq)]
struct Picture {
    at: Option<String>,
    is_tikz: bool,
    size: Option<[f64; 2]>,
    zoom: Option<f64>,
    centre: Option<String>,
    is_unanswered: bool,
}

pub fn parse(parser: &mut Parser) -> std::result::Result<Command, lexopt::Error> {
    let mut staging = Staging::default();
    let mut picture = Picture::default();
    let mut format = "svg".to_string();
    while let Some(argument) = parser.next()? {
        match argument {
            Short('h') | Long("help") => return Ok(Command::Help),
            Long("at") => picture.at = Some(parser.value()?.string()?),
            Long("format") => format = parser.value()?.string()?,
            Long("size") => picture.size = Some(size(parser)?),
            Long("zoom") => {
                picture.zoom = Some(value(parser, "--zoom", "a number from 0.25 to 2000", |zoom| ZOOMS.contains(zoom))?)
            }
            Long("centre") => picture.centre = Some(parser.value()?.string()?),
            Long("unanswered") => picture.is_unanswered = true,
            Long(flag) => staging.take_flag(flag.into(), parser)?,
            Value(file) => staging.source.take_file(file)?,
            other => return Err(other.unexpected()),
        }
    }
    staging.source.check("draw")?;
    let subject = match (format.as_str(), format.parse()) {
        ("svg" | "tikz", _) => Subject::Picture(Picture { is_tikz: format == "tikz", ..picture }),
        (_, Ok(form)) if picture == Picture::default() => Subject::AllSteps(form),
        (_, Ok(_)) => {
            let flags = "--at, --size, --zoom, --centre or --unanswered";
            return Err(format!("--format {format} holds all steps, so it takes no {flags}").into());
        }
        (_, Err(_)) => {
            return Err(format!("--format takes svg, tikz, handout, slides or beamer, not \"{format}\"").into());
        }
    };
    Ok(Command::Draw(Box::new(Draw { staging, subject })))
}

fn size(parser: &mut Parser) -> std::result::Result<[f64; 2], lexopt::Error> {
    let text = parser.value()?.string()?;
    let side = |side: &str| side.parse::<u32>().ok().map(f64::from).filter(|side| SIDES.contains(side));
    let size = text.split_once(['x', 'X', '×']).and_then(|(width, height)| Some([side(width)?, side(height)?]));
    size.ok_or_else(|| format!("--size takes WIDTHxHEIGHT, each from 200 to 8000, not \"{text}\"").into())
}

pub fn run(request: &Draw) -> Result<String> {
    let scene = request.staging.open()?;
    match &request.subject {
        Subject::Picture(picture) => draw(scene, picture, &request.staging),
        Subject::AllSteps(form) => {
            print::all_steps(&scene, *form, world_for([&scene].into_iter()).as_ref(), &mut Meter::start())
        }
    }
}

fn draw(mut file: SceneFile, picture: &Picture, staging: &Staging) -> Result<String> {
    match &picture.at {
        Some(id) => file.step = find_step(&file, id)?.bookmark(),
        None if file.step == Default::default() => {
            return Err(Error::input("draw needs --at ID; goldenpath steps lists the ids"));
        }
        // A saved scene or a link has a step open.
        None => {}
    }
    let view = view(&file, picture)?;
    let world = world_for([&file].into_iter());
    let meter = &mut Meter::start();
    let mut teller = Teller::new(&file, world.as_ref(), meter)?;
    let step = teller.bookmarked_step(&file);
    let nothing_to_show = |reason: &str| {
        Error::input(format!("the step \"{}\" has nothing to show on this instance: {reason}", step.id()))
    };
    if let Some(reason) = teller.why_skipped(&file, step) {
        return Err(nothing_to_show(&format!("{reason}; goldenpath generate --fractional finds a harder one")));
    }
    let scene = teller.scene(&file, step, &view, meter);
    if let Some(error) = teller.failure(&file, step) {
        return Err(nothing_to_show(&error.to_string()));
    }
    if let Some((dial, count)) = teller.missed_choice().filter(|&(dial, _)| staging.sets(dial)) {
        return Err(Error::input(format!("--{} goes up to {count} in this step, on this instance", flag_of(dial))));
    }
    let drawing = &scene.stage.drawing;
    Ok(if picture.is_tikz {
        tikz::write(drawing)
    } else {
        svg::write(drawing, Medium::Print, &to_plain(&scene.heading))
    })
}

fn view(file: &SceneFile, picture: &Picture) -> Result<View> {
    let mut view = View::sized(picture.size.unwrap_or(SIZE));
    view.zoom = picture.zoom.unwrap_or(view.zoom);
    if let Some(label) = &picture.centre {
        let missing = || Error::input(format!("--centre: no vertex has the label \"{label}\""));
        view.centre = Some(file.instance.find(label).ok_or_else(missing)?);
    }
    if picture.is_unanswered {
        view.attempt = Attempt::default();
    }
    Ok(view)
}

/// The step, if it is one of the scene's problem.
fn find_step(file: &SceneFile, id: &str) -> Result<Step> {
    let step = Step::with_id(id).map_err(|error| {
        let similar: Vec<&str> = Step::ALL.iter().map(|step| step.id()).filter(|own| are_similar(own, id)).collect();
        let guess = if similar.is_empty() { String::new() } else { format!(" (perhaps {})", similar.join(", ")) };
        Error::input(format!("{error}{guess}; goldenpath steps lists the ids"))
    })?;
    let has_step = |tab: Tab| Chapter::on(tab).contains(&step.chapter()) || step.chapter().opened_by(tab).is_some();
    if has_step(file.settings.problem) {
        return Ok(step);
    }
    let home = Tab::ALL.into_iter().find(|&tab| has_step(tab)).unwrap_or_default();
    Err(Error::input(match home.algorithm().check_applies_to(&file.instance) {
        Ok(()) => format!("the step \"{id}\" belongs to another problem; add --problem {}", home.name()),
        Err(reason) => format!("the step \"{id}\" has nothing to show on this instance: {reason}"),
    }))
}

fn are_similar(id: &str, typed: &str) -> bool {
    let start: String = typed.to_lowercase().chars().take(5).collect();
    start.len() >= 3 && id.split('-').chain([id]).any(|word| word.starts_with(&start))
}
