//! Keeps the stage's SVG in line with the animation, by changing only the attributes that differ.

use gloo_render::{AnimationFrame, request_animation_frame};
use state::viewing::Picture;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;
use steps::story::drawing::svg::{self, Attribute, Medium};
use steps::story::drawing::{Mark, Shape};
use steps::story::motion::{Animation, Pace, Pose};
use steps::story::words::to_plain;
use web_sys::Element;

pub struct Painter {
    canvas: Element,
    /// What the canvas was last told. Telling it again would have all of it painted anew.
    canvas_attributes: Vec<Attribute>,
    animation: Animation,
    /// By the actor's id.
    painted: BTreeMap<u64, Painted>,
    /// Dropping it cancels the request.
    next_frame: Option<AnimationFrame>,
}

/// An element, and what it was last told.
struct Painted {
    element: Element,
    /// In the order of painting.
    position: usize,
    shape: Option<Shape>,
    geometry: Vec<Attribute>,
    paint: Vec<Attribute>,
    content: String,
}

impl Painter {
    /// Puts an empty drawing into `stage`.
    pub fn mount(stage: &Element) -> Option<Rc<RefCell<Self>>> {
        let canvas = create(stage, "svg")?;
        stage.append_child(&canvas).ok()?;
        let painter = Self {
            canvas,
            canvas_attributes: Vec::new(),
            animation: Animation::default(),
            painted: BTreeMap::new(),
            next_frame: None,
        };
        Some(Rc::new(RefCell::new(painter)))
    }

    pub fn show(shared: &Rc<RefCell<Self>>, picture: &Picture) {
        let stage = &picture.scene.stage;
        let mut painter = shared.borrow_mut();
        let attributes = svg::canvas(&stage.drawing, &to_plain(&picture.scene.heading));
        update(&painter.canvas, &painter.canvas_attributes, &attributes);
        painter.canvas_attributes = attributes;
        let now = seconds_now();
        painter.animation.show(&stage.drawing, stage.placement(), picture.cue, now);
        // A turn starts from what is on the screen, so its painting need not lengthen the task that made the scene.
        if picture.cue.pace != Pace::Step {
            painter.paint(now);
        }
        painter.ask_for_frame(shared, now);
    }

    fn play(shared: &Rc<RefCell<Self>>) {
        let now = seconds_now();
        let mut painter = shared.borrow_mut();
        painter.paint(now);
        painter.ask_for_frame(shared, now);
    }

    fn ask_for_frame(&mut self, shared: &Rc<RefCell<Self>>, now: f64) {
        let is_moving = self.animation.is_moving(now);
        _ = self.canvas.toggle_attribute_with_force("data-moving", is_moving);
        let weak = Rc::downgrade(shared);
        let go_on = move |_| {
            if let Some(shared) = weak.upgrade() {
                Self::play(&shared);
            }
        };
        self.next_frame = is_moving.then(|| request_animation_frame(go_on));
    }

    fn paint(&mut self, now: f64) {
        let poses = self.animation.frame(now);
        let mut unused = std::mem::take(&mut self.painted);
        let mut above: Option<Element> = None;
        // Of the lowest element that has kept its place. One that was above it must move.
        let mut lowest_kept = usize::MAX;
        for (position, pose) in poses.iter().enumerate().rev() {
            let Some(mut painted) = unused.remove(&pose.id).or_else(|| Painted::new(&self.canvas, &pose.mark)) else {
                continue;
            };
            painted.follow(pose);
            if painted.position < lowest_kept {
                lowest_kept = painted.position;
            } else {
                _ = self.canvas.insert_before(&painted.element, above.as_deref());
            }
            painted.position = position;
            above = Some(painted.element.clone());
            self.painted.insert(pose.id, painted);
        }
        for painted in unused.into_values() {
            painted.element.remove();
        }
    }
}

impl Painted {
    fn new(canvas: &Element, mark: &Mark) -> Option<Self> {
        Some(Self {
            element: create(canvas, svg::tag(&mark.shape))?,
            position: usize::MAX,
            shape: None,
            geometry: Vec::new(),
            paint: Vec::new(),
            content: String::new(),
        })
    }

    fn follow(&mut self, pose: &Pose) {
        if self.shape.as_ref() != Some(&pose.mark.shape) {
            self.reshape(&pose.mark.shape);
        }
        let mut paint = svg::paint(&pose.mark, pose.number, Medium::Page);
        if let Some(share) = pose.traced {
            svg::trace(&mut paint, share);
        }
        update(&self.element, &self.paint, &paint);
        self.paint = paint;
    }

    fn reshape(&mut self, shape: &Shape) {
        let geometry = svg::geometry(shape);
        update(&self.element, &self.geometry, &geometry);
        let content = svg::content(shape);
        if content != self.content {
            self.element.set_inner_html(&content);
        }
        self.shape = Some(shape.clone());
        self.geometry = geometry;
        self.content = content;
    }
}

fn update(element: &Element, before: &[Attribute], after: &[Attribute]) {
    for old in before {
        if !after.iter().any(|new| new.name == old.name) {
            _ = element.remove_attribute(old.name);
        }
    }
    for new in after {
        if !before.contains(new) {
            _ = element.set_attribute(new.name, &new.value);
        }
    }
}

fn create(neighbour: &Element, tag: &str) -> Option<Element> {
    neighbour.owner_document()?.create_element_ns(Some(svg::NAMESPACE), tag).ok()
}

fn seconds_now() -> f64 {
    let performance = web_sys::window().and_then(|window| window.performance());
    performance.map_or_else(js_sys::Date::now, |performance| performance.now()) / 1000.0
}
