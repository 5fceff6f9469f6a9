//! The Run of the prize-collecting algorithm: the LP rounded at each threshold, against the primal-dual method.

use super::composition::Composition;
use super::film::{Beat, Film, Frame, Series};
use super::points;
use super::screen::{Picture, Screen};
use super::script::{Instruction, Pseudocode, Take};
use crate::story::block::Block;
use crate::story::board::{Part, Row, Table};
use crate::story::chapters::prizes::growth::{paint_moats, time_after};
use crate::story::chapters::prizes::{fill_points, prize_nudge};
use crate::story::drawing::ink;
use crate::story::widgets::window_around;
use crate::story::words::{amount, fraction, promise, ratio, say};
use crate::story::{Action, Context, Step};
use formats::dial::Dial;
use solver::algorithms::Algorithm;
use solver::algorithms::moat_growing::Event;
use solver::algorithms::prize_collecting::{PrizeCollecting, Trip};
use solver::graph::Edge;

const THRESHOLDS: Series = Series { most: 5, seconds: 3.0, total: 10.0 };
const MOST_ROWS: usize = 6;

pub fn pseudocode() -> Pseudocode {
    let instructions = vec![
        Instruction::new(ink::LP, say!("run-line-prize-lp"), Step::PrizeLp),
        Instruction::new(ink::PATH, say!("run-line-threshold"), Step::Threshold),
        Instruction::new(ink::CUT, say!("run-line-moats"), Step::MoatsStart),
        Instruction::new(ink::PATH, say!("run-line-prize-best"), Step::Candidates),
    ];
    Pseudocode { title: say!("run-prizes-title"), instructions }
}

/// The number of the threshold that the user has picked, or else of the best.
fn chosen_threshold(context: &Context, solved: &PrizeCollecting) -> usize {
    let gamma = solved.threshold_at(context.dial(Dial::Gamma, solved.best_threshold().gamma)).gamma;
    solved.thresholds.partition_point(|threshold| threshold.gamma < gamma)
}

pub fn film(context: &Context, solved: &PrizeCollecting) -> Film {
    let chosen = chosen_threshold(context, solved);
    let others = (0..solved.thresholds.len()).filter(|&index| index != chosen);
    let mut film = Film::default();
    film.add(Step::RunPrizeLp, 1, Beat::Settle, 4.0);
    film.add_series(Step::RunThreshold, 2, &others.map(Beat::Threshold).collect::<Vec<_>>(), THRESHOLDS);
    film.add(Step::RunThreshold, 2, Beat::Threshold(chosen), THRESHOLDS.seconds);
    film.add(Step::RunMoats, 3, Beat::Moats, 8.0);
    film.add(Step::RunMoats, 3, Beat::Path, 3.5);
    film.add(Step::RunPrizeBest, 4, Beat::Winner, 3.5);
    film
}

pub fn take(context: &Context, frame: &Frame, solved: &PrizeCollecting) -> Take {
    let trip = match frame.beat() {
        Beat::Threshold(index) => &solved.thresholds[index].trip,
        Beat::Moats | Beat::Path => &solved.primal_dual.trip,
        _ => solved.winner(),
    };
    let objective = amount(trip.objective());
    let partial = solved.lp.y.iter().filter(|&&y| !solver::tolerance::is_whole(y)).count();
    let (caption, sentences) = match frame.beat() {
        Beat::Settle => (say!("run-caption-prize-lp", count = partial), say!("run-prize-lp-text")),
        Beat::Threshold(index) => {
            let threshold = &solved.thresholds[index];
            let kept = threshold.kept.len() - usize::from(context.problem.is_round_trip);
            (say!("run-caption-threshold", gamma = fraction(threshold.gamma), count = kept), say!("run-threshold-text"))
        }
        Beat::Moats => (say!("run-caption-moats"), say!("run-moats-text")),
        Beat::Path => (say!("run-caption-moats-path"), say!("run-moats-text")),
        Beat::Winner => {
            let sentences = say!(
                "run-prize-best-text",
                metric = context.is_metric(),
                ratio = ratio(trip.objective(), solved.lp.value),
                factor = promise(Algorithm::PrizeCollecting)
            );
            (say!("run-caption-prize-winner", objective = objective), sentences)
        }
        _ => (String::new(), points::sentences(context)),
    };
    let mut take = Take::new(picture(context, frame, solved, trip), caption, sentences);
    let objectives = [solved.best_threshold().trip.objective(), solved.primal_dual.trip.objective()];
    take.figures = [solved.lp.value, objectives[0], objectives[1], solved.winner().objective()].map(amount).to_vec();
    if frame.has_shown(Beat::Settle) {
        take.table = Some(table(context, frame, solved, trip));
        if partial == 0 {
            take.blocks.extend(prize_nudge(context).map(|button| Block::Buttons(vec![button])));
        }
    }
    take
}

