//! Moat growing for prize-collecting paths (Goemans and Williamson; Chaudhuri, Godfrey, Rao and
//! Talwar).
//!
//! Every active group of vertices widens a moat around itself and pays for it from its budget.
//! Groups merge when their moats meet, and die when the budget is spent. The group of s never
//! grows; the group of t grows, whatever it costs, until it reaches s.
//!
//! There are O(n) merges and deaths. Each can make every vertex look for its next edge, in O(n) time, so
//! the whole takes O(n³) at worst and no matrix.

use crate::graph::{self, Adjacency, Edge, MinQueue, NONE};
use crate::instance::Problem;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Growth {
    /// The first n are the single vertices; each merge adds one.
    pub groups: Vec<Group>,
    pub events: Vec<(f64, Event)>,
    /// The tree around s when growing ends.
    pub grown: Vec<Edge>,
    /// What pruning leaves of it.
    pub pruned: Vec<Edge>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Group {
    pub parts: Option<[usize; 2]>,
    /// When its moat started to grow.
    pub start: f64,
    /// y_C
    pub width: f64,
    pub has_died: bool,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub enum Event {
    /// The edge is paid for, and its two groups become `group`.
    Merge {
        edge: Edge,
        group: usize,
    },
    Death {
        group: usize,
    },
}

impl Growth {
    pub fn members(&self, group: usize) -> Vec<usize> {
        let mut members = Vec::new();
        let mut pending = vec![group];
        while let Some(group) = pending.pop() {
            match self.groups[group].parts {
                Some(parts) => pending.extend(parts),
                None => members.push(group),
            }
        }
        members
    }

    /// Whether each vertex was ever in a group that died.
    pub fn ever_dead(&self, n: usize) -> Vec<bool> {
        let mut is_dead: Vec<bool> = self.groups.iter().map(|group| group.has_died).collect();
        for (index, group) in self.groups.iter().enumerate().rev() {
            if is_dead[index]
                && let Some([a, b]) = group.parts
            {
                is_dead[a] = true;
                is_dead[b] = true;
            }
        }
        is_dead.truncate(n);
        is_dead
    }

    /// Y: each moat counts as often as a path must cross it, once around t and otherwise twice.
    pub fn dual_value(&self, t: usize) -> f64 {
        let mut holds_t: Vec<bool> = Vec::new();
        for (index, group) in self.groups.iter().enumerate() {
            holds_t.push(group.parts.map_or(index == t, |[a, b]| holds_t[a] || holds_t[b]));
        }
        self.groups
            .iter()
            .zip(holds_t)
            .map(|(group, holds_t)| if holds_t { group.width } else { 2.0 * group.width })
            .sum()
    }
}

enum Due {
    /// The earliest edge at a vertex when it was last looked at, with that moment's growth speed.
    Edge {
        from: usize,
        to: usize,
        speed: f64,
        changes: usize,
    },
    Budget(usize),
}

struct Simulation<'a> {
    problem: &'a Problem,
    growth: Growth,
    group_of: Vec<usize>,
    /// What each group had to spend when it formed.
    budgets: Vec<f64>,
    /// Each vertex's load is `load + speed · now`.
    load: Vec<f64>,
    speed: Vec<f64>,
    /// How often each vertex has started or stopped.
    changes: Vec<usize>,
    due: MinQueue<Due>,
    now: f64,
}

pub fn grow(problem: &Problem, budgets: &[f64]) -> Growth {
    let n = problem.n();
    let single = Group { parts: None, start: 0.0, width: 0.0, has_died: false };
    let mut simulation = Simulation {
        problem,
        growth: Growth { groups: vec![single; n], events: Vec::new(), grown: Vec::new(), pruned: Vec::new() },
        group_of: (0..n).collect(),
        budgets: (0..n).map(|v| if v == problem.t { f64::INFINITY } else { budgets[v] }).collect(),
        load: vec![0.0; n],
        speed: (0..n).map(|v| f64::from(v != problem.s)).collect(),
        changes: vec![0; n],
        due: MinQueue::default(),
        now: 0.0,
    };
    for v in (0..n).filter(|&v| !problem.is_end(v)) {
        simulation.due.push(budgets[v], Due::Budget(v));
    }
    for v in 0..n {
        simulation.look_ahead(v);
    }
    simulation.run();
    let mut growth = simulation.growth;
    for &(_, event) in &growth.events {
        if let Event::Merge { edge: (u, v), .. } = event
            && simulation.group_of[u] == simulation.group_of[problem.s]
        {
            growth.grown.push((u, v));
        }
    }
    growth.pruned = prune(n, &growth);
    growth
}

impl Simulation<'_> {
    fn run(&mut self) {
        while let Some((time, due)) = self.due.pop() {
            match due {
                Due::Budget(group) => {
                    let members = self.growth.members(group);
                    if self.group_of[members[0]] == group {
                        self.now = time.max(self.now);
                        self.stop_moat(group, members[0]);
                        self.growth.groups[group].has_died = true;
                        self.growth.events.push((self.now, Event::Death { group }));
                        self.set_speed(&members, 0.0);
                    }
                }
                Due::Edge { from, to, speed, changes } => {
                    let is_as_foreseen =
                        changes == self.changes[from] + self.changes[to] && speed == self.speed[from] + self.speed[to];
                    if is_as_foreseen && self.group_of[from] != self.group_of[to] {
                        self.now = time.max(self.now);
                        self.merge(from, to);
                    }
                    self.look_ahead(from);
                }
            }
        }
    }

    /// An edge can come due sooner only when one of its ends starts growing, and then that end
    /// looks ahead again. A vertex at rest leaves its edges to the other ends.
    fn look_ahead(&mut self, u: usize) {
        if self.speed[u] == 0.0 {
            return;
        }
        let time = |v: usize| (self.problem.cost(u, v) - self.load[u] - self.load[v]) / (self.speed[u] + self.speed[v]);
        let outside = (0..self.problem.n()).filter(|&v| self.group_of[v] != self.group_of[u]);
        if let Some((time, to)) = outside.map(|v| (time(v), v)).min_by(|(a, _), (b, _)| a.total_cmp(b)) {
            let speed = self.speed[u] + self.speed[to];
            let changes = self.changes[u] + self.changes[to];
            self.due.push(time, Due::Edge { from: u, to, speed, changes });
        }
    }

    fn stop_moat(&mut self, group: usize, member: usize) {
        let own = &mut self.growth.groups[group];
        if self.speed[member] > 0.0 {
            own.width = self.now - own.start;
        }
    }

    fn merge(&mut self, u: usize, v: usize) {
        let parts = [self.group_of[u], self.group_of[v]];
        self.stop_moat(parts[0], u);
        self.stop_moat(parts[1], v);
        let group = self.growth.groups.len();
        let unspent = |&part: &usize| (self.budgets[part] - self.growth.groups[part].width).max(0.0);
        self.budgets.push(parts.iter().map(unspent).sum());
        self.growth.groups.push(Group { parts: Some(parts), start: self.now, width: 0.0, has_died: false });
        self.growth.events.push((self.now, Event::Merge { edge: (u, v), group }));
        let members = self.growth.members(group);
        for &member in &members {
            self.group_of[member] = group;
        }
        let is_active = self.group_of[self.problem.s] != group;
        if is_active && self.budgets[group].is_finite() {
            self.due.push(self.now + self.budgets[group], Due::Budget(group));
        }
        self.set_speed(&members, f64::from(is_active));
    }

    fn set_speed(&mut self, members: &[usize], speed: f64) {
        let changed: Vec<usize> = members.iter().copied().filter(|&v| self.speed[v] != speed).collect();
        for &v in &changed {
            self.load[v] += (self.speed[v] - speed) * self.now;
            self.speed[v] = speed;
            self.changes[v] += 1;
        }
        for v in changed {
            self.look_ahead(v);
        }
    }
}

/// Removes each dead group that hangs from the tree by a single edge, until none does.
fn prune(n: usize, growth: &Growth) -> Vec<Edge> {
    let adjacency = Adjacency::new(n, growth.grown.iter().copied());
    let dead: Vec<usize> = (0..growth.groups.len()).rev().filter(|&group| growth.groups[group].has_died).collect();
    let mut is_removed = vec![false; n];
    let mut last_group = vec![NONE; n];
    loop {
        let mut has_changed = false;
        for &group in &dead {
            let mut members = growth.members(group);
            members.retain(|&v| !is_removed[v]);
            for &v in &members {
                last_group[v] = group;
            }
            let leaving = members
                .iter()
                .flat_map(|&v| adjacency.at(v))
                .filter(|&&(u, _)| !is_removed[u] && last_group[u] != group);
            if leaving.count() == 1 {
                for &v in &members {
                    is_removed[v] = true;
                }
                has_changed = true;
            }
        }
        if !has_changed {
            return graph::distinct(growth.grown.iter().copied().filter(|&(u, v)| !is_removed[u] && !is_removed[v]));
        }
    }
}
