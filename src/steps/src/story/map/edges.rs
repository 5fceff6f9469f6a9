//! Edges, shares and walks on the map.

use super::Map;
use crate::story::Context;
use crate::story::drawing::{Ink, Mark, Motion, Pen, Segment, aside, between, ink, polyline, rounded};
use crate::story::words::{amount, fraction, say};
use solver::graph::{self, Edge, WeightedEdge};
use solver::instance::{Point, distance};
use solver::tolerance::{CUT, ZERO};

pub fn edge_link(u: usize, v: usize) -> String {
    format!("e{}-{}", u.min(v), u.max(v))
}

/// For a vector made from x*: dashes keep meaning that the LP splits the edge, whatever weight it has here.
pub fn is_dashed(context: &Context, (u, v): Edge, weight: f64) -> bool {
    let x = context.base().map_or(&[][..], |base| &base.lp.x);
    let found = x.binary_search_by_key(&graph::edge(u, v), |&(u, v, _)| (u, v));
    is_partial(weight) && found.ok().is_none_or(|index| is_partial(x[index].2))
}

fn is_partial(share: f64) -> bool {
    share < 1.0 - CUT
}

/// Above this many vertices, routes through a graph are too fine to see and too slow to find.
const ROUTED_UP_TO: usize = 1200;

const BOWED_UP_TO: usize = 60;

