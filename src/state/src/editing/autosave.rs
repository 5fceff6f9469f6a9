//! What the next save has to store, and what a restart after a panic tells the user.

use crate::storage::{Save, Work};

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
    pub(crate) fn notice(self) -> &'static str {
        match self {
            Self::WithWork => "goldenpath hit an internal error and has restarted. Your work is kept.",
            Self::WithoutScene => "The scene that stopped goldenpath is set aside. Your drawings are under Recent.",
        }
    }
}

#[derive(Default)]
pub struct Autosave {
    is_due: bool,
    /// The instance has been edited or replaced since the last save.
    is_new: bool,
    /// Not yet stored.
    displaced: Option<Work>,
    has_warned: bool,
}

impl Autosave {
    pub fn is_due(&self) -> bool {
        self.is_due
    }

    pub fn mark_due(&mut self) {
        self.is_due = true;
    }

    pub fn mark_new(&mut self) {
        self.is_new = true;
    }

    /// Keeps replaced work for the next save, unless it is an example or empty.
    pub fn displace(&mut self, work: Work) {
        if is_worth_keeping(&work) {
            self.displaced = Some(work);
        }
    }

    pub fn save_of(&self, work: Work) -> Save {
        Save { work, is_new: self.is_new, displaced: self.displaced.clone() }
    }

    pub fn start_afresh(&mut self) {
        *self = Self { has_warned: self.has_warned, ..Self::default() };
    }

    /// For a save that failed. It is given once, and only when there is work of the user's own to lose.
    pub fn warning(&mut self, work: &Work) -> Option<String> {
        if self.has_warned || !is_worth_keeping(work) {
            return None;
        }
        self.has_warned = true;
        Some(UNSAVED.to_string())
    }
}

pub fn is_worth_keeping(work: &Work) -> bool {
    work.file.settings.example.is_none() && work.file.instance.len() > 0
}
