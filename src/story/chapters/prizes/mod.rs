//! The chapters of the prize-collecting problem.

pub mod moats;
mod rounding;
mod verdict;

use crate::algorithms::prize_collecting::{PrizeCollecting, Trip};
use crate::story::Chapter;
use crate::story::map::Map;
use crate::story::words::amount;

pub fn chapters(solved: &PrizeCollecting) -> [Chapter<'_>; 5] {
    [
        Chapter::of_steps("LP", solved, [&rounding::lp]),
        Chapter::of_steps("Threshold", solved, [&rounding::threshold]),
        moats::chapter(&solved.primal_dual),
        Chapter::of_steps("Candidates", solved, [&verdict::candidates]),
        Chapter::of_steps("Proof", solved, [&verdict::rounding_bound, &verdict::moat_bound, &verdict::combination]),
    ]
}

pub fn paint_trip(map: &mut Map, trip: &Trip) {
    map.keep_only(&trip.path);
    map.prizes();
    map.path(&trip.path);
}

pub fn account(trip: &Trip) -> String {
    format!("{} + {} missed = {}", amount(trip.cost), amount(trip.missed), amount(trip.objective()))
}
