//! The decomposition that Sebő and van Zuylen need: a narrow cut that carries 2 − a is crossed
//! just once by the trees over the first stretch of length a in [0, 1].
//!
//! The trees over one stretch are then layered for a chain of cuts, and layered trees are the
//! bases of a matroid. So this is matroid partition: each tree of an ordinary decomposition keeps
//! what fits its stretch, and the edges left over are put back along shortest exchange paths
//! (Edmonds). With k forests, finding one path takes O(k m n) time.

use super::decomposition::{WeightedTree, check};
use super::narrow_cuts::{Layers, NarrowCuts};
use crate::error::{Error, Result};
use crate::graph::{self, Edge, NONE, RootedTree, WeightedEdge};
use crate::tolerance::{CUT, UNCOVERED, ZERO};
use std::rc::Rc;

const MAX_FORESTS: usize = 5000;

pub struct LayeredTree {
    pub tree: WeightedTree,
    /// The tree crosses each of these cuts exactly once.
    pub lonely: Rc<Layers>,
}

#[derive(Clone)]
struct Forest {
    weight: f64,
    level: Rc<Layers>,
    holds: Vec<bool>,
    /// Every component hangs from an extra root; `edge_up` is the edge to each vertex's parent.
    shape: Rc<Shape>,
}

struct Shape {
    parent: Vec<usize>,
    depth: Vec<usize>,
    edge_up: Vec<usize>,
}

pub fn decompose_layered(x: &[WeightedEdge], narrow: &NarrowCuts, trees: &[WeightedTree]) -> Result<Vec<LayeredTree>> {
    let all = narrow.layers(1.0);
    let mut forests = starting_forests(x, &all, trees);
    let covered =
        |edge: usize| forests.iter().filter(|forest| forest.holds[edge]).map(|forest| forest.weight).sum::<f64>();
    let missing: Vec<f64> = (0..x.len()).map(|edge| graph::weight_of(x, edge) - covered(edge)).collect();
    for (edge, mut missing) in missing.into_iter().enumerate() {
        while missing > UNCOVERED {
            let path = exchange_path(x, &forests, edge).filter(|_| forests.len() < MAX_FORESTS);
            let path = path.ok_or_else(|| Error::numerical("the layered decomposition was not found"))?;
            missing -= exchange(x, &mut forests, &path, missing);
        }
    }
    let mut layered: Vec<LayeredTree> = Vec::new();
    for forest in forests {
        let edges: Vec<Edge> = graph::members(&forest.holds).into_iter().map(|edge| graph::ends_of(x, edge)).collect();
        match layered.iter_mut().find(|kept| Rc::ptr_eq(&kept.lonely, &forest.level) && kept.tree.edges == edges) {
            Some(kept) => kept.tree.weight += forest.weight,
            None => {
                layered.push(LayeredTree { tree: WeightedTree { weight: forest.weight, edges }, lonely: forest.level })
            }
        }
    }
    check(all.layer_of.len(), x, &layered.iter().map(|layered| layered.tree.clone()).collect::<Vec<_>>())?;
    Ok(layered)
}

/// Lays the trees along [0, 1], those with the fewest crossings first, and cuts them at the levels.
fn starting_forests(x: &[WeightedEdge], all: &Layers, trees: &[WeightedTree]) -> Vec<Forest> {
    let mut ends: Vec<f64> = all.capacities.iter().map(|capacity| 2.0 - capacity).collect();
    graph::sort_by_value(&mut ends, |&end| end);
    ends.dedup_by(|next, kept| *next - *kept < CUT);
    let levels: Vec<_> =
        ends.iter().map(|&end| (end, Rc::new(all.keeping(|capacity| 2.0 - capacity > end - CUT)))).collect();
    let crossings: Vec<f64> =
        trees.iter().map(|tree| all.crossings(&tree.edges).iter().sum::<usize>() as f64).collect();
    let mut forests = Vec::new();
    let mut from = 0.0;
    for tree in graph::ascending(&crossings).into_iter().map(|index| &trees[index]) {
        let to = from + tree.weight;
        for (end, level) in &levels {
            let weight = end.min(to) - from;
            if weight > ZERO {
                let own: Vec<usize> =
                    (0..x.len()).filter(|&edge| tree.edges.binary_search(&graph::ends_of(x, edge)).is_ok()).collect();
                let kept = level.cheapest_layered_forest(&own.iter().map(|&edge| x[edge]).collect::<Vec<_>>());
                let holds = graph::membership(x.len(), &kept.into_iter().map(|index| own[index]).collect::<Vec<_>>());
                forests.push(Forest { weight, shape: Shape::new(x, level, &holds), level: level.clone(), holds });
                from += weight;
            }
        }
    }
    forests
}

