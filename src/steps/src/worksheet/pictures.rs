//! The lesson's maps, at sizes for paper. Width, dashes and labels carry all meaning, so they print in black and white.

use super::exact::fraction;
use super::exercise::Exercise;
use super::joins::{Pairing, Walk};
use super::layout::distance_to_edge;
use super::repairs::Repair;
use super::trees::split_edges;
use crate::story::atlas::{Atlas, Camera};
use crate::story::drawing::svg::{self, Medium};
use crate::story::drawing::{Frame, Motion, Pen, aside, between, ink};
use crate::story::map::Map;
use crate::story::words::say;
use crate::story::{Context, Extras};
use formats::scene::Settings;
use solver::graph::{self, Edge, WeightedEdge};
use solver::instance::{Instance, Point, distance, numbered_labels};
use solver::tolerance;
use std::f64::consts::TAU;
use std::rc::Rc;

#[derive(Clone, Copy)]
struct Format {
    size: [f64; 2],
    radius: f64,
    /// How much of the map's own margin is cut off.
    trim: f64,
}

/// Beside a question.
const LARGE: Format = Format { size: [330.0, 228.0], radius: 11.0, trim: 2.0 };

/// Three in a row.
const SMALL: Format = Format { size: [236.0, 160.0], radius: 9.5, trim: 14.0 };

/// Where along its edge a fraction may stand, the best first.
const LABEL_PLACES: [f64; 9] = [0.5, 0.44, 0.56, 0.38, 0.62, 0.32, 0.68, 0.25, 0.75];

/// A fraction that is nearer to another edge could be taken for that one's. In pixels.
const LABEL_CLEARANCE: f64 = 13.0;

/// From a point to the middle of its tag, which needs more room sideways than upwards.
const TAG_REACHES: [f64; 2] = [21.0, 25.0];

pub struct Pictures<'a> {
    exercise: &'a Exercise,
    atlas: Atlas,
    settings: Settings,
    extras: Extras,
}

impl<'a> Pictures<'a> {
    pub fn new(exercise: &'a Exercise) -> Self {
        // A map writes an end's label beside it unless that is a number, and here s and t need no other name.
        let mut labels = numbered_labels(exercise.instance.len());
        let inner = 1..exercise.problem.t;
        labels[inner.clone()].clone_from_slice(&exercise.instance.labels[inner]);
        let instance = Instance { labels, ..exercise.instance.clone() };
        let atlas = Atlas::new(Rc::new(instance), exercise.problem.s, exercise.problem.t);
        Self { exercise, atlas, settings: Settings::default(), extras: Extras::default() }
    }

    fn draw(&self, format: Format, description: &str, paint: &dyn Fn(&mut Map)) -> String {
        let camera = Camera::fitting(&self.atlas.places);
        let context = Context::new(&self.atlas, &self.settings, &self.extras, format.size, camera);
        let mut map = Map::new(context, Frame::sized(format.size).inset(-format.trim, -format.trim));
        map.transform.radius = format.radius;
        paint(&mut map);
        svg::write(&map.finish().drawing, Medium::Print, description)
    }

    /// With one side of a cut fenced in, if one is given.
    pub fn shares(&self, x: &[WeightedEdge], cut: Option<&[bool]>) -> String {
        self.draw(LARGE, &say!("homework-picture-shares"), &|map| {
            if let Some(inside) = cut {
                map.region(inside, "");
            }
            draw_shares(map, x);
        })
    }

    /// The edges of x* as a faint guide for a pencil.
    pub fn blank_for_a_tree(&self) -> String {
        self.draw(SMALL, &say!("homework-picture-blank"), &|map| {
            map.bundle(graph::ends(&self.exercise.x), Pen::line(ink::MUTED, 1.0).dotted());
        })
    }

    /// The edges that not every tree has stand out.
    pub fn small_tree(&self, tree: &[Edge]) -> String {
        self.draw(SMALL, &say!("homework-picture-tree"), &|map| {
            let split = split_edges(&self.exercise.x).into_iter().filter(|edge| tree.contains(edge));
            map.bundle(tree.iter().copied(), Pen::line(ink::TREE, 1.6));
            map.bundle(split, Pen::line(ink::TREE, 5.0));
        })
    }

    pub fn blank(&self) -> String {
        self.draw(LARGE, &say!("homework-picture-blank"), &|_| {})
    }

    pub fn tree(&self) -> String {
        self.draw(LARGE, &say!("homework-picture-tree"), &|map| map.tree(&self.exercise.tree))
    }

    pub fn tree_and_join(&self, join: &Pairing) -> String {
        self.draw(LARGE, &say!("homework-picture-join"), &|map| {
            map.tree_and_join(&self.exercise.tree, &join.edges);
            map.flag(&self.exercise.wrong_parity, ink::JOIN);
        })
    }

    /// Over the tree and the join that it was cut from.
    pub fn path(&self, join: &Pairing, walk: &Walk) -> String {
        self.draw(LARGE, &say!("homework-picture-path"), &|map| {
            let tree = &self.exercise.tree;
            draw_band(map, tree);
            map.edges_over(&join.edges, tree, Pen::line(ink::JOIN, 1.8).dashed(), &Motion::Still);
            map.directed(&graph::hops(&walk.path).collect::<Vec<_>>(), Pen::line(ink::PATH_TEXT, 2.8));
        })
    }

