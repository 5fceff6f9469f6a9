//! The dual of the T-join LP when every vertex is in T: odd sets with widths, packed into the costs.
//!
//! These are the duals of the blossom algorithm, kept from falling below zero at the vertices.

use super::search::VertexDuals;
use super::{OddSet, solve_on_all_pairs, tidying};
use crate::graph::{self, CompleteGraph};
use crate::tolerance::ZERO;

/// Tidying reads all pairs, and among more vertices than this no single set catches the eye.
const TIDIED_UP_TO: usize = 200;

/// Nested or disjoint odd sets, smallest first, of the greatest total width such that those that
/// part two vertices are together no wider than the pair's cost. The graph's order must be even.
///
/// By Edmonds and Johnson, the total is the cost of the cheapest edge set with all degrees odd.
pub fn pack_odd_sets(graph: &impl CompleteGraph) -> Vec<OddSet> {
    let n = graph.order();
    let (blossoms, load) = solve_on_all_pairs(graph, VertexDuals::NonNegative);
    let mut sets: Vec<OddSet> =
        (0..n).map(|v| OddSet { members: vec![v], width: load[v], mate: blossoms.mate[v] }).collect();
    for blossom in (n..2 * n).filter(|&node| blossoms.is_blossom(node)) {
        let width = blossoms.dual[blossom];
        let mut members = blossoms.vertices(blossom);
        members.sort_unstable();
        // A vertex's load includes the widths of the blossoms around it.
        for &v in &members {
            sets[v].width -= width;
        }
        sets.push(OddSet { members, width, mate: blossoms.mate[blossoms.base[blossom]] });
    }
    graph::sort_by_value(&mut sets, |set| set.members.len() as f64);

    let noise = ZERO * sets.iter().map(|set| set.width).sum::<f64>() / n.max(1) as f64;
    if n <= TIDIED_UP_TO {
        tidying::tidy(graph, &mut sets, noise);
    }
    sets.retain(|set| set.width > noise);
    sets
}
