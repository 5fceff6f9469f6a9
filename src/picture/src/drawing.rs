//! Marks, and a drawing as a list of them.

use crate::{Frame, Ink, Pen, Point, Segment, polyline, rounded};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    Plain,
    Bold,
    /// A symbol in italics; what follows `_` is its subscript. Never the user's text.
    Symbol,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Path(Vec<Segment>),
    /// `at` is on the middle of the line of text.
    Text {
        at: Point,
        text: String,
        size: f64,
        anchor: Anchor,
        face: Face,
    },
}

/// How a mark arrives when its step is entered. Times are in seconds.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Motion {
    #[default]
    Still,
    Appear {
        delay: f64,
    },
    Vanish,
    Trace {
        seconds: f64,
    },
    /// From another path with the same kinds of segment.
    Morph(Vec<Segment>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mark<A> {
    pub shape: Shape,
    pub pen: Pen,
    /// Names of what the mark stands for. Pointing at it lights up all that carry the first.
    pub links: String,
    pub action: Option<A>,
    /// Its action follows the pointer for as long as that is pressed.
    pub is_handle: bool,
    pub motion: Motion,
    /// Seen only while lit, and never exported.
    pub is_ghost: bool,
    /// Part of the main map, so it moves when that does.
    pub is_on_map: bool,
}

impl<A: Clone> Mark<A> {
    pub fn is_empty(&self) -> bool {
        matches!(&self.shape, Shape::Path(segments) if segments.is_empty())
    }

    /// Whether it leaves any ink on paper.
    pub fn is_printed(&self) -> bool {
        !self.is_empty() && !self.is_ghost && self.motion != Motion::Vanish && self.pen.opacity > 0.0
    }

    /// The same thing in another shape and pen.
    pub fn redrawn(&self, shape: Shape, pen: Pen) -> Self {
        Self {
            shape,
            pen,
            links: self.links.clone(),
            action: self.action.clone(),
            motion: self.motion.clone(),
            ..*self
        }
    }

    pub fn link(&mut self, name: impl AsRef<str>) -> &mut Self {
        self.links = [self.links.as_str(), name.as_ref()].join(" ").trim().to_string();
        self
    }

    pub fn on_click(&mut self, action: A) -> &mut Self {
        self.action = Some(action);
        self
    }

    pub fn on_drag(&mut self, action: A) -> &mut Self {
        self.is_handle = true;
        self.on_click(action)
    }

    pub fn moving(&mut self, motion: Motion) -> &mut Self {
        self.motion = motion;
        self
    }

    pub fn ghost(&mut self) -> &mut Self {
        self.is_ghost = true;
        self
    }

    pub fn anchored(&mut self, to: Anchor) -> &mut Self {
        if let Shape::Text { anchor, .. } = &mut self.shape {
            *anchor = to;
        }
        self
    }

    pub fn set_in(&mut self, new: Face) -> &mut Self {
        if let Shape::Text { face, .. } = &mut self.shape {
            *face = new;
        }
        self
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Drawing<A> {
    pub size: [f64; 2],
    pub marks: Vec<Mark<A>>,
}

impl<A> Default for Drawing<A> {
    fn default() -> Self {
        Self { size: [0.0; 2], marks: Vec::new() }
    }
}

impl<A: Clone> Drawing<A> {
    pub fn new(size: [f64; 2]) -> Self {
        Self { size, marks: Vec::new() }
    }

    pub fn add(&mut self, other: Self) {
        self.marks.extend(other.marks);
    }

    /// Leaves every mark this share of its opacity, and at 0 no mark at all.
    pub fn fade(&mut self, opacity: f64) {
        if opacity <= 0.0 {
            self.marks.clear();
        }
        for mark in &mut self.marks {
            mark.pen.opacity *= opacity;
        }
    }

    fn mark(&mut self, shape: Shape, pen: Pen) -> &mut Mark<A> {
        let index = self.marks.len();
        let mark = Mark {
            shape,
            pen,
            links: String::new(),
            action: None,
            is_handle: false,
            motion: Motion::Still,
            is_ghost: false,
            is_on_map: false,
        };
        self.marks.push(mark);
        &mut self.marks[index]
    }

    pub fn path(&mut self, segments: Vec<Segment>, pen: Pen) -> &mut Mark<A> {
        self.mark(Shape::Path(segments), pen)
    }

    pub fn line(&mut self, from: Point, to: Point, pen: Pen) -> &mut Mark<A> {
        self.path(polyline(&[from, to]), pen)
    }

    pub fn disc(&mut self, centre: Point, radius: f64, pen: Pen) -> &mut Mark<A> {
        self.path(vec![Segment::Disc(centre, radius)], pen)
    }

    pub fn rectangle(&mut self, frame: Frame, radius: f64, pen: Pen) -> &mut Mark<A> {
        self.path(rounded(&frame.corners(), radius, true), pen)
    }

    pub fn text(&mut self, at: Point, text: impl Into<String>, size: f64, ink: Ink) -> &mut Mark<A> {
        self.mark(
            Shape::Text { at, text: text.into(), size, anchor: Anchor::Middle, face: Face::Plain },
            Pen::fill(ink),
        )
    }

    /// A short text on a lozenge that hides what is under it.
    pub fn pill(&mut self, at: Point, text: &str, size: f64, ink: Ink, links: &str) {
        self.rectangle(pill_frame(at, text, size), size, Pen::fill(Ink::CARD).outlined(ink, 1.0)).link(links);
        self.text(at, text, size, ink).link(links);
    }
}

pub fn pill_frame(at: Point, text: &str, size: f64) -> Frame {
    Frame::around(at, text_width(text, size) + 0.8 * size, 1.55 * size)
}

/// Near enough to keep labels apart.
pub fn text_width(text: &str, size: f64) -> f64 {
    let width = |c: char| match c {
        ' ' | '.' | ',' | ':' | '/' | 'i' | 'l' | 'j' | 't' | 'f' | 'r' | '(' | ')' | '·' => 0.33,
        'm' | 'w' | 'M' | 'W' => 0.9,
        '\u{2E80}'.. => 1.0,
        _ => 0.61,
    };
    size * text.chars().map(width).sum::<f64>()
}
