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
fn blossoms(contraction: &Contraction) -> Vec<Inequality> {
    let (count, edges) = (contraction.order, &contraction.edges);
    let fractional: Vec<_> =
        edges.iter().map(|&(u, v, value)| (u, v, value.min(1.0 - value))).filter(|e| e.2 > CUT).collect();
    let mut handles: Vec<Vec<bool>> = Vec::new();
    for part in graph::components(count, graph::ends(&fractional)).into_iter().filter(|part| part.len() > 2) {
        let local =
            |&(u, v, weight): &WeightedEdge| Some((part.binary_search(&u).ok()?, part.binary_search(&v).ok()?, weight));
        let tree = CutTree::new(part.len(), &fractional.iter().filter_map(local).collect::<Vec<_>>());
        let small = tree.cuts().filter(|&(capacity, side)| capacity < 1.0 - WORTHWHILE && side.len() > 2);
        handles.extend(
            small.map(|(_, side)| graph::membership(count, &side.iter().map(|&v| part[v]).collect::<Vec<_>>())),
        );
        handles.push(graph::membership(count, &part));
    }
    let comb = |handle: Vec<bool>| {
        let leaving: Vec<&WeightedEdge> = edges.iter().filter(|e| handle[e.0] != handle[e.1]).collect();
        let mut is_tooth: Vec<bool> = leaving.iter().map(|e| e.2 > 0.5).collect();
        if graph::members(&is_tooth).len().is_multiple_of(2) {
            *is_tooth.get_mut(graph::index_of_least(leaving.iter().map(|e| (e.2 - 0.5).abs())))? ^= true;
        }
        let slack: f64 =
            leaving.iter().zip(&is_tooth).map(|(e, &is_tooth)| if is_tooth { 1.0 - e.2 } else { e.2 }).sum();
        let teeth = graph::members(&is_tooth);
        (slack < 1.0 - WORTHWHILE && teeth.len() >= 3).then(|| {
            let tooth =
                |&index: &usize| contraction.expand(|group| group == leaving[index].0 || group == leaving[index].1);
            let sides = teeth.iter().map(tooth).chain([contraction.expand(|group| handle[group])]).collect();
            Inequality { sides, demand: 3 * teeth.len() + 1 }
        })
    };
    handles.into_iter().filter_map(comb).collect()
}
