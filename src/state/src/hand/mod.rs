//! The reader's hand on the stage: the gesture under way, and the selected vertex.
//!
//! It changes nothing else, and only says what the reader means. Spots are in the drawing's pixels.

mod gestures;
mod selection;

use formats::scene::SceneFile;
use gestures::Gesture;
pub(crate) use selection::Selection;
use solver::instance::Point;
use std::rc::Rc;
use steps::story::atlas::Atlas;
use steps::story::{Action, Scene, Step};

#[derive(Clone, Copy, Debug)]
pub enum HandMessage {
    Pointer(Pointer),
    Key(MapKey),
}

/// Spots are in the stage's CSS pixels.
#[derive(Clone, Copy, Debug)]
pub enum Pointer {
    /// `mark` is the number of the drawing's mark under the pointer, if it takes clicks.
    Down {
        id: i32,
        spot: Point,
        is_touch: bool,
        mark: Option<usize>,
    },
    Move {
        id: i32,
        spot: Point,
    },
    Up {
        id: i32,
        is_cancelled: bool,
    },
}

/// What a key does on the map.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MapKey {
    Select(isize),
    /// By the drawing's pixels.
    Shift(Point),
    Add,
    Pick,
    Link,
    Escape,
}

/// What lies under the hand.
pub(crate) struct Sight<'a> {
    pub file: &'a SceneFile,
    pub atlas: &'a Rc<Atlas>,
    pub scene: &'a Scene,
    pub step: Step,
    pub is_solved: bool,
    pub is_presenting: bool,
    pub is_rolling: bool,
    /// Whether an edge or a cut is saying what it is.
    pub has_remark: bool,
    /// CSS pixels to one of the drawing's.
    pub magnification: f64,
}

impl Sight<'_> {
    fn is_graph(&self) -> bool {
        self.file.instance.graph_edges().is_some()
    }
}

/// What the reader means.
pub(crate) enum Intent {
    /// The selection or the grip has changed, which the scene shows.
    Repaint,
    Act(Action),
    AddVertex {
        place: Point,
        is_by_key: bool,
    },
    MoveVertex {
        vertex: usize,
        place: Point,
    },
    DragPrize {
        vertex: usize,
        prize: f64,
    },
    ToggleEdge(usize, usize),
    /// The next edit is undone apart from those so far.
    FinishEdit,
    Pause,
    /// Asks about the edge or the cut at a spot, or no longer about any.
    PointAt(Option<Point>),
    Pick(usize),
    LeaveTask,
    ExtendLasso {
        from: Point,
        to: Point,
    },
    /// With the spots of all vertices.
    CloseLasso(Vec<Point>),
    DropLasso,
    Pan(Point),
    Pinch {
        before: [Point; 2],
        after: [Point; 2],
    },
    /// A place that has to be in view.
    Reveal(Point),
}

/// All of it points into the instance, and so ends with that.
#[derive(Default)]
pub struct Hand {
    gesture: Option<Gesture>,
    /// An edit ends the gesture, so the one that makes it waits here until `resume`.
    acting: Option<Gesture>,
    selection: Option<Selection>,
}

impl Hand {
    /// Call `resume` once the intents are carried out.
    pub(crate) fn update(&mut self, message: HandMessage, sight: &Sight) -> Vec<Intent> {
        match message {
            HandMessage::Pointer(pointer) => self.point(pointer, sight),
            HandMessage::Key(key) => self.press(key, sight),
        }
    }

    /// Returns whether the scene showed anything that is now let go.
    pub(crate) fn let_go(&mut self, keeps_selection: bool) -> bool {
        let had_gesture = self.gesture.take().is_some();
        let had_selection = self.selection.take_if(|_| !keeps_selection).is_some();
        had_gesture || had_selection
    }
}
