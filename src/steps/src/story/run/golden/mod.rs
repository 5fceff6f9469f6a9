//! The Run of the golden-ratio algorithm: best-of-many Christofides, and the layers of its analysis.

mod cards;
mod pictures;
mod swapping;
mod table;
mod telling;

use super::film::{Beat, Film, Frame, Series};
use super::script::{Instruction, Pseudocode, Take};
use super::tree::{self, Origin, Tree};
use crate::jobs::Tour;
use crate::story::drawing::ink;
use crate::story::words::{amount, say};
use crate::story::{Context, Step};

/// The lines of the pseudocode.
const LP: usize = 1;
const DECOMPOSE: usize = 2;
const DRAW: usize = 3;
const JOIN: usize = 4;
const SHORTCUT: usize = 5;
const KEEP_BEST: usize = 6;
const LAYERS: usize = 7;

/// The share of a round after which its violated cuts appear.
const CUTS_APPEAR: f64 = 0.4;

const ROUNDS: Series = Series { most: 6, seconds: 2.4, total: 8.0 };
const OTHER_TREES: Series = Series { most: 8, seconds: 1.8, total: 10.0 };

pub fn pseudocode() -> Pseudocode {
    let instructions = vec![
        Instruction::new(ink::LP, say!("run-line-lp"), Step::LpSolution),
        Instruction::new(ink::TREE, say!("run-line-decompose"), Step::TreePolytope),
        Instruction::new(ink::TREE, say!("run-line-draw"), Step::TreeDraw),
        Instruction::new(ink::JOIN, say!("run-line-join"), Step::Parity),
        Instruction::new(ink::PATH, say!("run-line-shortcut"), Step::EulerWalk),
        Instruction::new(ink::PATH, say!("run-line-best"), Step::BestPath),
        Instruction { is_analysis: true, ..Instruction::new(ink::CUT, say!("run-line-layers"), Step::Nesting) },
    ];
    Pseudocode { title: say!("run-title"), instructions }
}

pub fn film(context: &Context, tour: &Tour) -> Film {
    let base = &tour.base;
    let origin = Origin::chosen(context, tour);
    let mut film = Film::default();
    let rounds: Vec<Beat> = (0..base.lp.rounds.len()).map(Beat::Round).collect();
    film.add_series(Step::RunLp, LP, &rounds, ROUNDS);
    film.add(Step::RunLp, LP, Beat::Settle, 2.2);
    film.add(Step::RunTrees, DECOMPOSE, Beat::Split, 3.2);
    if matches!(origin, Origin::Drawn(_)) {
        film.add(Step::RunTrees, DRAW, Beat::Draw, if base.roundings.len() > 1 { 2.4 } else { 1.0 });
    }
    film.add(Step::RunTrees, DRAW, Beat::Tree, 2.0);
    film.add(Step::RunJoin, JOIN, Beat::Parity, 2.4);
    film.add(Step::RunJoin, JOIN, Beat::Join, 2.2);
    film.add(Step::RunPath, SHORTCUT, Beat::Walk, 3.8);
    film.add(Step::RunPath, SHORTCUT, Beat::Shortcuts, 2.8);
    let others = (0..base.roundings.len()).filter(|&index| origin != Origin::Drawn(index));
    film.add_series(Step::RunBest, KEEP_BEST, &others.map(Beat::OtherTree).collect::<Vec<_>>(), OTHER_TREES);
    film.add(Step::RunBest, KEEP_BEST, Beat::Winner, 2.6);
    film.add(Step::RunLayers, LAYERS, Beat::Sweep, 5.5);
    film
}

/// What a frame is about.
struct Cast<'a> {
    context: &'a Context<'a>,
    frame: &'a Frame<'a>,
    tour: &'a Tour,
    /// The tree that goes through the lines one by one.
    chosen: &'a Tree<'a>,
    /// The one on the picture, which is another while the best is looked for.
    shown: &'a Tree<'a>,
}

pub fn take(context: &Context, frame: &Frame, tour: &Tour) -> Take {
    let chosen = &Tree::of(context, tour, Origin::chosen(context, tour));
    let other = match frame.beat() {
        Beat::OtherTree(index) => Some(Tree::of(context, tour, Origin::Drawn(index))),
        Beat::Winner => Some(Tree::of(context, tour, Origin::Drawn(tour.base.best))),
        // The film ends on the winner, unless the user has asked for a tree.
        Beat::Sweep if !tree::is_picked(context) => Some(Tree::of(context, tour, Origin::Drawn(tour.base.best))),
        _ => None,
    };
    let cast = Cast { context, frame, tour, chosen, shown: other.as_ref().unwrap_or(chosen) };
    let mut take = Take::new(cast.picture(), cast.caption(), cast.sentences());
    take.blocks.extend(cast.line_controls(&mut take.needs));
    take.figures = cast.figures();
    if frame.has_shown(Beat::Split) {
        take.table = Some(cast.table());
        take.sources = tree::sources(context);
        take.controls = cast.table_controls();
    }
    cast.offer_swaps(&mut take);
    take
}

impl Cast<'_> {
    fn figures(&self) -> Vec<String> {
        let base = &self.tour.base;
        let rounding = &self.shown.rounding;
        vec![
            amount(base.lp.value),
            say!("run-count-of-trees", count = base.roundings.len()),
            amount(rounding.tree_cost),
            format!("+ {}", amount(rounding.join_cost)),
            amount(rounding.cost),
            amount(base.winner().cost),
            say!("run-count-of-layers", count = self.layers().cut_count() + 1),
        ]
    }

    fn layers(&self) -> solver::relaxation::Layers {
        self.tour.base.narrow_cuts.layers(self.context.settings.tau())
    }
}
