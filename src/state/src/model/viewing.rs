//! The camera, the size of the stage, and the scene that is seen through them.

use super::{Effect, Look, Model};
use solver::instance::Point;
use std::rc::Rc;
use steps::story::atlas::{Camera, Transform};
use steps::story::motion::{Cue, Pace};
use steps::story::{self, Context, Scene, Step, Timeline};

/// When presenting, a stage larger than this is magnified.
const LECTURE_SIZE: [f64; 2] = [700.0, 600.0];

/// With more vertices, a browser that draws in software falls behind a glide, and keys have to wait for it.
const MOVING_UP_TO: usize = 400;

const SMALLEST_SIDE: f64 = 60.0;

/// What the stage is to show, and how it gets there.
#[derive(Clone, Default)]
pub struct Picture {
    pub scene: Rc<Scene>,
    pub cue: Cue,
    /// Of the vertices in it.
    places: Rc<[Point]>,
}

impl PartialEq for Picture {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.scene, &other.scene)
    }
}

pub struct Viewport {
    pub camera: Camera,
    /// Of the stage, in CSS pixels.
    size: [f64; 2],
    pub prefers_stillness: bool,
    /// Of the next picture, if it shows the same step and points.
    pace: Pace,
}

impl Viewport {
    /// The size is a guess until the stage has been measured.
    pub fn new(places: &[Point], prefers_stillness: bool) -> Self {
        Self { camera: Camera::fitting(places), size: [1000.0, 700.0], prefers_stillness, pace: Pace::Change }
    }
}

impl Model {
    /// Drawing pixels are this many CSS pixels, so that a lecture room sees large type and strokes.
    fn magnification(&self) -> f64 {
        if !self.is_presenting {
            return 1.0;
        }
        let [width, height] = self.viewport.size;
        (width / LECTURE_SIZE[0]).min(height / LECTURE_SIZE[1]).max(1.0)
    }

    /// From CSS pixels to the drawing's.
    pub(super) fn in_drawing(&self, spot: Point) -> Point {
        spot.map(|value| value / self.magnification())
    }

    /// From the drawing's pixels to CSS pixels.
    pub(super) fn on_stage(&self, spot: Point) -> Point {
        spot.map(|value| value * self.magnification())
    }

    pub(super) fn present(&mut self, is_on: bool) {
        self.is_presenting = is_on;
        self.deselect();
        self.outbox.push(Effect::FullScreen(is_on));
    }

    /// Full screen comes a moment after it is asked for, when presenting may be over again.
    pub(super) fn follow_full_screen(&mut self, is_on: bool) {
        if is_on != self.is_presenting {
            self.present(false);
        }
    }

    pub(super) fn look(&mut self, look: Look) {
        let transform = self.scene.stage.transform;
        // The wheel steers like a hand, while buttons and keys ask for a view to glide to.
        if matches!(look, Look::Zoom { about: Some(_), .. } | Look::Pan(_)) {
            self.viewport.pace = Pace::AtOnce;
        }
        match look {
            Look::Resize(size) => {
                self.viewport.size = size;
                self.viewport.pace = Pace::Resize;
                self.is_stale = true;
            }
            Look::Fit => self.aim(Camera::fitting(&self.atlas.places).held()),
            Look::Zoom { factor, about } => {
                let Some(transform) = transform else { return };
                let place = about.map(|spot| transform.to_place(self.in_drawing(spot)));
                self.aim(self.seen_camera().zoomed(factor, place));
            }
            Look::Pan(by) => {
                let Some(transform) = transform else { return };
                self.pan(transform, self.in_drawing(by));
            }
        }
    }

    /// Moves the picture by the drawing's pixels.
    pub(super) fn pan(&mut self, transform: Transform, [across, down]: Point) {
        self.aim(self.seen_camera().moved([-across / transform.scale, down / transform.scale]));
    }

    /// The view on the screen, from which a pan or a zoom starts. A step may have chosen it.
    pub(super) fn seen_camera(&self) -> Camera {
        match self.scene.stage.transform {
            Some(transform) if self.viewport.camera.is_at_home() => transform.camera,
            Some(_) | None => self.viewport.camera,
        }
    }

    /// Moving a vertex changes what the step talks about, and the map must not follow that from under the hand.
    pub(super) fn hold_view(&mut self) {
        let seen = self.seen_camera();
        if self.viewport.camera.is_at_home() {
            // Nothing that is seen changes, so the scene stays fresh.
            self.viewport.camera = if seen.is_close_up() { seen.held() } else { self.viewport.camera.held() };
        }
    }

    pub(super) fn fit_to_view(&mut self) {
        self.aim(Camera::fitting(&self.atlas.places));
    }

    pub(super) fn hold_in_view(&mut self) {
        self.aim(self.viewport.camera.holding(&self.atlas.places));
    }

    pub(super) fn aim(&mut self, camera: Camera) {
        self.viewport.camera = camera;
        self.is_stale = true;
    }

    /// What the story sees: the shown solution with its own instance, or else the file's.
    pub fn context(&self) -> Context<'_> {
        let atlas = self.shown.as_ref().map_or(&self.atlas, |shown| &shown.atlas);
        // A picture that trails a drag has the same vertices; one that trails another edit may not.
        let has_same_vertices =
            Rc::ptr_eq(atlas, &self.atlas) || (self.gesture.is_some() && atlas.places.len() == self.atlas.places.len());
        let size = self.in_drawing(self.viewport.size).map(|side| side.max(SMALLEST_SIDE));
        Context {
            solution: self.shown.as_ref().map(|shown| &shown.solution),
            opened: story::opened_in(&self.file),
            attempt: &self.attempt,
            world: self.geography.world.as_deref(),
            offers_lesson: !self.is_in_lesson() && !self.is_embedded,
            selected: self.selected_on_map().filter(|_| has_same_vertices),
            held: self.held(),
            ..Context::new(atlas, &self.file.settings, &self.extras, size, self.viewport.camera)
        }
    }

    /// Makes the scene again if anything it shows has changed, and says whether it did.
    pub(super) fn refresh_scene(&mut self) -> bool {
        if !self.is_stale || self.is_between_slides() {
            return false;
        }
        let wanted = self.resolve_bookmark();
        let context = self.context();
        let timeline = Timeline::of(&context, wanted);
        let step = if timeline.contains(wanted) { wanted } else { Step::Problem };
        self.scene = Rc::new(story::tell(&context, step));
        self.cue_picture(step != self.step);
        self.timeline = timeline;
        self.step = step;
        self.is_stale = false;
        true
    }

    fn cue_picture(&mut self, is_new_step: bool) {
        let is_entering = std::mem::take(&mut self.is_entering);
        let mut pace = std::mem::replace(&mut self.viewport.pace, Pace::Change);
        let is_unchanged = self.scene.stage.drawing == self.picture.scene.stage.drawing;
        if is_unchanged && !is_entering {
            return;
        }
        let places: Rc<[Point]> = self.context().atlas.places.as_slice().into();
        let is_still = self.viewport.prefers_stillness || places.len() > MOVING_UP_TO;
        if is_still || self.gesture.is_some() || places != self.picture.places {
            pace = Pace::AtOnce;
        } else if is_new_step {
            pace = Pace::Step;
        }
        let cue = Cue { pace, plays_entrances: is_entering && !is_still };
        self.picture = Picture { scene: self.scene.clone(), cue, places };
    }
}
