//! Writing then reading gives back the same, and no damage to a file causes a panic.

use formats::scene::{self, Bookmark, SceneFile};
use formats::{self, link, point_table, tour, tsplib};
use solver::algorithms::{Algorithm, Options, Solver};
use solver::graph::{self, CompleteGraph};
use solver::instance::{Costs, Geometry, Instance, Norm};
use solver::progress::Unobserved;
use solver::random::Random;
use testing::instances;

const AWKWARD_NAMES: [&str; 12] =
    ["=1+1", "<b>", "'=x", "a,b", "say \"hi\"", "Köln; Süd", "-3", "@you", "# 1", "x", "$\\%_{", "東京"];

fn awkward_points(seed: u64, norm: Norm) -> Instance {
    let random = &mut Random::new(seed);
    let n = 2 + random.below(11);
    let scale = if norm.is_spherical() { 80.0 } else { [1e-4, 1.0, 1e10][random.below(3)] };
    let coordinates = (0..n).map(|_| [random.between(-scale, scale), random.between(-scale, scale)]).collect();
    let mut instance = Instance::numbered(n, Geometry::Points { norm, coordinates, heights: Vec::new() });
    if seed.is_multiple_of(2) {
        instance.labels =
            AWKWARD_NAMES.iter().cycle().skip(seed as usize).take(n).map(|name| name.to_string()).collect();
    }
    instance.prizes = seed.is_multiple_of(3).then(|| (0..n).map(|_| random.between(0.0, 50.0)).collect());
    instance
}

fn scenes() -> impl Iterator<Item = SceneFile> {
    let points = (0..24).flat_map(|seed| instances::NORMS.map(|norm| awkward_points(seed, norm)));
    points.chain((0..70).map(|seed| instances::metric(seed, 9).instance)).zip(0..).map(|(instance, seed)| {
        let mut scene = SceneFile::new(instance);
        (scene.s, scene.settings.seed) = (seed as usize % scene.instance.len(), u64::MAX - seed);
        scene.settings.dials.insert("tau".into(), Random::new(seed).unit());
        scene.step = Bookmark { id: Some("nesting".into()), chapter: "Narrow cuts".into(), index: 2 };
        scene
    })
}

fn read(text: &str) -> SceneFile {
    formats::read(text.as_bytes(), "").unwrap_or_else(|error| panic!("{error} in {text}")).scene
}

#[test]
fn scenes_and_links_come_back_whole() {
    for scene in scenes() {
        assert_eq!(read(&scene::write(&scene)), scene);
        assert_eq!(read(&format!("https://example.org/tsp/{}\n", link::write(&scene))), scene);
    }
}

#[test]
fn tables_come_back_whole_and_hold_no_formula() {
    for instance in (0..60).flat_map(|seed| [Norm::Euclidean, Norm::GreatCircle].map(|norm| awkward_points(seed, norm)))
    {
        let text = point_table::write(&instance, &(0..instance.len()).collect::<Vec<_>>(), true);
        assert_eq!(*read(&text).instance, instance);
        assert!(!text.lines().any(|line| line.trim_start_matches('"').starts_with(['=', '+', '-', '@'])), "{text}");
    }
}

#[test]
fn tsplib_files_keep_every_cost_and_the_ends_and_tours_their_order() {
    for SceneFile { instance, s, t, .. } in scenes() {
        let back = read(&tsplib::write(&instance, s, t).unwrap());
        let (before, after) = (Costs::new(&instance), Costs::new(&back.instance));
        assert!(graph::all_pairs(instance.len()).all(|(u, v)| before.cost(u, v) == after.cost(u, v)));
        assert!(s == t || (back.s, back.t) == (s, t));
        assert!(!instance.norm().is_some_and(Norm::is_whole) || back.instance.geometry == instance.geometry);

        let mut path: Vec<usize> = (0..instance.len()).collect();
        Random::new(s as u64).shuffle(&mut path);
        assert_eq!(tour::read(&tour::write(&instance, &path, 1.0), &instance).unwrap().stops, path);
    }
}

pub fn mutated(bytes: &[u8], random: &mut Random) -> Vec<u8> {
    const PIECES: [&str; 20] = [
        "\n",
        ",",
        ";",
        "\t",
        " ",
        "\"",
        "-",
        "-1",
        "0",
        "9",
        "e",
        "1e308",
        "99999999999999999999",
        ".",
        "[",
        "}",
        ":",
        "é",
        "\0",
        "EOF",
    ];
    let mut bytes = bytes.to_vec();
    for _ in 0..=random.below(3) {
        let start = random.below(bytes.len() + 1);
        let end = (start + [0, 1, 1, 4, 30, 9999][random.below(6)]).min(bytes.len());
        let piece = match random.below(5) {
            0 => Vec::new(),
            1 => vec![random.below(256) as u8],
            2 => bytes[start..end].repeat(2),
            _ => PIECES[random.below(PIECES.len())].into(),
        };
        bytes.splice(start..end, piece);
    }
    bytes
}

#[test]
fn mutated_files_are_refused_or_solved_but_never_panic() {
    let mut samples: Vec<String> = [
        "km;a;b;c\na;0;3;4\nb;3;0;5,5\nc;4;5,5;0",
        "0 1 2 3\n1 0 2 2\n2 2 0 1\n3 2 1 0",
        "from,to,length\na,b,1\nb,c,2.5\nc,a,2",
        "1 2\n2 3\n3 4\n",
    ]
    .map(String::from)
    .to_vec();
    for scene in scenes().step_by(11) {
        let table = point_table::write(&scene.instance, &(0..scene.instance.len()).collect::<Vec<_>>(), false);
        samples.extend([
            scene::write(&scene),
            link::write(&scene),
            tsplib::write(&scene.instance, scene.s, scene.t).unwrap(),
            table,
        ]);
    }
    let (random, mut solved) = (&mut Random::new(0), 0);
    for (round, sample) in samples.iter().cycle().take(30_000).enumerate() {
        let bytes = mutated(sample.as_bytes(), random);
        let Ok(formats::Opened { scene, .. }) = formats::read(&bytes, ["", "a.edges"][round % 7 / 6]) else { continue };
        assert!(
            scene.instance.len() > 50
                || round % 50 > 0
                || scene.instance.places().iter().flatten().all(|value| value.is_finite())
        );
        if let Ok(mut solver) = Solver::new(&scene.instance, (scene.s, scene.t), Options::default(), &mut Unobserved) {
            solver
                .run(Algorithm::BestOfMany)
                .unwrap_or_else(|error| panic!("{error} in {}", String::from_utf8_lossy(&bytes)));
            solved += 1;
        }
    }
    assert!(solved > 1000);
}
