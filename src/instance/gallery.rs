//! Instances worth showing. `tests/properties/gallery.rs` checks what each one claims.

use super::families::Family;
use super::generate::{GraphKind, spaced_points, with_random_prizes};
use super::{Instance, Point};
use crate::error::{Error, Result};
use crate::random::Random;

/// The example that the page opens on.
pub const OPENING: &str = "rich-layers";

pub struct Example {
    /// Its name in `?example=`.
    pub name: &'static str,
    pub title: &'static str,
    /// What to notice.
    pub note: &'static str,
    pub source: Source,
}

#[derive(Clone, Copy)]
pub enum Source {
    /// A table with the header `x,y`.
    Table(&'static str),
    Points {
        n: usize,
        seed: u64,
    },
    Prizes {
        n: usize,
        seed: u64,
    },
    Family(Family),
    /// From vertex 0 to vertex `t`.
    Graph {
        kind: GraphKind,
        n: usize,
        seed: u64,
        t: usize,
    },
}

const fn example(name: &'static str, title: &'static str, note: &'static str, source: Source) -> Example {
    Example { name, title, note, source }
}

const fn grid(n: usize, seed: u64, t: usize) -> Source {
    Source::Graph { kind: GraphKind::GridWithHoles, n, seed, t }
}

pub const EXAMPLES: &[Example] = &[
    example(
        "rich-layers",
        "Rich layers",
        "Shares in sixths, and narrow cuts well above 1.",
        Source::Table(include_str!("examples/sixths-16.csv")),
    ),
    example(
        "thirds",
        "Thirds",
        "Twelve points are enough for a narrow cut above 1.",
        Source::Table(include_str!("examples/thirds-12.csv")),
    ),
    example(
        "sevenths",
        "Sevenths",
        "Many trees, and joins that differ widely.",
        Source::Table(include_str!("examples/sevenths-18.csv")),
    ),
    example(
        "barely-above-one",
        "Barely above 1",
        "A cut so narrow that even the 1.6577 analysis must repair it.",
        Source::Table(include_str!("examples/twentieths-23.csv")),
    ),
    example(
        "integral",
        "An integral LP",
        "The usual case: the LP finds a path by itself.",
        Source::Points { n: 14, seed: 2 },
    ),
    example(
        "half-integral",
        "Halves",
        "Triangles of half edges, shared by two trees.",
        Source::Points { n: 12, seed: 3 },
    ),
    example(
        "cheapest-tree-loses",
        "The cheapest tree loses",
        "The cheapest tree needs a dear join, so another wins.",
        Source::Points { n: 16, seed: 303 },
    ),
    example(
        "round-trip-gap",
        "Gap 4/3 for round trips",
        "The LP takes each row once; a tour must repeat one.",
        Source::Family(Family::RoundTripGap),
    ),
    example(
        "path-gap",
        "Gap 3/2 for paths",
        "The LP goes down both rows; a path has to come back.",
        Source::Family(Family::PathGap),
    ),
    example(
        "hoogeveen",
        "Hoogeveen's 5/3",
        "The minimum spanning tree is a trap; the LP sees the way.",
        Source::Family(Family::Hoogeveen),
    ),
    example(
        "rounding-wins",
        "Rounding wins",
        "Points visited in part, and a threshold beats the moats.",
        Source::Prizes { n: 16, seed: 8262 },
    ),
    example(
        "moats-win",
        "Moats win",
        "Points visited in part, and no threshold is as good as the moats.",
        Source::Prizes { n: 16, seed: 9257 },
    ),
    example(
        "graph-large-lp",
        "Large LP bound",
        "The bound is well above n − 1: the pairing carries the proof.",
        grid(24, 0, 23),
    ),
    example(
        "graph-few-layers",
        "Few layers",
        "A short spine: the best of many carries the proof.",
        Source::Graph { kind: GraphKind::Cubic, n: 18, seed: 0, t: 14 },
    ),
    example(
        "graph-many-layers",
        "Many layers",
        "A long spine: the layer traversal carries the proof.",
        grid(24, 102, 19),
    ),
    example(
        "entropy-a1",
        "Appendix, case A1",
        "s and t are a third of the bound apart, and the LP is whole.",
        grid(22, 0, 19),
    ),
    example(
        "entropy-a2",
        "Appendix, case A2",
        "A third apart with a fractional LP: a tree of maximum entropy.",
        grid(22, 0, 21),
    ),
    example(
        "entropy-b",
        "Appendix, case B",
        "Not a third apart, so plain Christofides is enough.",
        Source::Graph { kind: GraphKind::Theta, n: 17, seed: 1, t: 16 },
    ),
];

pub fn find(name: &str) -> Result<&'static Example> {
    let names = || EXAMPLES.iter().map(|example| example.name).collect::<Vec<_>>().join(", ");
    EXAMPLES
        .iter()
        .find(|example| example.name == name)
        .ok_or_else(|| Error::input(format!("there is no example \"{name}\"; choose from {}", names())))
}

impl Source {
    /// The instance with its s and t. Only a family has a `size`.
    pub fn build(self, size: usize) -> (Instance, usize, usize) {
        let instance = match self {
            Self::Family(family) => return family.member(size.clamp(*Family::SIZES.start(), *Family::SIZES.end())),
            Self::Graph { kind, n, seed, t } => return (kind.generate(n, &mut Random::new(seed)), 0, t),
            Self::Table(text) => Instance::from_points(text.lines().filter_map(point).collect()),
            Self::Points { n, seed } => Instance::from_points(spaced_points(n, &mut Random::new(seed))),
            Self::Prizes { n, seed } => {
                with_random_prizes(Self::Points { n, seed }.build(size).0, 330.0, &mut Random::new(seed))
            }
        };
        let last = instance.len() - 1;
        (instance, 0, last)
    }
}

fn point(line: &str) -> Option<Point> {
    let (x, y) = line.trim().split_once(',')?;
    Some([x.parse().ok()?, y.parse().ok()?])
}
