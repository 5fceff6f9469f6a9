//! The cuts that a join must cross, when a cut between s and t is one of them, and what half of x* does for them.

use super::{chosen_cut, chosen_odd_cut, cut_slider, narrow, odd_cuts_of};
use crate::story::block::{Block, Feedback};
use crate::story::chapters::asking::{self, Choice};
use crate::story::chapters::join::{has_join, tag_degrees};
use crate::story::chapters::sets::{self, SET};
use crate::story::chapters::trees::{chosen_tree, elsewhere};
use crate::story::drawing::{Motion, ink};
use crate::story::map::Map;
use crate::story::widgets::tree_slider;
use crate::story::words::{fraction, say, sum};
use crate::story::{Context, Input, Scene, Step};
use formats::dial::Dial;
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::rounding::Rounding;
use solver::graph::{self, Edge};

/// More degrees than this are not added up by eye.
const TAGGED_UP_TO: usize = 12;

fn paint_join(map: &mut Map, rounding: &Rounding, under: &[Edge]) {
    let pen = map.pen(ink::JOIN, 4.5).dashed();
    map.edges_over(&rounding.join, under, pen, &Motion::Appear { delay: 0.2 });
}

pub fn definition(context: &Context, base: &BestOfMany) -> Scene {
    let chosen = chosen_tree(context, base);
    let rounding = &base.roundings[chosen];
    let terminals = context.problem.wrong_parity(&rounding.tree);
    let set = match asking::picked_set(context) {
        Some(set) => set.to_vec(),
        None => small_odd_set(context, rounding, &terminals),
    };
    let inside = sets::membership(context, &set);

    let mut map = context.looking_around(&inside).map();
    map.region(&inside, SET);
    map.edges(&rounding.tree, map.pen(ink::TREE, 3.0).faded(0.45));
    paint_join(&mut map, rounding, &rounding.tree);
    map.flag(&terminals, ink::JOIN);
    asking::paint_lasso(context, &mut map);

    let scene = Scene::new(map.finish()).text(say!("odd-cuts-definition")).text(say!("odd-cuts-plan"));
    if !has_join(rounding) {
        return scene.text(say!("odd-cuts-none", tree = chosen + 1)).buttons([elsewhere(
            base,
            Step::OddCuts,
            has_join,
        )]);
    }
    let count = sets::count_inside(&terminals, &inside);
    let crossings = graph::crossings(&rounding.join, &inside);
    let here = if count % 2 == 1 {
        say!("odd-cuts-odd", count = count, crossings = crossings)
    } else {
        say!("odd-cuts-even", count = count)
    };
    let feedback = asking::unless_all_picked(context, Feedback::neutral(here));
    scene
        .block(asking::exploration(context, say!("odd-cuts-task"), feedback))
        .with(tree_slider(base, chosen))
        .taking(asking::open_task(context, Input::Lasso))
}

/// One point of T with its neighbours in the tree that are not in T.
fn small_odd_set(context: &Context, rounding: &Rounding, terminals: &[usize]) -> Vec<usize> {
    let centre = terminals.last().copied().unwrap_or(context.problem.s);
    let is_plain = |v: usize| v == centre || !terminals.contains(&v);
    sets::around(centre, rounding.tree.iter().copied().filter(|&(u, v)| is_plain(u) && is_plain(v)), 2)
}

