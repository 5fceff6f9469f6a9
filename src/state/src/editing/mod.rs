//! The open file and every change to it, the work of the other problems, undo, and when all that is saved.
//!
//! The editor gathers what its changes mean for the other parts in an `Outcome`. The model takes it after each call.

mod autosave;
mod carrying;
mod desk;
mod dials;
mod ends;
mod history;
mod instance;
mod opening;
mod switching;

pub use autosave::Recovery;
pub use ends::End;

use crate::effects::{Effect, Outbox};
use crate::jobs::Job;
use crate::storage::{DrawingId, Save, Saved, Work};
use autosave::Autosave;
use desk::Desk;
use formats::scene::{SceneFile, Tab};
use history::History;
use solver::error::Error;
use solver::instance::MAX_VERTICES;
use steps::jobs::Question;
use steps::story::{self, View};

const FIRST_COUNT: usize = 16;

/// The first four act on the selected vertex, so no message can name one that is gone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Edit {
    SetStart,
    SetEnd,
    Delete,
    SetPrize(f64),
    Random,
    Clear,
    Undo,
    Redo,
    Switch(Tab),
    /// Takes up the offer to copy the instance of the problem that was just left.
    Carry,
    MetricClosure,
    /// How many points the generators make.
    SetCount(usize),
    /// The storage has refused `Effect::Save`.
    SaveFailed,
}

/// How far the open file has changed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Change {
    /// The instance and its ends are as they were.
    Settings,
    /// Every vertex has kept its number, so the selection can stay.
    Revised,
    Edited,
    /// Vertices may have come to lie out of view.
    Rearranged,
    /// Much the same instance, to be framed anew. The solution stays up until the next one comes.
    Reframed,
    /// Another scene altogether.
    Opened,
}

/// What the other parts have to hear.
#[derive(Default)]
pub(crate) struct Outcome {
    pub change: Option<Change>,
    /// The address names a link or a lesson that is no longer on show.
    pub has_left_link: bool,
    pub has_left_lesson: bool,
    /// The map is now another problem's or another slide's, and what was ordered for the last must not land on it.
    pub has_moved_on: bool,
    /// What the reader has tried was tried under a dial's old value.
    pub ends_attempt: bool,
    /// The picture is to play its animation.
    pub replays: bool,
    pub errand: Option<Job>,
    pub notices: Vec<String>,
    pub fault: Option<Error>,
}

pub struct Editor {
    file: SceneFile,
    /// Of the open file.
    drawing: Option<DrawingId>,
    history: History,
    /// While a lesson plays: the history of the user's own work, put aside.
    own_history: Option<History>,
    desk: Desk,
    autosave: Autosave,
    /// The instance is as a generator made it.
    is_generated: bool,
    /// The scene of the problem that was just left, while it can be carried over.
    offer: Option<SceneFile>,
    count: usize,
    last_seed: u64,
    is_embedded: bool,
    outcome: Outcome,
}

impl Editor {
    pub(crate) fn new(saved: Saved, recovery: Option<Recovery>, seed: u64, is_embedded: bool) -> Self {
        let Saved { problem, works, mut displaced, .. } = saved;
        let mut desk = Desk::new(works);
        let mut autosave = Autosave::default();
        if recovery == Some(Recovery::WithoutScene) {
            let mut aside = desk.take(problem);
            aside.drawing.get_or_insert_with(|| desk.new_drawing());
            autosave.displace(aside.clone());
            autosave.mark_new();
            autosave.mark_due();
            displaced = Some(aside);
        }
        let work = desk.take(problem);
        Self {
            file: work.file,
            drawing: work.drawing,
            history: History::new(displaced),
            own_history: None,
            desk,
            autosave,
            is_generated: false,
            offer: None,
            count: FIRST_COUNT,
            last_seed: seed,
            is_embedded,
            outcome: Outcome::default(),
        }
    }

    /// For a new visitor, who has no work yet that would be worth a save.
    pub(crate) fn start_in_run(&mut self) {
        story::put_in_view(&mut self.file, View::Run);
    }

    pub fn file(&self) -> &SceneFile {
        &self.file
    }

    pub fn problem(&self) -> Tab {
        self.file.settings.problem
    }

    pub fn view(&self) -> View {
        story::view_of(&self.file)
    }

    /// How many points the generators make.
    pub fn count(&self) -> usize {
        self.count
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    pub(crate) fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub(crate) fn is_graph(&self) -> bool {
        self.file.instance.graph_edges().is_some()
    }

    pub(crate) fn update(&mut self, edit: Edit, selected: Option<usize>, outbox: &mut Outbox) {
        match (edit, selected) {
            (Edit::SetStart, Some(v)) => self.set_ends(v, self.file.t),
            (Edit::SetEnd, Some(v)) => self.set_ends(self.file.s, v),
            (Edit::Delete, Some(v)) => self.delete(v),
            (Edit::SetPrize(prize), Some(v)) => self.set_prize(v, prize, None),
            (Edit::SetStart | Edit::SetEnd | Edit::Delete | Edit::SetPrize(_), None) => {}
            (Edit::Random, _) => self.open_random(outbox),
            (Edit::Clear, _) => self.clear(outbox),
            (Edit::Undo, _) => self.undo(outbox),
            (Edit::Redo, _) => self.redo(outbox),
            (Edit::Switch(problem), _) => self.switch_to(problem, outbox),
            (Edit::Carry, _) => self.carry(outbox),
            (Edit::MetricClosure, _) => self.outcome.errand = Some(Job::Closure(Question::of(&self.file))),
            (Edit::SetCount(count), _) => self.count = count.clamp(2, MAX_VERTICES),
            (Edit::SaveFailed, _) => {
                let warning = self.autosave.warning(&self.work());
                self.outcome.notices.extend(warning);
            }
        }
    }

    pub(crate) fn take_outcome(&mut self) -> Outcome {
        std::mem::take(&mut self.outcome)
    }

    /// What a save would store at this moment. The page holds it ready in case of a panic.
    pub fn next_save(&self) -> Option<Save> {
        self.keeps_work().then(|| self.autosave.save_of(self.work()))
    }

    pub(crate) fn is_unsaved(&self) -> bool {
        self.autosave.is_due()
    }

    /// A save holds one piece of work, so call this before another takes its place.
    pub(crate) fn save(&mut self, outbox: &mut Outbox) {
        if self.autosave.is_due()
            && let Some(save) = self.next_save()
        {
            outbox.push(Effect::Save(Box::new(save)));
        }
        self.autosave.start_afresh();
    }

    fn keeps_work(&self) -> bool {
        !self.is_embedded && !self.is_visiting()
    }

    fn work(&self) -> Work {
        Work { file: self.file.clone(), drawing: self.drawing }
    }

    /// Call after any change to the file.
    fn note(&mut self, change: Change) {
        if change != Change::Settings {
            self.is_generated = false;
            self.offer = None;
        }
        if self.keeps_work() {
            self.autosave.mark_due();
        }
        self.outcome.change = Some(change);
    }
}
