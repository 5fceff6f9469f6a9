//! Taking an instance from one problem to another, which is offered after a change of problem.

use super::Editor;
use crate::effects::Outbox;
use formats::scene::{SceneFile, Tab};
use solver::instance::generate::with_random_prizes;
use solver::instance::{Instance, MAX_COST};
use solver::random::Random;
use std::rc::Rc;
use steps::gallery;
use steps::story::atlas::Atlas;

impl Editor {
    pub(crate) fn offer(&self) -> Option<&SceneFile> {
        self.offer.as_ref()
    }

    pub(crate) fn withdraw_offer(&mut self) {
        self.offer = None;
    }

    /// `left` is the scene of the problem that the user has just left.
    pub(super) fn offer_to_carry(&mut self, left: SceneFile) {
        let is_opening = left.settings.example.as_deref() == Some(gallery::opening(left.settings.problem).name);
        let is_here = left.instance.geometry == self.file.instance.geometry;
        let fits = self.problem() != Tab::Graph || left.instance.is_unit_graph();
        if fits && !is_opening && !is_here && left.instance.len() > 0 {
            self.offer = Some(left);
        }
    }

    /// The other problem keeps its work; this one gets a copy.
    pub(super) fn carry(&mut self, outbox: &mut Outbox) {
        let Some(source) = self.offer.take() else { return };
        let mut instance = Instance { prizes: None, ..(*source.instance).clone() };
        if source.settings.example.is_some() {
            instance.name.clear();
        }
        let mut file = SceneFile::new(instance);
        file.s = source.s;
        file.t = source.t;
        file.settings.problem = self.problem();
        if self.problem() == Tab::Prizes {
            file.instance = Rc::new(Instance { prizes: source.instance.prizes.clone(), ..(*file.instance).clone() });
            self.give_prizes(&mut file);
        }
        self.open_drawing(file, outbox);
    }

    /// Moves the file to the Prizes tab, with random prizes if it has none.
    pub(super) fn give_prizes(&self, file: &mut SceneFile) {
        file.settings.problem = Tab::Prizes;
        if file.instance.prizes.is_none() {
            let typical_cost = Atlas::new(file.instance.clone(), file.s, file.t).typical_cost();
            let scale = (2.0 * typical_cost).min(MAX_COST / 4.0);
            let mut random = Random::new(self.file.settings.seed);
            file.instance = Rc::new(with_random_prizes((*file.instance).clone(), scale, &mut random));
        }
    }
}
