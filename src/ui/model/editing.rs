//! Edits of the instance. Each is undoable and leads to a new solve.

use super::{FAMILY_SIZE, Model};
use crate::error::Error;
use crate::formats::scene::{Bookmark, SceneFile, Tab};
use crate::instance::generate::{GraphKind, spaced_points, with_random_prizes};
use crate::instance::{Instance, Point, fault_of_amount, gallery, two_digits};
use crate::random::Random;
use crate::story::map::Atlas;
use crate::ui::message::Edit;
use crate::ui::worker::Job;
use std::rc::Rc;

const FIRST_GRAPH: &str = "graph-large-lp";

impl Model {
    pub(super) fn change(&mut self, merge: Option<(&'static str, usize)>, change: impl FnOnce(&mut SceneFile)) {
        self.remember(merge);
        if self.file.settings.example.take().is_some() {
            Rc::make_mut(&mut self.file.instance).name.clear();
        }
        self.file.settings.own_path.clear();
        change(&mut self.file);
        self.instance_changed();
    }

    /// Applies `change` unless it would take the instance past a limit.
    pub(super) fn change_instance(
        &mut self,
        merge: Option<(&'static str, usize)>,
        change: impl FnOnce(&mut Instance) -> Result<(), Error>,
    ) -> bool {
        let mut instance = (*self.file.instance).clone();
        instance.settle_places();
        match change(&mut instance).and_then(|()| instance.check_costs_of_points()) {
            Ok(()) => self.change(merge, |file| {
                file.instance = Rc::new(Instance { name: file.instance.name.clone(), ..instance })
            }),
            Err(error) => self.fail(&error),
        }
        self.alert.is_none()
    }

    pub(super) fn edit(&mut self, edit: Edit) {
        match edit {
            Edit::SetStart(v) => self.change(None, |file| file.s = v),
            Edit::SetEnd(v) => self.change(None, |file| file.t = v),
            Edit::Delete(v) => self.change(None, |file| delete(file, v)),
            Edit::SetPrize(v, prize) => return self.set_prize(v, prize, None),
            Edit::Random if self.file.settings.problem == Tab::Graph => self.generate(GraphKind::GridWithHoles),
            Edit::Random => {
                let points = spaced_points(self.count, &mut Random::new(self.draw_seed()));
                self.replace_in_place(SceneFile::new(Instance::from_points(points)));
            }
            Edit::Clear if self.file.settings.problem == Tab::Graph => {
                self.replace_in_place(SceneFile::new(Instance::from_graph(Vec::new(), Vec::new())))
            }
            Edit::Clear => self.replace_in_place(SceneFile::new(Instance::from_points(Vec::new()))),
            Edit::Undo | Edit::Redo => self.step_through_history(edit == Edit::Undo),
            Edit::Switch(tab) => self.switch_to(tab),
            Edit::MetricClosure => self.start(Job::Closure(self.question.clone())),
        }
        self.deselect();
    }

    /// A new instance for the same tab and chapter.
    pub(super) fn replace_in_place(&mut self, mut file: SceneFile) {
        if self.file.settings.problem == Tab::Prizes {
            file = self.with_prizes(file);
        }
        if file.settings.problem == self.file.settings.problem && file.instance.len() >= 2 {
            (file.step, file.algorithm) = (self.file.step.clone(), self.file.algorithm.clone());
        }
        self.replace(file);
    }

    pub(super) fn generate(&mut self, kind: GraphKind) {
        let instance = kind.generate(self.count, &mut Random::new(self.draw_seed()));
        self.replace_in_place(SceneFile::new(instance));
    }

    fn with_prizes(&mut self, mut file: SceneFile) -> SceneFile {
        if file.instance.prizes.is_none() {
            let typical = Atlas::new(file.instance.clone(), file.s, file.t).typical_cost();
            let typical = (2.0 * typical).min(crate::instance::MAX_COST / 4.0);
            file.instance = Rc::new(with_random_prizes(
                (*file.instance).clone(),
                typical,
                &mut Random::new(self.file.settings.seed),
            ));
        }
        file.settings.problem = Tab::Prizes;
        file
    }

    fn switch_to(&mut self, tab: Tab) {
        if tab == self.file.settings.problem {
            return;
        }
        let is_untouched_graph =
            self.file.settings.problem == Tab::Graph && self.file.settings.example.as_deref() == Some(FIRST_GRAPH);
        let mut file = self.history.parked.take().filter(|_| is_untouched_graph).unwrap_or_else(|| self.file.clone());
        (file.algorithm, file.step, file.settings.problem) = (None, Bookmark::default(), tab);
        match (tab, gallery::find(FIRST_GRAPH)) {
            (Tab::Prizes, _) => file = self.with_prizes(file),
            (Tab::Graph, Ok(example)) if !file.instance.is_unit_graph() => {
                self.history.parked = Some(std::mem::replace(&mut file, SceneFile::of_example(example, FAMILY_SIZE)))
            }
            _ => {}
        }
        self.replace(file);
    }

    /// In a graph, the new vertex is joined to the selected one and takes over the selection.
    pub(super) fn add_vertex(&mut self, place: Point) {
        let (new, length) = (self.file.instance.len(), self.new_edge_length());
        let neighbour = self.selected.filter(|_| self.file.instance.graph_edges().is_some());
        let is_added = self.change_instance(None, |instance| {
            instance
                .add_vertex(place)
                .map(|()| neighbour.into_iter().for_each(|v| instance.toggle_edge(v, new, length)))
        });
        if is_added && new == 1 {
            self.file.t = 1;
            self.instance_changed();
        }
        self.selected = (is_added && self.file.instance.graph_edges().is_some() && (neighbour.is_some() || new == 0))
            .then_some(new);
    }

    fn new_edge_length(&self) -> f64 {
        if self.file.instance.is_unit_graph() { 1.0 } else { two_digits(self.atlas.typical_cost()) }
    }

    pub(super) fn toggle_edge(&mut self, u: usize, v: usize) {
        let length = self.new_edge_length();
        self.change_instance(None, |instance| {
            instance.toggle_edge(u, v, length);
            Ok(())
        });
    }

    pub(super) fn move_vertex(&mut self, v: usize, place: Point) {
        self.change_instance(Some(("move", v)), |instance| {
            instance.move_vertex(v, place);
            Ok(())
        });
    }

    pub(super) fn set_prize(&mut self, v: usize, prize: f64, merge: Option<(&'static str, usize)>) {
        self.change_instance(merge, |instance| {
            if let Some(fault) = fault_of_amount(prize) {
                return Err(Error::input(format!("the prize of point {} {fault}", instance.labels[v])));
            }
            instance.prizes.iter_mut().for_each(|prizes| prizes[v] = prize);
            Ok(())
        });
    }

    /// `level` is the binary logarithm of the mean prize in typical costs.
    pub(super) fn scale_prizes(&mut self, level: f64) {
        let Some(mean) = self.file.instance.mean_prize().filter(|&mean| mean > 0.0) else { return };
        let factor = level.exp2() * self.atlas.typical_cost() / mean;
        self.change_instance(Some(("prizes", 0)), |instance| {
            instance
                .prizes
                .iter_mut()
                .flatten()
                .for_each(|prize| *prize = (*prize * factor).min(crate::instance::MAX_COST));
            Ok(())
        });
    }
}

/// An end that is deleted passes to the first or the last vertex that is not the other end.
fn delete(file: &mut SceneFile, v: usize) {
    Rc::make_mut(&mut file.instance).remove_vertex(v);
    let n = file.instance.len();
    let [s, t] = [file.s, file.t].map(|end| (end != v).then(|| end - usize::from(end > v)));
    file.s = s.or_else(|| (0..n).find(|&other| Some(other) != t)).unwrap_or(0);
    file.t = t.or_else(|| (0..n).rfind(|&other| other != file.s && s.is_some())).unwrap_or(file.s);
}
