//! Upright rectangles, for laying things out.

use crate::point::Point;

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

    /// The smallest that holds all of `points`.
    pub fn holding(points: &[Point]) -> Self {
        let [mut left, mut top] = points.first().copied().unwrap_or_default();
        let [mut right, mut bottom] = [left, top];
        for &[x, y] in points {
            [left, top] = [left.min(x), top.min(y)];
            [right, bottom] = [right.max(x), bottom.max(y)];
        }
        Self { left, top, width: right - left, height: bottom - top }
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
        let content_height = |[width, height]: [f64; 2]| (width / shape).min(height - caption);
        let mut columns = 1;
        for more in 2..=count {
            if content_height(cell(more)) > content_height(cell(columns)) {
                columns = more;
            }
        }
        let [width, height] = cell(columns);
        let height = height.min(width / shape * 1.25 + caption);
        let first_top = self.top + (self.height - height * count.div_ceil(columns) as f64) / 2.0;
        let mut cells = Vec::new();
        for index in 0..count {
            let left = self.left + (index % columns) as f64 * width;
            let top = first_top + (index / columns) as f64 * height;
            cells.push(Self { left, top, width, height });
        }
        cells
    }
}
