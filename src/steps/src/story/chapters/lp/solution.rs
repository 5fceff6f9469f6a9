//! The LP written out whole, with the row of any set that the reader picks.

use crate::story::block::{Block, Feedback};
use crate::story::chapters::asking;
use crate::story::chapters::sets::{self, OtherLabels, SET};
use crate::story::drawing::{Pen, Segment, ink};
use crate::story::words::{amount, say, sum};
use crate::story::{Context, Input, Scene};
use solver::relaxation::HeldKarp;
use solver::tolerance::is_whole;

/// What each row of the text `lp-solution-program` lights up on the map.
const ROW_LINKS: [&str; 6] = ["lp", "inner-points", "ends", SET, SET, "lp"];

#[derive(Clone, Copy)]
enum Row {
    InnerDegree,
    EndDegree,
    PartingCut,
    OtherCut,
}

impl Row {
    fn of(context: &Context, set: &[usize]) -> Self {
        match set {
            &[v] if context.problem.is_end(v) => Self::EndDegree,
            [_] => Self::InnerDegree,
            _ if context.problem.demand(set) == 1.0 => Self::PartingCut,
            _ => Self::OtherCut,
        }
    }

    fn line(self) -> usize {
        match self {
            Self::InnerDegree => 1,
            Self::EndDegree => 2,
            Self::PartingCut => 3,
            Self::OtherCut => 4,
        }
    }

    fn tell(self, sum: String) -> String {
        match self {
            Self::InnerDegree => say!("lp-solution-inner-point", sum = sum),
            Self::EndDegree => say!("lp-solution-end", sum = sum),
            Self::PartingCut => say!("lp-solution-parting-cut", sum = sum),
            Self::OtherCut => say!("lp-solution-other-cut", sum = sum),
        }
    }
}

pub fn scene(context: &Context, lp: &HeldKarp) -> Scene {
    // The first flaw that the reader met, now mended.
    let first_violation = lp.rounds.first().and_then(|round| round.violations.iter().min_by_key(|own| own.side.len()));
    let start = [context.problem.s];
    let set = asking::picked_set(context).or(first_violation.map(|own| own.side.as_slice())).unwrap_or(&start);
    let inside = sets::membership(context, set);
    let row = Row::of(context, set);

    let mut map = context.looking_around(&inside).map();
    sets::paint_shares_across(&mut map, &lp.x, &inside, OtherLabels::Fractions);
    for (link, is_end) in [("inner-points", false), ("ends", true)] {
        let vertices = (0..context.problem.n()).filter(|&v| context.problem.is_end(v) == is_end);
        let rings = vertices.map(|v| Segment::Disc(map.spots[v], map.transform.radius + 4.0)).collect();
        map.ground.path(rings, Pen::line(ink::LP, 1.0)).link(link).ghost();
    }
    asking::paint_lasso(context, &mut map);

    let split = lp.x.iter().filter(|&&(_, _, share)| !is_whole(share)).count();
    let outcome = if split == 0 { say!("lp-solution-integral") } else { say!("lp-solution-fractional", count = split) };
    let feedback = Feedback::neutral(row.tell(sum(&sets::shares_across(&lp.x, &inside))));
    Scene::new(map.finish())
        .with(lp.rounds.is_empty().then(|| Block::Text(say!("lp-solution-cuts"))))
        .block(Block::linked_algebra(&say!("lp-solution-program"), &ROW_LINKS, row.line()))
        .text(say!("lp-solution-bound", bound = amount(lp.value)))
        .text(outcome)
        .block(asking::exploration(context, say!("lp-solution-task"), asking::unless_all_picked(context, feedback)))
        .taking(asking::open_task(context, Input::Lasso))
}
