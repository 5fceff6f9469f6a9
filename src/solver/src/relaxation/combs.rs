//! Cutting planes for the exact search, on the tour that the edge st closes.

use crate::graph::{self, Contraction, CutTree, WeightedEdge};
use crate::random::Random;
use crate::tolerance::CUT;

/// A comb violated by less than this barely moves the bound.
const WORTHWHILE: f64 = 0.02;

/// Every tour crosses the cuts around `sides` at least `demand` times in all.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Inequality {
    sides: Vec<Vec<bool>>,
    pub demand: usize,
}

impl Inequality {
    pub fn subtour(n: usize, side: &[usize]) -> Self {
        Self { sides: vec![graph::membership(n, side)], demand: 2 }
    }

    pub fn coefficient(&self, u: usize, v: usize) -> usize {
        self.sides.iter().filter(|inside| inside[u] != inside[v]).count()
    }

    pub fn violation(&self, x: &[WeightedEdge]) -> f64 {
        self.demand as f64 - self.sides.iter().map(|inside| graph::cut_weight(x, inside)).sum::<f64>()
    }

    pub fn is_worth_adding(&self, x: &[WeightedEdge]) -> bool {
        self.violation(x) > WORTHWHILE
    }
}

/// Violated combs: blossoms of x itself, and of x with some full edges contracted at random.
pub fn violated_combs(n: usize, x: &[WeightedEdge], tries: usize, random: &mut Random) -> Vec<Inequality> {
    let mut found = blossoms(&Contraction::new(n, x));
    for _ in 0..tries {
        let mut graph = Contraction::new(n, x);
        for _ in 0..5 {
            graph.contract(|(_, _, value)| value > 1.0 - CUT && random.below(3) > 0);
            found.extend(blossoms(&graph));
        }
    }
    let mut distinct = Vec::new();
    for comb in found {
        if !distinct.contains(&comb) && comb.is_worth_adding(x) {
            distinct.push(comb);
        }
    }
    distinct
}

/// Exact separation (Letchford, Reinelt and Theis): the handle of a most violated blossom is a
/// cut of the Gomory–Hu tree for the weights min(x, 1 − x). With k teeth, for odd k, the handle
/// and the teeth are crossed at least 3 k + 1 times, also when vertices stand for groups.
/// It costs one flow for each vertex with a fractional edge.
fn blossoms(contraction: &Contraction) -> Vec<Inequality> {
    let (count, edges) = (contraction.order, &contraction.edges);
    let weighted = edges.iter().map(|&(u, v, value)| (u, v, value.min(1.0 - value)));
    let fractional: Vec<_> = weighted.filter(|&(_, _, weight)| weight > CUT).collect();
    let mut handles: Vec<Vec<bool>> = Vec::new();
    for part in graph::components(count, graph::ends(&fractional)).into_iter().filter(|part| part.len() > 2) {
        let local =
            |&(u, v, weight): &WeightedEdge| Some((part.binary_search(&u).ok()?, part.binary_search(&v).ok()?, weight));
        let tree = CutTree::new(part.len(), &fractional.iter().filter_map(local).collect::<Vec<_>>());
        for (capacity, side) in tree.cuts() {
            if capacity < 1.0 - WORTHWHILE && side.len() > 2 {
                let handle: Vec<usize> = side.iter().map(|&v| part[v]).collect();
                handles.push(graph::membership(count, &handle));
            }
        }
        handles.push(graph::membership(count, &part));
    }
    handles.iter().filter_map(|handle| blossom_around(contraction, handle)).collect()
}

/// The most violated blossom with this handle, if it is worth adding.
fn blossom_around(contraction: &Contraction, handle: &[bool]) -> Option<Inequality> {
    let leaving: Vec<WeightedEdge> =
        contraction.edges.iter().copied().filter(|&(u, v, _)| handle[u] != handle[v]).collect();
    let values = graph::weights(&leaving);
    let mut is_tooth: Vec<bool> = values.clone().map(|value| value > 0.5).collect();
    if graph::members(&is_tooth).len().is_multiple_of(2) {
        let nearest_to_half = graph::index_of_least(values.clone().map(|value| (value - 0.5).abs()));
        *is_tooth.get_mut(nearest_to_half)? ^= true;
    }
    let slack: f64 = values.zip(&is_tooth).map(|(value, &is_tooth)| if is_tooth { 1.0 - value } else { value }).sum();
    let teeth = graph::members(&is_tooth);
    if slack >= 1.0 - WORTHWHILE || teeth.len() < 3 {
        return None;
    }
    let mut sides = Vec::new();
    for &tooth in &teeth {
        let (u, v, _) = leaving[tooth];
        sides.push(contraction.expand(|group| group == u || group == v));
    }
    sides.push(contraction.expand(|group| handle[group]));
    Some(Inequality { sides, demand: 3 * teeth.len() + 1 })
}
