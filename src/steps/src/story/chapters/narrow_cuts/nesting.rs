//! Why two narrow cuts cannot cross. The reader tries to make them.

use super::{chosen_cut, cut_slider, narrow};
use crate::story::block::Feedback;
use crate::story::chapters::{asking, sets};
use crate::story::drawing::ink;
use crate::story::map::Map;
use crate::story::widgets::{Diagram, corner_tint, two_cuts_diagram};
use crate::story::words::{fraction, say};
use crate::story::{Context, Input, Scene};
use solver::algorithms::best_of_many::BestOfMany;
use solver::graph::{self, Edge, WeightedEdge};
use solver::proof::{Corner, TwoCuts};

pub fn scene(context: &Context, base: &BestOfMany) -> Scene {
    let layers = narrow(context, base);
    let cut = chosen_cut(context, &layers);
    let first = layers.side(cut);
    let picked = picked_side(context);
    let second = picked.clone().unwrap_or_else(|| narrowest_swap(context, &base.lp.x, &first));
    let pair = TwoCuts::new(&base.lp.x, &first, &second);

    let subject = [context.ends_across(&first), context.ends_across(&second)].concat();
    let (stage, figure) = Diagram::Beside.with_map(
        &context.looking_at(&subject),
        |map| {
            paint_corners(map, &base.lp.x, &pair, &first, &second);
            asking::paint_lasso(context, map);
        },
        |frame| two_cuts_diagram(frame, &pair),
    );
    let feedback = judge(context, &pair, picked.is_some());
    Scene::new(stage)
        .with(figure)
        .text(say!("nesting-suppose"))
        .algebra(say!("nesting-algebra"))
        .text(say!("nesting-result"))
        .block(asking::exploration(context, say!("nesting-task"), feedback))
        .with(cut_slider(&layers, cut))
        .taking(asking::open_task(context, Input::Lasso))
}

/// The side of s in the reader's cut, if that parts s from t.
fn picked_side(context: &Context) -> Option<Vec<bool>> {
    let inside = sets::membership(context, &context.attempt.picked);
    let holds_s = inside[context.problem.s];
    (holds_s != inside[context.problem.t]).then(|| inside.iter().map(|&is_in| is_in == holds_s).collect())
}

/// `side` with one point given up and one taken on, such that the cut widens least. Where no point can be given up, or
/// none taken on, the result does not cross `side`.
fn narrowest_swap(context: &Context, x: &[WeightedEdge], side: &[bool]) -> Vec<bool> {
    let mut across = vec![0.0; side.len()];
    for &(u, v, share) in x.iter().filter(|&&(u, v, _)| side[u] != side[v]) {
        across[u] += share;
        across[v] += share;
    }
    // The points with most across the border are the cheapest to move.
    let movable = |is_in: bool| {
        let mut points: Vec<usize> =
            (0..side.len()).filter(|&v| side[v] == is_in && !context.problem.is_end(v)).collect();
        graph::sort_by_value(&mut points, |&v| -across[v]);
        points.truncate(4);
        points
    };
    let mut swaps = Vec::new();
    for given in movable(true) {
        for taken in movable(false) {
            let mut swapped = side.to_vec();
            swapped.swap(given, taken);
            swaps.push(swapped);
        }
    }
    graph::sort_by_value(&mut swaps, |swapped| graph::cut_weight(x, swapped));
    swaps.into_iter().next().unwrap_or_else(|| side.to_vec())
}

fn paint_corners(map: &mut Map, x: &[WeightedEdge], pair: &TwoCuts, first: &[bool], second: &[bool]) {
    let part_of: Vec<usize> = pair.corner_of.iter().map(|corner| corner.number()).collect();
    map.partition(&part_of, |part| Some((corner_tint(Corner::ALL[part])?, format!("corner{part}"))));
    map.frontier(first).link("first");
    let dashed = map.pen(ink::PRIZE, 3.0).dashed();
    map.frontier(second).link("second").pen = dashed;
    let is_between = |(u, v): Edge| part_of[u] != part_of[v];
    map.shares_labelled(x, &|_| ink::LP, &|edge, share| is_between(edge).then(|| fraction(share)));
    for (corner, name, ink) in [
        (Corner::FirstOnly, say!("two-cuts-first-only"), ink::CUT),
        (Corner::SecondOnly, say!("two-cuts-second-only"), ink::PRIZE),
    ] {
        if let Some(v) = pair.corner_of.iter().position(|&own| own == corner) {
            map.tag(v, &name, ink);
        }
    }
}

fn judge(context: &Context, pair: &TwoCuts, is_picked: bool) -> Feedback {
    let first = fraction(pair.leaving(Corner::is_in_first));
    let second = fraction(pair.leaving(Corner::is_in_second));
    if !is_picked && !context.attempt.picked.is_empty() {
        return Feedback::judging(false, say!("nesting-no-cut"));
    }
    let in_first = pair.corner_of.iter().filter(|corner| corner.is_in_first()).count();
    let can_be_crossed = (2..context.problem.n() - 1).contains(&in_first);
    match (pair.cross(), is_picked) {
        (true, true) => Feedback::judging(true, say!("nesting-crossing", first = first, second = second)),
        (true, false) => Feedback::neutral(say!("nesting-crossing", first = first, second = second)),
        (false, true) if can_be_crossed => Feedback::judging(false, say!("nesting-nested")),
        (false, _) => Feedback::neutral(say!("nesting-at-an-end")),
    }
}
