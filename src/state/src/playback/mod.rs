//! The open step and its timeline: moving along it by hand or by playing, and presenting.
//!
//! Run plays as a film, by the ticks of the page's frames. Learn plays by a timer, at the pace of reading.

mod reading;

use crate::effects::{Effect, Outbox, Timer};
use crate::go::Go;
use reading::Reading;
use steps::story::{Action, Move, Scene, Step, Timeline, View};

pub const SPEEDS: [f64; 4] = [0.5, 1.0, 2.0, 4.0];

/// In seconds. A page that has been out of sight goes on where it was.
const LONGEST_TICK: f64 = 1.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PlaybackMessage {
    Go(Go),
    TogglePlay,
    /// This many seconds have passed while the film was rolling.
    Tick(f64),
    /// One of `SPEEDS`.
    SetSpeed(f64),
    SwitchView(View),
    Present(bool),
    /// The browser has entered or left full screen.
    FullScreenChanged(bool),
}

/// What playback may know of the rest of the page.
pub(crate) struct Reads {
    /// Of Run's film, unless the step shows its last frame.
    pub moment: Option<f64>,
    /// What the step still has to show.
    pub onward: Option<Action>,
    /// Whether there is a solution, or one is on its way.
    pub can_play: bool,
    /// A dialog covers the picture, or the solution has not come yet.
    pub is_held_up: bool,
}

pub(crate) enum Request {
    /// The file keeps the bookmark, so the step opens only once a scene is made from that.
    TurnTo(Step),
    /// Shows a frame of the film at once.
    Seek { step: Step, moment: Option<f64> },
    /// Shows more of the step, without pausing.
    Show(Action),
    /// With the step that Why? has left, if this is the way back.
    SwitchView(View, Option<Step>),
    /// Presenting begins and ends with nothing selected.
    Deselect,
}

pub struct Playback {
    step: Step,
    timeline: Timeline,
    is_playing: bool,
    speed: f64,
    reading: Reading,
    /// The step of Run that Why? has left.
    way_back: Option<Step>,
    is_presenting: bool,
}

