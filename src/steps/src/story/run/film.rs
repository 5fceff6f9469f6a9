//! The film of an algorithm: its shots, how long each lasts, and which one is on at a moment.
//!
//! A picture of Run is a pure function of its step and of `Dial::Moment`, the share of that step which has been played.
//! So the film can be scrubbed, linked to and printed at any moment. Without the dial, a step shows its last frame.

use crate::story::drawing::ease;
use crate::story::{Context, Step};
use formats::dial::Dial;

/// With more vertices a frame takes too long to paint, so a shot has only this many.
const SMOOTH_UP_TO: usize = 400;
const COARSE_FRAMES: f64 = 12.0;

/// From this share of its shot on, a result counts as known.
const KNOWN_FROM: f64 = 0.6;

/// What happens in a shot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Beat {
    Points,
    /// An LP solution before x*, and then the cuts that it violates.
    Round(usize),
    Settle,
    /// x* comes apart into its trees.
    Split,
    /// One of them is drawn by its weight.
    Draw,
    Tree,
    Parity,
    Join,
    Walk,
    Shortcuts,
    /// Tree, join and path of one more tree, in a hurry.
    OtherTree(usize),
    Threshold(usize),
    Moats,
    /// A path is traced without a walk before it.
    Path,
    Winner,
    /// The layers appear from s to t.
    Sweep,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shot {
    pub step: Step,
    /// Of the pseudocode.
    pub line: usize,
    pub beat: Beat,
    pub seconds: f64,
}

/// It starts with the points, and the shots of a step follow each other.
#[derive(Clone, Debug, PartialEq)]
pub struct Film {
    shots: Vec<Shot>,
}

/// One moment of a film.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame<'a> {
    pub earlier: &'a [Shot],
    pub shot: Shot,
    /// How much of the shot is over, from 0 to 1.
    pub progress: f64,
}

impl Default for Film {
    fn default() -> Self {
        Self { shots: vec![Shot { step: Step::RunPoints, line: 0, beat: Beat::Points, seconds: 1.2 }] }
    }
}

impl Film {
    pub(super) fn add(&mut self, step: Step, line: usize, beat: Beat, seconds: f64) {
        self.shots.push(Shot { step, line, beat, seconds });
    }

    /// At most `most` of `beats`, spread evenly from the first to the last. Each gets `seconds`, or its share of `total`.
    pub(super) fn add_series(&mut self, step: Step, line: usize, beats: &[Beat], series: Series) {
        let count = beats.len().min(series.most);
        for number in 0..count {
            let beat = beats[number * (beats.len() - 1) / (count - 1).max(1)];
            self.add(step, line, beat, series.seconds.min(series.total / count as f64));
        }
    }

    pub fn shots(&self) -> &[Shot] {
        &self.shots
    }

    pub fn seconds(&self) -> f64 {
        self.shots.iter().map(|shot| shot.seconds).sum()
    }

    pub fn seconds_of(&self, step: Step) -> f64 {
        self.shots.iter().filter(|shot| shot.step == step).map(|shot| shot.seconds).sum()
    }

    /// The step and the moment that come `seconds` after these, or `None` past the end.
    pub fn after(&self, mut step: Step, moment: f64, seconds: f64) -> Option<(Step, f64)> {
        let mut played = moment * self.seconds_of(step) + seconds;
        while played >= self.seconds_of(step) {
            played -= self.seconds_of(step);
            step = self.shots.iter().find(|shot| shot.step > step)?.step;
        }
        Some((step, played / self.seconds_of(step)))
    }

    /// The step and the moment at which a line has been carried out. There is no moment if that is the step's end.
    pub(super) fn end_of_line(&self, line: usize) -> Option<(Step, Option<f64>)> {
        let index = self.shots.iter().rposition(|shot| shot.line == line)?;
        let step = self.shots[index].step;
        let rest: f64 = self.shots[index + 1..].iter().filter(|shot| shot.step == step).map(|shot| shot.seconds).sum();
        // A moment on the border between two shots belongs to the second.
        Some((step, (rest > 0.0).then(|| 0.999 - rest / self.seconds_of(step))))
    }

    /// The frame that `context` asks for. A step that the film lacks leads to the first.
    pub fn frame(&self, context: &Context, step: Step) -> Frame<'_> {
        let first = self.shots.iter().position(|shot| shot.step == step).unwrap_or(0);
        let step = self.shots[first].step;
        let moment = context.dial(Dial::Moment, 1.0);
        let mut played = moment * self.seconds_of(step);
        let mut index = first;
        while played >= self.shots[index].seconds && self.shots.get(index + 1).is_some_and(|next| next.step == step) {
            played -= self.shots[index].seconds;
            index += 1;
        }
        let shot = self.shots[index];
        let mut progress = (played / shot.seconds).min(1.0);
        if context.prefers_stillness || moment >= 1.0 {
            progress = 1.0;
        } else if context.problem.n() > SMOOTH_UP_TO {
            progress = (progress * COARSE_FRAMES).ceil() / COARSE_FRAMES;
        }
        Frame { earlier: &self.shots[..index], shot, progress }
    }
}

/// How a run of similar shots is kept short.
#[derive(Clone, Copy)]
pub struct Series {
    pub most: usize,
    pub seconds: f64,
    pub total: f64,
}

impl Frame<'_> {
    pub fn beat(&self) -> Beat {
        self.shot.beat
    }

    pub fn beat_before(&self) -> Option<Beat> {
        self.earlier.last().map(|shot| shot.beat)
    }

    /// Rises at an even pace from 0 to 1, between these shares of the shot.
    pub fn ramp(&self, from: f64, to: f64) -> f64 {
        ((self.progress - from) / (to - from)).clamp(0.0, 1.0)
    }

    /// The same, slow at both ends.
    pub fn phase(&self, from: f64, to: f64) -> f64 {
        ease(self.ramp(from, to))
    }

    pub fn has_shown(&self, beat: Beat) -> bool {
        self.has_shown_any(|shot| shot.beat == beat)
    }

    pub fn has_shown_any(&self, is_wanted: impl Fn(&Shot) -> bool) -> bool {
        self.earlier.iter().any(&is_wanted) || (is_wanted(&self.shot) && self.progress >= KNOWN_FROM)
    }
}
