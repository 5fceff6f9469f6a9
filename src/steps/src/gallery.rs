//! Instances worth showing. `tests/properties/gallery.rs` checks what each one claims.

use formats::scene::{SceneFile, Tab};
use solver::algorithms::Algorithm;
use solver::error::{Error, Result};
use solver::instance::families::Family;
use solver::instance::generate::{GraphKind, spaced_points, with_random_prizes};
use solver::instance::{Geometry, Instance, Norm, Point};
use solver::random::Random;

/// The example that the page opens on.
pub const OPENING: &Example = &EXAMPLES[0];

/// The example that a problem shows until it has work of its own.
pub fn opening(tab: Tab) -> &'static Example {
    let name = match tab {
        Tab::Path => OPENING.name,
        Tab::Prizes => "rounding-wins",
        Tab::Graph => "graph-pairs",
    };
    find(name).expect("the gallery has each problem's opening")
}

/// The member of a family that its example opens on.
pub const FAMILY_SIZE: usize = 4;

/// Its title and note are in `www/words/examples.ftl`.
pub struct Example {
    /// Its name in `?example=`.
    pub name: &'static str,
    pub source: Source,
    /// The algorithm whose steps it opens on, when that is not the tab's own.
    pub algorithm: Option<Algorithm>,
}

#[derive(Clone, Copy)]
pub enum Source {
    /// A table with the header `x,y`.
    Table(&'static str),
    /// A table with the header `name,lat,lon`.
    Cities(&'static str),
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

const fn example(name: &'static str, source: Source) -> Example {
    Example { name, source, algorithm: None }
}

const fn appendix(name: &'static str, source: Source) -> Example {
    Example { name, source, algorithm: Some(Algorithm::GraphicEntropy) }
}

const fn grid(n: usize, seed: u64, t: usize) -> Source {
    Source::Graph { kind: GraphKind::GridWithHoles, n, seed, t }
}

pub const EXAMPLES: &[Example] = &[
    example("rich-layers", Source::Table(www::examples::SIXTHS)),
    example("thirds", Source::Table(www::examples::THIRDS)),
    example("sevenths", Source::Table(www::examples::SEVENTHS)),
    example("barely-above-one", Source::Table(www::examples::TWENTIETHS)),
    example("cities", Source::Cities(www::examples::CITIES)),
    example("integral", Source::Points { n: 14, seed: 2 }),
    example("half-integral", Source::Points { n: 12, seed: 3 }),
    example("cheapest-tree-loses", Source::Points { n: 16, seed: 303 }),
    example("round-trip-gap", Source::Family(Family::RoundTripGap)),
    example("path-gap", Source::Family(Family::PathGap)),
    example("hoogeveen", Source::Family(Family::Hoogeveen)),
    example("rounding-wins", Source::Prizes { n: 16, seed: 8262 }),
    example("moats-win", Source::Prizes { n: 16, seed: 9257 }),
    example("graph-pairs", grid(24, 207, 11)),
    example("graph-large-lp", grid(24, 0, 23)),
    example("graph-few-layers", Source::Graph { kind: GraphKind::Cubic, n: 18, seed: 0, t: 14 }),
    example("graph-many-layers", grid(24, 102, 19)),
    appendix("entropy-a1", grid(22, 0, 19)),
    appendix("entropy-a1-halves", Source::Graph { kind: GraphKind::Theta, n: 53, seed: 0, t: 18 }),
    appendix("entropy-a2", grid(22, 0, 21)),
    appendix("entropy-b", Source::Graph { kind: GraphKind::Theta, n: 17, seed: 1, t: 16 }),
];

pub fn find(name: &str) -> Result<&'static Example> {
    let names = || EXAMPLES.iter().map(|example| example.name).collect::<Vec<_>>().join(", ");
    EXAMPLES
        .iter()
        .find(|example| example.name == name)
        .ok_or_else(|| Error::input(format!("there is no example \"{name}\"; choose from {}", names())))
}

impl Example {
    /// `size` picks the member of a family. `story::scene_of_example` also says which step is open.
    pub fn scene(&self, size: usize) -> SceneFile {
        let (instance, s, t) = self.source.build(size);
        let mut scene = SceneFile::new(Instance { name: self.name.to_string(), ..instance });
        scene.s = s;
        scene.t = t;
        scene.algorithm = self.algorithm.map(|algorithm| algorithm.name().to_string());
        scene.settings.example = Some(self.name.to_string());
        if let Source::Family(_) = self.source {
            scene.settings.problem = Tab::Path;
        }
        scene
    }
}

impl Source {
    /// The instance with its s and t. Only a family has a `size`.
    pub fn build(self, size: usize) -> (Instance, usize, usize) {
        let instance = match self {
            Self::Family(family) => return family.member(size.clamp(*Family::SIZES.start(), *Family::SIZES.end())),
            Self::Graph { kind, n, seed, t } => return (kind.generate(n, &mut Random::new(seed)), 0, t),
            Self::Table(text) => Instance::from_points(text.lines().filter_map(point).collect()),
            Self::Cities(text) => cities(text),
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

fn cities(text: &str) -> Instance {
    let mut labels = Vec::new();
    let mut coordinates = Vec::new();
    for (name, rest) in text.lines().filter_map(|line| line.split_once(',')) {
        if let Some(degrees) = point(rest) {
            labels.push(name.to_string());
            coordinates.push(degrees);
        }
    }
    let geometry = Geometry::Points { norm: Norm::GreatCircle, coordinates, heights: Vec::new() };
    Instance { labels, ..Instance::numbered(0, geometry) }
}
