//! The page's side of one worker.

use super::worker;
use gloo_events::EventListener;
use state::effects::{Role, Ticket};
use state::jobs::Job;
use state::message::Message;
use state::workers::WorkerMessage;
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::Worker;
use yew::Callback;

#[wasm_bindgen]
extern "C" {
    /// Defined in `www/scripts/boot.js`.
    #[wasm_bindgen(js_name = startGoldenpathWorker, catch)]
    fn start_worker() -> Result<Worker, JsValue>;
}

pub struct Bridge {
    worker: Worker,
    /// Of the last job. A worker gets a job only when it is idle, so every reply belongs to that one.
    ticket: Rc<Cell<Ticket>>,
    _listeners: [EventListener; 2],
}

impl Bridge {
    pub fn start(role: Role, send: &Callback<Message>) -> Option<Self> {
        let worker = start_worker().ok()?;
        let ticket: Rc<Cell<Ticket>> = Rc::default();
        let last_ticket = ticket.clone();
        let on_reply = send.reform(move |reply| match reply {
            Some(reply) => Message::Worker(WorkerMessage::Replied { role, ticket: last_ticket.get(), reply }),
            None => Message::Worker(WorkerMessage::Lost { role, ticket: last_ticket.get() }),
        });
        let on_error = on_reply.clone();
        let listeners = [
            EventListener::new(&worker, "message", move |event| on_reply.emit(worker::decode(event.unchecked_ref()))),
            EventListener::new(&worker, "error", move |_| on_error.emit(None)),
        ];
        Some(Self { worker, ticket, _listeners: listeners })
    }

    /// Whether the job is on its way.
    pub fn post(&self, ticket: Ticket, job: &Job) -> bool {
        self.ticket.set(ticket);
        self.worker.post_message(&worker::encode(job)).is_ok()
    }
}

impl Drop for Bridge {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
