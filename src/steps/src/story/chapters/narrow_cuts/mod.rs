//! Where the join must pay, and from there the narrow cuts: how seldom they matter, and how they nest.

pub mod chance;
pub mod nesting;
pub mod odd_cuts;

use crate::story::block::Block;
use crate::story::drawing::ink;
use crate::story::widgets::layered_stage;
use crate::story::words::{decimal, fraction, say};
use crate::story::{Context, Scene};
use formats::dial::Dial;
use solver::algorithms::best_of_many::BestOfMany;
use solver::graph::{self, Edge};
use solver::relaxation::{GOLDEN_TAU, Layers};
use solver::tolerance::CUT;

/// The narrow cuts at the reader's τ.
pub fn narrow(context: &Context, base: &BestOfMany) -> Layers {
    base.narrow_cuts.layers(context.settings.tau())
}

/// The reader's choice; before that, the widest cut, nearest the middle.
pub fn chosen_cut(context: &Context, layers: &Layers) -> usize {
    let dullness = |(cut, capacity): (usize, &f64)| CUT * cut.abs_diff(layers.cut_count() / 2) as f64 - capacity;
    context.choice(Dial::Cut, layers.cut_count(), || {
        graph::index_of_least(layers.capacities.iter().enumerate().map(dullness))
    })
}

/// The narrow cuts that are T-odd for a tree, the narrowest first and of those the one nearest to s.
pub fn odd_cuts_of(layers: &Layers, tree: &[Edge]) -> Vec<usize> {
    let crossings = layers.crossings(tree);
    let mut cuts: Vec<usize> = (0..layers.cut_count()).filter(|&cut| crossings[cut].is_multiple_of(2)).collect();
    graph::sort_by_value(&mut cuts, |&cut| (layers.capacities[cut] / CUT).round());
    cuts
}

/// The reader's choice; before that, the narrowest cut that is T-odd for the tree, if there is one.
pub fn chosen_odd_cut(context: &Context, layers: &Layers, tree: &[Edge]) -> usize {
    context.choice(Dial::Cut, layers.cut_count(), || {
        odd_cuts_of(layers, tree).first().copied().unwrap_or_else(|| chosen_cut(context, layers))
    })
}

pub fn cut_slider(layers: &Layers, cut: usize) -> Option<Block> {
    let count = layers.cut_count();
    (count > 1).then(|| Block::chooser(Dial::Cut, say!("cut-slider", cut = cut + 1, count = count), cut, count))
}

pub fn tau_slider(context: &Context) -> Block {
    let tau = context.settings.tau();
    Block::slider(Dial::Tau, say!("tau-slider", tau = decimal(tau, 3)), tau)
}

pub fn layers(context: &Context, base: &BestOfMany) -> Scene {
    let layers = narrow(context, base);
    let cut = chosen_cut(context, &layers);
    let ink_of = |(u, v): Edge| if layers.crossed_by(u, v).contains(&cut) { ink::CUT } else { ink::LP };
    let stage = layered_stage(context, &layers, Some(cut), &base.lp.x, &ink_of, |map| map.shares(&base.lp.x, ink_of));
    Scene::new(stage)
        .text(say!("layers-order"))
        .text(say!("layers-threshold", golden = decimal(GOLDEN_TAU, 3)))
        .text(say!(
            "layers-here",
            count = layers.cut_count(),
            layers = layers.cut_count() + 1,
            link = cut,
            cut = cut + 1,
            capacity = fraction(layers.capacities[cut]),
        ))
        .with(cut_slider(&layers, cut))
        .block(tau_slider(context))
}
