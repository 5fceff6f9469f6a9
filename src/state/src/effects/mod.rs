//! What the model asks of the world around it.

mod download;
mod outbox;
mod signal;

pub use download::Download;
pub(crate) use download::name_with;
pub(crate) use outbox::Outbox;
pub use signal::Signal;

use crate::jobs::Job;
use crate::storage::Save;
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
    /// Reads the file of the `FileMessage::Choose` that led here.
    ReadFile(Ticket),
    /// Sends `Edit::SaveFailed` if the storage refuses.
    Save(Box<Save>),
    /// Stores the file of the user's own lesson, or sends `LessonMessage::NotStored`.
    SaveLesson(String),
    /// Moves a stored lesson that cannot be read out of the way of the next.
    SetLessonAside,
    /// Opens a window at this address, or sends `LessonMessage::PresenterBlocked`.
    OpenPresenter(String),
    /// To the other of the projector's and the presenter's windows.
    Signal(Signal),
    /// Sends `DialogMessage::RecentListed`.
    ListRecent,
    /// Fetches the packed coasts and borders, and sends `FileMessage::WorldFetched`, with no bytes if they do not come.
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    /// Solves after each edit.
    Solver,
    /// Works out the extras, and is stopped by each edit.
    Background,
    /// Reads, searches and exports.
    Errands,
}

/// Names one request. An answer counts only while the model still holds its ticket.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Ticket(u64);

impl Ticket {
    /// Moves on to a new ticket, and returns that.
    pub(crate) fn advance(&mut self) -> Self {
        self.0 += 1;
        *self
    }
}
