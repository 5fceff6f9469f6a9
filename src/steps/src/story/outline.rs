//! Where the reader is: the algorithm or its proof in a few lines, each leading to its first step.

use super::words::say;
use super::{Chapter, Context, Step};
use formats::scene::Tab;

#[derive(Clone, Debug, PartialEq)]
pub struct Outline {
    pub title: String,
    pub lines: Vec<OutlineLine>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct OutlineLine {
    /// Markup.
    pub text: String,
    pub step: Step,
    pub is_current: bool,
}

impl Outline {
    pub(super) fn of(context: &Context, step: Step) -> Option<Self> {
        let tab = context.settings.problem;
        let mut outline = match step.chapter() {
            Chapter::Points => match tab {
                Tab::Path => Self::algorithm(),
                Tab::Prizes => Self::prize_algorithm(),
                Tab::Graph => Self::graphs(),
            },
            Chapter::Lp | Chapter::Trees | Chapter::Join | Chapter::Path => Self::algorithm(),
            // The side trip of the Graph tab has only the start of the proof.
            Chapter::NarrowCuts if tab == Tab::Graph => return None,
            Chapter::NarrowCuts | Chapter::Proof => Self::proof(),
            Chapter::Christofides => Self::christofides(),
            Chapter::PrizeLp | Chapter::Threshold | Chapter::Moats | Chapter::Candidates => Self::prize_algorithm(),
            Chapter::PrizeProof => Self::prize_proof(),
            Chapter::UnitCosts | Chapter::Pairing | Chapter::Layers | Chapter::BestOfThree => Self::graphs(),
            Chapter::Entropy => Self::appendix(),
            Chapter::Archer | Chapter::Gao | Chapter::Deletion | Chapter::Zenklusen => return None,
            Chapter::Sampling | Chapter::Polished | Chapter::Exact | Chapter::Compare | Chapter::Run => return None,
        };
        // Steps are declared in the order of telling, and a line lasts until the next one starts.
        let current = outline.lines.iter_mut().rfind(|line| line.step <= step);
        if let Some(line) = current.filter(|_| !step.is_optional()) {
            line.is_current = true;
        }
        Some(outline)
    }

    fn algorithm() -> Self {
        let lines = vec![
            line(say!("outline-lp"), Step::LpDegrees),
            line(say!("outline-trees"), Step::Trees),
            line(say!("outline-join"), Step::Parity),
            line(say!("outline-walk"), Step::EulerWalk),
            line(say!("outline-best"), Step::BestPath),
        ];
        Self { title: say!("outline-algorithm"), lines }
    }

    fn proof() -> Self {
        let lines = vec![
            line(say!("outline-odd-cuts"), Step::OddCuts),
            line(say!("outline-narrow"), Step::HalfLp),
            line(say!("outline-mix"), Step::Dominator),
            line(say!("outline-repairs"), Step::Repairs),
            line(say!("outline-balance"), Step::GoldenRatio),
        ];
        Self { title: say!("outline-proof"), lines }
    }

    fn prize_algorithm() -> Self {
        let lines = vec![
            line(say!("outline-prize-lp"), Step::PrizeLp),
            line(say!("outline-threshold"), Step::Threshold),
            line(say!("outline-moats"), Step::MoatsStart),
            line(say!("outline-candidates"), Step::Candidates),
        ];
        Self { title: say!("outline-algorithm"), lines }
    }

    fn prize_proof() -> Self {
        let lines = vec![
            line(say!("outline-rounding-bound"), Step::SplittingOff),
            line(say!("outline-moat-bound"), Step::MoatBound),
            line(say!("outline-two-bounds"), Step::TwoBounds),
            line(say!("outline-combination"), Step::RandomThreshold),
        ];
        Self { title: say!("outline-proof"), lines }
    }

    fn graphs() -> Self {
        let lines = vec![
            line(say!("outline-unit-costs"), Step::UnitCosts),
            line(say!("outline-pairing"), Step::GraphLp),
            line(say!("outline-traversal"), Step::GraphLayers),
            line(say!("outline-few-layers"), Step::FewLayers),
            line(say!("outline-best-of-three"), Step::BestOfThree),
        ];
        Self { title: say!("outline-graphs"), lines }
    }

    fn christofides() -> Self {
        let lines = vec![
            line(say!("outline-minimum-tree"), Step::MinimumTree),
            line(say!("outline-its-join"), Step::ChristofidesJoin),
            line(say!("outline-its-path"), Step::ChristofidesPath),
        ];
        Self { title: say!("outline-christofides"), lines }
    }

    fn appendix() -> Self {
        let lines = vec![
            line(say!("entropy-outline-case"), Step::EntropyCase),
            line(say!("entropy-outline-tree"), Step::EntropyTree),
            line(say!("entropy-outline-join"), Step::EntropyJoin),
            line(say!("entropy-outline-gain"), Step::EntropyGain),
            line(say!("entropy-outline-path"), Step::EntropyPath),
        ];
        Self { title: say!("entropy-outline"), lines }
    }
}

fn line(text: String, step: Step) -> OutlineLine {
    OutlineLine { text, step, is_current: false }
}
