//! Which part of the plane is seen, and where it lands on the screen.

use crate::story::drawing::{Frame, between};
use solver::instance::{Point, bounding_box, distance, generate::FIELD};

/// Closing in by less than this is not worth losing sight of the whole.
const LEAST_CLOSE_UP: f64 = 1.3;

/// A step closes in until typical neighbours are this many pixels apart, which leaves room for their labels.
const CLOSE_SPACING: f64 = 40.0;

/// A small map has no labels, and needs more of the surroundings to be recognised.
const SMALL_CLOSE_SPACING: f64 = 9.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// The box that fills the frame when `zoom` is 1.
    home: [Point; 2],
    zoom: f64,
    centre: Point,
    /// The box that the step talks about. How close that brings the camera depends on the frame.
    subject: Option<[Point; 2]>,
    /// Whether the view is to stay as it is for the rest of this step.
    is_held: bool,
}

impl Camera {
    pub fn fitting(places: &[Point]) -> Self {
        let [low, high] = bounding_box(places);
        let diagonal = distance(low, high);
        let size =
            if diagonal > 0.0 { [0, 1].map(|axis| (high[axis] - low[axis]).max(diagonal / 20.0)) } else { FIELD };
        let half = size.map(|side| side / 2.0);
        let centre = if places.is_empty() { half } else { between(low, high, 0.5) };
        let home = [[centre[0] - half[0], centre[1] - half[1]], [centre[0] + half[0], centre[1] + half[1]]];
        Self { home, zoom: 1.0, centre, subject: None, is_held: false }
    }

    pub(super) fn home_size(&self) -> [f64; 2] {
        let [low, high] = self.home;
        [high[0] - low[0], high[1] - low[1]]
    }

    /// The same view, unless the user has not moved it and it would miss some of `places`.
    pub fn holding(self, places: &[Point]) -> Self {
        let is_inside =
            |place: &Point| (0..2).all(|axis| (self.home[0][axis]..=self.home[1][axis]).contains(&place[axis]));
        if self.is_at_home() && !places.iter().all(is_inside) { Self::fitting(places) } else { self }
    }

    /// The same view, widened to hold discs around some places unless the user has moved it.
    pub fn holding_discs(self, discs: impl Iterator<Item = (Point, f64)>) -> Self {
        if !self.is_at_home() {
            return self;
        }
        let mut corners = self.home.to_vec();
        for ([x, y], radius) in discs {
            corners.extend([[x - radius, y - radius], [x + radius, y + radius]]);
        }
        Self::fitting(&corners)
    }

    /// The same view, to be closed in on `places` unless the user has moved it or it is held.
    pub fn looking_at(self, places: &[Point]) -> Self {
        if self.is_held || !self.is_at_home() || places.is_empty() {
            return self;
        }
        Self { subject: Some(bounding_box(places)), ..self }
    }

    pub fn held(self) -> Self {
        Self { is_held: true, ..self }
    }

    pub fn is_held(&self) -> bool {
        self.is_held
    }

    pub fn is_close_up(&self) -> bool {
        self.zoom >= LEAST_CLOSE_UP
    }

    pub fn looks_left(&self) -> bool {
        self.centre[0] < between(self.home[0], self.home[1], 0.5)[0]
    }

    /// Aimed at its subject, if it has one that is much smaller than the whole.
    fn closed_in(self, inner: Frame, home_scale: f64, largest_scale: f64) -> Self {
        let whole = Self { subject: None, ..self };
        let Some([low, high]) = self.subject else { return whole };
        // Some of the surroundings stay in view.
        let filling = 0.85 * (inner.width / (high[0] - low[0])).min(inner.height / (high[1] - low[1]));
        let zoom = filling.min(largest_scale) / home_scale;
        let mut close = Self { zoom, centre: between(low, high, 0.5), ..whole };
        if !close.is_close_up() {
            return whole;
        }
        // A subject at the rim does not leave half of the frame empty.
        for (axis, pixels) in [inner.width, inner.height].into_iter().enumerate() {
            let half = (0.85 * pixels / (zoom * home_scale)).min(self.home_size()[axis]) / 2.0;
            close.centre[axis] = close.centre[axis].max(self.home[0][axis] + half).min(self.home[1][axis] - half);
        }
        close
    }

