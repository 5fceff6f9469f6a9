//! Lessons in the page: choosing one, playing it, building the user's own, and the presenter's window.

mod own;
mod playing;
mod presenter;
mod shelf;

pub use own::Revision;
pub use playing::LessonBar;
pub use presenter::Prompt;
pub use shelf::{Origin, Shelf};

use crate::address::Address;
use crate::effects::{Download, Effect, Outbox, Signal};
use crate::go::Go;
use formats::dial::Dial;
use formats::scene::SceneFile;
use own::Own;
use playing::Playing;
use presenter::{Next, Presenter, Projector};
use shelf::Choice;
use solver::error::{Error, Result};
use std::rc::Rc;
use steps::lesson::{Lesson, built_in, file};
use steps::print::Form;
use steps::story::Step;

/// The user's own lesson in `?lesson=`.
const OWN_NAME: &str = "mine";

/// Browsers refuse addresses of a few megabytes, and slow down long before.
const LONGEST_ADDRESS: usize = 500_000;

const UNSAVED: &str = "this browser's storage is blocked or full, so your lesson may be lost when you reload or close \
                       the page. Save it as a file to keep it";

const BLOCKED: &str = "the browser blocked the presenter's window; allow pop-ups for this page and try again";

pub enum LessonMessage {
    /// Shows this lesson in the dialog.
    Choose(Origin),
    /// Plays the dialog's lesson from a slide.
    Play(usize),
    Present,
    PlayWithPresenter,
    Download,
    Print(Form),
    Revise(Revision),
    /// Takes back what was done to the slide in class.
    PutBack,
    ToggleNote,
    Leave,
    /// The user's own lesson as it is stored now, perhaps by another browser tab.
    Stored(Option<String>),
    NotStored,
    OpenPresenter,
    PresenterBlocked,
    /// From the other of the projector's and the presenter's windows.
    Heard(Signal),
}

/// What the lessons may know of the rest of the page.
pub(crate) struct Reads<'a> {
    pub file: &'a SceneFile,
    pub step: Step,
    pub awaits_solution: bool,
    pub is_dialog_open: bool,
    /// The page's address without query or fragment.
    pub base: &'a str,
}

pub(crate) enum Request {
    CloseDialog,
    /// The query or fragment that makes a reload stay in the lesson, and Back leave it.
    SetAddress(String),
    /// The user's own work makes way for slides.
    Begin,
    ShowScene(Box<SceneFile>),
    /// The place of the slide on show, for the address.
    NoteSlide(usize),
    Leave,
    Go(Go),
    Present(bool),
    Print(Lesson, Form),
    Notify(String),
    /// A notice in place of all other banners.
    Confirm(String),
    Fail(Error),
}

pub struct Lessons {
    playing: Option<Playing>,
    own: Own,
    choice: Choice,
    /// Set if this is the presenter's window.
    presenter: Option<Presenter>,
    projector: Projector,
    is_embedded: bool,
}

impl Lessons {
    pub(crate) fn new(address: &Address, seed: u64) -> Self {
        Self {
            playing: None,
            own: Own::default(),
            choice: Choice::new(),
            presenter: address.is_presenter().then(Presenter::default),
            projector: Projector::new(seed),
            is_embedded: address.is_embedded(),
        }
    }

    /// Nothing, unless this is the presenter's window.
    pub fn prompt(&self) -> Option<Prompt> {
        Some(self.presenter.as_ref()?.prompt(self.playing.as_ref().map(Playing::lesson)))
    }

    pub(crate) fn is_playing(&self) -> bool {
        self.playing.is_some()
    }

    /// Whether the open slide was planned with this dial at a certain value.
    pub(crate) fn has_planned(&self, dial: Dial) -> bool {
        self.playing.as_ref().is_some_and(|playing| playing.scene().settings.dial(dial).is_some())
    }

    pub(crate) fn is_presenter(&self) -> bool {
        self.presenter.is_some()
    }

    pub(crate) fn is_unsaved(&self) -> bool {
        self.own.is_unsaved()
    }

    pub(crate) fn bar(&self, file: &SceneFile, is_trying: bool) -> Option<LessonBar> {
        Some(self.playing.as_ref()?.bar(file, is_trying))
    }

    pub(crate) fn shelf(&self, base: &str) -> Shelf {
        self.choice.shelf(self.own.lesson(), self.own.can_undo(), base)
    }

