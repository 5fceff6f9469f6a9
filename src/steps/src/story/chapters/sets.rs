//! A set of points on the map, with what crosses its border.

use crate::story::Context;
use crate::story::drawing::ink;
use crate::story::map::Map;
use crate::story::words::{self, fraction, say};
use solver::graph::{self, Edge, WeightedEdge};
use solver::tolerance::is_whole;

/// The link of the set that a step is about, as in `[cut@set|…]`.
pub const SET: &str = "set";

pub fn crosses(inside: &[bool], (u, v): Edge) -> bool {
    inside[u] != inside[v]
}

pub fn shares_across(x: &[WeightedEdge], inside: &[bool]) -> Vec<f64> {
    x.iter().filter(|&&(u, v, _)| crosses(inside, (u, v))).map(|&(_, _, share)| share).collect()
}

/// Which shares have a label besides those across the border, which all have one so that they add up.
#[derive(Clone, Copy, PartialEq)]
pub enum OtherLabels {
    None,
    Fractions,
}

pub fn paint_shares_across(map: &mut Map, x: &[WeightedEdge], inside: &[bool], others: OtherLabels) {
    map.region(inside, SET);
    let ink_of = |edge: Edge| if crosses(inside, edge) { ink::CUT } else { ink::LP };
    map.shares_labelled(x, &ink_of, &|edge, share| {
        let is_labelled = crosses(inside, edge) || others == OtherLabels::Fractions && !is_whole(share);
        is_labelled.then(|| fraction(share))
    });
}

pub fn paint_tree_across(map: &mut Map, tree: &[Edge], inside: &[bool]) {
    map.region(inside, SET);
    let (across, rest): (Vec<Edge>, Vec<Edge>) = tree.iter().partition(|&&edge| crosses(inside, edge));
    map.tree(&rest);
    map.edges(&across, map.pen(ink::CUT, 6.0));
}

/// `centre` and up to `more` of its neighbours along `edges`: a set that is small enough to count by eye.
pub fn around(centre: usize, edges: impl Iterator<Item = Edge>, more: usize) -> Vec<usize> {
    let mut set = vec![centre];
    for (u, v) in edges {
        if (u == centre || v == centre) && set.len() <= more {
            set.push(if u == centre { v } else { u });
        }
    }
    set
}

/// How many of `vertices` the set holds.
pub fn count_inside(vertices: &[usize], inside: &[bool]) -> usize {
    vertices.iter().filter(|&&v| inside[v]).count()
}

/// A set in a table: its few members, or else how many, linked to its cut on the map.
pub fn name_in_table(context: &Context, side: &[usize], cut: usize) -> String {
    let listed = words::to_plain(&context.names(side));
    let is_short = side.len() <= 5 && listed.len() <= 28;
    let name = if is_short { words::literal(&listed) } else { say!("count-of-points", count = side.len()) };
    format!("[cut@cut{cut}|{name}]")
}

pub fn membership(context: &Context, set: &[usize]) -> Vec<bool> {
    graph::membership(context.problem.n(), set)
}