impl Playback {
    pub(crate) fn new() -> Self {
        Self {
            step: Step::Problem,
            timeline: Timeline::default(),
            is_playing: false,
            speed: 1.0,
            reading: Reading::default(),
            way_back: None,
            is_presenting: false,
        }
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

    pub fn speed(&self) -> f64 {
        self.speed
    }

    pub fn has_way_back(&self) -> bool {
        self.way_back.is_some()
    }

    pub fn is_presenting(&self) -> bool {
        self.is_presenting
    }

    /// Whether the page is to send `Tick`.
    pub(crate) fn is_rolling(&self, is_held_up: bool) -> bool {
        self.is_playing && !is_held_up && self.step.view() == View::Run
    }

    pub(crate) fn update(&mut self, message: PlaybackMessage, reads: Reads, outbox: &mut Outbox) -> Vec<Request> {
        match message {
            PlaybackMessage::Go(go) => {
                self.pause();
                return self.go(go, reads);
            }
            PlaybackMessage::TogglePlay if self.is_playing => self.pause(),
            PlaybackMessage::TogglePlay => return Vec::from_iter(self.play(reads)),
            PlaybackMessage::Tick(seconds) => return Vec::from_iter(self.roll(seconds, &reads)),
            PlaybackMessage::SetSpeed(speed) => {
                if SPEEDS.contains(&speed) {
                    self.speed = speed;
                    self.reading.start_again();
                    outbox.stop(Timer::Play);
                }
            }
            PlaybackMessage::SwitchView(view) if view == self.step.view() => {}
            PlaybackMessage::SwitchView(view) => {
                self.pause();
                return vec![Request::SwitchView(view, self.way_back.take())];
            }
            PlaybackMessage::Present(is_on) => return vec![self.present(is_on, outbox)],
            // Full screen comes a moment after it is asked for, when presenting may be over again.
            PlaybackMessage::FullScreenChanged(is_on) if is_on == self.is_presenting => {}
            PlaybackMessage::FullScreenChanged(_) => return vec![self.present(false, outbox)],
        }
        Vec::new()
    }

    /// Answers `Timer::Play`: more of the step, or else the next one.
    pub(crate) fn play_on(&mut self, onward: Option<Action>) -> Option<Request> {
        if onward.is_none() && self.is_at_last_step() {
            self.pause();
        }
        onward.map(Request::Show).or_else(|| self.move_to(self.position() + 1))
    }

    pub(crate) fn pause(&mut self) {
        self.is_playing = false;
    }

    /// Why? leaves the open step of Run.
    pub(crate) fn keep_way_back(&mut self) {
        self.way_back = Some(self.step).filter(|step| step.view() == View::Run);
    }

    /// Another scene altogether has been opened.
    pub(crate) fn start_afresh(&mut self) {
        self.pause();
        self.way_back = None;
    }

    /// A scene of this step has been made.
    pub(crate) fn arrive_at(&mut self, step: Step, timeline: Timeline) {
        if step != self.step {
            self.reading.start_again();
        }
        if step.view() == View::Run {
            self.way_back = None;
        }
        self.step = step;
        self.timeline = timeline;
    }

    pub(crate) fn keep_time(&mut self, scene: &Scene, is_held_up: bool, outbox: &mut Outbox) {
        if !self.is_playing || is_held_up || self.step.view() == View::Run {
            outbox.stop(Timer::Play);
            self.reading.start_again();
        } else if !outbox.is_running(Timer::Play) {
            outbox.start(Timer::Play, (1000.0 * self.reading.seconds_for(scene) / self.speed) as u32);
        }
    }

    fn is_at_last_step(&self) -> bool {
        self.position() + 1 == self.timeline.len()
    }

    /// Run plays the open step from where it was stopped, and Learn goes on at once. At the end both start again.
    fn play(&mut self, reads: Reads) -> Option<Request> {
        self.is_playing = reads.can_play;
        if !reads.can_play || self.timeline.len() == 1 {
            return None;
        }
        match self.step.view() {
            View::Run if reads.moment.is_some() => None,
            View::Run => {
                let starts_again = self.is_at_last_step() && self.step != Step::RunResult;
                Some(Request::Seek {
                    step: if starts_again { self.timeline.at(0) } else { self.step },
                    moment: Some(0.0),
                })
            }
            View::Learn if reads.onward.is_none() && self.is_at_last_step() => self.move_to(0),
            View::Learn => self.play_on(reads.onward),
        }
    }

    fn roll(&mut self, seconds: f64, reads: &Reads) -> Option<Request> {
        let film = self.timeline.film().filter(|_| self.is_rolling(reads.is_held_up) && seconds >= 0.0)?;
        let next = film.after(self.step, reads.moment.unwrap_or(0.0), seconds.min(LONGEST_TICK) * self.speed);
        if next.is_none() {
            self.pause();
        }
        let (step, moment) = next.unzip();
        Some(Request::Seek { step: step.unwrap_or(self.timeline.at(usize::MAX)), moment })
    }

    fn go(&self, go: Go, reads: Reads) -> Vec<Request> {
        let stretches = self.timeline.stretches();
        let position = match go {
            Go::Step(by) | Go::Aside(by) => self.position().saturating_add_signed(by),
            Go::Onward => self.position() + 1,
            Go::Chapter(by) => {
                let current = stretches.iter().position(|own| own.holds(self.position())).unwrap_or(0);
                stretches[current.saturating_add_signed(by).min(stretches.len() - 1)].start
            }
            Go::To(position) | Go::Picture(position) => position,
            Go::Along(share) => {
                let along = share.clamp(0.0, 0.9999) * stretches.len() as f64;
                let stretch = stretches[along as usize];
                if self.timeline.film().is_some() && self.timeline.len() > 1 {
                    return vec![Request::Seek { step: self.timeline.at(stretch.start), moment: Some(along.fract()) }];
                }
                stretch.start + (along.fract() * stretch.len as f64) as usize
            }
        };
        // In the middle of a step's film, going to that step shows its end.
        let to_the_end = reads.moment.filter(|_| self.timeline.len() > 1).map(|_| Request::TurnTo(self.step));
        let mut requests = Vec::from_iter(self.move_to(position).or(to_the_end));
        if matches!(go, Go::Picture(_)) && self.timeline.at(position) == Step::Join {
            // This picture is the answer to a task.
            requests.push(Request::Show(Action::Try(Move::Reveal)));
        }
        requests
    }

    /// Staying put leaves the bookmark alone: without a solution it names a step that is yet to come.
    fn move_to(&self, position: usize) -> Option<Request> {
        let step = self.timeline.at(position);
        (step != self.step).then_some(Request::TurnTo(step))
    }

    fn present(&mut self, is_on: bool, outbox: &mut Outbox) -> Request {
        self.is_presenting = is_on;
        outbox.push(Effect::FullScreen(is_on));
        Request::Deselect
    }
}
