//! The layers as a strip of columns from s to t, under a map that shows them as regions.

mod layout;
mod routing;

use crate::story::drawing::{Drawing, Face, Frame, Ink, Pen, ink};
use crate::story::map::{Map, draw_vertex, edge_link, is_dashed};
use crate::story::scene::Stage;
use crate::story::words::fraction;
use crate::story::{Action, Context};
use formats::dial::Dial;
use layout::{Column, Layout};
use routing::Router;
use solver::graph::{Edge, WeightedEdge};
use solver::instance::Point;
use solver::relaxation::Layers;
use solver::tolerance::ZERO;
use std::ops::Range;

/// With more vertices than this, only the chosen cut has a line on the map.
const FENCED_UP_TO: usize = 60;

/// At most `room` of `count` things, around the chosen one.
pub fn window_around(chosen: usize, room: usize, count: usize) -> Range<usize> {
    let start = chosen.saturating_sub(room / 2).min(count.saturating_sub(room));
    start..(start + room).min(count)
}

fn tint(layer: usize, chosen: Option<usize>) -> Ink {
    let is_before_cut = chosen.is_some_and(|cut| layer <= cut);
    match (is_before_cut, layer.is_multiple_of(2)) {
        (true, true) => ink::CUT_TINT,
        (true, false) => ink::DEEP_CUT_TINT,
        (false, true) => ink::SAND,
        (false, false) => ink::DEEP_SAND,
    }
}

impl Map<'_> {
    /// The layers as regions, with the side of s in the chosen cut tinted and fenced.
    pub fn layers(&mut self, layers: &Layers, chosen: Option<usize>) {
        self.partition(&layers.layer_of, |layer| Some((tint(layer, chosen), format!("layer{layer}"))));
        for cut in 0..layers.cut_count() {
            let is_chosen = chosen == Some(cut);
            if is_chosen || layers.layer_of.len() <= FENCED_UP_TO {
                self.frontier(&layers.side(cut)).link(format!("cut{cut}")).is_ghost = !is_chosen;
            }
        }
    }
}

/// The map above and the strip below. `paint` draws on the map; the strip shows `edges`.
pub fn layered_stage(
    context: &Context,
    layers: &Layers,
    chosen: Option<usize>,
    edges: &[WeightedEdge],
    ink_of: &dyn Fn(Edge) -> Ink,
    paint: impl FnOnce(&mut Map),
) -> Stage {
    let strip_height = (0.26 * context.size[1]).clamp(104.0, 190.0);
    let (upper, lower) = context.frame().split(context.size[1] - strip_height);
    let seen = match chosen {
        Some(cut) => context.looking_across(&layers.side(cut)),
        None => *context,
    };
    let mut map = Map::new(seen, upper);
    map.layers(layers, chosen);
    paint(&mut map);
    let mut stage = map.finish();
    // A zoomed map reaches beyond its frame.
    stage.drawing.rectangle(lower, 0.0, Pen::fill(ink::PAPER));
    let strip = Strip::new(context, lower, layers, chosen);
    stage.drawing.add(strip.draw(edges, ink_of));
    stage
}

pub struct Strip<'a> {
    context: &'a Context<'a>,
    layers: &'a Layers,
    chosen: Option<usize>,
    layout: Layout,
    /// Of each layer, if the chosen cut is not to decide it. The cuts then take no clicks.
    tints: Option<&'a dyn Fn(usize) -> Pen>,
}

impl<'a> Strip<'a> {
    pub fn new(context: &'a Context<'a>, frame: Frame, layers: &'a Layers, chosen: Option<usize>) -> Self {
        Self { context, layers, chosen, layout: Layout::new(context, frame, layers, chosen), tints: None }
    }

    pub fn tinted(self, tints: &'a dyn Fn(usize) -> Pen) -> Self {
        Self { tints: Some(tints), ..self }
    }

    /// Each cut on show, with the top and the bottom of its line.
    pub fn cut_lines(&self) -> impl Iterator<Item = (usize, [Point; 2])> {
        let line = |column: &Column| [[column.frame.right(), column.frame.top - 22.0], column.frame.at(1.0, 1.0)];
        self.layout.cuts.clone().zip(self.layout.columns.iter().map(line))
    }

