//! Where the address, the dialogs and the lessons lead.

use super::Model;
use crate::dialogs::{self, Dialog, DialogMessage};
use crate::effects::Effect;
use crate::jobs::Matter;
use crate::lessons::{self, LessonMessage, Reads};
use crate::playback::PlaybackMessage;
use solver::error::Result;

impl Model {
    /// Shows the address's lesson or scene, or without one the user's own work.
    pub(super) fn follow_address(&mut self) {
        self.dialogs.follow_address(self.address_bar.asks_for_paper());
        if let Err(error) = self.open_address() {
            self.notices.fail(&error);
        }
    }

    fn open_address(&mut self) -> Result<()> {
        if let Some(requests) = self.lessons.follow_address(self.address_bar.address())? {
            self.serve_lessons(requests);
            return Ok(());
        }
        let linked = self.address_bar.address().scene()?;
        self.lessons.stop();
        let mut fault = None;
        if let Some(linked) = linked {
            fault = linked.fault;
            self.edit(|editor, outbox| editor.visit(linked.file, outbox));
        } else {
            self.edit(|editor, _| editor.go_home());
        }
        if let Some(view) = self.address_bar.address().view()? {
            self.edit(|editor, _| editor.switch_view(view));
            self.address_bar.forget_lone_view(&mut self.outbox);
        }
        fault.map_or(Ok(()), Err)
    }

    pub(super) fn update_dialogs(&mut self, message: DialogMessage) {
        use dialogs::Request;
        for request in self.dialogs.update(message) {
            match request {
                // The address of a visit has to stay.
                Request::NotePaper { .. } if self.editor.is_visiting() => {}
                Request::NotePaper { is_open } => self.address_bar.note_paper(is_open, &mut self.outbox),
                Request::ListRecent if self.address_bar.is_embedded() => {}
                Request::ListRecent => {
                    self.save();
                    self.outbox.push(Effect::ListRecent);
                }
                Request::OpenExample(name) => self.edit(|editor, outbox| editor.open_example(name, None, outbox)),
                Request::OpenWork(work) => self.edit(|editor, outbox| editor.open_recent(*work, outbox)),
                // Loading the page anew would lose work that could not be stored.
                Request::Visit(link) => {
                    self.address_bar.leave_paper_for(&link.address(), &mut self.outbox);
                    self.follow_address();
                }
            }
        }
    }

    pub(super) fn update_lessons(&mut self, message: LessonMessage) {
        let reads = Reads {
            file: self.editor.file(),
            step: self.playback.step(),
            awaits_solution: self.solving.is_awaited(),
            is_dialog_open: self.dialogs.is_open(Dialog::Lessons),
            base: self.address_bar.base(),
        };
        let requests = self.lessons.update(message, &reads, &mut self.outbox);
        self.serve_lessons(requests);
    }

    pub(super) fn serve_lessons(&mut self, requests: Vec<lessons::Request>) {
        use lessons::Request;
        for request in requests {
            match request {
                Request::CloseDialog => self.dialogs.close(),
                Request::SetAddress(suffix) => self.address_bar.move_on(&suffix, &mut self.outbox),
                Request::Begin => self.edit(|editor, outbox| editor.begin_lesson(outbox)),
                Request::ShowScene(scene) => {
                    self.playback.pause();
                    self.edit(|editor, _| editor.show_slide(*scene));
                }
                Request::NoteSlide(index) => self.address_bar.note_slide(index, &mut self.outbox),
                Request::Leave => self.edit(|editor, _| editor.leave_lesson()),
                Request::Go(go) => self.update_playback(PlaybackMessage::Go(go)),
                Request::Present(is_on) => self.update_playback(PlaybackMessage::Present(is_on)),
                Request::Print(lesson, form) => {
                    let request = self.files.print(Matter::Lesson(lesson), form, &mut self.outbox);
                    self.serve_files([request]);
                }
                Request::Notify(text) => self.notices.add(text),
                Request::Confirm(text) => {
                    self.notices.clear_alert();
                    self.notices.replace(vec![text]);
                }
                Request::Fail(error) => self.notices.fail(&error),
            }
        }
    }
}
