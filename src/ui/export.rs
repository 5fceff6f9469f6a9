//! Everything that can be saved as a file.

use super::browser::download;
use super::message::Message;
use super::model::Model;
use super::worker::Job;
use crate::error::{Error, Result};
use crate::formats::{point_table, scene, tour, tsplib};
use crate::jobs::Question;
use crate::story::drawing::svg::{self, Medium};
use crate::story::drawing::tikz;
use crate::story::words;
use yew::Callback;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Export {
    Svg,
    Png,
    Tikz,
    Handout,
    Scene,
    Result,
    PathCsv,
    Tour,
    Tsplib,
    RoundedTsplib,
}

fn file_name(model: &Model, ending: &str) -> String {
    let name: String =
        model.file.instance.name.chars().take(60).map(|c| if c.is_alphanumeric() { c } else { '-' }).collect();
    format!("{}{ending}", Some(name.trim_matches('-')).filter(|name| !name.is_empty()).unwrap_or("goldenpath"))
}

/// Saves the file at once, or returns what the model must do for it.
pub fn start(kind: Export, model: &Model, send: &Callback<Message>) -> Option<Message> {
    let (file, drawing) = (&model.file, &model.scene.stage.drawing);
    let picture = || svg::write(drawing, Medium::Print, &words::to_plain(&model.scene.heading));
    let step = format!("-step-{}", model.position() + 1);
    let (ending, media_type, text) = match kind {
        Export::Handout => return Some(Message::Start(Job::Handout(file.clone()))),
        Export::Result => {
            return Some(Message::Start(Job::Report(
                Question::of(file),
                file.settings.problem.algorithm(),
                file.settings.tau(),
            )));
        }
        Export::Png => {
            download::png(&picture(), drawing.size, file_name(model, &(step + ".png")), send.clone());
            return None;
        }
        Export::Svg => (step + ".svg", "image/svg+xml", Ok(picture())),
        Export::Tikz => (step + ".tex", "text/x-tex", Ok(tikz::write(drawing))),
        Export::Scene => (".scene.json".into(), "application/json", Ok(scene::write(file))),
        // The mark tells spreadsheets that the names are UTF-8.
        Export::PathCsv => (
            "-path.csv".into(),
            "text/csv",
            stops(model)
                .map(|(path, _)| point_table::write(&file.instance, &path, true))
                .map(|text| if text.is_ascii() { text } else { format!("\u{FEFF}{text}") }),
        ),
        Export::Tour => {
            (".tour".into(), "text/plain", stops(model).map(|(path, cost)| tour::write(&file.instance, &path, cost)))
        }
        Export::Tsplib => (
            if file.instance.is_unit_graph() { ".hcp" } else { ".tsp" }.into(),
            "text/plain",
            tsplib::write(&file.instance, file.s, file.t),
        ),
        Export::RoundedTsplib => (".tsp".into(), "text/plain", tsplib::write_rounded(&file.instance, file.s, file.t)),
    };
    text.map(|text| download::text(&text, media_type, &file_name(model, &ending))).err().map(Message::Fail)
}

/// The path's vertices, each once, and its cost.
fn stops(model: &Model) -> Result<(Vec<usize>, f64)> {
    let context = model.context();
    let path = context
        .solution
        .filter(|_| model.is_solved())
        .ok_or_else(|| Error::input("there is no path to save yet"))?
        .path();
    Ok((path.iter().copied().filter(|&v| v < context.instance.len()).collect(), context.problem.costs.of_walk(path)))
}

/// Saves what a worker has written.
pub fn deliver(job: &Job, text: &str, model: &Model) {
    match job {
        Job::Handout(_) => download::text(text, "text/html", &file_name(model, "-handout.html")),
        _ => download::text(text, "application/json", &file_name(model, ".result.json")),
    }
}
