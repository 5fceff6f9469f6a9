//! Gets the browser to optimise the solver before the user's first large instance.
//!
//! A browser optimises a function once it has run for long enough, and all workers share the result. So a worker of its
//! own solves spare instances.

use crate::effects::{Effect, Outbox};
use crate::jobs::Job;

/// A larger solve warms the code by itself, and has better use for the processor.
const LARGEST_BESIDE: usize = 150;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum WarmUp {
    #[default]
    Due,
    Started,
    Over,
}

impl WarmUp {
    /// `solve` is the job that the solver has in hand.
    pub fn direct(&mut self, solve: Option<&Job>, may_start: bool, outbox: &mut Outbox) {
        if matches!(solve, Some(Job::Solve(asked)) if asked.instance.len() > LARGEST_BESIDE) {
            if *self == Self::Started {
                outbox.push(Effect::StopWarmUp);
            }
            *self = Self::Over;
        } else if *self == Self::Due && may_start {
            outbox.push(Effect::StartWarmUp);
            *self = Self::Started;
        }
    }
}
