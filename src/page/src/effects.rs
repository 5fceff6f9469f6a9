//! Carries out the model's effects, and holds the workers and timers that they start.

use super::bridge::Bridge;
use super::browser::{self, download, storage, windows};
use gloo_timers::callback::Timeout;
use state::dialogs::DialogMessage;
use state::editing::Edit;
use state::effects::{Effect, Role, Ticket, Timer};
use state::files::FileMessage;
use state::jobs::Job;
use state::lessons::LessonMessage;
use state::message::Message;
use state::workers::WorkerMessage;
use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use web_sys::File;
use yew::Callback;

/// Dropping a bridge terminates its worker, and dropping a timeout stops it.
pub struct Performer {
    send: Callback<Message>,
    bridges: BTreeMap<Role, Bridge>,
    warm_up: Option<Bridge>,
    timeouts: BTreeMap<Timer, Timeout>,
}

impl Performer {
    pub fn new(send: Callback<Message>) -> Self {
        Self { send, bridges: BTreeMap::new(), warm_up: None, timeouts: BTreeMap::new() }
    }

    /// Returns whether to redraw. `file` is the one that the user has just chosen, if any.
    pub fn perform(&mut self, effects: Vec<Effect>, mut file: Option<File>) -> bool {
        let mut must_redraw = false;
        for effect in effects {
            match effect {
                Effect::Redraw => must_redraw = true,
                Effect::Post { role, ticket, job } => self.post(role, ticket, &job),
                Effect::Terminate(role) => _ = self.bridges.remove(&role),
                Effect::StartWarmUp => self.start_warm_up(),
                Effect::StopWarmUp => self.warm_up = None,
                Effect::StartTimer { timer, milliseconds } => self.start_timer(timer, milliseconds),
                Effect::StopTimer(timer) => _ = self.timeouts.remove(&timer),
                Effect::ReadFile(ticket) => {
                    if let Some(file) = file.take() {
                        browser::read_file(
                            file,
                            self.send.reform(move |bytes| Message::File(FileMessage::Read { ticket, bytes })),
                        );
                    }
                }
                Effect::Save(save) => {
                    if !storage::save(&save) {
                        self.send.emit(Message::Edit(Edit::SaveFailed));
                    }
                }
                Effect::SaveLesson(text) => {
                    if !storage::save_lesson(&text) {
                        self.send.emit(Message::Lesson(LessonMessage::NotStored));
                    }
                }
                Effect::SetLessonAside => storage::set_lesson_aside(),
                Effect::OpenPresenter(address) => {
                    if !windows::open_presenter(&address) {
                        self.send.emit(Message::Lesson(LessonMessage::PresenterBlocked));
                    }
                }
                Effect::Signal(signal) => windows::post(&signal),
                Effect::ListRecent => self.send.emit(Message::Dialog(DialogMessage::RecentListed(storage::recent()))),
                Effect::FetchWorld => {
                    browser::fetch_world(self.send.reform(|packed| Message::File(FileMessage::WorldFetched(packed))))
                }
                Effect::PushAddress(address) => browser::push_address(&address),
                Effect::ReplaceAddress(address) => browser::replace_address(&address),
                Effect::Download(file) => download::text(&file),
                Effect::DownloadPng { name, svg, size } => download::png(name, &svg, size, self.send.clone()),
                Effect::FullScreen(is_on) => browser::set_full_screen(is_on),
                Effect::ToggleTheme => browser::toggle_theme(),
            }
        }
        must_redraw
    }

    fn post(&mut self, role: Role, ticket: Ticket, job: &Job) {
        let bridge = self.bridges.remove(&role).or_else(|| Bridge::start(role, &self.send));
        match bridge {
            Some(bridge) if bridge.post(ticket, job) => _ = self.bridges.insert(role, bridge),
            Some(_) | None => self.send.emit(Message::Worker(WorkerMessage::Lost { role, ticket })),
        }
    }

    /// The worker for errands starts too, so that it is ready for the first file.
    fn start_warm_up(&mut self) {
        self.warm_up = Bridge::start(Role::Errands, &Callback::noop());
        if let Some(bridge) = &self.warm_up {
            bridge.post(Ticket::default(), &Job::WarmUp);
        }
        if let Entry::Vacant(place) = self.bridges.entry(Role::Errands)
            && let Some(bridge) = Bridge::start(Role::Errands, &self.send)
        {
            place.insert(bridge);
        }
    }

    fn start_timer(&mut self, timer: Timer, milliseconds: u32) {
        let send = self.send.clone();
        self.timeouts.insert(timer, Timeout::new(milliseconds, move || send.emit(Message::Timer(timer))));
    }
}
