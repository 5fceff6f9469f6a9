//! Where the parts leave their effects.

use super::{Effect, Timer};
use std::collections::BTreeSet;

/// Gathers the effects of one message, and remembers which timers run.
#[derive(Default)]
pub struct Outbox {
    effects: Vec<Effect>,
    running: BTreeSet<Timer>,
}

impl Outbox {
    pub fn push(&mut self, effect: Effect) {
        self.effects.push(effect);
    }

    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    pub fn is_running(&self, timer: Timer) -> bool {
        self.running.contains(&timer)
    }

    pub fn start(&mut self, timer: Timer, milliseconds: u32) {
        self.running.insert(timer);
        self.push(Effect::StartTimer { timer, milliseconds });
    }

    pub fn stop(&mut self, timer: Timer) {
        if self.running.remove(&timer) {
            self.push(Effect::StopTimer(timer));
        }
    }

    /// Starts or stops the timer as wanted, and leaves one that already runs alone.
    pub fn keep_running(&mut self, timer: Timer, is_wanted: bool, milliseconds: u32) {
        if !is_wanted {
            self.stop(timer);
        } else if !self.is_running(timer) {
            self.start(timer, milliseconds);
        }
    }

    /// Notes that a timer rang. False if it had been stopped.
    pub fn expire(&mut self, timer: Timer) -> bool {
        self.running.remove(&timer)
    }
}
