//! The primal-dual search of the blossom algorithm, one alternating tree at a time.
//!
//! While a tree grows, the duals of its even nodes rise with the clock and those of its odd nodes
//! fall. Each dual is stored as its value at time 0, so moving the clock costs nothing. Events
//! are acted on because they are next, never because a slack equals zero, so rounding cannot
//! stall the search.

use super::blossoms::Blossoms;
use crate::graph::{Adjacency, Edge, MinQueue, NONE, WeightedEdge, ends};

const EVEN: f64 = 1.0;
const ODD: f64 = -1.0;
const FREE: f64 = 0.0;

enum Event {
    /// The edge from the even vertex `from` is tight, if `to` has not changed its rate since.
    Tight { from: usize, to: usize, version: usize },
    /// The dual of an odd blossom is down to zero.
    Empty(usize),
    /// The dual of an odd vertex is down to zero, and may not fall further.
    Spent(usize),
}

/// The values that the dual of a single vertex may take.
#[derive(Clone, Copy, PartialEq)]
pub enum VertexDuals {
    /// Any, as in the LP of perfect matchings.
    Signed,
    /// None below zero, as in the LP of T-joins. A matched pair may then stand for a path.
    NonNegative,
}

struct Search<'a> {
    edges: &'a [WeightedEdge],
    adjacency: &'a Adjacency,
    vertex_duals: VertexDuals,
    blossoms: Blossoms,
    /// For each vertex, its own dual plus those of the blossoms around it.
    load: Vec<f64>,
    /// How fast each vertex's load and each outermost blossom's dual change.
    rate: Vec<f64>,
    version: Vec<usize>,
    /// The edge by which the tree enters each of its nodes.
    entry: Vec<Edge>,
    marked: Vec<bool>,
    in_tree: Vec<usize>,
    events: MinQueue<Event>,
    now: f64,
}

/// A cheapest perfect matching on `edges`, which must hold one, and each vertex's load.
pub fn solve(n: usize, edges: &[WeightedEdge], vertex_duals: VertexDuals) -> (Blossoms, Vec<f64>) {
    let adjacency = Adjacency::new(n, ends(edges));
    let mut search = Search {
        edges,
        adjacency: &adjacency,
        vertex_duals,
        blossoms: Blossoms::new(n),
        load: vec![0.0; n],
        rate: vec![FREE; 2 * n],
        version: vec![0; n],
        entry: vec![(NONE, NONE); 2 * n],
        marked: vec![false; 2 * n],
        in_tree: Vec::new(),
        events: MinQueue::default(),
        now: 0.0,
    };
    search.match_tight_edges();
    for root in 0..n {
        if search.blossoms.mate[root] == NONE {
            search.grow_until_augmented(root);
        }
    }
    (search.blossoms, search.load)
}

