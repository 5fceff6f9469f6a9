//! How long Play leaves a step of Learn on the screen: as long as its new words take to read.

use steps::story::Scene;

/// 200 words a minute.
const SECONDS_A_WORD: f64 = 0.3;

/// Time to look at a picture that has changed, however few words came with it.
const LEAST_SECONDS: f64 = 2.0;

#[derive(Default)]
pub struct Reading {
    /// How many words the open step had when Play last looked.
    words_read: usize,
}

impl Reading {
    pub fn start_again(&mut self) {
        self.words_read = 0;
    }

    /// An answer that has been shown adds words, while a scrubber mostly changes figures.
    pub fn seconds_for(&mut self, scene: &Scene) -> f64 {
        let words = scene.spoken().split_whitespace().count();
        let new_words = words.saturating_sub(std::mem::replace(&mut self.words_read, words));
        (new_words as f64 * SECONDS_A_WORD).max(LEAST_SECONDS)
    }
}
