//! Editing the map with keys alone.

use super::Model;
use crate::instance::distance;
use crate::story::Action;
use crate::story::drawing::Frame;
use crate::story::map::Transform;
use crate::ui::message::MapKey;

impl Model {
    pub(super) fn press(&mut self, key: MapKey) {
        let Some(transform) = self.scene.stage.transform else { return };
        let n = self.file.instance.len();
        match (key, self.selected) {
            (MapKey::Escape, None) if self.exercise.is_some() => self.act(Action::Leave),
            (MapKey::Escape, _) => self.deselect(),
            (MapKey::Select(by), selected) if n > 0 => {
                self.select_by_key(selected.map_or(self.file.s, |v| (v + n).saturating_add_signed(by) % n), transform)
            }
            (MapKey::Pick, Some(v)) => self.pick(v),
            _ if self.exercise.is_some() => {}
            (MapKey::Shift(by), Some(v)) => {
                let [x, y] = transform.to_screen(self.atlas.places[v]);
                self.move_vertex(v, transform.to_round_place([x + by[0], y + by[1]]));
            }
            (MapKey::Add, _) => {
                self.add_vertex(transform.to_round_place(self.roomiest_spot(transform)));
                if self.file.instance.len() > n {
                    self.select_by_key(n, transform);
                }
            }
            (MapKey::Link, Some(v)) if self.file.instance.graph_edges().is_some() => match self.linking_from.take() {
                Some(u) => self.toggle_edge(u, v),
                None => self.linking_from = Some(v),
            },
            _ => {}
        }
    }

    fn select_by_key(&mut self, v: usize, transform: Transform) {
        (self.selected, self.is_selected_by_key, self.is_stale) = (Some(v), true, true);
        self.history.end_merging();
        let place = self.atlas.places[v];
        if !transform.frame.holds(Frame::around(transform.to_screen(place), 10.0, 10.0)) {
            let centre = transform.to_place(transform.frame.at(0.5, 0.5));
            self.camera = self.camera.moved([place[0] - centre[0], place[1] - centre[1]]);
        }
    }

    /// Of a coarse grid over the map, the spot furthest from all vertices.
    fn roomiest_spot(&self, transform: Transform) -> [f64; 2] {
        let grid: Vec<_> = (0..63)
            .map(|index| transform.frame.at(f64::from(index % 9 + 2) / 12.0, f64::from(index / 9 + 2) / 10.0))
            .collect();
        let crowding = |&spot: &[f64; 2]| {
            -self
                .atlas
                .places
                .iter()
                .map(|&place| distance(transform.to_screen(place), spot))
                .fold(f64::INFINITY, f64::min)
        };
        grid[crate::graph::index_of_least(grid.iter().map(crowding))]
    }
}
