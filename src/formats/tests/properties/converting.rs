//! Files for other programs, against brute force and against what those programs are known to insist on.

use formats::convert::{Format, convert};
use formats::scene::SceneFile;
use formats::{self, geojson_writer, tour};
use serde_json::{Value, json};
use solver::algorithms::{Algorithm, Options, Solver};
use solver::graph::{self, CompleteGraph};
use solver::instance::{Costs, Geometry, Instance, Norm, Problem};
use solver::progress::Unobserved;
use solver::random::Random;
use testing::{assert_at_most, assert_close, brute_force, instances};

fn read(text: &str) -> SceneFile {
    formats::read(text.as_bytes(), "").unwrap_or_else(|error| panic!("{error} in {text}")).scene
}

fn points(n: usize, norm: Norm, side: f64, has_heights: bool, random: &mut Random) -> Instance {
    let mut coordinate = || random.between(-side, side);
    let coordinates = (0..n).map(|_| [coordinate(), coordinate()]).collect();
    let heights = (0..if has_heights { n } else { 0 }).map(|_| coordinate()).collect();
    Instance::numbered(n, Geometry::Points { norm, coordinates, heights })
}

/// Every kind of instance, tiny and huge, metric or not, a third of them round trips.
fn scenes() -> Vec<SceneFile> {
    let mut scenes = Vec::new();
    for seed in 0..24 {
        let random = &mut Random::new(seed);
        let n = if seed < 6 { 2 + seed as usize / 3 } else { 5 + random.below(4) };
        let mut all = vec![
            instances::table(n, || random.below(100) as f64),
            instances::table(n, || random.below(10_000) as f64 / 100.0),
            instances::table(n, || random.between(0.0, 1e12)),
            instances::table(n, || 0.0),
            instances::metric(seed, 8).instance,
            instances::sparse_graph(n, 2, random),
        ];
        for norm in instances::NORMS {
            let side = if norm.is_spherical() { 80.0 } else { [1e-4, 1e3, 1e3, 1e10][seed as usize % 4] };
            let has_heights = seed % 2 == 0 && !norm.is_spherical() && norm != Norm::Att;
            all.push(points(n, norm, side, has_heights, random));
        }
        for instance in all {
            let mut scene = SceneFile::new(instance);
            let n = scene.instance.len();
            scene.s = random.below(n);
            scene.t = if seed % 3 == 0 { scene.s } else { (scene.s + 1 + random.below(n - 1)) % n };
            scenes.push(scene);
        }
    }
    scenes
}

/// The path that the optimal tour of the Concorde form stands for, by way of a file such as Concorde writes.
fn solved_as_round_trip(scene: &SceneFile, text: &str) -> Vec<usize> {
    let exported = read(text).instance;
    let mut observer = Unobserved;
    let mut solver = Solver::new(&exported, (0, 0), Options::default(), &mut observer).unwrap();
    let mut round_trip = solver.run(Algorithm::Exact).unwrap().path;
    round_trip.pop();
    let listed: Vec<String> = round_trip.iter().map(usize::to_string).collect();
    let mut path = tour::read(&format!("{}\n{}\n", listed.len(), listed.join(" ")), &scene.instance).unwrap().stops;
    if scene.s == scene.t {
        path.push(path[0]);
    } else {
        assert_eq!(graph::edge(path[0], path[path.len() - 1]), graph::edge(scene.s, scene.t), "{text}");
    }
    path
}

#[test]
fn the_optimal_tour_of_the_concorde_form_is_the_optimal_path() {
    for scene in scenes() {
        let text = convert(&scene, Format::Concorde).unwrap().text;
        let found = Costs::new(&scene.instance).of_walk(&solved_as_round_trip(&scene, &text));
        let optimum = brute_force::optimum(&Problem::new(&scene.instance, scene.s, scene.t).unwrap());
        assert_close(found, optimum, &text);
    }
}

