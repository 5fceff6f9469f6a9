//! Every step of Learn and of Run, in the order in which they are told.
//!
//! To add one: add its variant, give it a heading in its chapter's text file, and follow the compiler to
//! `Step::chapter` and `chapters::scene`.

use super::Chapter;
use super::words::texts;
use solver::error::{Error, Result};
use strum::{EnumString, IntoStaticStr, VariantArray};

/// A variant's name in kebab case is its lasting id. Links hold ids, so a step may move but is never renamed or
/// removed; `tests/fixtures/step-ids.txt` holds those that have been given out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Step {
    Problem,

    LpDegrees,
    LpViolated,
    LpRounds,
    LpSolution,

    Trees,
    TreePolytope,
    TreeStack,
    TreeDraw,

    Parity,
    Join,

    EulerWalk,
    Shortcuts,
    BestPath,

    OddCuts,
    CutParity,
    HalfLp,
    RepairChance,
    Nesting,
    Layers,

    Dominator,
    FiveThirds,
    Shortfall,
    Repairs,
    Slabs,
    Flow,
    RepairCost,
    GoldenRatio,
    Chain,
    DisjointEdges,
    FirstImprovement,
    Tighter,
    EightFifths,
    Dual,

    PrizeLp,
    Threshold,
    MoatsStart,
    MoatsGrow,
    MoatsPrune,
    MoatsPath,
    Candidates,
    SplittingOff,
    RoundingBound,
    MoatBound,
    TwoBounds,
    RandomThreshold,
    Combination,
    PrizeChain,

    UnitCosts,
    GraphLp,
    DepthFirst,
    Circulation,
    RemovablePairs,
    PairingJoin,
    PairingPath,
    NineteenTwelfths,
    GraphLayers,
    LayerLinks,
    ThetaConnected,
    Spine,
    Fetch,
    LayerPath,
    FewLayers,
    BestOfThree,
    ThreeCases,

    MinimumTree,
    ChristofidesJoin,
    ChristofidesPath,

    ArcherSurvivors,
    ArcherPaths,

    EntropyCase,
    EntropyTree,
    EntropyJoin,
    EntropyGain,
    EntropyPath,

    GaoTree,
    GaoJoin,
    GaoPath,

    LonelyEdges,
    DeletionForest,
    DeletionJoin,
    DeletionReconnect,
    DeletionBound,

    ZenklusenCuts,
    ZenklusenRounds,
    ZenklusenGood,
    ZenklusenJoin,
    ZenklusenPath,

    SamplingTrees,
    SamplingShortcuts,

    LocalSearch,
    PolishedPath,

    ExactSearch,
    ExactGap,

    Compare,
    History,
    FoundPath,

    RunPoints,
    RunLp,
    RunTrees,
    RunJoin,
    RunPath,
    RunBest,
    RunLayers,

    RunPrizeLp,
    RunThreshold,
    RunMoats,
    RunPrizeBest,

    RunGraphLp,
    RunPairing,
    RunMany,
    RunTraversal,
    RunGraphBest,

    RunResult,
}

impl Step {
    pub const ALL: &[Self] = Self::VARIANTS;