    pub fn is_at_home(&self) -> bool {
        let [low, high] = self.home;
        self.zoom == 1.0 && distance(self.centre, between(low, high, 0.5)) <= 1e-9 * distance(low, high)
    }

    /// Zooms so that the place `about` stays where it is on the screen.
    pub fn zoomed(self, factor: f64, about: Option<Point>) -> Self {
        let zoom = (self.zoom * factor).clamp(0.25, 2000.0);
        let centre = between(about.unwrap_or(self.centre), self.centre, self.zoom / zoom);
        Self { zoom, centre, is_held: false, ..self }
    }

    pub fn centred_on(self, place: Point) -> Self {
        Self { centre: place, ..self }.held()
    }

    pub fn moved(self, by: Point) -> Self {
        Self { centre: [self.centre[0] + by[0], self.centre[1] + by[1]], is_held: false, ..self }
    }

    pub fn transform(&self, frame: Frame, margin: f64, spacing: f64, is_main: bool) -> Transform {
        let [width, height] = self.home_size();
        let inner = frame.inset(margin, margin);
        let home_scale = (inner.width / width).min(inner.height / height);
        let close_spacing = if is_main { CLOSE_SPACING } else { SMALL_CLOSE_SPACING };
        let camera = self.closed_in(inner, home_scale, close_spacing / spacing);
        let scale = camera.zoom * home_scale;
        // A vertex is either large enough for its label or plainly a dot.
        let room = frame.width.min(1.5 * frame.height);
        let largest =
            if is_main || room > 420.0 { (0.024 * room).clamp(9.5, 13.5) } else { (0.016 * room).clamp(2.5, 4.5) };
        let radius = (0.27 * spacing * scale).clamp(1.5, largest);
        Transform { frame, scale, camera, radius: (2.0 * radius).round() / 2.0, step_to_copy: [0.0; 2] }
    }
}

/// From places (y up) to the pixels of one frame (y down), without stretching.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Transform {
    pub frame: Frame,
    /// Pixels to a unit.
    pub scale: f64,
    /// Where the view ended up, after closing in on the step's subject.
    pub camera: Camera,
    /// Of a vertex.
    pub radius: f64,
    /// In a round trip, the pixels from s to its copy.
    pub step_to_copy: Point,
}

impl Transform {
    pub fn to_screen(self, place: Point) -> Point {
        let [x, y] = self.frame.at(0.5, 0.5);
        let centre = self.camera.centre;
        [x + (place[0] - centre[0]) * self.scale, y - (place[1] - centre[1]) * self.scale]
    }

    pub fn to_place(self, spot: Point) -> Point {
        let [x, y] = self.frame.at(0.5, 0.5);
        let centre = self.camera.centre;
        [centre[0] + (spot[0] - x) / self.scale, centre[1] - (spot[1] - y) / self.scale]
    }

    /// The place under `spot`, with no more digits than a pixel can mean.
    pub fn to_round_place(self, spot: Point) -> Point {
        let digits = (libm::log10(self.scale) + 0.6).floor().max(0.0);
        let per_unit = libm::pow(10.0, digits);
        self.to_place(spot).map(|value| (value * per_unit).round() / per_unit + 0.0)
    }

    /// The radius of the disc around a vertex whose prize is `relative` typical costs.
    pub fn prize_radius(self, relative: f64) -> f64 {
        self.radius * (1.15 + 0.85 * relative.clamp(0.0, 16.0).sqrt())
    }

    pub fn relative_prize(self, radius: f64) -> f64 {
        ((radius / self.radius - 1.15).max(0.0) / 0.85).powi(2)
    }
}
