//! The nested odd cycles of the blossom algorithm, and the matching inside them.
//!
//! A node is a vertex (`0..n`) or a blossom (`n..`).

use crate::graph::{Edge, NONE};

#[derive(Clone, Default)]
struct Cycle {
    /// The first child holds the base, the one vertex that is matched outside.
    children: Vec<usize>,
    /// `links[i]` leads from child `i` to the next; the links of odd index are matched.
    links: Vec<Edge>,
}

pub struct Blossoms {
    pub mate: Vec<usize>,
    /// The outermost node around each vertex.
    pub top: Vec<usize>,
    pub base: Vec<usize>,
    /// The dual variable of each blossom.
    pub dual: Vec<f64>,
    parent: Vec<usize>,
    cycles: Vec<Cycle>,
    unused: Vec<usize>,
}

impl Blossoms {
    pub fn new(n: usize) -> Self {
        Self {
            mate: vec![NONE; n],
            top: (0..n).collect(),
            base: (0..2 * n).collect(),
            dual: vec![0.0; 2 * n],
            parent: vec![NONE; 2 * n],
            cycles: vec![Cycle::default(); 2 * n],
            unused: (n..2 * n).rev().collect(),
        }
    }

    pub fn is_blossom(&self, node: usize) -> bool {
        !self.cycles[node].children.is_empty()
    }

    pub fn vertices(&self, node: usize) -> Vec<usize> {
        let mut nodes = vec![node];
        let mut next = 0;
        while let Some(&node) = nodes.get(next) {
            match self.cycles[node].children.split_first() {
                Some((&first, rest)) => {
                    nodes[next] = first;
                    nodes.extend(rest);
                }
                None => next += 1,
            }
        }
        nodes
    }

    pub fn shrink(&mut self, children: Vec<usize>, links: Vec<Edge>) -> usize {
        let blossom = self.unused.pop().expect("n vertices nest in fewer than n blossoms");
        for &child in &children {
            self.parent[child] = blossom;
        }
        self.base[blossom] = self.base[children[0]];
        self.dual[blossom] = 0.0;
        self.cycles[blossom] = Cycle { children, links };
        self.make_top(blossom);
        blossom
    }

    /// Dissolves an outermost blossom. Returns its children and links, and the index of the
    /// child that holds `entered_at`.
    pub fn expand(&mut self, blossom: usize, entered_at: usize) -> (Vec<usize>, Vec<Edge>, usize) {
        let index = self.index_of_child(blossom, entered_at);
        let Cycle { children, links } = std::mem::take(&mut self.cycles[blossom]);
        for &child in &children {
            self.parent[child] = NONE;
            self.make_top(child);
        }
        self.unused.push(blossom);
        (children, links, index)
    }

    /// Matches `u` with `v`, rematching the insides of the nodes around them.
    pub fn join(&mut self, u: usize, v: usize) {
        let mut pending = vec![(self.top[u], u), (self.top[v], v)];
        (self.mate[u], self.mate[v]) = (v, u);
        while let Some((node, base)) = pending.pop() {
            if self.base[node] == base {
                continue;
            }
            self.base[node] = base;
            let index = self.index_of_child(node, base);
            let Cycle { children, links } = &mut self.cycles[node];
            children.rotate_left(index);
            links.rotate_left(index);
            pending.push((children[0], base));
            for i in (1..links.len()).step_by(2) {
                let (a, b) = links[i];
                (self.mate[a], self.mate[b]) = (b, a);
                pending.extend([(children[i], a), (children[i + 1], b)]);
            }
        }
    }

    pub fn shared_duals(&self) -> SharedDuals<'_> {
        let mut shared = SharedDuals { blossoms: self, depth: vec![0; self.parent.len()], total: self.dual.clone() };
        let mut pending: Vec<usize> = (0..self.parent.len()).filter(|&node| self.parent[node] == NONE).collect();
        while let Some(node) = pending.pop() {
            for &child in &self.cycles[node].children {
                shared.depth[child] = shared.depth[node] + 1;
                shared.total[child] += shared.total[node];
                pending.push(child);
            }
        }
        shared
    }

    fn make_top(&mut self, node: usize) {
        for v in self.vertices(node) {
            self.top[v] = node;
        }
    }

    fn index_of_child(&self, blossom: usize, vertex: usize) -> usize {
        let mut child = vertex;
        while self.parent[child] != blossom {
            child = self.parent[child];
        }
        self.cycles[blossom].children.iter().position(|&c| c == child).expect("a parent lists its child")
    }
}

pub struct SharedDuals<'a> {
    blossoms: &'a Blossoms,
    depth: Vec<usize>,
    total: Vec<f64>,
}

impl SharedDuals<'_> {
    /// The sum of the duals of the blossoms that hold both vertices.
    pub fn around(&self, mut u: usize, mut v: usize) -> f64 {
        if self.blossoms.top[u] != self.blossoms.top[v] {
            return 0.0;
        }
        while u != v {
            let deeper = if self.depth[u] > self.depth[v] { &mut u } else { &mut v };
            *deeper = self.blossoms.parent[*deeper];
        }
        self.total[u]
    }
}
