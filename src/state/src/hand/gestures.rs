//! Mouse, pen and touch on the stage: click, drag, slide, pan, pinch and lasso.

use super::{Hand, Intent, Pointer, Sight};
use formats::scene::Tab;
use solver::graph::index_of_least;
use solver::instance::{Point, distance, two_digits};
use std::rc::Rc;
use steps::story::atlas::{Atlas, Transform};
use steps::story::drawing::Frame;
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

impl Hand {
    /// Whether a button or a finger is down.
    pub(crate) fn is_down(&self) -> bool {
        self.gesture.is_some()
    }

    /// Whether a vertex or a prize is being dragged.
    pub(crate) fn is_dragging(&self) -> bool {
        self.held().is_some()
    }

    pub(crate) fn held(&self) -> Option<Held<'_>> {
        let gesture = self.gesture.as_ref().filter(|gesture| gesture.has_moved)?;
        let (Grip::Vertex { vertex, .. } | Grip::PrizeRim(vertex)) = gesture.grip else { return None };
        Some(Held { vertex, atlas: &gesture.atlas })
    }

    /// Where the pointer is, while it drags a vertex or a prize.
    pub(crate) fn dragged_spot(&self) -> Option<Point> {
        self.gesture.as_ref().filter(|_| self.is_dragging()).map(|gesture| gesture.first.spot)
    }

    /// Ends a gesture that began on something that only this step and this solution show.
    pub(crate) fn let_go_of_task(&mut self) {
        self.gesture.take_if(|gesture| matches!(gesture.grip, Grip::Mark(_) | Grip::Lasso));
    }

    pub(crate) fn stop_sliding(&mut self) {
        self.gesture.take_if(|gesture| matches!(gesture.grip, Grip::Slide(_)));
    }

    /// Goes on with the gesture whose intents have led to this atlas.
    pub(crate) fn resume(&mut self, atlas: &Atlas) {
        let Some(mut gesture) = self.acting.take() else { return };
        // On another map the point is no longer under the pointer.
        if gesture.grip.is_on_vertex() && atlas.projection != gesture.atlas.projection {
            gesture.grip = Grip::Nothing;
        }
        self.gesture = Some(gesture);
    }

    pub(super) fn point(&mut self, pointer: Pointer, sight: &Sight) -> Vec<Intent> {
        let finger = |id, spot: Point| Finger { id, spot: spot.map(|value| value / sight.magnification) };
        let mut intents = Vec::new();
        match pointer {
            Pointer::Down { id, spot, is_touch, mark } => {
                intents.push(Intent::DropLasso);
                intents.extend(self.put_down(finger(id, spot), is_touch, mark, sight));
            }
            Pointer::Move { id, spot } => {
                if let Some(mut gesture) = self.gesture.take_if(|gesture| gesture.has_finger(id)) {
                    intents.extend(gesture.follow(finger(id, spot), sight));
                    self.acting = Some(gesture);
                }
            }
            Pointer::Up { id, is_cancelled } => {
                let Some(gesture) = self.gesture.take_if(|gesture| gesture.has_finger(id)) else { return intents };
                intents.push(Intent::Repaint);
                if is_cancelled {
                    intents.extend([Intent::FinishEdit, Intent::DropLasso]);
                } else if gesture.has_moved {
                    intents.push(Intent::FinishEdit);
                    intents.extend(gesture.release(sight));
                } else {
                    intents.extend(self.click(gesture, sight));
                }
            }
        }
        intents
    }

    fn put_down(&mut self, finger: Finger, is_touch: bool, mark: Option<usize>, sight: &Sight) -> Option<Intent> {
        if let Some(gesture) = &mut self.gesture
            && is_touch
            && gesture.first.id != finger.id
        {
            gesture.second = Some(finger);
            gesture.grip = Grip::Ground;
            gesture.has_moved = true;
            return None;
        }
        let action = mark.and_then(|number| sight.scene.stage.drawing.marks.get(number)?.action.clone());
        let (grip, intent) = match action {
            Some(Action::Slide(track)) => (Grip::Slide(track), Some(slide(track, finger.spot))),
            Some(action) => (Grip::Mark(action), None),
            None => (grip_at(finger.spot, is_touch, sight), None),
        };
        let slop = if is_touch { FINGER_SLOP } else { MOUSE_SLOP };
        let atlas = sight.atlas.clone();
        self.gesture = None;
        self.acting = Some(Gesture { first: finger, second: None, grip, slop, has_moved: false, atlas });
        intent
    }

    fn click(&mut self, gesture: Gesture, sight: &Sight) -> Option<Intent> {
        self.note_click();
        let is_asking = sight.scene.input.is_some();
        // Later in Learn a stray click would silently change the example that is being explained.
        let takes_points = matches!(sight.step.chapter(), Chapter::Points | Chapter::Run);
        let adds_a_vertex = takes_points && (self.selection.is_none() || sight.is_graph());
        let spot = gesture.first.spot;
        let target = sight.scene.board.as_ref().and_then(|board| board.targets.at(spot));
        match gesture.grip {
            // A click on a film stops it, as everywhere else.
            _ if sight.is_rolling => Some(Intent::Pause),
            Grip::Ground | Grip::Nothing if target.is_some() => {
                Some(target?.action.map_or(Intent::PointAt(Some(spot)), Intent::Act))
            }
            Grip::Ground | Grip::Nothing if sight.has_remark => Some(Intent::PointAt(None)),
            Grip::Mark(action) => Some(Intent::Act(action)),
            Grip::Slide(_) | Grip::Lasso => None,
            Grip::Vertex { vertex, .. } | Grip::PrizeRim(vertex) if is_asking => Some(Intent::Pick(vertex)),
            _ if is_asking || sight.is_presenting => None,
            Grip::Vertex { vertex, .. } | Grip::PrizeRim(vertex) => {
                self.click_vertex(sight.atlas.problem.original(vertex), sight)
            }
            Grip::Ground if adds_a_vertex => {
                let place = sight.scene.stage.transform?.to_round_place(spot);
                Some(Intent::AddVertex { place, is_by_key: false })
            }
            Grip::Ground | Grip::Nothing => {
                self.deselect();
                None
            }
        }
    }
}

