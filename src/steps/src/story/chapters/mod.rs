//! The code of each step of Learn: it draws the picture and picks the sentences, whose words are in `www/words`.

mod asking;
mod beyond;
mod christofides;
mod compare;
mod graph;
mod history;
mod join;
mod lp;
mod narrow_cuts;
mod path;
mod points;
pub mod prizes;
mod proof;
mod sets;
mod skipped;
mod trees;

pub use join::tag_degrees;
pub use lp::rounds::paint_violations;
pub use narrow_cuts::tau_slider;
pub use points::integral::nearest_way_to_fractional;
pub use points::{editing_hint, graph_generators, unsolved};
pub use skipped::{reason_to_skip, why_skipped};
pub use trees::chosen_tree;

use super::{Context, Scene, Step};
use crate::jobs::Need;

pub fn tell(context: &Context, step: Step) -> Scene {
    if let Some(reason) = reason_to_skip(context, step) {
        return skipped::scene(context, step, reason);
    }
    let opened = step.chapter().opened_by(context.settings.problem);
    let scene = scene(context, step).unwrap_or_else(|| beyond::waiting(context, opened));
    scene.needing(opened.map(Need::Run))
}

/// `None` until the result that the step is about has arrived.
fn scene(context: &Context, step: Step) -> Option<Scene> {
    let base = context.base();
    Some(match step {
        Step::Problem => points::problem(context),

        Step::LpDegrees => lp::rounds::degrees(context, &base?.lp),
        Step::LpViolated => lp::rounds::violated(context, &base?.lp),
        Step::LpRounds => lp::rounds::later(context, &base?.lp),
        Step::LpSolution => lp::solution::scene(context, &base?.lp),

        Step::Trees => trees::each_tree(context, base?),
        Step::TreePolytope => trees::polytope::scene(context, base?),
        Step::TreeStack => trees::mixture::stacked(context, base?),
        Step::TreeDraw => trees::mixture::drawn(context, base?),

        Step::Parity => join::parity(context, base?),
        Step::Join => join::join(context, base?),

        Step::EulerWalk => path::euler_walk(context, base?),
        Step::Shortcuts => path::shortcuts(context, base?),
        Step::BestPath => path::best_path(context, base?),

        Step::OddCuts => narrow_cuts::odd_cuts::definition(context, base?),
        Step::CutParity => narrow_cuts::odd_cuts::parity(context, base?),
        Step::HalfLp => narrow_cuts::odd_cuts::half_of_the_lp(context, base?),
        Step::RepairChance => narrow_cuts::chance::scene(context, base?),
        Step::Nesting => narrow_cuts::nesting::scene(context, base?),
        Step::Layers => narrow_cuts::layers(context, base?),

        Step::Dominator => proof::dominator::scene(context, base?),
        Step::FiveThirds => proof::five_thirds::scene(context, base?),
        Step::Shortfall => proof::shortfall::scene(context, base?),
        Step::Repairs => proof::repairs::scene(context, base?),
        Step::Slabs => proof::sharing::slabs(context, base?),
        Step::Flow => proof::sharing::flow(context, base?),
        Step::RepairCost => proof::repair_cost::scene(context, base?),
        Step::GoldenRatio => proof::golden_ratio::scene(context, base?),
        Step::Chain => proof::chain::scene(context, base?),
        Step::DisjointEdges => proof::optional::disjoint_edges(context, base?),
        Step::FirstImprovement => proof::optional::first_improvement(context, base?),
        Step::Tighter => proof::optional::tighter(context, base?),
        Step::EightFifths => proof::optional::eight_fifths(context, base?),
        Step::Dual => proof::dual::scene(context, base?),

        Step::MinimumTree => christofides::minimum_tree(context, context.tour()?),
        Step::ChristofidesJoin => christofides::join(context, context.tour()?),
        Step::ChristofidesPath => christofides::path(context, context.tour()?),

        Step::PrizeLp => prizes::lp::scene(context, context.prizes()?),
        Step::Threshold => prizes::threshold::scene(context, context.prizes()?),
        Step::MoatsStart => prizes::moats::start(context),
        Step::MoatsGrow => prizes::growing::scene(context, &context.prizes()?.primal_dual.growth),
        Step::MoatsPrune => prizes::moats::pruning(context, &context.prizes()?.primal_dual),
        Step::MoatsPath => prizes::moats::path(context, &context.prizes()?.primal_dual),
        Step::Candidates => prizes::candidates::scene(context, context.prizes()?),
        Step::SplittingOff => prizes::splitting::scene(context, context.prizes()?),
        Step::RoundingBound => prizes::rounding_bound::scene(context, context.prizes()?),
        Step::MoatBound => prizes::moat_bound::scene(context, context.prizes()?),
        Step::TwoBounds => prizes::two_bounds::scene(context, context.prizes()?),
        Step::RandomThreshold => prizes::random_threshold::scene(context, context.prizes()?),
        Step::Combination => prizes::combination::scene(context),
        Step::PrizeChain => prizes::chain::scene(context, context.prizes()?),

        Step::UnitCosts => graph::mucha::unit_costs(context, base?, context.graphic()?),
        Step::GraphLp => graph::pairing::on_the_graph(context, base?, context.graphic()?),
        Step::DepthFirst => graph::pairing::depth_first(context, context.graphic()?),
        Step::Circulation => graph::pairing::circulation(context, context.graphic()?),
        Step::RemovablePairs => graph::pairing::pairs(context, context.graphic()?),
        Step::PairingJoin => graph::pairing::parities(context, base?, context.graphic()?),
        Step::PairingPath => graph::pairing::paths(context, context.graphic()?),
        Step::NineteenTwelfths => graph::mucha::nineteen_twelfths(context, base?, context.graphic()?),
        Step::GraphLayers => graph::layers::narrow(context, base?, context.graphic()?),
        Step::LayerLinks => graph::connected::links(context, base?, context.graphic()?),
        Step::ThetaConnected => graph::connected::within(context, base?, context.graphic()?),
        Step::Spine => graph::layers::spine(context, base?, context.graphic()?),
        Step::Fetch => graph::layers::doubled(context, context.graphic()?),
        Step::LayerPath => graph::layers::path(context, base?, context.graphic()?),
        Step::FewLayers => graph::verdict::few_layers(context, base?, context.graphic()?),
        Step::BestOfThree => graph::verdict::best_of_three(context, base?, context.graphic()?),
        Step::ThreeCases => graph::three_cases::scene(context, base?, context.graphic()?),

        Step::ArcherSurvivors => beyond::archer::survivors(context, beyond::archer::result(context)?),
        Step::ArcherPaths => beyond::archer::better_of_two(context, beyond::archer::result(context)?),

        Step::EntropyCase => beyond::entropy::case(context, beyond::entropy::tour(context)?),
        Step::EntropyTree => beyond::entropy::tree(context, base?, beyond::entropy::result(context)?),
        Step::EntropyJoin => beyond::entropy::join(context, base?, beyond::entropy::result(context)?),
        Step::EntropyGain => beyond::entropy::gain(context, base?, beyond::entropy::result(context)?),
        Step::EntropyPath => beyond::entropy::path(context, base?, beyond::entropy::result(context)?),

        Step::GaoTree => beyond::gao::tree(context, base?, beyond::gao::result(context)?),
        Step::GaoJoin => beyond::gao::join(context, base?, beyond::gao::result(context)?),
        Step::GaoPath => beyond::gao::path(context, base?, beyond::gao::result(context)?),

        Step::LonelyEdges => beyond::deletion::lonely(context, beyond::deletion::result(context)?),
        Step::DeletionForest => beyond::deletion::forest(context, beyond::deletion::result(context)?),
        Step::DeletionJoin => beyond::deletion::join(context, beyond::deletion::result(context)?),
        Step::DeletionReconnect => beyond::deletion::reconnect(context, beyond::deletion::result(context)?),
        Step::DeletionBound => beyond::deletion::average(context, base?, beyond::deletion::result(context)?),

        Step::ZenklusenCuts => beyond::zenklusen::cuts(context, base?, beyond::zenklusen::result(context)?),
        Step::ZenklusenRounds => beyond::zenklusen::rounds(context, base?, beyond::zenklusen::result(context)?),
        Step::ZenklusenGood => beyond::zenklusen::good_point(context, base?, beyond::zenklusen::result(context)?),
        Step::ZenklusenJoin => beyond::zenklusen::join(context, base?, beyond::zenklusen::result(context)?),
        Step::ZenklusenPath => beyond::zenklusen::path(context, base?, beyond::zenklusen::result(context)?),

        Step::SamplingTrees => beyond::sampling::histogram(context, base?, beyond::sampling::result(context)?),
        Step::SamplingShortcuts => beyond::sampling::best_sample(context, base?, beyond::sampling::result(context)?),
        Step::LocalSearch => beyond::polished::local_search(context, &beyond::polished::result(context)?),
        Step::PolishedPath => beyond::polished::path(context, &beyond::polished::result(context)?),

        Step::ExactSearch => beyond::exact::search(context, base?),
        Step::ExactGap => beyond::exact::gap(context, base?),

        Step::Compare => compare::scene(context),
        Step::History => history::scene(context),
        Step::FoundPath => beyond::found_path::scene(context),

        // `story::run` tells these.
        Step::RunPoints | Step::RunLp | Step::RunTrees | Step::RunJoin | Step::RunPath | Step::RunBest => return None,
        Step::RunLayers | Step::RunPrizeLp | Step::RunThreshold | Step::RunMoats | Step::RunPrizeBest => return None,
        Step::RunGraphLp | Step::RunPairing | Step::RunMany | Step::RunTraversal | Step::RunGraphBest => return None,
        Step::RunResult => return None,
    })
}
