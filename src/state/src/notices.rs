//! The error and the notices that stand over the picture.

use solver::error::Error;

/// The buttons on the banners.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoticeMessage {
    /// Puts away the error, or without one the notices.
    Dismiss,
    /// Stops the errand if there is one, and otherwise the solve.
    Cancel,
    Retry,
}

#[derive(Default)]
pub(crate) struct Notices {
    alert: Option<String>,
    texts: Vec<String>,
    /// The one about the triangle inequality, which stands as long as its instance does.
    is_warning_dismissed: bool,
}

impl Notices {
    pub fn alert(&self) -> Option<&str> {
        self.alert.as_deref()
    }

    pub fn texts(&self) -> &[String] {
        &self.texts
    }

    pub fn is_warning_dismissed(&self) -> bool {
        self.is_warning_dismissed
    }

    /// The error takes the place of the notices.
    pub fn fail(&mut self, error: &Error) {
        self.raise_alert(error);
        self.texts.clear();
    }

    pub fn raise_alert(&mut self, error: &Error) {
        self.alert = Some(error.to_string());
    }

    pub fn reword_alert(&mut self, from: &str, to: &str) {
        if let Some(alert) = &mut self.alert {
            *alert = alert.replace(from, to);
        }
    }

    pub fn clear_alert(&mut self) {
        self.alert = None;
    }

    pub fn add(&mut self, text: impl Into<String>) {
        self.texts.push(text.into());
    }

    /// Puts `first` before the notices that stand, and `rest` after them.
    pub fn surround(&mut self, first: String, rest: Vec<String>) {
        self.texts.insert(0, first);
        self.texts.extend(rest);
    }

    pub fn replace(&mut self, texts: Vec<String>) {
        self.texts = texts;
    }

    pub fn clear_texts(&mut self) {
        self.texts.clear();
    }

    pub fn dismiss(&mut self) {
        if self.alert.take().is_none() {
            self.texts.clear();
            self.is_warning_dismissed = true;
        }
    }

    pub fn allow_warning(&mut self) {
        self.is_warning_dismissed = false;
    }
}
