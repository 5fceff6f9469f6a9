//! Mouse, pen and touch on the stage: click, drag, slide, pan, pinch and lasso.
//!
//! Spots here are in the drawing's pixels.

use super::history::Merge;
use super::selection::Selection;
use super::{Model, Pointer};
use formats::scene::Tab;
use solver::graph::index_of_least;
use solver::instance::{Point, distance, two_digits};
use std::rc::Rc;
use steps::story::atlas::{Atlas, Transform};
use steps::story::drawing::{Frame, between};
use steps::story::map::Map;
use steps::story::{Action, Chapter, Held, Input, Track};

/// How far a press may wander and still be a click.
const MOUSE_SLOP: f64 = 4.0;
const FINGER_SLOP: f64 = 8.0;

/// How far from its centre even the smallest vertex can be gripped.
const MOUSE_REACH: f64 = 9.0;
const FINGER_REACH: f64 = 22.0;

pub struct Gesture {
    first: Finger,
    second: Option<Finger>,
    grip: Grip,
    slop: f64,
    /// Until then, `first` stays where it was pressed.
    has_moved: bool,
    /// As it was at the press.
    atlas: Rc<Atlas>,
}

/// Or the mouse, or a pen.
#[derive(Clone, Copy)]
struct Finger {
    id: i32,
    spot: Point,
}

enum Grip {
    /// `vertex` may be the copy of s in a round trip: an attempt picks that, and an edit moves the original.
    Vertex {
        vertex: usize,
        /// From the pointer to the original.
        offset: Point,
    },
    PrizeRim(usize),
    Mark(Action),
    Slide(Track),
    Lasso,
    Ground,
    /// Off the map.
    Nothing,
}

impl Gesture {
    /// Whether it began on something that only this step and this solution show.
    pub fn is_part_of_attempt(&self) -> bool {
        matches!(self.grip, Grip::Mark(_) | Grip::Lasso)
    }

    pub fn is_sliding(&self) -> bool {
        matches!(self.grip, Grip::Slide(_))
    }

    fn has_finger(&self, id: i32) -> bool {
        self.first.id == id || self.second.is_some_and(|second| second.id == id)
    }
}

impl Model {
    pub(super) fn point(&mut self, pointer: Pointer) {
        match pointer {
            Pointer::Down { id, spot, is_touch, mark } => {
                self.put_down(Finger { id, spot: self.in_drawing(spot) }, is_touch, mark);
            }
            Pointer::Move { id, spot } => {
                // An edit ends any gesture that the model holds, so the one that makes it is kept aside.
                let Some(mut gesture) = self.gesture.take_if(|gesture| gesture.has_finger(id)) else { return };
                self.follow(&mut gesture, Finger { id, spot: self.in_drawing(spot) });
                self.gesture = Some(gesture);
            }
            Pointer::Up { id, is_cancelled } => {
                let Some(gesture) = self.gesture.take_if(|gesture| gesture.has_finger(id)) else { return };
                self.is_stale = true;
                if is_cancelled {
                    self.history.end_merging();
                    self.attempt.lasso.clear();
                } else if gesture.has_moved {
                    self.release(&gesture.grip);
                } else {
                    self.click(gesture);
                }
            }
        }
    }

    /// Whether a vertex or a prize is being dragged.
    pub fn is_dragging(&self) -> bool {
        self.held().is_some()
    }

