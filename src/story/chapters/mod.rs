//! One file a chapter, and which chapters each problem has.

mod beyond;
mod christofides;
mod compare;
mod family;
mod graph;
mod join;
mod lp;
mod narrow_cuts;
mod path;
mod points;
mod prizes;
mod proof;
mod trees;

pub use trees::chosen_tree;

use super::{Chapter, Context};
use crate::algorithms::Algorithm;
use crate::formats::scene::{SceneFile, Tab};
use crate::jobs::Main;

pub fn all<'a>(context: &Context<'a>) -> Vec<Chapter<'a>> {
    let mut chapters = vec![points::chapter()];
    let Some(solution) = context.solution else { return chapters };
    match &solution.main {
        Main::Prizes(solved) => chapters.extend(prizes::chapters(solved)),
        Main::Tour(tour) => {
            let base = &*tour.base;
            chapters.extend([
                lp::chapter(&base.lp),
                trees::chapter(base),
                join::chapter(base),
                path::chapter(context, base),
                narrow_cuts::chapter(base),
            ]);
            match &tour.graphic {
                Some(graphic) => chapters.extend(graph::chapters(base, graphic)),
                None => chapters.extend([proof::chapter(base), christofides::chapter(tour)]),
            }
        }
    }
    let is_missing = |opened: &Algorithm| chapters.iter().all(|chapter| chapter.name != chapter_of(*opened));
    let opened = context.opened.filter(is_missing);
    chapters.extend(opened.map(|algorithm| beyond::chapter(context, algorithm)));
    chapters.push(compare::chapter());
    chapters
}

/// Where an algorithm's steps start.
pub fn chapter_of(algorithm: Algorithm) -> &'static str {
    match algorithm {
        Algorithm::BestOfMany => "Trees",
        Algorithm::Christofides => "Christofides",
        Algorithm::PrizeCollecting => "Threshold",
        Algorithm::PrizePrimalDual => "Moats",
        Algorithm::PrizeArcher => "Archer",
        Algorithm::Graphic => "Pairing",
        Algorithm::GraphicEntropy => "Entropy",
        Algorithm::Gao => "Gao",
        Algorithm::Deletion => "Deletion",
        Algorithm::Zenklusen => "Zenklusen",
        Algorithm::Sampling => "Sampling",
        Algorithm::Polished => "Polished",
        Algorithm::Exact => "Exact",
    }
}

/// The algorithm that a scene has open, if it belongs to the scene's problem.
pub fn opened_in(scene: &SceneFile) -> Option<Algorithm> {
    let algorithm = Algorithm::named(scene.algorithm.as_deref()?).ok()?;
    compared_on(scene.settings.problem).contains(&algorithm).then_some(algorithm)
}

/// The quick ones first, since they are filled in in this order.
fn compared_on(tab: Tab) -> &'static [Algorithm] {
    use Algorithm::*;
    match tab {
        Tab::Path => &[Christofides, BestOfMany, Deletion, Zenklusen, Sampling, Polished, Exact],
        Tab::Prizes => &[PrizePrimalDual, PrizeArcher, PrizeCollecting],
        Tab::Graph => {
            &[Christofides, GraphicEntropy, BestOfMany, Graphic, Gao, Deletion, Zenklusen, Sampling, Polished, Exact]
        }
    }
}
