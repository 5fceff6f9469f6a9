//! The instance as a picture, built up from regions, edges, labels and vertices.

mod changing;
mod detail;
mod edges;
mod land;
mod names;
mod regions;
mod round_trip;
mod signposts;
mod vertices;
mod voronoi;

pub use edges::{edge_link, is_dashed};
pub use regions::Band;
pub use vertices::{Look, draw_vertex};

use super::Context;
use super::atlas::{Atlas, Camera, Transform};
use super::drawing::{Drawing, Face, Frame, Ink, Pen, ink, pill_frame};
use super::scene::Stage;
use formats::scene::Tab;
use land::Land;
use solver::graph;
use solver::instance::{Point, distance};
use std::cell::OnceCell;
use voronoi::Voronoi;

/// Up to this many vertices, each mark is its own element and can be pointed at. Above it, marks
/// of one kind share a path.
const SEPARATE_UP_TO: usize = 150;

/// More labels than this are clutter.
const MAX_LABELS: usize = 160;

const MOST_SPOTS_TRIED: usize = 40;

pub struct Map<'a> {
    context: Context<'a>,
    pub transform: Transform,
    /// Where each vertex of the problem is drawn.
    pub spots: Vec<Point>,
    pub looks: Vec<Look>,
    /// From the bottom up; the vertices go on top of all three.
    pub ground: Drawing,
    pub lines: Drawing,
    pub labels: Drawing,
    land: Land,
    /// The room that vertices and labels have taken.
    taken: Vec<Frame>,
    label_count: usize,
    voronoi: OnceCell<Voronoi>,
    is_main: bool,
}

impl<'a> Context<'a> {
    /// The map, filling the stage.
    pub fn map(&self) -> Map<'a> {
        Map::new(*self, self.frame())
    }
}

impl<'a> Map<'a> {
    /// The map that the user pans, zooms and edits.
    pub fn new(context: Context<'a>, frame: Frame) -> Self {
        // On a slide, a map that shares its width with a diagram has none to spare.
        let is_cramped = context.is_narrow() || (context.is_printed && frame.width < 400.0);
        Self::seen_by(context, frame, context.camera, if is_cramped { 26.0 } else { 48.0 }, true)
    }

    /// A copy that always shows the whole instance.
    pub fn small(context: Context<'a>, frame: Frame) -> Self {
        Self::small_looking_at(context, frame, &[])
    }

    /// A copy that closes in on these vertices, if they are a small part of the whole.
    pub fn small_looking_at(context: Context<'a>, frame: Frame, vertices: &[usize]) -> Self {
        let margin = (0.07 * frame.width.min(1.7 * frame.height)).clamp(5.0, 34.0);
        let camera = Camera::fitting(&context.atlas.places).looking_at(&context.places_of(vertices));
        Self::seen_by(context, frame, camera, margin, false)
    }

    fn seen_by(context: Context<'a>, frame: Frame, camera: Camera, margin: f64, is_main: bool) -> Self {
        let room_for_prizes = if context.settings.problem == Tab::Prizes { 1.4 } else { 1.0 };
        let transform = camera.transform(frame, room_for_prizes * margin, context.atlas.spacing, is_main);
        let spots = Self::spots(context.atlas, transform);
        let taken = spots
            .iter()
            .map(|&spot| Frame::around(spot, 2.0 * transform.radius, 2.0 * transform.radius))
            .filter(|room| room.overlaps(frame))
            .collect();
        let mut map = Self {
            context,
            transform,
            looks: vec![Look::default(); spots.len()],
            spots,
            ground: Drawing::new(context.size),
            lines: Drawing::new(context.size),
            labels: Drawing::new(context.size),
            land: Land::default(),
            taken,
            label_count: 0,
            voronoi: OnceCell::new(),
            is_main,
        };
        map.underlay_land();
        map.end_round_trip(context.solution.map_or(&[], |solution| solution.path()));
        map.taken.extend(map.overview_frame());
        map.underlay_graph();
        map
    }

    pub fn spots(atlas: &Atlas, transform: Transform) -> Vec<Point> {
        let mut spots: Vec<Point> = atlas.places.iter().map(|&place| transform.to_screen(place)).collect();
        if atlas.problem.is_round_trip {
            let [x, y] = spots[atlas.problem.s];
            spots.push([x + transform.step_to_copy[0], y + transform.step_to_copy[1]]);
        }
        spots
    }

    /// A line width for this density of points, given the width among few.
    pub fn width(&self, among_few: f64) -> f64 {
        among_few * (0.32 + 0.058 * self.transform.radius).min(1.0)
    }

    pub fn pen(&self, ink: Ink, among_few: f64) -> Pen {
        Pen::line(ink, self.width(among_few))
    }

