//! The repairs that an analysis adds for one tree, on the map and in numbers.

use super::dominator_claim;
use crate::story::block::Block;
use crate::story::block::Button;
use crate::story::chapters::narrow_cuts::{chosen_odd_cut, cut_slider};
use crate::story::chapters::skipped::see_it_on;
use crate::story::chapters::trees::chosen_tree;
use crate::story::drawing::{Motion, ink};
use crate::story::scene::Stage;
use crate::story::widgets::{layered_stage, tree_slider};
use crate::story::words::{decimal, rounded_adding_up, say};
use crate::story::{Action, Context, Scene, Step};
use formats::dial::Dial;
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::rounding::Rounding;
use solver::graph::{self, Edge};
use solver::proof::{Analysis, Dominators};
use solver::tolerance::ZERO;

/// The gallery's example with a cut so narrow that every analysis repairs it.
const ALWAYS_REPAIRED: &str = "barely-above-one";

pub struct Repaired {
    pub stage: Stage,
    /// What the repairs do to the chosen cut, with the check that y is a dominator.
    pub account: Vec<Block>,
    pub sliders: Vec<Block>,
}

pub fn repaired(context: &Context, base: &BestOfMany, analysis: Analysis, step: Step) -> Repaired {
    let chosen = chosen_tree(context, base);
    let tree = &base.roundings[chosen].tree;
    let built = Dominators::new(base, analysis);
    let layers = &built.layers;
    let cut = chosen_odd_cut(context, layers, tree);
    let y = built.of(tree);

    // An edge that crosses this cut may also carry the repairs of other cuts, so its label has them all.
    let mut repairs = built.repair(tree);
    repairs.retain(|&(_, _, added)| added > ZERO);
    let (across, added): (Vec<Edge>, Vec<f64>) = repairs
        .iter()
        .filter(|&&(u, v, _)| layers.crossed_by(u, v).contains(&cut))
        .map(|&(u, v, added)| ((u, v), added))
        .unzip();
    let before = layers.totals(built.mix.blend(&base.lp.x, tree).into_iter())[cut];
    let parts = rounded_adding_up(&[&[before], added.as_slice()].concat(), 3);

    let ink_of = |edge: Edge| if across.contains(&edge) { ink::JOIN } else { ink::LP };
    let stage = layered_stage(context, layers, Some(cut), &y, &ink_of, |map| {
        let glow = map.pen(ink::JOIN, 13.0).faded(0.2);
        map.bundle(graph::ends(&repairs), glow).link("join").moving(Motion::Appear { delay: 0.3 });
        map.weights_labelled(&y, &ink_of, &|edge, _| {
            let index = across.iter().position(|&own| own == edge)?;
            Some(format!("+{}", decimal(parts[index + 1], 3)))
        });
        map.flag(&context.problem.wrong_parity(tree), ink::JOIN);
    });

    let odd = built.odd_cuts(tree);
    let mut account = Vec::new();
    if odd.is_empty() {
        account.push(Block::Text(say!("repairs-none", tree = chosen + 1, tau = decimal(built.mix.tau(), 3))));
        account.push(Block::Buttons(vec![where_it_repairs(base, &built, step)]));
    } else {
        account.push(Block::Text(say!(
            "repairs-here",
            tree = chosen + 1,
            link = cut,
            cut = cut + 1,
            odd = odd.contains(&cut),
            before = decimal(parts[0], 3),
            added = decimal(parts[1..].iter().sum(), 3),
            after = decimal(parts.iter().sum(), 3),
        )));
        account.extend(dominator_claim(context, tree, &y));
    }
    let sliders = cut_slider(layers, cut).into_iter().chain(tree_slider(base, chosen)).collect();
    Repaired { stage, account, sliders }
}

fn where_it_repairs(base: &BestOfMany, built: &Dominators, step: Step) -> Button {
    let needs_repair = |rounding: &Rounding| !built.odd_cuts(&rounding.tree).is_empty();
    match base.roundings.iter().position(needs_repair) {
        Some(tree) => Button::new(say!("see-it-on-tree", tree = tree + 1), Action::choose(Dial::Tree, tree)),
        None => see_it_on(ALWAYS_REPAIRED, step),
    }
}

pub fn scene(context: &Context, base: &BestOfMany) -> Scene {
    let Repaired { stage, account, sliders } = repaired(context, base, Analysis::Golden, Step::Repairs);
    Scene::new(stage)
        .text(say!("repairs-units", beta = decimal(Analysis::Golden.mix().beta, 3)))
        .algebra(say!("repairs-algebra"))
        .with(account)
        .text(say!("repairs-wish"))
        .with(sliders)
}
