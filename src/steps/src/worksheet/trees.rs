//! Every way to write x* as an average of three spanning trees.
//!
//! With so few trees, each share is a weight or 1 less a weight. So the weights are in the same fractions as x*:
//! 1/3 each, or 1/2, 1/4 and 1/4.

use super::cuts::{self, Cut};
use solver::graph::{self, Edge, WeightedEdge};
use solver::tolerance;

/// In the order of `weights`.
pub type Decomposition = [Vec<Edge>; 3];

/// A tree as one bit for each edge of x*.
type EdgeSet = u32;

/// The size of T on every sheet, which leaves three pairings to compare.
const WRONG_POINTS: usize = 4;

/// 3 or 4, if the shares are in thirds or in quarters.
pub fn denominator(x: &[WeightedEdge]) -> Option<u32> {
    [3, 4].into_iter().find(|&parts| graph::weights(x).all(|share| tolerance::is_whole(share * f64::from(parts))))
}

pub fn weights(x: &[WeightedEdge]) -> [f64; 3] {
    if denominator(x) == Some(3) { [1.0 / 3.0; 3] } else { [0.5, 0.25, 0.25] }
}

/// There are none unless x* is in thirds or quarters.
pub fn decompositions(n: usize, x: &[WeightedEdge]) -> Vec<Decomposition> {
    let Some(denominator) = denominator(x) else { return Vec::new() };
    let uses: Vec<u32> = graph::weights(x).map(|share| (share * f64::from(denominator)).round() as u32).collect();
    let trees = spanning_trees(n, x);
    let mut found = Vec::new();
    for &first in &trees {
        for &second in &trees {
            let Some(third) = what_is_left(&uses, first, denominator - 2, second) else { continue };
            // Trees of equal weight are taken in one order only.
            let is_in_order = second <= third && (denominator > 3 || first <= second);
            if is_in_order && trees.contains(&third) {
                found.push([first, second, third].map(|set| edges_of(x, set)));
            }
        }
    }
    found
}

fn edges_of(x: &[WeightedEdge], set: EdgeSet) -> Vec<Edge> {
    (0..x.len()).filter(|&index| set >> index & 1 == 1).map(|index| graph::ends_of(x, index)).collect()
}

/// Those on the edges of x* that hold all its whole edges.
fn spanning_trees(n: usize, x: &[WeightedEdge]) -> Vec<EdgeSet> {
    let mut sets: Vec<EdgeSet> = vec![0];
    for (index, share) in graph::weights(x).enumerate() {
        let with_edge: Vec<EdgeSet> = sets.iter().map(|set| set | 1 << index).collect();
        if tolerance::is_whole(share) {
            sets.clear();
        }
        sets.extend(with_edge);
    }
    sets.retain(|&set| set.count_ones() as usize == n - 1 && graph::components(n, edges_of(x, set)).len() == 1);
    sets
}

/// The edges that two trees leave for a last one, unless they overuse an edge or leave too much of it.
fn what_is_left(uses: &[u32], first: EdgeSet, first_count: u32, second: EdgeSet) -> Option<EdgeSet> {
    let mut left = 0;
    for (index, wanted) in uses.iter().enumerate() {
        let taken = first_count * (first >> index & 1) + (second >> index & 1);
        left |= wanted.checked_sub(taken).filter(|&missing| missing <= 1)? << index;
    }
    Some(left)
}

/// The edges that x* uses only in part.
pub fn split_edges(x: &[WeightedEdge]) -> Vec<Edge> {
    x.iter().filter(|&&(_, _, share)| !tolerance::is_whole(share)).map(|&(u, v, _)| (u, v)).collect()
}

/// The split edges, in groups that can be dealt out to the trees independently of each other.
///
/// Every tree spans each set that x* fills, which is a side of a tight cut unless it holds both s and t. So two edges
/// compete for a place only if the same such sets hold them.
fn independent_groups(n: usize, x: &[WeightedEdge]) -> Vec<Vec<Edge>> {
    let tight = cuts::tight(n, x);
    let filled_side = |cut: &Cut, (u, v): Edge| {
        let side = cut.inside[u];
        (cut.inside[v] == side && (side || cut.parts_the_ends())).then_some(side)
    };
    let mut groups: Vec<Vec<Edge>> = Vec::new();
    for edge in split_edges(x) {
        let is_alike = |other: Edge| tight.iter().all(|cut| filled_side(cut, edge) == filled_side(cut, other));
        match groups.iter_mut().find(|group| is_alike(group[0])) {
            Some(group) => group.push(edge),
            None => groups.push(vec![edge]),
        }
    }
    groups
}

/// All decompositions in a few lines: for each independent group, the ways to deal its edges to the three trees.
/// Ways that only swap trees of equal weight count once.
pub fn deals(n: usize, x: &[WeightedEdge], decompositions: &[Decomposition]) -> Vec<Vec<Decomposition>> {
    let is_first_alike = denominator(x) == Some(3);
    let is_same = |a: &Decomposition, b: &Decomposition| {
        (is_first_alike || a[0] == b[0])
            && a.iter().all(|hand| b.contains(hand))
            && b.iter().all(|hand| a.contains(hand))
    };
    let mut deals = Vec::new();
    for group in independent_groups(n, x) {
        let mut ways: Vec<Decomposition> = Vec::new();
        for trees in decompositions {
            let way = trees.each_ref().map(|tree| group.iter().copied().filter(|edge| tree.contains(edge)).collect());
            if !ways.iter().any(|known| is_same(known, &way)) {
                ways.push(way);
            }
        }
        deals.push(ways);
    }
    deals
}

/// The trees that a sheet may give. Each has a T to pair up and crosses a narrow cut twice, so that the cut needs a
/// repair. And some decomposition does without it, so that giving it does not answer the question for one.
pub fn worth_giving(n: usize, decompositions: &[Decomposition], narrow: &[Cut]) -> Vec<Vec<Edge>> {
    let mut worthy = Vec::new();
    for tree in decompositions.iter().flatten() {
        let wrong = graph::odd_vertices(n, tree.iter().copied().chain([(0, n - 1)]));
        let needs_repair = narrow.iter().any(|cut| graph::crossings(tree, &cut.inside) == 2);
        let is_avoidable = decompositions.iter().any(|other| !other.contains(tree));
        if wrong.len() == WRONG_POINTS && needs_repair && is_avoidable && !worthy.contains(tree) {
            worthy.push(tree.clone());
        }
    }
    worthy
}
