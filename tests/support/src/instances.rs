//! Seeded instances of every kind, and ones that are known to be fractional.

use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::{Algorithm, Options, Outcome, Solver, surprise};
use solver::graph::{self, Edge};
use solver::instance::generate::{GraphKind, unit_graph};
use solver::instance::{Geometry, Instance, Norm, Point, Problem};
use solver::progress::Unobserved;
use solver::random::Random;
use std::rc::Rc;

pub const NORMS: [Norm; 8] = [
    Norm::Euclidean,
    Norm::GreatCircle,
    Norm::Rounded,
    Norm::Ceiling,
    Norm::Att,
    Norm::Geo,
    Norm::Manhattan,
    Norm::Maximum,
];

pub struct Case {
    pub name: String,
    pub instance: Instance,
    pub ends: (usize, usize),
    pub problem: Problem,
}

impl Case {
    pub fn new(name: impl std::fmt::Display, instance: Instance, ends: (usize, usize)) -> Self {
        Self { name: name.to_string(), problem: Problem::new(&instance, ends.0, ends.1).unwrap(), instance, ends }
    }

    pub fn of_points(name: impl std::fmt::Display, points: Vec<Point>) -> Self {
        let last = points.len() - 1;
        Self::new(name, Instance::from_points(points), (0, last))
    }

    pub fn with<T>(&self, options: Options, task: impl FnOnce(&mut Solver) -> solver::error::Result<T>) -> T {
        let result = task(&mut Solver::new(&self.instance, self.ends, options, &mut Unobserved).unwrap());
        result.unwrap_or_else(|error| panic!("{}: {error}", self.name))
    }

    pub fn solved(&self) -> Rc<BestOfMany> {
        self.with(Options::default(), |solver| solver.best_of_many())
    }

    pub fn run(&self, algorithm: Algorithm) -> Outcome {
        let outcome = self.with(Options { samples: Some(30), ..Options::default() }, |solver| solver.run(algorithm));
        self.assert_path(&outcome.path, !algorithm.needs_prizes());
        outcome
    }

    #[track_caller]
    pub fn assert_path(&self, path: &[usize], visits_all: bool) {
        let visited = graph::members(&graph::membership(self.problem.n(), path)).len();
        assert_eq!(
            (path[0], path[path.len() - 1], visited),
            (self.problem.s, self.problem.t, path.len()),
            "{}",
            self.name
        );
        assert!(!visits_all || visited == self.problem.n(), "{}", self.name);
    }

    #[track_caller]
    pub fn assert_tree(&self, edges: &[Edge]) {
        assert_eq!(
            (edges.len() + 1, graph::components(self.problem.n(), edges.to_vec()).len()),
            (self.problem.n(), 1),
            "{}",
            self.name
        );
    }
}

pub fn points(n: usize, side: usize, random: &mut Random) -> Vec<Point> {
    (0..n).map(|_| [random.below(side) as f64, random.below(side) as f64]).collect()
}

/// A random tree with `extra` more edges.
pub fn sparse_graph(n: usize, extra: usize, random: &mut Random) -> Instance {
    let mut edges: Vec<Edge> = (1..n).map(|v| (v - 1 - random.below(v.min(4)), v)).collect();
    edges.extend((0..extra).map(|_| (random.below(n), random.below(n))));
    unit_graph(vec![[0.0; 2]; n], edges)
}

/// A cubic graph with some edges subdivided: the kind whose LP is most often fractional.
pub fn subdivided_cubic(n: usize, random: &mut Random) -> Instance {
    let core = GraphKind::Cubic.generate((n / 2).max(6), random);
    let mut edges: Vec<Edge> = graph::ends(core.graph_edges().unwrap()).collect();
    for middle in core.len()..n {
        let (u, v) = edges.swap_remove(random.below(edges.len()));
        edges.extend([(u, middle), (middle, v)]);
    }
    unit_graph(vec![[0.0; 2]; n.max(core.len())], edges)
}

fn with_lengths(mut instance: Instance, longest: usize, random: &mut Random) -> Instance {
    if let Geometry::Graph { edges, .. } = &mut instance.geometry {
        edges.iter_mut().for_each(|edge| edge.2 = (1 + random.below(longest)) as f64);
    }
    instance
}

pub fn table(n: usize, mut entry: impl FnMut() -> f64) -> Instance {
    Instance::numbered(
        n,
        Geometry::Matrix { lower: Rc::new(graph::all_pairs(n).map(|_| entry()).collect()), places: Vec::new() },
    )
}

fn with_random_ends(name: String, instance: Instance, random: &mut Random) -> Case {
    let ends = (random.below(instance.len()), random.below(instance.len()));
    Case::new(name, instance, ends)
}

/// A metric instance of 2 to `most` vertices, of a kind that the seed picks.
pub fn metric(seed: u64, most: usize) -> Case {
    let random = &mut Random::new(seed);
    let n = if seed.is_multiple_of(3) { 2 + random.below(most - 1) } else { most - random.below(2) };
    let instance = match seed % 7 {
        0 => Instance::from_points(points(n, 1000, random)),
        1 => Instance::from_points(points(n, 3, random)),
        2 => table(n, || 1.0 + random.unit()),
        3 => table(n, || (1 + random.below(2)) as f64),
        4 => sparse_graph(n, 3, random),
        5 => with_lengths(sparse_graph(n, n, random), 20, random),
        _ => with_lengths(subdivided_cubic(n, random), 5, random),
    };
    with_random_ends(format!("metric {seed}"), instance, random)
}

/// `count` instances of at most `most` vertices with a fractional LP solution.
pub fn fractional(count: usize, most: usize) -> impl Iterator<Item = Case> {
    (0..)
        .map(move |seed| metric(seed, most))
        .filter(move |case| case.problem.n() <= most && !case.solved().lp.is_integral())
        .take(count)
}

/// Point sets with a narrow cut above 1, where the corrections matter.
pub fn rich(count: u64, n: usize) -> impl Iterator<Item = Case> {
    (0..count).map(move |seed| {
        Case::of_points(format!("rich {n} {seed}"), surprise::fractional_points(n, seed, &mut Unobserved).unwrap())
    })
}

pub fn unit_graph_case(seed: u64, most: usize) -> Case {
    let random = &mut Random::new(seed);
    let n = 2 + random.below(most - 1);
    let instance = match seed % 8 {
        0 => sparse_graph(n, n / 4, random),
        1 => sparse_graph(n, n, random),
        2 | 3 => subdivided_cubic(n, random),
        kind => GraphKind::ALL[kind as usize - 4].generate(n, random),
    };
    with_random_ends(format!("graph {seed}"), instance, random)
}
