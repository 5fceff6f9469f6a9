//! The camera, the size of the stage, and the scene that is seen through them.

use crate::effects::{Effect, Outbox};
use solver::instance::{Point, distance};
use std::rc::Rc;
use steps::story::Scene;
use steps::story::atlas::{Camera, Transform};
use steps::story::drawing::{Frame, between};
use steps::story::motion::{Cue, Pace};
use steps::story::targets::Subject;

/// When presenting, a stage larger than this is magnified.
const LECTURE_SIZE: [f64; 2] = [700.0, 600.0];

/// With more vertices, a browser that draws in software falls behind a glide, and keys have to wait for it.
const MOVING_UP_TO: usize = 400;

const SMALLEST_SIDE: f64 = 60.0;

/// Lengths are in the stage's CSS pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Look {
    Zoom {
        factor: f64,
        about: Option<Point>,
    },
    Pan(Point),
    Fit,
    Resize([f64; 2]),
    /// Where a mouse rests on the stage, if it does.
    PointAt(Option<Point>),
    PreferStillness(bool),
    ToggleTheme,
}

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

/// A scene that has just been made, and the circumstances that decide how its picture moves.
pub(crate) struct Showing {
    pub scene: Scene,
    /// Of the vertices in it.
    pub places: Rc<[Point]>,
    pub is_new_step: bool,
    pub is_touched: bool,
}

pub struct Viewer {
    scene: Rc<Scene>,
    picture: Picture,
    camera: Camera,
    /// Of the stage, in CSS pixels.
    size: [f64; 2],
    prefers_stillness: bool,
    /// Of the next picture, if it shows the same step and points.
    pace: Pace,
    /// Something that the scene shows has changed since it was made.
    is_stale: bool,
    /// The next picture plays its animation.
    is_entering: bool,
    pointed: Option<Pointed>,
}

/// An edge or a cut that the reader is asking about.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Pointed {
    pub subject: Subject,
    /// Where the pointer came upon it, in the drawing's pixels.
    pub spot: Point,
    /// Whether a click on it does something.
    pub is_clickable: bool,
}

impl Viewer {
    /// The size is a guess until the stage has been measured.
    pub(crate) fn new(places: &[Point], prefers_stillness: bool) -> Self {
        Self {
            scene: Rc::default(),
            picture: Picture::default(),
            camera: Camera::fitting(places),
            size: [1000.0, 700.0],
            prefers_stillness,
            pace: Pace::Change,
            is_stale: true,
            is_entering: false,
            pointed: None,
        }
    }

    pub fn scene(&self) -> &Rc<Scene> {
        &self.scene
    }

    /// For tests, which give a scene the task or the mark that they are about.
    #[doc(hidden)]
    pub fn scene_to_rig(&mut self) -> &mut Scene {
        Rc::make_mut(&mut self.scene)
    }

    pub fn picture(&self) -> &Picture {
        &self.picture
    }

    pub(crate) fn camera(&self) -> Camera {
        self.camera
    }

    pub(crate) fn pointed(&self) -> Option<Pointed> {
        self.pointed
    }

    pub(crate) fn prefers_stillness(&self) -> bool {
        self.prefers_stillness
    }

    pub(crate) fn is_stale(&self) -> bool {
        self.is_stale
    }

    /// Drawing pixels are this many CSS pixels, so that a lecture room sees large type and strokes.
    pub(crate) fn magnification(&self, is_presenting: bool) -> f64 {
        if !is_presenting {
            return 1.0;
        }
        let [width, height] = self.size;
        (width / LECTURE_SIZE[0]).min(height / LECTURE_SIZE[1]).max(1.0)
    }

    pub(crate) fn drawing_size(&self, is_presenting: bool) -> [f64; 2] {
        self.size.map(|side| (side / self.magnification(is_presenting)).max(SMALLEST_SIDE))
    }

    /// `places` are those of the vertices.
    pub(crate) fn update(&mut self, look: Look, places: &[Point], is_presenting: bool, outbox: &mut Outbox) {
        let magnification = self.magnification(is_presenting);
        let in_drawing = |spot: Point| spot.map(|value| value / magnification);
        // The wheel steers like a hand, while buttons and keys ask for a view to glide to.
        if matches!(look, Look::Zoom { about: Some(_), .. } | Look::Pan(_)) {
            self.pace = Pace::AtOnce;
        }
        match look {
            Look::Resize(size) => {
                self.size = size;
                self.pace = Pace::Resize;
                self.is_stale = true;
            }
            Look::Fit => self.aim(Camera::fitting(places).held()),
            Look::Zoom { factor, about } => {
                let Some(transform) = self.transform() else { return };
                let place = about.map(|spot| transform.to_place(in_drawing(spot)));
                self.aim(self.seen_camera().zoomed(factor, place));
            }
            Look::Pan(by) => self.pan(in_drawing(by)),
            Look::PointAt(spot) => self.point_at(spot.map(in_drawing)),
            Look::PreferStillness(is_preferred) => {
                self.prefers_stillness = is_preferred;
                self.is_stale = true;
            }
            Look::ToggleTheme => outbox.push(Effect::ToggleTheme),
        }
    }