impl Map<'_> {
    pub(super) fn underlay_graph(&mut self) {
        let edges = &self.context.atlas.graph_edges;
        let segments = edges.iter().flat_map(|&(u, v)| polyline(&[self.spots[u], self.spots[v]])).collect();
        let pen = self.pen(ink::RULE, if self.transform.radius > 4.0 { 2.5 } else { 1.5 });
        self.lines.path(segments, pen).link("graph");
    }

    /// Whether the instance is a graph that lacks this edge.
    fn is_indirect(&self, u: usize, v: usize) -> bool {
        let edges = &self.context.atlas.graph_edges;
        let u = self.context.problem.original(u);
        let v = self.context.problem.original(v);
        !edges.is_empty() && u != v && edges.binary_search(&graph::edge(u, v)).is_err()
    }

    /// How far an edge must bow so that it does not seem to stop at a vertex in its way.
    fn clearance(&self, u: usize, v: usize) -> f64 {
        if self.spots.len() > BOWED_UP_TO {
            return 0.0;
        }
        let from = self.spots[u];
        let to = self.spots[v];
        let limit = 0.3 * distance(from, to);
        let bows = self.spots.iter().filter_map(|&spot| bow_around(spot, self.transform.radius, from, to));
        bows.max_by(|a, b| a.abs().total_cmp(&b.abs())).map_or(0.0, |bow| bow.clamp(-limit, limit))
    }

    /// The corners of an edge: straight, bowed by `bow` pixels, or alongside its route in a graph.
    pub fn course(&self, u: usize, v: usize, bow: f64) -> Vec<Point> {
        let from = self.spots[u];
        let to = self.spots[v];
        let mut corners = vec![from];
        if self.is_indirect(u, v) && self.spots.len() <= ROUTED_UP_TO {
            let gap = 1.9 * self.transform.radius + bow.abs() / 3.0;
            for turn in self.context.problem.costs.route(u, v).windows(3) {
                corners.push(inside_turn(self.spots[turn[0]], self.spots[turn[1]], self.spots[turn[2]], gap));
            }
        } else if bow != 0.0 {
            corners.push(aside(between(from, to, 0.5), from, to, bow.min(0.3 * distance(from, to))));
        }
        corners.push(to);
        corners
    }

    /// Near enough to the line that is drawn for an edge to tell whether a pointer is on it.
    pub fn drawn_course(&self, u: usize, v: usize) -> Vec<Point> {
        self.course(u, v, self.clearance(u, v) / 2.0)
    }

    pub fn stroke_of(&self, u: usize, v: usize, bow: f64) -> Vec<Segment> {
        match self.course(u, v, bow + self.clearance(u, v)).as_slice() {
            &[from, control, to] if !self.is_indirect(u, v) => vec![Segment::Move(from), Segment::Curve(control, to)],
            course => rounded(course, 2.0 * self.transform.radius, false),
        }
    }

    pub fn label_edge(&mut self, u: usize, v: usize, bow: f64, text: &str, ink: Ink) {
        if self.transform.radius < 3.0 || !self.is_main && !self.is_roomy() {
            return;
        }
        let course = self.course(u, v, (bow + self.clearance(u, v)) / 2.0);
        let along = |share: f64| {
            let position = share * (course.len() - 1) as f64;
            let leg = position as usize;
            between(course[leg], course[leg + 1], position.fract())
        };
        if course.len() > 2 || distance(course[0], course[1]) > 44.0 {
            self.pill([0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78].map(along), text, ink, &edge_link(u, v));
        }
    }

    fn length_label(&self, u: usize, v: usize) -> String {
        say!("map-length", length = amount(self.context.problem.cost(u, v)))
    }

    /// All edges as one mark.
    pub fn bundle(&mut self, edges: impl IntoIterator<Item = Edge>, pen: Pen) -> &mut Mark {
        let segments = edges.into_iter().flat_map(|(u, v)| self.stroke_of(u, v, 0.0)).collect();
        self.lines.path(segments, pen)
    }

    /// Edges that stand for the object of their ink. Those that `under` also has bow around it.
    pub fn edges_over(&mut self, edges: &[Edge], under: &[Edge], pen: Pen, motion: &Motion) {
        let ink = pen.stroke.unwrap_or(ink::TEXT);
        let under = graph::distinct(under.iter().copied());
        let mut merged = Vec::new();
        for &(u, v) in edges {
            let bow = if under.binary_search(&graph::edge(u, v)).is_ok() { 2.0 * self.transform.radius } else { 0.0 };
            let stroke = self.stroke_of(u, v, bow);
            if self.is_sparse() {
                self.lines.path(stroke, pen).link(edge_link(u, v)).link(ink.name()).moving(motion.clone());
            } else {
                merged.extend(stroke);
            }
            if self.is_roomy() && pen.opacity > 0.6 && self.is_indirect(u, v) {
                self.label_edge(u, v, bow, &self.length_label(u, v), ink);
            }
        }
        self.lines.path(merged, pen).link(ink.name()).moving(motion.clone());
    }

    pub fn edges(&mut self, edges: &[Edge], pen: Pen) {
        self.edges_over(edges, &[], pen, &Motion::Still);
    }

    pub fn tree(&mut self, edges: &[Edge]) {
        self.edges(edges, self.pen(ink::TREE, 4.0));
    }

    /// A tree with its join; dashes tell the join apart without colour.
    pub fn tree_and_join(&mut self, tree: &[Edge], join: &[Edge]) {
        self.tree(tree);
        self.edges_over(join, tree, self.pen(ink::JOIN, 4.5).dashed(), &Motion::Appear { delay: 0.2 });
    }

    /// A hint of the LP solution, behind what a step is about.
    pub fn faint_support(&mut self, x: &[WeightedEdge]) {
        let pen = self.pen(ink::LP, 1.6).faded(0.4);
        let (split, whole): (Vec<WeightedEdge>, Vec<WeightedEdge>) =
            x.iter().partition(|&&(_, _, share)| is_partial(share));
        self.bundle(graph::ends(&whole), pen).link("lp");
        self.bundle(graph::ends(&split), pen.dashed()).link("lp");
    }

    /// The LP solution as pale bands that other lines can lie on. Width shows each value.
    pub fn bands(&mut self, x: &[WeightedEdge]) {
        let pen_of =
            |map: &Self, (_, _, value): WeightedEdge| map.pen(ink::LP_TINT, 4.0 + 11.0 * map.shown_share(value));
        self.draw_edges(x, &pen_of, Some(ink::LP.name()));
    }

    /// Width shows each share; those below 1 are also dashed and labelled.
    pub fn shares(&mut self, x: &[WeightedEdge], ink_of: impl Fn(Edge) -> Ink) {
        self.shares_labelled(x, &ink_of, &|_, share| ((share - 1.0).abs() > CUT).then(|| fraction(share)));
    }

    pub fn shares_labelled(
        &mut self,
        x: &[WeightedEdge],
        ink_of: &dyn Fn(Edge) -> Ink,
        label: &dyn Fn(Edge, f64) -> Option<String>,
    ) {
        self.draw_shares(x, ink_of, &|_, share| is_partial(share));
        self.label_shares(x, ink_of, label);
    }

    /// A vector made from x*, such as a dominator. Width shows its weights, and the dashes stay those of x*.
    pub fn weights_labelled(
        &mut self,
        y: &[WeightedEdge],
        ink_of: &dyn Fn(Edge) -> Ink,
        label: &dyn Fn(Edge, f64) -> Option<String>,
    ) {
        let context = self.context;
        self.draw_shares(y, ink_of, &|edge, weight| is_dashed(&context, edge, weight));
        self.label_shares(y, ink_of, label);
    }

    fn label_shares(
        &mut self,
        x: &[WeightedEdge],
        ink_of: &dyn Fn(Edge) -> Ink,
        label: &dyn Fn(Edge, f64) -> Option<String>,
    ) {
        let mut support = x.to_vec();
        support.retain(|&(_, _, share)| share > ZERO);
        // Labels in a second colour are the point of the step, so they choose their places first.
        let (plain, special): (Vec<WeightedEdge>, Vec<WeightedEdge>) =
            support.into_iter().partition(|&(u, v, _)| ink_of((u, v)) == ink::LP);
        for (u, v, share) in special.into_iter().chain(plain) {
            let mut parts = Vec::from_iter(label((u, v), share));
            if self.is_roomy() && self.is_indirect(u, v) {
                parts.push(self.length_label(u, v));
            }
            if !parts.is_empty() {
                self.label_edge(u, v, 0.0, &parts.join(" · "), ink_of((u, v)));
            }
        }
    }

    fn draw_shares(
        &mut self,
        x: &[WeightedEdge],
        ink_of: &dyn Fn(Edge) -> Ink,
        has_dashes: &dyn Fn(Edge, f64) -> bool,
    ) {
        let pen_of = |map: &Self, (u, v, share): WeightedEdge| {
            let solid = map.pen(ink_of((u, v)), 1.0 + 4.0 * map.shown_share(share));
            if has_dashes((u, v), share) { solid.dashed() } else { solid }
        };
        self.draw_edges(x, &pen_of, None);
    }

    /// Each edge of positive weight in its own pen. It is linked to `object`, or else to the object of its ink.
    fn draw_edges(
        &mut self,
        x: &[WeightedEdge],
        pen_of: &dyn Fn(&Self, WeightedEdge) -> Pen,
        object: Option<&'static str>,
    ) {
        let link_of = |pen: Pen| object.or(pen.stroke.map(Ink::name)).unwrap_or_default();
        let mut merged: Vec<(Pen, Vec<Segment>)> = Vec::new();
        for &(u, v, share) in x.iter().filter(|&&(_, _, share)| share > ZERO) {
            let pen = pen_of(self, (u, v, share));
            let stroke = self.stroke_of(u, v, 0.0);
            if self.is_sparse() {
                self.lines.path(stroke, pen).link(edge_link(u, v)).link(link_of(pen));
            } else if let Some((_, segments)) = merged.iter_mut().find(|(own, _)| *own == pen) {
                segments.extend(stroke);
            } else {
                merged.push((pen, stroke));
            }
        }
        for (pen, segments) in merged {
            self.lines.path(segments, pen).link(link_of(pen));
        }
    }

    /// Among many points the widths go by quarters, so that few pens draw all the edges.
    fn shown_share(&self, share: f64) -> f64 {
        let most_quarters = if is_partial(share) { 3.0 } else { 8.0 };
        let shown = if self.is_sparse() { share } else { (share * 4.0).ceil().min(most_quarters) / 4.0 };
        shown.min(1.6)
    }

    /// A finished path, in gold, with its direction.
    pub fn path(&mut self, path: &[usize]) {
        self.make_way_for(path);
        self.directed(&graph::hops(path).collect::<Vec<_>>(), self.pen(ink::PATH, 5.0));
    }

    /// A path that is the first thing on the map has the copy of s where it suits that path.
    pub fn make_way_for(&mut self, path: &[usize]) {
        let is_blank = self.voronoi.get().is_none() && self.lines.marks.iter().all(|mark| mark.links == "graph");
        if is_blank {
            self.end_round_trip(path);
        }
    }

    pub fn directed(&mut self, arcs: &[Edge], pen: Pen) {
        self.edges(arcs, pen);
        let mut heads = Vec::new();
        let mut in_hand = Vec::new();
        if self.is_roomy() {
            for &(u, v) in arcs {
                let course = self.course(u, v, 0.85 * self.clearance(u, v));
                let head = self.arrowhead(&course, 1.3 * pen.width + 2.5);
                if self.is_held(u) || self.is_held(v) {
                    in_hand.extend(head);
                } else {
                    heads.extend(head);
                }
            }
        }
        let head_pen = Pen::fill(pen.stroke.unwrap_or(ink::TEXT)).faded(pen.opacity);
        self.lines.path(heads, head_pen);
        if self.context.held.is_some() {
            self.lines.path(in_hand, head_pen);
        }
    }

    /// Just before the end of a course, if it is long enough.
    fn arrowhead(&self, course: &[Point], size: f64) -> Vec<Segment> {
        let from = course[course.len() - 2];
        let to = course[course.len() - 1];
        let length = distance(from, to);
        if length < 3.2 * self.transform.radius + size {
            return Vec::new();
        }
        let clear = self.transform.radius + 0.22 * length.min(90.0);
        let tip = between(to, from, (clear - size) / length);
        let base = between(to, from, (clear + 0.8 * size) / length);
        rounded(&[tip, aside(base, from, to, size), aside(base, from, to, -size)], 0.0, true)
    }

    /// How far beside its edges a walk runs.
    pub(super) fn walk_gap(&self) -> f64 {
        0.55 * self.transform.radius + 1.0
    }

    pub(super) fn walk_course(&self, u: usize, v: usize) -> Vec<Point> {
        self.course(u, v, 0.6 * self.clearance(u, v))
    }

    /// A walk as one line that runs beside its edges and turns before its vertices, so that
    /// repeated visits stay apart.
    pub fn walk_line(&self, walk: &[usize]) -> Vec<Segment> {
        let [start, end] = [walk[0], walk[walk.len() - 1]].map(|v| vec![self.spots[v]]);
        rounded(&[start, self.beside_walk(walk), end].concat(), self.walk_rounding(), false)
    }

    pub(super) fn walk_rounding(&self) -> f64 {
        if self.is_roomy() { self.transform.radius } else { 0.0 }
    }

    /// The corners of that line, without its two ends.
    pub(super) fn beside_walk(&self, walk: &[usize]) -> Vec<Point> {
        let gap = self.walk_gap();
        let mut points = Vec::new();
        for (u, v) in graph::hops(walk) {
            for leg in self.walk_course(u, v).windows(2) {
                let margin = (1.3 * self.transform.radius / distance(leg[0], leg[1]).max(1e-9)).min(0.3);
                for share in [margin, 1.0 - margin] {
                    points.push(aside(between(leg[0], leg[1], share), leg[0], leg[1], gap));
                }
            }
        }
        points
    }
}

