//! Everything that can happen to the page.

use super::job::Reply;
use super::{Export, LessonMessage, Role, Ticket, Timer};
use crate::storage::Entry;
use formats::scene::Tab;
use serde::{Deserialize, Serialize};
use solver::instance::Point;
use steps::story::Action;

pub enum Message {
    Act(Action),
    Edit(Edit),
    Go(Go),
    TogglePlay,
    Pointer(Pointer),
    MapKey(MapKey),
    Look(Look),
    Present(bool),
    /// The browser has entered or left full screen.
    FullScreenChanged(bool),
    Show(Option<Dialog>),
    FollowPaperLink(steps::story::paper::Link),
    Lesson(LessonMessage),
    ToggleTheme,
    PreferStillness(bool),
    SetCount(usize),
    OpenExample(&'static str),
    /// By its place in the list on show.
    OpenRecent(usize),
    Paste(String),
    /// A file was picked or dropped; its size is in bytes.
    ChooseFile {
        name: String,
        size: usize,
    },
    /// Answers `Effect::ReadFile`, without bytes if the file could not be read.
    FileRead {
        ticket: Ticket,
        bytes: Option<Vec<u8>>,
    },
    Review(super::Review),
    WorldFetched(Vec<u8>),
    Export(Export),
    Homework(super::Homework),
    PngFailed,
    Cancel,
    Retry,
    Dismiss,
    Worker {
        role: Role,
        ticket: Ticket,
        reply: Reply,
    },
    /// A worker crashed, could not start, or sent something unreadable.
    WorkerLost {
        role: Role,
        ticket: Ticket,
    },
    /// The host's Content-Security-Policy has refused a worker.
    WorkersBlocked,
    Timer(Timer),
    AddressChanged(String),
    /// The page is being hidden or closed.
    Leaving,
    SaveFailed,
    RecentListed(Vec<Entry>),
}

/// The first four act on the selected vertex, so no message can name one that is gone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Edit {
    SetStart,
    SetEnd,
    Delete,
    SetPrize(f64),
    Random,
    Clear,
    Undo,
    Redo,
    Switch(Tab),
    /// Takes up the offer to copy the instance of the problem that was just left.
    Carry,
    MetricClosure,
}

/// While a lesson plays, its slides take the place of the timeline.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Go {
    Step(isize),
    Chapter(isize),
    /// Along the instance's own timeline, even in a lesson.
    Aside(isize),
    /// A position on the timeline; past its end means the last.
    To(usize),
    /// A share of the timeline's width, in which the chapters are equally wide.
    Along(f64),
}

/// Spots are in the stage's CSS pixels.
#[derive(Clone, Copy, Debug)]
pub enum Pointer {
    /// `mark` is the number of the drawing's mark under the pointer, if it takes clicks.
    Down {
        id: i32,
        spot: Point,
        is_touch: bool,
        mark: Option<usize>,
    },
    Move {
        id: i32,
        spot: Point,
    },
    Up {
        id: i32,
        is_cancelled: bool,
    },
}

/// Lengths are in the stage's CSS pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Look {
    Zoom { factor: f64, about: Option<Point> },
    Pan(Point),
    Fit,
    Resize([f64; 2]),
}

/// What a key does on the map.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MapKey {
    Select(isize),
    /// By the drawing's pixels.
    Shift(Point),
    Add,
    Pick,
    Link,
    Escape,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Examples,
    Recent,
    /// The preview of a file.
    Reading,
    Export,
    Homework,
    Share,
    Tables,
    Help,
    Paper,
    Lessons,
}
