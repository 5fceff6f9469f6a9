//! The narrow cuts on Run's map: the layers as regions, and the cuts as the fences between them.

use crate::story::drawing::{Ink, Motion, Pen, Segment, Shape, between, ink};
use crate::story::map::Map;
use crate::story::words::{fraction, say};
use solver::graph::{self, Edge};
use solver::instance::{Point, distance};
use solver::relaxation::Layers;

/// With more vertices, fences around every layer would hide the edges.
const FENCED_UP_TO: usize = 60;

/// Among that many, at most this many T-odd cuts are marked.
const MOST_MARKED: usize = 12;

pub struct Cuts<'a> {
    pub layers: &'a Layers,
    /// How much of the way from s to t has been swept.
    pub swept: f64,
    /// The tree on the picture, whose T-odd cuts are marked.
    pub tree: Option<&'a [Edge]>,
}

/// Those that the tree crosses an even number of times.
pub fn odd_cuts(layers: &Layers, tree: &[Edge]) -> Vec<usize> {
    let crossings = layers.crossings(tree);
    (0..layers.cut_count()).filter(|&cut| crossings[cut].is_multiple_of(2)).collect()
}

/// The cut behind the layer that is appearing, until the sweep has ended.
pub fn front(layers: &Layers, swept: f64) -> Option<usize> {
    let layer = (swept * (layers.cut_count() + 1) as f64) as usize;
    (swept > 0.0 && swept < 1.0).then(|| layer.min(layers.cut_count() - 1))
}

pub fn tint(layer: usize) -> Ink {
    if layer.is_multiple_of(2) { ink::DEEP_CUT_TINT } else { ink::CUT_TINT }
}

impl Cuts<'_> {
    pub fn paint(&self, map: &mut Map) {
        let Self { layers, swept, .. } = *self;
        let reached = swept * (layers.cut_count() + 1) as f64;
        let whole = reached as usize;
        let region = |layer: usize| (tint(layer), format!("layer{layer}"));
        map.partition(&layers.layer_of, |layer| (layer < whole).then(|| region(layer)));
        map.faded(3.0 * reached.fract(), |map| {
            map.partition(&layers.layer_of, |layer| (layer == whole).then(|| region(layer)));
        });

        let passed = (reached.ceil() as usize).min(layers.cut_count());
        let mut odd = self.tree.map_or(Vec::new(), |tree| odd_cuts(layers, tree));
        odd.retain(|&cut| cut < passed);
        if layers.layer_of.len() <= FENCED_UP_TO {
            for cut in (0..passed).filter(|cut| !odd.contains(cut)) {
                self.fence(map, cut, Pen::line(ink::CUT, 1.2).faded(0.7));
            }
        } else {
            odd.truncate(MOST_MARKED);
        }
        for cut in odd {
            let spots = self.fence(map, cut, Pen::line(ink::JOIN, map.width(3.0).max(2.0)));
            let label = say!("run-odd-cut-label", capacity = fraction(layers.capacities[cut]));
            map.pill(spots, &label, ink::JOIN, &format!("cut{cut}"));
        }
        if let Some(cut) = front(layers, swept) {
            let spots = self.fence(map, cut, Pen::line(ink::CUT, map.width(4.0).max(2.5)));
            map.pill(spots, &fraction(layers.capacities[cut]), ink::CUT, &format!("cut{cut}"));
        }
    }

    /// Names each layer next to one of its vertices. This comes last, so that the values on the edges keep their room.
    pub fn name_layers(&self, map: &mut Map) {
        if self.layers.layer_of.len() > FENCED_UP_TO {
            return;
        }
        let reached = (self.swept * (self.layers.cut_count() + 1) as f64).ceil() as usize;
        for (layer, members) in self.layers.members().iter().enumerate().take(reached) {
            map.name_region(members, &format!("L_{}", layer + 1), ink::CUT, &format!("layer{layer}"));
        }
    }

    /// Returns spots on the fence for a label, those on its longest stretches first.
    fn fence(&self, map: &mut Map, cut: usize, pen: Pen) -> Vec<Point> {
        let mark = map.frontier(&self.layers.side(cut)).link(format!("cut{cut}")).moving(Motion::Still);
        mark.pen = pen;
        let Shape::Path(segments) = &mark.shape else { return Vec::new() };
        let mut stretches: Vec<[Point; 2]> = Vec::new();
        for pair in segments.windows(2) {
            if let (Some(from), Segment::Line(to)) = (pair[0].spot(), pair[1]) {
                stretches.push([from, to]);
            }
        }
        graph::sort_by_value(&mut stretches, |&[from, to]| -distance(from, to));
        stretches.into_iter().flat_map(|[from, to]| [0.25, 0.75, 0.5].map(|share| between(from, to, share))).collect()
    }
}
