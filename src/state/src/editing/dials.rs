//! The settings of the open file: its dials, its seed and its bookmark. None of this is undone.

use super::{Change, Editor};
use crate::effects::Outbox;
use formats::dial::Dial;
use solver::algorithms::Algorithm;
use steps::dials;
use steps::story::atlas::Atlas;
use steps::story::{self, Chapter, Place, Step, View};

impl Editor {
    /// `step` is the open one. Two dials are no settings, and change the instance.
    pub(crate) fn set_dial(&mut self, dial: Dial, value: f64, step: Step, atlas: &Atlas, outbox: &mut Outbox) {
        if !value.is_finite() {
            return;
        }
        if dial == Dial::PrizeScale {
            self.scale_prizes(value, atlas);
        } else if dial == Dial::FamilySize {
            self.resize_family(value as usize, outbox);
        } else if dials::turn(&mut self.file, dial, value).is_ok() {
            self.dial_changed(dial, step);
        }
    }

    pub(crate) fn reset_dial(&mut self, dial: Dial, step: Step) {
        dials::reset(&mut self.file, dial);
        self.dial_changed(dial, step);
    }

    /// Drops what was chosen or tried under the dial's old value, and replays what the dial scrubs.
    fn dial_changed(&mut self, dial: Dial, step: Step) {
        match dial {
            Dial::Tree => {
                self.file.settings.clear_dial(Dial::Shortcut);
                if step.chapter() == Chapter::Proof {
                    self.file.settings.clear_dial(Dial::Cut);
                }
                self.outcome.ends_attempt = true;
                self.outcome.replays = true;
            }
            Dial::Tau | Dial::Cut | Dial::Round | Dial::Source => self.outcome.ends_attempt = true,
            Dial::Shortcut | Dial::Stacked | Dial::Event => self.outcome.replays = true,
            Dial::Time | Dial::LowestGamma | Dial::MoatChance | Dial::Sigma | Dial::Kappa => {}
            Dial::Draws | Dial::Alpha | Dial::Beta | Dial::Analysis | Dial::Gamma => {}
            Dial::Moment | Dial::ShowLp | Dial::ShowTree | Dial::ShowJoin => {}
            Dial::ShowPath | Dial::ShowCuts | Dial::ShowOptimum => {}
            Dial::Theta | Dial::Window | Dial::Pass | Dial::FamilySize | Dial::PrizeScale => {}
        }
        self.note(Change::Settings);
    }

    pub(crate) fn reseed(&mut self) {
        self.file.settings.seed = self.file.settings.seed.wrapping_add(1);
        self.note(Change::Settings);
    }

    /// The path that the reader has drawn goes on the cost ruler.
    pub(crate) fn keep_own_path(&mut self, path: Vec<usize>) {
        self.file.settings.own_path = path;
        self.note(Change::Settings);
    }

    /// Returns the step to turn to.
    pub(crate) fn open_algorithm(&mut self, algorithm: Algorithm) -> Step {
        story::open_algorithm(&mut self.file, algorithm)
    }

    pub(crate) fn turn(&mut self, from: Step, to: Step) {
        if !share_their_cuts(from, to) {
            self.file.settings.clear_dial(Dial::Cut);
        }
        self.offer = None;
        self.seek(to, None);
    }

    /// Without a moment, the step shows its last frame.
    pub(crate) fn seek(&mut self, step: Step, moment: Option<f64>) {
        self.file.step = step.bookmark();
        self.file.settings.clear_dial(Dial::Moment);
        if let Some(moment) = moment {
            self.file.settings.set_dial(Dial::Moment, moment);
        }
        self.note(Change::Settings);
    }

    pub(crate) fn moment_of_film(&self) -> Option<f64> {
        self.file.settings.dial(Dial::Moment)
    }

    /// Returns whether the film was stopped in the middle of a step. Call it with a change that is noted anyway.
    pub(crate) fn drop_moment(&mut self) -> bool {
        self.file.settings.dials.remove(Dial::Moment.name()).is_some()
    }

    pub(crate) fn switch_view(&mut self, view: View) {
        story::put_in_view(&mut self.file, view);
        self.note(Change::Settings);
    }

    pub(crate) fn name_algorithm(&mut self, algorithm: Algorithm) {
        self.file.algorithm = Some(algorithm.name().to_string());
    }

    /// A bookmark that has only a position gets its id once the solution tells which step that is.
    /// This is no edit, so a visited link stays a visit.
    pub(crate) fn resolve_bookmark(&mut self, place: &Place, is_solved: bool) {
        if Step::bookmarked(&self.file.step).is_none() && is_solved && !place.is_provisional {
            self.file.step = place.step.bookmark();
            if let Some((dial, index)) = place.scrubber {
                self.file.settings.set_dial(dial, index as f64);
            }
        }
        // An algorithm's chapter stays on the timeline when the reader leaves it.
        if let Some(algorithm) = story::opened_in(&self.file) {
            self.file.algorithm = Some(algorithm.name().to_string());
        }
    }
}

/// Cuts are numbered anew at each τ, so a chosen one lasts only between steps that number them alike.
fn share_their_cuts(from: Step, to: Step) -> bool {
    let is_about_narrow_cuts = |step: Step| step.chapter() == Chapter::NarrowCuts;
    let is_about_repairs = |step: Step| (Step::Repairs..=Step::RepairCost).contains(&step);
    (is_about_narrow_cuts(from) && is_about_narrow_cuts(to)) || (is_about_repairs(from) && is_about_repairs(to))
}
