//! The τ-narrow cuts, their layers, and how the trees cross them.

use super::lp::integral;
use super::trees::{chosen_tree, ghost_trees};
use crate::algorithms::best_of_many::BestOfMany;
use crate::graph::{self, Edge};
use crate::proof::repair_chances;
use crate::relaxation::Layers;
use crate::story::drawing::{Ink, Pen};
use crate::story::scene::{Block, Slider};
use crate::story::widgets::{layered_stage, tree_cards};
use crate::story::words::{count, decimal, fraction};
use crate::story::{Chapter, Context, Dial, Scene};
use crate::tolerance::CUT;

pub fn chapter(base: &BestOfMany) -> Chapter<'_> {
    Chapter::of_steps("Narrow cuts", base, [&nesting, &crossings])
}

/// The user's choice; before that, the widest cut, nearest the middle.
pub fn chosen_cut(context: &Context, layers: &Layers) -> usize {
    let dullness = |(cut, capacity): (usize, &f64)| 1e-6 * cut.abs_diff(layers.cut_count() / 2) as f64 - capacity;
    context.choice(Dial::Cut, layers.cut_count(), || {
        graph::index_of_least(layers.capacities.iter().enumerate().map(dullness))
    })
}

pub fn cut_slider(layers: &Layers, cut: usize) -> Option<Block> {
    let label = format!("Cut {} of {}", cut + 1, layers.cut_count());
    (layers.cut_count() > 1).then(|| Block::chooser(Dial::Cut, label, cut, layers.cut_count()))
}

fn sliders(context: &Context, layers: &Layers, cut: usize) -> impl Iterator<Item = Block> {
    let label = format!("Threshold $τ={}$", decimal(context.settings.tau(), 3));
    [Block::Slider(Slider { dial: Dial::Tau, label, range: [0.001, 1.0], step: 0.001, value: context.settings.tau() })]
        .into_iter()
        .chain(cut_slider(layers, cut))
}

fn nesting(context: &Context, base: &BestOfMany) -> Scene {
    let layers = base.narrow_cuts.layers(context.settings.tau());
    let cut = chosen_cut(context, &layers);
    let ink_of = |(u, v): Edge| if layers.crossed_by(u, v).contains(&cut) { Ink::Cut } else { Ink::Lp };
    let stage = layered_stage(context, &layers, Some(cut), &base.lp.x, &ink_of, |map| map.shares(&base.lp.x, ink_of));
    let scene = Scene::new("Narrow cuts never cross", stage)
        .text("The [?capacity|capacity] of a cut is the sum of the shares across it. A cut between $s$ and $t$ is [?narrow|narrow] if that is below $1+τ$, for a [?tau|threshold $τ$] of our choice.")
        .text(format!(
            "Here {} narrow. They nest, so they slice the points into {} [?layer|layers] from $s$ to $t$, shown again as the columns below. [cut@cut{cut}|Cut {}] has capacity {}.",
            count(layers.cut_count(), "cut is", "cuts are"), layers.cut_count() + 1, cut + 1, fraction(layers.capacities[cut])
        ))
        .with([Block::Claim {
            formula: format!("$#lp{{x*}}(δ(#cut{{U_{{{}}}}}))<1+τ$", cut + 1),
            numbers: format!("${}<{}$", fraction(layers.capacities[cut]), fraction(1.0 + context.settings.tau())),
            slack: None,
            holds: layers.capacities[cut] < 1.0 + context.settings.tau(),
        }])
        .with(sliders(context, &layers, cut));
    if base.lp.is_integral() {
        return integral(context, scene);
    }
    scene.details("Why they nest", [Block::Text(
        "If two crossed, the points in only the first would form a set without $s$ and $t$, and so would those in only the second. Each of these is crossed at least twice. That makes 4, and the two narrow cuts together have less.".into(),
    )])
}

fn crossings(context: &Context, base: &BestOfMany) -> Scene {
    let layers = base.narrow_cuts.layers(context.settings.tau());
    let (cut, chosen) = (chosen_cut(context, &layers), chosen_tree(context, base));
    let across = |tree: usize| {
        base.roundings[tree]
            .tree
            .iter()
            .copied()
            .filter(|&(u, v)| layers.crossed_by(u, v).contains(&cut))
            .collect::<Vec<_>>()
    };
    let edges: Vec<_> = base.roundings[chosen].tree.iter().map(|&(u, v)| (u, v, 1.0)).collect();
    let ink_of = |(u, v): Edge| if layers.crossed_by(u, v).contains(&cut) { Ink::Cut } else { Ink::Tree };
    let stage = layered_stage(context, &layers, Some(cut), &edges, &ink_of, |map| {
        map.faint_support(&base.lp.x);
        ghost_trees(map, base);
        map.shares(&edges, ink_of);
        map.flag(&context.problem.wrong_parity(&base.roundings[chosen].tree), Ink::Join);
    });
    let cards =
        tree_cards(context, base, chosen, &format!("How often each tree crosses cut {}", cut + 1), |tree, map| {
            map.bundle(across(tree), Pen::line(Ink::Cut, 2.6));
            (format!("{}×", across(tree).len()), across(tree).len() % 2 == 0)
        });
    let is_dull = layers.capacities.iter().all(|&capacity| capacity < 1.0 + CUT);
    Scene::new("A narrow cut rarely needs repair", stage)
        .text("A walk from $s$ to $t$ crosses such a cut an odd number of times. If the tree crosses it an even number, the [join|join] must cross it too: a repair.")
        .text(format!(
            "Every tree crosses [cut@cut{cut}|cut {}] at least once, and on average only {}. That limits the [?chance|chance] of a repair{}:",
            cut + 1, if layers.capacities[cut] < 1.0 + CUT { "once".to_string() } else { format!("{} times", fraction(layers.capacities[cut])) },
            if is_dull { ", here to nothing" } else { "" }
        ))
        .with([Block::at_most(&format!("\"Pr\"[\"repair\"]≤#lp{{x*}}(δ(#cut{{U_{{{}}}}}))−1", cut + 1), repair_chances(base, &layers)[cut], fraction)])
        .with(cards)
        .with(sliders(context, &layers, cut))
}
