//! Undo, the autosave, and scenes that come from the address.
//!
//! A linked scene is only visited: the user's own work stays saved until they edit the visit.

use super::Model;
use crate::error::Result;
use crate::formats::scene::SceneFile;
use crate::instance::Geometry;
use crate::story::map::Camera;
use crate::ui::browser::storage::Stored;

const UNDO_DEPTH: usize = 200;

/// Each edit of a table copies it, so large ones get less undo.
const UNDO_TABLE_ENTRIES: usize = 40_000_000;

#[derive(Default)]
pub struct History {
    undo: Vec<SceneFile>,
    redo: Vec<SceneFile>,
    /// What the last step of `undo` was for, if further edits of that kind join it.
    merging: Option<(&'static str, usize)>,
    /// The user's own work, while a link is visited.
    at_home: Option<SceneFile>,
    has_left_link: bool,
    displaced: Option<SceneFile>,
    /// The points, while the Graph tab shows an example in their place.
    pub(super) parked: Option<SceneFile>,
    is_unsaved: bool,
    has_warned: bool,
}

impl History {
    pub fn new(displaced: Option<SceneFile>) -> Self {
        Self { undo: displaced.into_iter().collect(), ..Self::default() }
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    pub(super) fn end_merging(&mut self) {
        self.merging = None;
    }

    fn push(&mut self, file: &SceneFile) {
        let entries = if let Geometry::Matrix { lower, .. } = &file.instance.geometry { lower.len() } else { 0 };
        self.undo.push(file.clone());
        self.undo.drain(..self.undo.len().saturating_sub((UNDO_TABLE_ENTRIES / entries.max(1)).min(UNDO_DEPTH)));
        self.redo.clear();
    }
}

impl Model {
    /// Call before an edit. Edits with the same `merge` key, as in one drag, are undone together.
    pub(super) fn remember(&mut self, merge: Option<(&'static str, usize)>) {
        if merge.is_none() || merge != self.history.merging {
            self.history.push(&self.file);
        }
        self.history.merging = merge;
        self.make_own();
    }

    fn make_own(&mut self) {
        if let Some(own) = self.history.at_home.take() {
            self.history.has_left_link = !self.is_embedded;
            self.displace(own);
        }
    }

    fn displace(&mut self, work: SceneFile) {
        if work.settings.example.is_none() && work.instance.len() > 0 {
            self.history.displaced = Some(work);
        }
    }

    /// Opens another scene in place of the work, which undo brings back.
    pub(super) fn replace(&mut self, file: SceneFile) {
        let work = self.history.at_home.is_none().then(|| self.file.clone());
        self.remember(None);
        work.into_iter().for_each(|work| self.displace(work));
        self.show(file);
    }

    fn show(&mut self, file: SceneFile) {
        (self.file, self.shown, self.is_playing, self.is_warning_dismissed) = (file, None, false, false);
        self.deselect();
        self.instance_changed();
        self.camera = Camera::fitting(&self.atlas.places);
    }

    pub(super) fn step_through_history(&mut self, is_undo: bool) {
        let History { undo, redo, .. } = &mut self.history;
        let (from, to) = if is_undo { (undo, redo) } else { (redo, undo) };
        let Some(mut file) = from.pop() else { return };
        to.push(self.file.clone());
        self.history.end_merging();
        self.make_own();
        let is_small_change = file.instance.name == self.file.instance.name
            && file.settings.problem == self.file.settings.problem
            && file.instance.len().abs_diff(self.file.instance.len()) <= 1;
        if is_small_change {
            file.step = self.file.step.clone();
            self.file = file;
            self.deselect();
            self.instance_changed();
            self.camera = self.camera.holding(&self.atlas.places);
        } else {
            self.show(file);
        }
    }

    /// Shows the address's scene, or without one the user's own work.
    pub fn follow_address(&mut self, linked: Option<Result<SceneFile>>) {
        let file = match linked {
            Some(Ok(file)) => {
                self.history.at_home.get_or_insert_with(|| self.file.clone());
                file
            }
            Some(Err(error)) => return self.fail(&error),
            None => match self.history.at_home.take() {
                Some(own) => own,
                None => return,
            },
        };
        self.history.push(&self.file);
        self.history.end_merging();
        self.show(file);
    }

    /// Whether an edit has just made a visited link the user's own.
    pub fn take_departure(&mut self) -> bool {
        std::mem::take(&mut self.history.has_left_link)
    }

    pub(super) fn mark_unsaved(&mut self) {
        self.history.is_unsaved |= !self.is_embedded && self.history.at_home.is_none();
    }

    pub fn is_unsaved(&self) -> bool {
        self.history.is_unsaved
    }

    pub fn take_unsaved(&mut self) -> Option<Stored> {
        let work = self.history.at_home.as_ref().unwrap_or(&self.file);
        std::mem::take(&mut self.history.is_unsaved)
            .then(|| Stored { work: Some(work.clone()), displaced: self.history.displaced.take() })
    }

    /// Says once that saving fails; returns whether it did so now.
    pub fn warn_unsaved(&mut self) -> bool {
        let is_news = self.file.settings.example.is_none() && !std::mem::replace(&mut self.history.has_warned, true);
        self.notices.extend(is_news.then(|| "This browser's storage is blocked or full, so a reload would lose this work. Export the scene to keep it.".to_string()));
        is_news
    }
}