    pub(crate) fn update(&mut self, message: LessonMessage, reads: &Reads, outbox: &mut Outbox) -> Vec<Request> {
        if !matches!(message, LessonMessage::Stored(_) | LessonMessage::Heard(_)) {
            self.choice.set_refusal(None);
        }
        let chosen = self.choice.chosen();
        let mut requests = Vec::new();
        match message {
            LessonMessage::Choose(origin) => self.choice.choose(origin),
            LessonMessage::Play(index) => requests = self.start(chosen, index, reads),
            LessonMessage::Present => {
                requests = self.start(chosen, 0, reads);
                requests.push(Request::Present(self.is_playing()));
            }
            LessonMessage::PlayWithPresenter => {
                requests = self.start(chosen, 0, reads);
                self.open_presenter(reads.base, outbox);
            }
            LessonMessage::Download => {
                let lesson = self.lesson_of(chosen);
                let download = Download::new(&lesson.title, file::ENDING, "application/json", file::write(&lesson));
                outbox.push(Effect::Download(download));
            }
            // Its progress and its errors show behind the dialog.
            LessonMessage::Print(form) => {
                requests = vec![Request::CloseDialog, Request::Print((*self.lesson_of(chosen)).clone(), form)];
            }
            LessonMessage::Revise(_) | LessonMessage::Stored(_) if self.is_embedded => {}
            LessonMessage::Revise(revision) => requests = self.revise(revision, reads, outbox),
            LessonMessage::PutBack if self.is_presenter() => outbox.push(Effect::Signal(Signal::PutBack)),
            LessonMessage::PutBack => requests = self.put_back(),
            LessonMessage::ToggleNote => self.toggle_note(),
            LessonMessage::Leave => requests.push(Request::Leave),
            LessonMessage::Stored(None) => {}
            LessonMessage::Stored(Some(text)) => requests = self.take_stored(&text, outbox),
            LessonMessage::NotStored => requests = self.refuse(UNSAVED, reads),
            LessonMessage::OpenPresenter => self.open_presenter(reads.base, outbox),
            LessonMessage::PresenterBlocked => requests = self.refuse(BLOCKED, reads),
            LessonMessage::Heard(signal) => requests = self.hear(signal),
        }
        requests
    }

    /// Moves through the slides, here or on the projector. Nothing, if the move is one along the timeline.
    pub(crate) fn go(&mut self, go: Go, outbox: &mut Outbox) -> Option<Vec<Request>> {
        if self.is_presenter() {
            outbox.push(Effect::Signal(Signal::Go(go)));
            return Some(Vec::new());
        }
        let playing = self.playing.as_ref().filter(|_| !matches!(go, Go::Aside(_)))?;
        Some(playing.target_of(go).map(|index| self.show_slide(index)).unwrap_or_default())
    }

    /// For a reader alone, the notes tell what lies between the steps.
    pub(crate) fn start_short(&mut self) -> Vec<Request> {
        let mut requests =
            self.play_at_new_address(Origin::BuiltIn(built_in::SHORT), Rc::new(built_in::SHORT.lesson()), 0);
        self.toggle_note();
        requests.push(Request::Notify("The lesson has begun. The arrows below lead through it.".to_string()));
        requests
    }

    /// Plays a lesson that came as a file or as pasted text. The user's own stays as it is.
    pub(crate) fn open(&mut self, lesson: Lesson) -> Result<Vec<Request>> {
        check_playable(&lesson)?;
        self.choice.keep_opened(lesson);
        Ok(self.play_at_new_address(Origin::Opened, self.lesson_of(Origin::Opened), 0))
    }

    /// Plays the lesson that the address names. Nothing, if it names none.
    pub(crate) fn follow_address(&mut self, address: &Address) -> Result<Option<Vec<Request>>> {
        let origin = if let Some(fragment) = address.lesson_link() {
            let lesson = file::read_link(fragment)?;
            check_playable(&lesson)?;
            self.choice.keep_opened(lesson);
            Origin::Opened
        } else {
            match address.lesson_name() {
                None => return Ok(None),
                Some(name) if name == OWN_NAME => Origin::Own,
                Some(name) => Origin::BuiltIn(built_in::find(&name)?),
            }
        };
        let lesson = self.lesson_of(origin);
        if lesson.slides.is_empty() {
            return Err(Error::input("this browser has no lesson of your own; its file or its link opens it anywhere"));
        }
        Ok(Some(self.play(origin, lesson, address.slide())))
    }

    /// The slides are no longer on show.
    pub(crate) fn stop(&mut self) {
        self.playing = None;
    }

    pub(crate) fn save(&mut self, outbox: &mut Outbox) {
        self.own.save(outbox);
    }

    /// At the start, and in answer to `Timer::Call`.
    pub(crate) fn call_projector(&mut self, outbox: &mut Outbox) {
        if let Some(presenter) = &mut self.presenter {
            presenter.call(outbox);
        }
    }

    /// Brings the dialog and the presenter's window up to date. Call after each message.
    pub(crate) fn settle(&mut self, is_dialog_open: bool, bar: Option<LessonBar>, outbox: &mut Outbox) {
        self.choice.follow_dialog(is_dialog_open, self.own.lesson());
        self.projector.tell(bar, outbox);
    }

    fn lesson_of(&self, origin: Origin) -> Rc<Lesson> {
        self.choice.lesson_of(origin, self.own.lesson())
    }

    fn refuse(&mut self, cause: &str, reads: &Reads) -> Vec<Request> {
        if reads.is_dialog_open {
            self.choice.set_refusal(Some(cause.to_string()));
            return Vec::new();
        }
        vec![Request::Fail(Error::input(cause))]
    }

