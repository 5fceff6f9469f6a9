//! The pictures do not mislead: checked on their marks, by geometry of the test's own.

use super::telling::{DESK, PHONE, Telling, example};
use formats::dial::Dial;
use formats::scene::{SceneFile, Tab};
use solver::graph;
use solver::instance::generate::spaced_points;
use solver::instance::{Instance, Point, bounding_box, distance};
use solver::random::Random;
use solver::tolerance::is_whole;
use steps::gallery::EXAMPLES;
use steps::story::block::Block;
use steps::story::drawing::{Drawing, Mark, Pen, Segment, Shape, between, ink};
use steps::story::map::{Map, edge_link};
use steps::story::widgets::{marked_in, ruler};
use steps::story::{self, Scene, Step};
use testing::instances;

fn segments(mark: &Mark) -> &[Segment] {
    match &mark.shape {
        Shape::Path(segments) => segments,
        Shape::Text { .. } => &[],
    }
}

/// Points along a mark's lines and curves.
fn trace(mark: &Mark) -> Vec<Point> {
    let mut points: Vec<Point> = Vec::new();
    for &segment in segments(mark) {
        let from = points.last().copied().unwrap_or_default();
        let shares = (1..=200).map(|step| f64::from(step) / 200.0);
        match segment {
            Segment::Move(to) => points.push(to),
            Segment::Line(to) => points.extend(shares.map(|share| between(from, to, share))),
            Segment::Curve(control, to) => points
                .extend(shares.map(|share| between(between(from, control, share), between(control, to, share), share))),
            Segment::Close | Segment::Disc(..) => {}
        }
    }
    points
}

fn random_points(n: usize, seed: u64) -> SceneFile {
    SceneFile::new(Instance::from_points(spaced_points(n, &mut Random::new(seed))))
}

/// A vertex of the strip, or the lozenge that counts a column's: all within `radius` of a level line.
struct Stop {
    left: Point,
    right: Point,
    radius: f64,
}

impl Stop {
    fn of(mark: &Mark) -> Option<Self> {
        if let &[Segment::Disc(centre, radius)] = segments(mark) {
            return Some(Self { left: centre, right: centre, radius });
        }
        if mark.pen.fill != Some(ink::CARD) || mark.pen.stroke != Some(ink::TEXT) {
            return None;
        }
        let [low, high] = bounding_box(&trace(mark));
        let radius = (high[1] - low[1]) / 2.0;
        Some(Self { left: [low[0] + radius, low[1] + radius], right: [high[0] - radius, low[1] + radius], radius })
    }

    fn gap_to(&self, point: Point) -> f64 {
        distance(point, [point[0].clamp(self.left[0], self.right[0]), self.left[1]]) - self.radius
    }
}

/// Returns how many edges had to bend.
fn check_strip(scene: &Scene, place: &str) -> usize {
    let marks = &scene.stage.drawing.marks;
    let strip = &marks[marks.iter().rposition(|mark| mark.pen == Pen::fill(ink::PAPER)).expect("there is a strip")..];
    let stops: Vec<Stop> = strip.iter().filter_map(Stop::of).collect();
    let mut bent = 0;
    for edge in strip.iter().filter(|mark| mark.links.starts_with('e')) {
        let points = trace(edge);
        let ends = [points[0], points[points.len() - 1]];
        let others: Vec<&Stop> = stops.iter().filter(|stop| ends.iter().all(|&end| stop.gap_to(end) > 0.0)).collect();
        assert_eq!(others.len() + 2, stops.len(), "{} has two ends in {place}", edge.links);
        for stop in others {
            let gap = points.iter().map(|&point| stop.gap_to(point)).fold(f64::INFINITY, f64::min);
            assert!(gap > edge.pen.width / 2.0, "{} passes {gap} from a point in {place}", edge.links);
        }
        bent += usize::from(!matches!(segments(edge), [_, Segment::Line(_)]));
    }
    bent
}

