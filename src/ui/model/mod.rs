//! The state of the page, and the one reducer that changes it.

mod actions;
mod editing;
mod gestures;
mod history;
mod keyboard;
mod solving;

use super::browser::listeners::KeyState;
use super::browser::{prefers_stillness, storage::Stored};
use super::message::{Dialog, Go, Look, Message};
use crate::error::Error;
use crate::formats::scene::{Bookmark, SceneFile};
use crate::instance::gallery;
use crate::jobs::{Question, Solution};
use crate::story::drawing::svg::{self, Medium};
use crate::story::exercise::Exercise;
use crate::story::map::{Atlas, Camera};
use crate::story::{self, Context, Dial, Extras, Scene, Timeline, words};
use gestures::Gesture;
use history::History;
pub use solving::{Errand, Solving};
use std::rc::Rc;

/// The member of a family that its example opens on.
pub const FAMILY_SIZE: usize = 4;

/// A solution with the instance that it belongs to. During a drag it trails the file by a moment.
struct Shown {
    question: Question,
    atlas: Rc<Atlas>,
    solution: Solution,
}

pub struct Model {
    pub file: SceneFile,
    pub history: History,
    /// Both follow `file`.
    question: Question,
    pub atlas: Rc<Atlas>,
    shown: Option<Shown>,
    pub solving: Solving,
    pub errand: Option<Errand>,
    extras: Extras,

    pub scene: Scene,
    pub timeline: Timeline,
    /// The stage as SVG.
    pub picture: Rc<str>,
    is_stale: bool,
    is_entering: bool,

    camera: Camera,
    /// In CSS pixels.
    stage_size: [f64; 2],
    pub gesture: Option<Gesture>,
    pub selected: Option<usize>,
    is_selected_by_key: bool,
    /// The vertex from which the keyboard has begun an edge.
    pub linking_from: Option<usize>,
    pub exercise: Option<Exercise>,

    pub alert: Option<String>,
    pub notices: Vec<String>,
    pub is_warning_dismissed: bool,
    pub dialog: Option<Dialog>,
    pub is_playing: bool,
    pub is_presenting: bool,
    pub is_embedded: bool,
    /// How many points the generators make.
    pub count: usize,
    next_seed: u64,
}

impl Model {
    pub fn new(stored: Stored, is_embedded: bool, next_seed: u64) -> Self {
        let opening = || SceneFile::of_example(&gallery::EXAMPLES[0], FAMILY_SIZE);
        let file = stored.work.unwrap_or_else(opening);
        let atlas = Rc::new(Atlas::new(file.instance.clone(), file.s, file.t));
        Self {
            history: History::new(stored.displaced),
            question: Question::of(&file),
            camera: Camera::fitting(&atlas.places),
            shown: None,
            solving: Solving::default(),
            errand: None,
            extras: Extras::default(),
            scene: Scene::default(),
            timeline: Timeline::default(),
            picture: "".into(),
            is_stale: true,
            is_entering: false,
            stage_size: [1000.0, 700.0],
            gesture: None,
            selected: None,
            is_selected_by_key: false,
            linking_from: None,
            exercise: None,
            alert: None,
            notices: Vec::new(),
            is_warning_dismissed: false,
            dialog: None,
            is_playing: false,
            is_presenting: false,
            count: 16,
            file,
            atlas,
            is_embedded,
            next_seed,
        }
    }

    pub fn reduce(&mut self, message: Message) {
        match message {
            Message::Act(action) => self.act(action),
            Message::Edit(edit) => self.edit(edit),
            Message::Go(go) => self.go(go),
            Message::Pointer(pointer) => self.point(pointer),
            Message::Look(look) => self.look(look),
            Message::Key(key) => self.press(key),
            Message::Show(dialog) => self.dialog = dialog,
            Message::Present(is_on) => (self.is_presenting, self.selected, self.is_stale) = (is_on, None, true),
            Message::TogglePlay if self.is_playing => self.is_playing = false,
            Message::TogglePlay => {
                self.go(if self.position() + 1 == self.timeline.len() { Go::To(0) } else { Go::Step(1) });
                self.is_playing = self.position() + 1 < self.timeline.len();
            }
            Message::SetCount(count) => self.count = count.clamp(2, crate::instance::MAX_VERTICES),
            Message::OpenExample(name) => {
                self.dialog = None;
                gallery::find(name)
                    .into_iter()
                    .for_each(|example| self.replace(SceneFile::of_example(example, FAMILY_SIZE)));
            }
            Message::Start(job) => self.start(job),
            Message::Retry => (self.solving, self.alert) = (Solving::default(), None),
            Message::Dismiss if self.alert.is_some() => self.alert = None,
            Message::Dismiss => (self.notices, self.is_warning_dismissed) = (Vec::new(), true),
            Message::Fail(error) => self.fail(&error),
            _ => {}
        }
    }

