//! What the model asks of the world around it.

use super::job::Job;
use super::lessons::presenter::Signal;
use super::{Role, Ticket};
use crate::storage::Save;
use std::collections::BTreeSet;
use std::rc::Rc;

/// To be carried out in the order given.
pub enum Effect {
    Redraw,
    /// Gives a job to an idle worker, starting one if there is none. Its replies carry the ticket.
    Post {
        role: Role,
        ticket: Ticket,
        job: Rc<Job>,
    },
    Terminate(Role),
    /// Give `Job::WarmUp` to a worker of its own, whose replies and failures nobody hears.
    StartWarmUp,
    StopWarmUp,
    /// Sends `Message::Timer` once. It replaces a running timer of the same name.
    StartTimer {
        timer: Timer,
        milliseconds: u32,
    },
    StopTimer(Timer),
    /// Reads the file of the `Message::ChooseFile` that led here.
    ReadFile(Ticket),
    /// Sends `Message::SaveFailed` if the storage refuses.
    Save(Box<Save>),
    /// Stores the file of the user's own lesson, or sends `LessonMessage::NotStored`.
    SaveLesson(String),
    /// Moves a stored lesson that cannot be read out of the way of the next.
    SetLessonAside,
    /// Opens a window at this address, or sends `LessonMessage::PresenterBlocked`.
    OpenPresenter(String),
    /// To the other of the projector's and the presenter's windows.
    Signal(Signal),
    /// Sends `Message::RecentListed`.
    ListRecent,
    /// Fetches the packed coasts and borders, and sends `Message::WorldFetched`, with no bytes if they do not come.
    FetchWorld,
    /// Adds an entry to the browser's history.
    PushAddress(String),
    ReplaceAddress(String),
    Download(Download),
    DownloadPng {
        name: String,
        svg: String,
        size: [f64; 2],
    },
    FullScreen(bool),
    ToggleTheme,
}

pub struct Download {
    pub name: String,
    pub media_type: &'static str,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Timer {
    /// A solve has taken long enough for the page to say so.
    Overdue,
    /// A worker should have begun its job.
    Watchdog(Role),
    Play,
    Save,
    /// The presenter's window asks what the projector shows.
    Call,
}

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
