//! What the buttons, sliders and marks of a scene ask for.

use super::Model;
use crate::algorithms::{Algorithm, surprise};
use crate::formats::scene::{Bookmark, SceneFile};
use crate::instance::{Instance, gallery};
use crate::story::exercise::{Exercise, Task};
use crate::story::map::Camera;
use crate::story::{self, Action, Dial};
use crate::ui::worker::Job;

/// Above this, a surprise takes more than a moment and is too crowded to teach with.
const LARGEST_SURPRISE: usize = 60;

impl Model {
    pub(super) fn act(&mut self, action: Action) {
        match action {
            Action::Set(dials) => dials.into_iter().for_each(|(dial, value)| self.set_dial(dial, value)),
            Action::Open(algorithm) => self.open(algorithm),
            Action::Reseed => self.file.settings.seed = self.file.settings.seed.wrapping_add(1),
            Action::Nudge => {
                let job = Job::Nudge(self.question.clone(), self.draw_seed());
                self.start(job);
            }
            Action::Surprise => {
                let job = Job::Surprise {
                    n: self.count.clamp(*surprise::SIZES.start(), LARGEST_SURPRISE),
                    seed: self.draw_seed(),
                };
                self.start(job);
            }
            Action::Generate(kind) => self.generate(kind),
            Action::Isolate(vertices) if self.is_solved() => self.isolate(vertices),
            Action::Begin(task) if self.is_solved() => self.begin(task),
            Action::Isolate(_) | Action::Begin(_) => {}
            Action::Retry => {
                self.exercise.as_ref().map(|exercise| exercise.task).into_iter().for_each(|task| self.begin(task))
            }
            Action::Check => self.exercise.iter_mut().for_each(|exercise| exercise.is_checked = true),
            Action::Leave => {
                self.exercise = None;
                self.deselect();
            }
            Action::StopSearch | Action::ResumeSearch => self.extras.is_search_stopped = action == Action::StopSearch,
        }
        self.settings_changed();
    }

    fn set_dial(&mut self, dial: Dial, value: f64) {
        match dial {
            Dial::PrizeScale => self.scale_prizes(value),
            Dial::FamilySize => {
                let Some(example) = self.file.settings.example.as_deref().and_then(|name| gallery::find(name).ok())
                else {
                    return;
                };
                self.remember(Some(("size", 0)));
                self.file = SceneFile::of_example(example, value as usize);
                self.deselect();
                self.instance_changed();
                self.camera = Camera::fitting(&self.atlas.places);
            }
            _ => {
                if dial == Dial::Tree && self.file.step.chapter == "Proof" {
                    self.file.settings.dials.remove(Dial::Cut.name());
                }
                self.is_entering |= dial == Dial::Tree && self.file.step.chapter == "Path";
                self.file.settings.dials.insert(dial.name().to_string(), value);
            }
        }
    }

    fn open(&mut self, algorithm: Algorithm) {
        let chapter = story::chapter_of(algorithm);
        if self.timeline.0.iter().all(|own| own.0 != chapter) {
            self.file.algorithm = Some(algorithm.name().to_string());
        }
        self.turn_to(Bookmark { chapter: chapter.to_string(), index: 0 });
    }

    fn isolate(&mut self, mut vertices: Vec<usize>) {
        vertices.retain(|&v| v < self.file.instance.len());
        let [s, t] = [self.file.s, self.file.t].map(|end| vertices.partition_point(|&v| v < end));
        let mut file = SceneFile::new(Instance { prizes: None, ..self.file.instance.with_same_costs_among(&vertices) });
        (file.s, file.t) = (s, t);
        self.replace(file);
        self.notices = vec!["These are the kept points on their own. Undo returns to the prizes.".to_string()];
    }

    fn begin(&mut self, task: Task) {
        self.deselect();
        (self.exercise, self.is_playing) = (Some(Exercise::new(task, &self.atlas.problem)), false);
    }

    /// Picks a vertex in the running exercise. A finished path goes on the cost ruler.
    pub(super) fn pick(&mut self, v: usize) {
        let Some(exercise) = &mut self.exercise else { return };
        exercise.pick(v, &self.atlas.problem);
        if exercise.task == Task::OwnPath && exercise.picked.len() == self.atlas.problem.n() {
            self.file.settings.own_path = exercise.picked.clone();
        }
        self.settings_changed();
    }
}
