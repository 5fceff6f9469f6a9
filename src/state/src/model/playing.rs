//! What playback means for the other parts: turning a step, a frame of the film, and showing more of a step.

use super::Model;
use crate::go::Go;
use crate::playback::{PlaybackMessage, Reads, Request};
use steps::story::{self, Action, Step, View};

impl Model {
    /// Whether the page is to send `PlaybackMessage::Tick` in each of its frames.
    pub fn is_rolling(&self) -> bool {
        self.playback.is_rolling(self.is_held_up())
    }

    /// Of Run's film: the share of the open step that has been played.
    pub fn moment(&self) -> f64 {
        self.editor.moment_of_film().filter(|_| self.playback.step().view() == View::Run).unwrap_or(1.0)
    }

    pub fn can_play(&self) -> bool {
        self.solving.is_solved() || self.solving.is_awaited()
    }

    /// Play waits behind a dialog, and for a solution.
    pub(super) fn is_held_up(&self) -> bool {
        self.dialogs.open().is_some() || !self.solving.is_solved()
    }

    /// What the open step still has to show. A slide that was planned at one position of a scrubber stays there.
    pub(super) fn onward(&self) -> Option<Action> {
        if !self.solving.is_solved() || self.playback.step().view() == View::Run {
            return None;
        }
        let action = story::onward(&self.context(), self.playback.step(), self.viewer.scene())?;
        let is_planned =
            matches!(&action, Action::Set(dials) if dials.iter().any(|&(dial, _)| self.lessons.has_planned(dial)));
        (!is_planned).then_some(action)
    }

    pub(super) fn update_playback(&mut self, message: PlaybackMessage) {
        let onward = self.onward();
        if message == PlaybackMessage::Go(Go::Onward)
            && !self.lessons.is_presenter()
            && let Some(action) = onward.clone()
        {
            self.playback.pause();
            self.serve_playback([Request::Show(action)]);
        } else if let PlaybackMessage::Go(go) = message
            && let Some(requests) = self.lessons.go(go, &mut self.outbox)
        {
            self.playback.pause();
            self.serve_lessons(requests);
        } else {
            let moment = self.editor.moment_of_film();
            let reads = Reads { moment, onward, can_play: self.can_play(), is_held_up: self.is_held_up() };
            let requests = self.playback.update(message, reads, &mut self.outbox);
            self.serve_playback(requests);
        }
    }

    pub(super) fn serve_playback(&mut self, requests: impl IntoIterator<Item = Request>) {
        for request in requests {
            match request {
                Request::TurnTo(step) | Request::SwitchView(View::Run, Some(step)) => self.turn_to(step),
                Request::SwitchView(view, _) => {
                    let asked = Step::bookmarked(&self.editor.file().step).unwrap_or(self.playback.step());
                    self.turn_to(view.counterpart(asked, self.editor.problem()));
                }
                Request::Seek { step, moment } => self.seek(step, moment),
                Request::Show(Action::Try(made)) => {
                    self.task.make(made);
                    self.viewer.replay();
                    self.viewer.invalidate();
                }
                Request::Show(action) => self.act(action),
                Request::Deselect => self.deselect(),
            }
        }
    }

    pub(super) fn seek(&mut self, step: Step, moment: Option<f64>) {
        self.deselect();
        self.end_attempt();
        self.viewer.cut();
        if step != self.playback.step() {
            self.notices.clear_texts();
            self.editor.withdraw_offer();
        }
        self.edit(|editor, _| editor.seek(step, moment));
    }

    /// After an edit or a choice, the user wants to see its whole effect on the open step.
    pub(super) fn stop_film(&mut self) {
        if self.playback.step().view() == View::Run {
            self.playback.pause();
        }
        if self.editor.drop_moment() {
            self.viewer.invalidate();
        }
    }

    pub(super) fn turn_to(&mut self, step: Step) {
        let from = self.playback.step();
        self.viewer.turn(step.chapter() != from.chapter(), &self.solving.atlas().places);
        self.deselect();
        self.end_attempt();
        self.hand.stop_sliding();
        self.notices.clear_texts();
        if !self.solving.is_halted() {
            self.notices.clear_alert();
        }
        self.edit(|editor, _| editor.turn(from, step));
    }
}
