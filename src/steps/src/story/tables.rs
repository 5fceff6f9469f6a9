//! The solution as tables, for those who would rather read than look.

use super::Context;
use super::block::Block;
use super::words::{amount, fraction, literal, say};
use crate::jobs::Main;
use solver::algorithms::best_of_many::BestOfMany;
use solver::graph::{Edge, WeightedEdge};
use solver::proof::repair_chances;

/// The JSON result has everything; a longer table would only stall the page.
const MAX_ROWS: usize = 1200;

/// A longer list in a cell is cut to `SHORTENED_LIST`.
const MAX_LIST: usize = 60;
const SHORTENED_LIST: usize = 50;

/// Each table with its title.
pub fn tables(context: &Context) -> Vec<(String, Block)> {
    let Some(solution) = context.solution else { return Vec::new() };
    let mut tables = match &solution.main {
        Main::Tour(tour) => vec![
            (say!("tables-shares"), shares(context, &tour.base.lp.x)),
            (say!("tables-trees"), trees(context, &tour.base)),
            (say!("tables-cuts", tau = fraction(context.settings.tau())), cuts(context, &tour.base)),
        ],
        Main::Prizes(solved) => vec![
            (say!("tables-shares"), shares(context, &solved.lp.x)),
            (say!("tables-points"), points(context, &solved.lp.y)),
        ],
    };
    tables.push((say!("tables-path"), stops(context, solution.path())));
    for (title, table) in &mut tables {
        if let Block::Table { rows, .. } = table
            && rows.len() > MAX_ROWS
        {
            *title = say!("tables-shortened", title = title.as_str(), shown = MAX_ROWS, rows = rows.len());
            rows.truncate(MAX_ROWS);
        }
    }
    tables
}

fn shares(context: &Context, x: &[WeightedEdge]) -> Block {
    let row = |&(u, v, share): &WeightedEdge| {
        [name(context, u), name(context, v), fraction(share), amount(context.problem.cost(u, v))]
    };
    Block::table(&say!("tables-shares-head"), x.iter().map(row))
}

fn trees(context: &Context, base: &BestOfMany) -> Block {
    let edge = |(u, v): Edge| format!("{}–{}", name(context, u), name(context, v));
    let rows = base.roundings.iter().enumerate().map(|(index, rounding)| {
        [
            (index + 1).to_string(),
            fraction(base.weights[index]),
            amount(rounding.tree_cost),
            amount(rounding.join_cost),
            amount(rounding.cost),
            listed(&rounding.tree, edge),
            listed(&rounding.join, edge),
        ]
    });
    Block::table(&say!("tables-trees-head"), rows)
}

fn cuts(context: &Context, base: &BestOfMany) -> Block {
    let layers = base.narrow_cuts.layers(context.settings.tau());
    let members = layers.members();
    let rows = repair_chances(base, &layers).into_iter().enumerate().map(|(cut, chance)| {
        [
            (cut + 1).to_string(),
            fraction(layers.capacities[cut]),
            fraction(chance.left),
            listed(&members[cut], |v| name(context, v)),
        ]
    });
    Block::table(&say!("tables-cuts-head"), rows)
}

fn points(context: &Context, y: &[f64]) -> Block {
    let prizes = context.problem.prizes(context.instance).unwrap_or_default();
    let rows = prizes.iter().enumerate().map(|(v, &prize)| [name(context, v), amount(prize), fraction(y[v])]);
    Block::table(&say!("tables-points-head"), rows)
}

fn stops(context: &Context, path: &[usize]) -> Block {
    let rows = path.iter().enumerate().map(|(stop, &v)| [(stop + 1).to_string(), name(context, v)]);
    Block::table(&say!("tables-path-head"), rows)
}

fn name(context: &Context, v: usize) -> String {
    let name = literal(&context.short_label(v));
    if v == context.problem.s {
        say!("tables-start", name = name)
    } else if v == context.problem.t {
        say!("tables-end", name = name)
    } else {
        name
    }
}

fn listed<T: Copy>(items: &[T], write: impl Fn(T) -> String) -> String {
    let joined = |items: &[T]| items.iter().map(|&item| write(item)).collect::<Vec<_>>().join(", ");
    if items.len() > MAX_LIST {
        say!("tables-long-list", shown = joined(&items[..SHORTENED_LIST]), hidden = items.len() - SHORTENED_LIST)
    } else {
        joined(items)
    }
}
