//! Run's picture: the LP solution, a tree, its join, a path, the narrow cuts and the optimum, in any combination.

use super::cuts::Cuts;
use super::film::Frame;
use super::levels::Levels;
use crate::story::Context;
use crate::story::board::Part;
use crate::story::drawing::{Motion, Pen, Segment, ink, leading};
use crate::story::map::Map;
use crate::story::targets::{Subject, Target, Targets};
use solver::algorithms::rounding::Rounding;
use solver::graph::{self, Edge, WeightedEdge};
use solver::relaxation::Layers;
use solver::tolerance::CUT;

pub struct Composition<'a> {
    pub levels: Levels,
    pub x: &'a [WeightedEdge],
    /// The LP solution that `x` is taking over from, and how far it has got.
    pub former_x: Option<(&'a [WeightedEdge], f64)>,
    pub tree: &'a [Edge],
    pub join: &'a [Edge],
    /// T
    pub terminals: Vec<usize>,
    pub path: &'a [usize],
    pub layers: Option<Layers>,
    pub optimum: &'a [usize],
    pub grown: Growth,
}

/// How much of each part has been drawn so far, from 0 to 1.
#[derive(Clone, Copy)]
pub struct Growth {
    pub tree: f64,
    pub join: f64,
    pub path: f64,
    pub layers: f64,
}

impl<'a> Composition<'a> {
    pub fn new(context: &Context<'a>, frame: &Frame, x: &'a [WeightedEdge]) -> Self {
        Self {
            levels: Levels::at(context, frame),
            x,
            former_x: None,
            tree: &[],
            join: &[],
            terminals: Vec::new(),
            path: &[],
            layers: None,
            optimum: context.standing().map_or(&[], |standing| &standing.path),
            grown: Growth { tree: 1.0, join: 1.0, path: 1.0, layers: 1.0 },
        }
    }

    pub fn with_rounding(self, context: &Context, rounding: &'a Rounding) -> Self {
        let terminals = context.problem.wrong_parity(&rounding.tree);
        Self { tree: &rounding.tree, join: &rounding.join, terminals, path: &rounding.path, ..self }
    }

    pub fn paint(&self, map: &mut Map) {
        let levels = self.levels;
        if levels.prominence(Part::Join) > 0.5 {
            map.flag(&self.terminals, ink::JOIN);
        }
        let tree = (levels.shows(Part::Tree) && !self.tree.is_empty()).then_some(self.tree);
        let cuts = self.layers.as_ref().map(|layers| Cuts { layers, swept: self.grown.layers, tree });
        if let Some(cuts) = &cuts {
            map.faded(levels.presence(Part::Cuts), |map| cuts.paint(map));
        }
        self.paint_lp(map);
        // A tree in front lies on the path like a line on a road.
        let is_tree_on_top = levels.prominence(Part::Tree) == 1.0 && levels.prominence(Part::Path) == 1.0;
        if is_tree_on_top {
            self.paint_path(map, 10.0);
            self.paint_tree_and_join(map);
        } else {
            self.paint_tree_and_join(map);
            self.paint_path(map, 5.5);
        }
        map.faded(levels.presence(Part::Optimum), |map| {
            map.bundle(graph::hops(self.optimum), map.pen(ink::TEXT, 2.2).dotted()).link("optimum");
        });
        if let Some(cuts) = &cuts {
            map.faded(levels.presence(Part::Cuts), |map| cuts.name_layers(map));
        }
    }

    /// What two LP solutions share stays as it is, while the rest of one fades into the rest of the other.
    fn paint_lp(&self, map: &mut Map) {
        let Some((former, change)) = self.former_x.filter(|&(_, change)| change < 1.0) else {
            self.paint_values(map, self.x);
            return;
        };
        let (kept, entering): (Vec<_>, Vec<_>) = self.x.iter().partition(|edge| has_edge(former, edge));
        let leaving: Vec<_> = former.iter().copied().filter(|edge| !has_edge(self.x, edge)).collect();
        self.paint_values(map, &kept);
        map.faded(change, |map| self.paint_values(map, &entering));
        map.faded(1.0 - change, |map| self.paint_values(map, &leaving));
    }

