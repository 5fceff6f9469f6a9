//! Holds the parts, hands each its messages, and routes what they ask of each other.

mod display;
mod edits;
mod errands;
mod input;
mod playing;
mod scene;
mod visits;

pub use display::{Banners, Carry, PointMenu, Remark, Ruler, Status, Wait};

use crate::address::AddressBar;
use crate::dialogs::{Dialog, Dialogs};
use crate::editing::{Editor, Recovery};
use crate::effects::{Effect, Outbox, Signal, Timer};
use crate::files::Files;
use crate::hand::{Hand, HandMessage, Pointer};
use crate::jobs::Reply;
use crate::lessons::{LessonMessage, Lessons};
use crate::message::Message;
use crate::notices::Notices;
use crate::playback::Playback;
use crate::solving::Solving;
use crate::storage::Saved;
use crate::tasks::Task;
use crate::viewing::{Look, Viewer};
use crate::workers::{WorkerMessage, Workers};
use solver::instance::Projection;

/// Milliseconds from a change to its saving.
const SAVE_DELAY: u32 = 400;

/// What the page knows when it starts.
pub struct Start {
    /// The whole address, with its query and fragment.
    pub address: String,
    pub saved: Saved,
    /// Set if this start follows a panic.
    pub recovery: Option<Recovery>,
    pub seed: u64,
    pub prefers_stillness: bool,
}

pub struct Model {
    pub editor: Editor,
    pub hand: Hand,
    pub task: Task,
    pub playback: Playback,
    pub viewer: Viewer,
    pub solving: Solving,
    pub files: Files,
    pub lessons: Lessons,
    pub dialogs: Dialogs,
    pub address_bar: AddressBar,
    notices: Notices,
    workers: Workers,
    outbox: Outbox,
}

impl Model {
    pub fn start(start: Start) -> (Self, Vec<Effect>) {
        let Start { address, mut saved, recovery, seed, prefers_stillness } = start;
        let address_bar = AddressBar::new(&address);
        let own_lesson = saved.lesson.take();
        let is_new_visitor = saved.works.is_empty() && address_bar.address().is_bare();
        let mut editor = Editor::new(saved, recovery, seed, address_bar.is_embedded());
        if is_new_visitor {
            editor.start_in_run();
        }
        let solving = Solving::new(editor.file());
        let mut model = Self {
            editor,
            hand: Hand::default(),
            task: Task::default(),
            playback: Playback::new(),
            viewer: Viewer::new(&solving.atlas().places, prefers_stillness),
            solving,
            files: Files::new(address_bar.base()),
            lessons: Lessons::new(address_bar.address(), seed),
            dialogs: Dialogs::default(),
            address_bar,
            notices: Notices::default(),
            workers: Workers::default(),
            outbox: Outbox::default(),
        };
        model.update_lessons(LessonMessage::Stored(own_lesson));
        model.follow_address();
        model.lessons.call_projector(&mut model.outbox);
        if let Some(recovery) = recovery {
            model.notices.add(recovery.notice());
        }
        let effects = model.settle(true);
        (model, effects)
    }

    /// The one reducer. Any message may come at any time; one that is out of date does nothing.
    pub fn update(&mut self, message: Message) -> Vec<Effect> {
        let is_visible = !self.goes_unseen(&message);
        let pointed = self.viewer.pointed();
        match message {
            Message::Edit(edit) => self.update_editor(edit),
            Message::NameEnd(end, name) => self.edit(|editor, _| editor.name_end(end, &name)),
            Message::Hand(message) => self.update_hand(message),
            Message::Playback(message) => self.update_playback(message),
            Message::Look(look) => {
                self.viewer.update(look, &self.solving.atlas().places, self.playback.is_presenting(), &mut self.outbox);
            }
            Message::File(message) => self.update_files(message),
            Message::Lesson(message) => self.update_lessons(message),
            Message::Worker(message) => self.update_workers(message),
            Message::Dialog(message) => self.update_dialogs(message),
            Message::Notice(message) => self.update_notices(message),
            Message::Act(action) => self.act(action),
            Message::Timer(timer) => self.ring(timer),
            Message::AddressChanged(address) => {
                self.address_bar.arrive_at(&address);
                self.follow_address();
            }
            Message::Leaving => self.save(),
        }
        self.settle(is_visible || self.viewer.pointed() != pointed)
    }

    /// Whether a redraw for this message would be wasted.
    fn goes_unseen(&self, message: &Message) -> bool {
        // In a quick drag the answer is due in a moment, and only that is worth a redraw.
        let is_quick_drag = self.hand.is_dragging() && !self.solving.is_slow();
        let is_move = matches!(message, Message::Hand(HandMessage::Pointer(Pointer::Move { .. })));
        let is_bookkeeping = matches!(
            message,
            Message::Worker(WorkerMessage::Replied { reply: Reply::Started, .. })
                | Message::Look(Look::PointAt(_))
                | Message::Timer(Timer::Save)
                | Message::Lesson(LessonMessage::Heard(Signal::Call { .. }))
        );
        is_bookkeeping || (is_move && is_quick_drag)
    }

    /// Brings the workers, the scene and the timers in line with the state, and hands over the effects.
    fn settle(&mut self, is_visible: bool) -> Vec<Effect> {
        let released = self.files.release_uploads(self.dialogs.is_open(Dialog::Reading), self.notices.texts());
        self.serve_files(released);
        self.direct_solver();
        self.files.ask_for_world(self.solving.atlas().projection != Projection::Plane, &mut self.outbox);
        let is_new_scene = self.refresh_scene();
        self.direct_other_workers();
        self.lessons.settle(self.dialogs.is_open(Dialog::Lessons), self.lesson_bar(), &mut self.outbox);
        let is_held_up = self.is_held_up();
        self.playback.keep_time(self.viewer.scene(), is_held_up, &mut self.outbox);
        self.outbox.keep_running(Timer::Save, self.editor.is_unsaved() || self.lessons.is_unsaved(), SAVE_DELAY);
        if is_visible || is_new_scene {
            self.outbox.push(Effect::Redraw);
        }
        self.outbox.take_effects()
    }

    fn ring(&mut self, timer: Timer) {
        if !self.outbox.expire(timer) {
            return;
        }
        match timer {
            Timer::Overdue => {
                if self.solving.grow_impatient(self.hand.is_down()) {
                    self.solution_changed();
                }
            }
            Timer::Watchdog(role) => {
                let news = self.workers.restart(role, &mut self.outbox);
                self.spread(news);
            }
            Timer::Play => {
                let request = self.playback.play_on(self.onward());
                self.serve_playback(request);
            }
            Timer::Save => self.save(),
            Timer::Call => self.lessons.call_projector(&mut self.outbox),
        }
    }

    fn save(&mut self) {
        self.lessons.save(&mut self.outbox);
        self.editor.save(&mut self.outbox);
    }
}