    pub fn draw(&self, edges: &[WeightedEdge], ink_of: &dyn Fn(Edge) -> Ink) -> Drawing {
        let mut drawing = Drawing::default();
        for column in &self.layout.columns {
            self.draw_ground(&mut drawing, column);
        }
        self.draw_edges(&mut drawing, edges, ink_of);
        for (cut, column) in self.layout.cuts.clone().zip(&self.layout.columns) {
            self.draw_cut(&mut drawing, cut, column.frame);
        }
        for column in &self.layout.columns {
            self.draw_members(&mut drawing, column);
        }
        drawing
    }

    /// The column's tint, and under it the layers that it stands for.
    fn draw_ground(&self, drawing: &mut Drawing, column: &Column) {
        let link = format!("layer{}", column.layer);
        let frame = column.frame;
        let fill = self.tints.map_or(Pen::fill(tint(column.layer, self.chosen)), |tints| tints(column.layer));
        drawing.rectangle(frame.inset(3.0, 0.0), 9.0, fill).link(&link);

        let first = if column.layer == self.layout.cuts.start { 0 } else { column.layer };
        let last = if column.layer == self.layout.cuts.end { self.layers.cut_count() } else { column.layer };
        let name = if first == last { format!("L_{}", first + 1) } else { format!("L_{}–{}", first + 1, last + 1) };
        let size = self.layout.type_size;
        let [x, bottom] = frame.at(0.5, 1.0);
        drawing.text([x, bottom + size], name, size + 2.0, ink::MUTED).set_in(Face::Symbol).link(&link);
    }

    fn draw_edges(&self, drawing: &mut Drawing, edges: &[WeightedEdge], ink_of: &dyn Fn(Edge) -> Ink) {
        let spots = &self.layout.spots;
        let mut shown = edges.to_vec();
        shown.retain(|&(u, v, share)| share > ZERO && spots[u] != spots[v]);
        let ends: Vec<_> = shown.iter().map(|&(u, v, _)| [spots[u], spots[v]]).collect();
        let routes = Router::new(self.layout.body, self.layout.obstacles()).route_all(&ends);
        for ((u, v, share), route) in shown.into_iter().zip(routes) {
            let ink = ink_of((u, v));
            let solid = Pen::line(ink, 1.0 + 2.6 * share.min(1.2));
            let pen = if is_dashed(self.context, (u, v), share) { solid.dashed() } else { solid };
            drawing.path(route, pen).link(edge_link(u, v)).link(ink.name());
        }
    }

    /// The cut to the right of `frame`, with its capacity above.
    fn draw_cut(&self, drawing: &mut Drawing, cut: usize, frame: Frame) {
        let x = frame.right();
        let is_chosen = self.chosen == Some(cut);
        let link = format!("cut{cut}");
        let line = drawing.line([x, frame.top - 2.0], [x, frame.bottom() + 4.0], Pen::line(ink::CUT, 3.0));
        line.link(&link).is_ghost = !is_chosen;

        let capacity = fraction(self.layers.capacities[cut]);
        let size = if capacity.len() > 4 { self.layout.type_size.min(11.5) } else { self.layout.type_size };
        let (ink, face) = if is_chosen { (ink::CUT, Face::Bold) } else { (ink::MUTED, Face::Plain) };
        drawing.text([x, frame.top - size], capacity, size, ink).set_in(face).link(&link);

        let reach = Frame { left: x - 15.0, top: frame.top - 26.0, width: 30.0, height: frame.height + 30.0 };
        let target = drawing.rectangle(reach, 0.0, Pen::fill(ink::CUT).faded(0.0)).link(&link);
        if self.chosen.is_some() && self.tints.is_none() {
            target.on_click(Action::choose(Dial::Cut, cut));
        }
    }

    fn draw_members(&self, drawing: &mut Drawing, column: &Column) {
        if let Some(count) = &column.count {
            drawing.pill(column.frame.at(0.5, 0.5), count, self.layout.count_size(), ink::TEXT, "");
            return;
        }
        for &v in &column.members {
            let label = self.context.short_label(v);
            draw_vertex(drawing, self.context.problem, v, self.layout.spots[v], self.layout.radius, &label);
        }
    }
}
