//! The appendix's algorithm. Its first step finds the case, and the next three give that case's reasons.

mod case_a1;
mod case_a2;
mod case_b;
mod window;

pub use window::scene as case;

use super::path_stage;
use crate::jobs::Tour;
use crate::story::block::{Block, Button};
use crate::story::drawing::ink;
use crate::story::widgets::Bar;
use crate::story::words::{amount, promise, say};
use crate::story::{Action, Context, Scene, Step};
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::graphic_entropy::{Case, GraphicEntropy};
use solver::algorithms::rounding::Rounding;
use solver::algorithms::{Algorithm, Detail};
use solver::proof::Inequality;

/// Where Christofides' two bounds meet, as c(s,t) / c(x*).
const THIRD: f64 = 1.0 / 3.0;

pub fn tree(context: &Context, base: &BestOfMany, solved: &GraphicEntropy) -> Scene {
    match solved.case {
        Case::A1 => case_a1::tree(context, &base.lp, solved),
        Case::A2 => case_a2::tree(context, &base.lp, solved),
        Case::B => case_b::tree(context, &base.lp, solved),
    }
}

pub fn join(context: &Context, base: &BestOfMany, solved: &GraphicEntropy) -> Scene {
    match solved.case {
        Case::A1 => case_a1::join(context, &base.lp, solved),
        Case::A2 => case_a2::join(context, &base.lp, solved),
        Case::B => case_b::join(context, &base.lp, solved),
    }
}

pub fn gain(context: &Context, base: &BestOfMany, solved: &GraphicEntropy) -> Scene {
    match solved.case {
        Case::A1 => case_a1::gain(context, &base.lp, solved),
        Case::A2 => case_a2::gain(context, &base.lp, solved),
        Case::B => case_b::gain(context, &base.lp, solved),
    }
}

pub fn path(context: &Context, base: &BestOfMany, solved: &GraphicEntropy) -> Scene {
    let cost = solved.rounding.cost;
    let walk = match solved.case {
        Case::A1 | Case::B => say!("entropy-path-walk", cost = amount(cost)),
        Case::A2 => say!("entropy-path-a2", cost = amount(cost)),
    };
    let factor = promise(Algorithm::GraphicEntropy);
    let claim = Inequality::new(cost, Algorithm::GraphicEntropy.guarantee() * base.lp.value);
    Scene::new(path_stage(context, &solved.rounding.path))
        .text(walk)
        .block(Block::at_most(say!("entropy-path-claim", promise = &factor), claim, amount))
        .text(say!("entropy-path-cases", promise = &factor))
        .algebra(say!("entropy-path-gains"))
        .text(say!("entropy-path-result", promise = factor))
        .buttons(other_cases(solved.case, Step::EntropyCase))
}

/// Buttons to a step on the examples of the two other cases.
fn other_cases(own: Case, step: Step) -> Vec<Button> {
    let mut buttons = Vec::new();
    for (case, name, example) in
        [(Case::A1, "A1", case_a1::EXAMPLE), (Case::A2, "A2", "entropy-a2"), (Case::B, "B", "entropy-b")]
    {
        if case != own {
            buttons.push(Button::new(say!("entropy-see-case", case = name), Action::Visit { example, step }));
        }
    }
    buttons
}

fn tree_and_join_bar(rounding: &Rounding) -> Bar {
    let parts = [
        (say!("entropy-part-tree"), rounding.tree_cost, ink::TREE),
        (say!("entropy-part-join"), rounding.join_cost, ink::JOIN),
    ];
    Bar::new(say!("entropy-bar-found"), parts)
}

/// What each case has to stay below.
fn christofides_bar(lp: f64) -> Bar {
    let title = say!("entropy-bar-promise", promise = promise(Algorithm::Christofides));
    Bar::new(title, [(say!("entropy-part-promise"), Algorithm::Christofides.guarantee() * lp, ink::MUTED)])
}

/// What the first step needs, if the algorithm applies to the instance at all.
pub fn tour<'a>(context: &Context<'a>) -> Option<&'a Tour> {
    Algorithm::GraphicEntropy.check_applies_to(context.instance).ok()?;
    context.tour()
}

pub fn result<'a>(context: &Context<'a>) -> Option<&'a GraphicEntropy> {
    let Detail::GraphicEntropy(solved) = &context.run(Algorithm::GraphicEntropy)?.outcome.detail else { return None };
    Some(solved)
}
