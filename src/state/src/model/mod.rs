//! The state of the page as plain Rust: messages in, state and effects out.
//!
//! [`Model::update`] makes every decision. Whoever holds the model carries out the effects and
//! reports back with messages: `ui` in a browser, and a harness in the native tests.

mod actions;
mod address;
mod attempts;
mod autosave;
mod carrying;
mod desk;
pub mod display;
mod editing;
mod effect;
mod errands;
mod export;
mod extras;
mod geography;
mod gestures;
mod history;
mod homework;
pub mod job;
mod keys;
pub mod lessons;
mod message;
mod navigation;
mod opening;
mod paper;
mod preview;
mod selection;
mod solving;
pub mod thumbnail;
mod uploads;
mod viewing;
mod warm_up;
mod workers;

pub use autosave::Recovery;
pub use effect::{Download, Effect, Timer};
pub use export::Export;
pub use homework::{Homework, HomeworkForm};
pub use keys::{Focus, Key, Wheel};
pub use lessons::LessonMessage;
pub use message::{Dialog, Edit, Go, Look, MapKey, Message, Pointer};
pub use preview::{Preview, Review};
pub use solving::Status;
pub use viewing::Picture;
pub use workers::{Role, Ticket};

use crate::storage::{Entry, Saved};
use address::Address;
use autosave::Autosave;
use desk::Desk;
use effect::Outbox;
use formats::scene::SceneFile;
use geography::Geography;
use gestures::Gesture;
use history::History;
use lessons::Lessons;
use lessons::presenter::Signal;
use selection::Selection;
use solver::error::Error;
use solver::instance::MAX_VERTICES;
use solving::{Shown, Solving};
use std::rc::Rc;
use steps::jobs::Question;
use steps::story::atlas::Atlas;
use steps::story::paper::Link;
use steps::story::{Attempt, Extras, Scene, Step, Timeline};
use uploads::Uploads;
use viewing::Viewport;
use warm_up::WarmUp;
use workers::Workers;

const FIRST_COUNT: usize = 16;

/// What the page knows when it starts.
pub struct Start {
    /// The whole address, with its query and fragment.
    pub address: String,
    pub saved: Saved,
    /// Set if this start follows a panic.
    pub recovery: Option<Recovery>,
    pub seed: u64,
    pub prefers_stillness: bool,
}

/// An embedded page neither reads nor writes the storage.
pub fn is_embedded(address: &str) -> bool {
    Address::parse(address).is_embedded()
}

pub struct Model {
    pub file: SceneFile,
    history: History,
    /// What `file` asks of the solver.
    question: Question,
    /// The instance of `file`, ready for drawing.
    atlas: Rc<Atlas>,
    desk: Desk,
    /// The instance is as a generator made it.
    is_generated: bool,
    /// The scene of the problem that was just left, while it can be carried over.
    offer: Option<SceneFile>,
    address: Address,
    autosave: Autosave,
    lessons: Lessons,

    workers: Workers,
    warm_up: WarmUp,
    solving: Solving,
    uploads: Uploads,
    shown: Option<Shown>,
    extras: Extras,
    geography: Geography,

    /// The step that is shown: the file's, or the first while the timeline lacks that.
    pub step: Step,
    pub scene: Rc<Scene>,
    pub timeline: Timeline,
    pub picture: Picture,
    viewport: Viewport,
    /// Something that the scene shows has changed since it was made.
    is_stale: bool,
    /// The next picture plays its animation.
    is_entering: bool,

    // These three point into the instance, so `instance_changed` ends them.
    gesture: Option<Gesture>,
    selection: Option<Selection>,
    pub attempt: Attempt,

    alert: Option<String>,
    notices: Vec<String>,
    is_warning_dismissed: bool,
    pub dialog: Option<Dialog>,
    /// Where the reader left the index to the paper.
    pub last_paper_link: Option<Link>,
    /// As it was when its dialog opened.
    pub recent: Rc<[Entry]>,
    pub homework: HomeworkForm,
    pub is_playing: bool,
    pub is_presenting: bool,
    pub is_embedded: bool,
    /// How many points the generators make.
    pub count: usize,
    last_seed: u64,
    outbox: Outbox,
}

impl Model {
    pub fn start(start: Start) -> (Self, Vec<Effect>) {
        let address = Address::parse(&start.address);
        let is_embedded = address.is_embedded();
        let Saved { problem, works, mut displaced, lesson } = start.saved;
        let mut desk = Desk::new(works);
        let mut autosave = Autosave::default();
        if start.recovery == Some(Recovery::WithoutScene) {
            let mut aside = desk.take(problem);
            aside.drawing.get_or_insert_with(|| desk.new_drawing());
            autosave.displace(aside.clone());
            autosave.is_new = true;
            autosave.is_due = true;
            displaced = Some(aside);
        }
        let work = desk.take(problem);
        desk.drawing = work.drawing;
        let file = work.file;
        let atlas = Rc::new(Atlas::new(file.instance.clone(), file.s, file.t));
        let mut model = Self {
            history: History::new(displaced),
            question: Question::of(&file),
            viewport: Viewport::new(&atlas.places, start.prefers_stillness),
            file,
            atlas,
            desk,
            is_generated: false,
            offer: None,
            lessons: Lessons::new(address.is_presenter()),
            homework: HomeworkForm::new(&address.base),
            address,
            autosave,
            workers: Workers::default(),
            warm_up: WarmUp::default(),
            solving: Solving::default(),
            uploads: Uploads::default(),
            shown: None,
            extras: Extras::default(),
            geography: Geography::default(),
            step: Step::Problem,
            scene: Rc::default(),
            timeline: Timeline::default(),
            picture: Picture::default(),
            is_stale: true,
            is_entering: false,
            gesture: None,
            selection: None,
            attempt: Attempt::default(),
            alert: None,
            notices: Vec::new(),
            is_warning_dismissed: false,
            dialog: None,
            last_paper_link: None,
            recent: Rc::default(),
            is_playing: false,
            is_presenting: false,
            is_embedded,
            count: FIRST_COUNT,
            last_seed: start.seed,
            outbox: Outbox::default(),
        };
        model.take_stored_lesson(lesson);
        model.follow_address();
        model.call_projector();
        if let Some(recovery) = start.recovery {
            model.notices.push(recovery.notice().to_string());
        }
        let effects = model.settle(true);
        (model, effects)
    }

