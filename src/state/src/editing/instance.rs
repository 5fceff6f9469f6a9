//! Edits of the instance. Each is undoable and leads to a new solve.

use super::history::Merge;
use super::{Change, Editor};
use formats::scene::SceneFile;
use solver::error::{Error, Result};
use solver::graph::{self, Edge};
use solver::instance::{Instance, Point, distance, fault_of_amount, two_digits};
use std::rc::Rc;
use steps::story::atlas::Atlas;

impl Editor {
    pub(crate) fn set_ends(&mut self, s: usize, t: usize) {
        if s.max(t) < self.file.instance.len() {
            self.change(Change::Edited, None, |file| {
                file.s = s;
                file.t = t;
            });
        }
    }

    /// A swap is undone like an edit, but the instance and its solution stay.
    pub(crate) fn set_tree(&mut self, edges: Vec<Edge>) {
        self.remember(None);
        self.file.settings.own_tree = edges;
        self.outcome.ends_attempt = true;
        self.note(Change::Settings);
    }

    pub(super) fn delete(&mut self, v: usize) {
        self.change(Change::Edited, None, |file| delete(file, v));
    }

    /// Takes a changed copy of the instance.
    pub(crate) fn take_revision(&mut self, instance: Instance) {
        self.change(Change::Rearranged, None, |file| file.instance = Rc::new(instance));
    }

    /// Returns the new vertex. In a graph, it is joined to the selected one, or else to the nearest.
    pub(crate) fn add_vertex(&mut self, place: Point, selected: Option<usize>, atlas: &Atlas) -> Option<usize> {
        let new = self.file.instance.len();
        let length = self.new_edge_length(atlas);
        // A vertex without an edge would leave the graph in parts, and so without a path.
        let nearest = || (new > 0).then(|| graph::index_of_least(atlas.places.iter().map(|&own| distance(own, place))));
        let neighbour = selected.or_else(nearest).filter(|_| self.is_graph());
        self.revise(None, |instance| {
            instance.add_vertex(place)?;
            if let Some(v) = neighbour {
                instance.toggle_edge(v, new, length);
            }
            Ok(())
        });
        (self.file.instance.len() > new).then_some(new)
    }

    fn new_edge_length(&self, atlas: &Atlas) -> f64 {
        if self.file.instance.is_unit_graph() { 1.0 } else { two_digits(atlas.typical_cost()) }
    }

    pub(crate) fn toggle_edge(&mut self, u: usize, v: usize, atlas: &Atlas) {
        let length = self.new_edge_length(atlas);
        self.revise(None, |instance| {
            instance.toggle_edge(u, v, length);
            Ok(())
        });
    }

    pub(crate) fn move_vertex(&mut self, v: usize, place: Point) {
        self.revise(Some(Merge::Move(v)), |instance| {
            instance.move_vertex(v, place);
            Ok(())
        });
    }

    pub(crate) fn drag_prize(&mut self, v: usize, prize: f64) {
        self.set_prize(v, prize, Some(Merge::Prize(v)));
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
    pub(super) fn scale_prizes(&mut self, level: f64, atlas: &Atlas) {
        let Some(prizes) = steps::dials::scaled_prizes(&self.file.instance, atlas, level) else { return };
        self.revise(Some(Merge::PrizeScale), |instance| {
            instance.prizes = Some(prizes);
            Ok(())
        });
    }

    /// The next edit is undone apart from those so far.
    pub(crate) fn finish_edit(&mut self) {
        self.history.end_merging();
    }

    /// For a change that leaves every vertex its number, so that the selection can stay. A change
    /// that fails, or takes the instance past a limit, is reported instead.
    fn revise(&mut self, merge: Option<Merge>, change: impl FnOnce(&mut Instance) -> Result<()>) {
        let mut instance = (*self.file.instance).clone();
        instance.settle_places();
        if let Err(error) = change(&mut instance).and_then(|()| instance.check_costs_of_points()) {
            self.outcome.fault = Some(error);
            return;
        }
        self.change(Change::Revised, merge, |file| {
            // The second vertex of a drawing becomes its end.
            if file.instance.len() == 1 && instance.len() == 2 {
                file.t = 1;
            }
            // In a round trip, the copy of s comes after all vertices.
            let copy = file.instance.len();
            for end in file.settings.own_tree.iter_mut().flat_map(|(u, v)| [u, v]).filter(|end| **end == copy) {
                *end = instance.len();
            }
            file.instance = Rc::new(instance);
        });
    }

    fn change(&mut self, kind: Change, merge: Option<Merge>, change: impl FnOnce(&mut SceneFile)) {
        self.remember(merge);
        change(&mut self.file);
        if self.file.settings.example.take().is_some() {
            Rc::make_mut(&mut self.file.instance).name.clear();
        }
        if self.file.instance.len() == 0 {
            self.drawing = None;
        } else if self.drawing.is_none() {
            self.drawing = Some(self.desk.new_drawing());
        }
        self.file.settings.own_path.clear();
        self.note(kind);
    }
}

/// A deleted s passes to the first vertex that is not t, and a deleted t to the last that is not s.
fn delete(file: &mut SceneFile, v: usize) {
    Rc::make_mut(&mut file.instance).remove_vertex(v);
    let n = file.instance.len();
    let renumbered = |end: usize| if end > v { end - 1 } else { end };
    file.settings.own_tree.retain(|&(one, other)| one != v && other != v);
    for edge in &mut file.settings.own_tree {
        *edge = (renumbered(edge.0), renumbered(edge.1));
    }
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
