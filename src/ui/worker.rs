//! The worker's side: takes one job at a time and posts progress and an answer.

use crate::algorithms::{Algorithm, surprise};
use crate::error::Result;
use crate::formats::scene::SceneFile;
use crate::formats::{self, Opened};
use crate::instance::Instance;
use crate::instance::generate::spaced_points;
use crate::jobs::{Extra, Need, Question, Solution};
use crate::progress::{Observer, Progress, Standing};
use crate::random::Random;
use crate::report::Report;
use crate::story::handout;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

/// Seconds between reports, so that the page is not flooded.
const REPORT_INTERVAL: f64 = 0.12;

const WARM_UP_POINTS: usize = 400;

#[derive(Clone, Serialize, Deserialize)]
pub enum Job {
    Solve(Question),
    Extra(Question, Need),
    Read {
        bytes: Vec<u8>,
        name: String,
    },
    Surprise {
        n: usize,
        seed: u64,
    },
    Nudge(Question, u64),
    Closure(Question),
    Report(Question, Algorithm, f64),
    Handout(SceneFile),
    /// Browsers optimise only the code that has run for a while, and share it among workers.
    WarmUp,
}

#[derive(Serialize, Deserialize)]
pub enum Answer {
    Solution(Solution),
    Extra(Extra),
    Opened(Opened),
    Instance(Instance),
    Text(String),
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Started,
    Progress(Progress),
    Standing(Standing),
    Done(Box<Result<Answer>>),
}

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

pub fn serve() {
    let on_message = Closure::<dyn Fn(MessageEvent)>::new(|event: MessageEvent| {
        if let Some(job) = decode::<Job>(&event) {
            post(&Reply::Started);
            post(&Reply::Done(Box::new(job.run(&mut Reporter { last_progress: clock(), last_standing: 0.0 }))));
        }
    });
    scope().set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
}

impl Job {
    fn run(self, observer: &mut dyn Observer) -> Result<Answer> {
        Ok(match self {
            Self::Solve(question) => Answer::Solution(question.solve(observer)?),
            Self::Extra(question, need) => Answer::Extra(question.extra(need, clock, observer)?),
            Self::Read { bytes, name } => {
                let mut opened = formats::read(&bytes, &name)?;
                std::rc::Rc::make_mut(&mut opened.scene.instance).settle_places();
                Answer::Opened(opened)
            }
            Self::Surprise { n, seed } => {
                Answer::Instance(Instance::from_points(surprise::fractional_points(n, seed, observer)?))
            }
            Self::Nudge(question, seed) => {
                Answer::Instance(surprise::nudge(&question.instance, question.ends, seed, observer)?)
            }
            Self::Closure(question) => Answer::Instance(question.instance.metric_closure()?),
            Self::Report(question, algorithm, tau) => Answer::Text(
                Report::new(&mut question.solver(observer)?, algorithm, question.instance.triangles(), tau, false)?
                    .to_json(),
            ),
            Self::WarmUp => {
                let points = Instance::from_points(spaced_points(WARM_UP_POINTS, &mut Random::new(1)));
                Answer::Solution(Question::of(&SceneFile::new(points)).solve(observer)?)
            }
            Self::Handout(scene) => Answer::Text(handout::write(&scene, clock, observer)?),
        })
    }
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
