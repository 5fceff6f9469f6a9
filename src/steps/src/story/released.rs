//! Where a chapter and a position in it lead: the numbering of the first release, which had no ids.
//!
//! Stored scenes and `chapter=…&step=…` addresses use it, so nothing here follows the lesson when steps move.
//! `tests/fixtures/format-1.steps.tsv` records what that release showed at each position.

use super::chapters::chosen_tree;
use super::{Chapter, Context, Step};
use crate::jobs::Need;
use formats::dial::Dial;
use formats::scene::Bookmark;
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::rounding::first_visits;
use solver::algorithms::{Algorithm, Detail};
use solver::graph;

/// Repeated things had a step each, up to these many steps; beyond that a step took several.
const STACKING_STEPS: usize = 8;
const SHORTCUT_STEPS: usize = 10;
const GROWING_STEPS: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    pub step: Step,
    /// Where to put the scrubber that has replaced a run of steps.
    pub scrubber: Option<(Dial, usize)>,
    /// The chapter's length depends on a result that has not arrived, so `step` only waits for it.
    pub is_provisional: bool,
}

impl Place {
    fn at(step: Step) -> Self {
        Self { step, scrubber: None, is_provisional: false }
    }

    fn scrubbed(step: Step, dial: Dial, index: usize) -> Self {
        Self { scrubber: Some((dial, index)), ..Self::at(step) }
    }

    fn waiting_at(step: Step) -> Self {
        Self { is_provisional: true, ..Self::at(step) }
    }
}

/// The step that a bookmark means. A chapter that the tab lacks leads to the first step, and a position past the
/// end to the chapter's last.
pub fn place_of(context: &Context, bookmark: &Bookmark) -> Place {
    if let Some(step) = Step::bookmarked(bookmark) {
        return Place::at(step);
    }
    let is_named = |chapter: &Chapter| chapter.name().eq_ignore_ascii_case(&bookmark.chapter);
    let Some(chapter) = context.chapters().into_iter().find(is_named) else { return Place::at(Step::Problem) };
    in_chapter(context, chapter, bookmark.index).unwrap_or(Place::waiting_at(chapter.first_step()))
}

fn in_chapter(context: &Context, chapter: Chapter, index: usize) -> Option<Place> {
    use Step::*;
    let steps: &[Step] = match chapter {
        Chapter::Lp => return Some(in_lp(context.base()?, index)),
        Chapter::Trees => return Some(in_trees(context.base()?, index)),
        Chapter::Path => return Some(in_path(context, context.base()?, index)),
        Chapter::Moats => return Some(in_moats(context.prizes()?.primal_dual.growth.events.len(), index)),
        Chapter::Zenklusen => return in_zenklusen(context, index),
        Chapter::Points => &[Problem],
        Chapter::Join => &[Parity, Join],
        Chapter::NarrowCuts => &[Nesting, RepairChance],
        Chapter::Proof => &[
            Dual,
            Dominator,
            HalfLp,
            FiveThirds,
            FiveThirds,
            Shortfall,
            FirstImprovement,
            Tighter,
            Flow,
            GoldenRatio,
            Chain,
            EightFifths,
        ],
        Chapter::PrizeLp => &[PrizeLp],
        Chapter::Threshold => &[Threshold],
        Chapter::Candidates => &[Candidates],
        Chapter::PrizeProof => &[RoundingBound, MoatBound, Combination],
        Chapter::UnitCosts => &[UnitCosts],
        Chapter::Pairing => &[GraphLp, DepthFirst, Circulation, RemovablePairs, PairingJoin, PairingPath],
        Chapter::Layers => &[Spine, Fetch, LayerPath],
        Chapter::BestOfThree => &[BestOfThree],
        Chapter::Christofides => &[MinimumTree, ChristofidesJoin, ChristofidesPath],
        Chapter::Archer => &[ArcherSurvivors, ArcherPaths],
        Chapter::Entropy => &[EntropyCase, EntropyTree, EntropyJoin, EntropyPath],
        Chapter::Gao => &[GaoTree, GaoJoin, GaoPath],
        Chapter::Deletion => &[LonelyEdges, DeletionForest, DeletionJoin, DeletionReconnect, DeletionBound],
        Chapter::Sampling => &[SamplingTrees, SamplingShortcuts],
        Chapter::Polished => &[LocalSearch, PolishedPath],
        Chapter::Exact => &[ExactSearch, ExactGap],
        Chapter::Compare => &[Compare],
        Chapter::Run => &[RunPoints],
    };
    Some(Place::at(clamped(steps, index)))
}

fn clamped(steps: &[Step], index: usize) -> Step {
    steps[index.min(steps.len() - 1)]
}

/// The last of `count` things that had been shown at `index`, which is from 1 to `steps`.
fn last_shown(index: usize, steps: usize, count: usize) -> usize {
    index * count / steps - 1
}

/// Each round had a step for its solution and one for its violated cuts.
fn in_lp(base: &BestOfMany, index: usize) -> Place {
    if index == 0 {
        Place::at(Step::LpDegrees)
    } else if index / 2 >= base.lp.rounds.len() {
        Place::at(Step::LpSolution)
    } else if index == 1 {
        Place::at(Step::LpViolated)
    } else {
        Place::scrubbed(Step::LpRounds, Dial::Round, index / 2)
    }
}

fn in_trees(base: &BestOfMany, index: usize) -> Place {
    let stacking = base.roundings.len().min(STACKING_STEPS);
    if index == 0 || base.lp.is_integral() {
        Place::at(Step::Trees)
    } else if index <= stacking {
        Place::scrubbed(Step::TreeStack, Dial::Stacked, last_shown(index, stacking, base.roundings.len()))
    } else {
        Place::at(Step::TreeDraw)
    }
}

fn in_path(context: &Context, base: &BestOfMany, index: usize) -> Place {
    let walk = base.roundings[chosen_tree(context, base)].walk(context.problem);
    let shortcuts = graph::hops(&first_visits(context.problem, &walk)).filter(|(from, to)| to - from > 1).count();
    let cutting = shortcuts.min(SHORTCUT_STEPS);
    if index == 0 {
        Place::at(Step::EulerWalk)
    } else if index <= cutting {
        Place::scrubbed(Step::Shortcuts, Dial::Shortcut, last_shown(index, cutting, shortcuts))
    } else {
        Place::at(Step::BestPath)
    }
}

fn in_moats(events: usize, index: usize) -> Place {
    let growing = events.min(GROWING_STEPS);
    if index == 0 {
        Place::at(Step::MoatsStart)
    } else if index <= growing {
        Place::scrubbed(Step::MoatsGrow, Dial::Event, last_shown(index, growing, events))
    } else {
        Place::at(clamped(&[Step::MoatsPrune, Step::MoatsPath], index - growing - 1))
    }
}

fn in_zenklusen(context: &Context, index: usize) -> Option<Place> {
    if index == 0 || context.extra(Need::Run(Algorithm::Zenklusen))?.is_err() {
        return Some(Place::at(Step::ZenklusenCuts));
    }
    let Detail::Zenklusen(solved) = &context.run(Algorithm::Zenklusen)?.outcome.detail else { return None };
    let rounds = solved.rounds.len();
    Some(if index <= rounds {
        Place::scrubbed(Step::ZenklusenRounds, Dial::Pass, index - 1)
    } else {
        Place::at(clamped(&[Step::ZenklusenGood, Step::ZenklusenJoin, Step::ZenklusenPath], index - rounds - 1))
    })
}
