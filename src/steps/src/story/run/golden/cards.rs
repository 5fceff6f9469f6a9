//! x* comes apart into a card for each tree, one is drawn by its weight, and that one flies back to the map.

use super::Cast;
use crate::story::drawing::{Drawing, Face, Frame, Pen, Segment, between, ink, polyline, text_width};
use crate::story::map::Map;
use crate::story::run::composition::Composition;
use crate::story::run::film::Beat;
use crate::story::run::screen::{Picture, Screen};
use crate::story::run::tree::Origin;
use crate::story::targets::Targets;
use crate::story::widgets::Differences;
use crate::story::words::{fraction, say};
use solver::graph::Edge;
use solver::instance::Point;

/// With more vertices, a card has no dots and thinner lines.
const PLAIN_UP_TO: usize = 60;

/// How often the needle runs along the bar of weights before it stops.
const LAPS: f64 = 2.0;

struct Card {
    tree: usize,
    frame: Frame,
    /// How far the tree has flown from the map to its card.
    flown: f64,
    /// Of the tree. The card itself goes by the others'.
    opacity: f64,
}

impl Cast<'_> {
    pub(super) fn with_cards(&self, screen: Screen, parts: &Composition) -> Picture {
        let frame = self.frame;
        let (map_opacity, card_opacity) = match frame.beat() {
            Beat::Split => (1.0 - frame.phase(0.05, 0.3), frame.phase(0.4, 0.65)),
            Beat::Draw => (0.0, 1.0),
            _ => (frame.phase(0.35, 0.6), 1.0 - frame.phase(0.0, 0.25)),
        };
        let mut picture = screen.show(self.context, parts, |_| {});
        if frame.beat() == Beat::Tree && frame.progress >= 0.8 {
            return picture;
        }
        let is_narrow = self.context.is_narrow();
        let (room, bar) = screen.map.split(screen.map.height - if is_narrow { 26.0 } else { 44.0 });
        let cards = self.cards(room, card_opacity);
        let differences = Differences::among(cards.iter().map(|card| self.edges_of(card).to_vec()));
        let mut drawing = Drawing::new(self.context.size);
        self.draw_weights(&mut drawing, bar.inset(if is_narrow { 8.0 } else { 18.0 }, 0.25 * bar.height));
        for card in &cards {
            self.draw_card(&mut drawing, card);
        }
        drawing.fade(card_opacity);
        for card in &cards {
            drawing.add(self.flying_tree(card, &picture.targets.spots, &differences));
        }
        picture.stage.drawing.fade(map_opacity);
        drawing.add(picture.stage.drawing);
        picture.stage.drawing = drawing;
        if map_opacity < 1.0 {
            picture.stage.transform = None;
            picture.targets = Targets::default();
        }
        picture
    }

    fn edges_of(&self, card: &Card) -> &[Edge] {
        &self.tour.base.roundings[card.tree].tree
    }

    fn drawn_tree(&self) -> Option<usize> {
        match self.chosen.origin {
            Origin::Drawn(tree) => Some(tree),
            Origin::Minimum | Origin::Own => None,
        }
    }

    /// The heaviest trees, and the one that will be drawn.
    fn cards(&self, room: Frame, card_opacity: f64) -> Vec<Card> {
        let context = self.context;
        let most = if context.is_narrow() || context.problem.n() > 400 { 4 } else { 6 };
        let mut trees: Vec<usize> = (0..self.tour.base.roundings.len().min(most)).collect();
        if let Some(drawn) = self.drawn_tree().filter(|&drawn| drawn >= most) {
            trees[most - 1] = drawn;
        }
        let gap = if context.is_narrow() { 3.0 } else { 7.0 };
        let cells = room.inset(gap + 4.0, gap).grid(trees.len(), context.atlas.shape(), self.title_height());
        let mut cards = Vec::new();
        for (tree, cell) in trees.into_iter().zip(cells) {
            let (flown, opacity) = match self.frame.beat() {
                Beat::Split => (self.frame.phase(0.15, 0.65), self.frame.phase(0.0, 0.15)),
                Beat::Tree if Some(tree) == self.drawn_tree() => (1.0 - self.frame.phase(0.0, 0.55), 1.0),
                _ => (1.0, card_opacity),
            };
            cards.push(Card { tree, frame: cell.inset(gap, gap), flown, opacity });
        }
        cards
    }

    fn title_height(&self) -> f64 {
        if self.context.is_narrow() { 20.0 } else { 34.0 }
    }

    /// Where the needle stands on the bar of weights, from 0 to 1, once the draw has begun.
    fn needle(&self) -> Option<f64> {
        let weights = &self.tour.base.weights;
        let drawn = self.drawn_tree().filter(|_| self.frame.beat() != Beat::Split)?;
        let rest = weights[..drawn].iter().sum::<f64>() + weights[drawn] / 2.0;
        let is_running = self.frame.beat() == Beat::Draw && weights.len() > 1;
        let time_left = if is_running { 1.0 - self.frame.ramp(0.0, 0.8) } else { 0.0 };
        Some(((LAPS + rest) * (1.0 - time_left.powi(3))).fract())
    }

    pub(super) fn tree_under_needle(&self) -> Option<usize> {
        let mut left = self.needle()?;
        self.tour.base.weights.iter().position(|weight| {
            left -= weight;
            left < 0.0
        })
    }

    fn draw_card(&self, drawing: &mut Drawing, card: &Card) {
        let is_lit = self.tree_under_needle() == Some(card.tree);
        let (rim, width) = if is_lit { (ink::TREE, 3.0) } else { (ink::RULE, 1.0) };
        drawing.rectangle(card.frame, 12.0, Pen::fill(ink::CARD).outlined(rim, width));
        let weight = fraction(self.tour.base.weights[card.tree]);
        let title = say!("run-card-title", tree = card.tree + 1, weight = weight);
        let (heading, _) = card.frame.split(self.title_height());
        let size = (0.3 * heading.height + 5.5).min((heading.width - 8.0) / text_width(&title, 1.0));
        drawing.text(heading.at(0.5, 0.62), title, size, ink::TEXT).set_in(Face::Bold);
    }

    /// Each tree has a stretch as long as its weight.
    fn draw_weights(&self, drawing: &mut Drawing, bar: Frame) {
        let lit = self.tree_under_needle();
        let mut left = bar.left;
        for (tree, &weight) in self.tour.base.weights.iter().enumerate() {
            let stretch = Frame { left, width: weight * bar.width, ..bar };
            left = stretch.right();
            let (fill, type_ink) = if lit == Some(tree) { (ink::TREE, ink::CARD) } else { (ink::TREE_TINT, ink::TEXT) };
            drawing.rectangle(stretch.inset(1.0, 0.0), 4.0, Pen::fill(fill));
            let label = say!("run-tree-name", tree = tree + 1);
            let size = (0.6 * bar.height).max(10.0);
            if text_width(&label, size) < stretch.width - 4.0 {
                drawing.text(stretch.at(0.5, 0.5), label, size, type_ink);
            }
        }
        if let Some(share) = self.needle() {
            let [x, y] = bar.at(share, 0.0);
            let mut tip = polyline(&[[x, y + 2.0], [x - 7.0, y - 9.0], [x + 7.0, y - 9.0]]);
            tip.push(Segment::Close);
            drawing.path(tip, Pen::fill(ink::TEXT));
        }
    }

    fn flying_tree(&self, card: &Card, on_map: &[Point], differences: &Differences) -> Drawing {
        let (_, room) = card.frame.split(self.title_height());
        let small = Map::small(*self.context, room);
        let spots: Vec<Point> =
            on_map.iter().zip(&small.spots).map(|(&from, &to)| between(from, to, card.flown)).collect();
        let is_plain = spots.len() <= PLAIN_UP_TO;
        let (own, common): (Vec<Edge>, Vec<Edge>) =
            self.edges_of(card).iter().partition(|&&edge| differences.is_disputed(edge));
        let scale = 0.6 + 0.4 * (room.width / 400.0).min(1.0);
        // What all the trees have in common is pale, so that the rest stands out.
        let common_opacity = if differences.is_empty() { 1.0 } else { 1.0 - 0.55 * card.flown };
        let common_pen = Pen::line(ink::TREE, scale * if is_plain { 3.6 } else { 1.6 }).faded(common_opacity);
        let mut drawing = Drawing::default();
        for (edges, pen) in [(common, common_pen), (own, Pen::line(ink::TREE, scale * 3.6))] {
            let segments = edges.into_iter().flat_map(|(u, v)| polyline(&[spots[u], spots[v]])).collect();
            drawing.path(segments, pen).link("trees");
        }
        let radius = (room.width / 100.0).clamp(2.0, 4.0);
        for (v, &spot) in spots.iter().enumerate() {
            if self.context.problem.is_end(v) {
                drawing.disc(spot, 1.5 * radius, Pen::fill(ink::TEXT));
            } else if is_plain {
                drawing.disc(spot, radius, Pen::fill(ink::CARD).outlined(ink::TEXT, 1.2));
            }
        }
        drawing.fade(card.opacity);
        drawing
    }
}
