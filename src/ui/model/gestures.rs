//! Mouse, pen and touch on the stage: click, drag, pan, pinch and lasso.

use super::Model;
use crate::formats::scene::Tab;
use crate::instance::{Point, distance, two_digits};
use crate::story::drawing::{Frame, between};
use crate::story::exercise::Task;
use crate::story::map::{Map, Transform};
use crate::ui::message::{Look, Pointer};

/// How far, in pixels, a press may wander and still be a click; for a finger, twice that.
const SLOP: f64 = 4.0;

pub struct Gesture {
    id: i32,
    grip: Grip,
    start: Point,
    /// In the drawing's pixels.
    pub spot: Point,
    slop: f64,
    has_moved: bool,
    second_finger: Option<(i32, Point)>,
}

#[derive(Clone, Copy, PartialEq)]
enum Grip {
    /// With the vertex's offset from the pointer.
    Vertex(usize, Point),
    PrizeRim(usize),
    Mark(usize),
    Ground,
    /// Off the map.
    Nothing,
}

impl Model {
    pub(super) fn point(&mut self, pointer: Pointer) {
        let magnification = self.magnification();
        match pointer {
            Pointer::Down { id, spot, is_touch, mark } => {
                let spot = spot.map(|value| value / magnification);
                match &mut self.gesture {
                    Some(gesture) if is_touch && gesture.id != id => {
                        (gesture.second_finger, gesture.grip, gesture.has_moved) =
                            (Some((id, spot)), Grip::Ground, true)
                    }
                    _ => {
                        let grip = mark.map_or_else(|| self.grip_at(spot, is_touch), Grip::Mark);
                        self.gesture = Some(Gesture {
                            id,
                            grip,
                            start: spot,
                            spot,
                            slop: if is_touch { 2.0 * SLOP } else { SLOP },
                            has_moved: false,
                            second_finger: None,
                        });
                    }
                }
            }
            Pointer::Move { id, spot } => self.follow(id, spot.map(|value| value / magnification)),
            Pointer::Up { id, is_cancelled } => {
                let is_ours = |gesture: &mut Gesture| {
                    gesture.id == id || gesture.second_finger.is_some_and(|finger| finger.0 == id)
                };
                match self.gesture.take_if(is_ours) {
                    Some(gesture) if !gesture.has_moved && !is_cancelled => self.click(&gesture),
                    Some(_) => self.release(),
                    None => {}
                }
            }
        }
    }

    pub fn is_dragging(&self) -> bool {
        self.gesture
            .as_ref()
            .is_some_and(|gesture| gesture.has_moved && matches!(gesture.grip, Grip::Vertex(..) | Grip::PrizeRim(_)))
    }

    /// Where a dragged vertex is, while the picture lags behind it.
    pub fn spot_in_hand(&self) -> Option<Point> {
        self.gesture.as_ref().filter(|_| self.is_dragging() && self.solving.is_slow).map(|gesture| gesture.spot)
    }

    /// An exercise can pick the copy of s; an edit moves the original.
    fn spots(&self, transform: Transform) -> Vec<Point> {
        Map::spots(&self.atlas, transform, true)
    }

    fn grip_at(&self, spot: Point, is_touch: bool) -> Grip {
        let Some(transform) =
            self.scene.stage.transform.filter(|transform| transform.frame.holds(Frame::around(spot, 0.0, 0.0)))
        else {
            return Grip::Nothing;
        };
        let spots = self.spots(transform);
        let nearest = crate::graph::index_of_least(spots.iter().map(|&own| distance(own, spot)));
        let Some(&centre) = spots.get(nearest) else { return Grip::Ground };
        let (apart, original) = (distance(centre, spot), self.atlas.problem.original(nearest));
        let prize = self
            .file
            .instance
            .prizes
            .as_ref()
            .filter(|_| self.file.settings.problem == Tab::Prizes && !self.atlas.problem.is_end(nearest));
        let rim = prize.map(|prizes| transform.prize_radius(prizes[nearest] / self.atlas.typical_cost()));
        if rim.is_some_and(|rim| apart > transform.radius + 1.0 && apart < rim + 7.0) {
            Grip::PrizeRim(nearest)
        } else if apart <= (transform.radius + 4.0).max(if is_touch { 22.0 } else { 9.0 }) {
            Grip::Vertex(
                if self.exercise.is_some() { nearest } else { original },
                [0, 1].map(|axis| spots[original][axis] - spot[axis]),
            )
        } else {
            Grip::Ground
        }
    }

