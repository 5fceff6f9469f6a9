//! Everything that can happen to the page.

use crate::dialogs::DialogMessage;
use crate::editing::{Edit, End};
use crate::effects::Timer;
use crate::files::{Export, FileMessage, Homework, Review};
use crate::go::Go;
use crate::hand::{HandMessage, MapKey, Pointer};
use crate::lessons::{LessonMessage, Revision};
use crate::notices::NoticeMessage;
use crate::playback::PlaybackMessage;
use crate::viewing::Look;
use crate::workers::WorkerMessage;
use steps::story::Action;

/// A message for one part, or one of the last four, which may concern any.
pub enum Message {
    Edit(Edit),
    /// The name that the user has typed for s or t.
    NameEnd(End, String),
    Hand(HandMessage),
    Playback(PlaybackMessage),
    Look(Look),
    File(FileMessage),
    Lesson(LessonMessage),
    Worker(WorkerMessage),
    Dialog(DialogMessage),
    Notice(NoticeMessage),
    /// What a button, a slider or a mark of the scene asks for.
    Act(Action),
    Timer(Timer),
    AddressChanged(String),
    /// The page is being hidden or closed.
    Leaving,
}

impl From<Go> for Message {
    fn from(inner: Go) -> Self {
        Self::Playback(PlaybackMessage::Go(inner))
    }
}

impl From<Pointer> for Message {
    fn from(inner: Pointer) -> Self {
        Self::Hand(HandMessage::Pointer(inner))
    }
}

impl From<MapKey> for Message {
    fn from(inner: MapKey) -> Self {
        Self::Hand(HandMessage::Key(inner))
    }
}

impl From<Review> for Message {
    fn from(inner: Review) -> Self {
        Self::File(FileMessage::Review(inner))
    }
}

impl From<Export> for Message {
    fn from(inner: Export) -> Self {
        Self::File(FileMessage::Export(inner))
    }
}

impl From<Homework> for Message {
    fn from(inner: Homework) -> Self {
        Self::File(FileMessage::Homework(inner))
    }
}

impl From<Revision> for Message {
    fn from(inner: Revision) -> Self {
        Self::Lesson(LessonMessage::Revise(inner))
    }
}
