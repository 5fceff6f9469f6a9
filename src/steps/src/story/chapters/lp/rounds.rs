//! The cutting planes: degrees first, then the cuts that each solution violates.

use crate::story::block::{Block, Button, Feedback};
use crate::story::chapters::asking;
use crate::story::chapters::sets::{self, OtherLabels};
use crate::story::drawing::{Drawing, Pen, ink};
use crate::story::map::Map;
use crate::story::scene::Stage;
use crate::story::widgets::Plot;
use crate::story::words::{amount, fraction, say};
use crate::story::{Action, Context, Input, Scene, Step};
use formats::dial::Dial;
use solver::graph::{self, WeightedEdge};
use solver::relaxation::{HeldKarp, Round};
use solver::tolerance::CUT;

const LISTED_CUTS: usize = 5;

/// On more points than this, only one cut gets its border drawn.
const FENCED_UP_TO: usize = 150;

pub fn degrees(context: &Context, lp: &HeldKarp) -> Scene {
    let first = lp.rounds.first();
    let x = first.map_or(&lp.x, |round| &round.x);
    let input = first.and(asking::open_task(context, Input::Lasso));
    let picked = input.and(asking::picked_set(context));

    let mut map = context.map();
    match picked {
        Some(set) => sets::paint_shares_across(&mut map, x, &sets::membership(context, set), OtherLabels::Fractions),
        None => map.shares(x, |_| ink::LP),
    }
    asking::paint_lasso(context, &mut map);
    let outcome = match first {
        Some(round) => say!("lp-degrees-flawed", priced = round.is_priced, cost = amount(round.value)),
        None => say!("lp-degrees-enough", cost = amount(lp.value)),
    };
    let show_me = Button::new(say!("show-me"), Action::Go(Step::LpViolated));
    let task = input.map(|_| asking::task(context, say!("lp-degrees-task"), vec![show_me], judge_set(context, x)));
    Scene::new(map.finish())
        .text(say!("lp-degrees-shares"))
        .text(say!("lp-degrees-rule"))
        .with((context.problem.n() > 2).then(|| Block::Text(say!("lp-degrees-direct"))))
        .text(outcome)
        .with(task)
        .with(input.map(|_| Block::Hint(say!("picking-by-keyboard"))))
        .taking(input)
}

fn judge_set(context: &Context, x: &[WeightedEdge]) -> Option<Feedback> {
    let set = &context.attempt.picked;
    if set.is_empty() {
        return None;
    }
    let across = graph::cut_weight(x, &sets::membership(context, set));
    let demand = context.problem.demand(set);
    let is_violated = across < demand - CUT;
    let reason = if is_violated {
        say!("lp-degrees-found", parts_ends = demand == 1.0, across = fraction(across))
    } else {
        say!("lp-degrees-missed", parts_ends = demand == 1.0, across = fraction(across))
    };
    Some(asking::unless_all_picked(context, Feedback::judging(is_violated, reason)))
}

pub fn violated(context: &Context, lp: &HeldKarp) -> Scene {
    let round = &lp.rounds[0];
    let shown = smallest_violations(round);
    let first = &round.violations[shown[0]];
    let row = |&index: &usize| {
        let violation = &round.violations[index];
        [sets::name_in_table(context, &violation.side, index), fraction(violation.capacity), fraction(violation.demand)]
    };
    Scene::new(violations_stage(&context.looking_at(&first.side), round))
        .text(say!("lp-violated-cut"))
        .text(say!("lp-violated-rule"))
        .text(say!(
            "lp-violated-found",
            count = round.violations.len(),
            cut = shown[0],
            names = context.names(&first.side)
        ))
        .block(Block::at_least(
            say!("lp-violated-claim", demand = fraction(first.demand)),
            first.capacity,
            first.demand,
            fraction,
        ))
        .with((shown.len() > 1).then(|| Block::table(&say!("lp-violated-table"), shown.iter().map(row))))
}

/// The rounds after the first.
pub fn later(context: &Context, lp: &HeldKarp) -> Scene {
    let count = lp.rounds.len() + 1;
    let number = context.choice(Dial::Round, count, || 1);
    let last = Round { value: lp.value, x: lp.x.clone(), violations: Vec::new(), is_priced: true };
    let round = lp.rounds.get(number).unwrap_or(&last);
    let label = say!("lp-rounds-slider", round = number + 1, count = count);
    Scene::new(violations_stage(context, round))
        .text(say!("lp-rounds-method"))
        .text(say!(
            "lp-rounds-state",
            round = number + 1,
            priced = round.is_priced,
            cost = amount(round.value),
            count = round.violations.len(),
        ))
        .block(Block::chooser(Dial::Round, label, number, count))
        .figure(say!("lp-rounds-plot"), cost_by_round(lp, number))
}

fn smallest_violations(round: &Round) -> Vec<usize> {
    let sizes: Vec<f64> = round.violations.iter().map(|violation| violation.side.len() as f64).collect();
    graph::ascending(&sizes).into_iter().take(LISTED_CUTS).collect()
}

fn violations_stage(context: &Context, round: &Round) -> Stage {
    let mut map = context.map();
    let part_of = paint_violations(context, &mut map, round);
    map.shares(&round.x, |(u, v)| if part_of[u] == part_of[v] { ink::LP } else { ink::CUT });
    map.finish()
}

/// The violated cuts as regions. Returns the region of each vertex.
pub fn paint_violations(context: &Context, map: &mut Map, round: &Round) -> Vec<usize> {
    let n = context.problem.n();
    // Each point goes to the smallest violated side that holds it. Part 0 is the rest.
    let mut part_of = vec![0; n];
    let mut size_of_part = vec![usize::MAX; n];
    for (index, violation) in round.violations.iter().enumerate() {
        for &v in &violation.side {
            if violation.side.len() < size_of_part[v] {
                part_of[v] = index + 1;
                size_of_part[v] = violation.side.len();
            }
        }
    }
    map.partition(&part_of, |part| {
        let index = part.checked_sub(1)?;
        let tint = if n > FENCED_UP_TO && index % 2 == 1 { ink::CUT_TINT } else { ink::DEEP_CUT_TINT };
        Some((tint, format!("cut{index} cut")))
    });
    for index in smallest_violations(round).into_iter().take(if n > FENCED_UP_TO { 1 } else { LISTED_CUTS }) {
        map.frontier(&sets::membership(context, &round.violations[index].side)).link(format!("cut{index}"));
    }
    part_of
}

fn cost_by_round(lp: &HeldKarp, chosen: usize) -> Drawing {
    let costs: Vec<f64> = lp.rounds.iter().map(|round| round.value).chain([lp.value]).collect();
    let points: Vec<_> = costs.iter().enumerate().map(|(index, &cost)| [(index + 1) as f64, cost]).collect();
    let low = costs.iter().copied().fold(lp.value, f64::min);
    let high = costs.iter().copied().fold(lp.value, f64::max);
    let margin = 0.08 * (high - low).max(0.01 * high);
    let rounds = [0.7, (costs.len() as f64).max(4.0) + 0.3];
    let mut plot = Plot::new(170.0, rounds, [low - margin, high + margin], &say!("lp-rounds-axis"));
    plot.curve(&points, Pen::line(ink::LP, 2.0));
    for &point in &points {
        plot.dot(point, 3.5, ink::LP);
    }
    plot.dot(points[chosen], 6.5, ink::CUT);
    plot.drawing
}
