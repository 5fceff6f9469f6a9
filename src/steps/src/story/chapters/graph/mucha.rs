//! What unit costs give for free, and how Mucha's two bounds make 19/12.

use super::{lp_waste, side_trip, tree_cost};
use crate::story::block::Block;
use crate::story::chapters::asking::{self, Choice};
use crate::story::drawing::{Anchor, Face, Pen, ink};
use crate::story::scene::Stage;
use crate::story::widgets::Plot;
use crate::story::words::{amount, say};
use crate::story::{Context, Scene, Step};
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::graphic::Graphic;
use solver::algorithms::removable_pairing::{doubled_tree_bound, pairing_bound};
use solver::graph::{self, Edge};
use solver::proof::Inequality;

pub fn unit_costs(context: &Context, base: &BestOfMany, solved: &Graphic) -> Scene {
    let doubled = &solved.pairing.doubled;
    let tree = graph::distinct(doubled.iter().copied());
    let second_copies: Vec<Edge> = doubled[tree.len()..].to_vec();
    let mut map = context.map();
    map.tree_and_join(&tree, &second_copies);

    let walked = context.problem.costs.total(doubled.iter().copied());
    let bound = doubled_tree_bound(context.problem.n(), solved.pairing.distance as f64);
    let choices = [
        Choice::new(say!("unit-costs-far"), false, say!("unit-costs-answer")),
        Choice::new(say!("unit-costs-close"), true, say!("unit-costs-answer")),
    ];
    Scene::new(map.finish())
        .text(say!("unit-costs-lp"))
        .block(Block::equal(
            say!("unit-costs-lp-claim"),
            base.lp.value,
            tree_cost(context) + lp_waste(context, base),
            amount,
        ))
        .text(say!("unit-costs-tree", distance = solved.pairing.distance))
        .block(Block::equal(say!("unit-costs-tree-claim"), walked, bound, amount))
        .block(asking::prediction(context, say!("unit-costs-question"), choices))
        .buttons([side_trip(say!("unit-costs-side-trip"), Step::LpDegrees)])
}

pub fn nineteen_twelfths(context: &Context, base: &BestOfMany, solved: &Graphic) -> Scene {
    let mixed = 5.0 / 6.0 * base.lp.value + 0.75 * tree_cost(context) + 7.0 / 12.0;
    let cost = context.problem.costs.of_walk(solved.pairing.path(context.problem));
    Scene::new(two_bounds(context, base.lp.value, solved.pairing.distance as f64, mixed))
        .text(say!("nineteen-twelfths-idea"))
        .algebra(say!("nineteen-twelfths-algebra"))
        .block(Block::at_most(say!("nineteen-twelfths-claim"), Inequality::new(cost, mixed), amount))
        .text(say!("nineteen-twelfths-result"))
}

fn two_bounds(context: &Context, lp: f64, distance: f64, mixed: f64) -> Stage {
    let (n, longest) = (context.problem.n(), tree_cost(context));
    let rising = [0.0, longest].map(|d| [d, pairing_bound(lp, n, d)]);
    let falling = [0.0, longest].map(|d| [d, doubled_tree_bound(n, d)]);
    let heights = [0.92 * longest, 1.04 * rising[1][1].max(falling[0][1])];
    let title = say!("nineteen-twelfths-title");
    let mut plot = Plot::on_stage(context.frame(), [0.0, longest], heights, &title, &say!("nineteen-twelfths-axis"));

    let lower = |d: f64| [d, pairing_bound(lp, n, d).min(doubled_tree_bound(n, d))];
    let meeting = (doubled_tree_bound(n, 0.0) - mixed).clamp(0.0, longest);
    let floor = [[0.0, heights[0]], [longest, heights[0]]];
    plot.shade(&[0.0, meeting, longest].map(lower), &floor, Pen::fill(ink::PATH).faded(0.16));
    plot.curve(&rising, Pen::line(ink::CUT, 3.0));
    plot.curve(&falling, Pen::line(ink::TREE, 3.0));
    plot.curve(&[[0.0, mixed], [longest, mixed]], Pen::line(ink::PATH_TEXT, 1.6).dashed());
    let names = [
        (say!("nineteen-twelfths-pairing"), rising[1], Anchor::End, ink::CUT),
        (say!("nineteen-twelfths-doubled"), falling[0], Anchor::Start, ink::TREE),
    ];
    let size = plot.type_size;
    for (name, [d, height], anchor, ink) in names {
        let [x, y] = plot.at(d, height);
        let inset = if anchor == Anchor::Start { 1.6 * size } else { 0.0 };
        plot.drawing.text([x + inset, y - 0.9 * size], name, size, ink).anchored(anchor).set_in(Face::Bold);
    }
    let [right, level] = plot.at(longest, mixed);
    let mix = say!("nineteen-twelfths-mix");
    plot.drawing.text([right, level + size], mix, size, ink::PATH_TEXT).anchored(Anchor::End).set_in(Face::Bold);
    plot.mark_up(mixed, &amount(mixed));
    plot.mark_across(0.0, "0");
    plot.mark_across(longest, &amount(longest));
    plot.curve(&[[distance, heights[0]], lower(distance)], Pen::line(ink::TEXT, 1.4).dotted());
    plot.dot(lower(distance), 0.45 * size, ink::TEXT);
    let label = say!("nineteen-twelfths-here", distance = amount(distance));
    let [x, y] = plot.at(distance, heights[0]);
    let (gap, anchor) = if distance < 0.6 * longest { (0.5, Anchor::Start) } else { (-0.5, Anchor::End) };
    plot.drawing.text([x + gap * size, y - size], label, size, ink::TEXT).anchored(anchor);
    Stage { drawing: plot.drawing, transform: None }
}