    fn start(&mut self, origin: Origin, index: usize, reads: &Reads) -> Vec<Request> {
        let lesson = self.lesson_of(origin);
        match check_playable(&lesson) {
            Ok(()) => self.play_at_new_address(origin, lesson, index),
            Err(error) => self.refuse(&error.to_string(), reads),
        }
    }

    fn play_at_new_address(&mut self, origin: Origin, lesson: Rc<Lesson>, index: usize) -> Vec<Request> {
        let mut suffix = if origin == Origin::Own { format!("?lesson={OWN_NAME}") } else { origin.link(&lesson) };
        if suffix.len() > LONGEST_ADDRESS {
            suffix.clear();
        }
        let mut requests = vec![Request::CloseDialog, Request::SetAddress(suffix)];
        requests.extend(self.play(origin, lesson, index));
        requests
    }

    fn play(&mut self, origin: Origin, lesson: Rc<Lesson>, index: usize) -> Vec<Request> {
        self.choice.choose(origin);
        self.playing = Some(Playing::new(origin, lesson));
        let mut requests = vec![Request::Begin];
        requests.extend(self.show_slide(index));
        requests
    }

    fn show_slide(&mut self, index: usize) -> Vec<Request> {
        if let Some(playing) = &mut self.playing {
            playing.turn_to(index);
        }
        self.put_back()
    }

    /// Shows the open slide as the lesson has it.
    fn put_back(&self) -> Vec<Request> {
        let Some(playing) = &self.playing else { return Vec::new() };
        vec![Request::ShowScene(Box::new(playing.scene().clone())), Request::NoteSlide(playing.index())]
    }

    fn toggle_note(&mut self) {
        if let Some(playing) = &mut self.playing {
            playing.toggle_note();
        }
    }

    fn revise(&mut self, revision: Revision, reads: &Reads, outbox: &mut Outbox) -> Vec<Request> {
        let is_adding = matches!(revision, Revision::AddStep | Revision::AddChosen);
        let revised = match self.own.revise(revision, self.own_slide_on_show(), &self.choice, reads) {
            Ok(revised) => revised,
            Err(error) => return self.refuse(&error.to_string(), reads),
        };
        self.own.save_soon(outbox);
        if is_adding {
            self.choice.choose(Origin::Own);
        }
        let mut requests = self.follow_own_lesson(revised.shown);
        if let Some(index) = revised.added {
            requests.push(Request::Confirm(format!("This is now step {} of your lesson, under Lessons.", index + 1)));
        }
        requests
    }

    fn take_stored(&mut self, text: &str, outbox: &mut Outbox) -> Vec<Request> {
        match self.own.take_stored(text) {
            Ok(true) => self.follow_own_lesson(self.own_slide_on_show()),
            Ok(false) => Vec::new(),
            Err(error) => {
                outbox.push(Effect::SetLessonAside);
                vec![Request::Notify(format!("Your stored lesson is set aside: {error}."))]
            }
        }
    }

    fn own_slide_on_show(&self) -> Option<usize> {
        self.playing.as_ref().filter(|playing| playing.is_own()).map(Playing::index)
    }

    /// Keeps the lesson that is playing up to date, at the slide with this place.
    fn follow_own_lesson(&mut self, shown: Option<usize>) -> Vec<Request> {
        let (Some(index), Some(playing)) = (shown, &mut self.playing) else { return Vec::new() };
        let lesson = self.own.lesson().clone();
        if lesson.slides.is_empty() {
            vec![Request::Leave]
        } else if playing.follow(lesson, index) {
            vec![Request::NoteSlide(playing.index())]
        } else {
            self.put_back()
        }
    }

    fn open_presenter(&self, base: &str, outbox: &mut Outbox) {
        if self.is_playing() && !self.is_presenter() {
            outbox.push(Effect::OpenPresenter(format!("{base}?presenter")));
        }
    }

    fn hear(&mut self, signal: Signal) -> Vec<Request> {
        if let Some(presenter) = &mut self.presenter {
            let slides = self.playing.as_ref().map_or(0, |playing| playing.lesson().slides.len());
            return match presenter.hear(signal, slides) {
                Some(Next::InNewLesson(lesson, index)) => self.play(Origin::Opened, Rc::new(lesson), index),
                Some(Next::Slide(index)) => self.show_slide(index),
                None => Vec::new(),
            };
        }
        match signal {
            Signal::Call { edition } => {
                self.projector.hear_call(edition);
                Vec::new()
            }
            Signal::Go(go) if self.is_playing() => vec![Request::Go(go)],
            Signal::PutBack => self.put_back(),
            Signal::Go(_) | Signal::Showing { .. } | Signal::NoLesson => Vec::new(),
        }
    }
}

fn check_playable(lesson: &Lesson) -> Result<()> {
    if lesson.slides.is_empty() {
        return Err(Error::input("this lesson has no steps yet"));
    }
    Ok(())
}
