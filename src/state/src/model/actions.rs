//! What the buttons, sliders and marks of a scene ask for.

use super::Model;
use formats::dial::Dial;
use steps::story::{Action, Chapter};

impl Model {
    pub(super) fn act(&mut self, action: Action) {
        match action {
            Action::Set(dials) => {
                for (dial, value) in dials {
                    self.set_dial(dial, value);
                }
            }
            Action::Reset(dials) => {
                for dial in dials {
                    self.file.settings.clear_dial(dial);
                    self.dial_changed(dial);
                }
            }
            // It needs a pointer to follow, so only a gesture on the stage acts on it.
            Action::Slide(_) => {}
            Action::Try(made) => self.try_move(made),
            Action::Go(step) => {
                self.is_playing = false;
                self.turn_to(step);
            }
            Action::Open(algorithm) => {
                self.is_playing = false;
                self.turn_to(Chapter::of(algorithm).first_step());
            }
            Action::Visit { example, step } => self.open_example(example, Some(step)),
            Action::PlayShortLesson => self.start_short_lesson(),
            Action::AddPoint(place) => {
                self.add_vertex(place);
                self.hold_in_view();
            }
            Action::SetEnds { s, t } => self.set_ends(s, t),
            Action::Reseed => {
                self.file.settings.seed = self.file.settings.seed.wrapping_add(1);
                self.settings_changed();
            }
            Action::Nudge => self.start_nudge(),
            Action::Surprise => self.start_surprise(),
            Action::Generate(kind) => self.generate(kind),
            Action::Isolate(vertices) => self.isolate(vertices),
            Action::StopSearch => self.stop_search(true),
            Action::ResumeSearch => self.stop_search(false),
        }
    }

    fn set_dial(&mut self, dial: Dial, value: f64) {
        if !value.is_finite() {
            return;
        }
        if dial == Dial::PrizeScale {
            self.scale_prizes(value);
        } else if dial == Dial::FamilySize {
            self.resize_family(value as usize);
        } else {
            self.file.settings.set_dial(dial, value);
            self.dial_changed(dial);
        }
    }

    /// Drops what was chosen or tried under the dial's old value, and replays what the dial scrubs.
    fn dial_changed(&mut self, dial: Dial) {
        match dial {
            Dial::Tree => {
                self.file.settings.clear_dial(Dial::Shortcut);
                if self.step.chapter() == Chapter::Proof {
                    self.file.settings.clear_dial(Dial::Cut);
                }
                self.end_attempt();
                self.is_entering = true;
            }
            Dial::Tau | Dial::Cut | Dial::Round => self.end_attempt(),
            Dial::Shortcut | Dial::Stacked => self.is_entering = true,
            Dial::Event => {
                self.file.settings.clear_dial(Dial::Time);
                self.is_entering = true;
            }
            Dial::Time | Dial::LowestGamma | Dial::MoatChance | Dial::Sigma | Dial::Kappa => {}
            Dial::Draws | Dial::Alpha | Dial::Beta | Dial::Analysis | Dial::Gamma => {}
            Dial::Theta | Dial::Window | Dial::Pass | Dial::FamilySize | Dial::PrizeScale => {}
        }
        self.settings_changed();
    }
}
