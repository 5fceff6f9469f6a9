//! Work that the user asks for and waits for, such as the search for an instance. `uploads.rs` reads files.

use super::job::Job;
use super::{Model, Role};
use formats::scene::Tab;
use solver::algorithms::surprise;
use solver::error::Result;
use solver::instance::Instance;
use std::rc::Rc;
use steps::jobs::Question;

/// Above this, a surprise takes more than a moment and is too crowded to teach with.
const LARGEST_SURPRISE: usize = 60;

impl Model {
    pub(super) fn is_on_errand(&self) -> bool {
        let is_working = self.workers.job(Role::Errands).is_some();
        is_working || self.uploads.awaited_file.is_some() || self.geography.waiting.is_some()
    }

    /// It takes the place of any other errand.
    pub(super) fn start_errand(&mut self, job: Job) {
        self.cancel_errand();
        self.alert = None;
        self.assign(Role::Errands, job);
    }

    pub(super) fn cancel_errand(&mut self) {
        self.uploads.awaited_file = None;
        self.geography.waiting = None;
        self.abandon(Role::Errands);
    }

    pub(super) fn start_surprise(&mut self) {
        let n = self.count.clamp(*surprise::SIZES.start(), LARGEST_SURPRISE);
        let seed = self.draw_seed();
        self.start_errand(Job::Surprise { n, seed, has_prizes: self.file.settings.problem == Tab::Prizes });
    }

    pub(super) fn take_surprise(&mut self, result: Result<Instance>) {
        match result {
            Ok(instance) => self.open_generated(instance),
            Err(error) => self.fail(&error),
        }
    }

    pub(super) fn start_nudge(&mut self) {
        let seed = self.draw_seed();
        let has_prizes = self.file.settings.problem == Tab::Prizes;
        self.start_errand(Job::Nudge { question: self.question.clone(), seed, has_prizes });
    }

    /// Takes a changed copy of the question's instance, unless the user has edited that meanwhile.
    pub(super) fn take_revision(&mut self, question: &Question, result: Result<Instance>) {
        if !question.is_same(&self.question) {
            return;
        }
        match result {
            Ok(instance) => {
                self.change(None, |file| file.instance = Rc::new(instance));
                self.hold_in_view();
            }
            Err(error) => self.fail(&error),
        }
    }
}
