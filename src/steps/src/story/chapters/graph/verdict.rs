//! The best of the three paths, and the case of the analysis that an instance falls in.

use super::three_cases::borders;
use super::{side_trip, theta_slider};
use crate::story::block::Block;
use crate::story::drawing::ink;
use crate::story::scene::Stage;
use crate::story::widgets::{Panel, cost_note, layered_stage, panels};
use crate::story::words::{amount, decimal, promise, say};
use crate::story::{Context, Scene, Step};
use solver::algorithms::Algorithm;
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::graphic::{Borders, Candidate, Graphic, SOLVED_EXACTLY_UP_TO};
use solver::graph::{self, Edge};
use solver::proof::{Inequality, Mix};

/// Why H_B is good when the layers are few.
pub fn few_layers(context: &Context, base: &BestOfMany, solved: &Graphic) -> Scene {
    let layers = &solved.traversal.layers;
    let mut edges = context.problem.graph_edges(context.instance).unwrap_or_default();
    // Any edge would do, but one that crosses few cuts is easier to tell from the others.
    graph::sort_by_value(&mut edges, |&(u, v)| layers.crossed_by(u, v).len() as f64);
    let mut unit_of = vec![None; layers.cut_count()];
    for &(u, v) in &edges {
        for cut in layers.crossed_by(u, v) {
            unit_of[cut].get_or_insert((u, v));
        }
    }
    let units: Vec<Edge> = graph::distinct(unit_of.into_iter().flatten());
    let in_strip: Vec<_> = units.iter().map(|&(u, v)| (u, v, 1.0)).collect();
    let stage = layered_stage(context, layers, None, &in_strip, &|_| ink::JOIN, |map| {
        map.faint_support(&base.lp.x);
        map.edges(&units, map.pen(ink::JOIN, 5.0));
    });
    let mix = Mix::tied(1.0 / (2.0 + solved.traversal.theta));
    let bound = mix.cost_with_tree() * base.lp.value + mix.most_for_repairs() * layers.cut_count() as f64;
    Scene::new(stage)
        .text(say!("few-layers-recall"))
        .text(say!("few-layers-units"))
        .algebra(say!("few-layers-algebra"))
        .block(Block::at_most(say!("few-layers-claim"), Inequality::new(base.winner().cost, bound), amount))
        .block(theta_slider(solved))
        .buttons([side_trip(say!("few-layers-side-trip"), Step::Trees)])
}

pub fn best_of_three(context: &Context, base: &BestOfMany, solved: &Graphic) -> Scene {
    let costs = solved.candidates.each_ref().map(|path| context.problem.costs.of_walk(path));
    let borders = borders(context, solved);
    let case = borders.relied_on(context.problem, base.lp.value, &solved.traversal);
    let formula = say!("best-of-three-claim", path = case.name());
    let cost = context.problem.costs.of_walk(solved.candidate(case));
    let fall_back = [
        say!("best-of-three-terms", promise = promise(Algorithm::Graphic), limit = SOLVED_EXACTLY_UP_TO),
        say!("best-of-three-searched", is_exact = solved.is_exact),
    ];
    Scene::new(side_by_side(context, solved, costs))
        .text([say!("best-of-three-cases"), reason(context, solved, borders, case)].join(" "))
        .block(table(costs, borders, base.lp.value, case))
        .block(Block::at_most(formula, Inequality::new(cost, borders.bound(case, base.lp.value)), amount))
        .text(fall_back.join(" "))
        .block(theta_slider(solved))
}

fn side_by_side(context: &Context, solved: &Graphic, costs: [f64; 3]) -> Stage {
    let best = costs.into_iter().fold(f64::INFINITY, f64::min);
    let titles = [say!("best-of-three-pairing"), say!("best-of-three-many"), say!("best-of-three-traversal")];
    let mut shown = Vec::new();
    for (index, path) in solved.candidates.iter().enumerate() {
        let panel = Panel::new(&titles[index], cost_note(costs[index]), move |map| map.path(path));
        shown.push(panel.outlined(costs[index] == best));
    }
    if solved.is_exact {
        let note = cost_note(context.problem.costs.of_walk(&solved.path));
        shown.push(Panel::new(say!("best-of-three-exact"), note, |map| map.path(&solved.path)).outlined(true));
    }
    panels(context, shown)
}

/// Why the analysis relies on this candidate.
fn reason(context: &Context, solved: &Graphic, borders: Borders, case: Candidate) -> String {
    let edges = context.problem.n() - 1;
    let spine = amount(context.problem.costs.of_walk(&solved.traversal.spine));
    let share = decimal(borders.kappa, 5);
    match case {
        Candidate::Pairing => say!("best-of-three-large-lp", share = decimal(borders.sigma, 7), edges = edges),
        Candidate::BestOfMany => say!("best-of-three-short-spine", edges = edges, spine = spine, share = share),
        Candidate::Traversal => say!("best-of-three-long-spine", edges = edges, spine = spine, share = share),
    }
}

fn table(costs: [f64; 3], borders: Borders, lp: f64, case: Candidate) -> Block {
    let rows = Candidate::ALL.into_iter().zip(costs).map(|(candidate, cost)| {
        let condition = match candidate {
            Candidate::Pairing => say!("best-of-three-if-large-lp"),
            Candidate::BestOfMany => say!("best-of-three-if-short-spine"),
            Candidate::Traversal => say!("best-of-three-if-long-spine"),
        };
        let cells = [format!("${}$", candidate.name()), condition, amount(cost), amount(borders.bound(candidate, lp))];
        if candidate == case { cells.map(|cell| format!("[b|{cell}]")) } else { cells }
    });
    Block::table(&say!("best-of-three-head"), rows)
}