    fn fail(&mut self, error: &Error) {
        (self.errand, self.alert, self.notices) = (None, Some(error.to_string()), Vec::new());
    }

    /// Drawing pixels are this many CSS pixels, so that a lecture room sees large type and strokes.
    pub fn magnification(&self) -> f64 {
        if self.is_presenting { (self.stage_size[1] / 600.0).min(self.stage_size[0] / 700.0).max(1.0) } else { 1.0 }
    }

    pub fn context(&self) -> Context<'_> {
        let atlas = self.shown.as_ref().map_or(&self.atlas, |shown| &shown.atlas);
        let is_current = Rc::ptr_eq(atlas, &self.atlas) || self.gesture.is_some();
        Context {
            solution: self.shown.as_ref().map(|shown| &shown.solution),
            opened: story::opened_in(&self.file),
            exercise: self.exercise.as_ref(),
            selected: self.selected.filter(|_| is_current),
            ..Context::new(
                atlas,
                &self.file.settings,
                &self.extras,
                self.stage_size.map(|side| (side / self.magnification()).max(60.0)),
                self.camera,
            )
        }
    }

    /// Makes the scene again if anything it shows has changed.
    pub fn refresh(&mut self) {
        if !std::mem::take(&mut self.is_stale) {
            return;
        }
        let context = self.context();
        let (timeline, mut scene) = story::scene_at(&context, &self.file.step);
        if self.is_dragging() {
            scene.stage.drawing.flatten();
        }
        // The same picture is left alone, or its animation would be cut short.
        if scene.stage.drawing != self.scene.stage.drawing || self.is_entering {
            let medium = Medium::Page { is_animated: self.is_entering && !prefers_stillness() };
            self.picture = svg::write(&scene.stage.drawing, medium, &words::to_plain(&scene.heading)).into();
        }
        (self.timeline, self.scene, self.is_entering) = (timeline, scene, false);
    }

    pub fn position(&self) -> usize {
        self.timeline.position(&self.file.step)
    }

    fn go(&mut self, go: Go) {
        let ((chapter, _), position) = (self.timeline.locate(&self.file.step), self.position());
        let target = match go {
            Go::Step(by) => position.saturating_add_signed(by),
            Go::Tick => position + 1,
            Go::Chapter(by) => self.timeline.start_of(chapter.saturating_add_signed(by).min(self.timeline.0.len() - 1)),
            Go::To(position) => position,
        };
        let bookmark = self.timeline.bookmark(target);
        if self.shown.is_some() && (self.timeline.position(&bookmark) != position || self.exercise.is_some()) {
            self.turn_to(bookmark);
        }
        self.is_playing &= go == Go::Tick && target + 1 < self.timeline.len();
    }

    fn turn_to(&mut self, bookmark: Bookmark) {
        // Cuts are numbered anew at each τ of the proof, so only this chapter keeps its choice.
        if bookmark.chapter != "Narrow cuts" || self.file.step.chapter != bookmark.chapter {
            self.file.settings.dials.remove(Dial::Cut.name());
        }
        if self.camera.is_at_home() && bookmark.chapter != self.file.step.chapter {
            self.camera = Camera::fitting(&self.atlas.places);
        }
        self.file.step = bookmark;
        self.deselect();
        (self.exercise, self.is_entering, self.notices) = (None, true, Vec::new());
        self.alert = self.alert.take().filter(|_| self.solving.is_halted);
        self.settings_changed();
    }

    fn look(&mut self, look: Look) {
        let (transform, magnification) = (self.scene.stage.transform, self.magnification());
        match (look, transform) {
            (Look::Resize(size), _) => self.stage_size = size,
            (Look::Fit, _) => self.camera = Camera::fitting(&self.atlas.places),
            (Look::Zoom(factor, about), Some(transform)) => {
                self.camera = self
                    .camera
                    .zoomed(factor, about.map(|spot| transform.to_place(spot.map(|value| value / magnification))))
            }
            (Look::Pan([across, down]), Some(transform)) => {
                self.camera = self.camera.moved([-across, down].map(|pixels| pixels / magnification / transform.scale))
            }
            (_, None) => return,
        }
        self.is_stale = true;
    }

    fn deselect(&mut self) {
        (self.selected, self.is_selected_by_key, self.linking_from, self.is_stale) = (None, false, None, true);
    }

    pub fn key_state(&self) -> KeyState {
        KeyState {
            selected: self.selected,
            is_selected_by_key: self.is_selected_by_key && self.selected.is_some(),
            is_presenting: self.is_presenting,
        }
    }

    fn draw_seed(&mut self) -> u64 {
        self.next_seed += 1;
        self.next_seed
    }
}
