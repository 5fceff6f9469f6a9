//! The chapters of the prize-collecting problem.

pub mod candidates;
pub mod chain;
pub mod combination;
pub mod growing;
pub mod growth;
pub mod lp;
pub mod moat_bound;
pub mod moats;
mod offers;
mod plots;
pub mod random_threshold;
pub mod rounding_bound;
pub mod splitting;
pub mod threshold;
pub mod two_bounds;

pub use offers::{offer_partial_visits, prize_nudge};

use crate::story::Context;
use crate::story::block::Block;
use crate::story::drawing::ink;
use crate::story::map::Map;
use crate::story::widgets::Panel;
use crate::story::words::{amount, decimal, fraction, say};
use formats::dial::Dial;
use solver::algorithms::prize_collecting::{self, Trip};
use solver::tolerance::{self, is_whole};

/// The gallery's example on which every step of the tab has something to show.
pub const EXAMPLE: &str = "rounding-wins";

/// Where the proof's γ starts: below 1, so that dividing by it shows, and with simple fractions.
const PROOF_GAMMA: f64 = 0.75;

fn paint_trip(map: &mut Map, trip: &Trip) {
    map.keep_only(&trip.path);
    map.prizes();
    map.path(&trip.path);
}

pub fn fill_points(map: &mut Map, y: &[f64]) {
    for (v, &extent) in y.iter().enumerate() {
        map.looks[v].share = Some(extent);
        if !is_whole(extent) {
            map.tag(v, &say!("prize-lp-extent", extent = fraction(extent)), ink::LP);
        }
    }
}

/// It is outlined if its objective is the `best`.
pub fn trip_panel(title: String, trip: &Trip, best: f64) -> Panel<'_> {
    let objective = trip.objective();
    let note =
        say!("panel-objective", cost = amount(trip.cost), missed = amount(trip.missed), objective = amount(objective));
    Panel::new(title, note, move |map| paint_trip(map, trip)).outlined(tolerance::at_most(objective, best))
}

fn gamma_slider(gamma: f64) -> Block {
    Block::slider(Dial::Gamma, say!("threshold-slider", gamma = decimal(gamma, 2)), gamma)
}

/// a, the least threshold that is drawn.
fn lowest_gamma(context: &Context) -> f64 {
    context.dial(Dial::LowestGamma, prize_collecting::lowest_gamma())
}

fn lowest_gamma_slider(lowest: f64) -> Block {
    Block::slider(Dial::LowestGamma, say!("random-threshold-slider", lowest = decimal(lowest, 3)), lowest)
}

/// For a step whose claims need the triangle inequality.
pub fn unless_metric(context: &Context) -> Option<Block> {
    (!context.is_metric()).then(|| Block::Text(say!("prizes-not-metric")))
}