#[test]
fn no_edge_of_the_strip_passes_behind_a_point() {
    let mut files: Vec<SceneFile> = EXAMPLES.iter().map(|example| story::scene_of_example(example, 4)).collect();
    files.retain(|file| file.settings.problem != Tab::Prizes);
    for case in instances::rich(4, 14).chain(instances::fractional(12, 12)) {
        let mut file = SceneFile::new(case.instance);
        (file.s, file.t) = case.ends;
        files.push(file);
    }
    files.extend((0..4).map(|seed| random_points(70, seed)));
    let mut bent = 0;
    for (number, file) in files.into_iter().enumerate() {
        let mut telling = Telling::new(file);
        if telling.context().base().unwrap().lp.is_integral() {
            continue;
        }
        for size in [DESK, PHONE, [600.0, 400.0]] {
            for (tau, cut) in [(0.1, 0.0), (0.4, 2.0), (0.76, 4.0), (1.0, 7.0)] {
                telling.size = size;
                telling.file.settings.set_dial(Dial::Tau, tau);
                telling.file.settings.set_dial(Dial::Cut, cut);
                let scene = story::tell(&telling.context(), Step::Layers);
                bent += check_strip(&scene, &format!("file {number} at {size:?} with τ = {tau}"));
            }
        }
    }
    assert!(bent > 100, "only {bent} edges had to bend");
}

#[test]
fn a_whole_edge_of_the_lp_is_never_dashed() {
    let mut telling = Telling::new(example("rich-layers"));
    let x = telling.context().base().unwrap().lp.x.clone();
    for step in [Step::LpSolution, Step::Trees, Step::HalfLp, Step::Layers, Step::Shortfall, Step::Repairs, Step::Slabs]
    {
        let scene = telling.scene(step);
        let spots = Map::spots(telling.context().atlas, scene.stage.transform.unwrap());
        let is_dashed_share = |mark: &&Mark| mark.pen.dash.is_some() && mark.pen.stroke == Some(ink::LP);
        let dashed: Vec<&Mark> = scene.stage.drawing.marks.iter().filter(is_dashed_share).collect();
        assert!(!dashed.is_empty(), "{step:?}");
        for &(u, v, _) in x.iter().filter(|&&(_, _, share)| is_whole(share)) {
            let is_it = |pair: &[Segment]| match *pair {
                [Segment::Move(from), Segment::Line(to) | Segment::Curve(_, to)] => [from, to] == [spots[u], spots[v]],
                _ => false,
            };
            for mark in &dashed {
                let is_named = mark.links.split(' ').any(|link| link == edge_link(u, v));
                assert!(!is_named && !segments(mark).windows(2).any(is_it), "{u}-{v} at {step:?}");
            }
        }
    }
}

