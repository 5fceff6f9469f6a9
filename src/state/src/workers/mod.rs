//! Which job each worker has in hand, and whose replies still count.
//!
//! A busy worker hears no messages, so taking its job away means terminating it.

mod warm_up;

use crate::effects::{Effect, Outbox, Role, Ticket, Timer};
use crate::jobs::{Answer, Job, Order, Reply};
use solver::error::{Error, Result};
use solver::progress::{Progress, Standing};
use std::collections::BTreeMap;
use std::rc::Rc;
use warm_up::WarmUp;

/// A worker that has not begun its job after this many milliseconds is taken for dead.
const PATIENCE: u32 = 3000;

const MAX_RESTARTS: u32 = 2;

const LOST: &str = "the solver stopped unexpectedly; your work is kept";
const BLOCKED: &str = "this site's script policy (Content-Security-Policy) blocks the worker that solves; \
                       its host must allow \"worker-src blob:\". Your work is kept";

pub enum WorkerMessage {
    Replied {
        role: Role,
        ticket: Ticket,
        reply: Reply,
    },
    /// A worker crashed, could not start, or sent something unreadable.
    Lost {
        role: Role,
        ticket: Ticket,
    },
    /// The host's Content-Security-Policy has refused a worker.
    Blocked,
}

/// What the parts that ordered the jobs have to hear.
pub(crate) enum News {
    Standing(Rc<Job>, Standing),
    Done(Rc<Job>, Box<Result<Answer>>),
    /// A failure that may be on show has turned out to have another cause.
    Correction {
        said: &'static str,
        meant: &'static str,
    },
}

struct Assignment {
    ticket: Ticket,
    job: Rc<Job>,
    progress: Option<Progress>,
    restarts: u32,
}

#[derive(Default)]
pub(crate) struct Workers {
    busy: BTreeMap<Role, Assignment>,
    last_ticket: Ticket,
    are_blocked: bool,
    warm_up: WarmUp,
}

impl Workers {
    pub fn job(&self, role: Role) -> Option<&Job> {
        self.busy.get(&role).map(|assignment| &*assignment.job)
    }

    pub fn progress(&self, role: Role) -> Option<Progress> {
        self.busy.get(&role)?.progress
    }

    pub fn update(&mut self, message: WorkerMessage, outbox: &mut Outbox) -> Vec<News> {
        match message {
            WorkerMessage::Replied { role, ticket, reply } => Vec::from_iter(self.hear(role, ticket, reply, outbox)),
            WorkerMessage::Lost { role, ticket } => Vec::from_iter(self.lose(role, ticket, outbox)),
            WorkerMessage::Blocked => self.note_blocked(outbox),
        }
    }

    /// Unless it is to carry on, the worker abandons what it has in hand.
    pub fn direct(&mut self, role: Role, order: Order, outbox: &mut Outbox) {
        if !matches!(order, Order::CarryOn) && self.busy.remove(&role).is_some() {
            outbox.push(Effect::Terminate(role));
            outbox.stop(Timer::Watchdog(role));
        }
        if let Order::Start(job) = order {
            self.post(role, job, 0, outbox);
        }
    }

    pub fn direct_warm_up(&mut self, may_start: bool, outbox: &mut Outbox) {
        let solve = self.busy.get(&Role::Solver).map(|assignment| &*assignment.job);
        self.warm_up.direct(solve, may_start, outbox);
    }

    /// Answers `Timer::Watchdog`: gives the job to a new worker, with more patience each time.
    pub fn restart(&mut self, role: Role, outbox: &mut Outbox) -> Option<News> {
        let assignment = self.busy.get(&role)?;
        if assignment.restarts == MAX_RESTARTS {
            return self.lose(role, assignment.ticket, outbox);
        }
        outbox.push(Effect::Terminate(role));
        self.post(role, assignment.job.clone(), assignment.restarts + 1, outbox);
        None
    }

    fn post(&mut self, role: Role, job: Rc<Job>, restarts: u32, outbox: &mut Outbox) {
        let ticket = self.last_ticket.advance();
        self.busy.insert(role, Assignment { ticket, job: job.clone(), progress: None, restarts });
        outbox.push(Effect::Post { role, ticket, job });
        outbox.start(Timer::Watchdog(role), PATIENCE << restarts);
    }

    fn lose(&mut self, role: Role, ticket: Ticket, outbox: &mut Outbox) -> Option<News> {
        if self.job(role).is_none() {
            outbox.push(Effect::Terminate(role));
            return None;
        }
        let error = Error::input(if self.are_blocked { BLOCKED } else { LOST });
        self.hear(role, ticket, Reply::Done(Box::new(Err(error))), outbox)
    }

    /// Browsers report this before the worker's own error, after it, or in its place.
    fn note_blocked(&mut self, outbox: &mut Outbox) -> Vec<News> {
        self.are_blocked = true;
        let mut news = vec![News::Correction { said: LOST, meant: BLOCKED }];
        for role in [Role::Solver, Role::Background, Role::Errands] {
            if let Some(assignment) = self.busy.get(&role)
                && outbox.is_running(Timer::Watchdog(role))
            {
                news.extend(self.lose(role, assignment.ticket, outbox));
            }
        }
        news
    }

    fn hear(&mut self, role: Role, ticket: Ticket, reply: Reply, outbox: &mut Outbox) -> Option<News> {
        let assignment = self.busy.get_mut(&role).filter(|own| own.ticket == ticket)?;
        let job = assignment.job.clone();
        outbox.stop(Timer::Watchdog(role));
        match reply {
            Reply::Started => None,
            Reply::Progress(progress) => {
                assignment.progress = Some(progress);
                None
            }
            Reply::Standing(standing) => Some(News::Standing(job, standing)),
            Reply::Done(result) => {
                self.busy.remove(&role);
                // After a failure the worker's memory is not trusted.
                if result.is_err() {
                    outbox.push(Effect::Terminate(role));
                }
                Some(News::Done(job, result))
            }
        }
    }
}
