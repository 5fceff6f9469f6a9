//! Files and pasted text on their way in. One that is beyond doubt opens at once, and the others in the preview.

use super::job::{Job, Upload};
use super::preview::Preview;
use super::{Dialog, Effect, Model, Ticket};
use formats;
use formats::choices::Choices;
use formats::reading::Inspection;
use solver::error::{Error, Result};
use std::rc::Rc;
use steps::lesson;

#[derive(Default)]
pub struct Uploads {
    pub awaited_file: Option<AwaitedFile>,
    /// What the dialog shows.
    pub preview: Option<Preview>,
    /// The file that was opened last, while its notice offers to change how it is read.
    pub last_opened: Option<LastOpened>,
}

/// A file whose bytes the browser has yet to hand over.
pub struct AwaitedFile {
    ticket: Ticket,
    name: String,
}

pub struct LastOpened {
    pub notice: String,
    pub preview: Preview,
}

impl Model {
    pub(super) fn paste(&mut self, text: String) {
        if !text.trim().is_empty() {
            self.read(text.into_bytes(), String::new());
        }
    }

    pub(super) fn choose_file(&mut self, name: String, size: usize) {
        self.close_preview();
        self.cancel_errand();
        if let Err(error) = formats::check_size(size) {
            self.fail_to_read(&name, &error);
            return;
        }
        let ticket = self.workers.new_ticket();
        self.uploads.awaited_file = Some(AwaitedFile { ticket, name });
        self.outbox.push(Effect::ReadFile(ticket));
    }

    pub(super) fn take_file(&mut self, ticket: Ticket, bytes: Option<Vec<u8>>) {
        let Some(file) = self.uploads.awaited_file.take_if(|file| file.ticket == ticket) else { return };
        match bytes {
            Some(bytes) => self.read(bytes, file.name),
            None => self.fail_to_read(&file.name, &Error::input("the browser could not read it")),
        }
    }

    fn read(&mut self, bytes: Vec<u8>, name: String) {
        self.close_preview();
        if !lesson::file::recognises(&bytes, &name) {
            self.start_errand(Job::Read { upload: Rc::new(Upload { bytes, name }), choices: Choices::default() });
        } else if let Err(error) = self.open_lesson(&bytes) {
            self.fail_to_read(&name, &error);
        }
    }

    pub(super) fn take_inspection(&mut self, upload: &Rc<Upload>, choices: &Choices, result: Result<Inspection>) {
        let inspection = match result {
            Ok(inspection) => inspection,
            Err(error) => {
                self.close_preview();
                self.fail_to_read(&upload.name, &error);
                return;
            }
        };
        let is_under_review = self.uploads.preview.is_some();
        let needs_a_look = !inspection.is_sure() && inspection.has_choices();
        let preview = Preview::new(upload.clone(), choices.clone(), inspection);
        if is_under_review || needs_a_look {
            self.show_preview(preview);
        } else {
            self.open_as_read(preview);
        }
    }

    pub(super) fn open_as_read(&mut self, preview: Preview) {
        match &preview.inspection.result {
            Ok(opened) => {
                self.open_drawing(opened.scene.clone());
                let notice = format!("Read as {}.", opened.summary);
                self.notices.insert(0, notice.clone());
                self.notices.extend(opened.warnings.iter().cloned());
                self.uploads.last_opened = preview.inspection.has_choices().then_some(LastOpened { notice, preview });
            }
            Err(refusal) => self.fail_to_read(&preview.upload.name, &refusal.clone().into_error()),
        }
    }

    /// A file can be large, so it is let go as soon as nothing leads back to it.
    pub(super) fn release_uploads(&mut self) {
        if self.dialog != Some(Dialog::Reading) {
            self.close_preview();
        }
        self.uploads.last_opened.take_if(|last| !self.notices.contains(&last.notice));
    }

    fn fail_to_read(&mut self, name: &str, error: &Error) {
        self.fail(&Error::input(format!("{}: {error}", title_of(name))));
    }
}

pub fn title_of(name: &str) -> &str {
    if name.is_empty() { "The pasted text" } else { name }
}
