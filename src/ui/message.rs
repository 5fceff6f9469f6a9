//! Everything that can happen to the page.

use super::export::Export;
use super::worker::{Job, Reply};
use crate::error::Error;
use crate::formats::scene::Tab;
use crate::instance::Point;
use crate::story::Action;

pub enum Message {
    Act(Action),
    Edit(Edit),
    Go(Go),
    Pointer(Pointer),
    Look(Look),
    /// A key that works on the map.
    Key(MapKey),
    Show(Option<Dialog>),
    Present(bool),
    TogglePlay,
    ToggleTheme,
    SetCount(usize),
    OpenExample(&'static str),
    OpenFile(web_sys::File),
    Start(Job),
    Export(Export),
    Worker(Role, Reply),
    /// A solve has taken long enough for the page to say so.
    Overdue,
    Watchdog(Role),
    WarmUp,
    Cancel,
    Retry,
    Dismiss,
    Fail(Error),
    AddressChanged,
    Save,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// Solves after each edit.
    Solver,
    /// Works out the extras, and is stopped by each edit.
    Background,
    /// Reads, searches and exports.
    Errands,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Edit {
    SetStart(usize),
    SetEnd(usize),
    Delete(usize),
    SetPrize(usize, f64),
    Random,
    Clear,
    Undo,
    Redo,
    Switch(Tab),
    MetricClosure,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Go {
    Step(isize),
    Chapter(isize),
    To(usize),
    /// The next step of playing.
    Tick,
}

/// Spots are in the stage's pixels.
#[derive(Clone, Copy)]
pub enum Pointer {
    Down { id: i32, spot: Point, is_touch: bool, mark: Option<usize> },
    Move { id: i32, spot: Point },
    Up { id: i32, is_cancelled: bool },
}

#[derive(Clone, Copy)]
pub enum Look {
    Zoom(f64, Option<Point>),
    /// By pixels.
    Pan(Point),
    Fit,
    Resize([f64; 2]),
}

#[derive(Clone, Copy)]
pub enum MapKey {
    Select(isize),
    /// By pixels.
    Shift(Point),
    Add,
    Pick,
    Link,
    Escape,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dialog {
    Examples,
    Export,
    Share,
    Tables,
    Help,
}
