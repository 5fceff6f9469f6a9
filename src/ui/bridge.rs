//! The page's side of one worker: starts it when needed, and replaces it when it dies or is stopped.

use super::message::{Message, Role};
use super::worker::{self, Job, Reply};
use crate::error::Error;
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use wasm_bindgen::prelude::*;
use web_sys::Worker;
use yew::Callback;

/// A worker that has not begun its job after this many milliseconds is taken for dead.
const PATIENCE: u32 = 3000;

#[wasm_bindgen]
extern "C" {
    /// Defined in `www/boot.js`.
    #[wasm_bindgen(js_name = startGoldenpathWorker, catch)]
    fn start_worker() -> Result<Worker, JsValue>;
}

struct Running {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

pub struct Bridge {
    role: Role,
    send: Callback<Message>,
    running: Option<Running>,
    /// The job in hand.
    pub job: Option<Job>,
    watchdog: Option<Timeout>,
    restarts: u32,
}

fn stopped() -> Reply {
    Reply::Done(Box::new(Err(Error::input("the solver stopped unexpectedly; your work is kept"))))
}

impl Bridge {
    pub fn new(role: Role, send: Callback<Message>) -> Self {
        Self { role, send, running: None, job: None, watchdog: None, restarts: 0 }
    }

    /// Whatever was in hand is abandoned.
    pub fn submit(&mut self, job: Job) {
        self.cancel();
        self.restarts = 0;
        self.post(job);
    }

    pub fn cancel(&mut self) {
        if self.job.take().is_some() {
            (self.running, self.watchdog) = (None, None);
        }
    }

    /// Returns the job if the reply ends it. After a failure the worker's memory is not trusted.
    pub fn hear(&mut self, reply: &Reply) -> Option<Job> {
        self.watchdog = None;
        let Reply::Done(result) = reply else { return None };
        if result.is_err() {
            self.running = None;
        }
        self.job.take()
    }

    /// Gives the job to a new worker, with more patience each time.
    pub fn restart(&mut self) {
        self.running = None;
        self.restarts += 1;
        match self.job.clone() {
            Some(job) if self.restarts < 3 => self.post(job),
            _ => self.send.emit(Message::Worker(self.role, stopped())),
        }
    }

    fn post(&mut self, job: Job) {
        let (role, send, bytes) = (self.role, self.send.clone(), worker::encode(&job));
        self.job = Some(job);
        self.running = self.running.take().or_else(|| self.spawn());
        if self.running.as_ref().is_none_or(|running| running.worker.post_message(&bytes).is_err()) {
            send.emit(Message::Worker(role, stopped()));
        } else {
            self.watchdog = Some(Timeout::new(PATIENCE << self.restarts, move || send.emit(Message::Watchdog(role))));
        }
    }

    fn spawn(&self) -> Option<Running> {
        let worker = start_worker().ok()?;
        let (role, on_reply, on_error) = (self.role, self.send.clone(), self.send.clone());
        let listeners = [
            EventListener::new(&worker, "message", move |event| {
                on_reply.emit(Message::Worker(role, worker::decode(event.unchecked_ref()).unwrap_or_else(stopped)))
            }),
            EventListener::new(&worker, "error", move |_| on_error.emit(Message::Worker(role, stopped()))),
        ];
        Some(Running { worker, _listeners: listeners })
    }
}
