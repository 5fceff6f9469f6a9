//! The stacks behind undo and redo.

use crate::storage::{Work, table_entries};
use formats::scene::Tab;

const DEPTH: usize = 200;

/// Each edit of a table copies it, so large ones get less undo.
const TABLE_ENTRIES: usize = 40_000_000;

/// Edits in a row of the same kind, as in one drag, are undone together.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Merge {
    Move(usize),
    Prize(usize),
    PrizeScale,
    FamilySize,
}

/// One problem's work as it was, and the problem that was open then.
pub struct Moment {
    pub work: Work,
    pub open: Tab,
}

#[derive(Default)]
pub struct History {
    undo: Vec<Moment>,
    redo: Vec<Moment>,
    /// The kind of the last edit, while further ones may join it.
    merging: Option<Merge>,
}

impl History {
    pub fn new(displaced: Option<Work>) -> Self {
        let moment = displaced.map(|work| Moment { open: work.problem(), work });
        Self { undo: moment.into_iter().collect(), ..Self::default() }
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    /// Call with the moment before an edit.
    pub fn record(&mut self, moment: Moment, merge: Option<Merge>) {
        if merge.is_some() && merge == self.merging {
            return;
        }
        self.merging = merge;
        let depth = DEPTH.min(TABLE_ENTRIES / table_entries(&moment.work.file).max(1));
        self.undo.push(moment);
        self.redo.clear();
        let excess = self.undo.len().saturating_sub(depth);
        self.undo.drain(..excess);
    }

    pub fn end_merging(&mut self) {
        self.merging = None;
    }

    /// The problem whose work `undo` would change.
    pub fn next_undone(&self) -> Option<Tab> {
        self.undo.last().map(|moment| moment.work.problem())
    }

    pub fn next_redone(&self) -> Option<Tab> {
        self.redo.last().map(|moment| moment.work.problem())
    }

    pub fn undo(&mut self, current: Moment) -> Option<Moment> {
        let earlier = self.undo.pop()?;
        self.redo.push(current);
        self.end_merging();
        Some(earlier)
    }

    pub fn redo(&mut self, current: Moment) -> Option<Moment> {
        let later = self.redo.pop()?;
        self.undo.push(current);
        self.end_merging();
        Some(later)
    }
}
