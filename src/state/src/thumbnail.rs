//! A small picture of an instance for Recent. It solves nothing, since the instance may be large.

use formats::scene::{SceneFile, Tab};
use solver::instance::{Point, bounding_box};
use steps::story::drawing::{Drawing, Pen, Segment, between, ink, polyline};

const SIZE: [f64; 2] = [200.0, 112.0];
const MARGIN: f64 = 13.0;

pub fn draw(file: &SceneFile) -> Drawing {
    let instance = &file.instance;
    let spots = fit(&instance.places());
    let radius = (14.0 / (spots.len() as f64).sqrt()).clamp(0.5, 3.2);
    let mut drawing = Drawing::new(SIZE);
    if let Some(prizes) = instance.prizes.as_ref().filter(|_| file.settings.problem == Tab::Prizes) {
        let largest = prizes.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        let mut discs = Vec::new();
        for (&spot, prize) in spots.iter().zip(prizes) {
            discs.push(Segment::Disc(spot, radius * (1.0 + 2.5 * (prize / largest).sqrt())));
        }
        drawing.path(discs, Pen::fill(ink::PRIZE_TINT).outlined(ink::PRIZE, radius / 4.0));
    }
    let mut lines = Vec::new();
    for &(u, v, _) in instance.graph_edges().unwrap_or_default() {
        lines.extend(polyline(&[spots[u], spots[v]]));
    }
    drawing.path(lines, Pen::line(ink::MUTED, radius / 2.5));
    drawing.path(spots.iter().map(|&spot| Segment::Disc(spot, radius)).collect(), Pen::fill(ink::LP));
    for end in [file.s, file.t] {
        if let Some(&spot) = spots.get(end) {
            drawing.disc(spot, radius + 2.0, Pen::fill(ink::TEXT));
        }
    }
    drawing
}

fn fit(places: &[Point]) -> Vec<Point> {
    let [low, high] = bounding_box(places);
    let centre = between(low, high, 0.5);
    let shrinkage = |axis: usize| (high[axis] - low[axis]) / (SIZE[axis] - 2.0 * MARGIN);
    let unit = shrinkage(0).max(shrinkage(1)).max(f64::MIN_POSITIVE);
    let to_spot = |&[x, y]: &Point| [SIZE[0] / 2.0 + (x - centre[0]) / unit, SIZE[1] / 2.0 - (y - centre[1]) / unit];
    places.iter().map(to_spot).collect()
}
