//! x* as an average of spanning trees: each tree, their sum, and drawing them at random.

use super::lp::integral;
use crate::algorithms::best_of_many::BestOfMany;
use crate::algorithms::rounding::Rounding;
use crate::graph::{self, Edge, WeightedEdge};
use crate::relaxation::GOLDEN_TAU;
use crate::story::drawing::{Ink, Motion, Pen};
use crate::story::map::Map;
use crate::story::scene::{Block, Button};
use crate::story::widgets::{Plot, tree_cards, tree_choice};
use crate::story::words::{amount, count, decimal, fraction};
use crate::story::{Action, Chapter, Context, Dial, Scene};

/// More trees than this are stacked several at a time.
const STACKING_STEPS: usize = 8;

const MAX_DRAWS: f64 = 10_000.0;

pub fn chapter(base: &BestOfMany) -> Chapter<'_> {
    let stacking = base.roundings.len().min(STACKING_STEPS);
    Chapter::new("Trees", if base.lp.is_integral() { 1 } else { stacking + 2 }, move |context, step| match step {
        0 => each_tree(context, base),
        _ if step <= stacking => {
            stacked(context, base, [step - 1, step].map(|step| step * base.roundings.len() / stacking))
        }
        _ => drawn(context, base),
    })
}

/// The user's choice; before that, a heavy tree that needs a repair in as many analyses as possible.
pub fn chosen_tree(context: &Context, base: &BestOfMany) -> usize {
    context.choice(Dial::Tree, base.roundings.len(), || {
        let layers = base.narrow_cuts.layers(GOLDEN_TAU);
        let narrowest_repair = |own: &Rounding| {
            let cuts = layers.crossings(&own.tree).into_iter().zip(&layers.capacities);
            let without_repair = if own.join.is_empty() { 3.0 } else { 2.0 };
            cuts.filter(|(count, _)| count % 2 == 0).fold(without_repair, |least, (_, &capacity)| capacity.min(least))
        };
        graph::index_of_least(base.roundings.iter().take(8).map(narrowest_repair))
    })
}

/// Pointing at a tree's card or tick shows that tree on the map.
pub fn ghost_trees(map: &mut Map, base: &BestOfMany) {
    for (tree, rounding) in
        base.roundings.iter().enumerate().filter(|_| base.roundings.len() <= 12 && base.lp.x.len() <= 200)
    {
        map.bundle(rounding.tree.iter().copied(), map.pen(Ink::Tree, 12.0).faded(0.25))
            .link(format!("tree{tree}"))
            .ghost();
    }
}

fn each_tree(context: &Context, base: &BestOfMany) -> Scene {
    let (chosen, mut map) = (chosen_tree(context, base), context.map());
    map.faint_support(&base.lp.x);
    ghost_trees(&mut map, base);
    map.tree(&base.roundings[chosen].tree);
    let scene = Scene::new("$x*$ is an average of trees", map.finish()).text(format!(
        "A [?tree|spanning tree] connects all points without a cycle. The shares [lp|$x*$] are always a weighted average of such trees: here of {}, with [?lambda|weights $λ$] that add up to 1.",
        count(base.roundings.len(), "tree", "trees")
    ));
    if base.lp.is_integral() {
        return integral(context, scene);
    }
    scene
        .text(format!(
            "This is [tree@tree{chosen}|tree {}], which costs {}. Their [?mean|mean] cost is exactly the LP bound:",
            chosen + 1,
            amount(base.roundings[chosen].tree_cost)
        ))
        .with([Block::equal(
            "\"mean \"c(#tree{\"tree\"})=c(#lp{x*})",
            base.mean(|own| own.tree_cost),
            base.lp.value,
            amount,
        )])
        .with(tree_choice(context, base, chosen))
}

/// The sum of the trees with these weights, on the edges of x*.
fn mixture(base: &BestOfMany, weights: impl Iterator<Item = f64>) -> Vec<WeightedEdge> {
    let mut sum: Vec<WeightedEdge> = base.lp.x.iter().map(|&(u, v, _)| (u, v, 0.0)).collect();
    for (rounding, weight) in base.roundings.iter().zip(weights).filter(|&(_, weight)| weight > 0.0) {
        let mut edges = rounding.tree.iter().peekable();
        sum.iter_mut().for_each(|(u, v, share)| *share += edges.next_if_eq(&&(*u, *v)).map_or(0.0, |_| weight));
    }
    sum
}

