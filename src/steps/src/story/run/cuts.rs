//! The narrow cuts on Run's map: the layers as regions, and fences along the cuts that matter.

use crate::story::drawing::{Pen, Segment, Shape, between, ink};
use crate::story::map::Map;
use crate::story::words::{fraction, say};
use solver::graph::{self, Edge};
use solver::instance::{Point, distance};
use solver::relaxation::Layers;

/// With more vertices, the layers have no room for their names.
const NAMED_UP_TO: usize = 60;

/// Each fence takes a pass over all regions, and many would hide the edges.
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

/// The layers deepen from s to t, so that their order can be seen on the map. Among many, every second one is a
/// little deeper still, or neighbours would look alike.
pub fn glaze(layers: &Layers, layer: usize) -> Pen {
    let along = layer as f64 / layers.cut_count().max(1) as f64;
    let stripe = if layers.cut_count() > 20 && layer % 2 == 1 { 0.05 } else { 0.0 };
    Pen::fill(ink::CUT).faded(0.07 + 0.33 * along + stripe)
}

impl Cuts<'_> {
    pub fn paint(&self, map: &mut Map) {
        let Self { layers, swept, .. } = *self;
        let reached = swept * (layers.cut_count() + 1) as f64;
        map.glazed_partition(&layers.layer_of, |layer| {
            let arrived = (3.0 * (reached - layer as f64)).min(1.0);
            let pen = glaze(layers, layer);
            (arrived > 0.0).then(|| (pen.faded(arrived * pen.opacity), format!("layer{layer}")))
        });

        let passed = (reached.ceil() as usize).min(layers.cut_count());
        let mut odd = self.tree.map_or(Vec::new(), |tree| odd_cuts(layers, tree));
        odd.retain(|&cut| cut < passed);
        odd.truncate(MOST_MARKED);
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
        if self.layers.layer_of.len() > NAMED_UP_TO {
            return;
        }
        let reached = (self.swept * (self.layers.cut_count() + 1) as f64).ceil() as usize;
        for (layer, members) in self.layers.members().iter().enumerate().take(reached) {
            map.name_region(members, &format!("L_{}", layer + 1), ink::TEXT, &format!("layer{layer}"));
        }
    }

    /// Returns spots on the fence for a label, those on its longest stretches first.
    fn fence(&self, map: &mut Map, cut: usize, pen: Pen) -> Vec<Point> {
        let mark = map.frontier(&self.layers.side(cut)).link(format!("cut{cut}"));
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
