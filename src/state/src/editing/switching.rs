//! Every way from one scene to another: problems, links, a lesson's slides, and undo.
//!
//! A linked scene is only visited: it lies over its problem's own work until the user edits it. Slides are visited too,
//! and are scratch paper: an edit ends no visit, is stored nowhere, and has a history that lasts until the next slide.

use super::autosave::is_worth_keeping;
use super::history::{History, Merge, Moment};
use super::{Change, Editor};
use crate::effects::{Effect, Outbox};
use crate::storage::{Save, Work};
use formats::scene::{Bookmark, SceneFile, Tab};
use std::rc::Rc;
use steps::story::{self, Step};

fn asks_the_same(one: &SceneFile, other: &SceneFile) -> bool {
    one.s == other.s && one.t == other.t && one.instance == other.instance
}

impl Editor {
    pub(crate) fn is_visiting(&self) -> bool {
        self.desk.is_visiting()
    }

    pub(crate) fn visit(&mut self, file: SceneFile, outbox: &mut Outbox) {
        self.stop_lesson();
        self.history.record(self.moment(file.settings.problem), None);
        self.begin_visit(outbox);
        self.show(Work::unlisted(file));
    }

    /// Ends a visit or a lesson when the address has already moved on, and shows the work that was open before.
    pub(crate) fn go_home(&mut self) {
        if let Some(history) = self.own_history.take() {
            self.history = history;
        }
        if let Some(home) = self.desk.end_visit() {
            self.take_up(home);
        }
    }

    /// Call before the first `show_slide`.
    pub(crate) fn begin_lesson(&mut self, outbox: &mut Outbox) {
        self.stop_lesson();
        self.begin_visit(outbox);
        self.own_history = Some(std::mem::take(&mut self.history));
    }

    pub(crate) fn show_slide(&mut self, scene: SceneFile) {
        self.history = History::default();
        if Rc::ptr_eq(&scene.instance, &self.file.instance) && [scene.s, scene.t] == [self.file.s, self.file.t] {
            // The solution stays, so the picture glides.
            self.file = scene;
            self.note(Change::Reframed);
        } else {
            self.show(Work::unlisted(scene));
        }
        self.outcome.has_moved_on = true;
        self.outcome.replays = true;
    }

    pub(crate) fn leave_lesson(&mut self) {
        if self.is_in_lesson() {
            self.outcome.has_left_link = true;
            self.outcome.has_left_lesson = true;
            self.go_home();
        }
    }

    fn stop_lesson(&mut self) {
        if self.is_in_lesson() {
            self.go_home();
        }
    }

    fn is_in_lesson(&self) -> bool {
        self.own_history.is_some()
    }

    fn begin_visit(&mut self, outbox: &mut Outbox) {
        self.put_away(outbox);
        self.desk.leave_home(self.problem());
    }

    fn end_visit(&mut self) {
        if self.desk.end_visit().is_some() {
            self.outcome.has_left_link = true;
        }
    }

    fn show(&mut self, work: Work) {
        self.file = work.file;
        self.drawing = work.drawing;
        if self.file.step == Bookmark::default() {
            self.file.step = Step::Problem.bookmark();
        }
        self.note(Change::Opened);
    }

    /// Saves and parks the open work. A visited scene is dropped.
    fn put_away(&mut self, outbox: &mut Outbox) {
        self.save(outbox);
        if !self.is_visiting() {
            self.desk.park(self.work());
        }
    }

    fn take_up(&mut self, problem: Tab) {
        let work = self.desk.take(problem);
        self.show(work);
    }

