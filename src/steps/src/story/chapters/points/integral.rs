//! From an instance whose LP is a path already to one that has something to round.

use crate::jobs::{Extra, Need};
use crate::story::block::Button;
use crate::story::drawing::{Pen, ink};
use crate::story::map::Map;
use crate::story::words::{literal, say};
use crate::story::{Action, Context, Scene};
use solver::algorithms::openings::{self, Openings};
use solver::instance::{Norm, Point, distance, numbered_labels};

const OFFERED_ENDS: usize = 3;

/// Discs of this many cell widths in radius close the gaps between them.
const CELL_RADIUS: f64 = 0.72;

fn is_searched(context: &Context) -> bool {
    context.instance.norm().is_some() && openings::SIZES.contains(&context.instance.len())
}

fn found<'a>(context: &Context<'a>) -> Option<&'a Openings> {
    match context.extra(Need::Openings)? {
        Ok(Extra::Openings(openings)) => Some(openings),
        _ => None,
    }
}

/// A click on the shade adds the very point that was tried, so it always keeps its promise.
pub fn shade_openings(context: &Context, map: &mut Map) {
    let Some(openings) = found(context).filter(|_| !context.is_printed) else { return };
    let radius = CELL_RADIUS * openings.cell_size * map.transform.scale;
    for &place in &openings.cells {
        let spot = map.transform.to_screen(place);
        map.ground.disc(spot, radius, Pen::fill(ink::LP_TINT)).link("openings").on_click(Action::AddPoint(place));
    }
}

pub fn offer_openings(context: &Context, scene: Scene) -> Scene {
    if context.is_printed || !is_searched(context) {
        return scene.buttons(other_ways(context));
    }
    let scene = scene.needing([Need::Openings]);
    let Some(openings) = found(context) else {
        let has_failed = context.extra(Need::Openings).is_some();
        return if has_failed { scene.buttons(other_ways(context)) } else { scene.hint(say!("openings-searching")) };
    };
    let label = |v: usize| literal(&context.short_label(v));
    let ends = openings.ends.iter().take(OFFERED_ENDS).map(|&(s, t)| {
        Button::new(say!("openings-ends-button", from = label(s), to = label(t)), Action::SetEnds { s, t })
    });
    let advice = match (openings.cells.is_empty(), openings.ends.is_empty()) {
        (false, false) => say!("openings-places-and-ends"),
        (false, true) => say!("openings-places"),
        (true, false) => say!("openings-ends"),
        (true, true) => say!("openings-none"),
    };
    scene.text(advice).buttons(ends.chain(other_ways(context)))
}

/// The one change that leaves the most as it is: one more point, other ends, a nudge, or else other points.
///
/// There is no button while the search for the first two is running, and that search is among the `needs`.
pub fn nearest_way_to_fractional(context: &Context, needs: &mut Vec<Need>) -> Option<Button> {
    if context.is_printed {
        return None;
    }
    if is_searched(context) {
        needs.push(Need::Openings);
        context.extra(Need::Openings)?;
    }
    let openings = found(context);
    if let Some(place) = openings.and_then(|openings| roomiest(context, &openings.cells)) {
        return Some(Button::new(say!("run-fractional-add"), Action::AddPoint(place)));
    }
    Some(if let Some(&(s, t)) = openings.and_then(|openings| openings.ends.first()) {
        let [from, to] = [s, t].map(|v| literal(&context.short_label(v)));
        Button::new(say!("run-fractional-ends", from = from, to = to), Action::SetEnds { s, t })
    } else if can_nudge(context) {
        Button::new(say!("run-fractional-nudge"), Action::Nudge)
    } else {
        Button::new(say!("run-fractional-surprise"), Action::Surprise)
    })
}

/// The place that is furthest from every point.
fn roomiest(context: &Context, places: &[Point]) -> Option<Point> {
    let room =
        |place: Point| context.atlas.places.iter().map(|&own| distance(own, place)).fold(f64::INFINITY, f64::min);
    places.iter().copied().max_by(|&one, &other| room(one).total_cmp(&room(other)))
}

fn can_nudge(context: &Context) -> bool {
    let instance = context.instance;
    // Named points and real places are where they are for a reason.
    let may_move = instance.norm() == Some(Norm::Euclidean) && instance.labels == numbered_labels(instance.len());
    may_move && solver::algorithms::surprise::NUDGED_SIZES.contains(&instance.len())
}

fn other_ways(context: &Context) -> Vec<Button> {
    let mut buttons = Vec::new();
    if can_nudge(context) {
        buttons.push(Button::new(say!("openings-nudge"), Action::Nudge));
    }
    buttons.push(Button::new(say!("surprise-me"), Action::Surprise));
    buttons
}
