//! The paper's analysis on the reader's instance: the way to φ, and then what is optional.

pub mod chain;
pub mod dominator;
pub mod dual;
pub mod five_thirds;
pub mod golden_ratio;
pub mod optional;
pub mod repair_cost;
pub mod repairs;
pub mod sharing;
pub mod shortfall;

use crate::story::Context;
use crate::story::block::{Block, Slider};
use crate::story::words::{decimal, fraction, say};
use formats::dial::{Dial, Range};
use solver::graph::{Edge, WeightedEdge};
use solver::proof::{Analysis, Mix};

/// An analysis's ratio as it is written in a formula.
pub fn factor(analysis: Analysis) -> String {
    match analysis {
        Analysis::Golden => "φ".to_string(),
        Analysis::FiveThirds | Analysis::EightFifths => fraction(analysis.bound()),
        Analysis::FirstImprovement | Analysis::Tighter => decimal(analysis.bound(), 4),
    }
}

/// The mix at the reader's β, with α = 1 − 2β.
fn tied_mix(context: &Context) -> Mix {
    let [low, high] = Mix::TIED_BETAS;
    Mix::tied(context.dial(Dial::Beta, Analysis::Golden.mix().beta).clamp(low, high))
}

fn tied_beta_slider(mix: Mix) -> Block {
    let [low, high] = Mix::TIED_BETAS;
    // A whole number of steps, so that both ends can be reached exactly.
    let range = Range { low, high, step: (high - low) / 200.000_000_1 };
    let label = say!("beta-slider", beta = fraction(mix.beta));
    Block::Slider(Slider { dial: Dial::Beta, label, range, value: mix.beta })
}

/// Whether `y` is a dominator for the tree, by an exact search for its weakest T-odd cut.
fn dominator_claim(context: &Context, tree: &[Edge], y: &[WeightedEdge]) -> Option<Block> {
    let (capacity, _) = context.atlas.weakest_odd_cut(tree, y)?;
    Some(Block::at_least(say!("dominator-check"), capacity, 1.0, fraction))
}
