//! New scenes: examples, generated instances, files and entries of Recent.

use super::history::Merge;
use super::{Dialog, Effect, Model};
use crate::storage::Work;
use formats::scene::{Bookmark, SceneFile, Tab};
use solver::instance::Instance;
use solver::instance::generate::{GraphKind, spaced_points};
use solver::random::Random;
use std::rc::Rc;
use steps::gallery::{self, FAMILY_SIZE};
use steps::story::{self, Step};

impl Model {
    pub(super) fn show(&mut self, work: Work) {
        self.file = work.file;
        self.desk.drawing = work.drawing;
        if self.file.step == Bookmark::default() {
            self.file.step = Step::Problem.bookmark();
        }
        self.shown = None;
        self.is_playing = false;
        self.is_warning_dismissed = false;
        self.instance_changed();
        self.fit_to_view();
    }

    /// Opens a scene that gets an entry in Recent, unless it is empty.
    pub(super) fn open_drawing(&mut self, file: SceneFile) {
        self.leave_lesson();
        let drawing = (file.instance.len() > 0).then(|| self.desk.new_drawing());
        self.replace(Work { file, drawing });
    }

    /// Opens a generated instance at the same step. Those made in a row share one entry of Recent,
    /// or a few presses of Random would push out every drawing.
    pub(super) fn open_generated(&mut self, instance: Instance) {
        let file = self.scene_in_place(instance);
        let is_in_a_row = self.is_generated && file.settings.problem == self.problem();
        let drawing = if is_in_a_row { self.desk.drawing } else { Some(self.desk.new_drawing()) };
        self.replace(Work { file, drawing });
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

    pub(super) fn show_dialog(&mut self, dialog: Option<Dialog>) {
        self.address_paper(dialog);
        self.dialog = dialog;
        self.recent = Rc::default();
        if dialog == Some(Dialog::Recent) && !self.is_embedded {
            self.save();
            self.outbox.push(Effect::ListRecent);
        }
    }

    pub(super) fn open_recent(&mut self, index: usize) {
        let Some(entry) = self.recent.get(index).cloned() else { return };
        self.show_dialog(None);
        self.leave_lesson();
        self.replace(entry.work);
    }

    /// Without a `step`, it opens at the example's own.
    pub(super) fn open_example(&mut self, name: &str, step: Option<Step>) {
        self.dialog = None;
        match gallery::find(name) {
            Ok(example) => {
                let mut file = story::scene_of_example(example, FAMILY_SIZE);
                if let Some(step) = step {
                    file.step = step.bookmark();
                }
                self.replace(Work::unlisted(file));
            }
            Err(error) => self.fail(&error),
        }
    }

    /// Opens another member of the example's family.
    pub(super) fn resize_family(&mut self, size: usize) {
        let Some(Ok(example)) = self.file.settings.example.as_deref().map(gallery::find) else { return };
        let file = story::scene_of_example(example, size);
        // A stored scene may have taken the example to another problem.
        if file.settings.problem != self.problem() {
            self.replace(Work::unlisted(file));
            return;
        }
        if self.desk.drawing.is_some() {
            self.save();
        }
        self.remember(Some(Merge::FamilySize));
        self.file = file;
        self.desk.drawing = None;
        self.instance_changed();
        self.fit_to_view();
    }

    pub(super) fn open_random(&mut self) {
        match self.file.settings.problem {
            Tab::Graph => self.generate(GraphKind::GridWithHoles),
            Tab::Path | Tab::Prizes => {
                let points = spaced_points(self.count, &mut Random::new(self.draw_seed()));
                self.open_generated(Instance::from_points(points));
            }
        }
    }

    pub(super) fn generate(&mut self, kind: GraphKind) {
        let instance = kind.generate(self.count, &mut Random::new(self.draw_seed()));
        self.open_generated(instance);
    }

    pub(super) fn clear(&mut self) {
        let empty = match self.file.settings.problem {
            Tab::Graph => Instance::from_graph(Vec::new(), Vec::new()),
            Tab::Path | Tab::Prizes => Instance::from_points(Vec::new()),
        };
        self.open_drawing(self.scene_in_place(empty));
    }

    /// Opens these vertices, which ascend and include the ends, without their prizes.
    pub(super) fn isolate(&mut self, mut vertices: Vec<usize>) {
        if !self.is_solved() {
            return;
        }
        vertices.retain(|&v| v < self.file.instance.len());
        let (Ok(s), Ok(t)) = (vertices.binary_search(&self.file.s), vertices.binary_search(&self.file.t)) else {
            return;
        };
        let mut file = SceneFile::new(Instance { prizes: None, ..self.file.instance.with_same_costs_among(&vertices) });
        file.s = s;
        file.t = t;
        self.open_drawing(file);
        self.notices.push("These are the kept points on their own. Undo returns to the prizes.".to_string());
    }
}