    pub(super) fn held(&self) -> Option<Held<'_>> {
        let gesture = self.gesture.as_ref().filter(|gesture| gesture.has_moved)?;
        let (Grip::Vertex { vertex, .. } | Grip::PrizeRim(vertex)) = gesture.grip else { return None };
        Some(Held { vertex, atlas: &gesture.atlas })
    }

    /// Where a dragged vertex is, in CSS pixels, while the picture lags behind it.
    pub fn spot_in_hand(&self) -> Option<Point> {
        let gesture = self.gesture.as_ref().filter(|_| self.is_dragging() && self.solving.is_slow)?;
        Some(self.on_stage(gesture.first.spot))
    }

    fn put_down(&mut self, finger: Finger, is_touch: bool, mark: Option<usize>) {
        if !self.attempt.lasso.is_empty() {
            self.attempt.lasso.clear();
            self.is_stale = true;
        }
        if let Some(gesture) = &mut self.gesture
            && is_touch
            && gesture.first.id != finger.id
        {
            gesture.second = Some(finger);
            gesture.grip = Grip::Ground;
            gesture.has_moved = true;
            return;
        }
        let action = mark.and_then(|number| self.scene.stage.drawing.marks.get(number)?.action.clone());
        let grip = match action {
            Some(Action::Slide(track)) => {
                self.slide(track, finger.spot);
                Grip::Slide(track)
            }
            Some(action) => Grip::Mark(action),
            None => self.grip_at(finger.spot, is_touch),
        };
        let slop = if is_touch { FINGER_SLOP } else { MOUSE_SLOP };
        self.gesture =
            Some(Gesture { first: finger, second: None, grip, slop, has_moved: false, atlas: self.atlas.clone() });
    }

    fn grip_at(&self, spot: Point, is_touch: bool) -> Grip {
        let Some(transform) = self.scene.stage.transform else { return Grip::Nothing };
        if !transform.frame.holds(Frame::around(spot, 0.0, 0.0)) {
            return Grip::Nothing;
        }
        let spots = Map::spots(&self.atlas, transform);
        if spots.is_empty() {
            return Grip::Ground;
        }
        let vertex = index_of_least(spots.iter().map(|&own| distance(own, spot)));
        let apart = distance(spots[vertex], spot);
        let reach = if is_touch { FINGER_REACH } else { MOUSE_REACH };
        let is_on_rim = |rim: f64| transform.radius + 1.0 < apart && apart < rim + 7.0;
        if self.prize_radius(vertex, transform).is_some_and(is_on_rim) {
            Grip::PrizeRim(vertex)
        } else if apart <= reach.max(transform.radius + 4.0) {
            let [x, y] = spots[self.atlas.problem.original(vertex)];
            Grip::Vertex { vertex, offset: [x - spot[0], y - spot[1]] }
        } else if self.scene.input == Some(Input::Lasso) && self.is_solved() {
            Grip::Lasso
        } else {
            Grip::Ground
        }
    }

    fn prize_radius(&self, v: usize, transform: Transform) -> Option<f64> {
        if self.file.settings.problem != Tab::Prizes || self.atlas.problem.is_end(v) {
            return None;
        }
        let prize = self.file.instance.prizes.as_ref()?[v];
        Some(transform.prize_radius(prize / self.atlas.typical_cost()))
    }

    fn follow(&mut self, gesture: &mut Gesture, finger: Finger) {
        if let Grip::Slide(track) = gesture.grip {
            self.slide(track, finger.spot);
            return;
        }
        let Some(transform) = self.scene.stage.transform else { return };
        let last = gesture.first.spot;
        if let Some(second) = &mut gesture.second {
            let before = [last, second.spot];
            if finger.id == second.id {
                *second = finger;
            } else {
                gesture.first = finger;
            }
            self.pinch(transform, before, [gesture.first.spot, second.spot]);
        } else if gesture.has_moved || distance(last, finger.spot) > gesture.slop {
            gesture.has_moved = true;
            gesture.first = finger;
            // The points hold still while a path is drawn through them.
            if self.scene.input == Some(Input::Path) && matches!(gesture.grip, Grip::Vertex { .. } | Grip::PrizeRim(_))
            {
                gesture.grip = Grip::Ground;
            }
            let projection = self.atlas.projection;
            self.drag(&gesture.grip, transform, last, finger.spot);
            // On another map the point is no longer under the pointer.
            if self.atlas.projection != projection {
                gesture.grip = Grip::Nothing;
            }
        }
    }

    fn drag(&mut self, grip: &Grip, transform: Transform, from: Point, to: Point) {
        match *grip {
            Grip::Nothing | Grip::Mark(_) | Grip::Slide(_) => {}
            Grip::Vertex { vertex, offset } => {
                let inside = transform.frame.inset(transform.radius, transform.radius);
                let x = (to[0] + offset[0]).clamp(inside.left, inside.right());
                let y = (to[1] + offset[1]).clamp(inside.top, inside.bottom());
                self.move_vertex(self.atlas.problem.original(vertex), transform.to_round_place([x, y]));
            }
            Grip::PrizeRim(v) => {
                let radius = distance(transform.to_screen(self.atlas.places[v]), to);
                let prize = transform.relative_prize(radius) * self.atlas.typical_cost();
                self.set_prize(v, two_digits(prize), Some(Merge::Prize(v)));
            }
            Grip::Lasso => {
                if self.attempt.lasso.is_empty() {
                    self.attempt.lasso.push(from);
                }
                self.attempt.lasso.push(to);
                self.is_stale = true;
            }
            Grip::Ground => self.pan(transform, [to[0] - from[0], to[1] - from[1]]),
        }
    }

    fn slide(&mut self, track: Track, [x, _]: Point) {
        self.act(Action::set(track.dial, track.value_at(x)));
    }

    fn pinch(&mut self, transform: Transform, before: [Point; 2], after: [Point; 2]) {
        let middle = |[one, other]: [Point; 2]| transform.to_place(between(one, other, 0.5));
        let spread = |[one, other]: [Point; 2]| distance(one, other).max(1.0);
        let from = middle(before);
        let to = middle(after);
        let moved = self.seen_camera().moved([from[0] - to[0], from[1] - to[1]]);
        self.aim(moved.zoomed(spread(after) / spread(before), Some(from)));
    }

    fn release(&mut self, grip: &Grip) {
        self.history.end_merging();
        if let Grip::Lasso = grip
            && let Some(transform) = self.scene.stage.transform
        {
            self.attempt.close_lasso(&Map::spots(&self.atlas, transform));
        }
    }

    fn click(&mut self, gesture: Gesture) {
        if let Some(selection) = &mut self.selection {
            selection.is_by_key = false;
        }
        let is_editing = self.scene.input.is_none() && !self.is_presenting;
        // Later in the lesson a stray click would silently change the example that is being explained.
        let adds_a_vertex = self.step.chapter() == Chapter::Points && (self.selection.is_none() || self.is_graph());
        match gesture.grip {
            Grip::Mark(action) => self.act(action),
            Grip::Slide(_) | Grip::Lasso => {}
            Grip::Vertex { vertex, .. } | Grip::PrizeRim(vertex) if self.scene.input.is_some() => self.pick(vertex),
            Grip::Vertex { .. } | Grip::PrizeRim(_) | Grip::Ground | Grip::Nothing if !is_editing => {}
            Grip::Vertex { vertex, .. } | Grip::PrizeRim(vertex) => {
                self.click_vertex(self.atlas.problem.original(vertex));
            }
            Grip::Ground if adds_a_vertex => {
                if let Some(transform) = self.scene.stage.transform {
                    self.add_vertex(transform.to_round_place(gesture.first.spot));
                }
            }
            Grip::Ground | Grip::Nothing => self.deselect(),
        }
    }

    fn click_vertex(&mut self, v: usize) {
        match self.selected() {
            Some(selected) if selected == v => self.deselect(),
            Some(selected) if self.is_graph() => {
                self.deselect();
                self.toggle_edge(selected, v);
            }
            Some(_) | None => self.selection = Some(Selection::of(v)),
        }
    }
}
