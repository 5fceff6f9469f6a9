//! The work that is out of sight.

use crate::storage::{DrawingId, Work};
use formats::scene::Tab;
use std::collections::BTreeMap;
use steps::gallery::{self, FAMILY_SIZE};
use steps::story;

#[derive(Default)]
pub struct Desk {
    /// The work of the other problems, and during a visit that of the open one too.
    parked: BTreeMap<Tab, Work>,
    /// During a visit, the problem that was open before.
    home: Option<Tab>,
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

    pub fn copy_of(&self, problem: Tab) -> Work {
        self.parked.get(&problem).cloned().unwrap_or_else(|| opening_work(problem))
    }

    pub fn park(&mut self, work: Work) {
        self.parked.insert(work.problem(), work);
    }

    pub fn is_visiting(&self) -> bool {
        self.home.is_some()
    }

    /// A visit that follows another keeps the home of that.
    pub fn leave_home(&mut self, open: Tab) {
        self.home.get_or_insert(open);
    }

    /// Returns the problem that was open before the visit, if there was one.
    pub fn end_visit(&mut self) -> Option<Tab> {
        self.home.take()
    }

    pub fn new_drawing(&mut self) -> DrawingId {
        self.last_drawing += 1;
        DrawingId::New(self.last_drawing)
    }
}

fn opening_work(problem: Tab) -> Work {
    Work::unlisted(story::scene_of_example(gallery::opening(problem), FAMILY_SIZE))
}