    /// Opens a scene in place of its own problem's work, which undo and Recent bring back.
    /// In a lesson it only takes the slide's place, so call `leave_lesson` first for a scene that must be kept.
    pub(super) fn replace(&mut self, mut work: Work, outbox: &mut Outbox) {
        // A scene that names no step opens in the view that the user is in.
        if work.file.step == Bookmark::default() {
            work.file.step = self.view().first_step().bookmark();
        }
        if self.is_in_lesson() {
            self.history.record(self.moment(self.problem()), None);
            self.show(work);
            return;
        }
        let problem = work.problem();
        let is_out_of_sight = problem != self.problem();
        self.history.record(self.moment(problem), None);
        self.put_away(outbox);
        self.end_visit();
        let earlier = self.desk.take(problem);
        let is_own_replaced = is_worth_keeping(&earlier) && !asks_the_same(&earlier.file, &work.file);
        self.show(work);
        self.autosave.mark_new();
        if is_own_replaced {
            self.autosave.displace(earlier);
            if is_out_of_sight {
                self.outcome
                    .notices
                    .push(format!("Undo or Recent brings back your earlier work in {}.", problem.title()));
            }
        }
    }

    pub(super) fn switch_to(&mut self, problem: Tab, outbox: &mut Outbox) {
        if problem != self.problem() {
            self.leave_lesson();
        }
        if problem == self.problem() {
            return;
        }
        self.outcome.has_moved_on = true;
        let left = self.work();
        self.history.record(self.moment(problem), None);
        self.put_away(outbox);
        // A link that covers no work may as well be there when the reader comes back.
        if self.is_visiting() && !is_worth_keeping(&self.desk.copy_of(left.problem())) {
            self.desk.park(left.clone());
        }
        self.end_visit();
        self.take_up(problem);
        story::put_in_view(&mut self.file, story::view_of(&left.file));
        self.offer_to_carry(left.file);
    }

    /// What undo needs to take back a change to this problem.
    fn moment(&self, problem: Tab) -> Moment {
        let work =
            if problem == self.problem() || self.is_in_lesson() { self.work() } else { self.desk.copy_of(problem) };
        Moment { work, open: self.problem() }
    }

    /// Call before an edit. An edited link is the user's own, but a lesson's slide is not.
    pub(super) fn remember(&mut self, merge: Option<Merge>) {
        self.history.record(self.moment(self.problem()), merge);
        if self.is_visiting() && !self.is_in_lesson() {
            let own = self.desk.take(self.problem());
            self.autosave.displace(own);
            self.end_visit();
        }
        self.autosave.mark_new();
    }

    pub(super) fn undo(&mut self, outbox: &mut Outbox) {
        if let Some(problem) = self.history.next_undone()
            && let Some(earlier) = self.history.undo(self.moment(problem))
        {
            self.return_to(earlier, outbox);
        }
    }

    pub(super) fn redo(&mut self, outbox: &mut Outbox) {
        if let Some(problem) = self.history.next_redone()
            && let Some(later) = self.history.redo(self.moment(problem))
        {
            self.return_to(later, outbox);
        }
    }

    /// Goes back or forth to a moment of the history.
    fn return_to(&mut self, moment: Moment, outbox: &mut Outbox) {
        let Moment { work, open } = moment;
        let problem = work.problem();
        if open == problem && self.is_small_change(&work.file) {
            self.revert(work, outbox);
            return;
        }
        if self.is_in_lesson() {
            self.show(work);
            return;
        }
        self.put_away(outbox);
        self.end_visit();
        let earlier = self.desk.take(problem);
        let is_new = !asks_the_same(&earlier.file, &work.file);
        self.desk.park(work.clone());
        self.take_up(open);
        if open == problem {
            if is_new {
                self.autosave.mark_new();
                self.autosave.displace(earlier);
            }
        } else if !self.is_embedded {
            outbox.push(Effect::Save(Box::new(Save { work, is_new, displaced: None })));
        }
    }

    fn is_small_change(&self, file: &SceneFile) -> bool {
        (!self.is_visiting() || self.is_in_lesson())
            && file.settings.problem == self.problem()
            && file.instance.name == self.file.instance.name
            && file.instance.len().abs_diff(self.file.instance.len()) <= 1
    }

    /// Keeps the reader at the step.
    fn revert(&mut self, work: Work, outbox: &mut Outbox) {
        if work.drawing != self.drawing {
            self.save(outbox);
        }
        let step = self.file.step.clone();
        self.file = work.file;
        self.file.step = step;
        self.drawing = work.drawing;
        self.autosave.mark_new();
        self.note(Change::Rearranged);
    }
}
