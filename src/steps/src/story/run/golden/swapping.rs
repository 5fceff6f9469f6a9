//! The user's own tree changes by swaps: one edge is taken out, and another joins the two halves again.
//!
//! The edge that is out is the attempt's choice. So the stored tree is always a spanning tree, and Escape takes it back.

use super::Cast;
use crate::story::block::Button;
use crate::story::board::Part;
use crate::story::drawing::ink;
use crate::story::map::Map;
use crate::story::run::composition::{Composition, edge_target};
use crate::story::run::film::{Beat, Shot};
use crate::story::run::levels::Levels;
use crate::story::run::screen::Screen;
use crate::story::run::script::Take;
use crate::story::run::tree::Origin;
use crate::story::targets::{Subject, Target};
use crate::story::words::{literal, say};
use crate::story::{Action, Input, Move, block::Block};
use solver::graph::{self, Edge};

/// Any other edge is put in by picking its two ends.
const MOST_OFFERED: usize = 8;

impl Cast<'_> {
    pub(super) fn offer_swaps(&self, take: &mut Take) {
        let shows_tree = Levels::after(self.context, self.frame.shot).shows(Part::Tree);
        if self.shown.origin != Origin::Own || !shows_tree || self.context.is_printed {
            return;
        }
        let tree = &self.shown.rounding.tree;
        if let Some(&out) = self.context.attempt.choice.and_then(|index| tree.get(index)) {
            self.offer_replacements(take, out);
            return;
        }
        for line in &mut take.picture.targets.lines {
            if let Subject::Edge(edge) = line.subject {
                line.action = tree.binary_search(&edge).ok().map(|index| Action::Try(Move::Choose(index)));
            }
        }
        take.controls.push(Block::Hint(say!("run-swap-hint")));
    }

    fn offer_replacements(&self, take: &mut Take, out: Edge) {
        let context = self.context;
        let rest: Vec<Edge> = self.shown.rounding.tree.iter().copied().filter(|&edge| edge != out).collect();
        let (half_of, _) = graph::component_numbers(context.problem.n(), rest.iter().copied());
        let put_in = |edge: Edge| Action::SetTree([rest.as_slice(), &[edge]].concat());
        let offered = self.cheapest_across(&half_of, out);

        let mut parts = Composition::new(context, self.frame, &self.tour.base.lp.x);
        parts.tree = &rest;
        parts.levels = Levels::after(context, Shot { beat: Beat::Tree, ..self.frame.shot });
        let mut targets = Vec::new();
        let underlay = |map: &mut Map| {
            map.partition(&half_of, |half| Some((if half == 0 { ink::TREE_TINT } else { ink::SAND }, String::new())));
            map.flag(&context.attempt.picked, ink::TEXT);
        };
        let overlay = |map: &mut Map| {
            map.edges(&offered, map.pen(ink::TEXT, 2.6).dotted());
            targets.extend(offered.iter().map(|&edge| Target { action: Some(put_in(edge)), ..edge_target(map, edge) }));
        };
        take.picture = Screen::new(context).show_between(context, &parts, underlay, overlay);
        take.picture.targets.lines = targets;
        take.caption = say!("run-caption-swap");
        take.input = Some(Input::Pairs);

        let mut buttons = Vec::new();
        if let [.., u, v] = context.attempt.picked[..]
            && half_of[u] != half_of[v]
        {
            let [from, to] = [u, v].map(|end| literal(&context.plain_name(end)));
            buttons
                .push(Button::new(say!("run-swap-put-in", from = from, to = to), put_in(graph::edge(u, v))).primary());
        }
        buttons.push(Button::new(say!("run-swap-cancel"), Action::Try(Move::Leave)));
        take.blocks = vec![Block::Text(say!("run-swap-text")), Block::Buttons(buttons)];
    }

    /// The edges of x* between the halves come first, and then the cheapest others.
    fn cheapest_across(&self, half_of: &[usize], out: Edge) -> Vec<Edge> {
        let problem = self.context.problem;
        let cost = |&(u, v): &Edge| problem.cost(u, v);
        let mut near = problem.costs.likely_edges(MOST_OFFERED);
        graph::sort_by_value(&mut near, cost);
        let mut offered = Vec::new();
        for (u, v) in graph::ends(&self.tour.base.lp.x).chain(near) {
            let edge = graph::edge(u, v);
            if half_of[u] != half_of[v] && edge != out && !offered.contains(&edge) && offered.len() < MOST_OFFERED {
                offered.push(edge);
            }
        }
        offered
    }
}
