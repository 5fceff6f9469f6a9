//! Everything that can be saved as a file.

use crate::effects::{Download, Effect, name_with};
use crate::jobs::{Job, Matter};
use formats::scene::SceneFile;
use formats::{geojson_writer, point_table, scene, tour, tsplib};
use solver::error::{Error, Result};
use solver::instance::{Instance, Norm};
use steps::jobs::Question;
use steps::print::Form;
use steps::story::drawing::svg::{self, Medium};
use steps::story::drawing::tikz;
use steps::story::{self, Context, Scene, Step, words};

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

    pub(crate) fn make(self, source: &Source) -> Result<Product> {
        let file = source.file;
        let instance = &*file.instance;
        let of_step = format!("-step-{}", source.position + 1);
        let text = |ending: &str, media_type: &'static str, text: String| {
            Product::Ready(Effect::Download(Download::new(&instance.name, ending, media_type, text)))
        };
        let all_steps = |form: Form| Product::Print(Matter::AllSteps(file.clone()), form);
        Ok(match self {
            Self::Svg => text(&(of_step + ".svg"), "image/svg+xml", source.printed_picture()),
            Self::Png => Product::Ready(Effect::DownloadPng {
                name: name_with(&instance.name, &(of_step + ".png")),
                svg: source.printed_picture(),
                size: source.size,
            }),
            Self::Tikz => text(&(of_step + ".tex"), "text/x-tex", tikz::write(&source.printed_scene().stage.drawing)),
            Self::Handout => all_steps(Form::Handout),
            Self::Slides => all_steps(Form::Slides),
            Self::Beamer => all_steps(Form::Beamer),
            Self::Scene => text(".scene.json", "application/json", scene::write(file)),
            Self::Result => Product::Errand(Job::Report {
                question: Question::of(file),
                algorithm: file.settings.problem.algorithm(),
                tau: file.settings.tau(),
            }),
            Self::PathCsv => text("-path.csv", "text/csv", path_table(instance, &source.found_path()?.stops)),
            Self::Tour => {
                let path = source.found_path()?;
                text(".tour", "text/plain", tour::write(instance, &path.stops, path.cost))
            }
            Self::GeoJson => {
                let mut stops = source.found_path()?.stops;
                if file.s == file.t {
                    stops.push(file.s);
                }
                text(".geojson", "application/geo+json", geojson_writer::write(file, &stops)?)
            }
            Self::Concorde => Product::Errand(Job::Concorde(file.clone())),
            Self::Tsplib => {
                let ending = if instance.is_unit_graph() { ".hcp" } else { ".tsp" };
                text(ending, "text/plain", tsplib::write(instance, file.s, file.t)?)
            }
            Self::RoundedTsplib => text(".tsp", "text/plain", tsplib::write_rounded(instance, file.s, file.t)?),
        })
    }
}

/// What an export is made from.
pub(crate) struct Source<'a> {
    pub file: &'a SceneFile,
    /// With `is_printed`, which leaves out the labels that speak of controls.
    pub context: Context<'a>,
    pub is_solved: bool,
    pub step: Step,
    /// Of the step on the timeline.
    pub position: usize,
    /// Of the drawing on the stage.
    pub size: [f64; 2],
}

pub(crate) enum Product {
    Ready(Effect),
    Errand(Job),
    Print(Matter, Form),
}

struct FoundPath {
    /// Each vertex once, so without the copy of s in a round trip.
    stops: Vec<usize>,
    cost: f64,
}

impl Source<'_> {
    fn printed_scene(&self) -> Scene {
        story::tell(&self.context, self.step)
    }

    fn printed_picture(&self) -> String {
        let scene = self.printed_scene();
        svg::write(&scene.stage.drawing, Medium::Print, &words::to_plain(&scene.heading))
    }

    fn found_path(&self) -> Result<FoundPath> {
        let Some(solution) = self.context.solution.filter(|_| self.is_solved) else {
            return Err(Error::input("there is no path to save yet"));
        };
        let path = solution.path();
        let stops = path.iter().copied().filter(|&v| v < self.file.instance.len()).collect();
        Ok(FoundPath { stops, cost: self.context.atlas.problem.costs.of_walk(path) })
    }
}

fn path_table(instance: &Instance, stops: &[usize]) -> String {
    let text = point_table::write(instance, stops, true);
    // The mark tells spreadsheets that the names are UTF-8.
    if text.is_ascii() { text } else { format!("\u{FEFF}{text}") }
}
