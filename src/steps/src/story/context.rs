//! Everything a step may look at.

use super::atlas::{Atlas, Camera, World};
use super::words::say;
use super::{Attempt, Chapter, drawing::Frame, words};
use crate::jobs::{Extra, Main, Need, Run, Solution, Tour};
use formats::dial::Dial;
use formats::scene::Settings;
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::graphic::Graphic;
use solver::algorithms::prize_collecting::PrizeCollecting;
use solver::algorithms::{Algorithm, Detail};
use solver::error::Result;
use solver::instance::{Instance, Problem, Triangles};
use solver::progress::Standing;
use std::cell::Cell;
use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::LazyLock;

/// What has been worked out in the background so far.
#[derive(Clone, Default)]
pub struct Extras {
    pub ready: BTreeMap<Need, Rc<Result<Extra>>>,
    /// The last word from an exact search that has not finished.
    pub standing: Option<Standing>,
    pub is_search_stopped: bool,
}

static UNTRIED: LazyLock<Attempt> = LazyLock::new(Attempt::default);

/// A vertex that is being dragged. What moves with it is kept out of marks that span the map, so that the browser
/// paints only its surroundings again.
#[derive(Clone, Copy)]
pub struct Held<'a> {
    pub vertex: usize,
    /// From when it was taken. The discs of prizes keep that scale.
    pub atlas: &'a Atlas,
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
    pub attempt: &'a Attempt,
    pub selected: Option<usize>,
    pub held: Option<Held<'a>>,
    /// Whether the reader can start a lesson from here.
    pub offers_lesson: bool,
    /// The stage, in the drawing's pixels.
    pub size: [f64; 2],
    pub camera: Camera,
    /// Coasts and borders, once they have been loaded.
    pub world: Option<&'a World>,
    /// For paper, which has no controls to speak of.
    pub is_printed: bool,
    /// Whether Run's film is to show only the last frame of each shot.
    pub prefers_stillness: bool,
    /// Is told of a dial that picks something which is not there, and of how many things are.
    pub missed_choice: Option<&'a Cell<Option<(Dial, usize)>>>,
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
            attempt: &UNTRIED,
            selected: None,
            held: None,
            offers_lesson: false,
            size,
            camera,
            world: None,
            is_printed: false,
            prefers_stillness: false,
            missed_choice: None,
        }
    }

    pub fn frame(&self) -> Frame {
        Frame::sized(self.size)
    }

    pub fn is_narrow(&self) -> bool {
        self.size[0] < 560.0
    }

    /// The tab's chapters, with that of the opened algorithm before Compare.
    pub fn chapters(&self) -> Vec<Chapter> {
        let mut chapters = Chapter::on(self.settings.problem).to_vec();
        if let Some(opened) = self.opened.and_then(Chapter::of).filter(|opened| !chapters.contains(opened)) {
            chapters.insert(chapters.len() - 1, opened);
        }
        chapters
    }

    pub fn tour(&self) -> Option<&'a Tour> {
        match &self.solution?.main {
            Main::Tour(tour) => Some(tour),
            Main::Prizes(_) => None,
        }
    }

    /// The golden-ratio algorithm's run, on which the Path and Graph tabs build.
    pub fn base(&self) -> Option<&'a BestOfMany> {
        Some(&self.tour()?.base)
    }

    pub fn graphic(&self) -> Option<&'a Graphic> {
        self.tour()?.graphic.as_deref()
    }

    pub fn prizes(&self) -> Option<&'a PrizeCollecting> {
        match &self.solution?.main {
            Main::Prizes(solved) => Some(solved),
            Main::Tour(_) => None,
        }
    }

    pub fn dial(&self, dial: Dial, default: f64) -> f64 {
        self.settings.dial(dial).unwrap_or(default)
    }

    /// The chosen one of `count` things.
    pub fn choice(&self, dial: Dial, count: usize, default: impl FnOnce() -> usize) -> usize {
        let chosen = self.settings.dial(dial).map(|index| index as usize);
        if let Some(missed) = self.missed_choice.filter(|_| chosen.is_some_and(|index| index >= count)) {
            missed.set(Some((dial, count)));
        }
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

    /// As the map has it, in plain text.
    pub fn plain_name(&self, v: usize) -> String {
        match v {
            _ if v == self.problem.s => "s".to_string(),
            _ if v == self.problem.t => "t".to_string(),
            _ => self.short_label(v),
        }
    }

    pub fn short_label(&self, v: usize) -> String {
        let label = self.instance.shown(self.problem.original(v));
        if label.chars().nth(24).is_some() {
            label.chars().take(22).chain(['…']).collect()
        } else {
            label.to_string()
        }
    }

    /// "3, 5 and 8", or the first few and how many more.
    pub fn names(&self, vertices: &[usize]) -> String {
        let listed = |vertices: &[usize]| vertices.iter().map(|&v| self.name(v)).collect::<Vec<_>>().join(", ");
        match vertices {
            [] | [_] => listed(vertices),
            _ if vertices.len() > 7 => say!("names-some", shown = listed(&vertices[..5]), hidden = vertices.len() - 5),
            [others @ .., last] => say!("names-all", others = listed(others), last = self.name(*last)),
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