pub fn parity(context: &Context, base: &BestOfMany) -> Scene {
    let chosen = chosen_tree(context, base);
    let rounding = &base.roundings[chosen];
    let layers = narrow(context, base);
    let cut = context.choice(Dial::Cut, layers.cut_count(), || {
        // The degrees of four or five points are quickly added, and still make a sum.
        let odd = odd_cuts_of(&layers, &rounding.tree);
        let awkwardness = |&cut: &usize| (graph::members(&layers.side(cut)).len() as f64 - 4.4).abs();
        let handiest = odd.get(graph::index_of_least(odd.iter().map(awkwardness)));
        handiest.copied().unwrap_or_else(|| chosen_cut(context, &layers))
    });
    let inside = layers.side(cut);
    let side = graph::members(&inside);
    let terminals = context.problem.wrong_parity(&rounding.tree);

    let is_tagged = side.len() <= TAGGED_UP_TO;
    let across = rounding.tree.iter().filter(|&&edge| sets::crosses(&inside, edge));
    let mut subject: Vec<usize> = across.flat_map(|&(u, v)| [u, v]).collect();
    if is_tagged {
        subject.extend(&side);
    }
    let mut map = context.looking_at(&subject).map();
    sets::paint_tree_across(&mut map, &rounding.tree, &inside);
    if context.attempt.is_answered() {
        paint_join(&mut map, rounding, &rounding.tree);
    }
    map.flag(&terminals, ink::JOIN);
    if is_tagged {
        tag_degrees(context, &mut map, &rounding.tree, &side, ink::TREE);
    }

    let degrees = graph::degrees(context.problem.n(), rounding.tree.iter().copied());
    let degrees: Vec<f64> = side.iter().map(|&v| degrees[v] as f64).collect();
    let within = rounding.tree.iter().filter(|&&(u, v)| inside[u] && inside[v]).count();
    let crossings = graph::crossings(&rounding.tree, &inside);
    let count = sets::count_inside(&terminals, &inside);
    let is_odd = count % 2 == 1;
    let reason = say!("cut-parity-answer", odd = is_odd, count = count);
    let choices = [
        Choice::new(say!("cut-parity-yes"), is_odd, reason.clone()),
        Choice::new(say!("cut-parity-no"), !is_odd, reason),
    ];
    Scene::new(map.finish())
        .text(say!("cut-parity-sum", sum = sum(&degrees), inside = within, crossings = crossings))
        .text(say!("cut-parity-flips"))
        .text(say!("cut-parity-result"))
        .block(asking::prediction(context, say!("cut-parity-question", crossings = crossings), choices))
        .with(cut_slider(&layers, cut))
        .with(tree_slider(base, chosen))
}

pub fn half_of_the_lp(context: &Context, base: &BestOfMany) -> Scene {
    let chosen = chosen_tree(context, base);
    let rounding = &base.roundings[chosen];
    let layers = narrow(context, base);
    let cut = chosen_odd_cut(context, &layers, &rounding.tree);
    let inside = layers.side(cut);
    let half: Vec<_> = base.lp.x.iter().map(|&(u, v, share)| (u, v, share / 2.0)).collect();

    let mut map = context.looking_across(&inside).map();
    map.edges(&rounding.tree, map.pen(ink::TREE, 13.0).faded(0.18));
    map.region(&inside, SET);
    let ink_of = |edge: Edge| if sets::crosses(&inside, edge) { ink::CUT } else { ink::LP };
    map.weights_labelled(&half, &ink_of, &|edge, weight| sets::crosses(&inside, edge).then(|| fraction(weight)));
    paint_join(&mut map, rounding, &graph::ends(&half).collect::<Vec<_>>());
    map.flag(&context.problem.wrong_parity(&rounding.tree), ink::JOIN);

    let scene = Scene::new(map.finish())
        .text(say!("half-lp-round-trips"))
        .text(say!("half-lp-paths"))
        .with(context.problem.is_round_trip.then(|| Block::Text(say!("half-lp-your-round-trip"))));
    let odd = odd_cuts_of(&layers, &rounding.tree);
    let capacity = fraction(layers.capacities[cut]);
    let scene = if odd.contains(&cut) {
        scene.text(say!("half-lp-fails", tree = chosen + 1, capacity = capacity)).block(Block::at_least(
            say!("half-lp-claim"),
            graph::cut_weight(&half, &inside),
            1.0,
            fraction,
        ))
    } else {
        let has_odd_cut = |other: &Rounding| !odd_cuts_of(&layers, &other.tree).is_empty();
        scene
            .text(say!("half-lp-even", tree = chosen + 1, capacity = capacity))
            .buttons(odd.is_empty().then(|| elsewhere(base, Step::HalfLp, has_odd_cut)))
    };
    scene.with(cut_slider(&layers, cut)).with(tree_slider(base, chosen))
}
