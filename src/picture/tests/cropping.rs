//! At deep zoom, TikZ gets what is in view where it truly is, in numbers that TeX can hold.

use picture::{Frame, Ink, Pen, Segment, Shape, between, polyline, tikz};
use solver::instance::{Point, distance};
use solver::random::Random;

type Drawing = picture::Drawing<()>;

const SIZE: [f64; 2] = [800.0, 600.0];

/// The corners of all paths, as written.
fn written_corners(segments: Vec<Segment>, pen: Pen) -> Vec<Point> {
    let mut drawing = Drawing::new(SIZE);
    drawing.path(segments, pen);
    let text = tikz::write(&drawing, &[Ink::TEXT]);
    let paths = text.split_once("\\path").map_or("", |(_, paths)| paths);
    let corner = |piece: &str| {
        let (x, y) = piece.split_once(')').unwrap().0.split_once(',').unwrap();
        [x, y].map(|value| value.parse::<f64>().unwrap())
    };
    let corners: Vec<Point> = paths.split('(').skip(1).map(corner).collect();
    assert!(corners.iter().flatten().all(|value| value.abs() < 3000.0) && !paths.contains("circle"), "{text}");
    corners
}

fn encloses(corners: &[Point], [x, y]: Point) -> bool {
    let sides = corners.iter().zip(corners.iter().cycle().skip(1));
    let crossed =
        sides.filter(|(a, b)| (a[1] > y) != (b[1] > y) && x < a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0]));
    crossed.count() % 2 == 1
}

fn spot_in_view(random: &mut Random) -> Point {
    SIZE.map(|side| random.between(0.0, side))
}

/// A point in view, and one very far from it.
fn near_and_far(random: &mut Random) -> [Point; 2] {
    let near = spot_in_view(random);
    let [angle, length] = [random.between(0.0, 7.0), random.between(2e4, 2e6)];
    [near, [near[0] + length * angle.cos(), near[1] + length * angle.sin()]]
}

#[test]
fn a_long_edge_keeps_its_direction() {
    let random = &mut Random::new(1);
    for _ in 0..200 {
        let [near, far] = near_and_far(random);
        let corners = written_corners(polyline(&[near, far]), Pen::line(Ink::TEXT, 2.0));
        assert!(corners.len() == 2 && distance(corners[0], near) < 0.1);
        let on_edge = between(near, far, distance(near, corners[1]) / distance(near, far));
        assert!(distance(on_edge, corners[1]) < 0.1 && distance(near, corners[1]) >= 100.0);
    }
}

#[test]
fn a_huge_disc_keeps_its_rim_and_its_inside() {
    let random = &mut Random::new(2);
    for _ in 0..100 {
        let [near, centre] = near_and_far(random);
        let radius = distance(near, centre);
        let rim = written_corners(vec![Segment::Disc(centre, radius)], Pen::line(Ink::TEXT, 2.0));
        assert!(rim.len() >= 2 && rim.iter().all(|&corner| (distance(corner, centre) - radius).abs() < 0.15));
        let area = written_corners(vec![Segment::Disc(centre, radius)], Pen::fill(Ink::TEXT));
        for _ in 0..50 {
            let spot = spot_in_view(random);
            let depth = radius - distance(spot, centre);
            assert!(depth.abs() < 0.15 || encloses(&area, spot) == (depth > 0.0));
        }
    }
}

#[test]
fn a_huge_curve_stays_on_its_parabola() {
    // y = 300 + (x − 400)² / 1000, for x within 100,000 of 400.
    let [left, right] = [-1e5, 1e5].map(|side| [400.0 + side, 300.0 + 1e7]);
    let curve = vec![Segment::Move(left), Segment::Curve([400.0, 300.0 - 1e7], right)];
    let corners = written_corners(curve, Pen::line(Ink::TEXT, 2.0));
    assert!(corners.len() > 20);
    assert!(corners.iter().all(|[x, y]| (300.0 + (x - 400.0).powi(2) / 1000.0 - y).abs() < 0.2));
}

#[test]
fn what_is_far_away_is_left_out() {
    assert!(written_corners(vec![Segment::Disc([1e6, 0.0], 10.0)], Pen::fill(Ink::TEXT)).is_empty());
    assert!(written_corners(vec![Segment::Disc([0.0, 0.0], 1e6)], Pen::line(Ink::TEXT, 2.0)).is_empty());
}

#[test]
fn trimming_takes_away_only_blank_space() {
    let mut drawing = Drawing::new(SIZE);
    drawing.rectangle(Frame::sized(SIZE), 0.0, Pen::fill(Ink::PAPER));
    drawing.disc([50.0, 200.0], 20.0, Pen::line(Ink::TEXT, 4.0));
    drawing.line([0.0, 300.0], [90.0, 400.0], Pen::line(Ink::TEXT, 2.0));
    let trimmed = drawing.trimmed();
    assert_eq!(trimmed.size, [800.0, 403.0 - 176.0]);
    assert_eq!(trimmed.marks[1].shape, Shape::Path(vec![Segment::Disc([50.0, 24.0], 20.0)]));
    drawing.line([0.0, -50.0], [0.0, 900.0], Pen::line(Ink::TEXT, 2.0));
    assert_eq!(drawing.trimmed(), drawing);
}