/// The bow that takes an edge around the vertex at `spot`, if that is in its way.
fn bow_around(spot: Point, radius: f64, from: Point, to: Point) -> Option<f64> {
    let length = distance(from, to);
    let way = [to[0] - from[0], to[1] - from[1]];
    let offset = [spot[0] - from[0], spot[1] - from[1]];
    let along = (offset[0] * way[0] + offset[1] * way[1]) / length;
    let across = (offset[0] * way[1] - offset[1] * way[0]) / length;
    let is_in_the_way = across.abs() < radius + 1.0 && (1.5 * radius..length - 1.5 * radius).contains(&along);
    if !is_in_the_way {
        return None;
    }
    // How much of its bow a quadratic curve has at that place.
    let reach = 2.0 * along / length * (1.0 - along / length);
    Some(-across.signum() * (1.7 * radius - across.abs()) / reach)
}

/// Beside `corner` on the inside of the turn, so that a route does not seem to stop there.
fn inside_turn(before: Point, corner: Point, after: Point, gap: f64) -> Point {
    let arriving = [corner[0] - before[0], corner[1] - before[1]];
    let leaving = [after[0] - corner[0], after[1] - corner[1]];
    let bends_left = arriving[0] * leaving[1] <= arriving[1] * leaving[0];
    aside(corner, before, after, if bends_left { gap } else { -gap })
}