    fn follow(&mut self, id: i32, spot: Point) {
        let (Some(gesture), Some(transform)) = (&mut self.gesture, self.scene.stage.transform) else { return };
        let last = gesture.spot;
        if let Some((second_id, second)) = &mut gesture.second_finger {
            let before = [last, *second];
            *if id == *second_id { &mut *second } else { &mut gesture.spot } = spot;
            let after = [gesture.spot, *second];
            return self.pinch(transform, before, after);
        }
        gesture.has_moved |= gesture.id == id && distance(gesture.start, spot) > gesture.slop;
        if gesture.id != id || !gesture.has_moved {
            return;
        }
        gesture.spot = spot;
        match (gesture.grip, &mut self.exercise) {
            (Grip::Nothing | Grip::Mark(_), _) => {}
            (_, Some(exercise)) if matches!(exercise.task, Task::ViolatedCut(_)) => {
                exercise.lasso.extend(exercise.lasso.is_empty().then_some(last).into_iter().chain([spot]));
                self.is_stale = true;
            }
            (Grip::Vertex(v, offset), None) => {
                let inside = transform.frame.inset(transform.radius, transform.radius);
                self.move_vertex(
                    v,
                    transform.to_round_place([
                        (spot[0] + offset[0]).clamp(inside.left, inside.right()),
                        (spot[1] + offset[1]).clamp(inside.top, inside.bottom()),
                    ]),
                );
            }
            (Grip::PrizeRim(v), None) => {
                let relative = transform.relative_prize(distance(transform.to_screen(self.atlas.places[v]), spot));
                self.set_prize(v, two_digits(relative * self.atlas.typical_cost()), Some(("prize", v)));
            }
            _ => self.look(Look::Pan([0, 1].map(|axis| (spot[axis] - last[axis]) * self.magnification()))),
        }
    }

    fn pinch(&mut self, transform: Transform, before: [Point; 2], after: [Point; 2]) {
        let [from, to] = [before, after].map(|[a, b]| transform.to_place(between(a, b, 0.5)));
        let factor = distance(after[0], after[1]).max(1.0) / distance(before[0], before[1]).max(1.0);
        self.camera = self.camera.moved([from[0] - to[0], from[1] - to[1]]).zoomed(factor, Some(from));
        self.is_stale = true;
    }

    fn release(&mut self) {
        self.history.end_merging();
        self.is_stale = true;
        let spots = self.scene.stage.transform.map(|transform| self.spots(transform)).unwrap_or_default();
        if let Some(exercise) = self.exercise.as_mut().filter(|exercise| !exercise.lasso.is_empty()) {
            exercise.close_lasso(&spots);
        }
    }

    fn click(&mut self, gesture: &Gesture) {
        let is_graph = self.file.instance.graph_edges().is_some();
        (self.is_selected_by_key, self.is_stale) = (false, true);
        match (gesture.grip, self.selected, self.scene.stage.transform) {
            (Grip::Mark(number), ..) => self
                .scene
                .stage
                .drawing
                .marks
                .get(number)
                .and_then(|mark| mark.action.clone())
                .into_iter()
                .for_each(|action| self.act(action)),
            (Grip::Vertex(v, _), ..) if self.exercise.is_some() => self.pick(v),
            _ if self.exercise.is_some() || self.is_presenting => {}
            (Grip::Vertex(v, _) | Grip::PrizeRim(v), Some(selected), _) if is_graph && selected != v => {
                self.toggle_edge(selected, v);
                self.deselect();
            }
            (Grip::Vertex(v, _) | Grip::PrizeRim(v), selected, _) => {
                self.selected = Some(v).filter(|&v| Some(v) != selected)
            }
            (Grip::Ground, selected, Some(transform)) if selected.is_none() || is_graph => {
                self.add_vertex(transform.to_round_place(gesture.spot))
            }
            _ => self.deselect(),
        }
    }
}
