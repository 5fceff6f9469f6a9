//! What the reader asks for on the stage, and with the controls of a scene.

use super::Model;
use crate::hand::{Hand, HandMessage, Intent, Sight};
use crate::keys::{Key, Mode};
use crate::message::Message;
use solver::instance::Point;
use steps::story::{Action, Move, Step};

impl Model {
    /// Nothing, if the key is left to the browser.
    pub fn meaning_of(&self, key: &Key) -> Option<Message> {
        let selection = self.hand.selection();
        let mode = Mode {
            has_selection: selection.is_some(),
            is_selected_by_key: selection.is_some_and(|selection| selection.is_by_key),
            is_asking: self.viewer.scene().input.is_some(),
            is_presenting: self.playback.is_presenting(),
            is_in_lesson: self.lessons.is_playing(),
            is_presenter: self.lessons.is_presenter(),
        };
        mode.meaning_of(key)
    }

    pub(super) fn act(&mut self, action: Action) {
        let open_step = self.playback.step();
        match action {
            Action::Set(dials) => {
                if dials.iter().any(|&(dial, _)| !dial.is_switch()) {
                    self.stop_film();
                }
                for (dial, value) in dials {
                    let atlas = self.solving.atlas().clone();
                    self.edit(|editor, outbox| editor.set_dial(dial, value, open_step, &atlas, outbox));
                }
            }
            Action::Reset(dials) => {
                for dial in dials {
                    self.edit(|editor, _| editor.reset_dial(dial, open_step));
                }
            }
            // It needs a pointer to follow, so only a gesture on the stage acts on it.
            Action::Slide(_) => {}
            // Their numbers come from the scene, so they count only while that shows this instance.
            Action::Try(_) | Action::SetEnds { .. } | Action::SetTree(_) | Action::Isolate(_)
                if !self.solving.is_solved() => {}
            Action::Try(made) => self.try_move(made),
            Action::SetEnds { s, t } => self.edit(|editor, _| editor.set_ends(s, t)),
            Action::Isolate(vertices) => self.edit(|editor, outbox| editor.isolate(vertices, outbox)),
            Action::Go(step) => {
                self.playback.pause();
                self.turn_to(step);
            }
            Action::Open(algorithm) => {
                let step = self.edit(|editor, _| editor.open_algorithm(algorithm));
                self.act(Action::Go(step));
            }
            Action::Seek { step, moment } => {
                self.playback.pause();
                self.seek(step, Some(moment));
            }
            Action::Why(step) => {
                self.playback.keep_way_back();
                self.act(Action::All(vec![Action::Go(step), Action::Try(Move::Reveal)]));
            }
            Action::Watch(algorithm) => {
                self.editor.name_algorithm(algorithm);
                self.act(Action::Go(Step::RunResult));
            }
            Action::SetTree(edges) => {
                self.stop_film();
                self.edit(|editor, _| editor.set_tree(edges));
            }
            Action::All(actions) => {
                for action in actions {
                    self.act(action);
                }
            }
            Action::Visit { example, step } => {
                self.dialogs.close();
                self.edit(|editor, outbox| editor.open_example(example, Some(step), outbox));
            }
            Action::PlayShortLesson => {
                let requests = self.lessons.start_short();
                self.serve_lessons(requests);
            }
            Action::AddPoint(place) => {
                self.add_vertex(place);
                self.viewer.hold_in_view(&self.solving.atlas().places);
            }
            Action::Reseed => self.edit(|editor, _| editor.reseed()),
            Action::Nudge => self.edit(|editor, _| editor.order_nudge()),
            Action::Surprise => self.edit(|editor, _| editor.order_surprise()),
            Action::Generate(kind) => self.edit(|editor, outbox| editor.generate(kind, outbox)),
            Action::StopSearch | Action::ResumeSearch => {
                self.solving.stop_search(matches!(action, Action::StopSearch));
                self.viewer.invalidate();
            }
        }
    }

