//! The paper's two earlier analyses with the lemma that they need, and Sebő's later one.

use super::factor;
use super::repairs::{Repaired, repaired};
use crate::story::block::Block;
use crate::story::chapters::narrow_cuts::cut_slider;
use crate::story::drawing::ink;
use crate::story::widgets::layered_stage;
use crate::story::words::{amount, decimal, fraction, say};
use crate::story::{Context, Scene, Step};
use formats::dial::Dial;
use solver::algorithms::best_of_many::BestOfMany;
use solver::graph::{self, Edge};
use solver::proof::{Analysis, Chain, Passage};

pub fn disjoint_edges(context: &Context, base: &BestOfMany) -> Scene {
    let x = &base.lp.x;
    let tau = Analysis::Tighter.mix().tau();
    let layers = base.narrow_cuts.layers(tau);
    let cut = context.choice(Dial::Cut, layers.cut_count(), || {
        // The second cut on, and where most jumps over the layer.
        let dullness = |cut: usize| -layers.capacities[cut].min(layers.capacities[cut - 1]);
        1 + graph::index_of_least((1..layers.cut_count()).map(dullness))
    });
    let ink_of = |edge: Edge| match Passage::of(&layers, cut, edge) {
        Some(Passage::Enters) => ink::TREE,
        Some(Passage::Leaves) => ink::JOIN,
        Some(Passage::Jumps) => ink::CUT,
        None => ink::LP,
    };
    let stage = layered_stage(context, &layers, Some(cut), x, &ink_of, |map| {
        map.shares_labelled(x, &ink_of, &|edge, share| (ink_of(edge) != ink::LP).then(|| fraction(share)));
    });
    let total = |passage: Passage| passage.total(x, &layers, cut);
    let here = if cut == 0 {
        say!("disjoint-edges-first")
    } else {
        let (enters, jumps) = (fraction(total(Passage::Enters)), fraction(total(Passage::Jumps)));
        say!("disjoint-edges-here", layer = cut + 1, tau = decimal(tau, 3), enters = enters, jumps = jumps)
    };
    let least = 1.0 - tau / 2.0 + (layers.capacities[cut] - 1.0) / 2.0;
    Scene::new(stage)
        .text(say!("disjoint-edges-idea"))
        .algebra(say!("disjoint-edges-algebra"))
        .text(here)
        .block(Block::at_least(say!("disjoint-edges-claim"), total(Passage::Leaves), least, fraction))
        .with(cut_slider(&layers, cut))
}

pub fn first_improvement(context: &Context, base: &BestOfMany) -> Scene {
    let words = [
        Block::Text(say!("first-improvement-idea")),
        Block::algebra(&say!("first-improvement-algebra", factor = factor(Analysis::FirstImprovement))),
    ];
    analysis_scene(context, base, Analysis::FirstImprovement, Step::FirstImprovement, words)
}

pub fn tighter(context: &Context, base: &BestOfMany) -> Scene {
    let words = [
        Block::Text(say!("tighter-idea")),
        Block::algebra(&say!("tighter-algebra", factor = factor(Analysis::Tighter))),
    ];
    analysis_scene(context, base, Analysis::Tighter, Step::Tighter, words)
}

pub fn eight_fifths(context: &Context, base: &BestOfMany) -> Scene {
    let words = [Block::Text(say!("eight-fifths-idea")), Block::algebra(&say!("eight-fifths-algebra"))];
    analysis_scene(context, base, Analysis::EightFifths, Step::EightFifths, words)
}

fn analysis_scene(context: &Context, base: &BestOfMany, analysis: Analysis, step: Step, words: [Block; 2]) -> Scene {
    let Repaired { stage, mut account, sliders } = repaired(context, base, analysis, step);
    // There is room for one claim, and the others fold away.
    let mut checks: Vec<Block> = account.extract_if(.., |block| matches!(block, Block::Claim(_))).collect();
    let [_, _, promise] = Chain::new(context.problem, base, analysis).links();
    checks.push(Block::at_most(say!("analysis-claim", factor = factor(analysis)), promise, amount));
    Scene::new(stage).with(words).with(account).with(sliders).details(say!("analysis-checks"), checks)
}
