//! Who gets which job, and who hears its answer.
//!
//! An errand is work that the user asks for and waits for, such as reading a file. There is one at a time.

use super::Model;
use crate::dialogs::{Dialog, DialogMessage};
use crate::effects::Role;
use crate::files::{FileMessage, Request};
use crate::jobs::{Answer, Job, Order};
use crate::notices::NoticeMessage;
use crate::workers::{News, WorkerMessage};
use solver::error::{Error, Result};

impl Model {
    pub(super) fn is_on_errand(&self) -> bool {
        self.workers.job(Role::Errands).is_some() || self.files.is_waiting()
    }

    /// It takes the place of any other errand.
    pub(super) fn start_errand(&mut self, job: Job) {
        self.files.stop_waiting();
        self.notices.clear_alert();
        self.workers.direct(Role::Errands, Order::start(job), &mut self.outbox);
    }

    pub(super) fn cancel_errand(&mut self) {
        self.files.stop_waiting();
        self.workers.direct(Role::Errands, Order::Stop, &mut self.outbox);
    }

    pub(super) fn direct_solver(&mut self) {
        if self.solving.reuse_solution() {
            self.solution_changed();
        }
        let order = self.solving.order_for_solver(self.workers.job(Role::Solver), &mut self.outbox);
        self.workers.direct(Role::Solver, order, &mut self.outbox);
    }

    /// Call with a fresh scene, which says what it needs.
    pub(super) fn direct_other_workers(&mut self) {
        let in_hand = self.workers.job(Role::Background);
        let order = self.solving.order_for_background(in_hand, &self.viewer.scene().needs, self.hand.is_dragging());
        self.workers.direct(Role::Background, order, &mut self.outbox);
        // The warm-up would delay the first answer. A course page may embed many copies, so those do without.
        let may_warm_up = !self.solving.is_awaited() && !self.address_bar.is_embedded();
        self.workers.direct_warm_up(may_warm_up, &mut self.outbox);
    }

    /// An attempt belongs to one solution.
    pub(super) fn solution_changed(&mut self) {
        self.end_attempt();
        self.viewer.invalidate();
    }

    pub(super) fn update_workers(&mut self, message: WorkerMessage) {
        let news = self.workers.update(message, &mut self.outbox);
        self.spread(news);
    }

    pub(super) fn spread(&mut self, all_news: impl IntoIterator<Item = News>) {
        for news in all_news {
            match news {
                News::Standing(job, standing) => {
                    if self.solving.note_standing(&job, standing) {
                        self.viewer.invalidate();
                    }
                }
                News::Done(job, result) => {
                    if let Err(error) = self.finish(&job, *result) {
                        self.notices.fail(&error);
                    }
                }
                News::Correction { said, meant } => self.notices.reword_alert(said, meant),
            }
        }
    }

    fn finish(&mut self, job: &Job, result: Result<Answer>) -> Result<()> {
        match job {
            Job::Solve(question) => {
                match self.solving.take_solution(question, result.and_then(Answer::into_solution)) {
                    Ok(false) => {}
                    Ok(true) => self.solution_changed(),
                    Err(error) => {
                        self.solution_changed();
                        self.notices.raise_alert(&error);
                    }
                }
            }
            Job::Extra { need, .. } => {
                self.solving.take_extra(*need, result.and_then(Answer::into_extra));
                self.viewer.invalidate();
            }
            Job::Surprise { .. } => {
                let instance = result?.into_instance()?;
                self.edit(|editor, outbox| editor.open_generated(instance, outbox));
            }
            Job::Nudge { question, .. } | Job::Closure(question) => {
                // The user may have edited the instance meanwhile.
                if question.is_same(self.solving.question()) {
                    let instance = result?.into_instance()?;
                    self.edit(|editor, _| editor.take_revision(instance));
                }
            }
            Job::Read { .. } | Job::Homework(_) | Job::Report { .. } | Job::Print { .. } | Job::Concorde(_) => {
                let requests = self.files.take_answer(job, result, &mut self.outbox);
                self.serve_files(requests);
            }
            Job::WarmUp => {}
        }
        Ok(())
    }

    pub(super) fn update_notices(&mut self, message: NoticeMessage) {
        match message {
            NoticeMessage::Dismiss => {
                if self.notices.alert().is_none() {
                    self.editor.withdraw_offer();
                }
                self.notices.dismiss();
            }
            NoticeMessage::Cancel if self.is_on_errand() => self.cancel_errand(),
            NoticeMessage::Cancel => {
                if self.solving.is_awaited() {
                    self.solving.halt();
                    self.solution_changed();
                }
            }
            NoticeMessage::Retry => {
                self.solving.retry();
                self.notices.clear_alert();
            }
        }
    }

    pub(super) fn update_files(&mut self, message: FileMessage) {
        match message {
            FileMessage::Paste(_) | FileMessage::Choose { .. } if self.lessons.is_presenter() => return,
            FileMessage::WorldFetched(_) => self.viewer.invalidate(),
            _ => {}
        }
        let requests = self.files.update(message, &mut self.outbox);
        self.serve_files(requests);
    }

    pub(super) fn serve_files(&mut self, requests: impl IntoIterator<Item = Request>) {
        for request in requests {
            match request {
                Request::StartErrand(job) => self.start_errand(job),
                Request::StopReading if !matches!(self.workers.job(Role::Errands), Some(Job::Read { .. })) => {}
                Request::StopErrand | Request::StopReading => {
                    self.workers.direct(Role::Errands, Order::Stop, &mut self.outbox);
                }
                Request::ShowPreview => self.update_dialogs(DialogMessage::Show(Some(Dialog::Reading))),
                Request::HidePreview => self.dialogs.close_if_open(Dialog::Reading),
                Request::CloseDialog => self.update_dialogs(DialogMessage::Show(None)),
                Request::Export(kind) => {
                    self.dialogs.close();
                    let product = kind.make(&self.export_source());
                    let request = self.files.deliver(product, &mut self.outbox);
                    self.serve_files(request);
                }
                Request::Open { scene, notice, warnings } => {
                    self.edit(|editor, outbox| editor.open_drawing(*scene, outbox));
                    self.notices.surround(notice, warnings);
                }
                Request::PlayLesson { lesson, title } => match self.lessons.open(lesson) {
                    Ok(requests) => {
                        self.cancel_errand();
                        self.serve_lessons(requests);
                    }
                    Err(error) => self.notices.fail(&Error::input(format!("{title}: {error}"))),
                },
                Request::Tell(texts) => self.notices.replace(texts),
                Request::Fail(error) => self.notices.fail(&error),
            }
        }
    }
}
