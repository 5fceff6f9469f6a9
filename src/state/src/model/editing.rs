//! Edits of the instance. Each is undoable and leads to a new solve.

use super::history::Merge;
use super::job::Job;
use super::selection::Selection;
use super::{Edit, Model};
use formats::scene::SceneFile;
use solver::error::{Error, Result};
use solver::graph;
use solver::instance::{Instance, MAX_COST, Point, distance, fault_of_amount, two_digits};
use std::rc::Rc;
use steps::story::Input;

impl Model {
    pub(super) fn edit(&mut self, edit: Edit) {
        match edit {
            Edit::SetStart => self.change_at_selected(|file, v| file.s = v),
            Edit::SetEnd => self.change_at_selected(|file, v| file.t = v),
            Edit::Delete => self.change_at_selected(delete),
            Edit::SetPrize(prize) => {
                if let Some(v) = self.selected() {
                    self.set_prize(v, prize, None);
                }
            }
            Edit::Random => self.open_random(),
            Edit::Clear => self.clear(),
            Edit::Undo => self.undo(),
            Edit::Redo => self.redo(),
            Edit::Switch(tab) => self.switch_to(tab),
            Edit::Carry => self.carry(),
            Edit::MetricClosure => self.start_errand(Job::Closure(self.question.clone())),
        }
    }

    pub fn can_undo(&self) -> bool {
        self.attempt.can_undo() || (self.may_undo_edits() && self.history.can_undo())
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    /// One undo too many must not change the instance under a path that is being drawn.
    fn may_undo_edits(&self) -> bool {
        self.scene.input != Some(Input::Path)
    }

    /// The reader's picks are taken back before any edit.
    fn undo(&mut self) {
        if self.attempt.undo() {
            self.is_stale = true;
        } else if self.may_undo_edits()
            && let Some(problem) = self.history.next_undone()
            && let Some(earlier) = self.history.undo(self.moment(problem))
        {
            self.return_to(earlier);
        }
    }

    fn redo(&mut self) {
        if let Some(problem) = self.history.next_redone()
            && let Some(later) = self.history.redo(self.moment(problem))
        {
            self.return_to(later);
        }
    }

    pub(super) fn change(&mut self, merge: Option<Merge>, change: impl FnOnce(&mut SceneFile)) {
        self.remember(merge);
        change(&mut self.file);
        if self.file.settings.example.take().is_some() {
            Rc::make_mut(&mut self.file.instance).name.clear();
        }
        if self.file.instance.len() == 0 {
            self.desk.drawing = None;
        } else if self.desk.drawing.is_none() {
            self.desk.drawing = Some(self.desk.new_drawing());
        }
        self.file.settings.own_path.clear();
        self.instance_changed();
    }

    /// The numbers come from the scene, so they count only while that shows this instance.
    pub(super) fn set_ends(&mut self, s: usize, t: usize) {
        if self.is_solved() && s.max(t) < self.file.instance.len() {
            self.change(None, |file| {
                file.s = s;
                file.t = t;
            });
        }
    }

    fn change_at_selected(&mut self, change: fn(&mut SceneFile, usize)) {
        if let Some(v) = self.selected() {
            self.change(None, |file| change(file, v));
        }
    }

    /// For a change that leaves every vertex its number, so that the selection can stay. A change
    /// that fails, or takes the instance past a limit, is reported instead.
    fn revise(&mut self, merge: Option<Merge>, change: impl FnOnce(&mut Instance) -> Result<()>) {
        let mut instance = (*self.file.instance).clone();
        instance.settle_places();
        if let Err(error) = change(&mut instance).and_then(|()| instance.check_costs_of_points()) {
            self.fail(&error);
            return;
        }
        let selection = self.selection.take();
        self.change(merge, |file| {
            // The second vertex of a drawing becomes its end.
            if file.instance.len() == 1 && instance.len() == 2 {
                file.t = 1;
            }
            file.instance = Rc::new(instance);
        });
        self.selection = selection;
    }

    /// Returns the new vertex. In a graph, it is joined to the selected one and takes over the selection, or else it is
    /// joined to the nearest.
    pub(super) fn add_vertex(&mut self, place: Point) -> Option<usize> {
        let new = self.file.instance.len();
        let length = self.new_edge_length();
        let selected = self.selected();
        // A vertex without an edge would leave the graph in parts, and so without a path.
        let nearest =
            || (new > 0).then(|| graph::index_of_least(self.atlas.places.iter().map(|&own| distance(own, place))));
        let neighbour = selected.or_else(nearest).filter(|_| self.is_graph());
        self.deselect();
        self.revise(None, |instance| {
            instance.add_vertex(place)?;
            if let Some(v) = neighbour {
                instance.toggle_edge(v, new, length);
            }
            Ok(())
        });
        if self.file.instance.len() == new {
            return None;
        }
        if self.is_graph() && (selected.is_some() || new == 0) {
            self.selection = Some(Selection::of(new));
        }
        Some(new)
    }

    pub(super) fn is_graph(&self) -> bool {
        self.file.instance.graph_edges().is_some()
    }

    fn new_edge_length(&self) -> f64 {
        if self.file.instance.is_unit_graph() { 1.0 } else { two_digits(self.atlas.typical_cost()) }
    }

    pub(super) fn toggle_edge(&mut self, u: usize, v: usize) {
        let length = self.new_edge_length();
        self.revise(None, |instance| {
            instance.toggle_edge(u, v, length);
            Ok(())
        });
    }

    pub(super) fn move_vertex(&mut self, v: usize, place: Point) {
        self.hold_view();
        self.revise(Some(Merge::Move(v)), |instance| {
            instance.move_vertex(v, place);
            Ok(())
        });
    }

    pub(super) fn set_prize(&mut self, v: usize, prize: f64, merge: Option<Merge>) {
        self.revise(merge, |instance| {
            if let Some(fault) = fault_of_amount(prize) {
                return Err(Error::input(format!("the prize of point {} {fault}", instance.labels[v])));
            }
            if let Some(prizes) = &mut instance.prizes {
                prizes[v] = prize;
            }
            Ok(())
        });
    }

    /// `level` is the binary logarithm of the mean prize in typical costs.
    pub(super) fn scale_prizes(&mut self, level: f64) {
        let Some(mean) = self.file.instance.mean_prize().filter(|&mean| mean > 0.0) else { return };
        let factor = level.exp2() * self.atlas.typical_cost() / mean;
        self.revise(Some(Merge::PrizeScale), |instance| {
            for prize in instance.prizes.iter_mut().flatten() {
                *prize = (*prize * factor).min(MAX_COST);
            }
            Ok(())
        });
    }
}

/// A deleted s passes to the first vertex that is not t, and a deleted t to the last that is not s.
fn delete(file: &mut SceneFile, v: usize) {
    Rc::make_mut(&mut file.instance).remove_vertex(v);
    let n = file.instance.len();
    let renumbered = |end: usize| if end > v { end - 1 } else { end };
    let s = renumbered(file.s);
    let t = renumbered(file.t);
    if file.s == v && file.t == v {
        file.s = 0;
        file.t = 0;
    } else if file.s == v {
        file.s = (0..n).find(|&other| other != t).unwrap_or(t);
        file.t = t;
    } else if file.t == v {
        file.s = s;
        file.t = (0..n).rfind(|&other| other != s).unwrap_or(s);
    } else {
        file.s = s;
        file.t = t;
    }
}
