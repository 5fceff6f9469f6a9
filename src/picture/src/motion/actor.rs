//! One mark on its way: from where it was to where the picture has it, and with its own entrance.

use super::blend;
use crate::{Mark, Motion, Shape};
use std::borrow::Cow;

const APPEAR_SECONDS: f64 = 0.45;
const MORPH_SECONDS: f64 = 0.9;
const VANISH_DELAY: f64 = 0.6;
const VANISH_SECONDS: f64 = 0.9;

/// An actor at one moment.
pub struct Pose<'a, A: Clone> {
    /// The same for as long as the actor is on the stage.
    pub id: u64,
    /// Of its mark in the picture. One that is leaving has none.
    pub number: Option<usize>,
    pub mark: Cow<'a, Mark<A>>,
    /// How much of a line that is being traced is there so far.
    pub traced: Option<f64>,
}

pub struct Actor<A> {
    id: u64,
    number: Option<usize>,
    from: Mark<A>,
    to: Mark<A>,
    /// When the motion of `to` began to play.
    entered: Option<f64>,
}

impl<A: Clone> Actor<A> {
    /// Fades in on the way from `entry`.
    pub fn enter(id: u64, number: usize, mark: &Mark<A>, mut entry: Mark<A>) -> Self {
        entry.pen.opacity = 0.0;
        blend::align(&mut entry.shape, &mark.shape);
        Self { id, number: Some(number), from: entry, to: mark.clone(), entered: None }
    }

    /// Where the present glide began.
    pub fn start(&self) -> &Mark<A> {
        &self.from
    }

    /// Where it ends.
    pub fn goal(&self) -> &Mark<A> {
        &self.to
    }

    pub fn is_leaving(&self) -> bool {
        self.number.is_none()
    }

    /// Ends the glide where it has got to, and says whether the actor is still on the stage.
    pub fn halt(&mut self, progress: f64) -> bool {
        self.from = self.glided(progress).into_owned();
        !self.is_leaving() || self.from.pen.opacity > 0.01
    }

    pub fn take_on(&mut self, number: usize, mark: &Mark<A>) {
        if std::mem::discriminant(&self.to.motion) != std::mem::discriminant(&mark.motion) {
            self.entered = None;
        }
        blend::align(&mut self.from.shape, &mark.shape);
        self.number = Some(number);
        self.to = mark.clone();
    }

    /// Fades out on the way to `exit`.
    pub fn leave_for(&mut self, mut exit: Mark<A>) {
        exit.pen.opacity = 0.0;
        blend::align(&mut self.from.shape, &exit.shape);
        self.number = None;
        self.to = exit;
    }

    pub fn begin_entrance(&mut self, now: f64) {
        self.entered = Some(now);
    }

    pub fn is_entering(&self, now: f64) -> bool {
        self.entrance_progress(now) < 1.0
    }

    fn entrance_progress(&self, now: f64) -> f64 {
        let Some(entered) = self.entered else { return 1.0 };
        let (delay, seconds) = match self.to.motion {
            Motion::Still => return 1.0,
            Motion::Appear { delay } => (delay, APPEAR_SECONDS),
            Motion::Vanish => (VANISH_DELAY, VANISH_SECONDS),
            Motion::Trace { seconds } => (0.0, seconds),
            Motion::Morph(_) => (0.0, MORPH_SECONDS),
        };
        ((now - entered - delay) / seconds).clamp(0.0, 1.0)
    }

    fn glided(&self, progress: f64) -> Cow<'_, Mark<A>> {
        if progress >= 1.0 || (self.from.pen == self.to.pen && self.from.shape == self.to.shape) {
            Cow::Borrowed(&self.to)
        } else {
            Cow::Owned(blend::marks(&self.from, &self.to, progress))
        }
    }

    pub fn pose(&self, progress: f64, now: f64) -> Option<Pose<'_, A>> {
        let entrance = self.entrance_progress(now);
        let has_left = self.is_leaving() && progress >= 1.0;
        let has_vanished = self.to.motion == Motion::Vanish && entrance >= 1.0;
        if has_left || has_vanished || self.to.is_empty() {
            return None;
        }
        let mut pose = Pose { id: self.id, number: self.number, mark: self.glided(progress), traced: None };
        if entrance < 1.0 {
            let eased = blend::ease(entrance);
            match &self.to.motion {
                Motion::Still => {}
                Motion::Appear { .. } => pose.mark.to_mut().pen.opacity *= eased,
                Motion::Vanish => pose.mark.to_mut().pen.opacity *= 1.0 - eased,
                Motion::Trace { .. } => pose.traced = Some(entrance),
                Motion::Morph(first) => {
                    let shape = blend::shapes(&Shape::Path(first.clone()), &pose.mark.shape, eased);
                    pose.mark.to_mut().shape = shape;
                }
            }
        }
        Some(pose)
    }
}
