//! The selected vertex, and editing the map from it with keys alone.

use super::{Hand, Intent, MapKey, Sight};
use solver::graph::index_of_least;
use solver::instance::{Point, distance};
use steps::story::atlas::{Atlas, Transform};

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

impl Hand {
    pub fn selected(&self) -> Option<usize> {
        self.selection.map(|selection| selection.vertex)
    }

    pub(crate) fn selection(&self) -> Option<Selection> {
        self.selection
    }

    /// The selected point of the map, which may be the copy of s.
    pub(crate) fn selected_on_map(&self, atlas: &Atlas) -> Option<usize> {
        self.selection.map(|selection| if selection.is_copy { atlas.problem.t } else { selection.vertex })
    }

    pub(crate) fn select(&mut self, vertex: usize) {
        self.selection = Some(Selection { vertex, is_by_key: false, linking_from: None, is_copy: false });
    }

    pub(crate) fn deselect(&mut self) {
        self.selection = None;
    }

    pub(crate) fn select_by_key(&mut self, on_map: usize, sight: &Sight) -> Vec<Intent> {
        let is_copy = on_map == sight.file.instance.len();
        let vertex = if is_copy { sight.file.s } else { on_map };
        let linking_from = self.selection.and_then(|selection| selection.linking_from);
        self.selection = Some(Selection { vertex, is_by_key: true, linking_from, is_copy });
        vec![Intent::Repaint, Intent::FinishEdit, Intent::Reveal(sight.atlas.places[vertex])]
    }

    /// After a click the arrow keys turn the steps again.
    pub(super) fn note_click(&mut self) {
        if let Some(selection) = &mut self.selection {
            selection.is_by_key = false;
        }
    }

    pub(super) fn click_vertex(&mut self, v: usize, sight: &Sight) -> Option<Intent> {
        match self.selected() {
            Some(selected) if selected == v => self.deselect(),
            Some(selected) if sight.is_graph() => {
                self.deselect();
                return Some(Intent::ToggleEdge(selected, v));
            }
            Some(_) | None => self.select(v),
        }
        None
    }

    pub(super) fn press(&mut self, key: MapKey, sight: &Sight) -> Vec<Intent> {
        let intent = match (key, sight.scene.stage.transform) {
            (MapKey::Escape, _) if self.selection.is_some() => {
                self.deselect();
                Some(Intent::Repaint)
            }
            (MapKey::Escape, _) => Some(Intent::LeaveTask),
            (_, None) => None,
            (MapKey::Select(by), Some(_)) => return self.select_next(by, sight),
            (MapKey::Pick, Some(_)) => self.selected_on_map(sight.atlas).map(Intent::Pick),
            (MapKey::Shift(_) | MapKey::Add | MapKey::Link, Some(_)) if sight.scene.input.is_some() => None,
            (MapKey::Shift(by), Some(transform)) => self.shift_selected(by, transform, sight.atlas),
            (MapKey::Add, Some(transform)) => {
                let place = transform.to_round_place(roomiest_spot(transform, sight.atlas));
                Some(Intent::AddVertex { place, is_by_key: true })
            }
            (MapKey::Link, Some(_)) => self.link_selected(sight),
        };
        Vec::from_iter(intent)
    }

    fn select_next(&mut self, by: isize, sight: &Sight) -> Vec<Intent> {
        let n = if sight.scene.input.is_some() { sight.atlas.problem.n() } else { sight.file.instance.len() };
        if n == 0 {
            return Vec::new();
        }
        let next = match self.selected_on_map(sight.atlas) {
            Some(v) => (v + n).saturating_add_signed(by) % n,
            None => sight.file.s,
        };
        self.select_by_key(next, sight)
    }

    fn shift_selected(&self, [across, down]: Point, transform: Transform, atlas: &Atlas) -> Option<Intent> {
        let vertex = self.selected()?;
        let [x, y] = transform.to_screen(atlas.places[vertex]);
        Some(Intent::MoveVertex { vertex, place: transform.to_round_place([x + across, y + down]) })
    }

    /// Begins an edge at the selected vertex, or ends it there.
    fn link_selected(&mut self, sight: &Sight) -> Option<Intent> {
        let selection = self.selection.as_mut().filter(|_| sight.is_graph())?;
        if let Some(u) = selection.linking_from.take() {
            return Some(Intent::ToggleEdge(u, selection.vertex));
        }
        selection.linking_from = Some(selection.vertex);
        None
    }
}

/// Of a coarse grid over the map, the spot furthest from all vertices.
fn roomiest_spot(transform: Transform, atlas: &Atlas) -> Point {
    let mut grid = Vec::new();
    for row in 2..=8 {
        for column in 2..=10 {
            grid.push(transform.frame.at(f64::from(column) / 12.0, f64::from(row) / 10.0));
        }
    }
    let room = |spot: Point| {
        let distances = atlas.places.iter().map(|&place| distance(transform.to_screen(place), spot));
        distances.fold(f64::INFINITY, f64::min)
    };
    grid[index_of_least(grid.iter().map(|&spot| -room(spot)))]
}
