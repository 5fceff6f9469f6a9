//! Which job each worker has in hand, and whose replies still count.
//!
//! A busy worker hears no messages, so taking its job away means terminating it.

use super::job::{Answer, Job, Reply};
use super::{Effect, Model, Timer};
use solver::error::{Error, Result};
use solver::progress::Progress;
use std::collections::BTreeMap;
use std::rc::Rc;

/// A worker that has not begun its job after this many milliseconds is taken for dead.
const PATIENCE: u32 = 3000;

const MAX_RESTARTS: u32 = 2;

const LOST: &str = "the solver stopped unexpectedly; your work is kept";
const BLOCKED: &str = "this site's script policy (Content-Security-Policy) blocks the worker that solves; \
                       its host must allow \"worker-src blob:\". Your work is kept";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    /// Solves after each edit.
    Solver,
    /// Works out the extras, and is stopped by each edit.
    Background,
    /// Reads, searches and exports.
    Errands,
}

/// Names one request. An answer counts only while the model still holds its ticket.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Ticket(u64);

struct Assignment {
    ticket: Ticket,
    job: Rc<Job>,
    progress: Option<Progress>,
    restarts: u32,
}

#[derive(Default)]
pub struct Workers {
    busy: BTreeMap<Role, Assignment>,
    last_ticket: Ticket,
    are_blocked: bool,
}

impl Workers {
    pub fn job(&self, role: Role) -> Option<&Job> {
        self.busy.get(&role).map(|assignment| &*assignment.job)
    }

    pub fn progress(&self, role: Role) -> Option<Progress> {
        self.busy.get(&role)?.progress
    }

    pub fn new_ticket(&mut self) -> Ticket {
        self.last_ticket.0 += 1;
        self.last_ticket
    }
}

impl Model {
    /// Whatever the worker had in hand is abandoned.
    pub(super) fn assign(&mut self, role: Role, job: Job) {
        self.abandon(role);
        self.post(role, Rc::new(job), 0);
    }

    pub(super) fn abandon(&mut self, role: Role) {
        if self.workers.busy.remove(&role).is_some() {
            self.outbox.push(Effect::Terminate(role));
            self.outbox.stop(Timer::Watchdog(role));
        }
    }

    fn post(&mut self, role: Role, job: Rc<Job>, restarts: u32) {
        let ticket = self.workers.new_ticket();
        self.workers.busy.insert(role, Assignment { ticket, job: job.clone(), progress: None, restarts });
        self.outbox.push(Effect::Post { role, ticket, job });
        self.outbox.start(Timer::Watchdog(role), PATIENCE << restarts);
    }

    /// Gives the job to a new worker, with more patience each time.
    pub(super) fn restart_worker(&mut self, role: Role) {
        let Some(assignment) = self.workers.busy.get(&role) else { return };
        if assignment.restarts == MAX_RESTARTS {
            self.lose_worker(role, assignment.ticket);
        } else {
            self.outbox.push(Effect::Terminate(role));
            self.post(role, assignment.job.clone(), assignment.restarts + 1);
        }
    }

    pub(super) fn lose_worker(&mut self, role: Role, ticket: Ticket) {
        if self.workers.job(role).is_none() {
            self.outbox.push(Effect::Terminate(role));
            return;
        }
        let error = Error::input(if self.workers.are_blocked { BLOCKED } else { LOST });
        self.hear(role, ticket, Reply::Done(Box::new(Err(error))));
    }

    /// Browsers report this before the worker's own error, after it, or in its place.
    pub(super) fn note_blocked_workers(&mut self) {
        self.workers.are_blocked = true;
        if let Some(alert) = &mut self.alert {
            *alert = alert.replace(LOST, BLOCKED);
        }
        for role in [Role::Solver, Role::Background, Role::Errands] {
            if let Some(assignment) = self.workers.busy.get(&role)
                && self.outbox.is_running(Timer::Watchdog(role))
            {
                self.lose_worker(role, assignment.ticket);
            }
        }
    }

    pub(super) fn hear(&mut self, role: Role, ticket: Ticket, reply: Reply) {
        let Some(assignment) = self.workers.busy.get_mut(&role).filter(|own| own.ticket == ticket) else { return };
        let job = assignment.job.clone();
        self.outbox.stop(Timer::Watchdog(role));
        match reply {
            Reply::Started => {}
            Reply::Progress(progress) => assignment.progress = Some(progress),
            Reply::Standing(standing) => self.note_standing(&job, standing),
            Reply::Done(result) => {
                self.workers.busy.remove(&role);
                // After a failure the worker's memory is not trusted.
                if result.is_err() {
                    self.outbox.push(Effect::Terminate(role));
                }
                self.finish(&job, *result);
            }
        }
    }

    fn finish(&mut self, job: &Job, result: Result<Answer>) {
        match job {
            Job::Solve(question) => self.take_solution(question, result.and_then(Answer::into_solution)),
            Job::Extra { need, .. } => self.take_extra(*need, result.and_then(Answer::into_extra)),
            Job::Read { upload, choices } => {
                self.take_inspection(upload, choices, result.and_then(Answer::into_inspection))
            }
            Job::Homework(set) => self.take_homework(set, result.and_then(Answer::into_text)),
            Job::Surprise { .. } => self.take_surprise(result.and_then(Answer::into_instance)),
            Job::Nudge { question, .. } | Job::Closure(question) => {
                self.take_revision(question, result.and_then(Answer::into_instance));
            }
            Job::Report { question, .. } => self.take_report(&question.instance, result.and_then(Answer::into_text)),
            Job::Print { matter, form, .. } => self.take_printed(matter, *form, result.and_then(Answer::into_text)),
            Job::Concorde(file) => self.take_concorde(&file.instance, result.and_then(Answer::into_converted)),
            Job::WarmUp => {}
        }
    }
}
