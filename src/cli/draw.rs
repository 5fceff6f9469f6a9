//! `goldenpath draw`.

use super::dials::flag_of;
use super::failure::{self, Failure};
use super::meter::Meter;
use super::staging::{Staging, world_for};
use super::values::{checked, in_words, name_among, read_by};
use clap::Args;
use formats::scene::{SceneFile, Tab};
use solver::error::{Error, Result};
use std::ops::RangeInclusive;
use steps::print::{self, Form, Teller, View};
use steps::story::drawing::svg::{self, Medium};
use steps::story::drawing::tikz;
use steps::story::words::to_plain;
use steps::story::{Attempt, Step};

const FORMATS: [&str; 5] = ["svg", "tikz", "handout", "slides", "beamer"];
const SIZE: [f64; 2] = [820.0, 640.0];
const SIDES: RangeInclusive<f64> = 200.0..=8000.0;
const ZOOMS: RangeInclusive<f64> = 0.25..=2000.0;

#[derive(Args)]
pub struct Draw {
    /// svg and tikz give one step's picture, and the others all steps
    #[arg(long, value_name = "NAME", default_value = "svg", value_parser = name_among(FORMATS))]
    format: String,
    #[command(flatten)]
    picture: Picture,
    #[command(flatten)]
    staging: Staging,
}

#[derive(Args, Default, PartialEq)]
struct Picture {
    /// The step; goldenpath steps lists the ids [default: the one that a scene file has open]
    #[arg(long, value_name = "ID", hide_possible_values = true)]
    #[arg(value_parser = name_among(Step::ALL.iter().map(|step| step.id())))]
    at: Option<String>,
    /// In pixels; labels keep their size [default: 820x640]
    #[arg(long, value_name = "WIDTHxHEIGHT", value_parser = read_by("WIDTHxHEIGHT, each from 200 to 8000", size))]
    size: Option<[f64; 2]>,
    /// From 0.25 to 2000
    #[arg(long, value_name = "FACTOR")]
    #[arg(value_parser = checked::<f64>("a number from 0.25 to 2000", |zoom| ZOOMS.contains(zoom)))]
    zoom: Option<f64>,
    /// The vertex in the middle
    #[arg(long, value_name = "LABEL")]
    centre: Option<String>,
    /// As before the step's task is solved
    #[arg(long = "unanswered")]
    is_unanswered: bool,
}

enum Subject {
    Picture { is_tikz: bool },
    AllSteps(Form),
}

fn size(text: &str) -> Option<[f64; 2]> {
    let side = |side: &str| side.parse::<u32>().ok().map(f64::from).filter(|side| SIDES.contains(side));
    let (width, height) = text.split_once(['x', 'X', '×'])?;
    Some([side(width)?, side(height)?])
}

fn subject(Draw { format, picture, .. }: &Draw) -> failure::Result<Subject> {
    match (format.as_str(), format.parse()) {
        ("svg" | "tikz", _) => Ok(Subject::Picture { is_tikz: format == "tikz" }),
        (_, Ok(form)) if *picture == Picture::default() => Ok(Subject::AllSteps(form)),
        (_, Ok(_)) => {
            let flags = "--at, --size, --zoom, --centre or --unanswered";
            Err(Failure::Misuse(format!("--format {format} holds all steps, so it takes no {flags}")))
        }
        (_, Err(_)) => Err(Failure::Misuse(format!("--format takes {}, not \"{format}\"", in_words(&FORMATS)))),
    }
}

pub fn run(request: &Draw) -> failure::Result<String> {
    request.staging.source.check("draw")?;
    let subject = subject(request)?;
    let scene = request.staging.open()?;
    Ok(match subject {
        Subject::Picture { is_tikz } => draw(scene, request, is_tikz)?,
        Subject::AllSteps(form) => {
            print::all_steps(&scene, form, world_for([&scene].into_iter()).as_ref(), &mut Meter::start())?
        }
    })
}

fn draw(mut file: SceneFile, Draw { picture, staging, .. }: &Draw, is_tikz: bool) -> Result<String> {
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
    Ok(if is_tikz { tikz::write(drawing) } else { svg::write(drawing, Medium::Print, &to_plain(&scene.heading)) })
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
    if step.is_on(file.settings.problem) {
        return Ok(step);
    }
    let home = Tab::ALL.into_iter().find(|&tab| step.is_on(tab)).unwrap_or_default();
    Err(Error::input(match home.algorithm().check_applies_to(&file.instance) {
        Ok(()) => format!("the step \"{id}\" belongs to another problem; add --problem {}", home.name()),
        Err(reason) => format!("the step \"{id}\" has nothing to show on this instance: {reason}"),
    }))
}

fn are_similar(id: &str, typed: &str) -> bool {
    let start: String = typed.to_lowercase().chars().take(5).collect();
    start.len() >= 3 && id.split('-').chain([id]).any(|word| word.starts_with(&start))
}
