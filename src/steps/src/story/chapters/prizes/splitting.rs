//! From x*/γ to a Held–Karp point on the kept points, one point at a time.

use super::{EXAMPLE, PROOF_GAMMA, gamma_slider, unless_metric};
use crate::story::block::Block;
use crate::story::chapters::skipped::see_it_on;
use crate::story::drawing::ink;
use crate::story::map::Map;
use crate::story::words::{amount, fraction, say};
use crate::story::{Context, Scene, Step};
use formats::dial::Dial;
use solver::algorithms::prize_collecting::PrizeCollecting;
use solver::graph::{self, Edge, WeightedEdge};
use solver::proof::{Inequality, KeptRules, Split, Turn, degree_in};

/// The splits are worked out anew for each picture, which above this size would hold up the page.
const SPLIT_UP_TO: usize = 300;

pub fn scene(context: &Context, solved: &PrizeCollecting) -> Scene {
    let gamma = context.dial(Dial::Gamma, PROOF_GAMMA);
    let kept = &solved.threshold_at(gamma).kept;
    let rules = KeptRules::new(context.problem, kept);
    let scaled: Vec<WeightedEdge> = solved.lp.x.iter().map(|&(u, v, share)| (u, v, share / gamma)).collect();
    let is_small = context.problem.n() <= SPLIT_UP_TO;
    let turns = if is_small { rules.split_off(&scaled) } else { Vec::new() };
    let mut map = context.map();
    map.keep_only(kept);

    let Some(last) = turns.last() else {
        map.shares(&scaled, |_| ink::LP);
        let why = if is_small { say!("splitting-off-nothing") } else { say!("splitting-off-too-many") };
        return introduce(map).text(why).block(gamma_slider(gamma)).buttons([see_it_on(EXAMPLE, Step::SplittingOff)]);
    };
    // The scrubber's last position is the result.
    let chosen = context.choice(Dial::Shortcut, turns.len() + 1, || 0);
    let (before, after, told) = match turns.get(chosen) {
        Some(turn) => {
            paint_turn(context, &mut map, &rules, turn);
            (&turn.before, &turn.after, tell_turn(context, turn))
        }
        None => {
            map.shares(&last.after, |_| ink::LP);
            (&scaled, &last.after, say!("splitting-off-done"))
        }
    };
    let costs = &context.problem.costs;
    let cost = Inequality::new(costs.weighted(after), costs.weighted(before));
    let label = say!("splitting-off-slider", done = chosen == turns.len(), turn = chosen + 1, count = turns.len());
    introduce(map)
        .text(told)
        .block(Block::at_least(say!("splitting-off-cuts-claim"), rules.weakest_cut(after), 1.0, fraction))
        .block(Block::at_most(say!("splitting-off-cost-claim"), cost, amount))
        .block(Block::chooser(Dial::Shortcut, label, chosen, turns.len() + 1))
        .block(gamma_slider(gamma))
        .details(say!("splitting-off-link"), [Block::Text(say!("splitting-off-link-why"))])
        .with(unless_metric(context))
}

fn introduce(map: Map) -> Scene {
    Scene::new(map.finish()).text(say!("splitting-off-scaled")).text(say!("splitting-off-cure"))
}

fn tell_turn(context: &Context, turn: &Turn) -> String {
    let [before, after] = [&turn.before, &turn.after].map(|x| fraction(degree_in(x, turn.vertex)));
    let direct = turn.splits.iter().filter(|split| split.ends[0] != split.ends[1]).count();
    say!(
        "splitting-off-turn",
        name = context.name(turn.vertex),
        before = before,
        after = after,
        direct = direct,
        returns = direct < turn.splits.len(),
    )
}

/// The shares before the turn, with what the turn does to them.
fn paint_turn(context: &Context, map: &mut Map, rules: &KeptRules, turn: &Turn) {
    let vertex = turn.vertex;
    map.flag(&[vertex], ink::CUT);
    for &Split { ends: [a, b], amount } in turn.splits.iter().filter(|split| split.ends[0] != split.ends[1]) {
        map.bundle([(a, b)], map.pen(ink::JOIN, 4.5)).link("join");
        map.label_edge(a, b, 0.0, &say!("splitting-off-gain", amount = fraction(amount)), ink::JOIN);
    }
    let is_at_vertex = |(u, v): Edge| u == vertex || v == vertex;
    let label = |(u, v): Edge, share: f64| {
        is_at_vertex((u, v)).then(|| {
            let left = turn.after.iter().find(|own| graph::edge(own.0, own.1) == graph::edge(u, v));
            let left = left.map_or(0.0, |&(_, _, share)| share);
            say!("splitting-off-change", before = fraction(share), after = fraction(left))
        })
    };
    map.shares_labelled(&turn.before, &|edge| if is_at_vertex(edge) { ink::CUT } else { ink::LP }, &label);
    let others = (0..context.problem.n()).filter(|&v| v != vertex && rules.has_too_much(&turn.before, v));
    for v in [vertex].into_iter().chain(others) {
        let (degree, wanted) = (fraction(degree_in(&turn.before, v)), fraction(rules.degree(v)));
        let ink = if v == vertex { ink::CUT } else { ink::MUTED };
        map.tag(v, &say!("splitting-off-degree", degree = degree, wanted = wanted), ink);
    }
}
