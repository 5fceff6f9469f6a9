//! What the current step would show if it had it, worked out in the background.

use super::job::Job;
use super::{Model, Role};
use solver::algorithms::Algorithm;
use solver::error::Result;
use solver::progress::Standing;
use std::rc::Rc;
use steps::jobs::{Extra, Need};

const SEARCH: Need = Need::Run(Algorithm::Exact);

impl Model {
    pub(super) fn direct_background(&mut self) {
        let next = self.next_need();
        if let Some(Job::Extra { question, need }) = self.workers.job(Role::Background) {
            let is_worth_finishing = *need != SEARCH && self.scene.needs.contains(need);
            if question.is_same(&self.question) && (next == Some(*need) || is_worth_finishing) {
                return;
            }
        }
        match next {
            Some(need) => self.assign(Role::Background, Job::Extra { question: self.question.clone(), need }),
            None => self.abandon(Role::Background),
        }
    }

    /// The exact search may never end, so it goes last.
    fn next_need(&self) -> Option<Need> {
        if !self.is_solved() || self.is_dragging() {
            return None;
        }
        let is_open = |need: &Need| {
            let is_stopped = *need == SEARCH && self.extras.is_search_stopped;
            !is_stopped && !self.extras.ready.contains_key(need)
        };
        self.scene.needs.iter().copied().filter(is_open).min_by_key(|&need| need == SEARCH)
    }

    pub(super) fn stop_search(&mut self, is_stopped: bool) {
        self.extras.is_search_stopped = is_stopped;
        self.is_stale = true;
    }

    pub(super) fn note_standing(&mut self, job: &Job, standing: Standing) {
        if matches!(job, Job::Extra { need: SEARCH, .. }) {
            self.extras.standing = Some(standing);
            self.is_stale = true;
        }
    }

    pub(super) fn take_extra(&mut self, need: Need, result: Result<Extra>) {
        self.extras.ready.insert(need, Rc::new(result));
        self.is_stale = true;
    }

    /// Drops the extras of the last solution. The ratios of a family do not depend on its open member.
    pub(super) fn retire_extras(&mut self) {
        self.extras.ready.retain(|need, _| matches!(need, Need::Ratio(..)));
        self.extras.standing = None;
        self.extras.is_search_stopped = false;
    }
}