    fn is_sparse(&self) -> bool {
        self.spots.len() <= SEPARATE_UP_TO && (self.is_main || self.transform.radius >= 7.0)
    }

    /// Whether there is room for words on the map.
    pub fn is_roomy(&self) -> bool {
        self.transform.radius >= 6.5
    }

    fn is_held(&self, v: usize) -> bool {
        self.context.held.is_some_and(|held| held.vertex == v)
    }

    fn font_size(&self) -> f64 {
        (0.93 * self.transform.radius).clamp(10.0, 12.5)
    }

    /// Claims the first of the `rooms` that is free and in view.
    fn claim(&mut self, rooms: impl IntoIterator<Item = Frame>) -> Option<Frame> {
        let is_free = |room: &Frame| {
            self.label_count < MAX_LABELS
                && self.transform.frame.holds(*room)
                && !self.taken.iter().any(|taken| taken.overlaps(*room))
        };
        let room = rooms.into_iter().find(is_free)?;
        self.taken.push(room);
        self.label_count += 1;
        Some(room)
    }

    /// A label at the first of `spots` where it covers nothing; otherwise it gives way.
    pub fn pill(&mut self, spots: impl IntoIterator<Item = Point>, text: &str, ink: Ink, links: &str) {
        let size = self.font_size();
        if let Some(room) = self.claim(spots.into_iter().map(|spot| pill_frame(spot, text, size))) {
            self.labels.pill(room.at(0.5, 0.5), text, size, ink::for_text(ink), links);
        }
    }

    /// A label next to a vertex.
    pub fn tag(&mut self, v: usize, text: &str, ink: Ink) {
        if self.is_roomy() {
            let size = pill_frame([0.0; 2], text, self.font_size());
            self.pill(self.around(v, size.width, size.height), text, ink, "");
        }
    }

    /// A label among these vertices: in their middle if it is free there, and otherwise next to one.
    pub fn label_region(&mut self, members: &[usize], text: &str, ink: Ink) {
        if self.is_roomy() {
            let size = pill_frame([0.0; 2], text, self.font_size());
            self.pill(self.spots_within(members, size), text, ink, "");
        }
    }

    /// The same, for a symbol without a lozenge.
    pub fn name_region(&mut self, members: &[usize], symbol: &str, ink: Ink, links: &str) {
        let type_size = self.font_size() + 5.0;
        let size = Frame::sized([1.4 * type_size, 1.2 * type_size]);
        let rooms =
            self.spots_within(members, size).into_iter().map(|spot| Frame::around(spot, size.width, size.height));
        let legs = self.legs_in_view();
        let clear: Vec<Frame> = rooms.filter(|&room| !names::is_crossed(room, &legs)).collect();
        if let Some(room) = self.claim(clear) {
            self.labels.text(room.at(0.5, 0.5), symbol, type_size, ink).set_in(Face::Symbol).link(links);
        }
    }

    /// Centres for a label of this size that are nearer to one of `members` than to any other vertex.
    fn spots_within(&self, members: &[usize], size: Frame) -> Vec<Point> {
        let middle =
            [0, 1].map(|axis| members.iter().map(|&v| self.spots[v][axis]).sum::<f64>() / members.len() as f64);
        let mut spots = vec![middle];
        spots.extend(members.iter().flat_map(|&v| self.around(v, size.width, size.height)));
        let nearest = |spot: Point| graph::index_of_least(self.spots.iter().map(|&own| distance(own, spot)));
        spots.truncate(MOST_SPOTS_TRIED);
        spots.retain(|&spot| members.contains(&nearest(spot)));
        spots
    }

    /// Centres for a label of this size next to a vertex, the best first.
    fn around(&self, v: usize, width: f64, height: f64) -> [Point; 8] {
        let [x, y] = self.spots[v];
        // A diamond reaches further than its vertex.
        let reach = if self.looks[v].flag.is_some() { 1.6 } else { 1.0 } * self.transform.radius + 3.0;
        let ways =
            [[0.0, -1.0], [1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [1.0, -1.0], [1.0, 1.0], [-1.0, -1.0], [-1.0, 1.0]];
        ways.map(|[across, down]| [x + across * (reach + width / 2.0), y + down * (reach + height / 2.0)])
    }

    pub fn finish(mut self) -> Stage {
        let vertices = self.draw_vertices();
        let overview = self.overview();
        let mut drawing = Drawing::new(self.ground.size);
        drawing.add(self.land.areas);
        drawing.add(self.ground);
        drawing.add(self.land.outlines);
        drawing.add(self.lines);
        drawing.add(self.labels);
        drawing.add(vertices);
        for mark in &mut drawing.marks {
            mark.is_on_map = self.is_main;
        }
        drawing.add(overview);
        Stage { drawing, transform: self.is_main.then_some(self.transform) }
    }
}
