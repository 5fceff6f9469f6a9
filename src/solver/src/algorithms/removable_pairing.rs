//! H_A: Mömke and Svensson's algorithm for unit-weight graphs, as Mucha analysed it.
//!
//! Parities can be fixed by removing edges as well as by adding them, as long as the graph stays
//! connected. A depth-first tree and a cheap circulation find many edges that are safe to remove.
//!
//! It costs one LP, one circulation for each block, and one T-join.

use super::rounding::{doubled_off_path, path_through};
use crate::error::{Error, Result};
use crate::graph::{self, Adjacency, Arc, Edge, NONE, RoadMap, WeightedEdge};
use crate::instance::Problem;
use crate::relaxation;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RemovablePairing {
    /// The LP on the graph's own edges.
    pub x: Vec<WeightedEdge>,
    /// The edges of `x`, second copies of bridges, and the virtual edge st.
    pub links: Vec<Link>,
    /// A back edge and a tree edge that meet at a vertex; at most one of them may be removed.
    pub pairs: Vec<Pair>,
    pub blocks: Vec<Block>,
    /// d: the number of edges on a shortest s-t path.
    pub distance: usize,
    /// F: the multigraph after the parities are fixed.
    pub fixed: Vec<Edge>,
    pub paired_path: Vec<usize>,
    /// The other half of the algorithm: a breadth-first tree, doubled off its s-t path.
    pub doubled: Vec<Edge>,
    pub doubled_path: Vec<usize>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Link {
    /// For a tree edge, the parent first; for a back edge, the ancestor first.
    pub ends: Edge,
    pub value: f64,
    pub is_virtual: bool,
    pub is_tree: bool,
    pub flow: usize,
    /// In K.
    pub is_kept: bool,
    /// In R.
    pub is_removable: bool,
    /// In J: removed if removable, and doubled otherwise.
    pub is_joined: bool,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Pair {
    pub back: usize,
    pub tree: usize,
}

/// A block of three or more vertices.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Block {
    pub links: Vec<usize>,
    pub root: usize,
    pub order: usize,
    /// f
    pub circulation_cost: usize,
}

/// Mucha's bound on the multigraph that the pairing leaves, when s and t are `distance` apart.
pub fn pairing_bound(lp: f64, n: usize, distance: f64) -> f64 {
    10.0 / 9.0 * lp + (distance + n as f64) / 3.0 + 4.0 / 9.0
}

/// The edges of a breadth-first tree that is doubled off its s-t path.
pub fn doubled_tree_bound(n: usize, distance: f64) -> f64 {
    2.0 * (n - 1) as f64 - distance
}

pub fn removable_pairing(problem: &Problem, edges: &[Edge]) -> Result<RemovablePairing> {
    let x = relaxation::solve_on_graph(problem, edges)?;
    let breadth_first =
        RoadMap::new(problem.n(), edges.iter().copied()).paths(&vec![1.0; edges.len()], problem.s, None);
    let tree: Vec<Edge> = breadth_first.last_step.iter().flatten().map(|step| edges[step.edge]).collect();
    let doubled = doubled_off_path(problem, &tree);
    let mut links: Vec<Link> = x.iter().map(|&(u, v, value)| Link { ends: (u, v), value, ..Link::default() }).collect();
    links.push(Link { ends: (problem.s, problem.t), value: 1.0, is_virtual: true, ..Link::default() });
    let mut pairing = RemovablePairing {
        distance: breadth_first.distance[problem.t] as usize,
        doubled_path: path_through(problem, &doubled),
        x,
        links,
        doubled,
        pairs: Vec::new(),
        blocks: Vec::new(),
        fixed: Vec::new(),
        paired_path: Vec::new(),
    };
    for block in graph::blocks(problem.n(), &pairing.links.iter().map(|link| link.ends).collect::<Vec<_>>()) {
        pairing.keep_block(problem, block)?;
    }
    let closing = &mut pairing.links[pairing.x.len()];
    if !closing.is_kept {
        closing.is_kept = true;
        closing.is_removable = true;
    }
    pairing.fix_parities(problem.n(), &breadth_first.path_to(problem.t));
    pairing.paired_path = path_through(problem, &pairing.fixed);
    Ok(pairing)
}

impl RemovablePairing {
    pub fn path(&self, problem: &Problem) -> &[usize] {
        if problem.costs.of_walk(&self.doubled_path) < problem.costs.of_walk(&self.paired_path) {
            &self.doubled_path
        } else {
            &self.paired_path
        }
    }

    fn keep_block(&mut self, problem: &Problem, links: Vec<usize>) -> Result<()> {
        let mut vertices: Vec<usize> =
            links.iter().flat_map(|&link| <[usize; 2]>::from(self.links[link].ends)).collect();
        vertices.sort_unstable();
        vertices.dedup();
        if vertices.len() == 2 {
            let Some(&real) = links.iter().find(|&&link| !self.links[link].is_virtual) else { return Ok(()) };
            self.links[real].is_kept = true;
            self.links[real].is_tree = true;
            self.links.push(Link { is_tree: false, is_removable: true, ..self.links[real].clone() });
            return Ok(());
        }
        let root = vertices.binary_search(&problem.s).unwrap_or(0);
        let search = self.search(&vertices, &links, root);
        let circulation_cost = self.circulate(&search)?;
        self.pair_up(&search, root);
        self.blocks.push(Block { links, root: vertices[root], order: vertices.len(), circulation_cost });
        Ok(())
    }

    /// Depth first, always along the heaviest edge to a new vertex. Vertices are numbered locally.
    fn search(&mut self, vertices: &[usize], links: &[usize], root: usize) -> Search {
        let mut heaviest_first = links.to_vec();
        graph::sort_by_value(&mut heaviest_first, |&link| -self.links[link].value);
        let local = |v: usize| vertices.partition_point(|&u| u < v);
        let ends = heaviest_first.iter().map(|&link| self.links[link].ends);
        let adjacency = Adjacency::new(vertices.len(), ends.map(|(u, v)| (local(u), local(v))));
        let mut search = Search { entry: vec![None; vertices.len()], back_edges: Vec::new() };
        let mut depth = vec![NONE; vertices.len()];
        let mut tried = vec![0; vertices.len()];
        let mut stack = vec![root];
        depth[root] = 0;
        while let Some(&u) = stack.last() {
            let Some(&(v, index)) = adjacency.at(u).get(tried[u]) else {
                stack.pop();
                continue;
            };
            tried[u] += 1;
            let link = heaviest_first[index];
            if depth[v] == NONE {
                depth[v] = stack.len();
                stack.push(v);
                search.entry[v] = Some(TreeEdge { link, parent: u });
                self.links[link] =
                    Link { ends: (vertices[u], vertices[v]), is_tree: true, is_kept: true, ..self.links[link] };
            } else if depth[v] + 1 < depth[u] {
                self.links[link].ends = (vertices[v], vertices[u]);
                search.back_edges.push(BackEdge { link, from: u, head: stack[depth[v] + 1] });
            }
        }
        search
    }

    /// Keeps the back edges that a cheapest circulation uses. Every tree edge below the first
    /// level needs a unit of flow, and only the first unit to return to each branch is free.
    fn circulate(&mut self, search: &Search) -> Result<usize> {
        let order = search.entry.len();
        let arc = |from, to, lower, upper, cost| Arc { from, to, lower, upper, cost };
        let mut arcs = Vec::new();
        // The link behind each arc. The arcs that follow these stand for no link.
        let mut carriers = Vec::new();
        for (v, &entry) in search.entry.iter().enumerate() {
            if let Some(TreeEdge { link, parent }) = entry
                && search.entry[parent].is_some()
            {
                arcs.push(arc(parent, v, 1, usize::MAX, 0.0));
                carriers.push(link);
            }
        }
        for back in &search.back_edges {
            arcs.push(arc(back.from, order + back.head, 0, usize::MAX, 0.0));
            carriers.push(back.link);
        }
        arcs.extend((0..order).flat_map(|v| [arc(order + v, v, 0, 1, 0.0), arc(order + v, v, 0, usize::MAX, 1.0)]));
        let flow = graph::cheapest_circulation(2 * order, &arcs)
            .ok_or_else(|| Error::numerical("a block of the LP solution has no circulation"))?;
        for (link, &flow) in carriers.into_iter().zip(&flow) {
            let link = &mut self.links[link];
            link.flow = flow;
            link.is_kept |= flow > 0;
            link.is_removable = link.is_kept && !link.is_tree;
        }
        Ok(arcs.iter().zip(flow).filter(|(arc, _)| arc.cost > 0.0).map(|(_, flow)| flow).sum())
    }

    fn pair_up(&mut self, search: &Search, root: usize) {
        let mut arriving = vec![Vec::new(); search.entry.len()];
        for back in &search.back_edges {
            if self.links[back.link].is_kept {
                arriving[back.head].push(back.link);
            }
        }
        for (&entry, backs) in search.entry.iter().zip(arriving) {
            if let Some(TreeEdge { link: tree, parent }) = entry
                && backs.len() > usize::from(parent == root)
            {
                self.links[tree].is_removable = true;
                self.pairs.push(Pair { back: backs[0], tree });
            }
        }
    }

    /// A minimum T-join in which removing an edge earns 1. Each pair moves to a vertex of its own
    /// with three dear edges, of which the join takes exactly one.
    fn fix_parities(&mut self, n: usize, shortest_path: &[usize]) {
        let weight = |link: &Link| {
            if link.is_virtual {
                self.distance as f64
            } else if link.is_removable {
                -1.0
            } else {
                1.0
            }
        };
        let kept: Vec<usize> = (0..self.links.len()).filter(|&link| self.links[link].is_kept).collect();
        let mut gadget: Vec<WeightedEdge> = Vec::new();
        for link in kept.iter().map(|&link| &self.links[link]) {
            let (upper, lower) = link.ends;
            gadget.push((upper, lower, weight(link)));
        }
        let dear = 2.0 * (kept.len() + self.distance) as f64;
        for (own_vertex, pair) in (n..).zip(&self.pairs) {
            let (centre, _) = self.links[pair.tree].ends;
            gadget.push((centre, own_vertex, dear));
            for link in [pair.back, pair.tree] {
                let (upper, _, weight) = &mut gadget[kept.partition_point(|&other| other < link)];
                *upper = own_vertex;
                *weight += dear;
            }
        }
        let order = n + self.pairs.len();
        for index in graph::minimum_t_join(order, &gadget, &graph::odd_vertices(order, graph::ends(&gadget))) {
            if let Some(&link) = kept.get(index) {
                self.links[link].is_joined = true;
            }
        }
        for link in kept.iter().map(|&link| &self.links[link]) {
            match (link.is_virtual, link.is_joined, link.is_removable) {
                (true, true, _) => self.fixed.extend(graph::hops(shortest_path)),
                (true, false, _) | (false, true, true) => {}
                (false, true, false) => self.fixed.extend([link.ends; 2]),
                (false, false, _) => self.fixed.push(link.ends),
            }
        }
    }
}

struct Search {
    /// The edge into each vertex but the root.
    entry: Vec<Option<TreeEdge>>,
    back_edges: Vec<BackEdge>,
}

#[derive(Clone, Copy)]
struct TreeEdge {
    link: usize,
    parent: usize,
}

struct BackEdge {
    link: usize,
    from: usize,
    /// The child of the upper end on the way down to `from`.
    head: usize,
}