fn picture(context: &Context, frame: &Frame, solved: &PrizeCollecting, trip: &Trip) -> Picture {
    let growth = &solved.primal_dual.growth;
    let is_growing = frame.beat() == Beat::Moats;
    // The events come at an even pace, since most of them happen early and the last moat grows on alone for long.
    let passed = growth.events.len() as f64 * if is_growing { frame.ramp(0.03, 0.92) } else { 1.0 };
    let happened = passed as usize;
    let [last, next] = [happened, (happened + 1).min(growth.events.len())].map(|count| time_after(growth, count));
    let now = last + passed.fract() * (next - last);
    let mut forest: Vec<Edge> = Vec::new();
    for (_, event) in &growth.events[..happened] {
        if let Event::Merge { edge, .. } = *event {
            forest.push(edge);
        }
    }
    let mut parts = Composition::new(context, frame, &solved.lp.x);
    parts.tree = if is_growing { &forest } else { &growth.pruned };
    parts.path = &trip.path;
    if matches!(frame.beat(), Beat::Threshold(_) | Beat::Path | Beat::Winner) {
        parts.grown.path = frame.phase(0.15, 0.65);
    }
    let levels = parts.levels;
    Screen::new(context).show(context, &parts, |map| {
        map.faded(levels.presence(Part::Cuts), |map| _ = paint_moats(context, map, growth, happened, [now; 2]));
        if levels.shows(Part::Path) {
            map.keep_only(&trip.path);
        }
        if !levels.shows(Part::Cuts) {
            map.prizes();
        }
        if levels.prominence(Part::Lp) > 0.0 || matches!(frame.beat(), Beat::Threshold(_)) && levels.shows(Part::Lp) {
            fill_points(map, &solved.lp.y);
        }
    })
}

fn table(context: &Context, frame: &Frame, solved: &PrizeCollecting, shown: &Trip) -> Table {
    let is_over = frame.has_shown(Beat::Winner);
    let row = |name: String, trip: &Trip, is_known: bool, action: Action| {
        let figures =
            [trip.cost, trip.missed, trip.objective()].map(|cost| if is_known { amount(cost) } else { String::new() });
        Row {
            cells: [name].into_iter().chain(figures).collect(),
            action: Some(action),
            is_current: std::ptr::eq(trip, shown) && frame.beat() != Beat::Settle,
            is_winner: is_over && std::ptr::eq(trip, solved.winner()),
        }
    };
    let mut rows = Vec::new();
    for index in window_around(chosen_threshold(context, solved), MOST_ROWS, solved.thresholds.len()) {
        let threshold = &solved.thresholds[index];
        let is_known = frame.has_shown(Beat::Threshold(index)) || frame.shot.step > Step::RunThreshold;
        let action = Action::All(vec![Action::set(Dial::Gamma, threshold.gamma), Action::Go(Step::RunThreshold)]);
        rows.push(row(say!("run-threshold-row", gamma = fraction(threshold.gamma)), &threshold.trip, is_known, action));
    }
    rows.push(row(
        say!("run-moats-row"),
        &solved.primal_dual.trip,
        frame.has_shown(Beat::Path),
        Action::Go(Step::RunMoats),
    ));
    Table::new(&say!("run-prizes-head"), rows)
}
