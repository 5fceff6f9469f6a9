//! Chained Lin–Kernighan with fixed ends: the path is a tour whose edge st is never removed.
//!
//! The chaining is Martin, Otto and Felten's. A flip takes O(n) time, and a kick is followed by a search
//! around the vertices that it touched only.

use crate::graph::{self, Edge};
use crate::instance::Problem;
use crate::progress::{Observer, Stage};
use crate::random::Random;
use crate::relaxation::HeldKarp;
use crate::tolerance;
use std::collections::VecDeque;

/// How many alternatives the first flips of a chain try; later ones take only the best.
const BREADTH: [usize; 3] = [5, 3, 2];
const MAX_DEPTH: usize = 12;
const CANDIDATES: usize = 8;

/// A kick swaps two neighbouring stretches of at most this many vertices.
const KICK_REACH: usize = 40;

struct Tour {
    order: Vec<usize>,
    position: Vec<usize>,
    /// The reversals since the last accepted tour.
    journal: Vec<Stretch>,
}

/// Consecutive positions of the tour, which may wrap round its end.
#[derive(Clone, Copy)]
struct Stretch {
    first: usize,
    length: usize,
}

/// A way to go on with a chain: link its loose end to `joined`, which sets `freed` loose.
#[derive(Clone, Copy)]
struct Extension {
    joined: usize,
    freed: usize,
    /// The chain's gain so far, before the edge that closes it.
    in_hand: f64,
}

impl Tour {
    fn after(&self, at: usize) -> usize {
        if at + 1 == self.order.len() { 0 } else { at + 1 }
    }

    fn before(&self, at: usize) -> usize {
        if at == 0 { self.order.len() - 1 } else { at - 1 }
    }

    fn step(&self, v: usize, forward: bool) -> usize {
        let at = self.position[v];
        self.order[if forward { self.after(at) } else { self.before(at) }]
    }

    /// Replaces the edges ab and cd by ac and bd, where b follows a as d follows c.
    fn flip(&mut self, a: usize, b: usize, c: usize, d: usize) {
        let n = self.order.len();
        let (first, last) = if self.step(a, true) == b { (b, c) } else { (a, d) };
        let (first, last) = (self.position[first], self.position[last]);
        let length = (last + n - first) % n + 1;
        // Reversing the rest of the tour has the same effect, so the shorter part is reversed.
        let stretch = if 2 * length <= n {
            Stretch { first, length }
        } else {
            Stretch { first: self.after(last), length: n - length }
        };
        self.reverse(stretch);
        self.journal.push(stretch);
    }

    fn reverse(&mut self, Stretch { first, length }: Stretch) {
        let n = self.order.len();
        let mut i = first;
        let mut j = (first + length + n - 1) % n;
        for _ in 0..length / 2 {
            self.order.swap(i, j);
            self.position[self.order[i]] = i;
            self.position[self.order[j]] = j;
            i = self.after(i);
            j = self.before(j);
        }
    }

    fn undo_to(&mut self, mark: usize) {
        while self.journal.len() > mark
            && let Some(stretch) = self.journal.pop()
        {
            self.reverse(stretch);
        }
    }
}

struct Search<'a> {
    problem: &'a Problem,
    tour: Tour,
    /// For each vertex, the others worth linking it to, with their costs, nearest first.
    candidates: Vec<Vec<(usize, f64)>>,
    /// The edges that the current chain has added.
    added: Vec<Edge>,
    pending: VecDeque<usize>,
    is_pending: Vec<bool>,
    least_gain: f64,
}

/// A path that is no longer than `path`, after `kicks` perturbations of a local optimum.
pub fn improve(
    problem: &Problem,
    lp: &HeldKarp,
    path: &[usize],
    kicks: usize,
    seed: u64,
    observer: &mut dyn Observer,
) -> Vec<usize> {
    let n = problem.n();
    let mut position = vec![0; n];
    for (at, &v) in path.iter().enumerate() {
        position[v] = at;
    }
    let mut cost = problem.costs.of_walk(path);
    let mut search = Search {
        problem,
        tour: Tour { order: path.to_vec(), position, journal: Vec::new() },
        candidates: candidates(problem, lp),
        added: Vec::new(),
        pending: path.iter().copied().collect(),
        is_pending: vec![true; n],
        least_gain: tolerance::LEAST_GAIN * cost,
    };
    cost -= search.descend();
    let mut random = Random::new(seed);
    let kicks = if n < 8 { 0 } else { kicks };
    for kick in 0..kicks {
        if tolerance::at_most(cost, lp.value) || observer.is_interrupted() {
            break;
        }
        if kick % 256 == 0 {
            observer.report(Stage::Polishing, kick, kicks);
        }
        search.tour.journal.clear();
        let change = search.kick(&mut random) - search.descend();
        if change > 0.0 {
            search.tour.undo_to(0);
        } else {
            cost += change;
        }
    }
    let forward = search.tour.step(problem.s, true) != problem.t;
    std::iter::successors(Some(problem.s), |&v| Some(search.tour.step(v, forward))).take(n).collect()
}

