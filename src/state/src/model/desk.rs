//! The work of the three problems, of which one is open, and every way from one scene to another.
//!
//! A linked scene is only visited: it lies over its problem's own work until the user edits it.

use super::address::Address;
use super::autosave::is_worth_keeping;
use super::history::{Merge, Moment};
use super::job::Job;
use super::{Effect, Model, Role};
use crate::storage::{DrawingId, Save, Work};
use formats::scene::{SceneFile, Tab};
use std::collections::BTreeMap;
use steps::gallery::{self, FAMILY_SIZE};
use steps::story;

#[derive(Default)]
pub struct Desk {
    /// The work of the other problems, and during a visit that of the open one too.
    parked: BTreeMap<Tab, Work>,
    /// During a visit, the problem that was open before.
    home: Option<Tab>,
    /// Of the open file.
    pub drawing: Option<DrawingId>,
    last_drawing: u32,
}

impl Desk {
    pub fn new(parked: BTreeMap<Tab, Work>) -> Self {
        Self { parked, ..Self::default() }
    }

    /// A problem without work opens on an example.
    pub fn take(&mut self, problem: Tab) -> Work {
        self.parked.remove(&problem).unwrap_or_else(|| opening_work(problem))
    }

    pub fn new_drawing(&mut self) -> DrawingId {
        self.last_drawing += 1;
        DrawingId::New(self.last_drawing)
    }
}

fn opening_work(problem: Tab) -> Work {
    Work::unlisted(story::scene_of_example(gallery::opening(problem), FAMILY_SIZE))
}

fn asks_the_same(one: &SceneFile, other: &SceneFile) -> bool {
    one.s == other.s && one.t == other.t && one.instance == other.instance
}

impl Model {
    pub fn problem(&self) -> Tab {
        self.file.settings.problem
    }

    pub(super) fn work(&self) -> Work {
        Work { file: self.file.clone(), drawing: self.desk.drawing }
    }

    pub(super) fn is_visiting(&self) -> bool {
        self.desk.home.is_some()
    }

    /// What undo needs to take back a change to this problem.
    pub(super) fn moment(&self, problem: Tab) -> Moment {
        let work = if problem == self.problem() || self.is_in_lesson() {
            self.work()
        } else {
            self.desk.parked.get(&problem).cloned().unwrap_or_else(|| opening_work(problem))
        };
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
        self.autosave.is_new = true;
    }

    /// Call before showing the scene that is visited.
    pub(super) fn begin_visit(&mut self) {
        self.put_away();
        self.desk.home.get_or_insert(self.file.settings.problem);
    }

    /// Ends a visit, and shows the work that was open before.
    pub(super) fn go_home(&mut self) {
        if let Some(home) = self.desk.home.take() {
            self.take_up(home);
        }
    }

    fn end_visit(&mut self) {
        if self.desk.home.take().is_some() {
            self.drop_link_from_address();
        }
    }

    /// A reload must show the user's work from now on, and Back must return to the link.
    pub(super) fn drop_link_from_address(&mut self) {
        if !self.is_embedded {
            self.address = Address::parse(&self.address.base);
            self.outbox.push(Effect::PushAddress(self.address.base.clone()));
        }
    }

    /// Saves and parks the open work. A visited scene is dropped.
    fn put_away(&mut self) {
        self.save();
        if !self.is_visiting() {
            self.desk.parked.insert(self.problem(), self.work());
        }
    }

    fn take_up(&mut self, problem: Tab) {
        let work = self.desk.take(problem);
        self.show(work);
    }

    /// Shows the address's lesson or scene, or without one the user's own work.
    pub(super) fn follow_address(&mut self) {
        self.follow_address_to_paper();
        match self.follow_address_to_lesson() {
            Ok(true) => {}
            Ok(false) => self.follow_address_to_scene(),
            Err(error) => self.fail(&error),
        }
    }

    fn follow_address_to_scene(&mut self) {
        match self.address.scene() {
            Ok(Some(linked)) => {
                self.stop_lesson();
                self.history.record(self.moment(linked.file.settings.problem), None);
                self.begin_visit();
                self.show(Work::unlisted(linked.file));
                if let Some(fault) = linked.fault {
                    self.fail(&fault);
                }
            }
            Ok(None) => {
                self.stop_lesson();
                self.go_home();
            }
            Err(error) => self.fail(&error),
        }
    }

    /// Opens a scene in place of its own problem's work, which undo and Recent bring back.
    /// In a lesson it only takes the slide's place, so call `leave_lesson` first for a scene that must be kept.
    pub(super) fn replace(&mut self, work: Work) {
        if self.is_in_lesson() {
            self.history.record(self.moment(self.problem()), None);
            self.show(work);
            return;
        }
        let problem = work.problem();
        let is_out_of_sight = problem != self.problem();
        self.history.record(self.moment(problem), None);
        self.put_away();
        self.end_visit();
        let earlier = self.desk.take(problem);
        let is_own_replaced = is_worth_keeping(&earlier) && !asks_the_same(&earlier.file, &work.file);
        self.show(work);
        self.autosave.is_new = true;
        if is_own_replaced {
            self.autosave.displace(earlier);
            if is_out_of_sight {
                self.notices.push(format!("Undo or Recent brings back your earlier work in {}.", problem.title()));
            }
        }
    }

    pub(super) fn switch_to(&mut self, problem: Tab) {
        if problem != self.problem() {
            self.leave_lesson();
        }
        if problem == self.problem() {
            return;
        }
        // It would land on the other problem's work.
        if matches!(self.workers.job(Role::Errands), Some(Job::Surprise { .. })) {
            self.cancel_errand();
        }
        let left = self.work();
        self.history.record(self.moment(problem), None);
        self.put_away();
        // A link that covers no work may as well be there when the reader comes back.
        if self.is_visiting() && !self.desk.parked.get(&left.problem()).is_some_and(is_worth_keeping) {
            self.desk.parked.insert(left.problem(), left.clone());
        }
        self.end_visit();
        self.take_up(problem);
        self.offer_to_carry(left.file);
    }

    /// Goes back or forth to a moment of the history.
    pub(super) fn return_to(&mut self, moment: Moment) {
        let Moment { work, open } = moment;
        let problem = work.problem();
        if open == problem && self.is_small_change(&work.file) {
            self.revert(work);
            return;
        }
        if self.is_in_lesson() {
            self.show(work);
            return;
        }
        self.put_away();
        self.end_visit();
        let earlier = self.desk.take(problem);
        let is_new = !asks_the_same(&earlier.file, &work.file);
        self.desk.parked.insert(problem, work.clone());
        self.take_up(open);
        if open == problem {
            self.autosave.is_new = is_new;
            if is_new {
                self.autosave.displace(earlier);
            }
        } else if !self.is_embedded {
            self.outbox.push(Effect::Save(Box::new(Save { work, is_new, displaced: None })));
        }
    }

    fn is_small_change(&self, file: &SceneFile) -> bool {
        (!self.is_visiting() || self.is_in_lesson())
            && file.settings.problem == self.problem()
            && file.instance.name == self.file.instance.name
            && file.instance.len().abs_diff(self.file.instance.len()) <= 1
    }

    /// Keeps the reader at the step.
    fn revert(&mut self, work: Work) {
        if work.drawing != self.desk.drawing {
            self.save();
        }
        let step = self.file.step.clone();
        self.file = work.file;
        self.file.step = step;
        self.desk.drawing = work.drawing;
        self.autosave.is_new = true;
        self.instance_changed();
        self.hold_in_view();
    }
}
