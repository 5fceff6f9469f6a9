//! The cheapest way to shortcut a walk: for each repeated vertex, which visit to keep.
//!
//! Two choices affect each other only when their visits are next to each other in the walk, so
//! they fall into small groups, and each group is tried in full. The best shortcuts are NP-hard to
//! find in general (Papadimitriou and Vazirani), hence the limit on a group.

use crate::graph;
use crate::instance::Problem;

/// A group with more combinations than this is improved one vertex at a time instead.
const MAX_COMBINATIONS: usize = 512;

struct Choices<'a> {
    problem: &'a Problem,
    walk: &'a [usize],
    visits: Vec<Vec<usize>>,
    is_kept: Vec<bool>,
}

/// One visit for each vertex of a group, and what they add to the path.
struct Selection {
    added: f64,
    positions: Vec<usize>,
}

/// The path through the best visits of an s-t walk that meets every vertex.
pub fn best_shortcuts(problem: &Problem, walk: &[usize]) -> Vec<usize> {
    let last = walk.len() - 1;
    let inner = walk[1..last].iter().copied().filter(|&v| !problem.is_end(v));
    let walk: Vec<usize> = [problem.s].into_iter().chain(inner).chain([problem.t]).collect();
    let visits = graph::groups(&walk, problem.n());
    let is_kept = graph::membership(walk.len(), &visits.iter().map(|own| own[0]).collect::<Vec<_>>());
    let mut choices = Choices { problem, walk: &walk, visits, is_kept };

    let repeated: Vec<usize> = (0..problem.n()).filter(|&v| choices.visits[v].len() > 1).collect();
    let number = |v: usize| repeated.binary_search(&v).ok();
    let neighbours = graph::hops(&walk).filter_map(|(u, v)| number(u).zip(number(v)));
    for group in graph::components(repeated.len(), neighbours) {
        let group: Vec<usize> = group.into_iter().map(|index| repeated[index]).collect();
        let combinations = group.iter().fold(1_usize, |product, &v| product.saturating_mul(choices.visits[v].len()));
        if combinations <= MAX_COMBINATIONS {
            choices.try_all(&group);
        } else {
            for _ in 0..3 {
                for few in group.chunks(1).chain(group.windows(2)) {
                    choices.try_all(few);
                }
            }
        }
    }
    graph::members(&choices.is_kept).into_iter().map(|position| walk[position]).collect()
}

impl Choices<'_> {
    /// What keeping the visit at `position` adds to the path through the kept visits.
    fn detour(&self, position: usize) -> f64 {
        let before = (0..position).rfind(|&other| self.is_kept[other]).map_or(self.problem.s, |other| self.walk[other]);
        let after = (position + 1..self.walk.len())
            .find(|&other| self.is_kept[other])
            .map_or(self.problem.t, |other| self.walk[other]);
        let v = self.walk[position];
        self.problem.cost(before, v) + self.problem.cost(v, after) - self.problem.cost(before, after)
    }

    fn try_all(&mut self, group: &[usize]) {
        for &v in group {
            for &position in &self.visits[v] {
                self.is_kept[position] = false;
            }
        }
        let mut best = Selection { added: f64::INFINITY, positions: Vec::new() };
        self.choose(group, 0.0, &mut Vec::new(), &mut best);
        for position in best.positions {
            self.is_kept[position] = true;
        }
    }

    fn choose(&mut self, rest: &[usize], added: f64, chosen: &mut Vec<usize>, best: &mut Selection) {
        let Some((&v, rest)) = rest.split_first() else {
            if added < best.added {
                *best = Selection { added, positions: chosen.clone() };
            }
            return;
        };
        for index in 0..self.visits[v].len() {
            let position = self.visits[v][index];
            let added = added + self.detour(position);
            self.is_kept[position] = true;
            chosen.push(position);
            self.choose(rest, added, chosen, best);
            chosen.pop();
            self.is_kept[position] = false;
        }
    }
}
