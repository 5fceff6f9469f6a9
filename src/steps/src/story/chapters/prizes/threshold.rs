//! Rounding the prize LP at a threshold.

use super::{fill_points, gamma_slider, offer_partial_visits, paint_trip};
use crate::story::block::Button;
use crate::story::drawing::{Anchor, Drawing, Pen, ink};
use crate::story::widgets::Plot;
use crate::story::words::{amount, say};
use crate::story::{Action, Context, Scene};
use formats::dial::Dial;
use solver::algorithms::prize_collecting::{PrizeCollecting, Trip};
use solver::tolerance::is_whole;

pub fn scene(context: &Context, solved: &PrizeCollecting) -> Scene {
    let gamma = context.dial(Dial::Gamma, solved.best_threshold().gamma);
    let set = solved.threshold_at(gamma);
    let mut map = context.map();
    fill_points(&mut map, &solved.lp.y);
    paint_trip(&mut map, &set.trip);
    let kept = set.kept.len() - usize::from(context.problem.is_round_trip);
    let partial = solved.lp.y.iter().filter(|&&y| !is_whole(y)).count();
    let mut scene = Scene::new(map.finish()).text(say!("threshold-rule", partial = partial)).text(say!(
        "threshold-outcome",
        kept = kept,
        cost = amount(set.trip.cost),
        missed = amount(set.trip.missed)
    ));
    if partial > 0 {
        let title = say!("threshold-plot", sets = solved.thresholds.len());
        scene = scene.block(gamma_slider(gamma)).figure(title, threshold_plot(solved, gamma));
    }
    offer_partial_visits(context, scene)
        .buttons([Button::new(say!("threshold-isolate"), Action::Isolate(set.kept.clone()))])
}

/// One measure of the path, as the threshold rises.
struct Curve {
    name: String,
    pen: Pen,
    measure: fn(&Trip) -> f64,
    /// The threshold at which the name stands.
    name_at: f64,
    /// In pixels, below the curve.
    name_drop: f64,
}

fn curves() -> [Curve; 3] {
    [
        Curve {
            name: say!("threshold-curve-path"),
            pen: Pen::line(ink::PATH, 2.2),
            measure: |trip| trip.cost,
            name_at: 0.16,
            name_drop: 10.0,
        },
        Curve {
            name: say!("threshold-curve-missed"),
            pen: Pen::line(ink::PRIZE, 2.2).dashed(),
            measure: |trip| trip.missed,
            name_at: 0.3,
            name_drop: -10.0,
        },
        Curve {
            name: say!("threshold-curve-sum"),
            pen: Pen::line(ink::TEXT, 2.6),
            measure: Trip::objective,
            name_at: 0.02,
            name_drop: -10.0,
        },
    ]
}

fn threshold_plot(solved: &PrizeCollecting, gamma: f64) -> Drawing {
    let highest = solved.thresholds.iter().map(|set| set.trip.objective()).fold(0.0, f64::max);
    let mut plot = Plot::new(190.0, [0.0, 1.0], [0.0, 1.15 * highest], &say!("threshold-axis"));
    plot.upright(gamma, "", 0, ink::RULE);
    for Curve { name, pen, measure, name_at, name_drop } in curves() {
        let mut stairs = Vec::new();
        let mut start = 0.0;
        for set in &solved.thresholds {
            let height = measure(&set.trip);
            stairs.extend([[start, height], [set.gamma, height]]);
            start = set.gamma;
        }
        let ink = pen.stroke.unwrap_or(ink::TEXT);
        plot.curve(&stairs, pen);
        plot.dot([gamma, measure(&solved.threshold_at(gamma).trip)], 4.5, ink);
        let [x, y] = plot.at(name_at, measure(&solved.threshold_at(name_at).trip));
        plot.drawing.text([x, y + name_drop], name, 11.5, ink::for_text(ink)).anchored(Anchor::Start);
    }
    plot.drawing
}
