//! The count behind Lemma 1: two s-t cuts split the points into four corners, and the shares run between those.

use crate::graph::WeightedEdge;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Corner {
    Both,
    FirstOnly,
    SecondOnly,
    Neither,
}

impl Corner {
    pub const ALL: [Self; 4] = [Self::Both, Self::FirstOnly, Self::SecondOnly, Self::Neither];

    /// Its place in `ALL`.
    pub fn number(self) -> usize {
        Self::ALL.iter().take_while(|&&corner| corner != self).count()
    }

    pub fn is_in_first(self) -> bool {
        matches!(self, Self::Both | Self::FirstOnly)
    }

    pub fn is_in_second(self) -> bool {
        matches!(self, Self::Both | Self::SecondOnly)
    }
}

pub struct TwoCuts<'a> {
    x: &'a [WeightedEdge],
    pub corner_of: Vec<Corner>,
}

impl<'a> TwoCuts<'a> {
    /// Each cut is given by its side of s.
    pub fn new(x: &'a [WeightedEdge], first: &[bool], second: &[bool]) -> Self {
        let corner = |sides: (&bool, &bool)| match sides {
            (true, true) => Corner::Both,
            (true, false) => Corner::FirstOnly,
            (false, true) => Corner::SecondOnly,
            (false, false) => Corner::Neither,
        };
        Self { x, corner_of: first.iter().zip(second).map(corner).collect() }
    }

    /// Whether each has points that the other lacks.
    pub fn cross(&self) -> bool {
        self.corner_of.contains(&Corner::FirstOnly) && self.corner_of.contains(&Corner::SecondOnly)
    }

    pub fn between(&self, one: Corner, other: Corner) -> f64 {
        self.total(|from, to| (from, to) == (one, other) || (to, from) == (one, other))
    }

    /// The shares that leave the corners which `holds` picks.
    pub fn leaving(&self, holds: impl Fn(Corner) -> bool) -> f64 {
        self.total(|from, to| holds(from) != holds(to))
    }

    fn total(&self, is_counted: impl Fn(Corner, Corner) -> bool) -> f64 {
        let counted = self.x.iter().filter(|&&(u, v, _)| is_counted(self.corner_of[u], self.corner_of[v]));
        counted.fold(0.0, |sum, &(_, _, share)| sum + share)
    }
}
