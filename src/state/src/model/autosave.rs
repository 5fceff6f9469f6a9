//! When the work is handed to the storage, and what a restart after a panic tells the user.

use super::{Effect, Model};
use crate::storage::{Save, Work};

/// Milliseconds from a change to its saving.
pub const DELAY: u32 = 400;

const UNSAVED: &str = "This browser's storage is blocked or full, so this work may be lost when you reload or \
                       close the page. Export the scene to keep it.";

/// How the page comes back from a panic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Recovery {
    WithWork,
    /// The open scene panics at every start, so the user has chosen to do without it.
    WithoutScene,
}

impl Recovery {
    pub(super) fn notice(self) -> &'static str {
        match self {
            Self::WithWork => "goldenpath hit an internal error and has restarted. Your work is kept.",
            Self::WithoutScene => "The scene that stopped goldenpath is set aside. Your drawings are under Recent.",
        }
    }
}

#[derive(Default)]
pub struct Autosave {
    pub is_due: bool,
    /// The instance has been edited or replaced since the last save.
    pub is_new: bool,
    /// Not yet stored.
    displaced: Option<Work>,
    has_warned: bool,
}

impl Autosave {
    /// Keeps replaced work for the next save, unless it is an example or empty.
    pub fn displace(&mut self, work: Work) {
        if is_worth_keeping(&work) {
            self.displaced = Some(work);
        }
    }
}

pub fn is_worth_keeping(work: &Work) -> bool {
    work.file.settings.example.is_none() && work.file.instance.len() > 0
}

impl Model {
    fn keeps_work(&self) -> bool {
        !self.is_embedded && !self.is_visiting()
    }

    pub(super) fn mark_unsaved(&mut self) {
        if self.keeps_work() {
            self.autosave.is_due = true;
        }
    }

    /// What a save would store at this moment. The page holds it ready in case of a panic.
    pub fn next_save(&self) -> Option<Save> {
        if !self.keeps_work() {
            return None;
        }
        Some(Save { work: self.work(), is_new: self.autosave.is_new, displaced: self.autosave.displaced.clone() })
    }

    /// A save holds one piece of work, so call this before another takes its place.
    pub(super) fn save(&mut self) {
        self.save_lesson();
        if self.autosave.is_due
            && let Some(save) = self.next_save()
        {
            self.outbox.push(Effect::Save(Box::new(save)));
        }
        self.autosave = Autosave { has_warned: self.autosave.has_warned, ..Autosave::default() };
    }

    /// Says it once, and only when there is work of the user's own to lose.
    pub(super) fn warn_unsaved(&mut self) {
        if is_worth_keeping(&self.work()) && !self.autosave.has_warned {
            self.autosave.has_warned = true;
            self.notices.push(UNSAVED.to_string());
        }
    }
}
