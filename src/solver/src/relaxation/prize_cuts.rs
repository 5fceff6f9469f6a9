//! The cuts that a solution of the prize LP violates, and which of their many forms to add.

use super::cut_lp::{Cut, CutLp, Solved};
use super::pricing::Prices;
use crate::graph::{self, Adjacency, Edge, FlowNetwork, MinQueue};
use crate::instance::Problem;

/// Many edges have no slack at all. This share of their cost still tells the near from the far.
const SHARE_OF_COST: f64 = 0.01;

pub struct Separator<'a> {
    pub problem: &'a Problem,
    pub prizes: &'a [f64],
    /// Those along which unvisited vertices are given to a side.
    pub edges: &'a [Edge],
}

impl Separator<'_> {
    /// The cuts that `solved` misses by more than `margin`, each redrawn to be hard to evade at the duals of `lp`.
    pub fn cuts(&self, lp: &CutLp, solved: &Solved, margin: f64) -> Vec<Cut> {
        let unspent: Vec<f64> =
            self.prizes.iter().zip(lp.prices_of_visits()).map(|(prize, price)| prize - price).collect();
        let midlines = Midlines::new(self.problem, self.edges, &lp.prices(), solved, &unspent);
        let violated = violated_cuts(self.problem, solved, self.prizes, margin);
        violated.into_iter().map(|cut| midlines.centred(cut)).collect()
    }
}

/// One flow from s to t and one back, and one from each visited vertex. Of vertices that are visited equally, the one
/// of greater prize becomes the witness, since the LP is least likely to give it up.
fn violated_cuts(problem: &Problem, Solved { x, y, .. }: &Solved, prizes: &[f64], margin: f64) -> Vec<Cut> {
    let mut cuts = Vec::new();
    let mut network = FlowNetwork::new(problem.n(), x);
    for (from, to) in [(problem.s, problem.t), (problem.t, problem.s)] {
        if network.maximum_flow(from, to, 1.0) < 1.0 - margin {
            cuts.push(Cut {
                side: graph::smaller_side(&graph::membership(problem.n(), network.source_side())),
                demand: 1.0,
                witness: None,
            });
        }
    }
    cuts.dedup();
    // An edge cannot be used more than either end is visited: the cut around the two.
    for &(u, v, value) in x.iter().filter(|&&(u, v, _)| !problem.is_end(u) && !problem.is_end(v)) {
        let (less, more) = if y[u] < y[v] { (u, v) } else { (v, u) };
        if value > y[less] + margin {
            cuts.push(Cut { side: vec![u, v], demand: 2.0, witness: Some(more) });
        }
    }
    // A set is tested at its most visited vertex, so each flow may end at any vertex that has had its turn.
    let mut order = graph::ascending(prizes);
    graph::sort_by_value(&mut order, |&v| y[v]);
    network.add_sink(problem.s);
    network.add_sink(problem.t);
    for v in order.into_iter().rev().filter(|&v| !problem.is_end(v)) {
        if network.flow_to_sinks(v, 2.0 * y[v]) < 2.0 * y[v] - margin {
            let mut side = network.source_side().to_vec();
            side.sort_unstable();
            let cut = Cut { side, demand: 2.0, witness: Some(v) };
            if !cuts.contains(&cut) {
                cuts.push(cut);
            }
        }
        network.add_sink(v);
    }
    cuts
}

/// A cut is just as violated whichever side the unvisited vertices are on. If it hugs the visited ones, the LP evades it
/// by a detour to one more vertex, round after round. So it is drawn where such a detour is dearest from both sides.
struct Midlines {
    /// For each vertex, the visited one that it is cheapest to reach from: itself, if it is visited.
    nearest_visited: Vec<usize>,
}

impl Midlines {
    /// `unspent` is each vertex's prize less what the duals charge for its visit.
    ///
    /// This is Dijkstra's method from all visited vertices at once; petgraph's starts from one only.
    fn new(problem: &Problem, edges: &[Edge], prices: &Prices, solved: &Solved, unspent: &[f64]) -> Self {
        // What an edge would add to the LP's value, with its share of visiting its ends.
        let length = |u: usize, v: usize| {
            let cost = problem.cost(u, v);
            let loss = ((-unspent[u]).max(0.0) + (-unspent[v]).max(0.0)) / 2.0;
            (cost - prices.charge(u, v)).max(0.0) + loss + SHARE_OF_COST * cost
        };
        let adjacency = Adjacency::new(problem.n(), edges.iter().copied());
        let mut nearest_visited: Vec<usize> = (0..problem.n()).collect();
        let mut distance: Vec<f64> = solved.y.iter().map(|&y| if y > 0.0 { 0.0 } else { f64::INFINITY }).collect();
        let mut queue = MinQueue::default();
        for v in (0..problem.n()).filter(|&v| distance[v] == 0.0) {
            queue.push(0.0, v);
        }
        while let Some((so_far, u)) = queue.pop() {
            for &(v, _) in adjacency.at(u) {
                if so_far > distance[u] || so_far >= distance[v] {
                    continue;
                }
                let through = so_far + length(u, v);
                if through < distance[v] {
                    distance[v] = through;
                    nearest_visited[v] = nearest_visited[u];
                    queue.push(through, v);
                }
            }
        }
        Self { nearest_visited }
    }

    /// Puts each unvisited vertex on the side of its nearest visited one. The cut around an edge's ends stays as it is.
    fn centred(&self, cut: Cut) -> Cut {
        if cut.side.len() == 2 && cut.witness.is_some() {
            return cut;
        }
        let n = self.nearest_visited.len();
        let inside = graph::membership(n, &cut.side);
        Cut { side: (0..n).filter(|&v| inside[self.nearest_visited[v]]).collect(), ..cut }
    }
}
