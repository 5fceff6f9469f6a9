//! The two kinds of T-odd cut, one of each, and the mix that serves both.

use super::dominator_claim;
use crate::story::chapters::asking::{self, Choice};
use crate::story::chapters::join::has_join;
use crate::story::chapters::narrow_cuts::odd_cuts_of;
use crate::story::chapters::sets::{self, SET};
use crate::story::chapters::trees::{chosen_tree, elsewhere};
use crate::story::drawing::ink;
use crate::story::map::Map;
use crate::story::widgets::{Panel, panels, tree_slider};
use crate::story::words::{fraction, say};
use crate::story::{Context, Scene, Step};
use solver::algorithms::best_of_many::BestOfMany;
use solver::graph::{self, Edge, RootedTree};
use solver::proof::{Analysis, Dominators};

pub fn scene(context: &Context, base: &BestOfMany) -> Scene {
    let chosen = chosen_tree(context, base);
    let tree = &base.roundings[chosen].tree;
    let terminals = context.problem.wrong_parity(tree);
    let words = |scene: Scene| {
        scene.text(say!("five-thirds-mix")).algebra(say!("five-thirds-algebra")).text(say!("five-thirds-result"))
    };
    let Some(other) = odd_branch(context, base, tree) else {
        let mut map = context.map();
        map.tree(tree);
        return words(Scene::new(map.finish())).text(say!("odd-cuts-none", tree = chosen + 1)).buttons([elsewhere(
            base,
            Step::FiveThirds,
            has_join,
        )]);
    };
    let parting = odd_parting_cut(context, base, tree, &terminals);

    let y = Dominators::new(base, Analysis::FiveThirds).of(tree);
    let panel = |title: String, inside: Vec<bool>| {
        let note = say!(
            "five-thirds-note",
            crossings = graph::crossings(tree, &inside),
            capacity = fraction(graph::cut_weight(&base.lp.x, &inside)),
            gets = fraction(graph::cut_weight(&y, &inside)),
        );
        let terminals = &terminals;
        Panel::new(title, note, move |map| paint(map, base, tree, terminals, &inside))
    };
    let both = vec![panel(say!("five-thirds-parting"), parting), panel(say!("five-thirds-other"), other)];
    let choices = [
        Choice::new(say!("five-thirds-yes"), false, say!("five-thirds-answer")),
        Choice::new(say!("five-thirds-no"), true, say!("five-thirds-answer")),
    ];
    words(Scene::new(panels(context, both)))
        .with(dominator_claim(context, tree, &y))
        .block(asking::prediction(context, say!("five-thirds-question"), choices))
        .with(tree_slider(base, chosen))
}

fn paint(map: &mut Map, base: &BestOfMany, tree: &[Edge], terminals: &[usize], inside: &[bool]) {
    map.region(inside, SET);
    let (across, rest): (Vec<Edge>, Vec<Edge>) = tree.iter().partition(|&&edge| sets::crosses(inside, edge));
    map.edges(&rest, map.pen(ink::TREE, 3.0).faded(0.5));
    map.edges(&across, map.pen(ink::TREE, 13.0).faded(0.5));
    let leaving: Vec<_> = base.lp.x.iter().copied().filter(|&(u, v, _)| inside[u] != inside[v]).collect();
    map.shares_labelled(&leaving, &|_| ink::LP, &|_, share| Some(fraction(share)));
    map.flag(terminals, ink::JOIN);
}

/// A T-odd cut that does not part s from t and that the tree crosses once: a branch off its path from s to t.
/// There is one unless the tree is that path.
fn odd_branch(context: &Context, base: &BestOfMany, tree: &[Edge]) -> Option<Vec<bool>> {
    let rooted = RootedTree::new(context.problem.n(), tree, context.problem.s);
    let is_on_path = sets::membership(context, &rooted.path_to(context.problem.t));
    let mut branches: Vec<&[usize]> =
        (0..context.problem.n()).filter(|&v| !is_on_path[v]).map(|v| rooted.subtree(v)).collect();
    // Of a few that are large enough to look like a set, the one where x* has least.
    graph::sort_by_value(&mut branches, |branch| branch.len().abs_diff(3) as f64);
    let mut sides: Vec<Vec<bool>> = branches.iter().take(8).map(|branch| sets::membership(context, branch)).collect();
    graph::sort_by_value(&mut sides, |side| (graph::cut_weight(&base.lp.x, side) / solver::tolerance::CUT).round());
    sides.into_iter().next()
}

/// The narrowest T-odd cut between s and t if one is narrow, and otherwise any. T must not be empty.
fn odd_parting_cut(context: &Context, base: &BestOfMany, tree: &[Edge], terminals: &[usize]) -> Vec<bool> {
    let layers = base.narrow_cuts.layers(1.0);
    if let Some(&cut) = odd_cuts_of(&layers, tree).first() {
        return layers.side(cut);
    }
    // Every tree of x* has one edge at s, so s is not in T.
    let inner = terminals.iter().copied().filter(|&v| !context.problem.is_end(v)).take(1);
    sets::membership(context, &inner.chain([context.problem.s]).collect::<Vec<_>>())
}