    /// `spot` is in the drawing's pixels.
    pub(crate) fn point_at(&mut self, spot: Option<Point>) {
        let found = spot.and_then(|spot| {
            let target = self.scene.board.as_ref()?.targets.at(spot)?;
            Some(Pointed { subject: target.subject, spot, is_clickable: target.action.is_some() })
        });
        if found.map(|found| found.subject) != self.pointed.map(|pointed| pointed.subject) {
            self.pointed = found;
        }
    }

    /// The next picture is a frame of the film, and takes over at once.
    pub(crate) fn cut(&mut self) {
        self.pace = Pace::AtOnce;
    }

    /// Moves the picture by the drawing's pixels.
    pub(crate) fn pan(&mut self, [across, down]: Point) {
        let Some(transform) = self.transform() else { return };
        self.aim(self.seen_camera().moved([-across / transform.scale, down / transform.scale]));
    }

    /// Follows the spots of two fingers.
    pub(crate) fn pinch(&mut self, before: [Point; 2], after: [Point; 2]) {
        let Some(transform) = self.transform() else { return };
        let middle = |[one, other]: [Point; 2]| transform.to_place(between(one, other, 0.5));
        let spread = |[one, other]: [Point; 2]| distance(one, other).max(1.0);
        let from = middle(before);
        let to = middle(after);
        let moved = self.seen_camera().moved([from[0] - to[0], from[1] - to[1]]);
        self.aim(moved.zoomed(spread(after) / spread(before), Some(from)));
    }

    /// Centres the place if it is out of sight.
    pub(crate) fn reveal(&mut self, place: Point) {
        let Some(transform) = self.transform() else { return };
        if !transform.frame.holds(Frame::around(transform.to_screen(place), 10.0, 10.0)) {
            let centre = transform.to_place(transform.frame.at(0.5, 0.5));
            self.aim(self.seen_camera().moved([place[0] - centre[0], place[1] - centre[1]]));
        }
    }

    /// Moving a vertex changes what the step talks about, and the map must not follow that from under the hand.
    pub(crate) fn hold_view(&mut self) {
        let seen = self.seen_camera();
        if self.camera.is_at_home() {
            // Nothing that is seen changes, so the scene stays fresh.
            self.camera = if seen.is_close_up() { seen.held() } else { self.camera.held() };
        }
    }

    pub(crate) fn fit(&mut self, places: &[Point]) {
        self.aim(Camera::fitting(places));
    }

    pub(crate) fn hold_in_view(&mut self, places: &[Point]) {
        self.aim(self.camera.holding(places));
    }

    /// A view that the reader has panned or zoomed outlasts a turn of the step.
    pub(crate) fn turn(&mut self, is_new_chapter: bool, places: &[Point]) {
        if self.camera.is_held() || is_new_chapter && self.camera.is_at_home() {
            self.fit(places);
        }
        self.replay();
    }

    /// The scene has to be made again.
    pub(crate) fn invalidate(&mut self) {
        self.is_stale = true;
    }

    /// The next picture plays its animation.
    pub(crate) fn replay(&mut self) {
        self.is_entering = true;
    }

    pub(crate) fn show(&mut self, Showing { scene, places, is_new_step, is_touched }: Showing) {
        self.scene = Rc::new(scene);
        self.is_stale = false;
        let is_entering = std::mem::take(&mut self.is_entering);
        let mut pace = std::mem::replace(&mut self.pace, Pace::Change);
        let is_unchanged = self.scene.stage.drawing == self.picture.scene.stage.drawing;
        if is_unchanged && !is_entering {
            return;
        }
        self.pointed = None;
        let is_still = self.prefers_stillness || places.len() > MOVING_UP_TO;
        if is_still || is_touched || places != self.picture.places {
            pace = Pace::AtOnce;
        } else if is_new_step && pace != Pace::AtOnce {
            pace = Pace::Step;
        }
        let cue = Cue { pace, plays_entrances: is_entering && !is_still };
        self.picture = Picture { scene: self.scene.clone(), cue, places };
    }

    fn transform(&self) -> Option<Transform> {
        self.scene.stage.transform
    }

    /// The view on the screen, from which a pan or a zoom starts. A step may have chosen it.
    fn seen_camera(&self) -> Camera {
        match self.transform() {
            Some(transform) if self.camera.is_at_home() => transform.camera,
            Some(_) | None => self.camera,
        }
    }

    fn aim(&mut self, camera: Camera) {
        self.camera = camera;
        self.is_stale = true;
    }
}
