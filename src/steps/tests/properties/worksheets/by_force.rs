//! The answers again, from the printed costs and by trying everything.

use super::paper::{Edge, Paper, Set, Shares};
use minilp::{ComparisonOp, OptimizationDirection, Problem};
use std::collections::BTreeSet;

/// Each tree with its weight in twelfths, sorted.
pub type Mixture = Vec<(u32, Vec<Edge>)>;

pub fn crosses(set: Set, (u, v): Edge) -> bool {
    (set >> u ^ set >> v) & 1 == 1
}

pub fn across(x: &Shares, set: Set) -> f64 {
    x.iter().filter(|&(&edge, _)| crosses(set, edge)).map(|(_, share)| share).sum()
}

pub fn crossing(edges: impl IntoIterator<Item = Edge>, set: Set) -> Vec<Edge> {
    edges.into_iter().filter(|&edge| crosses(set, edge)).collect()
}

/// Each cut once, by its side without t.
pub fn cuts(n: usize) -> impl Iterator<Item = Set> {
    1..1 << (n - 1)
}

pub fn demand(set: Set) -> f64 {
    if set & 1 == 1 { 1.0 } else { 2.0 }
}

pub fn odd_points(edges: &[Edge]) -> Set {
    edges.iter().fold(0, |odd, &(u, v)| odd ^ 1 << u ^ 1 << v)
}

/// The least of `objective` over the degree rules and these cut rules, at a cost of at most `budget`.
pub fn minimise(paper: &Paper, objective: &dyn Fn(Edge) -> f64, rules: &[Set], budget: Option<f64>) -> f64 {
    let n = paper.n();
    let mut lp = Problem::new(OptimizationDirection::Minimize);
    let pairs = (0..n).flat_map(|v| (0..v).map(move |u| (u, v)));
    let x: Vec<_> = pairs.map(|edge| (edge, lp.add_var(objective(edge), (0.0, 2.0)))).collect();
    let row = |set: Set| x.iter().filter(move |(edge, _)| crosses(set, *edge)).map(|&(_, variable)| (variable, 1.0));
    for v in 0..n {
        lp.add_constraint(row(1 << v), ComparisonOp::Eq, if v == 0 || v == n - 1 { 1.0 } else { 2.0 });
    }
    for &set in rules {
        lp.add_constraint(row(set), ComparisonOp::Ge, demand(set));
    }
    if let Some(budget) = budget {
        lp.add_constraint(x.iter().map(|&((u, v), variable)| (variable, paper.costs[u][v])), ComparisonOp::Le, budget);
    }
    lp.solve().unwrap().objective()
}

/// With any three weights in twelfths. A mixture of two trees shows as one that holds a tree twice.
pub fn mixtures(n: usize, x: &Shares) -> BTreeSet<Mixture> {
    let edges: Vec<(Edge, u32)> = x.iter().map(|(&edge, share)| (edge, (share * 12.0).round() as u32)).collect();
    let mut found = BTreeSet::new();
    for lightest in 1..=4 {
        for middle in lightest..=(12 - lightest) / 2 {
            let mut forests = [12 - middle - lightest, middle, lightest].map(|weight| (weight, Vec::new()));
            deal(n, &edges, &mut forests, &mut found);
        }
    }
    found
}

fn deal(n: usize, edges: &[(Edge, u32)], forests: &mut [(u32, Vec<Edge>); 3], found: &mut BTreeSet<Mixture>) {
    let Some((&(edge, twelfths), rest)) = edges.split_first() else {
        assert!(forests.iter().all(|(_, forest)| forest.len() == n - 1));
        let mut mixture = forests.to_vec();
        mixture.sort();
        found.insert(mixture);
        return;
    };
    for choice in 1..8 {
        let takers: Vec<usize> = (0..3).filter(|index| choice >> index & 1 == 1).collect();
        let weight: u32 = takers.iter().map(|&index| forests[index].0).sum();
        if weight != twelfths || takers.iter().any(|&index| connects(&forests[index].1, edge)) {
            continue;
        }
        for &index in &takers {
            forests[index].1.push(edge);
        }
        deal(n, rest, forests, found);
        for &index in &takers {
            forests[index].1.pop();
        }
    }
}

fn connects(forest: &[Edge], (from, to): Edge) -> bool {
    let mut reached: Set = 1 << from;
    while let Some(&(u, v)) = forest.iter().find(|&&edge| crosses(reached, edge)) {
        reached |= 1 << u | 1 << v;
    }
    reached >> to & 1 == 1
}

/// The least cost of any edges whose odd points are these, pairing or not.
pub fn cheapest_join(paper: &Paper, wrong: Set) -> f64 {
    let mut least = vec![f64::INFINITY; 1 << paper.n()];
    least[0] = 0.0;
    for v in 0..paper.n() {
        for u in 0..v {
            let flipped = 1 << u | 1 << v;
            least = (0..least.len()).map(|odd| least[odd].min(least[odd ^ flipped] + paper.costs[u][v])).collect();
        }
    }
    least[wrong as usize]
}

pub fn euler_walks(edges: &[Edge]) -> BTreeSet<Vec<usize>> {
    let mut partial = vec![(vec![0], 0_u32)];
    for _ in edges {
        let mut longer = Vec::new();
        for (walk, used) in partial {
            for (index, &(u, v)) in edges.iter().enumerate().filter(|(index, _)| used >> index & 1 == 0) {
                for (from, to) in [(u, v), (v, u)] {
                    if walk.last() == Some(&from) {
                        longer.push(([walk.as_slice(), &[to]].concat(), used | 1 << index));
                    }
                }
            }
        }
        partial = longer;
    }
    partial.into_iter().map(|(walk, _)| walk).collect()
}

/// All cheapest ways to take twelve twelfths from the edges of `x` across a cut.
pub fn cheapest_units(paper: &Paper, x: &Shares, set: Set) -> Vec<Shares> {
    let mut units = vec![(Shares::new(), 0)];
    for edge in crossing(x.keys().copied(), set) {
        for (unit, taken) in units.clone() {
            for more in 1..=((x[&edge] * 12.0).round() as u32).min(12 - taken) {
                let mut larger = unit.clone();
                larger.insert(edge, f64::from(more) / 12.0);
                units.push((larger, taken + more));
            }
        }
    }
    let whole: Vec<Shares> = units.into_iter().filter(|&(_, taken)| taken == 12).map(|(unit, _)| unit).collect();
    let least = whole.iter().map(|unit| paper.cost_of_shares(unit)).fold(f64::INFINITY, f64::min);
    whole.into_iter().filter(|unit| paper.cost_of_shares(unit) < least + 1e-9).collect()
}
