//! The two views of one instance, and which step of one answers to which of the other.

use super::{Chapter, Step};
use formats::scene::Tab;
use strum::{EnumString, IntoStaticStr};

/// The open step says which view is open, so links, lessons and saved work need no more.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum View {
    /// What the algorithm does.
    Run,
    /// Why it works.
    Learn,
}

/// Each step of Run, with the name of its stretch of the timeline and the step of Learn that is about the same.
const RUN: &[(Step, &str, Step)] = &[
    (Step::RunPoints, "Points", Step::Problem),
    (Step::RunLp, "LP", Step::LpSolution),
    (Step::RunTrees, "Trees", Step::Trees),
    (Step::RunJoin, "T-join", Step::Join),
    (Step::RunPath, "Path", Step::Shortcuts),
    (Step::RunBest, "Best", Step::BestPath),
    (Step::RunLayers, "Narrow cuts", Step::Layers),
    (Step::RunPrizeLp, "LP", Step::PrizeLp),
    (Step::RunThreshold, "Threshold", Step::Threshold),
    (Step::RunMoats, "Moats", Step::MoatsGrow),
    (Step::RunPrizeBest, "Best", Step::Candidates),
    (Step::RunGraphLp, "LP", Step::UnitCosts),
    (Step::RunPairing, "Pairing", Step::PairingJoin),
    (Step::RunMany, "Best of many", Step::FewLayers),
    (Step::RunTraversal, "Layers", Step::Spine),
    (Step::RunGraphBest, "Best", Step::BestOfThree),
    (Step::RunResult, "Result", Step::Compare),
];

impl View {
    /// In addresses and in the page's `data-view`.
    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Run => "Run",
            Self::Learn => "Learn",
        }
    }

    pub fn first_step(self) -> Step {
        match self {
            Self::Run => Step::RunPoints,
            Self::Learn => Step::Problem,
        }
    }

    /// The step of this view that is nearest in its subject to `step`.
    pub fn counterpart(self, step: Step, tab: Tab) -> Step {
        if step.view() == self {
            return step;
        }
        match self {
            Self::Learn => RUN.iter().find(|row| row.0 == step).map_or(Step::Problem, |row| row.2),
            Self::Run => in_run(step, tab),
        }
    }
}

fn in_run(step: Step, tab: Tab) -> Step {
    if step.chapter().opened_by(tab).is_some() || step == Step::FoundPath {
        return Step::RunResult;
    }
    if let Some(row) =
        RUN.iter().find(|row| row.2 == step && step != Step::Compare && !step.chapter().is_side_trip(tab))
    {
        return row.0;
    }
    match step.chapter() {
        chapter if chapter.is_side_trip(tab) => Step::RunMany,
        Chapter::Lp => Step::RunLp,
        Chapter::Trees | Chapter::Christofides => Step::RunTrees,
        Chapter::Join => Step::RunJoin,
        Chapter::Path => Step::RunPath,
        Chapter::NarrowCuts | Chapter::Proof => Step::RunLayers,
        Chapter::Moats => Step::RunMoats,
        Chapter::PrizeProof => Step::RunPrizeBest,
        Chapter::Pairing => Step::RunPairing,
        Chapter::Layers => Step::RunTraversal,
        Chapter::BestOfThree => Step::RunGraphBest,
        _ => Step::RunPoints,
    }
}

impl Step {
    pub fn view(self) -> View {
        if self.chapter() == Chapter::Run { View::Run } else { View::Learn }
    }

    /// Whether the tab has this step, perhaps only once an algorithm has been opened from Compare.
    pub fn is_on(self, tab: Tab) -> bool {
        match self {
            Self::RunPoints | Self::RunResult => true,
            _ if (Self::RunLp..=Self::RunLayers).contains(&self) => tab == Tab::Path,
            _ if (Self::RunPrizeLp..=Self::RunPrizeBest).contains(&self) => tab == Tab::Prizes,
            _ if (Self::RunGraphLp..=Self::RunGraphBest).contains(&self) => tab == Tab::Graph,
            _ => Chapter::on(tab).contains(&self.chapter()) || self.chapter().opened_by(tab).is_some(),
        }
    }

    /// Its chapter's name in Learn. In Run each step has a stretch of the timeline to itself.
    pub fn stretch_name(self) -> &'static str {
        RUN.iter().find(|row| row.0 == self).map_or(self.chapter().name(), |row| row.1)
    }
}
