//! The coasts and borders, which are fetched when the first instance needs them.

use crate::effects::{Effect, Outbox};
use formats::scene::SceneFile;
use solver::instance::Projection;
use std::rc::Rc;
use steps::story::atlas::World;

#[derive(Default)]
pub enum Geography {
    #[default]
    NotAskedFor,
    OnItsWay,
    /// After a failure there is no world, and the map stays plain.
    Fetched(Option<Rc<World>>),
}

impl Geography {
    pub fn world(&self) -> Option<&Rc<World>> {
        if let Self::Fetched(world) = self { world.as_ref() } else { None }
    }

    pub fn is_on_its_way(&self) -> bool {
        matches!(self, Self::OnItsWay)
    }

    pub fn fetch(&mut self, outbox: &mut Outbox) {
        if matches!(self, Self::NotAskedFor) {
            *self = Self::OnItsWay;
            outbox.push(Effect::FetchWorld);
        }
    }

    pub fn unpack(&mut self, packed: &[u8]) {
        *self = Self::Fetched(World::unpack(packed).map(Rc::new));
    }
}

pub fn has_places(file: &SceneFile) -> bool {
    Projection::of(&file.instance) != Projection::Plane
}
