//! Everything a step may look at.

use super::exercise::Exercise;
use super::map::{Atlas, Camera, Map};
use super::scene::Dial;
use super::{drawing::Frame, words};
use crate::algorithms::{Algorithm, Detail};
use crate::error::Result;
use crate::formats::scene::Settings;
use crate::instance::{Instance, Problem, Triangles};
use crate::jobs::{Extra, Need, Run, Solution};
use crate::progress::Standing;
use std::collections::BTreeMap;
use std::rc::Rc;

/// What has been worked out in the background so far.
#[derive(Clone, Default)]
pub struct Extras {
    pub ready: BTreeMap<Need, Rc<Result<Extra>>>,
    /// The last word from an exact search that has not finished.
    pub standing: Option<Standing>,
    pub is_search_stopped: bool,
}

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub atlas: &'a Atlas,
    pub instance: &'a Instance,
    pub problem: &'a Problem,
    pub settings: &'a Settings,
    /// The algorithm whose steps were opened from Compare.
    pub opened: Option<Algorithm>,
    pub solution: Option<&'a Solution>,
    pub extras: &'a Extras,
    pub exercise: Option<&'a Exercise>,
    pub selected: Option<usize>,
    /// The stage, in the drawing's pixels.
    pub size: [f64; 2],
    pub camera: Camera,
}

impl<'a> Context<'a> {
    /// Without a solution, and with nothing opened or selected.
    pub fn new(atlas: &'a Atlas, settings: &'a Settings, extras: &'a Extras, size: [f64; 2], camera: Camera) -> Self {
        Self {
            atlas,
            instance: &atlas.instance,
            problem: &atlas.problem,
            settings,
            opened: None,
            solution: None,
            extras,
            exercise: None,
            selected: None,
            size,
            camera,
        }
    }

    pub fn frame(&self) -> Frame {
        Frame::sized(self.size)
    }

    /// The map, filling the stage.
    pub fn map(&self) -> Map<'a> {
        Map::new(*self, self.frame())
    }

    pub fn is_narrow(&self) -> bool {
        self.size[0] < 560.0
    }

    /// A dial's value, kept in range whatever a file says.
    pub fn dial(&self, dial: Dial, default: f64, [low, high]: [f64; 2]) -> f64 {
        self.settings.dials.get(dial.name()).copied().unwrap_or(default).clamp(low, high)
    }

    /// The chosen one of `count` things.
    pub fn choice(&self, dial: Dial, count: usize, default: impl FnOnce() -> usize) -> usize {
        let chosen = self.settings.dials.get(dial.name()).map(|&index| index as usize);
        chosen.filter(|&index| index < count).unwrap_or_else(default)
    }

    pub fn is_metric(&self) -> bool {
        self.solution.is_none_or(|solution| solution.triangles == Triangles::Hold)
    }

    /// A vertex's name as markup.
    pub fn name(&self, v: usize) -> String {
        match v {
            _ if v == self.problem.s => "$s$".to_string(),
            _ if v == self.problem.t => "$t$".to_string(),
            _ => format!("[text@v{v}|{}]", words::literal(&self.short_label(v))),
        }
    }

    pub fn short_label(&self, v: usize) -> String {
        let label = &self.instance.labels[self.problem.original(v)];
        if label.chars().nth(24).is_some() { label.chars().take(22).chain(['…']).collect() } else { label.clone() }
    }

    /// "3, 5 and 8", or the first few and how many more.
    pub fn names(&self, vertices: &[usize]) -> String {
        let shown = if vertices.len() > 7 { 5 } else { vertices.len() };
        let mut names: Vec<String> = vertices[..shown].iter().map(|&v| self.name(v)).collect();
        names.extend((shown < vertices.len()).then(|| format!("{} more", vertices.len() - shown)));
        match names.split_last() {
            Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
            _ => names.concat(),
        }
    }

    pub fn extra(&self, need: Need) -> Option<&'a Result<Extra>> {
        self.extras.ready.get(&need).map(|result| &**result)
    }

    pub fn run(&self, algorithm: Algorithm) -> Option<&'a Run> {
        match self.extra(Need::Run(algorithm))? {
            Ok(Extra::Run(run)) => Some(run),
            _ => None,
        }
    }

    /// Where the exact search stands, finished or not.
    pub fn standing(&self) -> Option<&'a Standing> {
        match self.run(Algorithm::Exact).map(|run| &run.outcome.detail) {
            Some(Detail::Exact(standing)) => Some(standing),
            _ => self.extras.standing.as_ref(),
        }
    }

    /// The optimum, once it is proven.
    pub fn optimum(&self) -> Option<f64> {
        match self.extra(Need::PrizeOptimum) {
            Some(Ok(Extra::Optimum(objective))) => Some(*objective),
            _ => self.standing().filter(|standing| standing.is_optimal()).map(|standing| standing.cost),
        }
    }
}
