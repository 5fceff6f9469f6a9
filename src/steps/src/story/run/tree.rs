//! The tree that goes through the algorithm: one of x*, the minimum spanning tree, or the user's own.

use crate::jobs::Tour;
use crate::story::block::Button;
use crate::story::chapters::chosen_tree;
use crate::story::words::say;
use crate::story::{Action, Context};
use formats::dial::Dial;
use formats::scene::Tab;
use solver::algorithms::rounding::Rounding;
use solver::graph::{self, Edge, WeightedEdge};
use std::borrow::Cow;

/// The values of `Dial::Source`.
const MINIMUM: usize = 1;
const OWN: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// By its number among the trees of x*.
    Drawn(usize),
    Minimum,
    Own,
}

pub struct Tree<'a> {
    pub origin: Origin,
    pub rounding: Cow<'a, Rounding>,
}

/// Whether the tree is none of x*.
pub fn is_chosen_freely(context: &Context) -> bool {
    context.settings.problem == Tab::Path && source(context) != 0
}

pub fn is_picked(context: &Context) -> bool {
    source(context) != 0 || context.settings.dial(Dial::Tree).is_some()
}

fn source(context: &Context) -> usize {
    context.choice(Dial::Source, OWN + 1, || 0)
}

impl Origin {
    pub fn chosen(context: &Context, tour: &Tour) -> Self {
        match source(context) {
            MINIMUM => Self::Minimum,
            OWN => Self::Own,
            _ => Self::Drawn(chosen_tree(context, &tour.base)),
        }
    }

    /// Plain text, which can start a sentence.
    pub fn name(self) -> String {
        match self {
            Self::Drawn(index) => say!("run-tree-name", tree = index + 1),
            Self::Minimum => say!("run-minimum-name"),
            Self::Own => say!("run-own-name"),
        }
    }
}

impl<'a> Tree<'a> {
    pub fn of(context: &Context, tour: &'a Tour, origin: Origin) -> Self {
        let rounding = match origin {
            Origin::Drawn(index) => Cow::Borrowed(&tour.base.roundings[index]),
            Origin::Minimum => Cow::Borrowed(&tour.christofides),
            Origin::Own => Cow::Owned(context.atlas.rounding_of(own_tree(context, tour))),
        };
        Self { origin, rounding }
    }
}

/// The choices of `Dial::Source`.
pub fn sources(context: &Context) -> Vec<Button> {
    let labels = [say!("run-source-lp"), say!("run-source-minimum"), say!("run-source-own")];
    let button =
        |(index, label)| Button::new(label, Action::choose(Dial::Source, index)).current(index == source(context));
    labels.into_iter().enumerate().map(button).collect()
}

/// The stored edges, and until there are any, the tree that was drawn. Where an edit has left them no spanning tree, the minimum spanning tree fills the gaps.
fn own_tree(context: &Context, tour: &Tour) -> Vec<Edge> {
    let problem = context.problem;
    if context.settings.own_tree.is_empty() {
        return tour.base.roundings[chosen_tree(context, &tour.base)].tree.clone();
    }
    let stored = context.settings.own_tree.iter().filter(|&&(u, v)| u.max(v) < problem.n());
    let mut edges: Vec<WeightedEdge> = stored.map(|&(u, v)| (u, v, -1.0)).collect();
    edges.extend(tour.christofides.tree.iter().map(|&(u, v)| (u, v, problem.cost(u, v))));
    graph::distinct(graph::kruskal(problem.n(), &edges).into_iter().map(|index| graph::ends_of(&edges, index)))
}