#[test]
fn the_concorde_form_has_only_what_concorde_reads() {
    for scene in scenes() {
        let text = convert(&scene, Format::Concorde).unwrap().text;
        assert!(text.starts_with("NAME: goldenpath\nTYPE: TSP\nCOMMENT: ") && !text.contains("FIXED"), "{text}");
        assert!(text.lines().filter(|line| line.contains(':')).all(|line| line.len() < 250));
        assert!(["EXPLICIT", "EUC_2D", "EUC_3D", "CEIL_2D", "ATT", "GEO"].iter().any(|norm| text.contains(norm)));
        if let Some((_, weights)) = text.split_once("EDGE_WEIGHT_SECTION") {
            assert!(weights.split_whitespace().all(|word| word == "EOF" || word.parse::<i32>().is_ok()), "{text}");
        }
        let exported = read(&text).instance;
        let (n, costs) = (exported.len(), Costs::new(&exported));
        assert_eq!(n, scene.instance.len() + usize::from(scene.s != scene.t));
        assert!(graph::all_pairs(n).all(|(u, v)| costs.cost(u, v) * n as f64 <= f64::from(i32::MAX)), "{text}");
    }
}

#[test]
fn costs_are_changed_as_little_as_will_do_and_never_silently() {
    let converted = |table: &str| convert(&read(table), Format::Concorde).unwrap();
    let whole = converted("0,3,5\n3,0,4\n5,4,0");
    assert!(whole.text.ends_with("0\n3 0\n5 4 0\n0 6 0 0\nEOF\n") && whole.warnings.is_empty(), "{whole:?}");
    let cents = converted("0,0.07,5\n0.07,0,4.1\n5,4.1,0");
    assert!(cents.text.contains("7 0\n500 410 0\n") && cents.warnings == ["Costs are multiplied by 1e2."], "{cents:?}");
    let rounded = converted("x,y,prize\n0,0,1\n1,1,1\n3,0,1");
    assert!(rounded.warnings[0].contains("1e6 and rounded") && rounded.warnings[1].contains("prizes"), "{rounded:?}");
    // The huge entries stand for "no road".
    let sparse = converted("0,1,2,1e12\n1,0,3,1e12\n2,3,0,4\n1e12,1e12,4,0");
    assert!(sparse.text.contains("1 0\n2 3 0\n16 16 4 0\n") && sparse.warnings.len() == 1, "{sparse:?}");
}

#[test]
fn rounding_loses_no_more_than_the_file_says() {
    let random = &mut Random::new(5);
    for _ in 0..20 {
        // The paths differ only in digits that are rounded away.
        let scene = SceneFile::new(instances::table(7, || 1.0 + random.between(0.0, 3e-6)));
        let converted = convert(&scene, Format::Concorde).unwrap();
        let promised: f64 = converted.warnings[0].rsplit(' ').next().unwrap().trim_end_matches('.').parse().unwrap();
        let found = Costs::new(&scene.instance).of_walk(&solved_as_round_trip(&scene, &converted.text));
        assert_at_most(
            found,
            brute_force::optimum(&Problem::new(&scene.instance, 0, 6).unwrap()) + promised,
            "rounded",
        );
    }
}

#[test]
fn a_tour_is_numbered_as_its_instance_is() {
    for labels in ["0 1 2 3", "10 20 30 40", "3 1 4 2", "a b c d", "1 2 3 04"] {
        for text in ["x,y\n0,0\n3,0\n9,4\n1,17", "from,to\n1,2\n2,3\n3,4", "0,1,2,4\n1,0,8,16\n2,8,0,32\n4,16,32,0"] {
            let labels = labels.split(' ').map(String::from).collect();
            let scene = SceneFile::new(Instance { labels, name: " : ".into(), ..(*read(text).instance).clone() });
            let path = [2, 0, 1, 3];
            let cost = Costs::new(&scene.instance).of_walk(&path);
            let tour_file = tour::write(&scene.instance, &path, cost);
            let instance_file = convert(&scene, Format::Tsplib).unwrap().text;
            assert!(
                tour_file.starts_with("NAME: goldenpath.tour\n") && instance_file.starts_with("NAME: goldenpath\n")
            );

            // As another program reads the two: node k is the k-th of the instance.
            let nodes: Vec<usize> =
                tour_file.lines().filter_map(|line| line.parse().ok()).map(|k: usize| k - 1).collect();
            assert_eq!(Costs::new(&read(&instance_file).instance).of_walk(&nodes), cost, "{instance_file}{tour_file}");
            assert_eq!(tour::read(&tour_file, &scene.instance).unwrap().stops, path);
        }
    }
}

