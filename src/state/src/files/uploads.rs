//! Files and pasted text on their way in. One that is beyond doubt opens at once, and the others in the preview.

use super::preview::{Preview, Review, title_of};
use super::{Files, Pending, Request};
use crate::effects::{Effect, Outbox, Ticket};
use crate::jobs::{Job, Upload};
use formats::choices::Choices;
use formats::reading::Inspection;
use solver::error::{Error, Result};
use std::rc::Rc;
use steps::lesson;

pub struct LastOpened {
    notice: String,
    preview: Preview,
}

impl Files {
    /// Whether a notice says how a file was read, and that can be changed.
    pub(crate) fn offers_review(&self) -> bool {
        self.last_opened.is_some()
    }

    pub(crate) fn previews_refusal(&self) -> bool {
        self.preview().is_some_and(|preview| preview.scene().is_none())
    }

    /// A file can be large, so it is let go as soon as neither its dialog nor its notice leads back to it.
    pub(crate) fn release_uploads(&mut self, is_dialog_open: bool, notices: &[String]) -> Option<Request> {
        self.last_opened.take_if(|last| !notices.contains(&last.notice));
        self.preview.take_if(|_| !is_dialog_open).map(|_| Request::StopReading)
    }

    pub(super) fn choose(&mut self, name: String, size: usize, outbox: &mut Outbox) -> Vec<Request> {
        let mut requests = self.close_preview();
        self.pending = None;
        requests.push(Request::StopErrand);
        if let Err(error) = formats::check_size(size) {
            requests.push(failure(&name, &error));
        } else {
            let ticket = self.last_ticket.advance();
            self.pending = Some(Pending::File { ticket, name });
            outbox.push(Effect::ReadFile(ticket));
        }
        requests
    }

    pub(super) fn take_file(&mut self, ticket: Ticket, bytes: Option<Vec<u8>>) -> Vec<Request> {
        let is_awaited = |pending: &mut Pending| matches!(pending, Pending::File { ticket: own, .. } if *own == ticket);
        let Some(Pending::File { name, .. }) = self.pending.take_if(is_awaited) else { return Vec::new() };
        match bytes {
            Some(bytes) => self.read(bytes, name),
            None => vec![failure(&name, &Error::input("the browser could not read it"))],
        }
    }

    pub(super) fn read(&mut self, bytes: Vec<u8>, name: String) -> Vec<Request> {
        let mut requests = self.close_preview();
        if lesson::file::recognises(&bytes, &name) {
            requests.push(match lesson::file::open(&bytes) {
                Ok(lesson) => Request::PlayLesson { lesson, title: title_of(&name).to_string() },
                Err(error) => failure(&name, &error),
            });
        } else {
            let upload = Rc::new(Upload { bytes, name });
            requests.push(Request::StartErrand(Job::Read { upload, choices: Choices::default() }));
        }
        requests
    }

    pub(super) fn take_inspection(
        &mut self,
        upload: &Rc<Upload>,
        choices: &Choices,
        result: Result<Inspection>,
    ) -> Vec<Request> {
        let inspection = match result {
            Ok(inspection) => inspection,
            Err(error) => {
                let mut requests = self.close_preview();
                requests.push(failure(&upload.name, &error));
                return requests;
            }
        };
        let needs_a_look = !inspection.is_sure() && inspection.has_choices();
        let preview = Preview::new(upload.clone(), choices.clone(), inspection);
        if self.preview.is_some() || needs_a_look {
            vec![self.show_preview(preview)]
        } else {
            vec![self.open_as_read(preview)]
        }
    }

    pub(super) fn review(&mut self, review: Review) -> Vec<Request> {
        match (review, &mut self.preview) {
            (Review::Begin, _) => {
                let Some(preview) = self.last_opened.as_ref().map(|last| last.preview.clone()) else {
                    return Vec::new();
                };
                self.pending = None;
                vec![Request::StopErrand, self.show_preview(preview)]
            }
            (_, None) => Vec::new(),
            (Review::Accept, Some(preview)) if preview.is_pending || preview.scene().is_none() => Vec::new(),
            (Review::Accept, Some(preview)) => {
                let preview = preview.clone();
                let mut requests = self.close_preview();
                requests.push(self.open_as_read(preview));
                requests
            }
            (correction, Some(preview)) => {
                preview.correct(correction);
                preview.is_pending = true;
                vec![Request::StartErrand(Job::Read {
                    upload: preview.upload.clone(),
                    choices: preview.choices.clone(),
                })]
            }
        }
    }

    pub(super) fn draw_preview(&mut self) {
        if let Some(preview) = &mut self.preview {
            preview.draw(self.geography.world().map(|world| &**world));
        }
    }

    fn show_preview(&mut self, preview: Preview) -> Request {
        self.preview = Some(preview);
        self.draw_preview();
        Request::ShowPreview
    }

    fn close_preview(&mut self) -> Vec<Request> {
        let mut requests = vec![Request::HidePreview];
        if self.preview.take().is_some() {
            requests.push(Request::StopReading);
        }
        requests
    }

    fn open_as_read(&mut self, preview: Preview) -> Request {
        let opened = match &preview.inspection.result {
            Ok(opened) => opened,
            Err(refusal) => return failure(&preview.upload.name, &refusal.clone().into_error()),
        };
        let notice = format!("Read as {}.", opened.summary);
        let request = Request::Open {
            scene: Box::new(opened.scene.clone()),
            notice: notice.clone(),
            warnings: opened.warnings.clone(),
        };
        self.last_opened = preview.inspection.has_choices().then_some(LastOpened { notice, preview });
        request
    }
}

fn failure(name: &str, error: &Error) -> Request {
    Request::Fail(Error::input(format!("{}: {error}", title_of(name))))
}
