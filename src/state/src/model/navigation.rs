//! Moving along the timeline, by hand or by playing.

use super::lessons::presenter::Signal;
use super::{Go, Model};
use formats::dial::Dial;
use steps::story::{self, Chapter, Step};

/// Milliseconds for a step while playing.
pub const PLAY_INTERVAL: u32 = 2800;

impl Model {
    /// The step's index on the whole timeline.
    pub fn position(&self) -> usize {
        self.timeline.position(self.step)
    }

    pub(super) fn go(&mut self, go: Go) {
        self.is_playing = false;
        if self.is_presenter() {
            self.signal(Signal::Go(go));
        } else if self.is_in_lesson() && !matches!(go, Go::Aside(_)) {
            self.go_in_lesson(go);
        } else {
            self.move_to(self.target_of(go));
        }
    }

    fn target_of(&self, go: Go) -> usize {
        let stretches = self.timeline.stretches();
        match go {
            Go::Step(by) | Go::Aside(by) => self.position().saturating_add_signed(by),
            Go::Chapter(by) => {
                let current = stretches.iter().position(|own| own.chapter == self.step.chapter()).unwrap_or(0);
                stretches[current.saturating_add_signed(by).min(stretches.len() - 1)].start
            }
            Go::To(position) => position,
            Go::Along(share) => {
                let along = share.clamp(0.0, 0.9999) * stretches.len() as f64;
                let stretch = stretches[along as usize];
                stretch.start + (along.fract() * stretch.len as f64) as usize
            }
        }
    }

    /// Staying put leaves the bookmark alone: without a solution it names a step that is yet to come.
    fn move_to(&mut self, position: usize) {
        let step = self.timeline.at(position);
        if step != self.step {
            self.turn_to(step);
        }
    }

    pub(super) fn toggle_play(&mut self) {
        if self.is_playing {
            self.is_playing = false;
        } else {
            self.play_at((self.position() + 1) % self.timeline.len());
        }
    }

    pub(super) fn play_on(&mut self) {
        self.play_at(self.position() + 1);
    }

    fn play_at(&mut self, position: usize) {
        self.move_to(position);
        self.is_playing = position + 1 < self.timeline.len();
    }

    pub(super) fn turn_to(&mut self, step: Step) {
        if !share_their_cuts(self.step, step) {
            self.file.settings.clear_dial(Dial::Cut);
        }
        let camera = self.viewport.camera;
        if camera.is_held() || step.chapter() != self.step.chapter() && camera.is_at_home() {
            self.fit_to_view();
        }
        self.file.step = step.bookmark();
        self.deselect();
        self.end_attempt();
        self.gesture.take_if(|gesture| gesture.is_sliding());
        self.is_entering = true;
        self.notices.clear();
        self.offer = None;
        if !self.solving.is_halted {
            self.alert = None;
        }
        self.settings_changed();
    }

    /// The step that the file asks for. A bookmark that has only a position gets its id once the
    /// solution tells which step that is. This is no edit, so a visited link stays a visit.
    pub(super) fn resolve_bookmark(&mut self) -> Step {
        let place = story::place_of(&self.context(), &self.file.step);
        if Step::bookmarked(&self.file.step).is_none() && self.is_solved() && !place.is_provisional {
            self.file.step = place.step.bookmark();
            if let Some((dial, index)) = place.scrubber {
                self.file.settings.set_dial(dial, index as f64);
            }
        }
        // An algorithm's chapter stays on the timeline when the reader leaves it.
        if let Some(algorithm) = story::opened_in(&self.file) {
            self.file.algorithm = Some(algorithm.name().to_string());
        }
        place.step
    }
}

/// Cuts are numbered anew at each τ, so a chosen one lasts only between steps that number them alike.
fn share_their_cuts(from: Step, to: Step) -> bool {
    let is_about_narrow_cuts = |step: Step| step.chapter() == Chapter::NarrowCuts;
    let is_about_repairs = |step: Step| (Step::Repairs..=Step::RepairCost).contains(&step);
    (is_about_narrow_cuts(from) && is_about_narrow_cuts(to)) || (is_about_repairs(from) && is_about_repairs(to))
}
