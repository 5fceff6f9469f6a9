//! Files on their way in and out: uploads and their preview, exports, homework, and the coasts that maps need.

mod export;
mod geography;
mod homework;
mod preview;
mod uploads;
mod written;

pub use export::Export;
pub(crate) use export::{Product, Source};
pub use homework::{Homework, HomeworkForm};
pub use preview::{Preview, Review};

use crate::effects::{Effect, Outbox, Ticket};
use crate::jobs::{Answer, Job, Matter};
use formats::scene::SceneFile;
use geography::Geography;
use solver::error::{Error, Result};
use steps::lesson::Lesson;
use steps::print::Form;
use steps::story::atlas::World;
use uploads::LastOpened;
use written::{Written, written};

pub enum FileMessage {
    Paste(String),
    /// A file was picked or dropped; its size is in bytes.
    Choose {
        name: String,
        size: usize,
    },
    /// Answers `Effect::ReadFile`, without bytes if the file could not be read.
    Read {
        ticket: Ticket,
        bytes: Option<Vec<u8>>,
    },
    Review(Review),
    WorldFetched(Vec<u8>),
    Export(Export),
    PngFailed,
    Homework(Homework),
}

pub(crate) enum Request {
    StartErrand(Job),
    /// Whatever the worker for errands has in hand is no longer wanted.
    StopErrand,
    /// The same, but only if that is the reading of a file.
    StopReading,
    ShowPreview,
    HidePreview,
    CloseDialog,
    /// What it takes is in the other parts. Answer with `Files::deliver`.
    Export(Export),
    Open {
        scene: Box<SceneFile>,
        notice: String,
        warnings: Vec<String>,
    },
    /// `title` names its file, in case it cannot be played.
    PlayLesson {
        lesson: Lesson,
        title: String,
    },
    /// In place of the notices that stand.
    Tell(Vec<String>),
    Fail(Error),
}

/// An errand that waits for the browser, and not yet for a worker.
enum Pending {
    /// A file whose bytes have yet to be handed over.
    File { ticket: Ticket, name: String },
    /// What is to be printed once the coasts have come.
    Print(Box<Matter>, Form),
}

pub struct Files {
    pending: Option<Pending>,
    last_ticket: Ticket,
    preview: Option<Preview>,
    /// The file that was opened last, while its notice offers to change how it is read.
    last_opened: Option<LastOpened>,
    homework: HomeworkForm,
    geography: Geography,
}

impl Files {
    pub(crate) fn new(own_address: &str) -> Self {
        Self {
            pending: None,
            last_ticket: Ticket::default(),
            preview: None,
            last_opened: None,
            homework: HomeworkForm::new(own_address),
            geography: Geography::default(),
        }
    }

    pub fn preview(&self) -> Option<&Preview> {
        self.preview.as_ref()
    }

    pub fn homework(&self) -> &HomeworkForm {
        &self.homework
    }

    pub(crate) fn world(&self) -> Option<&World> {
        self.geography.world().map(|world| &**world)
    }

    pub(crate) fn is_waiting(&self) -> bool {
        self.pending.is_some()
    }

    pub(crate) fn stop_waiting(&mut self) {
        self.pending = None;
    }

    pub(crate) fn update(&mut self, message: FileMessage, outbox: &mut Outbox) -> Vec<Request> {
        match message {
            FileMessage::Paste(text) if text.trim().is_empty() => Vec::new(),
            FileMessage::Paste(text) => self.read(text.into_bytes(), String::new()),
            FileMessage::Choose { name, size } => self.choose(name, size, outbox),
            FileMessage::Read { ticket, bytes } => self.take_file(ticket, bytes),
            FileMessage::Review(review) => self.review(review),
            FileMessage::WorldFetched(packed) => Vec::from_iter(self.take_world(&packed, outbox)),
            FileMessage::Export(kind) => vec![Request::Export(kind)],
            FileMessage::PngFailed => {
                vec![Request::Fail(Error::input("the browser could not make a PNG; save the SVG instead"))]
            }
            FileMessage::Homework(message) => match self.homework.update(message) {
                Some(set) => vec![Request::CloseDialog, Request::StartErrand(Job::Homework(set))],
                None => Vec::new(),
            },
        }
    }

    /// Saves what `Export::make` has made, or sends it on its way.
    pub(crate) fn deliver(&mut self, product: Result<Product>, outbox: &mut Outbox) -> Option<Request> {
        match product {
            Ok(Product::Ready(effect)) => {
                outbox.push(effect);
                None
            }
            Ok(Product::Errand(job)) => Some(Request::StartErrand(job)),
            Ok(Product::Print(matter, form)) => Some(self.print(matter, form, outbox)),
            Err(error) => Some(Request::Fail(error)),
        }
    }

    /// A lesson may have places in a step that the page has not shown yet, and then waits for their coasts.
    pub(crate) fn print(&mut self, matter: Matter, form: Form, outbox: &mut Outbox) -> Request {
        let needs_world = match &matter {
            Matter::AllSteps(file) => geography::has_places(file),
            Matter::Lesson(lesson) => lesson.slides.iter().any(|slide| geography::has_places(&slide.scene)),
        };
        if needs_world {
            self.geography.fetch(outbox);
        }
        if needs_world && self.geography.is_on_its_way() {
            self.pending = Some(Pending::Print(Box::new(matter), form));
            return Request::StopErrand;
        }
        let world = self.geography.world().filter(|_| needs_world).cloned();
        Request::StartErrand(Job::Print { matter, form, world })
    }

    /// Takes the answer to a job that reads or writes a file.
    pub(crate) fn take_answer(&mut self, job: &Job, result: Result<Answer>, outbox: &mut Outbox) -> Vec<Request> {
        if let Job::Read { upload, choices } = job {
            return self.take_inspection(upload, choices, result.and_then(Answer::into_inspection));
        }
        match result.and_then(|answer| written(job, answer)) {
            Ok(Written { download, notices }) => {
                outbox.push(Effect::Download(download));
                Vec::from_iter(notices.map(Request::Tell))
            }
            Err(error) => vec![Request::Fail(error)],
        }
    }

    /// Fetches the coasts if the stage or the preview shows places on the globe.
    pub(crate) fn ask_for_world(&mut self, stage_has_places: bool, outbox: &mut Outbox) {
        if stage_has_places || self.preview().and_then(Preview::scene).is_some_and(geography::has_places) {
            self.geography.fetch(outbox);
        }
    }

    fn take_world(&mut self, packed: &[u8], outbox: &mut Outbox) -> Option<Request> {
        self.geography.unpack(packed);
        self.draw_preview();
        match self.pending.take_if(|pending| matches!(pending, Pending::Print(..)))? {
            Pending::Print(matter, form) => Some(self.print(*matter, form, outbox)),
            Pending::File { .. } => None,
        }
    }
}
