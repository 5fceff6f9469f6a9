//! The selected vertex, and editing the map from it with keys alone.

use super::{MapKey, Model};
use solver::graph::index_of_least;
use solver::instance::{Point, distance};
use steps::story::Move;
use steps::story::atlas::Transform;
use steps::story::drawing::Frame;

#[derive(Clone, Copy)]
pub struct Selection {
    pub vertex: usize,
    /// The arrow keys then move the vertex, and not through the steps.
    pub is_by_key: bool,
    /// The vertex from which the keyboard has begun an edge.
    pub linking_from: Option<usize>,
    /// In a task on a round trip: the copy of s is meant, while `vertex` is s.
    is_copy: bool,
}

impl Selection {
    pub fn of(vertex: usize) -> Self {
        Self { vertex, is_by_key: false, linking_from: None, is_copy: false }
    }
}

impl Model {
    pub fn selected(&self) -> Option<usize> {
        self.selection.map(|selection| selection.vertex)
    }

    /// The selected point of the map, which may be the copy of s.
    pub(super) fn selected_on_map(&self) -> Option<usize> {
        self.selection.map(|selection| if selection.is_copy { self.atlas.problem.t } else { selection.vertex })
    }

    pub(super) fn deselect(&mut self) {
        self.selection = None;
        self.is_stale = true;
    }

    pub(super) fn press(&mut self, key: MapKey) {
        let input = self.scene.input;
        match (key, self.scene.stage.transform) {
            (MapKey::Escape, _) if self.selection.is_some() => self.deselect(),
            (MapKey::Escape, _) => self.try_move(Move::Leave),
            (_, None) => {}
            (MapKey::Select(by), Some(transform)) => self.select_next(by, transform),
            (MapKey::Pick, Some(_)) => {
                if let Some(v) = self.selected_on_map() {
                    self.pick(v);
                }
            }
            (MapKey::Shift(_) | MapKey::Add | MapKey::Link, Some(_)) if input.is_some() => {}
            (MapKey::Shift(by), Some(transform)) => self.shift_selected(by, transform),
            (MapKey::Add, Some(transform)) => {
                let place = transform.to_round_place(self.roomiest_spot(transform));
                if let Some(new) = self.add_vertex(place) {
                    self.select_by_key(new, transform);
                }
            }
            (MapKey::Link, Some(_)) => self.link_selected(),
        }
    }

    fn select_next(&mut self, by: isize, transform: Transform) {
        let n = if self.scene.input.is_some() { self.atlas.problem.n() } else { self.file.instance.len() };
        if n == 0 {
            return;
        }
        let next = match self.selected_on_map() {
            Some(v) => (v + n).saturating_add_signed(by) % n,
            None => self.file.s,
        };
        self.select_by_key(next, transform);
    }

    fn select_by_key(&mut self, on_map: usize, transform: Transform) {
        let is_copy = on_map == self.file.instance.len();
        let vertex = if is_copy { self.file.s } else { on_map };
        let linking_from = self.selection.and_then(|selection| selection.linking_from);
        self.selection = Some(Selection { vertex, is_by_key: true, linking_from, is_copy });
        self.is_stale = true;
        self.history.end_merging();
        let place = self.atlas.places[vertex];
        if !transform.frame.holds(Frame::around(transform.to_screen(place), 10.0, 10.0)) {
            let centre = transform.to_place(transform.frame.at(0.5, 0.5));
            self.aim(self.seen_camera().moved([place[0] - centre[0], place[1] - centre[1]]));
        }
    }

    fn shift_selected(&mut self, [across, down]: Point, transform: Transform) {
        let Some(v) = self.selected() else { return };
        let [x, y] = transform.to_screen(self.atlas.places[v]);
        self.move_vertex(v, transform.to_round_place([x + across, y + down]));
    }

    /// Begins an edge at the selected vertex, or ends it there.
    fn link_selected(&mut self) {
        if !self.is_graph() {
            return;
        }
        let Some(selection) = &mut self.selection else { return };
        let v = selection.vertex;
        match selection.linking_from.take() {
            Some(u) => self.toggle_edge(u, v),
            None => selection.linking_from = Some(v),
        }
    }

    /// Of a coarse grid over the map, the spot furthest from all vertices.
    fn roomiest_spot(&self, transform: Transform) -> Point {
        let mut grid = Vec::new();
        for row in 2..=8 {
            for column in 2..=10 {
                grid.push(transform.frame.at(f64::from(column) / 12.0, f64::from(row) / 10.0));
            }
        }
        let room = |spot: Point| {
            let distances = self.atlas.places.iter().map(|&place| distance(transform.to_screen(place), spot));
            distances.fold(f64::INFINITY, f64::min)
        };
        grid[index_of_least(grid.iter().map(|&spot| -room(spot)))]
    }
}
