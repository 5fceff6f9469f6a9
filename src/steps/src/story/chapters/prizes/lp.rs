//! The prize LP written out whole, with the row of any set that the reader picks.

use super::{fill_points, offer_partial_visits};
use crate::story::block::{Block, Feedback};
use crate::story::chapters::asking;
use crate::story::chapters::sets::{self, OtherLabels, SET};
use crate::story::drawing::{Pen, Segment, ink};
use crate::story::words::{amount, amounts_adding_up, fraction, say, sum};
use crate::story::{Context, Input, Scene};
use solver::algorithms::prize_collecting::PrizeCollecting;
use solver::graph;
use solver::proof::Parts;
use solver::relaxation::PrizeLp;
use solver::tolerance::{CUT, is_whole};

/// What each row of the text `prize-lp-program` lights up on the map.
const ROW_LINKS: [&str; 6] = ["prize", "inner-points", "ends", SET, SET, "lp"];

struct Row {
    line: usize,
    told: String,
}

pub fn scene(context: &Context, solved: &PrizeCollecting) -> Scene {
    let lp = &solved.lp;
    let set = asking::picked_set(context).map_or_else(|| first_set(context, lp), <[usize]>::to_vec);
    let inside = sets::membership(context, &set);
    let row = row_of(context, lp, &inside);

    let mut map = context.map();
    map.keep_only(&solved.thresholds[0].kept);
    sets::paint_shares_across(&mut map, &lp.x, &inside, OtherLabels::Fractions);
    map.prizes();
    fill_points(&mut map, &lp.y);
    for (link, is_end) in [("inner-points", false), ("ends", true)] {
        let vertices = (0..context.problem.n()).filter(|&v| context.problem.is_end(v) == is_end);
        let rings = vertices.map(|v| Segment::Disc(map.spots[v], map.transform.radius + 4.0)).collect();
        map.ground.path(rings, Pen::line(ink::LP, 1.0)).link(link).ghost();
    }
    asking::paint_lasso(context, &mut map);

    let parts = Parts::of_lp(lp);
    let shown = amounts_adding_up(&[parts.travel, parts.missed]);
    let feedback = asking::unless_all_picked(context, Feedback::neutral(row.told));
    let scene = Scene::new(map.finish())
        .text(say!("prize-lp-rules"))
        .block(Block::linked_algebra(&say!("prize-lp-program"), &ROW_LINKS, row.line))
        .text(say!("prize-lp-bound", travel = &shown[0], missed = &shown[1], bound = amount(lp.value)))
        .block(asking::exploration(context, say!("prize-lp-task"), feedback))
        .taking(asking::open_task(context, Input::Lasso));
    offer_partial_visits(context, scene)
}

/// Two neighbours that the LP visits, in part if there are such, since their row is the new one.
fn first_set(context: &Context, lp: &PrizeLp) -> Vec<usize> {
    let is_inner = |v: usize| !context.problem.is_end(v) && lp.y[v] > CUT;
    let pairs = graph::ends(&lp.x).filter(|&(u, v)| is_inner(u) && is_inner(v));
    match pairs.min_by_key(|&(u, v)| (is_whole(lp.y[u].max(lp.y[v])), is_whole(lp.y[u].min(lp.y[v])))) {
        Some((u, v)) => vec![u, v],
        None => vec![context.problem.s],
    }
}

fn row_of(context: &Context, lp: &PrizeLp, inside: &[bool]) -> Row {
    let problem = context.problem;
    let sum = sum(&sets::shares_across(&lp.x, inside));
    if inside[problem.s] != inside[problem.t] {
        if graph::members(inside).len() == 1 {
            return Row { line: 2, told: say!("prize-lp-end", sum = sum) };
        }
        return Row { line: 3, told: say!("prize-lp-parting-cut", sum = sum) };
    }
    // A set that holds both ends has the same border as the rest of the points.
    let holds_ends = inside[problem.s];
    let side: Vec<usize> = (0..problem.n()).filter(|&v| inside[v] != holds_ends).collect();
    let fullest = side[graph::index_of_least(side.iter().map(|&v| -lp.y[v]))];
    let (name, extent, demand) = (context.name(fullest), fraction(lp.y[fullest]), fraction(2.0 * lp.y[fullest]));
    if side.len() == 1 && !holds_ends {
        return Row { line: 1, told: say!("prize-lp-inner-point", extent = extent, demand = demand, sum = sum) };
    }
    let told = say!("prize-lp-other-cut", ends = holds_ends, name = name, extent = extent, demand = demand, sum = sum);
    Row { line: 4, told }
}
