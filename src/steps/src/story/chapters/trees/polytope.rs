//! Why x* is an average of trees: the degree count in a set.

use crate::story::block::{Block, Feedback};
use crate::story::chapters::asking;
use crate::story::chapters::sets::{self, SET};
use crate::story::drawing::ink;
use crate::story::widgets::{Diagram, degree_bars};
use crate::story::words::{fraction, say};
use crate::story::{Context, Input, Scene};
use solver::algorithms::best_of_many::BestOfMany;
use solver::graph::{self, Edge};
use solver::proof::DegreeCount;

/// Larger sets have too many labels to add up by eye.
const LABELLED_UP_TO: usize = 12;

pub fn scene(context: &Context, base: &BestOfMany) -> Scene {
    let x = &base.lp.x;
    let mut set = context.attempt.picked.clone();
    if set.is_empty() {
        let edges_at = graph::degrees(context.problem.n(), graph::ends(x));
        let busiest = graph::index_of_least(edges_at.iter().map(|&count| -(count as f64)));
        set = sets::around(busiest, graph::ends(x), 2);
    }
    let inside = sets::membership(context, &set);
    let count = DegreeCount::new(context.problem, x, &set);

    let ink_of = |(u, v): Edge| match (inside[u], inside[v]) {
        (true, true) => ink::TREE,
        (false, false) => ink::LP,
        _ => ink::CUT,
    };
    let (stage, figure) = Diagram::Under { height: 128.0 }.with_map(
        &context.looking_around(&inside),
        |map| {
            map.region(&inside, SET);
            map.shares_labelled(x, &ink_of, &|edge, share| {
                (ink_of(edge) != ink::LP && set.len() <= LABELLED_UP_TO).then(|| fraction(share))
            });
            asking::paint_lasso(context, map);
        },
        |frame| degree_bars(frame, &count),
    );
    let here = say!(
        "tree-polytope-here",
        size = set.len(),
        ends = count.ends,
        inside = fraction(count.inside),
        leaving = fraction(count.leaving),
        degrees = fraction(count.degrees.iter().sum()),
    );
    Scene::new(stage)
        .with(figure)
        .text(say!("tree-polytope-rules"))
        .text(say!("tree-polytope-count"))
        .algebra(say!("tree-polytope-algebra"))
        .block(asking::exploration(context, say!("tree-polytope-task"), Feedback::neutral(here)))
        .block(Block::at_most(say!("tree-polytope-claim"), count.tree_rule(), fraction))
        .taking(asking::open_task(context, Input::Lasso))
}
