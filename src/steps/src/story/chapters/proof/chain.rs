//! The whole proof as four bars, each at most the next, and what it says about the LP.

use super::factor;
use crate::story::block::{Block, Button};
use crate::story::drawing::ink;
use crate::story::widgets::{Bar, stacked_bars};
use crate::story::words::{amount, say};
use crate::story::{Action, Context, Scene, Step};
use formats::dial::Dial;
use solver::algorithms::best_of_many::BestOfMany;
use solver::proof::{Analysis, Chain, Inequality};

/// The paper's analyses, in the order in which `Dial::Analysis` counts them.
const ANALYSES: [Analysis; 4] = [Analysis::FiveThirds, Analysis::FirstImprovement, Analysis::Tighter, Analysis::Golden];

/// The gallery's family whose optimum is nearly 3/2 of the LP bound.
const WORST_KNOWN_GAP: &str = "path-gap";

pub fn scene(context: &Context, base: &BestOfMany) -> Scene {
    let analysis = ANALYSES[context.choice(Dial::Analysis, ANALYSES.len(), || ANALYSES.len() - 1)];
    let chain = Chain::new(context.problem, base, analysis);
    let tree = || (say!("chain-tree"), chain.tree, ink::TREE);
    let mix = (say!("chain-mix"), chain.dominator - chain.repair, ink::LP);
    let bars = [
        Bar::new(say!("chain-bar-path"), [(say!("chain-path"), chain.path, ink::PATH_TEXT)]),
        Bar::new(say!("chain-bar-join"), [tree(), (say!("chain-join"), chain.join, ink::JOIN)]),
        Bar::new(say!("chain-bar-dominator"), [tree(), mix, (say!("chain-repairs"), chain.repair, ink::JOIN)]),
        Bar::new(
            say!("chain-bar-promise", factor = factor(analysis)),
            [(say!("chain-promise"), chain.promise, ink::MUTED)],
        ),
    ];
    let [shortcuts, _, promise] = chain.links();
    let choose = |(index, &own): (usize, &Analysis)| {
        Button::new(factor(own), Action::choose(Dial::Analysis, index)).current(own == analysis)
    };
    Scene::new(stacked_bars(context, &bars, base.lp.value))
        .text(if context.is_metric() { say!("chain-means") } else { say!("chain-not-metric") })
        .block(Block::at_most(say!("chain-claim-path"), shortcuts, amount))
        .block(Block::at_most(say!("chain-claim-join"), Inequality::new(chain.join, chain.dominator), amount))
        .block(Block::at_most(say!("chain-claim-promise", factor = factor(analysis)), promise, amount))
        .text(say!("chain-gap"))
        .buttons([
            Button::new(say!("chain-see-gap"), Action::Visit { example: WORST_KNOWN_GAP, step: Step::Problem }),
            Button::new(say!("chain-skip"), Action::Go(Step::MinimumTree)),
        ])
        .details(say!("chain-analyses"), [Block::Buttons(ANALYSES.iter().enumerate().map(choose).collect())])
}
