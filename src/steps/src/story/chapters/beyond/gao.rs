//! Gao's layered tree.

use super::{join_stage, path_stage};
use crate::story::block::Block;
use crate::story::drawing::ink;
use crate::story::widgets::layered_stage;
use crate::story::words::{amount, promise, say};
use crate::story::{Context, Scene};
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::gao::Gao;
use solver::algorithms::{Algorithm, Detail};
use solver::graph::Edge;
use solver::proof::Inequality;

pub fn tree(context: &Context, base: &BestOfMany, solved: &Gao) -> Scene {
    let edges: Vec<_> = solved.rounding.tree.iter().map(|&(u, v)| (u, v, 1.0)).collect();
    let ink_of = |(u, v): Edge| if solved.layers.crossed_by(u, v).is_empty() { ink::TREE } else { ink::CUT };
    let stage = layered_stage(context, &solved.layers, None, &edges, &ink_of, |map| {
        map.faint_support(&solved.x);
        map.shares(&edges, ink_of);
    });
    let claim = Inequality::new(solved.rounding.tree_cost, base.lp.value);
    Scene::new(stage)
        .text(say!("gao-tree-layers", layers = solved.layers.cut_count() + 1))
        .text(say!("gao-tree-cost"))
        .block(Block::at_most(say!("gao-tree-claim"), claim, amount))
}

pub fn join(context: &Context, base: &BestOfMany, solved: &Gao) -> Scene {
    let claim = Inequality::new(solved.rounding.join_cost, base.lp.value / 2.0);
    Scene::new(join_stage(context, &solved.rounding)).text(say!("gao-join-half")).block(Block::at_most(
        say!("gao-join-claim"),
        claim,
        amount,
    ))
}

pub fn path(context: &Context, base: &BestOfMany, solved: &Gao) -> Scene {
    let factor = promise(Algorithm::Gao);
    let claim = Inequality::new(solved.rounding.cost, Algorithm::Gao.guarantee() * base.lp.value);
    Scene::new(path_stage(context, &solved.rounding.path))
        .text(say!("gao-path-tight", promise = &factor))
        .block(Block::at_most(say!("gao-path-claim", promise = factor), claim, amount))
}

pub fn result<'a>(context: &Context<'a>) -> Option<&'a Gao> {
    let Detail::Gao(solved) = &context.run(Algorithm::Gao)?.outcome.detail else { return None };
    Some(solved)
}
