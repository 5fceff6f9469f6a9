//! The layer traversal, from its spine to H_C.

use super::{lp_waste, see_it_work, side_trip, theta_slider, tree_cost};
use crate::story::block::Block;
use crate::story::drawing::{Motion, ink};
use crate::story::map::Map;
use crate::story::scene::Stage;
use crate::story::widgets::layered_stage;
use crate::story::words::{amount, say};
use crate::story::{Context, Scene, Step};
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::graphic::Graphic;
use solver::graph::{self, Edge};
use solver::proof::Inequality;

pub fn narrow(context: &Context, base: &BestOfMany, solved: &Graphic) -> Scene {
    let layers = &solved.traversal.layers;
    let stage =
        layered_stage(context, layers, None, &base.lp.x, &|_| ink::LP, |map| map.shares(&base.lp.x, |_| ink::LP));
    Scene::new(stage)
        .text(say!("graph-layers-motive"))
        .text(say!("graph-layers-cuts", layers = layers.cut_count() + 1))
        .text(say!("graph-layers-plan"))
        .block(theta_slider(solved))
        .buttons([side_trip(say!("graph-layers-side-trip"), Step::Nesting)])
}

fn spine_cost(context: &Context, solved: &Graphic) -> f64 {
    context.problem.costs.of_walk(&solved.traversal.spine)
}

fn spine_waste(context: &Context, solved: &Graphic) -> f64 {
    spine_cost(context, solved) - (solved.traversal.spine.len() - 1) as f64
}

fn over_layers(context: &Context, solved: &Graphic, paint: impl FnOnce(&mut Map)) -> Stage {
    let spine: Vec<_> = graph::hops(&solved.traversal.spine).map(|(u, v)| (u, v, 1.0)).collect();
    layered_stage(context, &solved.traversal.layers, None, &spine, &|_: Edge| ink::TREE, paint)
}

fn paint_spine(map: &mut Map, solved: &Graphic) {
    let arcs: Vec<Edge> = graph::hops(&solved.traversal.spine).collect();
    map.directed(&arcs, map.pen(ink::TREE, 5.0));
}

pub fn spine(context: &Context, base: &BestOfMany, solved: &Graphic) -> Scene {
    let waste = spine_waste(context, solved);
    let claim = Inequality::new(solved.traversal.theta * waste, lp_waste(context, base));
    Scene::new(over_layers(context, solved, |map| paint_spine(map, solved)))
        .text(say!("spine-built", cost = amount(spine_cost(context, solved)), waste = amount(waste)))
        .text(say!("spine-between"))
        .text(say!("spine-within"))
        .block(Block::at_most(say!("spine-claim"), claim, amount))
        .block(theta_slider(solved))
}

pub fn doubled(context: &Context, solved: &Graphic) -> Scene {
    let there = solved.traversal.doubled.as_slice();
    let back: Vec<Edge> = there.iter().map(|&(u, v)| (v, u)).collect();
    let stage = over_layers(context, solved, |map| {
        paint_spine(map, solved);
        map.edges_over(&[there, &back].concat(), &back, map.pen(ink::JOIN, 3.0), &Motion::Appear { delay: 0.2 });
    });
    let walked = spine_cost(context, solved) + context.problem.costs.total(there.iter().chain(&back).copied());
    let formula = 2.0 * tree_cost(context) - spine_cost(context, solved) + 2.0 * spine_waste(context, solved);
    Scene::new(stage)
        .text(say!("fetch-missed", missed = there.len()))
        .algebra(say!("fetch-algebra"))
        .text(say!("fetch-result"))
        .block(Block::equal(say!("fetch-claim"), walked, formula, amount))
        .block(theta_slider(solved))
        .buttons(there.is_empty().then(|| see_it_work(Step::Fetch)))
}

pub fn path(context: &Context, base: &BestOfMany, solved: &Graphic) -> Scene {
    let path = &solved.traversal.path;
    let allowance = 2.0 * lp_waste(context, base) / solved.traversal.theta;
    let bound = 2.0 * tree_cost(context) - spine_cost(context, solved) + allowance;
    Scene::new(over_layers(context, solved, |map| map.path(path)))
        .text(say!("layer-path-shortcuts"))
        .block(Block::at_most(
            say!("layer-path-claim"),
            Inequality::new(context.problem.costs.of_walk(path), bound),
            amount,
        ))
        .text(say!("layer-path-when"))
        .algebra(say!("layer-path-algebra"))
        .block(theta_slider(solved))
}
