//! What a cheaper mix leaves the narrow cuts short of, and so where τ comes from.

use super::{tied_beta_slider, tied_mix};
use crate::story::block::{Block, Button};
use crate::story::chapters::asking::{self, Choice};
use crate::story::chapters::narrow_cuts::odd_cuts_of;
use crate::story::chapters::sets;
use crate::story::chapters::trees::{chosen_tree, elsewhere};
use crate::story::drawing::ink;
use crate::story::widgets::{Diagram, mix_bars};
use crate::story::words::{decimal, say};
use crate::story::{Action, Context, Scene, Step};
use formats::dial::Dial;
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::rounding::Rounding;
use solver::graph;
use solver::proof::{Analysis, Mix};
use solver::tolerance::CUT;

/// For this many short cuts, pointing at the bar shows the cut on the map.
const FENCED_CUTS: usize = 12;

pub fn scene(context: &Context, base: &BestOfMany) -> Scene {
    let free_alpha = context.settings.dial(Dial::Alpha);
    let mix = match free_alpha {
        Some(alpha) => Mix { alpha, beta: context.dial(Dial::Beta, Analysis::Golden.mix().beta) },
        None => tied_mix(context),
    };
    let chosen = chosen_tree(context, base);
    let tree = &base.roundings[chosen].tree;
    let layers = base.narrow_cuts.layers(1.0);
    let gets = layers.totals(mix.blend(&base.lp.x, tree).into_iter());
    let odd = odd_cuts_of(&layers, tree);
    let mut short: Vec<usize> = odd.iter().copied().filter(|&cut| gets[cut] < 1.0 - CUT).collect();
    graph::sort_by_value(&mut short, |&cut| (gets[cut] / CUT).round());
    let centre = short.first().or(odd.first()).copied().unwrap_or(0);

    let seen = short.first().map_or(*context, |&cut| context.looking_across(&layers.side(cut)));
    let (stage, figure) = Diagram::Under { height: 250.0 }.with_map(
        &seen,
        |map| {
            map.faint_support(&base.lp.x);
            match short.first() {
                Some(&cut) => sets::paint_tree_across(map, tree, &layers.side(cut)),
                None => map.tree(tree),
            }
            for &cut in short.iter().take(FENCED_CUTS) {
                map.frontier(&layers.side(cut)).link(format!("cut{cut}")).ghost();
            }
            map.flag(&context.problem.wrong_parity(tree), ink::JOIN);
        },
        |frame| mix_bars(frame, mix, &layers, &layers.crossings(tree), centre),
    );
    let state = match short.first() {
        Some(&cut) => say!("shortfall-some", tree = chosen + 1, count = short.len(), gets = decimal(gets[cut], 3)),
        None => say!("shortfall-none", tree = chosen + 1),
    };
    let scene = Scene::new(stage).with(figure);
    if free_alpha.is_some() {
        return untied(scene, mix).text(state);
    }
    let has_odd_cut = |other: &Rounding| !odd_cuts_of(&layers, &other.tree).is_empty();
    let scene = scene
        .text(say!("shortfall-cheaper"))
        .algebra(say!("shortfall-algebra"))
        .text(say!("shortfall-tau", tau = decimal(mix.tau(), 3), state = state))
        .block(tied_beta_slider(mix));
    let untie = Button::new(say!("shortfall-untie"), Action::set(Dial::Alpha, mix.alpha));
    if odd.is_empty() {
        return scene.buttons([elsewhere(base, Step::Shortfall, has_odd_cut), untie]);
    }
    scene.block(question(context)).details(say!("shortfall-more"), [Block::Buttons(vec![untie])])
}

fn question(context: &Context) -> Block {
    let choices = [
        Choice::new(say!("shortfall-capacity-one"), false, say!("shortfall-capacity-one-reason")),
        Choice::new(say!("shortfall-narrowest"), true, say!("shortfall-narrowest-reason")),
        Choice::new(say!("shortfall-widest"), false, say!("shortfall-widest-reason")),
    ];
    asking::prediction(context, say!("shortfall-question"), choices)
}

/// With α on a slider of its own.
fn untied(scene: Scene, mix: Mix) -> Scene {
    let consequence = match mix.guarantee() {
        None if mix.tau() > 1.0 => say!("shortfall-too-wide", tau = decimal(mix.tau(), 3)),
        None => say!("shortfall-unproven"),
        Some(ratio) if mix.tau() == 0.0 => say!("shortfall-safe", ratio = decimal(ratio, 4)),
        Some(ratio) => say!("shortfall-free", tau = decimal(mix.tau(), 3), ratio = decimal(ratio, 4)),
    };
    scene
        .text(say!("shortfall-untied"))
        .block(Block::slider(Dial::Alpha, say!("shortfall-alpha-slider", alpha = decimal(mix.alpha, 3)), mix.alpha))
        .block(Block::slider(Dial::Beta, say!("beta-slider", beta = decimal(mix.beta, 3)), mix.beta))
        .buttons([Button::new(say!("shortfall-tie"), Action::Reset(vec![Dial::Alpha]))])
        .text(consequence)
}