impl Shape {
    fn new(x: &[WeightedEdge], level: &Layers, holds: &[bool]) -> Rc<Self> {
        let held: Vec<(Edge, usize)> = graph::members(holds)
            .into_iter()
            .filter_map(|edge| Some((level.layered_slot(graph::ends_of(x, edge))?, edge)))
            .collect();
        let root = level.layered_order();
        let mut links: Vec<Edge> = held.iter().map(|&(slot, _)| slot).collect();
        links.extend(graph::components(root, links.clone()).into_iter().map(|part| (root, part[0])));
        let RootedTree { parent, order, .. } = RootedTree::new(root + 1, &links, root);
        let mut depth = vec![0; root + 1];
        for &v in &order[1..] {
            depth[v] = depth[parent[v]] + 1;
        }
        let mut edge_up = vec![NONE; root + 1];
        for ((u, v), edge) in held {
            let child = if parent[u] == v { u } else { v };
            edge_up[child] = edge;
        }
        Rc::new(Self { parent, depth, edge_up })
    }

    /// The edges that a new one between `u` and `v` could replace; `None` if it closes no cycle.
    fn cycle(&self, (mut u, mut v): Edge) -> Option<Vec<usize>> {
        let mut cycle = Vec::new();
        while u != v {
            let deeper = if self.depth[u] > self.depth[v] { u } else { v };
            if self.edge_up[deeper] == NONE {
                return None;
            }
            cycle.push(self.edge_up[deeper]);
            if deeper == u {
                u = self.parent[u];
            } else {
                v = self.parent[v];
            }
        }
        Some(cycle)
    }
}

/// A forest takes in one edge and, unless it has room, gives up another.
#[derive(Clone, Copy)]
struct Exchange {
    forest: usize,
    taken: usize,
    given_up: Option<usize>,
}

fn exchange_path(x: &[WeightedEdge], forests: &[Forest], start: usize) -> Option<Vec<Exchange>> {
    let mut displaced_by: Vec<Option<Exchange>> = vec![None; x.len()];
    let mut queue = std::collections::VecDeque::from([start]);
    while let Some(edge) = queue.pop_front() {
        for (index, forest) in forests.iter().enumerate().filter(|(_, forest)| !forest.holds[edge]) {
            let Some(slot) = forest.level.layered_slot(graph::ends_of(x, edge)) else { continue };
            let Some(cycle) = forest.shape.cycle(slot) else {
                let last = Exchange { forest: index, taken: edge, given_up: None };
                return Some(std::iter::successors(Some(last), |step| displaced_by[step.taken]).collect());
            };
            for other in cycle {
                if other != start && displaced_by[other].is_none() {
                    displaced_by[other] = Some(Exchange { forest: index, taken: edge, given_up: Some(other) });
                    queue.push_back(other);
                }
            }
        }
    }
    None
}

/// Carries out the exchanges for as much weight as they all allow, and returns that weight.
fn exchange(x: &[WeightedEdge], forests: &mut Vec<Forest>, path: &[Exchange], wanted: f64) -> f64 {
    let amount = path.iter().map(|step| forests[step.forest].weight).fold(wanted, f64::min);
    for step in path {
        let forest = &forests[step.forest];
        if forest.weight > amount + ZERO {
            forests.push(Forest { weight: forest.weight - amount, ..forest.clone() });
            forests[step.forest].weight = amount;
        }
    }
    for step in path {
        forests[step.forest].holds[step.taken] = true;
        if let Some(edge) = step.given_up {
            forests[step.forest].holds[edge] = false;
        }
    }
    for step in path {
        let forest = &mut forests[step.forest];
        forest.shape = Shape::new(x, &forest.level, &forest.holds);
    }
    amount
}

impl Layers {
    /// Layered trees are the spanning forests of another graph: there an edge between two
    /// neighbouring layers joins two stand-in vertices, and longer edges are missing.
    fn layered_slot(&self, (u, v): Edge) -> Option<Edge> {
        let crossed = self.crossed_by(u, v);
        match crossed.len() {
            0 => Some((u, v)),
            1 => Some((self.layer_of.len() + crossed.start, self.layer_of.len() + crossed.end)),
            _ => None,
        }
    }

    fn layered_order(&self) -> usize {
        self.layer_of.len() + self.cut_count() + 1
    }

    /// The indices of a cheapest tree inside each layer, and of the cheapest edge between each two
    /// neighbouring layers, as far as `edges` allows.
    pub fn cheapest_layered_forest(&self, edges: &[WeightedEdge]) -> Vec<usize> {
        let slot = |&(u, v, cost): &WeightedEdge| self.layered_slot((u, v)).map_or((0, 0, cost), |(u, v)| (u, v, cost));
        graph::kruskal(self.layered_order(), &edges.iter().map(slot).collect::<Vec<_>>())
    }
}
