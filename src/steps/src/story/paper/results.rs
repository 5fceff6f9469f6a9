//! The paper's numbered results, in its order. Each kind has its own counter.

use super::{Entry, Link, Section, Treatment};
use crate::story::Step;
use crate::story::words::{promise, say};
use solver::algorithms::Algorithm;

// The gallery's examples on which the results show best.
const POINTS: &str = "rich-layers";
const BARELY_NARROW: &str = "barely-above-one";
const TRAP: &str = "hoogeveen";
const PRIZES: &str = "rounding-wins";
const GRAPH: &str = "graph-pairs";
const CASE_A1: &str = "entropy-a1-halves";
const CASE_A2: &str = "entropy-a2";
const CASE_B: &str = "entropy-b";

fn explained(name: &'static str, sentence: String, example: &'static str, step: Step) -> Entry {
    Entry { sentence, treatment: Treatment::Explained, link: Link { name, example, step } }
}

fn cited(name: &'static str, sentence: String, example: &'static str, step: Step) -> Entry {
    Entry { sentence, treatment: Treatment::Cited, link: Link { name, example, step } }
}

pub fn sections() -> Vec<Section> {
    vec![
        Section { title: say!("paper-preliminaries"), entries: preliminaries() },
        Section { title: say!("paper-golden-ratio"), entries: golden_ratio() },
        Section { title: say!("paper-prizes"), entries: prizes() },
        Section { title: say!("paper-graphs"), entries: graphs() },
        Section { title: say!("paper-appendix"), entries: appendix() },
    ]
}

fn preliminaries() -> Vec<Entry> {
    vec![explained("Observation 1", say!("paper-observation-1"), POINTS, Step::TreePolytope)]
}

fn golden_ratio() -> Vec<Entry> {
    vec![
        explained("Theorem 1", say!("paper-theorem-1"), POINTS, Step::Chain),
        explained("Corollary 1", say!("paper-corollary-1"), POINTS, Step::Chain),
        explained("Theorem 2", say!("paper-theorem-2"), POINTS, Step::FiveThirds),
        explained("Lemma 1", say!("paper-lemma-1"), POINTS, Step::Nesting),
        explained("Corollary 2", say!("paper-corollary-2"), POINTS, Step::Layers),
        explained("Lemma 2", say!("paper-lemma-2"), POINTS, Step::DisjointEdges),
        explained("Theorem 3", say!("paper-theorem-3"), BARELY_NARROW, Step::FirstImprovement),
        explained("Theorem 4", say!("paper-theorem-4"), POINTS, Step::Tighter),
        explained("Lemma 3", say!("paper-lemma-3"), POINTS, Step::Flow),
        explained("Lemma 4", say!("paper-lemma-4"), POINTS, Step::GoldenRatio),
    ]
}

fn prizes() -> Vec<Entry> {
    let archer = promise(Algorithm::PrizeArcher);
    let combined = promise(Algorithm::PrizeCollecting);
    vec![
        cited("Theorem 5", say!("paper-theorem-5"), PRIZES, Step::ArcherPaths),
        explained("Corollary 3", say!("paper-corollary-3", promise = &archer), PRIZES, Step::ArcherPaths),
        explained("Observation 2", say!("paper-observation-2"), PRIZES, Step::SplittingOff),
        explained("Lemma 5", say!("paper-lemma-5"), PRIZES, Step::SplittingOff),
        cited("Lemma 6", say!("paper-lemma-6"), PRIZES, Step::SplittingOff),
        explained("Claim 1", say!("paper-claim-1"), PRIZES, Step::SplittingOff),
        explained("Lemma 7", say!("paper-lemma-7"), PRIZES, Step::RoundingBound),
        cited("Lemma 8", say!("paper-lemma-8"), PRIZES, Step::MoatBound),
        explained("Theorem 6", say!("paper-theorem-6"), PRIZES, Step::Combination),
        explained("Corollary 4", say!("paper-corollary-4", promise = &combined), PRIZES, Step::PrizeChain),
        explained("Corollary 5", say!("paper-corollary-5", promise = &combined), PRIZES, Step::PrizeChain),
    ]
}

fn graphs() -> Vec<Entry> {
    let factor = promise(Algorithm::Graphic);
    vec![
        cited("Lemma 9", say!("paper-lemma-9"), GRAPH, Step::PairingJoin),
        explained("Theorem 7", say!("paper-theorem-7"), GRAPH, Step::NineteenTwelfths),
        explained("Lemma 10", say!("paper-lemma-10"), GRAPH, Step::Fetch),
        explained("Lemma 11", say!("paper-lemma-11"), GRAPH, Step::LayerLinks),
        explained("Lemma 12", say!("paper-lemma-12"), GRAPH, Step::ThetaConnected),
        explained("Corollary 6", say!("paper-corollary-6"), GRAPH, Step::LayerLinks),
        explained("Corollary 7", say!("paper-corollary-7"), GRAPH, Step::ThetaConnected),
        explained("Lemma 13", say!("paper-lemma-13"), GRAPH, Step::BestOfThree),
        explained("Corollary 8", say!("paper-corollary-8"), GRAPH, Step::ThreeCases),
        explained("Corollary 9", say!("paper-corollary-9", promise = &factor), GRAPH, Step::ThreeCases),
        explained("Corollary 10", say!("paper-corollary-10"), GRAPH, Step::ThreeCases),
    ]
}

fn appendix() -> Vec<Entry> {
    let factor = promise(Algorithm::Christofides);
    vec![
        explained("Lemma 14", say!("paper-lemma-14"), POINTS, Step::MinimumTree),
        explained("Lemma 15", say!("paper-lemma-15"), POINTS, Step::ChristofidesJoin),
        explained("Lemma 16", say!("paper-lemma-16"), POINTS, Step::ChristofidesJoin),
        explained("Theorem 8", say!("paper-theorem-8", promise = &factor), TRAP, Step::ChristofidesPath),
        cited("Theorem 9", say!("paper-theorem-9"), CASE_A2, Step::EntropyJoin),
        cited("Lemma 17", say!("paper-lemma-17"), CASE_A2, Step::EntropyJoin),
        explained("Corollary 11", say!("paper-corollary-11"), CASE_A2, Step::EntropyJoin),
        explained("Lemma 18", say!("paper-lemma-18"), CASE_A1, Step::EntropyGain),
        explained("Lemma 19", say!("paper-lemma-19"), CASE_A2, Step::EntropyGain),
        explained("Lemma 20", say!("paper-lemma-20"), CASE_B, Step::EntropyGain),
        explained("Theorem 10", say!("paper-theorem-10"), CASE_A2, Step::EntropyPath),
    ]
}