/// The edges of x* and the shortest likely edges.
fn candidates(problem: &Problem, lp: &HeldKarp) -> Vec<Vec<(usize, f64)>> {
    let mut lists = vec![Vec::new(); problem.n()];
    let support: Vec<Edge> = graph::ends(&lp.x).collect();
    for (u, v) in graph::distinct(problem.costs.likely_edges(6).into_iter().chain(support.iter().copied())) {
        lists[u].push((v, problem.cost(u, v)));
        lists[v].push((u, problem.cost(u, v)));
    }
    for (u, list) in lists.iter_mut().enumerate() {
        graph::sort_by_value(list, |&(_, cost)| cost);
        let mut rank = 0;
        list.retain(|&(v, _)| {
            rank += 1;
            rank <= CANDIDATES || support.binary_search(&graph::edge(u, v)).is_ok()
        });
    }
    lists
}

impl Search<'_> {
    fn is_fixed(&self, u: usize, v: usize) -> bool {
        self.problem.is_end(u) && self.problem.is_end(v)
    }

    fn revisit(&mut self, vertices: impl IntoIterator<Item = usize>) {
        for v in vertices {
            if !self.is_pending[v] {
                self.is_pending[v] = true;
                self.pending.push_back(v);
            }
        }
    }

    /// Improves around the pending vertices until none is left; returns the gain.
    fn descend(&mut self) -> f64 {
        let mut total = 0.0;
        while let Some(base) = self.pending.pop_front() {
            self.is_pending[base] = false;
            for forward in [true, false] {
                let loose = self.tour.step(base, forward);
                if !self.is_fixed(base, loose) {
                    total +=
                        self.extend_chain(base, loose, self.problem.cost(base, loose), self.least_gain).unwrap_or(0.0);
                }
            }
        }
        total
    }

    /// The edge from `base` to `loose` is to go, which leaves `gain` in hand. Keeps its flips and
    /// returns the total gain if that beats `to_beat`.
    fn extend_chain(&mut self, base: usize, loose: usize, gain: f64, to_beat: f64) -> Option<f64> {
        let backward = self.tour.step(loose, true) == base;
        let mut options: Vec<Extension> = Vec::new();
        for &(joined, cost) in self.candidates[loose].iter().take_while(|&&(_, cost)| cost < gain - to_beat) {
            let freed = self.tour.step(joined, backward);
            if joined != base
                && freed != loose
                && !self.is_fixed(joined, freed)
                && !self.added.contains(&graph::edge(joined, freed))
            {
                let in_hand = gain - cost + self.problem.cost(joined, freed);
                let rank = options.partition_point(|option| option.in_hand >= in_hand);
                options.insert(rank, Extension { joined, freed, in_hand });
            }
        }
        let breadth = BREADTH.get(self.added.len()).copied().unwrap_or(1);
        for &Extension { joined, freed, in_hand } in options.iter().take(breadth) {
            let mark = self.tour.journal.len();
            self.tour.flip(base, loose, freed, joined);
            self.added.push(graph::edge(loose, joined));
            let closed = in_hand - self.problem.cost(base, freed);
            let deeper = if self.added.len() < MAX_DEPTH {
                self.extend_chain(base, freed, in_hand, to_beat.max(closed))
            } else {
                None
            };
            self.added.pop();
            if let Some(total) = deeper.or((closed > to_beat).then_some(closed)) {
                self.revisit([base, loose, joined, freed]);
                return Some(total);
            }
            self.tour.undo_to(mark);
        }
        None
    }

    /// Swaps two neighbouring stretches (a double bridge); returns what that costs.
    fn kick(&mut self, random: &mut Random) -> f64 {
        let n = self.tour.order.len();
        let reach = KICK_REACH.min(n / 2 - 1);
        let first = random.below(n);
        let second = first + 1 + random.below(reach);
        let third = second + 1 + random.below(reach);
        let [a, b, c, d, e, f] =
            [first, first + 1, second, second + 1, third, third + 1].map(|at| self.tour.order[at % n]);
        if self.is_fixed(a, b) || self.is_fixed(c, d) || self.is_fixed(e, f) {
            return 0.0;
        }
        self.tour.flip(a, b, e, f);
        self.tour.flip(a, e, d, c);
        self.tour.flip(e, c, b, f);
        self.revisit([a, b, c, d, e, f]);
        self.problem.costs.total([(a, d), (e, b), (c, f)]) - self.problem.costs.total([(a, b), (c, d), (e, f)])
    }
}
