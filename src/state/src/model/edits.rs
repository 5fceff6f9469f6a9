//! What a change to the open file means for the other parts.

use super::Model;
use crate::editing::{Change, Edit, Editor};
use crate::effects::{Outbox, Role};
use crate::jobs::Job;
use steps::story::Input;

impl Model {
    pub fn can_undo(&self) -> bool {
        self.task.attempt().can_undo() || (self.may_undo_edits() && self.editor.can_undo())
    }

    /// One undo too many must not change the instance under a path that is being drawn.
    fn may_undo_edits(&self) -> bool {
        self.viewer.scene().input != Some(Input::Path)
    }

    pub(super) fn update_editor(&mut self, edit: Edit) {
        // The reader's picks are taken back before any edit.
        if edit == Edit::Undo && self.task.undo() {
            self.viewer.invalidate();
        } else if edit != Edit::Undo || self.may_undo_edits() {
            let selected = self.hand.selected();
            self.edit(|editor, outbox| editor.update(edit, selected, outbox));
        }
    }

    /// The one way to change the open file: it lets the other parts follow.
    pub(super) fn edit<T>(&mut self, deed: impl FnOnce(&mut Editor, &mut Outbox) -> T) -> T {
        let result = deed(&mut self.editor, &mut self.outbox);
        self.follow_editor();
        result
    }

    fn follow_editor(&mut self) {
        let outcome = self.editor.take_outcome();
        if outcome.has_left_link {
            self.address_bar.move_on("", &mut self.outbox);
        }
        if outcome.has_left_lesson {
            self.lessons.stop();
        }
        if outcome.has_moved_on && matches!(self.workers.job(Role::Errands), Some(Job::Surprise { .. })) {
            self.cancel_errand();
        }
        if outcome.ends_attempt {
            self.end_attempt();
        }
        if outcome.replays {
            self.viewer.replay();
        }
        if let Some(change) = outcome.change {
            self.follow_change(change);
        }
        if let Some(job) = outcome.errand {
            self.start_errand(job);
        }
        for notice in outcome.notices {
            self.notices.add(notice);
        }
        if let Some(error) = outcome.fault {
            self.notices.fail(&error);
        }
    }

    fn follow_change(&mut self, change: Change) {
        if change == Change::Settings {
            self.solving.follow_settings(self.editor.file());
            self.viewer.invalidate();
            return;
        }
        if change == Change::Opened {
            self.solving.forget();
            self.playback.start_afresh();
            self.notices.allow_warning();
        } else if change != Change::Reframed {
            self.stop_film();
        }
        self.follow_instance(change == Change::Revised);
        let places = &self.solving.atlas().places;
        match change {
            Change::Settings | Change::Revised | Change::Edited => {}
            Change::Rearranged => self.viewer.hold_in_view(places),
            Change::Reframed | Change::Opened => self.viewer.fit(places),
        }
    }

    /// Ends all that points into the old instance.
    fn follow_instance(&mut self, keeps_selection: bool) {
        let was_marked = self.hand.let_go(keeps_selection) || self.task.is_under_way();
        self.task.end();
        self.notices.clear_alert();
        self.notices.clear_texts();
        let projection = self.solving.atlas().projection;
        self.solving.follow_instance(self.editor.file());
        // The shown solution keeps its own instance, so a drag has nothing new to draw yet.
        if was_marked || !self.solving.is_trailing() {
            self.viewer.invalidate();
        }
        // Another projection moves every point, so the view and the old picture lose their meaning.
        if self.solving.atlas().projection != projection {
            self.solving.forget();
            self.viewer.fit(&self.solving.atlas().places);
        }
    }
}
