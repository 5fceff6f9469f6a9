//! The worker's side: takes one job at a time and posts progress and an answer.

use formats::decoders::{self, Decoded, Request};
use serde::Serialize;
use serde::de::DeserializeOwned;
use solver::progress::{Observer, Progress, Standing};
use state::jobs::{Job, Reply};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

/// Seconds between reports, so that the page is not flooded.
const REPORT_INTERVAL: f64 = 0.12;

pub fn encode(value: &impl Serialize) -> JsValue {
    js_sys::Uint8Array::from(postcard::to_allocvec(value).unwrap_or_default().as_slice()).into()
}

pub fn decode<T: DeserializeOwned>(event: &MessageEvent) -> Option<T> {
    postcard::from_bytes(&js_sys::Uint8Array::new(&event.data()).to_vec()).ok()
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(reply: &Reply) {
    _ = scope().post_message(&encode(reply));
}

fn clock() -> f64 {
    js_sys::Date::now() / 1000.0
}

#[wasm_bindgen]
extern "C" {
    /// Defined in `www/scripts/boot.js`. It gives nothing if the module cannot be fetched, and throws if that breaks down.
    #[wasm_bindgen(js_name = runGoldenpathDecoders, catch)]
    fn run_decoders(request: &[u8]) -> Result<Option<Vec<u8>>, JsValue>;
}

fn ask_decoders(request: &Request) -> Result<Decoded, String> {
    const MISSING: &str =
        "the reader for this kind of file could not be loaded; check the connection, or save it as UTF-8 CSV";
    const DAMAGED: &str = "this file is damaged";
    let answer =
        run_decoders(&postcard::to_allocvec(request).unwrap_or_default()).map_err(|_| DAMAGED)?.ok_or(MISSING)?;
    postcard::from_bytes(&answer).map_err(|_| MISSING)?
}

pub fn serve() {
    decoders::reach_by(ask_decoders);
    let on_message = Closure::<dyn Fn(MessageEvent)>::new(|event: MessageEvent| {
        if let Some(job) = decode::<Job>(&event) {
            post(&Reply::Started);
            let mut reporter = Reporter { last_progress: clock(), last_standing: 0.0 };
            let result = job.run(clock, &mut reporter);
            if matches!(job, Job::WarmUp) {
                scope().close();
            } else {
                post(&Reply::Done(Box::new(result)));
            }
        }
    });
    scope().set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
}

struct Reporter {
    last_progress: f64,
    last_standing: f64,
}

fn is_due(last: &mut f64) -> bool {
    let now = clock();
    let is_due = now - *last > REPORT_INTERVAL;
    if is_due {
        *last = now;
    }
    is_due
}

impl Observer for Reporter {
    fn progress(&mut self, progress: Progress) {
        if is_due(&mut self.last_progress) {
            post(&Reply::Progress(progress));
        }
    }

    /// A busy worker hears no messages, so the page stops a search by ending the worker.
    fn keep_searching(&mut self, standing: &Standing) -> bool {
        if is_due(&mut self.last_standing) {
            post(&Reply::Standing(standing.clone()));
        }
        true
    }
}