    pub(super) fn update_hand(&mut self, message: HandMessage) {
        self.use_hand(|hand, sight| hand.update(message, sight));
        self.hand.resume(self.solving.atlas());
    }

    fn use_hand(&mut self, deed: impl FnOnce(&mut Hand, &Sight) -> Vec<Intent>) {
        let sight = Sight {
            file: self.editor.file(),
            atlas: self.solving.atlas(),
            scene: self.viewer.scene(),
            step: self.playback.step(),
            is_solved: self.solving.is_solved(),
            is_presenting: self.playback.is_presenting(),
            is_rolling: self.is_rolling(),
            has_remark: self.viewer.pointed().is_some(),
            magnification: self.viewer.magnification(self.playback.is_presenting()),
        };
        for intent in deed(&mut self.hand, &sight) {
            self.carry_out(intent);
        }
    }

    fn carry_out(&mut self, intent: Intent) {
        match intent {
            Intent::Repaint => self.viewer.invalidate(),
            Intent::Act(action) => self.act(action),
            Intent::AddVertex { place, is_by_key } => {
                if let Some(new) = self.add_vertex(place)
                    && is_by_key
                {
                    self.use_hand(|hand, sight| hand.select_by_key(new, sight));
                }
            }
            Intent::MoveVertex { vertex, place } => {
                self.viewer.hold_view();
                self.edit(|editor, _| editor.move_vertex(vertex, place));
            }
            Intent::DragPrize { vertex, prize } => self.edit(|editor, _| editor.drag_prize(vertex, prize)),
            Intent::ToggleEdge(u, v) => {
                let atlas = self.solving.atlas().clone();
                self.edit(|editor, _| editor.toggle_edge(u, v, &atlas));
            }
            Intent::FinishEdit => self.editor.finish_edit(),
            Intent::Pause => self.playback.pause(),
            Intent::PointAt(spot) => self.viewer.point_at(spot),
            Intent::Pick(v) => self.pick(v),
            Intent::LeaveTask => self.act(Action::Try(Move::Leave)),
            Intent::ExtendLasso { from, to } => {
                self.task.extend_lasso(from, to);
                self.viewer.invalidate();
            }
            Intent::CloseLasso(spots) => self.task.close_lasso(&spots),
            Intent::DropLasso => {
                if self.task.drop_lasso() {
                    self.viewer.invalidate();
                }
            }
            Intent::Pan(by) => self.viewer.pan(by),
            Intent::Pinch { before, after } => self.viewer.pinch(before, after),
            Intent::Reveal(place) => self.viewer.reveal(place),
        }
    }

    /// Returns the new vertex. In a graph it takes over the selection, so that clicks draw a chain.
    fn add_vertex(&mut self, place: Point) -> Option<usize> {
        let selected = self.hand.selected();
        let atlas = self.solving.atlas().clone();
        self.deselect();
        let new = self.edit(|editor, _| editor.add_vertex(place, selected, &atlas))?;
        if self.editor.is_graph() && (selected.is_some() || new == 0) {
            self.hand.select(new);
        }
        Some(new)
    }

    pub(super) fn deselect(&mut self) {
        self.hand.deselect();
        self.viewer.invalidate();
    }

    fn try_move(&mut self, made: Move) {
        if made == Move::Begin {
            self.deselect();
        }
        if made == Move::Leave {
            self.end_attempt();
        } else {
            self.task.make(made);
            self.playback.pause();
        }
        self.viewer.invalidate();
    }

    /// Picks a point, if the step asks for some.
    fn pick(&mut self, v: usize) {
        let Some(input) = self.viewer.scene().input.filter(|_| self.solving.is_solved()) else { return };
        self.playback.pause();
        self.viewer.invalidate();
        if let Some(path) = self.task.pick(input, v, self.solving.atlas()) {
            self.edit(|editor, _| editor.keep_own_path(path));
        }
    }

    pub(super) fn end_attempt(&mut self) {
        self.task.end();
        self.hand.let_go_of_task();
    }
}
