//! Points, edges and sets as a student writes them: A, sA and {s, A}.

use super::exact::{fraction, parts};
use super::exercise::Exercise;
use crate::story::words::say;
use solver::graph::{self, Edge, WeightedEdge};

impl Exercise {
    pub fn name(&self, v: usize) -> &str {
        match v {
            _ if v == self.problem.s => "s",
            _ if v == self.problem.t => "t",
            _ => &self.instance.labels[v],
        }
    }

    pub fn names(&self, vertices: &[usize]) -> String {
        listed(&mut vertices.iter().map(|&v| self.name(v).to_string()), ", ")
    }

    /// No line breaks inside it.
    pub fn set(&self, inside: &[bool]) -> String {
        format!("{{{}}}", self.names(&graph::members(inside)).replace(' ', "\u{A0}"))
    }

    pub fn edge(&self, (u, v): Edge) -> String {
        [self.name(u), self.name(v)].concat()
    }

    pub fn edges(&self, edges: &[Edge]) -> String {
        listed(&mut edges.iter().map(|&edge| self.edge(edge)), ", ")
    }

    /// "1 on sA, BC; 1/2 on AB, AC", the largest share first.
    pub fn shares(&self, x: &[WeightedEdge]) -> String {
        let mut values: Vec<f64> = graph::weights(x).collect();
        graph::sort_by_value(&mut values, |value| -value);
        values.dedup_by_key(|value| parts(*value));
        let group = |value: f64| {
            let edges: Vec<Edge> = x.iter().filter(|&&(_, _, own)| parts(own) == parts(value)).map(ends).collect();
            say!("homework-share-on", share = fraction(value), edges = self.edges(&edges))
        };
        listed(&mut values.into_iter().map(group), "; ")
    }
}

fn ends(&(u, v, _): &WeightedEdge) -> Edge {
    (u, v)
}

/// The items come through `dyn`, so that the page holds one copy of this.
pub fn listed(items: &mut dyn Iterator<Item = String>, separator: &str) -> String {
    items.collect::<Vec<_>>().join(separator)
}
