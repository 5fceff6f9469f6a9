//! The open step and its timeline: moving along it by hand or by playing, and presenting.

use crate::effects::{Effect, Outbox, Timer};
use crate::go::Go;
use steps::story::{Step, Timeline};

/// Milliseconds for a step while playing.
const PLAY_INTERVAL: u32 = 2800;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PlaybackMessage {
    Go(Go),
    TogglePlay,
    Present(bool),
    /// The browser has entered or left full screen.
    FullScreenChanged(bool),
}

pub(crate) enum Request {
    /// The file keeps the bookmark, so the step opens only once a scene is made from that.
    TurnTo(Step),
    /// Presenting begins and ends with nothing selected.
    Deselect,
}

pub struct Playback {
    step: Step,
    timeline: Timeline,
    is_playing: bool,
    is_presenting: bool,
}

impl Playback {
    pub(crate) fn new() -> Self {
        Self { step: Step::Problem, timeline: Timeline::default(), is_playing: false, is_presenting: false }
    }

    /// The step that is shown: the file's, or the first while the timeline lacks that.
    pub fn step(&self) -> Step {
        self.step
    }

    pub fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    /// The step's index on the whole timeline.
    pub fn position(&self) -> usize {
        self.timeline.position(self.step)
    }

    pub fn is_playing(&self) -> bool {
        self.is_playing
    }

    pub fn is_presenting(&self) -> bool {
        self.is_presenting
    }

    pub(crate) fn update(&mut self, message: PlaybackMessage, outbox: &mut Outbox) -> Option<Request> {
        match message {
            PlaybackMessage::Go(go) => {
                self.pause();
                self.move_to(self.target_of(go))
            }
            PlaybackMessage::TogglePlay if self.is_playing => {
                self.pause();
                None
            }
            PlaybackMessage::TogglePlay => self.play_at((self.position() + 1) % self.timeline.len()),
            PlaybackMessage::Present(is_on) => Some(self.present(is_on, outbox)),
            // Full screen comes a moment after it is asked for, when presenting may be over again.
            PlaybackMessage::FullScreenChanged(is_on) => {
                (is_on != self.is_presenting).then(|| self.present(false, outbox))
            }
        }
    }

    /// Answers `Timer::Play`.
    pub(crate) fn play_on(&mut self) -> Option<Request> {
        self.play_at(self.position() + 1)
    }

    pub(crate) fn pause(&mut self) {
        self.is_playing = false;
    }

    /// A scene of this step has been made.
    pub(crate) fn arrive_at(&mut self, step: Step, timeline: Timeline) {
        self.step = step;
        self.timeline = timeline;
    }

    pub(crate) fn keep_time(&self, outbox: &mut Outbox) {
        outbox.keep_running(Timer::Play, self.is_playing, PLAY_INTERVAL);
    }

    fn target_of(&self, go: Go) -> usize {
        let stretches = self.timeline.stretches();
        match go {
            Go::Step(by) | Go::Aside(by) => self.position().saturating_add_signed(by),
            Go::Chapter(by) => {
                let current = stretches.iter().position(|own| own.chapter == self.step.chapter()).unwrap_or(0);
                stretches[current.saturating_add_signed(by).min(stretches.len() - 1)].start
            }
            Go::To(position) => position,
            Go::Along(share) => {
                let along = share.clamp(0.0, 0.9999) * stretches.len() as f64;
                let stretch = stretches[along as usize];
                stretch.start + (along.fract() * stretch.len as f64) as usize
            }
        }
    }

    /// Staying put leaves the bookmark alone: without a solution it names a step that is yet to come.
    fn move_to(&self, position: usize) -> Option<Request> {
        let step = self.timeline.at(position);
        (step != self.step).then_some(Request::TurnTo(step))
    }

    fn play_at(&mut self, position: usize) -> Option<Request> {
        self.is_playing = position + 1 < self.timeline.len();
        self.move_to(position)
    }

    fn present(&mut self, is_on: bool, outbox: &mut Outbox) -> Request {
        self.is_presenting = is_on;
        outbox.push(Effect::FullScreen(is_on));
        Request::Deselect
    }
}