    pub fn id(self) -> &'static str {
        self.into()
    }

    pub fn with_id(id: &str) -> Result<Self> {
        id.parse().map_err(|_| {
            let shown: String = id.chars().take(40).collect();
            Error::input(format!("there is no step \"{shown}\""))
        })
    }

    pub fn chapter(self) -> Chapter {
        use Step::*;
        match self {
            Problem => Chapter::Points,
            LpDegrees | LpViolated | LpRounds | LpSolution => Chapter::Lp,
            Trees | TreePolytope | TreeStack | TreeDraw => Chapter::Trees,
            Parity | Join => Chapter::Join,
            EulerWalk | Shortcuts | BestPath => Chapter::Path,
            OddCuts | CutParity | HalfLp | RepairChance | Nesting | Layers => Chapter::NarrowCuts,
            Dominator | FiveThirds | Shortfall | Repairs | Slabs | Flow | RepairCost | GoldenRatio | Chain => {
                Chapter::Proof
            }
            DisjointEdges | FirstImprovement | Tighter | EightFifths | Dual => Chapter::Proof,
            PrizeLp => Chapter::PrizeLp,
            Threshold => Chapter::Threshold,
            MoatsStart | MoatsGrow | MoatsPrune | MoatsPath => Chapter::Moats,
            Candidates => Chapter::Candidates,
            SplittingOff | RoundingBound | MoatBound | TwoBounds => Chapter::PrizeProof,
            RandomThreshold | Combination | PrizeChain => Chapter::PrizeProof,
            UnitCosts => Chapter::UnitCosts,
            GraphLp | DepthFirst | Circulation | RemovablePairs | PairingJoin | PairingPath => Chapter::Pairing,
            NineteenTwelfths => Chapter::Pairing,
            GraphLayers | LayerLinks | ThetaConnected | Spine | Fetch | LayerPath => Chapter::Layers,
            FewLayers | BestOfThree | ThreeCases => Chapter::BestOfThree,
            MinimumTree | ChristofidesJoin | ChristofidesPath => Chapter::Christofides,
            ArcherSurvivors | ArcherPaths => Chapter::Archer,
            EntropyCase | EntropyTree | EntropyJoin | EntropyGain | EntropyPath => Chapter::Entropy,
            GaoTree | GaoJoin | GaoPath => Chapter::Gao,
            LonelyEdges | DeletionForest | DeletionJoin | DeletionReconnect | DeletionBound => Chapter::Deletion,
            ZenklusenCuts | ZenklusenRounds | ZenklusenGood | ZenklusenJoin | ZenklusenPath => Chapter::Zenklusen,
            SamplingTrees | SamplingShortcuts => Chapter::Sampling,
            LocalSearch | PolishedPath => Chapter::Polished,
            ExactSearch | ExactGap => Chapter::Exact,
            Compare | History | FoundPath => Chapter::Compare,
            RunPoints | RunLp | RunTrees | RunJoin | RunPath | RunBest | RunLayers => Chapter::Run,
            RunPrizeLp | RunThreshold | RunMoats | RunPrizeBest | RunResult => Chapter::Run,
            RunGraphLp | RunPairing | RunMany | RunTraversal | RunGraphBest => Chapter::Run,
        }
    }

    /// Whether the way to φ does without it.
    pub fn is_optional(self) -> bool {
        matches!(self, Self::DisjointEdges | Self::FirstImprovement | Self::Tighter | Self::EightFifths | Self::Dual)
    }

    /// Whether it joins the timeline only while a button or a link has opened it.
    pub fn is_aside(self) -> bool {
        matches!(self, Self::History | Self::FoundPath)
    }

    /// As markup. A scene may replace it with one that fits its instance better.
    pub fn heading(self) -> String {
        texts::text(self.id(), None, &[])
    }

    /// The result that the step shows, such as "Lemma 3 of the paper".
    pub fn source(self) -> String {
        texts::text(self.id(), Some("source"), &[])
    }
}

impl Chapter {
    pub fn steps(self) -> impl Iterator<Item = Step> {
        Step::ALL.iter().copied().filter(move |step| step.chapter() == self)
    }

    /// The step whose picture stands for the chapter, where its button leads.
    pub fn main_step(self) -> Step {
        match self {
            Self::Lp => Step::LpSolution,
            Self::Join => Step::Join,
            Self::Path => Step::BestPath,
            Self::NarrowCuts => Step::Layers,
            Self::Proof => Step::GoldenRatio,
            Self::Christofides => Step::ChristofidesPath,
            Self::Moats => Step::MoatsGrow,
            Self::PrizeProof => Step::Combination,
            Self::Pairing => Step::PairingJoin,
            Self::Layers => Step::Spine,
            Self::BestOfThree => Step::BestOfThree,
            _ => self.first_step(),
        }
    }

    pub fn first_step(self) -> Step {
        self.steps().next().unwrap_or(Step::Problem)
    }
}