fn crossings(spots: &[Point], path: &[usize]) -> usize {
    let turn = |a: usize, b: usize, c: usize| {
        let [a, b, c] = [spots[a], spots[b], spots[c]];
        (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
    };
    let mut count = 0;
    for (a, b) in graph::hops(path) {
        for (c, d) in graph::hops(path) {
            count += usize::from(turn(a, b, c) * turn(a, b, d) < 0.0 && turn(c, d, a) * turn(c, d, b) < 0.0);
        }
    }
    count / 2
}

#[test]
fn an_optimal_round_trip_does_not_cross_itself_in_either_direction() {
    let mut checked = 0;
    for seed in 0..60 {
        let mut file = random_points(5 + seed as usize % 20, seed);
        file.t = file.s;
        let mut telling = Telling::new(file);
        telling.size = if seed % 2 == 0 { DESK } else { PHONE };
        let context = telling.context();
        if !context.base().unwrap().lp.is_integral() {
            continue;
        }
        let mut trip = context.solution.unwrap().path().to_vec();
        assert_eq!(crossings(&context.map().spots, &trip), 0, "seed {seed}");
        let last = trip.len() - 1;
        trip[1..last].reverse();
        let mut map = context.map();
        map.path(&trip);
        assert_eq!(crossings(&map.spots, &trip), 0, "seed {seed}, backwards");
        assert_eq!(Map::spots(context.atlas, map.transform), map.spots, "the pointer finds the copy where it is drawn");
        checked += 1;
    }
    assert!(checked > 30);
}

fn ruler_at(telling: &mut Telling, step: Step) -> Drawing {
    // The step's needs include the optimum.
    telling.scene(step);
    let context = telling.context();
    ruler(&context, &marked_in(&context, step.chapter()).unwrap(), step).unwrap()
}

fn texts(drawing: &Drawing) -> Vec<String> {
    let text = |mark: &Mark| match &mark.shape {
        Shape::Text { text, .. } => Some(text.clone()),
        Shape::Path(_) => None,
    };
    drawing.marks.iter().filter_map(text).collect()
}

#[test]
fn the_ruler_gains_each_mark_at_the_step_that_explains_it() {
    let mut telling = Telling::new(example("rich-layers"));
    let mut arrivals: Vec<(String, Step)> = Vec::new();
    for &step in telling.timeline().steps().iter().filter(|&&step| step != Step::Compare) {
        let texts = texts(&ruler_at(&mut telling, step));
        for text in &texts {
            let name = text.split(' ').next().unwrap();
            if arrivals.iter().all(|(known, _)| known != name) {
                arrivals.push((name.to_string(), step));
            }
        }
        assert_eq!(texts.len(), arrivals.len(), "a mark has left at {step:?}");
    }
    let expected = [
        ("optimum", Step::Problem),
        ("algorithm", Step::Problem),
        ("LP", Step::LpSolution),
        ("mean", Step::BestPath),
        ("promise", Step::GoldenRatio),
    ];
    assert_eq!(arrivals, expected.map(|(name, step)| (name.to_string(), step)));
}

#[test]
fn the_marks_near_one_keep_half_of_the_ruler() {
    let drawing = ruler_at(&mut Telling::new(example("rich-layers")), Step::GoldenRatio);
    let ticks = drawing.marks.iter().filter(|mark| mark.links.starts_with("tree"));
    let last = ticks.flat_map(trace).map(|[x, _]| x).fold(0.0, f64::max);
    assert!(last > drawing.size[0] / 2.0, "{last}");
}

#[test]
fn each_tab_ends_with_its_own_promise() {
    for (name, before, step, promise) in [
        ("graph-large-lp", Step::LayerPath, Step::BestOfThree, "promise 1.5780 × optimum"),
        ("rounding-wins", Step::MoatBound, Step::Combination, "promise 1.9535"),
    ] {
        let mut telling = Telling::new(example(name));
        assert!(!texts(&ruler_at(&mut telling, before)).concat().contains("promise"), "{name}");
        assert!(texts(&ruler_at(&mut telling, step)).contains(&promise.to_string()), "{name}");
    }
}

#[test]
fn the_cards_of_a_large_instance_differ_by_edges_long_enough_to_see() {
    let mut checked = 0;
    for seed in 0..4 {
        let mut telling = Telling::new(random_points(120, seed));
        for block in telling.scene(Step::Trees).blocks {
            let Block::Cards { cards, .. } = block else { continue };
            let bold = |index: usize| cards[index].drawing.marks.last().unwrap();
            let [width, height] = cards[0].drawing.size;
            let is_seen = |&[x, y]: &Point| (0.0..width).contains(&x) && (0.0..height).contains(&y);
            let stands_out = |one: usize, other: usize| {
                let far = trace(bold(other));
                trace(bold(one)).into_iter().filter(is_seen).any(|own| far.iter().all(|&at| distance(own, at) > 4.0))
            };
            assert!((1..cards.len()).any(|other| stands_out(0, other) || stands_out(other, 0)), "seed {seed}");
            checked += 1;
        }
    }
    assert!(checked > 1);
}

#[test]
fn a_dual_without_moats_shows_one_cut_at_a_time() {
    let mut telling = Telling::new(random_points(90, 1));
    let mut borders = Vec::new();
    for cut in [0.0, 1.0] {
        telling.file.settings.set_dial(Dial::Cut, cut);
        let mut marks = telling.scene(Step::Dual).stage.drawing.marks;
        marks.retain(|mark| mark.pen.stroke == Some(ink::CUT) && mark.links.starts_with("set"));
        assert_eq!(marks.len(), 1);
        borders.push(marks);
    }
    assert_ne!(borders[0], borders[1]);
}
