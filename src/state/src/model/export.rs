//! Everything that can be saved as a file.

use super::job::{Job, Matter};
use super::{Download, Effect, Model};
use formats::convert::Converted;
use formats::{geojson_writer, point_table, scene, tour, tsplib};
use solver::error::{Error, Result};
use solver::instance::{Instance, Norm};
use steps::lesson::Lesson;
use steps::print::Form;
use steps::story::drawing::svg::{self, Medium};
use steps::story::drawing::tikz;
use steps::story::{self, Context, Scene, words};

const LONGEST_NAME: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Export {
    Svg,
    Png,
    Tikz,
    Handout,
    Slides,
    Beamer,
    Scene,
    Result,
    PathCsv,
    Tour,
    GeoJson,
    Tsplib,
    RoundedTsplib,
    Concorde,
}

impl Export {
    pub fn needs_solution(self) -> bool {
        let is_of_all_steps = matches!(self, Self::Handout | Self::Slides | Self::Beamer);
        is_of_all_steps || matches!(self, Self::Result | Self::PathCsv | Self::Tour | Self::GeoJson)
    }

    pub fn applies_to(self, instance: &Instance) -> bool {
        match self {
            Self::RoundedTsplib => instance.norm() == Some(Norm::Euclidean),
            Self::GeoJson => instance.norm().is_some_and(Norm::is_spherical),
            _ => true,
        }
    }
}

struct FoundPath {
    /// Each vertex once, so without the copy of s in a round trip.
    stops: Vec<usize>,
    cost: f64,
}

impl Model {
    pub(super) fn export(&mut self, kind: Export) {
        self.dialog = None;
        let file = self.file.clone();
        let instance = &*file.instance;
        let name = &instance.name;
        let of_step = format!("-step-{}", self.position() + 1);
        match kind {
            Export::Svg => self.download(name, &(of_step + ".svg"), "image/svg+xml", Ok(self.printed_picture())),
            Export::Png => self.outbox.push(Effect::DownloadPng {
                name: name_with(name, &(of_step + ".png")),
                svg: self.printed_picture(),
                size: self.scene.stage.drawing.size,
            }),
            Export::Tikz => {
                let text = tikz::write(&self.printed_scene().stage.drawing);
                self.download(name, &(of_step + ".tex"), "text/x-tex", Ok(text));
            }
            Export::Handout => self.start_printing(Matter::AllSteps(file), Form::Handout),
            Export::Slides => self.start_printing(Matter::AllSteps(file), Form::Slides),
            Export::Beamer => self.start_printing(Matter::AllSteps(file), Form::Beamer),
            Export::Scene => self.download(name, ".scene.json", "application/json", Ok(scene::write(&file))),
            Export::Result => self.start_errand(Job::Report {
                question: self.question.clone(),
                algorithm: file.settings.problem.algorithm(),
                tau: file.settings.tau(),
            }),
            Export::PathCsv => {
                let text = self.found_path().map(|path| path_table(instance, &path.stops));
                self.download(name, "-path.csv", "text/csv", text);
            }
            Export::Tour => {
                let text = self.found_path().map(|path| tour::write(instance, &path.stops, path.cost));
                self.download(name, ".tour", "text/plain", text);
            }
            Export::GeoJson => {
                let text = self.found_path().and_then(|mut path| {
                    if file.s == file.t {
                        path.stops.push(file.s);
                    }
                    geojson_writer::write(&file, &path.stops)
                });
                self.download(name, ".geojson", "application/geo+json", text);
            }
            Export::Concorde => self.start_errand(Job::Concorde(file)),
            Export::Tsplib => {
                let ending = if instance.is_unit_graph() { ".hcp" } else { ".tsp" };
                self.download(name, ending, "text/plain", tsplib::write(instance, file.s, file.t));
            }
            Export::RoundedTsplib => {
                self.download(name, ".tsp", "text/plain", tsplib::write_rounded(instance, file.s, file.t));
            }
        }
    }

    pub(super) fn export_lesson(&mut self, lesson: Lesson, form: Form) {
        self.start_printing(Matter::Lesson(lesson), form);
    }

    pub(super) fn take_report(&mut self, instance: &Instance, text: Result<String>) {
        self.download(&instance.name, ".result.json", "application/json", text);
    }

    pub(super) fn take_printed(&mut self, matter: &Matter, form: Form, text: Result<String>) {
        let name = match matter {
            Matter::AllSteps(file) => &file.instance.name,
            Matter::Lesson(lesson) => &lesson.title,
        };
        self.download(name, form.ending(), form.media_type(), text);
    }

    pub(super) fn take_concorde(&mut self, instance: &Instance, converted: Result<Converted>) {
        if let Ok(converted) = &converted {
            self.notices.clone_from(&converted.warnings);
        }
        self.download(&instance.name, "-concorde.tsp", "text/plain", converted.map(|converted| converted.text));
    }

    pub(super) fn download(&mut self, stem: &str, ending: &str, media_type: &'static str, text: Result<String>) {
        let name = name_with(stem, ending);
        match text {
            Ok(text) => self.outbox.push(Effect::Download(Download { name, media_type, text })),
            Err(error) => self.fail(&error),
        }
    }

    /// The open step, without the labels that speak of controls.
    fn printed_scene(&self) -> Scene {
        story::tell(&Context { is_printed: true, ..self.context() }, self.step)
    }

    fn printed_picture(&self) -> String {
        let scene = self.printed_scene();
        svg::write(&scene.stage.drawing, Medium::Print, &words::to_plain(&scene.heading))
    }

    fn found_path(&self) -> Result<FoundPath> {
        let Some(shown) = self.shown.as_ref().filter(|_| self.is_solved()) else {
            return Err(Error::input("there is no path to save yet"));
        };
        let path = shown.solution.path();
        let stops = path.iter().copied().filter(|&v| v < self.file.instance.len()).collect();
        Ok(FoundPath { stops, cost: shown.atlas.problem.costs.of_walk(path) })
    }
}

fn path_table(instance: &Instance, stops: &[usize]) -> String {
    let text = point_table::write(instance, stops, true);
    // The mark tells spreadsheets that the names are UTF-8.
    if text.is_ascii() { text } else { format!("\u{FEFF}{text}") }
}

/// A file's name from any text.
pub fn name_with(name: &str, ending: &str) -> String {
    let name: String = name.chars().take(LONGEST_NAME).collect();
    let words: Vec<&str> =
        name.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    if words.is_empty() { format!("goldenpath{ending}") } else { words.join("-") + ending }
}