    pub fn shares_over_tree(&self) -> String {
        self.draw(LARGE, &say!("homework-picture-both"), &|map| {
            draw_band(map, &self.exercise.tree);
            draw_shares(map, &self.exercise.x);
        })
    }

    /// The narrow cuts as shades on top of each other.
    pub fn layers(&self) -> String {
        let narrow = &self.exercise.narrow;
        self.draw(LARGE, &say!("homework-picture-layers"), &|map| {
            for cut in narrow {
                map.region(&cut.inside, "");
            }
            for mark in &mut map.ground.marks {
                let is_area = mark.pen.fill.is_some();
                mark.pen = if is_area { Pen::fill(ink::CUT).faded(0.055) } else { Pen::line(ink::CUT, 1.0) };
            }
            draw_lines(map, &self.exercise.x);
            for index in 0..narrow.len() {
                let places = tag_places(&map.spots, &self.exercise.x, &self.exercise.added_by(index));
                map.pill(places, &say!("key-narrow-tag", number = index + 1), ink::CUT, "");
            }
        })
    }

    /// Only the edges across the cut are drawn in full.
    pub fn repair(&self, repair: &Repair) -> String {
        let cut = &self.exercise.narrow[repair.cut];
        self.draw(LARGE, &say!("homework-picture-repair"), &|map| {
            map.region(&cut.inside, "");
            map.bundle(graph::ends(&self.exercise.x), Pen::line(ink::MUTED, 1.0).dotted());
            draw_band(map, &repair.tree_edges);
            draw_shares(map, &cut.crossing(&self.exercise.x));
            map.flag(&self.exercise.wrong_parity, ink::JOIN);
        })
    }
}

/// A tree as a pale band, under other lines.
fn draw_band(map: &mut Map, tree: &[Edge]) {
    map.bundle(tree.iter().copied(), Pen::line(ink::TREE, 11.0).faded(0.3));
}

fn draw_lines(map: &mut Map, x: &[WeightedEdge]) {
    for &(u, v, share) in x {
        let pen = if tolerance::is_whole(share) { Pen::line(ink::LP, 3.6) } else { Pen::line(ink::LP, 1.7).dashed() };
        map.bundle([(u, v)], pen);
    }
}

/// On the page a label may give way. On paper none may, so each gets more places to try.
fn draw_shares(map: &mut Map, x: &[WeightedEdge]) {
    draw_lines(map, x);
    let mut split = x.to_vec();
    split.retain(|&(_, _, share)| !tolerance::is_whole(share));
    // Short edges have the fewest places, so they choose first.
    graph::sort_by_value(&mut split, |&(u, v, _)| distance(map.spots[u], map.spots[v]));
    for (u, v, share) in split {
        let places = label_places(&map.spots, x, (u, v));
        map.pill(places, &fraction(share), ink::LP, "");
    }
}

/// On the edge and clear of the others; then anywhere on it; then beside it.
fn label_places(spots: &[Point], x: &[WeightedEdge], (u, v): Edge) -> Vec<Point> {
    let on_edge = LABEL_PLACES.map(|share| between(spots[u], spots[v], share));
    let others: Vec<Edge> = graph::ends(x).filter(|&other| other != (u, v)).collect();
    let mut places = on_edge.to_vec();
    graph::sort_by_value(&mut places, |&place| -clearance(place, spots, &others));
    for offset in [8.0, -8.0, 16.0, -16.0] {
        places.extend(on_edge.map(|place| aside(place, spots[u], spots[v], offset)));
    }
    places
}

/// In a ring around each of the points. The best places are clear of the edges, and deep among those points.
fn tag_places(spots: &[Point], x: &[WeightedEdge], points: &[usize]) -> Vec<Point> {
    let mut places = Vec::new();
    for &v in points {
        for (sin, cos) in (0..24).map(|step| libm::sincos(f64::from(step) * TAU / 24.0)) {
            places.extend(TAG_REACHES.map(|reach| [spots[v][0] + reach * cos, spots[v][1] + reach * sin]));
        }
    }
    let edges: Vec<Edge> = graph::ends(x).collect();
    graph::sort_by_value(&mut places, |&place| {
        let nearest = |is_own: bool| {
            let chosen = (0..spots.len()).filter(|v| points.contains(v) == is_own);
            chosen.map(|v| distance(place, spots[v])).fold(f64::INFINITY, f64::min)
        };
        let depth = (nearest(false) - nearest(true)) / 2.0;
        -clearance(place, spots, &edges).min(depth)
    });
    places
}

/// The distance to the nearest of the edges, up to what is enough.
fn clearance(place: Point, spots: &[Point], edges: &[Edge]) -> f64 {
    edges.iter().map(|&(u, v)| distance_to_edge(place, spots[u], spots[v])).fold(LABEL_CLEARANCE, f64::min)
}
