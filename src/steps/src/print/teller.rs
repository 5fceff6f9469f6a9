//! One solved instance, whose steps are told as the page tells them once its workers have finished.

use crate::jobs::{Extra, Need, Question, Solution};
use crate::story::atlas::{Atlas, Camera, World};
use crate::story::{self, Attempt, Context, Extras, Scene, Step, Timeline};
use formats::dial::Dial;
use formats::scene::SceneFile;
use solver::algorithms::{Algorithm, Detail};
use solver::error::{Error, Result};
use solver::progress::{Observer, Progress, Standing};
use std::cell::Cell;
use std::rc::Rc;

const SEARCH: Need = Need::Run(Algorithm::Exact);

/// Nobody is there to stop an exact search, so it gets this many subproblems, over the square of the instance's size.
/// A limit in seconds would make the result depend on the machine.
const SEARCH_EFFORT: usize = 4_000_000;

pub struct Teller<'a> {
    question: Question,
    solution: Option<Solution>,
    atlas: Atlas,
    extras: Extras,
    world: Option<&'a World>,
    missed_choice: Cell<Option<(Dial, usize)>>,
}

/// How a step is looked at.
#[derive(Clone)]
pub struct View {
    /// In the drawing's pixels.
    pub size: [f64; 2],
    pub attempt: Attempt,
    pub zoom: f64,
    /// The vertex that is brought to the middle.
    pub centre: Option<usize>,
}

impl View {
    /// The whole map, with the step's answer shown.
    pub fn sized(size: [f64; 2]) -> Self {
        Self { size, attempt: Attempt::revealed(), zoom: 1.0, centre: None }
    }

    fn camera(&self, atlas: &Atlas) -> Camera {
        let mut camera = Camera::fitting(&atlas.places);
        if let Some(v) = self.centre {
            camera = camera.centred_on(atlas.places[v]);
        }
        if self.zoom == 1.0 { camera } else { camera.zoomed(self.zoom, None) }
    }
}

impl<'a> Teller<'a> {
    pub fn new(file: &SceneFile, world: Option<&'a World>, observer: &mut dyn Observer) -> Result<Self> {
        let solution = Question::of(file).solve(observer)?;
        Ok(Self { solution: Some(solution), ..Self::unsolved(file, world) })
    }

    /// For an instance without a path, which has only its first step.
    pub fn unsolved(file: &SceneFile, world: Option<&'a World>) -> Self {
        Self {
            solution: None,
            atlas: Atlas::new(file.instance.clone(), file.s, file.t),
            extras: Extras::default(),
            missed_choice: Cell::new(None),
            question: Question::of(file),
            world,
        }
    }

    /// Whether it can tell `file`, as all other methods expect.
    pub fn has_solved(&self, file: &SceneFile) -> bool {
        // Instances that were shared are mere copies once they have been sent to a worker.
        let shared = Question { instance: self.question.instance.clone(), ..Question::of(file) };
        let is_equal = Rc::ptr_eq(&file.instance, &shared.instance) || file.instance == shared.instance;
        is_equal && shared.is_same(&self.question)
    }

    fn context<'b>(&'b self, file: &'b SceneFile, view: &'b View) -> Context<'b> {
        Context {
            solution: self.solution.as_ref(),
            opened: story::opened_in(file),
            attempt: &view.attempt,
            world: self.world,
            is_printed: true,
            missed_choice: Some(&self.missed_choice),
            ..Context::new(&self.atlas, &file.settings, &self.extras, view.size, view.camera(&self.atlas))
        }
    }

    /// For what does not depend on the view.
    fn ask<T>(&self, file: &SceneFile, question: impl FnOnce(&Context) -> T) -> T {
        question(&self.context(file, &View::sized(super::SLIDE_PICTURE)))
    }

    /// Those of the view that the file has open.
    pub fn steps(&self, file: &SceneFile) -> Vec<Step> {
        let first = story::view_of(file).first_step();
        self.ask(file, |context| Timeline::of(context, first).steps().to_vec())
    }

    /// The step that the page opens for this file.
    pub fn bookmarked_step(&self, file: &SceneFile) -> Step {
        self.ask(file, |context| {
            let step = story::place_of(context, &file.step).step;
            Timeline::of(context, step).nearest(step)
        })
    }

    pub fn why_skipped(&self, file: &SceneFile, step: Step) -> Option<&'static str> {
        self.ask(file, |context| story::why_skipped(context, step))
    }

    /// As markup. It waits only for the step's own algorithm, since nothing else changes a heading.
    pub fn heading(&mut self, file: &SceneFile, step: Step, observer: &mut dyn Observer) -> String {
        if let Some(need) = own_need(file, step).filter(|&need| need != SEARCH && !self.has(need)) {
            self.work_out(need, observer);
        }
        self.ask(file, |context| story::tell(context, step).heading)
    }

    /// The scene, once all that it needs has been worked out.
    pub fn scene(&mut self, file: &SceneFile, step: Step, view: &View, observer: &mut dyn Observer) -> Scene {
        loop {
            self.missed_choice.set(None);
            let scene = story::tell(&self.context(file, view), step);
            match scene.needs.iter().find(|&&need| !self.has(need)) {
                Some(&need) if self.solution.is_some() => self.work_out(need, observer),
                Some(_) | None => return scene,
            }
        }
    }

    /// In the last scene: a dial that picked something which is not there, and how many things are.
    pub fn missed_choice(&self) -> Option<(Dial, usize)> {
        self.missed_choice.get()
    }

    /// Why the algorithm that a told step is about has no result.
    pub fn failure(&self, file: &SceneFile, step: Step) -> Option<&Error> {
        self.extras.ready.get(&own_need(file, step)?)?.as_ref().as_ref().err()
    }

    fn has(&self, need: Need) -> bool {
        self.extras.ready.contains_key(&need) || (need == SEARCH && self.extras.is_search_stopped)
    }

    fn work_out(&mut self, need: Need, observer: &mut dyn Observer) {
        let mut patience = Patience { observer, subproblems: SEARCH_EFFORT / self.atlas.instance.len().pow(2) };
        let extra = self.question.extra(need, || 0.0, &mut patience);
        if let Ok(Extra::Run(run)) = &extra
            && let Detail::Exact(standing) = &run.outcome.detail
            && !standing.is_optimal()
        {
            self.extras.standing = Some(standing.clone());
            self.extras.is_search_stopped = true;
        } else {
            self.extras.ready.insert(need, Rc::new(extra));
        }
    }
}

fn own_need(file: &SceneFile, step: Step) -> Option<Need> {
    if step == Step::FoundPath {
        return story::opened_in(file).map(Need::Run);
    }
    step.chapter().opened_by(file.settings.problem).map(Need::Run)
}

/// Ends an exact search after so many subproblems.
struct Patience<'a> {
    observer: &'a mut dyn Observer,
    subproblems: usize,
}

impl Observer for Patience<'_> {
    fn progress(&mut self, progress: Progress) {
        self.observer.progress(progress);
    }

    fn keep_searching(&mut self, standing: &Standing) -> bool {
        standing.nodes <= self.subproblems
    }
}
