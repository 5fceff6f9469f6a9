//! What to notice in a gallery example, and how a family's ratio grows.

use crate::gallery::{self, Example, Source};
use crate::jobs::{Extra, Need};
use crate::story::block::Block;
use crate::story::drawing::{Pen, ink};
use crate::story::widgets::Plot;
use crate::story::words::{fraction, say};
use crate::story::{Context, Scene};
use formats::dial::Dial;
use solver::instance::families::Family;

fn example(context: &Context) -> Option<&'static Example> {
    gallery::find(context.settings.example.as_deref()?).ok()
}

pub fn of(context: &Context) -> Option<Family> {
    if let Source::Family(family) = example(context)?.source { Some(family) } else { None }
}

pub fn example_note(context: &Context) -> Option<Block> {
    let example = example(context).filter(|example| example.name != gallery::OPENING.name)?;
    Some(Block::Hint(say!("problem-example", title = example.title(), note = example.note())))
}

fn ratio_at(context: &Context, family: Family, size: usize) -> Option<f64> {
    match context.extra(Need::Ratio(family, size))? {
        Ok(Extra::Ratio(ratio)) => Some(*ratio),
        _ => None,
    }
}

pub fn explain(context: &Context, family: Family, scene: Scene) -> Scene {
    let n = context.instance.len();
    let size = match family {
        Family::PathGap => (n / 2).saturating_sub(1),
        Family::RoundTripGap | Family::Hoogeveen => n / 3,
    };
    let [smallest, largest] = Dial::FamilySize.range().ends();
    let mut plot =
        Plot::new(150.0, [smallest - 0.3, largest + 0.3], [1.0, family.limit() + 0.02], &say!("family-axis"));
    plot.level(family.limit(), &say!("family-limit", limit = fraction(family.limit())), ink::MUTED);
    let points: Vec<_> =
        Family::SIZES.filter_map(|size| Some([size as f64, ratio_at(context, family, size)?])).collect();
    plot.curve(&points, Pen::line(ink::LP, 2.0));
    for point in points {
        if point[0] == size as f64 {
            plot.dot(point, 6.0, ink::PATH);
        } else {
            plot.dot(point, 3.5, ink::LP);
        }
    }
    let ratio = ratio_at(context, family, size).map_or("…".to_string(), |ratio| format!("{ratio:.3}"));
    let title = match family {
        Family::Hoogeveen => say!("family-christofides", ratio = ratio),
        Family::RoundTripGap | Family::PathGap => say!("family-gap", ratio = ratio),
    };
    scene
        .block(Block::slider(Dial::FamilySize, say!("family-slider", size = size), size as f64))
        .figure(title, plot.drawing)
        .needing(Family::SIZES.map(|size| Need::Ratio(family, size)))
}
