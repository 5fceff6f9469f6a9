//! Why a narrow cut needs a repair with chance at most its excess.

use super::{chosen_cut, cut_slider, narrow, tau_slider};
use crate::gallery;
use crate::story::block::Block;
use crate::story::chapters::asking::{self, Choice};
use crate::story::chapters::sets;
use crate::story::chapters::skipped::see_it_on;
use crate::story::chapters::trees::{chosen_tree, ghost_trees};
use crate::story::drawing::ink;
use crate::story::widgets::{Diagram, crossing_bars};
use crate::story::words::{fraction, say};
use crate::story::{Context, Scene, Step};
use formats::dial::Dial;
use solver::algorithms::best_of_many::BestOfMany;
use solver::proof::repair_chances;
use solver::tolerance::CUT;

pub fn scene(context: &Context, base: &BestOfMany) -> Scene {
    let layers = narrow(context, base);
    // A guess is answered by turning to the cut that it is about.
    let has_guessed = context.attempt.choice.is_some();
    let cut = if has_guessed { 0 } else { chosen_cut(context, &layers) };
    let chosen = chosen_tree(context, base);
    let tree = &base.roundings[chosen].tree;
    let crossings: Vec<usize> = base.roundings.iter().map(|own| layers.crossings(&own.tree)[cut]).collect();
    let chance = repair_chances(base, &layers)[cut];

    let (stage, figure) = Diagram::Beside.with_map(
        &context.looking_across(&layers.side(cut)),
        |map| {
            map.faint_support(&base.lp.x);
            ghost_trees(map, base);
            sets::paint_tree_across(map, tree, &layers.side(cut));
            map.flag(&context.problem.wrong_parity(tree), ink::JOIN);
        },
        |frame| crossing_bars(frame, &base.weights, &crossings, chosen),
    );
    let choices = [
        Choice::new(say!("repair-chance-never"), true, say!("repair-chance-never-reason")),
        Choice::new(say!("repair-chance-sometimes"), false, say!("repair-chance-sometimes-reason")),
        Choice::new(say!("repair-chance-always"), false, say!("repair-chance-always-reason")),
    ];
    let scene = Scene::new(stage)
        .with(figure)
        .text(say!("repair-chance-setting", cut = cut + 1, excess = fraction(chance.right), tree = chosen + 1))
        .algebra(say!("repair-chance-algebra"))
        .block(Block::at_most(say!("repair-chance-claim"), chance, fraction))
        .with(cut_slider(&layers, cut))
        // τ is introduced later, but a link may have set it.
        .with(context.settings.dial(Dial::Tau).map(|_| tau_slider(context)))
        .block(asking::prediction(context, say!("repair-chance-question"), choices));
    if base.narrow_cuts.layers(1.0).capacities.iter().any(|&capacity| capacity > 1.0 + CUT) {
        return scene;
    }
    scene.text(say!("repair-chance-none")).buttons([see_it_on(gallery::OPENING.name, Step::RepairChance)])
}