impl Grip {
    fn is_on_vertex(&self) -> bool {
        matches!(self, Self::Vertex { .. } | Self::PrizeRim(_))
    }
}

impl Gesture {
    fn has_finger(&self, id: i32) -> bool {
        self.first.id == id || self.second.is_some_and(|second| second.id == id)
    }

    fn follow(&mut self, finger: Finger, sight: &Sight) -> Option<Intent> {
        if let Grip::Slide(track) = self.grip {
            return Some(slide(track, finger.spot));
        }
        let transform = sight.scene.stage.transform?;
        let last = self.first.spot;
        if let Some(second) = &mut self.second {
            let before = [last, second.spot];
            if finger.id == second.id {
                *second = finger;
            } else {
                self.first = finger;
            }
            return Some(Intent::Pinch { before, after: [self.first.spot, second.spot] });
        }
        self.has_moved |= distance(last, finger.spot) > self.slop;
        if !self.has_moved {
            return None;
        }
        self.first = finger;
        // The points hold still while a path is drawn through them.
        if sight.scene.input == Some(Input::Path) && self.grip.is_on_vertex() {
            self.grip = Grip::Ground;
        }
        self.drag(last, finger.spot, transform, sight.atlas)
    }

    fn drag(&self, from: Point, to: Point, transform: Transform, atlas: &Atlas) -> Option<Intent> {
        match self.grip {
            Grip::Nothing | Grip::Mark(_) | Grip::Slide(_) => None,
            Grip::Vertex { vertex, offset } => {
                let inside = transform.frame.inset(transform.radius, transform.radius);
                let x = (to[0] + offset[0]).clamp(inside.left, inside.right());
                let y = (to[1] + offset[1]).clamp(inside.top, inside.bottom());
                let place = transform.to_round_place([x, y]);
                Some(Intent::MoveVertex { vertex: atlas.problem.original(vertex), place })
            }
            Grip::PrizeRim(vertex) => {
                let radius = distance(transform.to_screen(atlas.places[vertex]), to);
                let prize = two_digits(transform.relative_prize(radius) * atlas.typical_cost());
                Some(Intent::DragPrize { vertex, prize })
            }
            Grip::Lasso => Some(Intent::ExtendLasso { from, to }),
            Grip::Ground => Some(Intent::Pan([to[0] - from[0], to[1] - from[1]])),
        }
    }

    fn release(&self, sight: &Sight) -> Option<Intent> {
        let transform = sight.scene.stage.transform?;
        matches!(self.grip, Grip::Lasso).then(|| Intent::CloseLasso(Map::spots(sight.atlas, transform)))
    }
}

fn slide(track: Track, [x, _]: Point) -> Intent {
    Intent::Act(Action::set(track.dial, track.value_at(x)))
}

fn grip_at(spot: Point, is_touch: bool, sight: &Sight) -> Grip {
    let Some(transform) = sight.scene.stage.transform else { return Grip::Nothing };
    if !transform.frame.holds(Frame::around(spot, 0.0, 0.0)) {
        return Grip::Nothing;
    }
    let spots = Map::spots(sight.atlas, transform);
    if spots.is_empty() {
        return Grip::Ground;
    }
    let vertex = index_of_least(spots.iter().map(|&own| distance(own, spot)));
    let apart = distance(spots[vertex], spot);
    let reach = if is_touch { FINGER_REACH } else { MOUSE_REACH };
    let is_on_rim = |rim: f64| transform.radius + 1.0 < apart && apart < rim + 7.0;
    if prize_radius(vertex, transform, sight).is_some_and(is_on_rim) {
        Grip::PrizeRim(vertex)
    } else if apart <= reach.max(transform.radius + 4.0) {
        let [x, y] = spots[sight.atlas.problem.original(vertex)];
        Grip::Vertex { vertex, offset: [x - spot[0], y - spot[1]] }
    } else if sight.scene.input == Some(Input::Lasso) && sight.is_solved {
        Grip::Lasso
    } else {
        Grip::Ground
    }
}

fn prize_radius(v: usize, transform: Transform, sight: &Sight) -> Option<f64> {
    if sight.file.settings.problem != Tab::Prizes || sight.atlas.problem.is_end(v) {
        return None;
    }
    let prize = sight.file.instance.prizes.as_ref()?[v];
    Some(transform.prize_radius(prize / sight.atlas.typical_cost()))
}
