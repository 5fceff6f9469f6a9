//! Times the stages of a solve, and ends the exact search when its time is up or on Ctrl+C.

use super::interrupt::Interrupt;
use super::meter::Meter;
use solver::progress::{Observer, Progress, Standing};
use std::time::Instant;

pub struct Stopwatch {
    start: Instant,
    time_limit: Option<f64>,
    pub interrupt: Interrupt,
    /// It runs from when the input has been read, which may be typed at the terminal, until the output begins.
    pub meter: Option<Meter>,
    /// The seconds of each stage so far.
    totals: Vec<(&'static str, f64)>,
    /// The running stage, and when it began.
    stage: &'static str,
    since: Instant,
}

impl Stopwatch {
    pub fn new(time_limit: Option<f64>) -> Self {
        let start = Instant::now();
        Self {
            start,
            time_limit,
            interrupt: Interrupt::default(),
            meter: None,
            totals: Vec::new(),
            stage: "input",
            since: start,
        }
    }

    pub fn lap(&mut self, next: &'static str) {
        let now = Instant::now();
        let seconds = (now - self.since).as_secs_f64();
        match self.totals.iter_mut().find(|(stage, _)| *stage == self.stage) {
            Some((_, total)) => *total += seconds,
            None => self.totals.push((self.stage, seconds)),
        }
        self.stage = next;
        self.since = now;
    }

    /// One line of `name=value` pairs.
    pub fn finish(mut self) -> String {
        self.lap("");
        self.totals.push(("total", self.start.elapsed().as_secs_f64()));
        let seconds: String = self.totals.iter().map(|(stage, seconds)| format!(" {stage}={seconds:.4}")).collect();
        format!("timings:{seconds}{}", peak_megabytes().map_or(String::new(), |peak| format!(" peak_mb={peak:.1}")))
    }
}

/// Known on Linux only.
fn peak_megabytes() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let (_, rest) = status.split_once("VmHWM:")?;
    let kilobytes: f64 = rest.split_whitespace().next()?.parse().ok()?;
    Some(kilobytes / 1024.0)
}

impl Observer for Stopwatch {
    fn progress(&mut self, progress: Progress) {
        if progress.stage.name() != self.stage {
            self.lap(progress.stage.name());
        }
        if let Some(meter) = &mut self.meter {
            meter.progress(progress);
        }
    }

    fn keep_searching(&mut self, standing: &Standing) -> bool {
        if let Some(meter) = &mut self.meter {
            meter.keep_searching(standing);
        }
        !self.is_interrupted() && self.time_limit.is_none_or(|limit| self.start.elapsed().as_secs_f64() < limit)
    }

    fn is_interrupted(&self) -> bool {
        self.interrupt.is_raised()
    }
}
