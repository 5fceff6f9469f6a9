//! The flow network of Lemma 3, from the source at the top to the sink at the bottom.

use super::diagram::type_size;
use super::window_around;
use crate::story::drawing::{Anchor, Drawing, Face, Frame, Ink, Pen, between, ink, text_width};
use crate::story::map::edge_link;
use crate::story::words::{fraction, say, to_plain};
use crate::story::{Action, Context};
use formats::dial::Dial;
use solver::graph::{self, WeightedEdge};
use solver::instance::Point;
use solver::proof::Dominators;
use std::ops::Range;

/// Pixels for each edge's node.
const EDGE_ROOM: f64 = 46.0;

struct Network<'a> {
    x: &'a [WeightedEdge],
    flow: &'a Dominators<'a>,
    chosen: usize,
    /// The cuts on show, and by their index in `x` the edges that cross them.
    cuts: Range<usize>,
    edges: Vec<usize>,
    area: Frame,
    size: f64,
    arcs: Drawing,
    labels: Drawing,
}

pub fn flow_network(context: &Context, frame: Frame, x: &[WeightedEdge], flow: &Dominators, chosen: usize) -> Drawing {
    let area = frame.inset(8.0, 18.0);
    let (cuts, edges) = in_view(x, flow, chosen, area.width);
    let size = type_size(frame) - 1.5;
    let mut network =
        Network { x, flow, chosen, cuts, edges, area, size, arcs: Drawing::default(), labels: Drawing::default() };
    network.arcs.rectangle(frame, 12.0, Pen::fill(ink::SAND));
    for rank in 0..network.edges.len() {
        network.draw_edge(context, rank);
    }
    for cut in network.cuts.clone() {
        network.draw_cut(cut);
    }
    network.draw_captions();
    network.arcs.add(network.labels);
    network.arcs
}

/// The cuts around the chosen one that fit, with the edges that cross them.
fn in_view(x: &[WeightedEdge], flow: &Dominators, chosen: usize, width: f64) -> (Range<usize>, Vec<usize>) {
    let run = |edge: usize| flow.layers.crossed_by(x[edge].0, x[edge].1);
    let mut crossing: Vec<usize> = (0..x.len()).filter(|&edge| !run(edge).is_empty()).collect();
    graph::sort_by_value(&mut crossing, |&edge| (run(edge).start + run(edge).end) as f64);
    let view = |room: usize| {
        let cuts = window_around(chosen, room, flow.layers.cut_count());
        let is_in_view = |&edge: &usize| run(edge).start < cuts.end && cuts.start < run(edge).end;
        let edges: Vec<usize> = crossing.iter().copied().filter(is_in_view).collect();
        (cuts, edges)
    };
    (2..=16).rev().map(view).find(|(_, edges)| edges.len() as f64 * EDGE_ROOM <= width).unwrap_or_else(|| view(1))
}

impl Network<'_> {
    fn cut_spot(&self, cut: usize) -> Point {
        self.area.at(((cut - self.cuts.start) as f64 + 0.5) / self.cuts.len() as f64, 0.24)
    }

    fn sent(&self, cut: usize, edge: usize) -> f64 {
        self.flow.corrections[cut].iter().find(|&&(own, _)| own == edge).map_or(0.0, |&(_, sent)| sent)
    }

    fn arc(&mut self, [from, to]: [Point; 2], ink: Ink, sent: f64, is_bright: bool, links: &str) {
        let pen = if sent > 0.0 { Pen::line(ink, 0.8 + 3.0 * sent) } else { Pen::line(ink::MUTED, 1.0).dotted() };
        self.arcs.line(from, to, pen.faded(if is_bright { 1.0 } else { 0.32 })).link(links);
    }

    fn draw_edge(&mut self, context: &Context, rank: usize) {
        let edge = self.edges[rank];
        let (u, v, share) = self.x[edge];
        let link = edge_link(u, v);
        let spot = self.area.at((rank as f64 + 0.5) / self.edges.len() as f64, 0.66);
        let mut received = 0.0;
        for cut in self.flow.layers.crossed_by(u, v) {
            let sent = self.sent(cut, edge);
            received += sent;
            if self.cuts.contains(&cut) {
                self.arc([self.cut_spot(cut), spot], ink::CUT, sent, cut == self.chosen, &format!("{link} cut{cut}"));
            }
            if cut == self.chosen && sent > 0.0 {
                self.labels.pill(between(self.cut_spot(cut), spot, 0.62), &fraction(sent), self.size, ink::CUT, &link);
            }
        }
        self.arc([spot, self.area.at(0.5, 1.0)], ink::LP, received, self.sent(self.chosen, edge) > 0.0, &link);
        self.labels.pill(spot, &fraction(share), self.size, ink::LP, &link);
        let name = to_plain(&format!("{}–{}", context.name(u), context.name(v)));
        let below = [spot[0], spot[1] + 1.45 * self.size];
        let width = text_width(&name, self.size - 1.5);
        if width < EDGE_ROOM {
            self.labels.rectangle(Frame::around(below, width + 2.0, self.size), 3.0, Pen::fill(ink::SAND).faded(0.85));
            self.labels.text(below, name, self.size - 1.5, ink::TEXT).link(&link);
        }
    }

    fn draw_cut(&mut self, cut: usize) {
        let (link, choose, spot) = (format!("cut{cut}"), Action::choose(Dial::Cut, cut), self.cut_spot(cut));
        let sent = self.flow.corrections[cut].iter().map(|&(_, sent)| sent).sum();
        self.arc([self.area.at(0.5, 0.0), spot], ink::CUT, sent, cut == self.chosen, &link);
        let (fill, letters) = if cut == self.chosen { (ink::CUT, ink::CARD) } else { (ink::CARD, ink::CUT) };
        let pen = Pen::fill(fill).outlined(ink::CUT, 1.4);
        self.labels.disc(spot, 1.2 * self.size, pen).link(&link).on_click(choose.clone());
        self.labels.text(spot, (cut + 1).to_string(), self.size, letters).set_in(Face::Bold).on_click(choose);
    }

    fn draw_captions(&mut self) {
        self.labels.pill(self.area.at(0.5, 0.0), &say!("network-source"), self.size, ink::TEXT, "");
        self.labels.pill(self.area.at(0.5, 1.0), &say!("network-sink"), self.size, ink::TEXT, "");
        let cuts = say!("network-cuts", first = self.cuts.start + 1, last = self.cuts.end);
        self.labels.text(self.area.at(0.0, 0.0), cuts, self.size, ink::CUT).anchored(Anchor::Start);
        self.labels.text(self.area.at(0.0, 1.0), say!("network-edges"), self.size, ink::LP).anchored(Anchor::Start);
    }
}