impl Search<'_> {
    fn match_tight_edges(&mut self) {
        for u in 0..self.load.len() {
            let costs = self.adjacency.at(u).iter().map(|&(_, edge)| self.edges[edge].2);
            self.load[u] = costs.fold(f64::INFINITY, f64::min) / 2.0;
        }
        for u in 0..self.load.len() {
            if self.blossoms.mate[u] != NONE {
                continue;
            }
            let room =
                |&(v, edge): &(usize, usize)| (self.edges[edge].2 - self.load[v], self.blossoms.mate[v] != NONE, v);
            let tightest = self.adjacency.at(u).iter().map(room).min_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
            if let Some((room, is_matched, v)) = tightest {
                self.load[u] = room;
                if !is_matched {
                    self.blossoms.join(u, v);
                }
            }
        }
    }

    fn grow_until_augmented(&mut self, root: usize) {
        self.enter(root, (NONE, NONE), EVEN);
        while let Some((time, event)) = self.events.pop() {
            self.now = time;
            match event {
                Event::Empty(blossom) if self.rate[blossom] == ODD => self.expand(blossom),
                // The vertex's two neighbours in the tree now touch through it, as if by a tight edge.
                Event::Spent(v) if self.rate[v] == ODD => self.shrink(self.entry[v].0, self.blossoms.mate[v]),
                Event::Tight { from, to, version } if version == self.version[to] => {
                    let node = self.blossoms.top[to];
                    let base = self.blossoms.base[node];
                    let mate = self.blossoms.mate[base];
                    if node == self.blossoms.top[from] {
                        continue;
                    } else if self.rate[to] == EVEN {
                        self.shrink(from, to);
                    } else if mate == NONE {
                        self.augment(from, to);
                        break;
                    } else {
                        self.enter(node, (from, to), ODD);
                        self.enter(self.blossoms.top[mate], (base, mate), EVEN);
                    }
                }
                _ => {}
            }
        }
        for node in std::mem::take(&mut self.in_tree) {
            self.set_rate(node, FREE);
        }
        self.events.clear();
        self.now = 0.0;
    }

    fn set_rate(&mut self, node: usize, rate: f64) {
        let shift = (self.rate[node] - rate) * self.now;
        if node < self.load.len() {
            self.load[node] += shift;
            self.version[node] += 1;
        } else {
            self.blossoms.dual[node] += shift;
        }
        if self.rate[node] == FREE && rate != FREE {
            self.in_tree.push(node);
        }
        self.rate[node] = rate;
    }

    /// Gives an outermost node its place in the tree, or frees it.
    fn enter(&mut self, node: usize, entry: Edge, rate: f64) {
        self.entry[node] = entry;
        if self.blossoms.is_blossom(node) {
            self.set_rate(node, rate);
            if rate == ODD {
                self.events.push(self.blossoms.dual[node].max(self.now), Event::Empty(node));
            }
        }
        let mut changed = self.blossoms.vertices(node);
        changed.retain(|&v| self.rate[v] != rate);
        for &v in &changed {
            self.set_rate(v, rate);
        }
        for v in changed {
            self.schedule_edges(v);
        }
        if self.vertex_duals == VertexDuals::NonNegative && rate == ODD && !self.blossoms.is_blossom(node) {
            self.events.push(self.load[node].max(self.now), Event::Spent(node));
        }
    }

    fn schedule_edges(&mut self, u: usize) {
        for &(v, edge) in self.adjacency.at(u) {
            let closing_speed = self.rate[u] + self.rate[v];
            if closing_speed > 0.0 && self.blossoms.top[u] != self.blossoms.top[v] {
                let time = (self.edges[edge].2 - self.load[u] - self.load[v]) / closing_speed;
                let (from, to) = if self.rate[u] == EVEN { (u, v) } else { (v, u) };
                self.events.push(time.max(self.now), Event::Tight { from, to, version: self.version[to] });
            }
        }
    }

    fn parent(&self, node: usize) -> Option<usize> {
        Some(self.entry[node].0).filter(|&v| v != NONE).map(|v| self.blossoms.top[v])
    }

    /// The two ways up the tree from `a` and `b` to just below where they meet, and that node.
    fn ways_up(&mut self, a: usize, b: usize) -> ([Vec<usize>; 2], usize) {
        let mut ways = [Vec::new(), Vec::new()];
        let mut heads = [Some(a), Some(b)];
        let meeting = 'climb: loop {
            for (way, head) in ways.iter_mut().zip(&mut heads) {
                if let Some(node) = *head {
                    if std::mem::replace(&mut self.marked[node], true) {
                        break 'climb node;
                    }
                    way.push(node);
                    *head = self.parent(node);
                }
            }
        };
        for way in &mut ways {
            for &node in way.iter() {
                self.marked[node] = false;
            }
            way.truncate(way.iter().position(|&node| node == meeting).unwrap_or(way.len()));
        }
        (ways, meeting)
    }

    fn shrink(&mut self, u: usize, v: usize) {
        let ([down, up], meeting) = self.ways_up(self.blossoms.top[u], self.blossoms.top[v]);
        let mut children = vec![meeting];
        children.extend(down.iter().rev().chain(&up));
        let mut links: Vec<Edge> = down.iter().rev().map(|&node| self.entry[node]).collect();
        links.push((u, v));
        links.extend(up.iter().map(|&node| (self.entry[node].1, self.entry[node].0)));
        for &child in &children {
            if self.blossoms.is_blossom(child) {
                self.set_rate(child, FREE);
            }
        }
        let blossom = self.blossoms.shrink(children, links);
        self.enter(blossom, self.entry[meeting], EVEN);
    }

    /// The even way round the cycle stays in the tree; the other children are freed.
    fn expand(&mut self, blossom: usize) {
        self.set_rate(blossom, FREE);
        let entry = self.entry[blossom];
        let (children, links, start) = self.blossoms.expand(blossom, entry.1);
        let count = children.len();
        let mut places = vec![((NONE, NONE), FREE); count];
        places[start] = (entry, ODD);
        let mut at = start;
        while at != 0 {
            let (next, link) = if start % 2 == 0 {
                (at - 1, (links[at - 1].1, links[at - 1].0))
            } else {
                ((at + 1) % count, links[at])
            };
            places[next] = (link, -places[at].1);
            at = next;
        }
        for (child, (link, rate)) in children.into_iter().zip(places) {
            self.enter(child, link, rate);
        }
    }

    fn augment(&mut self, from: usize, to: usize) {
        let mut link = Some((from, to));
        while let Some((even, odd)) = link {
            link = self.parent(self.blossoms.top[even]).map(|node| self.entry[node]);
            self.blossoms.join(even, odd);
        }
    }
}