fn stacked(context: &Context, base: &BestOfMany, [from, to]: [usize; 2]) -> Scene {
    let (sum, total, is_last) = (
        mixture(base, base.weights[..to].iter().copied()),
        base.weights[..to].iter().sum::<f64>(),
        to == base.roundings.len(),
    );
    let mut map = context.map();
    let arrival = if map.is_roomy() { Motion::Trace { seconds: 0.7 } } else { Motion::Still };
    map.faint_support(&base.lp.x);
    map.bundle(base.roundings[to - 1].tree.iter().copied(), map.pen(Ink::Tree, 13.0).faded(0.22))
        .link("tree")
        .moving(arrival);
    map.shares_labelled(&sum, &|_| Ink::Lp, &|_, share| (share < total - 1e-7).then(|| fraction(share)));
    let added = if to - from == 1 {
        format!("Tree {to} adds its weight, {},", fraction(base.weights[from]))
    } else {
        format!("Trees {} to {to} each add their weight", from + 1)
    };
    let scene = Scene::new(if is_last { "Together they make $x*$".to_string() } else { format!("Stack them up: {to} of {}", base.roundings.len()) }, map.finish())
        .text(format!("[tree|{added}] to every edge it has. The [lp|sums] so far are on the map; an edge without a label is in all of these trees and has {}.", fraction(total)));
    let matched = sum.iter().zip(&base.lp.x).filter(|(sum, wanted)| (sum.2 - wanted.2).abs() < 1e-7).count();
    let scene = if is_last {
        scene.text("Every edge has now reached its share, exactly.").with([Block::equal(
            "\"edges that match \"#lp{x*}=\"all edges\"",
            matched as f64,
            base.lp.x.len() as f64,
            amount,
        )])
    } else {
        scene.text(format!("{matched} of the {} edges have reached their share in $x*$.", base.lp.x.len()))
    };
    scene.with(
        tree_cards(context, base, to - 1, "", |tree, _| (if tree < to { "added" } else { "" }.to_string(), false))
            .into_iter()
            .take(1),
    )
}

fn drawn(context: &Context, base: &BestOfMany) -> Scene {
    let total = context.dial(Dial::Draws, 0.0, [0.0, MAX_DRAWS]) as usize;
    let draws: Vec<usize> = base.draws(context.settings.seed).take(total + 500).collect();
    let frequencies = |first: usize| {
        let mut counts = vec![0.0; base.roundings.len()];
        draws[..first].iter().for_each(|&tree| counts[tree] += 1.0);
        mixture(base, counts.into_iter().map(|count| count / first as f64))
    };
    let largest_gap = |first: usize| {
        frequencies(first).iter().zip(&base.lp.x).map(|(seen, wanted)| (seen.2 - wanted.2).abs()).fold(0.0, f64::max)
    };
    let last = total.checked_sub(1).map(|index| draws[index]);

    let mut map = context.map();
    if let Some(tree) = last {
        map.faint_support(&base.lp.x);
        map.bundle(base.roundings[tree].tree.iter().copied(), map.pen(Ink::Tree, 13.0).faded(0.22)).link("tree");
        let wanted = |edge: Edge| base.lp.x[base.lp.x.partition_point(|e| (e.0, e.1) < edge)].2;
        map.shares_labelled(&frequencies(total), &|_| Ink::Tree, &|edge, seen| {
            (wanted(edge) < 1.0).then(|| format!("{} → {}", decimal(seen, 2), fraction(wanted(edge))))
        });
    } else {
        map.shares(&base.lp.x, |_| Ink::Lp);
    }
    let draw = |label: &str, more: usize| {
        Button::new(
            label,
            Action::Set(vec![(Dial::Draws, (total + more) as f64), (Dial::Tree, draws[total + more - 1] as f64)]),
        )
    };
    let scene = Scene::new("Draw a tree at random", map.finish())
        .text("The algorithm draws one tree, each with chance $λ$. An edge is then in the tree with chance equal to its share, and that is all the analysis will use.")
        .buttons([draw("Draw a tree", 1), draw("Draw 100", 100), draw("Draw 500", 500)].into_iter().chain(last.map(|_| Button::new("Reset", Action::set(Dial::Draws, 0.0)))));
    let Some(last) = last else { return scene.hint("Draw hundreds, and watch how often each edge turns up.") };
    let samples = total.min(if base.lp.x.len() * base.roundings.len() > 20_000 { 12 } else { 60 });
    let curve: Vec<_> = (0..=samples)
        .map(|index| (index * total / samples).max(1))
        .map(|first| [first as f64, largest_gap(first)])
        .collect();
    let mut plot = Plot::new(140.0, [0.0, (total as f64).max(10.0)], [0.0, 1.0], "draws");
    plot.curve(&curve, Pen::line(Ink::Tree, 2.0));
    plot.dot(curve[samples], 4.0, Ink::Tree);
    scene
        .text(format!(
            "Draw {total} gave [tree|tree {}]. The labels show how often each edge has turned up, and its share. The largest gap is {}.",
            last + 1, decimal(curve[samples][1], 3)
        ))
        .figure("The largest gap between frequency and share", plot.drawing)
}