#[test]
fn bare_tours_are_read_in_every_usual_shape_and_faults_are_named() {
    let instance = read("name,x,y\nNew York,0,0\nb,3,0\nc,3,4\nd,9,9").instance;
    for text in [
        "4\n2 0\n1 3",
        "3\n1\n2\n4\n-1\nEOF",
        "[2, 0, 1, 3, 2]",
        "# best\n3.0 1.0 2.0 4.0",
        "c\nNew York\nb\nd\n",
        "c > New York > b > d",
        "5\n1 3 4 2 0",
        "TOUR_SECTION\n1 2 4 5 3 -1",
    ] {
        assert_eq!(tour::read(text, &instance).unwrap_or_else(|e| panic!("{text}: {e}")).stops, [2, 0, 1, 3], "{text}");
    }
    for (text, fault) in [
        ("", "there is no tour in it"),
        ("1 2 4", "the tour misses node \"3\""),
        ("1 2\n2 4", "line 2: the tour visits node \"2\" twice"),
        ("1 2 3\n\n9", "line 3: there is no node \"9\""),
        ("b c d Paris", "line 1: there is no node \"Paris\""),
    ] {
        assert_eq!(tour::read(text, &instance).unwrap_err().to_string(), fault);
    }
}

#[test]
fn tables_keep_every_cost_or_say_that_they_do_not() {
    for scene in scenes() {
        for format in [Format::Csv, Format::Distances] {
            let converted = convert(&scene, format).unwrap();
            let back = read(&converted.text);
            let warned = |words: &str| converted.warnings.iter().any(|warning| warning.contains(words));
            assert!((back.s, back.t) == (scene.s, scene.t) || warned("--from"), "{converted:?}");
            let (before, after) = (Costs::new(&scene.instance), Costs::new(&back.instance));
            let twin =
                |v: usize| back.instance.find(&scene.instance.labels[v]).unwrap_or_else(|| panic!("{converted:?}"));
            let is_kept = |(u, v)| before.cost(u, v) == after.cost(twin(u), twin(v));
            assert!(graph::all_pairs(before.order()).all(is_kept) || warned("--format distances"), "{converted:?}");
        }
    }
}

#[test]
fn geojson_has_longitude_first_and_cuts_the_path_at_the_antimeridian() {
    let scene = read("name,lat,lon\n\"Suva \"\"1\"\"\",-18,178\nApia,-14,-174\nPapeete,-17,-149");
    let map: Value = serde_json::from_str(&geojson_writer::write(&scene, &[0, 1, 2]).unwrap()).unwrap();
    assert_eq!(map["features"][0]["properties"], json!({ "name": "Suva \"1\"", "role": "start", "stop": 1 }));
    assert_eq!(map["features"][0]["geometry"], json!({ "type": "Point", "coordinates": [178.0, -18.0] }));
    let lines = json!([[[178.0, -18.0], [180.0, -17.0]], [[-180.0, -17.0], [-174.0, -14.0], [-149.0, -17.0]]]);
    assert_eq!(map["features"][3]["geometry"], json!({ "type": "MultiLineString", "coordinates": lines }));

    let in_minutes = read("EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 10.30 20.45\n2 0 0\n");
    let map: Value = serde_json::from_str(&convert(&in_minutes, Format::Geojson).unwrap().text).unwrap();
    for (axis, degrees) in [20.75, 10.5].into_iter().enumerate() {
        assert_close(map["features"][0]["geometry"]["coordinates"][axis].as_f64().unwrap(), degrees, "degrees");
    }
    assert!(convert(&read("x,y\n0,0\n1,1"), Format::Geojson).unwrap_err().to_string().contains("latitude"));
}
