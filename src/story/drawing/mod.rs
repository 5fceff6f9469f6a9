//! Pictures as lists of marks in pixels, y down, with SVG and TikZ writers.

mod ink;
pub mod svg;
pub mod tikz;

pub use ink::{Ink, Pen};

use super::Action;
use crate::instance::{Point, distance};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Segment {
    Move(Point),
    Line(Point),
    /// A quadratic curve: its control point, then its end.
    Curve(Point, Point),
    Close,
    Disc(Point, f64),
}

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
pub struct Mark {
    pub shape: Shape,
    pub pen: Pen,
    /// Names of what the mark stands for. Pointing at it lights up all that carry the first.
    pub links: String,
    pub action: Option<Action>,
    pub motion: Motion,
    /// Seen only while lit, and never exported.
    pub is_ghost: bool,
}

impl Mark {
    pub fn link(&mut self, name: impl AsRef<str>) -> &mut Self {
        self.links = [self.links.as_str(), name.as_ref()].join(" ").trim().to_string();
        self
    }

    pub fn on_click(&mut self, action: Action) -> &mut Self {
        self.action = Some(action);
        self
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

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Frame {
    pub left: f64,
    pub top: f64,
    pub width: f64,
    pub height: f64,
}

impl Frame {
    pub fn sized([width, height]: [f64; 2]) -> Self {
        Self { left: 0.0, top: 0.0, width, height }
    }

    pub fn around([x, y]: Point, width: f64, height: f64) -> Self {
        Self { left: x - width / 2.0, top: y - height / 2.0, width, height }
    }

    pub fn right(self) -> f64 {
        self.left + self.width
    }

    pub fn bottom(self) -> f64 {
        self.top + self.height
    }

    /// The point at these shares of the width and the height.
    pub fn at(self, across: f64, down: f64) -> Point {
        [self.left + across * self.width, self.top + down * self.height]
    }

    pub fn inset(self, sides: f64, top_and_bottom: f64) -> Self {
        Self::around(
            self.at(0.5, 0.5),
            (self.width - 2.0 * sides).max(1.0),
            (self.height - 2.0 * top_and_bottom).max(1.0),
        )
    }

    /// The upper `height`, and the rest.
    pub fn split(self, height: f64) -> (Self, Self) {
        (Self { height, ..self }, Self { top: self.top + height, height: self.height - height, ..self })
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.left < other.right() && other.left < self.right() && self.top < other.bottom() && other.top < self.bottom()
    }

    pub fn holds(self, other: Self) -> bool {
        self.left <= other.left
            && other.right() <= self.right()
            && self.top <= other.top
            && other.bottom() <= self.bottom()
    }

    pub fn corners(self) -> [Point; 4] {
        [self.at(0.0, 0.0), self.at(1.0, 0.0), self.at(1.0, 1.0), self.at(0.0, 1.0)]
    }

    /// Equal cells in rows, in the grid that lets contents of this width-to-height `shape` be
    /// largest under a caption of `caption` pixels.
    pub fn grid(self, count: usize, shape: f64, caption: f64) -> Vec<Self> {
        let cell = |columns: usize| [self.width / columns as f64, self.height / count.div_ceil(columns) as f64];
        let columns = 1 + crate::graph::index_of_least(
            (1..=count).map(cell).map(|[width, height]| -(width / shape).min(height - caption)),
        );
        let [width, height] = cell(columns);
        let height = height.min(width / shape * 1.25 + caption);
        let top = self.top + (self.height - height * count.div_ceil(columns) as f64) / 2.0;
        (0..count)
            .map(|index| Self {
                left: self.left + (index % columns) as f64 * width,
                top: top + (index / columns) as f64 * height,
                width,
                height,
            })
            .collect()
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Drawing {
    pub size: [f64; 2],
    pub marks: Vec<Mark>,
}

impl Drawing {
    pub fn new(size: [f64; 2]) -> Self {
        Self { size, marks: Vec::new() }
    }

    pub fn add(&mut self, other: Self) {
        self.marks.extend(other.marks);
    }

    /// Much the same picture in far fewer marks, none of which can be pointed at: for a drag,
    /// when the browser must build it anew many times a second.
    pub fn flatten(&mut self) {
        let mut flat: Vec<Mark> = Vec::new();
        let mut recent: Vec<usize> = Vec::new();
        for mark in self.marks.drain(..).filter(|mark| !mark.is_ghost && mark.pen.opacity > 0.0) {
            if let Shape::Path(segments) = &mark.shape {
                let is_line_or_vertex = mark.pen.fill.is_none() != matches!(segments.first(), Some(Segment::Disc(..)));
                let twin = recent
                    .iter()
                    .rev()
                    .take(8)
                    .find(|&&index| is_line_or_vertex && mark.pen.stroke.is_some() && flat[index].pen == mark.pen);
                if let Some(Shape::Path(merged)) = twin.map(|&index| &mut flat[index].shape) {
                    merged.extend(segments);
                    continue;
                }
                // Nothing may move below a filled area.
                if is_line_or_vertex { recent.push(flat.len()) } else { recent.clear() }
            }
            flat.push(Mark { links: String::new(), action: None, ..mark });
        }
        self.marks = flat;
    }

    fn mark(&mut self, shape: Shape, pen: Pen) -> &mut Mark {
        self.marks.push(Mark {
            shape,
            pen,
            links: String::new(),
            action: None,
            motion: Motion::Still,
            is_ghost: false,
        });
        let last = self.marks.len() - 1;
        &mut self.marks[last]
    }

    pub fn path(&mut self, segments: Vec<Segment>, pen: Pen) -> &mut Mark {
        self.mark(Shape::Path(segments), pen)
    }

    pub fn line(&mut self, from: Point, to: Point, pen: Pen) -> &mut Mark {
        self.path(polyline(&[from, to]), pen)
    }

    pub fn disc(&mut self, centre: Point, radius: f64, pen: Pen) -> &mut Mark {
        self.path(vec![Segment::Disc(centre, radius)], pen)
    }

    pub fn rectangle(&mut self, frame: Frame, radius: f64, pen: Pen) -> &mut Mark {
        self.path(rounded(&frame.corners(), radius, true), pen)
    }

    pub fn text(&mut self, at: Point, text: impl Into<String>, size: f64, ink: Ink) -> &mut Mark {
        self.mark(
            Shape::Text { at, text: text.into(), size, anchor: Anchor::Middle, face: Face::Plain },
            Pen::fill(ink),
        )
    }

    /// A short text on a lozenge that hides what is under it.
    pub fn pill(&mut self, at: Point, text: &str, size: f64, ink: Ink, links: &str) {
        self.rectangle(pill_frame(at, text, size), size, Pen::fill(Ink::Card).outlined(ink, 1.0)).link(links);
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

pub fn between(from: Point, to: Point, share: f64) -> Point {
    [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]
}

/// `point`, moved by `length` at right angles to the direction from `from` to `to`.
pub fn aside(point: Point, from: Point, to: Point, length: f64) -> Point {
    let scale = length / distance(from, to).max(1e-9);
    [point[0] + (to[1] - from[1]) * scale, point[1] - (to[0] - from[0]) * scale]
}

pub fn polyline(points: &[Point]) -> Vec<Segment> {
    points
        .iter()
        .enumerate()
        .map(|(index, &point)| if index == 0 { Segment::Move(point) } else { Segment::Line(point) })
        .collect()
}

/// A polyline or polygon whose corners are cut by curves.
pub fn rounded(points: &[Point], radius: f64, is_closed: bool) -> Vec<Segment> {
    let count = points.len();
    let mut segments = Vec::with_capacity(2 * count + 1);
    for (index, &corner) in points.iter().enumerate() {
        let towards = |other: Point| between(corner, other, (radius / distance(corner, other).max(1e-9)).min(0.5));
        let is_bend = radius > 0.0 && (is_closed || (index > 0 && index + 1 < count));
        let start = if is_bend { towards(points[(index + count - 1) % count]) } else { corner };
        segments.push(if index == 0 { Segment::Move(start) } else { Segment::Line(start) });
        segments.extend(is_bend.then(|| Segment::Curve(corner, towards(points[(index + 1) % count]))));
    }
    segments.extend((is_closed && count > 0).then_some(Segment::Close));
    segments
}

/// Appends a coordinate to a tenth of a pixel, many times faster than `format!`.
fn push_number(out: &mut String, value: f64) {
    let tenths = (value * 10.0).round().clamp(-1e9, 1e9) as i32;
    let mut digits = [0; 10];
    let (mut rest, mut count) = (tenths.unsigned_abs(), 0);
    while rest > 0 || count < 2 {
        (digits[count], rest, count) = (b'0' + (rest % 10) as u8, rest / 10, count + 1);
    }
    out.extend((tenths < 0).then_some('-'));
    out.extend(digits[1..count].iter().rev().map(|&digit| char::from(digit)));
    if digits[0] != b'0' {
        out.extend(['.', char::from(digits[0])]);
    }
}
