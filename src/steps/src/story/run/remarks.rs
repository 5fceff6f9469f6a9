//! What an edge or a cut says when it is pointed at.

use crate::jobs::Main;
use crate::story::Context;
use crate::story::targets::{Subject, Targets};
use crate::story::words::{amount, fraction, literal, say};
use solver::algorithms::best_of_many::BestOfMany;
use solver::graph::{Edge, WeightedEdge};

/// More trees than this are only counted, and so are more cuts.
const MOST_LISTED: usize = 4;

/// Lines of markup. There are none if the picture has changed so that the subject is gone.
pub fn remark(context: &Context, targets: &Targets, subject: Subject) -> Vec<String> {
    match subject {
        Subject::Edge((u, v)) if v < context.problem.n() => about_edge(context, (u, v)),
        Subject::Edge(_) => Vec::new(),
        Subject::Cuts { first, last } => about_cuts(targets, first, last),
    }
}

fn about_edge(context: &Context, (u, v): Edge) -> Vec<String> {
    let [from, to] = [u, v].map(|end| literal(&context.plain_name(end)));
    let mut lines = vec![say!("run-remark-edge", from = from, to = to, cost = amount(context.problem.cost(u, v)))];
    let value_in =
        |x: &[WeightedEdge]| fraction(x.iter().find(|own| (own.0, own.1) == (u, v)).map_or(0.0, |own| own.2));
    match context.solution.map(|solution| &solution.main) {
        Some(Main::Tour(tour)) => {
            lines.push(say!(
                "run-remark-value",
                value = value_in(&tour.base.lp.x),
                trees = trees_with(&tour.base, (u, v))
            ));
        }
        Some(Main::Prizes(solved)) => lines.push(say!("run-remark-prize-value", value = value_in(&solved.lp.x))),
        None => {}
    }
    lines
}

fn trees_with(base: &BestOfMany, edge: Edge) -> String {
    let total = base.roundings.len();
    let holding = (0..total).filter(|&tree| base.roundings[tree].tree.binary_search(&edge).is_ok());
    let numbers: Vec<String> = holding.map(|tree| (tree + 1).to_string()).collect();
    match numbers.as_slice() {
        [] => say!("run-remark-no-tree"),
        _ if numbers.len() == total => say!("run-remark-every-tree"),
        _ if numbers.len() > MOST_LISTED => say!("run-remark-many-trees", count = numbers.len(), total = total),
        [only] => say!("run-remark-one-tree", tree = only),
        [others @ .., last] => say!("run-remark-some-trees", others = others.join(", "), last = last),
    }
}

fn about_cuts(targets: &Targets, first: usize, last: usize) -> Vec<String> {
    let Some(layers) = targets.layers.as_ref().filter(|layers| last < layers.cut_count()) else { return Vec::new() };
    let crossings = layers.crossings(&targets.tree);
    let mut lines = Vec::new();
    for cut in (first..=last).take(MOST_LISTED) {
        let capacity = fraction(layers.capacities[cut]);
        let count = crossings[cut];
        lines.push(say!(
            "run-remark-cut",
            cut = cut + 1,
            capacity = capacity,
            count = count,
            odd = count.is_multiple_of(2)
        ));
    }
    if last - first >= MOST_LISTED {
        lines.push(say!("run-remark-more-cuts", count = last - first + 1 - MOST_LISTED));
    }
    lines
}
