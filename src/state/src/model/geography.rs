//! The coasts and borders, which are fetched when the first instance needs them.

use super::job::{Job, Matter};
use super::{Effect, Model};
use formats::scene::SceneFile;
use solver::instance::Projection;
use std::rc::Rc;
use steps::print::Form;
use steps::story::atlas::World;

#[derive(Default)]
pub struct Geography {
    is_asked_for: bool,
    is_on_its_way: bool,
    pub world: Option<Rc<World>>,
    /// What is to be printed once the world has come.
    pub waiting: Option<(Matter, Form)>,
}

impl Model {
    pub(super) fn ask_for_world(&mut self) {
        if self.atlas.projection != Projection::Plane || self.previews_places() {
            self.fetch_world();
        }
    }

    /// Only once: after a failure the map stays plain.
    fn fetch_world(&mut self) {
        if !self.geography.is_asked_for {
            self.geography.is_asked_for = true;
            self.geography.is_on_its_way = true;
            self.outbox.push(Effect::FetchWorld);
        }
    }

    pub(super) fn take_world(&mut self, packed: &[u8]) {
        self.geography.world = World::unpack(packed).map(Rc::new);
        self.geography.is_on_its_way = false;
        self.is_stale = true;
        self.draw_preview();
        if let Some((matter, form)) = self.geography.waiting.take() {
            self.start_printing(matter, form);
        }
    }

    /// A lesson may have places in a step that the page has not shown yet, and then waits for their coasts.
    pub(super) fn start_printing(&mut self, matter: Matter, form: Form) {
        let has_places = |file: &SceneFile| Projection::of(&file.instance) != Projection::Plane;
        let needs_world = match &matter {
            Matter::AllSteps(file) => has_places(file),
            Matter::Lesson(lesson) => lesson.slides.iter().any(|slide| has_places(&slide.scene)),
        };
        if needs_world {
            self.fetch_world();
        }
        if needs_world && self.geography.is_on_its_way {
            self.cancel_errand();
            self.geography.waiting = Some((matter, form));
        } else {
            let world = self.geography.world.clone().filter(|_| needs_world);
            self.start_errand(Job::Print { matter, form, world });
        }
    }

    /// An edit that changes the projection moves every point, so the view and the old picture lose their meaning.
    pub(super) fn follow_projection(&mut self, before: Projection) {
        if self.atlas.projection != before {
            self.forget_solution();
            self.fit_to_view();
        }
    }
}
