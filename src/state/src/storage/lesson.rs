//! The user's own lesson, which all browser tabs share.

use super::{Area, Storage};

pub const LESSON: &str = "goldenpath.2.lesson";

/// A lesson that cannot be read, perhaps from a newer release, is moved here and not lost.
const UNREADABLE: &str = "goldenpath.unreadable-lesson";

impl<A: Area> Storage<A> {
    /// The text of its file.
    pub fn lesson(&self) -> Option<String> {
        self.shared.get(LESSON)
    }

    /// Whether it is stored.
    pub fn save_lesson(&self, text: &str) -> bool {
        self.set_shared(LESSON, text)
    }

    pub fn set_lesson_aside(&self) {
        if let Some(text) = self.lesson()
            && self.set_shared(UNREADABLE, &text)
        {
            self.shared.remove(LESSON);
        }
    }
}