    /// The one reducer. Any message may come at any time; one that is out of date does nothing.
    pub fn update(&mut self, message: Message) -> Vec<Effect> {
        let is_visible = !self.goes_unseen(&message);
        match message {
            Message::Act(action) => self.act(action),
            Message::Edit(edit) => self.edit(edit),
            Message::Go(go) => self.go(go),
            Message::TogglePlay => self.toggle_play(),
            Message::Pointer(pointer) => self.point(pointer),
            Message::MapKey(key) => self.press(key),
            Message::Look(look) => self.look(look),
            Message::Present(is_on) => self.present(is_on),
            Message::FullScreenChanged(is_on) => self.follow_full_screen(is_on),
            Message::Show(dialog) => self.show_dialog(dialog),
            Message::FollowPaperLink(link) => self.follow_paper_link(link),
            Message::Lesson(message) => self.attend_to_lessons(message),
            Message::ToggleTheme => self.outbox.push(Effect::ToggleTheme),
            Message::PreferStillness(is_preferred) => self.viewport.prefers_stillness = is_preferred,
            Message::SetCount(count) => self.count = count.clamp(2, MAX_VERTICES),
            Message::OpenExample(name) => self.open_example(name, None),
            Message::OpenRecent(index) => self.open_recent(index),
            Message::Paste(_) | Message::ChooseFile { .. } if self.is_presenter() => {}
            Message::Paste(text) => self.paste(text),
            Message::ChooseFile { name, size } => self.choose_file(name, size),
            Message::FileRead { ticket, bytes } => self.take_file(ticket, bytes),
            Message::Review(review) => self.review(review),
            Message::WorldFetched(packed) => self.take_world(&packed),
            Message::Export(kind) => self.export(kind),
            Message::Homework(message) => self.order_homework(message),
            Message::PngFailed => self.fail(&Error::input("the browser could not make a PNG; save the SVG instead")),
            Message::Cancel => self.cancel(),
            Message::Retry => self.retry(),
            Message::Dismiss => self.dismiss(),
            Message::Worker { role, ticket, reply } => self.hear(role, ticket, reply),
            Message::WorkerLost { role, ticket } => self.lose_worker(role, ticket),
            Message::WorkersBlocked => self.note_blocked_workers(),
            Message::Timer(timer) => self.ring(timer),
            Message::AddressChanged(address) => {
                self.address = Address::parse(&address);
                self.follow_address();
            }
            Message::Leaving => self.save(),
            Message::SaveFailed => self.warn_unsaved(),
            Message::RecentListed(entries) => self.recent = entries.into(),
        }
        self.settle(is_visible)
    }

    /// Whether a redraw for this message would be wasted.
    fn goes_unseen(&self, message: &Message) -> bool {
        // In a quick drag the answer is due in a moment, and only that is worth a redraw.
        let is_quick_drag = self.is_dragging() && !self.solving.is_slow;
        let is_move = matches!(message, Message::Pointer(Pointer::Move { .. }));
        let is_bookkeeping = matches!(
            message,
            Message::Worker { reply: job::Reply::Started, .. }
                | Message::Timer(Timer::Save)
                | Message::Lesson(LessonMessage::Heard(Signal::Call { .. }))
        );
        is_bookkeeping || (is_move && is_quick_drag)
    }

    /// Brings the workers, the scene and the timers in line with the state, and hands over the effects.
    fn settle(&mut self, is_visible: bool) -> Vec<Effect> {
        self.release_uploads();
        self.direct_solver();
        self.ask_for_world();
        let is_new_scene = self.refresh_scene();
        self.direct_background();
        self.direct_warm_up();
        self.settle_lessons();
        self.outbox.keep_running(Timer::Play, self.is_playing, navigation::PLAY_INTERVAL);
        let is_save_due = self.autosave.is_due || self.is_lesson_unsaved();
        self.outbox.keep_running(Timer::Save, is_save_due, autosave::DELAY);
        if is_visible || is_new_scene {
            self.outbox.push(Effect::Redraw);
        }
        self.outbox.take_effects()
    }

    fn ring(&mut self, timer: Timer) {
        if !self.outbox.expire(timer) {
            return;
        }
        match timer {
            Timer::Overdue => self.grow_impatient(),
            Timer::Watchdog(role) => self.restart_worker(role),
            Timer::Play => self.play_on(),
            Timer::Save => self.save(),
            Timer::Call => self.call_projector(),
        }
    }

    fn fail(&mut self, error: &Error) {
        self.alert = Some(error.to_string());
        self.notices.clear();
    }

    fn dismiss(&mut self) {
        if self.alert.take().is_none() {
            self.offer = None;
            self.notices.clear();
            self.is_warning_dismissed = true;
        }
    }

    fn draw_seed(&mut self) -> u64 {
        self.last_seed += 1;
        self.last_seed
    }
}
