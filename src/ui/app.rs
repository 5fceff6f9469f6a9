//! The root component. The model says what it wants; this makes workers, timers and storage follow.

use super::bridge::Bridge;
use super::browser::{self, address, listeners, storage};
use super::message::{Go, Look, Message, Pointer, Role};
use super::model::Model;
use super::worker::{Answer, Job, Reply};
use super::{export, view};
use crate::error::Result;
use gloo_events::EventListener;
use gloo_timers::callback::{Interval, Timeout};
use std::cell::Cell;
use std::rc::Rc;
use yew::prelude::*;

/// After this many milliseconds a solve shows its progress, and gives way to a newer edit.
const OVERDUE: u32 = 200;
const SAVE_DELAY: u32 = 400;
const WARM_UP_DELAY: u32 = 300;
const PLAY_INTERVAL: u32 = 2800;

pub struct App {
    model: Model,
    send: Callback<Message>,
    bridges: [Bridge; 3],
    overdue: Option<Timeout>,
    saving: Option<Timeout>,
    playing: Option<Interval>,
    warm_up: Option<Timeout>,
    stage: NodeRef,
    keys: Rc<Cell<listeners::KeyState>>,
    _listeners: Vec<EventListener>,
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let send = context.link().callback(|message| message);
        let is_embedded = address::is_embedded();
        let mut model = Model::new(
            if is_embedded { storage::Stored::default() } else { storage::load() },
            is_embedded,
            browser::fresh_seed(),
        );
        model.follow_address(address::scene());
        let keys = Rc::default();
        let mut app = Self {
            bridges: [Role::Solver, Role::Background, Role::Errands].map(|role| Bridge::new(role, send.clone())),
            _listeners: listeners::attach(&send, &keys),
            model,
            send,
            keys,
            overdue: None,
            saving: None,
            playing: None,
            warm_up: None,
            stage: NodeRef::default(),
        };
        app.follow_model();
        app
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        // In a quick drag the answer is due in a moment, and only that is worth a redraw.
        let can_wait = matches!(message, Message::Pointer(Pointer::Move { .. }))
            && self.model.is_dragging()
            && !self.model.solving.is_slow;
        match message {
            Message::Worker(role, reply) => {
                let is_news = !matches!(reply, Reply::Started);
                self.hear(role, reply);
                if !is_news {
                    return false;
                }
            }
            Message::Watchdog(role) => self.bridges[role as usize].restart(),
            Message::WarmUp => {
                if self.model.status() == "solved" {
                    self.bridges[Role::Errands as usize].submit(Job::WarmUp);
                }
                return false;
            }
            Message::Overdue => {
                self.overdue = None;
                self.model.grow_impatient();
            }
            Message::Cancel => {
                self.bridges[if self.model.errand.is_some() { Role::Errands } else { Role::Solver } as usize].cancel();
                self.model.cancel();
            }
            Message::OpenFile(file) => {
                self.model.errand = Some(Default::default());
                browser::read_file(file, self.send.clone());
            }
            Message::Export(kind) => {
                self.model.dialog = None;
                export::start(kind, &self.model, &self.send).into_iter().for_each(|message| self.model.reduce(message));
            }
            Message::Present(is_on) => {
                browser::set_full_screen(is_on);
                self.model.reduce(message);
            }
            Message::ToggleTheme => storage::toggle_theme(),
            Message::AddressChanged => self.model.follow_address(address::scene()),
            Message::Save => {
                self.saving = None;
                return self
                    .model
                    .take_unsaved()
                    .is_some_and(|stored| !storage::save(&stored) && self.model.warn_unsaved());
            }
            other => self.model.reduce(other),
        }
        self.follow_model();
        !can_wait
    }

    fn view(&self, _: &Context<Self>) -> Html {
        view::page(&self.model, &self.send, &self.stage)
    }

    fn rendered(&mut self, _: &Context<Self>, is_first: bool) {
        if is_first && let Some(stage) = self.stage.cast::<web_sys::Element>() {
            let send = self.send.clone();
            browser::watch_size(&stage, move |size| send.emit(Message::Look(Look::Resize(size))));
            self._listeners.push(listeners::wheel(&stage, &self.send));
        }
        browser::show_dialog(self.model.dialog.is_some());
    }
}

impl App {
    fn hear(&mut self, role: Role, reply: Reply) {
        let finished = self.bridges[role as usize].hear(&reply);
        match (reply, finished) {
            (Reply::Done(result), Some(job)) => self.finish(job, *result),
            (Reply::Progress(progress), _) => self.model.note_progress(role, progress),
            (Reply::Standing(standing), _) if role == Role::Background => {
                self.model.note_standing(self.bridges[role as usize].job.as_ref(), standing)
            }
            _ => {}
        }
    }

    fn finish(&mut self, job: Job, result: Result<Answer>) {
        match job {
            Job::WarmUp => return,
            Job::Solve(_) => self.overdue = None,
            _ => {}
        }
        if self.warm_up.is_none() && !self.model.is_embedded {
            self.warm_up = Some(self.later(WARM_UP_DELAY, || Message::WarmUp));
        }
        if let Ok(Answer::Text(text)) = &result {
            export::deliver(&job, text, &self.model);
        }
        self.model.finish(job, result);
    }

    fn later(&self, delay: u32, message: fn() -> Message) -> Timeout {
        let send = self.send.clone();
        Timeout::new(delay, move || send.emit(message()))
    }

    fn follow_model(&mut self) {
        self.follow_solver();
        self.model.refresh();
        let background = &mut self.bridges[Role::Background as usize];
        match (self.model.wanted_extra(), &background.job) {
            (_, Some(Job::Extra(question, need))) if self.model.can_wait_for(question, *need) => {}
            (Some(job), _) => background.submit(job),
            (None, _) => background.cancel(),
        }
        if let Some(job) = self.model.errand.as_mut().and_then(|errand| errand.unsent.take()) {
            self.bridges[Role::Errands as usize].submit(job);
        }
        if self.model.take_departure() {
            address::leave_link();
        }
        if self.model.is_unsaved() && self.saving.is_none() {
            self.saving = Some(self.later(SAVE_DELAY, || Message::Save));
        }
        let send = self.send.clone();
        self.playing = self.model.is_playing.then(|| {
            self.playing
                .take()
                .unwrap_or_else(|| Interval::new(PLAY_INTERVAL, move || send.emit(Message::Go(Go::Tick))))
        });
        self.keys.set(self.model.key_state());
    }

    /// A quick solve is left to finish, since a new worker costs more than it saves.
    fn follow_solver(&mut self) {
        let solver = &mut self.bridges[Role::Solver as usize];
        match (self.model.unanswered(), &solver.job) {
            (None, _) => solver.cancel(),
            (Some(wanted), Some(Job::Solve(running))) if running.is_same(wanted) || self.overdue.is_some() => {}
            (Some(wanted), _) => {
                solver.submit(Job::Solve(wanted.clone()));
                self.overdue = Some(self.later(OVERDUE, || Message::Overdue));
            }
        }
    }
}
