//! Which layers the strip has room for, and where their vertices stand.

use super::routing::Obstacle;
use super::window_around;
use crate::story::Context;
use crate::story::drawing::{Frame, pill_frame};
use crate::story::words::say;
use solver::graph;
use solver::instance::Point;
use solver::relaxation::Layers;
use std::f64::consts::{PI, TAU};
use std::ops::Range;

/// A column with more vertices shows only how many.
const MOST_IN_A_COLUMN: usize = 9;

/// Room for the column's name and the capacities at its sides.
const NARROWEST_COLUMN: f64 = 48.0;

/// Between two vertices, so that an edge can pass.
const PASSAGE: f64 = 12.0;

pub struct Column {
    /// The first and the last column also hold all layers beyond this one.
    pub layer: usize,
    pub members: Vec<usize>,
    /// Stands in for members that are too many to draw.
    pub count: Option<String>,
    pub frame: Frame,
}

pub struct Layout {
    /// The cuts on show, each between two columns.
    pub cuts: Range<usize>,
    pub columns: Vec<Column>,
    /// Of each vertex. Those that are only counted share the middle of their column.
    pub spots: Vec<Point>,
    /// The columns together, without their labels.
    pub body: Frame,
    pub radius: f64,
    pub type_size: f64,
}

impl Layout {
    pub fn new(context: &Context, frame: Frame, layers: &Layers, chosen: Option<usize>) -> Self {
        let is_compact = context.is_narrow() || frame.height < 130.0;
        let body = if is_compact { frame.inset(6.0, 21.0) } else { frame.inset(20.0, 29.0) };
        let mut layout = Self {
            cuts: 0..0,
            columns: Vec::new(),
            spots: vec![[0.0; 2]; layers.layer_of.len()],
            body,
            radius: (body.height / 10.0).clamp(7.0, 11.0),
            type_size: if is_compact { 11.0 } else { 13.5 },
        };
        let most_cuts = ((body.width / NARROWEST_COLUMN) as usize).min(layers.cut_count()).max(1);
        for room in (1..=most_cuts).rev() {
            layout.choose_columns(layers, window_around(chosen.unwrap_or(0), room, layers.cut_count()));
            if layout.total_width() <= body.width {
                break;
            }
        }
        layout.fill_the_width();
        layout.place_vertices(context);
        layout
    }

    pub fn count_size(&self) -> f64 {
        self.type_size - 1.5
    }

    /// The vertices and the counts, which edges must go around.
    pub fn obstacles(&self) -> Vec<Obstacle> {
        let mut obstacles = Vec::new();
        for column in &self.columns {
            if let Some(count) = &column.count {
                let centre = self.spots[column.members[0]];
                let Frame { width, height, .. } = pill_frame(centre, count, self.count_size());
                obstacles.push(Obstacle { centre, stretch: (width - height) / 2.0, radius: height / 2.0 });
            } else {
                for &v in &column.members {
                    obstacles.push(Obstacle { centre: self.spots[v], stretch: 0.0, radius: self.radius });
                }
            }
        }
        obstacles
    }

    /// A column on each side of each of these cuts, as narrow as it can be.
    fn choose_columns(&mut self, layers: &Layers, cuts: Range<usize>) {
        let column_of: Vec<usize> =
            layers.layer_of.iter().map(|&layer| layer.clamp(cuts.start, cuts.end) - cuts.start).collect();
        let groups = graph::groups(&column_of, cuts.len() + 1);
        self.columns = (cuts.start..).zip(groups).map(|(layer, members)| self.column(layer, members)).collect();
        self.cuts = cuts;
    }

    fn column(&self, layer: usize, members: Vec<usize>) -> Column {
        let ring = self.tightest_ring(members.len());
        let is_counted = members.len() > MOST_IN_A_COLUMN || ring > self.tallest_ring();
        let count = is_counted.then(|| say!("count-of-points", count = members.len()));
        let content = match &count {
            Some(count) => pill_frame([0.0; 2], count, self.count_size()).width,
            None if members.len() <= 2 => 2.0 * self.radius,
            None => 2.0 * (ring + self.radius),
        };
        let width = (content + 2.0 * PASSAGE).max(NARROWEST_COLUMN);
        Column { layer, members, count, frame: Frame { width, ..self.body } }
    }

    /// The radius of a ring on which an edge can just pass between any two of `count` vertices.
    fn tightest_ring(&self, count: usize) -> f64 {
        if count < 2 { 0.0 } else { (self.radius + PASSAGE / 2.0) / libm::sin(PI / count as f64) }
    }

    fn tallest_ring(&self) -> f64 {
        self.body.height / 2.0 - 5.0 - self.radius
    }

    fn total_width(&self) -> f64 {
        self.columns.iter().map(|column| column.frame.width).sum()
    }

    fn fill_the_width(&mut self) {
        let stretch = self.body.width / self.total_width();
        let mut left = self.body.left;
        for column in &mut self.columns {
            column.frame.left = left;
            column.frame.width *= stretch;
            left = column.frame.right();
        }
    }

    /// Each column's vertices on a ring, in the order in which they surround their centre on the map.
    fn place_vertices(&mut self, context: &Context) {
        for column in &self.columns {
            let [x, y] = column.frame.at(0.5, 0.5);
            let count = column.members.len();
            if count == 1 || column.count.is_some() {
                for &v in &column.members {
                    self.spots[v] = [x, y];
                }
                continue;
            }
            let half_width = (column.frame.width / 2.0 - PASSAGE - self.radius).min(60.0);
            let half_height = self.tallest_ring();
            for (rank, v) in in_turn(context, &column.members).into_iter().enumerate() {
                let (sin, cos) = libm::sincos(TAU * ((rank as f64 + 0.5) / count as f64 - 0.5));
                self.spots[v] = [x + half_width * cos, y + half_height * sin];
            }
        }
    }
}

/// Clockwise around their centre on the map, from the left.
fn in_turn(context: &Context, members: &[usize]) -> Vec<usize> {
    let place = |v: usize| context.atlas.places[context.problem.original(v)];
    let centre = [0, 1].map(|axis| members.iter().map(|&v| place(v)[axis]).sum::<f64>() / members.len() as f64);
    let mut sorted = members.to_vec();
    graph::sort_by_value(&mut sorted, |&v| libm::atan2(centre[1] - place(v)[1], place(v)[0] - centre[0]));
    sorted
}
