//! The trees added up by their weights, and drawn at random by them.

use crate::story::block::{Block, Button};
use crate::story::drawing::{Drawing, Motion, Pen, ink};
use crate::story::map::Map;
use crate::story::widgets::Plot;
use crate::story::words::{amount, decimal, fraction, say};
use crate::story::{Action, Context, Scene};
use formats::dial::Dial;
use solver::algorithms::best_of_many::BestOfMany;
use solver::graph::{Edge, WeightedEdge};
use solver::tolerance::{CUT, is_whole};

const DRAWN_AT_ONCE: [usize; 3] = [1, 100, 500];

/// The sum of the first trees with these weights, on the edges of x*.
fn mixture(base: &BestOfMany, weights: &[f64]) -> Vec<WeightedEdge> {
    let mut sums: Vec<WeightedEdge> = base.lp.x.iter().map(|&(u, v, _)| (u, v, 0.0)).collect();
    for (rounding, &weight) in base.roundings.iter().zip(weights).filter(|&(_, &weight)| weight > 0.0) {
        // Both lists are sorted.
        let mut edges = rounding.tree.iter().peekable();
        for (u, v, sum) in &mut sums {
            if edges.next_if_eq(&&(*u, *v)).is_some() {
                *sum += weight;
            }
        }
    }
    sums
}

/// How far each of `sums` is from its share in x*.
fn gaps(base: &BestOfMany, sums: &[WeightedEdge]) -> Vec<f64> {
    sums.iter().zip(&base.lp.x).map(|(&(_, _, sum), &(_, _, share))| (sum - share).abs()).collect()
}

fn paint_last_tree(map: &mut Map, base: &BestOfMany, tree: usize) {
    let arrival = if map.is_roomy() { Motion::Trace { seconds: 0.7 } } else { Motion::Still };
    let pen = map.pen(ink::TREE, 13.0).faded(0.22);
    map.faint_support(&base.lp.x);
    map.bundle(base.roundings[tree].tree.iter().copied(), pen).link("tree").moving(arrival);
}

pub fn stacked(context: &Context, base: &BestOfMany) -> Scene {
    let count = base.roundings.len();
    let last = context.choice(Dial::Stacked, count, || 1.min(count - 1));
    let sums = mixture(base, &base.weights[..=last]);
    let matched = gaps(base, &sums).into_iter().filter(|&gap| gap < CUT).count();
    let edges = base.lp.x.len();

    let mut map = context.map();
    paint_last_tree(&mut map, base, last);
    map.shares_labelled(&sums, &|_| ink::LP, &|_, sum| (!is_whole(sum)).then(|| fraction(sum)));
    let state = if last + 1 == count {
        Block::equal(say!("tree-stack-claim"), matched as f64, edges as f64, amount)
    } else {
        Block::Text(say!("tree-stack-so-far", matched = matched, edges = edges))
    };
    Scene::new(map.finish())
        .text(say!("tree-stack-added", tree = last + 1, weight = fraction(base.weights[last])))
        .block(Block::chooser(Dial::Stacked, say!("tree-stack-slider", added = last + 1, count = count), last, count))
        .block(state)
        .text(say!("tree-stack-peeling"))
        .text(say!("tree-stack-few", edges = edges, count = count))
}

/// How often each edge of x* is in these trees.
fn frequencies(base: &BestOfMany, draws: &[usize]) -> Vec<WeightedEdge> {
    let mut weights = vec![0.0; base.roundings.len()];
    for &tree in draws {
        weights[tree] += 1.0 / draws.len() as f64;
    }
    mixture(base, &weights)
}

fn largest_gap(base: &BestOfMany, draws: &[usize]) -> f64 {
    gaps(base, &frequencies(base, draws)).into_iter().fold(0.0, f64::max)
}

pub fn drawn(context: &Context, base: &BestOfMany) -> Scene {
    let total = context.dial(Dial::Draws, 0.0) as usize;
    let upcoming: Vec<usize> = base.draws(context.settings.seed).take(total + DRAWN_AT_ONCE[2]).collect();
    let draws = &upcoming[..total];

    let mut map = context.map();
    if let Some(&tree) = draws.last() {
        paint_last_tree(&mut map, base, tree);
        let share_of = |edge: Edge| base.lp.x[base.lp.x.partition_point(|&(u, v, _)| (u, v) < edge)].2;
        map.shares_labelled(&frequencies(base, draws), &|_| ink::TREE, &|edge, seen| {
            let share = share_of(edge);
            (!is_whole(share)).then(|| format!("{} → {}", decimal(seen, 2), fraction(share)))
        });
    } else {
        map.shares(&base.lp.x, |_| ink::LP);
    }
    let draw_more = DRAWN_AT_ONCE.map(|more| {
        let dials = vec![(Dial::Draws, (total + more) as f64), (Dial::Tree, upcoming[total + more - 1] as f64)];
        Button::new(say!("tree-draw-button", count = more), Action::Set(dials))
    });
    let reset = (total > 0).then(|| Button::new(say!("start-again"), Action::Reset(vec![Dial::Draws])));
    let scene = Scene::new(map.finish())
        .text(say!("tree-draw-chance"))
        .text(say!("tree-draw-mean"))
        .buttons(draw_more.into_iter().chain(reset));
    let Some(&last) = draws.last() else { return scene.hint(say!("tree-draw-hint")) };
    scene
        .text(say!("tree-draw-state", draws = total, tree = last + 1, gap = decimal(largest_gap(base, draws), 3)))
        .figure(say!("tree-draw-plot"), gap_by_draws(base, draws))
}

fn gap_by_draws(base: &BestOfMany, draws: &[usize]) -> Drawing {
    let is_large = base.lp.x.len() * base.roundings.len() > 20_000;
    let samples = draws.len().min(if is_large { 12 } else { 60 });
    let mut curve = Vec::new();
    for sample in 0..=samples {
        let count = (sample * draws.len() / samples).max(1);
        curve.push([count as f64, largest_gap(base, &draws[..count])]);
    }
    let mut plot = Plot::new(140.0, [0.0, (draws.len() as f64).max(10.0)], [0.0, 1.0], &say!("tree-draw-axis"));
    plot.curve(&curve, Pen::line(ink::TREE, 2.0));
    plot.dot(curve[samples], 4.0, ink::TREE);
    plot.drawing
}