    fn paint_values(&self, map: &mut Map, x: &[WeightedEdge]) {
        let prominence = self.levels.prominence(Part::Lp);
        map.faded(self.levels.presence(Part::Lp) * (1.0 - prominence), |map| map.bands(x));
        map.faded(prominence, |map| map.shares(x, |_| ink::LP));
    }

    fn paint_tree_and_join(&self, map: &mut Map) {
        let pen = |map: &Map, part: Part, width: f64| {
            let prominence = self.levels.prominence(part);
            let opacity = self.levels.presence(part) * (0.55 + 0.45 * prominence);
            map.pen(part.ink(), width * (0.6 + 0.4 * prominence)).faded(opacity)
        };
        if self.levels.shows(Part::Tree) {
            map.growing(self.grown.tree, |map| map.edges(self.tree, pen(map, Part::Tree, 4.0)));
        }
        if self.levels.shows(Part::Join) {
            let under = if self.levels.shows(Part::Tree) { self.tree } else { &[] };
            map.growing(self.grown.join, |map| {
                map.edges_over(self.join, under, pen(map, Part::Join, 4.5).dashed(), &Motion::Still);
            });
        }
    }

    fn paint_path(&self, map: &mut Map, width: f64) {
        let arcs: Vec<Edge> = graph::hops(self.path).collect();
        let pen = map.pen(ink::PATH, width);
        map.faded(self.levels.presence(Part::Path), |map| {
            if self.grown.path < 1.0 {
                let line = arcs.iter().flat_map(|&(u, v)| map.stroke_of(u, v, 0.0)).collect::<Vec<_>>();
                trace(map, &line, self.grown.path, pen);
            } else if width > 6.0 {
                map.edges(&arcs, pen);
            } else {
                map.directed(&arcs, pen);
            }
        });
    }

    pub fn targets(&self, map: &Map) -> Targets {
        let mut edges: Vec<Edge> = Vec::new();
        for part in Part::ALL.into_iter().filter(|&part| self.levels.shows(part)) {
            match part {
                Part::Lp => edges.extend(graph::ends(self.x)),
                Part::Tree => edges.extend(self.tree),
                Part::Join => edges.extend(self.join),
                Part::Path => edges.extend(graph::hops(self.path)),
                Part::Optimum => edges.extend(graph::hops(self.optimum)),
                Part::Cuts => {}
            }
        }
        Targets {
            lines: graph::distinct(edges).into_iter().map(|edge| edge_target(map, edge)).collect(),
            spots: map.spots.clone(),
            radius: map.transform.radius,
            layers: self.layers.clone().filter(|_| self.levels.shows(Part::Cuts)),
            tree: self.tree.to_vec(),
        }
    }
}

pub fn edge_target(map: &Map, (u, v): Edge) -> Target {
    Target { course: map.drawn_course(u, v), subject: Subject::Edge((u, v)), action: None }
}

/// The first `share` of a line in gold, with a bead at its tip until it is whole.
pub fn trace(map: &mut Map, line: &[Segment], share: f64, pen: Pen) {
    let drawn = leading(line, share);
    let tip = drawn.last().and_then(|segment| segment.spot()).filter(|_| share < 1.0);
    map.lines.path(drawn, pen).link("path");
    if let Some(tip) = tip {
        map.labels.disc(tip, pen.width + 2.5, Pen::fill(ink::PATH).outlined(ink::PAPER, 2.0)).link("tip");
    }
}

/// Whether `x`, which is sorted, has this edge with this value.
fn has_edge(x: &[WeightedEdge], &(u, v, value): &WeightedEdge) -> bool {
    x.binary_search_by_key(&(u, v), |&(u, v, _)| (u, v)).is_ok_and(|index| (x[index].2 - value).abs() < CUT)
}
