//! New scenes: examples, generated instances, files and entries of Recent.

use super::history::Merge;
use super::{Change, Editor};
use crate::effects::Outbox;
use crate::jobs::Job;
use crate::storage::Work;
use formats::scene::{SceneFile, Tab};
use solver::algorithms::surprise;
use solver::instance::Instance;
use solver::instance::generate::{GraphKind, spaced_points};
use solver::random::Random;
use steps::gallery::{self, FAMILY_SIZE};
use steps::jobs::Question;
use steps::story::{self, Step};

/// Above this, a surprise takes more than a moment and is too crowded to teach with.
const LARGEST_SURPRISE: usize = 60;

impl Editor {
    /// Opens a scene that gets an entry in Recent, unless it is empty.
    pub(crate) fn open_drawing(&mut self, file: SceneFile, outbox: &mut Outbox) {
        self.leave_lesson();
        let drawing = (file.instance.len() > 0).then(|| self.desk.new_drawing());
        self.replace(Work { file, drawing }, outbox);
    }

    /// Opens a generated instance at the same step. Those made in a row share one entry of Recent,
    /// or a few presses of Random would push out every drawing.
    pub(crate) fn open_generated(&mut self, instance: Instance, outbox: &mut Outbox) {
        let file = self.scene_in_place(instance);
        let is_in_a_row = self.is_generated && file.settings.problem == self.problem();
        let drawing = if is_in_a_row { self.drawing } else { Some(self.desk.new_drawing()) };
        self.replace(Work { file, drawing }, outbox);
        self.is_generated = true;
    }

    fn scene_in_place(&self, instance: Instance) -> SceneFile {
        let mut file = SceneFile::new(instance);
        if self.problem() == Tab::Prizes {
            self.give_prizes(&mut file);
        }
        if file.settings.problem == self.problem() && file.instance.len() >= 2 {
            file.step = self.file.step.clone();
            file.algorithm = self.file.algorithm.clone();
        }
        file
    }

    pub(crate) fn open_recent(&mut self, work: Work, outbox: &mut Outbox) {
        self.leave_lesson();
        self.replace(work, outbox);
    }

    /// Without a `step`, it opens at the example's own.
    pub(crate) fn open_example(&mut self, name: &str, step: Option<Step>, outbox: &mut Outbox) {
        match gallery::find(name) {
            Ok(example) => {
                let mut file = story::scene_of_example(example, FAMILY_SIZE);
                match step {
                    Some(step) => file.step = step.bookmark(),
                    None => story::put_in_view(&mut file, self.view()),
                }
                self.replace(Work::unlisted(file), outbox);
            }
            Err(error) => self.outcome.fault = Some(error),
        }
    }

    /// Opens another member of the example's family.
    pub(super) fn resize_family(&mut self, size: usize, outbox: &mut Outbox) {
        let Some(mut file) = steps::dials::family_member(&self.file, size) else { return };
        file.step = Step::Problem.bookmark();
        // A stored scene may have taken the example to another problem.
        if file.settings.problem != self.problem() {
            self.replace(Work::unlisted(file), outbox);
            return;
        }
        if self.drawing.is_some() {
            self.save(outbox);
        }
        self.remember(Some(Merge::FamilySize));
        self.file = file;
        self.drawing = None;
        self.note(Change::Reframed);
    }

    pub(super) fn open_random(&mut self, outbox: &mut Outbox) {
        match self.file.settings.problem {
            Tab::Graph => self.generate(GraphKind::GridWithHoles, outbox),
            Tab::Path | Tab::Prizes => {
                let points = spaced_points(self.count, &mut Random::new(self.draw_seed()));
                self.open_generated(Instance::from_points(points), outbox);
            }
        }
    }

    pub(crate) fn generate(&mut self, kind: GraphKind, outbox: &mut Outbox) {
        let instance = kind.generate(self.count, &mut Random::new(self.draw_seed()));
        self.open_generated(instance, outbox);
    }

    pub(super) fn clear(&mut self, outbox: &mut Outbox) {
        let empty = match self.file.settings.problem {
            Tab::Graph => Instance::from_graph(Vec::new(), Vec::new()),
            Tab::Path | Tab::Prizes => Instance::from_points(Vec::new()),
        };
        self.open_drawing(self.scene_in_place(empty), outbox);
    }

    /// Opens these vertices, which ascend and include the ends, without their prizes.
    pub(crate) fn isolate(&mut self, mut vertices: Vec<usize>, outbox: &mut Outbox) {
        vertices.retain(|&v| v < self.file.instance.len());
        let (Ok(s), Ok(t)) = (vertices.binary_search(&self.file.s), vertices.binary_search(&self.file.t)) else {
            return;
        };
        let mut file = SceneFile::new(Instance { prizes: None, ..self.file.instance.with_same_costs_among(&vertices) });
        file.s = s;
        file.t = t;
        self.open_drawing(file, outbox);
        self.outcome.notices.push("These are the kept points on their own. Undo returns to the prizes.".to_string());
    }

    pub(crate) fn order_surprise(&mut self) {
        let n = self.count.clamp(*surprise::SIZES.start(), LARGEST_SURPRISE);
        let seed = self.draw_seed();
        self.outcome.errand = Some(Job::Surprise { n, seed, has_prizes: self.problem() == Tab::Prizes });
    }

    pub(crate) fn order_nudge(&mut self) {
        let question = Question::of(&self.file);
        let seed = self.draw_seed();
        self.outcome.errand = Some(Job::Nudge { question, seed, has_prizes: self.problem() == Tab::Prizes });
    }

    fn draw_seed(&mut self) -> u64 {
        self.last_seed += 1;
        self.last_seed
    }
}
