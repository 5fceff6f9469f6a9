//! What the current step would show if it had it, worked out in the background.

use super::Solving;
use crate::jobs::{Job, Order};
use solver::algorithms::Algorithm;
use solver::error::Result;
use solver::progress::Standing;
use std::rc::Rc;
use steps::jobs::{Extra, Need};
use steps::story::Extras;

const SEARCH: Need = Need::Run(Algorithm::Exact);

impl Solving {
    pub(crate) fn extras(&self) -> &Extras {
        &self.extras
    }

    /// `needs` are those of the scene.
    pub(crate) fn order_for_background(&self, in_hand: Option<&Job>, needs: &[Need], is_dragging: bool) -> Order {
        let next = if self.is_solved() && !is_dragging { self.next_need(needs) } else { None };
        if let Some(Job::Extra { question, need }) = in_hand {
            let is_worth_finishing = *need != SEARCH && needs.contains(need);
            if question.is_same(&self.question) && (next == Some(*need) || is_worth_finishing) {
                return Order::CarryOn;
            }
        }
        match next {
            Some(need) => Order::start(Job::Extra { question: self.question.clone(), need }),
            None => Order::Stop,
        }
    }

    /// The exact search may never end, so it goes last.
    fn next_need(&self, needs: &[Need]) -> Option<Need> {
        let is_open = |need: &Need| {
            let is_stopped = *need == SEARCH && self.extras.is_search_stopped;
            !is_stopped && !self.extras.ready.contains_key(need)
        };
        needs.iter().copied().filter(is_open).min_by_key(|&need| need == SEARCH)
    }

    pub(crate) fn stop_search(&mut self, is_stopped: bool) {
        self.extras.is_search_stopped = is_stopped;
    }

    /// Returns whether the scene has a use for it.
    pub(crate) fn note_standing(&mut self, job: &Job, standing: Standing) -> bool {
        let is_of_search = matches!(job, Job::Extra { need: SEARCH, .. });
        if is_of_search {
            self.extras.standing = Some(standing);
        }
        is_of_search
    }

    pub(crate) fn take_extra(&mut self, need: Need, result: Result<Extra>) {
        self.extras.ready.insert(need, Rc::new(result));
    }

    /// Drops the extras of the last solution. The ratios of a family do not depend on its open member.
    pub(super) fn retire_extras(&mut self) {
        self.extras.ready.retain(|need, _| matches!(need, Need::Ratio(..)));
        self.extras.standing = None;
        self.extras.is_search_stopped = false;
    }
}
