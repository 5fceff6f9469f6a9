//! The way from one picture to the next, as a function of time in seconds.
//!
//! Each mark on the stage is played by an actor, which keeps its identity for as long as the
//! pictures show the same thing. A new picture sends every actor on from wherever it is.

mod actor;
mod blend;
mod casting;
mod placement;

pub use actor::Pose;
pub use blend::ease;
pub use placement::Placement;

use crate::{Drawing, Mark, Motion};
use actor::Actor;
use casting::{Twins, recast};
use placement::Shift;

/// How a picture takes over from the one before.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Pace {
    /// The picture follows the hand, or shows another instance.
    #[default]
    AtOnce,
    /// At once, unless things are on their way: then they go on to their new places.
    Resize,
    /// Within a step.
    Change,
    Step,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Cue {
    pub pace: Pace,
    /// Marks that are new to the stage arrive with their own [`Motion`].
    pub plays_entrances: bool,
}

const STEP_SECONDS: f64 = 0.6;
const CHANGE_SECONDS: f64 = 0.3;

/// The clock that all actors share.
#[derive(Clone, Copy, Default)]
struct Glide {
    began: f64,
    seconds: f64,
    /// Otherwise it starts at speed, or a slider that sends picture after picture would stall it.
    starts_at_rest: bool,
}

impl Glide {
    fn progress(self, now: f64) -> f64 {
        if self.seconds == 0.0 {
            return 1.0;
        }
        let share = ((now - self.began) / self.seconds).clamp(0.0, 1.0);
        if self.starts_at_rest { blend::ease(share) } else { 1.0 - (1.0 - share).powi(2) }
    }
}

pub struct Animation<A> {
    /// From the bottom up.
    actors: Vec<Actor<A>>,
    glide: Glide,
    /// Where the map was when the glide began, and where it will be.
    map_from: Option<Placement>,
    map_to: Option<Placement>,
    actors_made: u64,
}

impl<A> Default for Animation<A> {
    fn default() -> Self {
        Self { actors: Vec::new(), glide: Glide::default(), map_from: None, map_to: None, actors_made: 0 }
    }
}

impl<A: Clone> Animation<A> {
    pub fn show(&mut self, drawing: &Drawing<A>, map: Option<Placement>, cue: Cue, now: f64) {
        let progress = self.glide.progress(now);
        let is_gliding = progress < 1.0;
        let seconds = match cue.pace {
            Pace::Step => STEP_SECONDS,
            Pace::Change => CHANGE_SECONDS,
            Pace::Resize if is_gliding => self.glide.began + self.glide.seconds - now,
            Pace::Resize | Pace::AtOnce => 0.0,
        };
        let had_hardly_begun = cue.pace == Pace::Resize && progress < 0.05;
        let starts_at_rest = (cue.pace == Pace::Step && !is_gliding) || had_hardly_begun;
        self.glide = Glide { began: now, seconds, starts_at_rest };

        let map_now = self.map_from.zip(self.map_to).map(|(from, to)| from.towards(to, progress));
        let map_before = std::mem::replace(&mut self.map_to, map);
        self.map_from = map_now.or(self.map_to);

        let mut before = std::mem::take(&mut self.actors);
        before.retain_mut(|actor| actor.halt(progress));
        let marks = &drawing.marks;
        let parts = recast(&before, marks, Shift::between(map_before, self.map_to), cue.pace, seconds == 0.0);
        self.actors = self.cast(before, &parts, marks, cue);
    }

    /// Gives each mark an actor, and keeps those without a mark in the order of painting while they leave.
    fn cast(&mut self, before: Vec<Actor<A>>, parts: &[Option<usize>], marks: &[Mark<A>], cue: Cue) -> Vec<Actor<A>> {
        let is_instant = self.glide.seconds == 0.0;
        let onward = Shift::between(self.map_from, self.map_to);
        let backward = Shift::between(self.map_to, self.map_from);
        let (origins, destinations) = Twins::across(&before, marks);

        let mut heirs: Vec<Option<Actor<A>>> = marks.iter().map(|_| None).collect();
        // Those in place i go under mark i, just above the last one that they covered.
        let mut leaving: Vec<Vec<Actor<A>>> = (0..=marks.len()).map(|_| Vec::new()).collect();
        let mut place = 0;
        for (mut actor, &part) in before.into_iter().zip(parts) {
            if let Some(number) = part {
                actor.take_on(number, &marks[number]);
                heirs[number] = Some(actor);
                place = number + 1;
            } else if !is_instant && !actor.start().is_ghost {
                let exit = destinations.of(actor.start()).unwrap_or_else(|| onward.of_mark(actor.start()));
                actor.leave_for(exit);
                leaving[place].push(actor);
            }
        }

        let mut actors = Vec::new();
        let mut leaving = leaving.into_iter();
        for (number, (mark, heir)) in marks.iter().zip(heirs).enumerate() {
            actors.extend(leaving.next().into_iter().flatten());
            let is_new = heir.is_none();
            let mut actor = heir.unwrap_or_else(|| {
                self.actors_made += 1;
                let entry = origins.of(mark).unwrap_or_else(|| backward.of_mark(mark));
                Actor::enter(self.actors_made, number, mark, entry)
            });
            if cue.plays_entrances && (is_new || matches!(mark.motion, Motion::Morph(_) | Motion::Vanish)) {
                actor.begin_entrance(self.glide.began);
            }
            actors.push(actor);
        }
        actors.extend(leaving.flatten());
        actors
    }

    /// What is to be seen, from the bottom up.
    pub fn frame(&self, now: f64) -> Vec<Pose<'_, A>> {
        let progress = self.glide.progress(now);
        self.actors.iter().filter_map(|actor| actor.pose(progress, now)).collect()
    }

    /// Whether a later frame will differ from this one.
    pub fn is_moving(&self, now: f64) -> bool {
        self.glide.progress(now) < 1.0 || self.actors.iter().any(|actor| actor.is_entering(now))
    }
}
