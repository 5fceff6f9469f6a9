//! The catalogue of algorithms. Each has a file, which records what happened as plain data, and an entry here.
//!
//! The page, the command line and the library know the algorithms from these entries. `docs/writing.md` says how to
//! add one.

pub mod best_of_many;
mod christofides;
pub mod deletion;
mod entry;
mod exact;
pub mod gao;
pub mod graphic;
pub mod graphic_entropy;
pub mod layer_traversal;
mod local_search;
pub mod moat_growing;
pub mod openings;
mod options;
mod outcome;
pub mod prize_collecting;
mod prize_moats;
pub mod prize_surprise;
pub mod removable_pairing;
pub mod rounding;
pub mod sampling;
pub mod shortcuts;
mod solver;
pub mod surprise;
pub mod zenklusen;

pub use entry::{Entry, Guarantee, ProblemKind, Yardstick};
pub use options::{Options, Sampler, Setting};
pub use outcome::{Detail, Outcome};
pub use prize_moats::solve_prize_lp;
pub use solver::Solver;

use best_of_many::GOLDEN_RATIO;
use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

/// A variant's name in kebab case is its lasting name, in flags, links and results.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, VariantArray, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Algorithm {
    BestOfMany,
    Christofides,
    PrizeCollecting,
    PrizePrimalDual,
    PrizeArcher,
    Graphic,
    GraphicEntropy,
    Gao,
    Deletion,
    Zenklusen,
    Sampling,
    Polished,
    Exact,
}

impl Algorithm {
    pub fn entry(self) -> Entry {
        let of_lp_bound = |ratio| Some(Guarantee { ratio, yardstick: Yardstick::LpBound });
        let of_optimum = |ratio| Some(Guarantee { ratio, yardstick: Yardstick::Optimum });
        match self {
            Self::BestOfMany => Entry {
                problem: ProblemKind::Path,
                most_vertices: None,
                guarantee: of_lp_bound(GOLDEN_RATIO),
                settings: &[],
                rank: 30,
                run: |solver| Ok(Detail::BestOfMany(solver.best_of_many()?)),
            },
            Self::Christofides => Entry {
                problem: ProblemKind::Path,
                most_vertices: None,
                guarantee: of_lp_bound(5.0 / 3.0),
                settings: &[],
                rank: 10,
                run: |solver| Ok(Detail::Christofides(solver.christofides())),
            },
            Self::PrizeCollecting => Entry {
                problem: ProblemKind::Prizes,
                most_vertices: None,
                guarantee: of_lp_bound(prize_collecting::combined_ratio()),
                settings: &[],
                rank: 30,
                run: |solver| Ok(Detail::PrizeCollecting(solver.prize_collecting()?)),
            },
            Self::PrizePrimalDual => Entry {
                problem: ProblemKind::Prizes,
                most_vertices: None,
                guarantee: of_lp_bound(2.0),
                settings: &[],
                rank: 10,
                run: |solver| {
                    let prizes = solver.prizes();
                    Ok(Detail::PrimalDual(prize_collecting::primal_dual(&solver.problem, &prizes, solver.observer)))
                },
            },
            Self::PrizeArcher => Entry {
                problem: ProblemKind::Prizes,
                most_vertices: None,
                guarantee: of_optimum(prize_collecting::archer_ratio()),
                settings: &[],
                rank: 20,
                run: |solver| {
                    let prizes = solver.prizes();
                    prize_collecting::archer(&solver.problem, &prizes, solver.observer).map(Detail::Archer)
                },
            },
            Self::Graphic => Entry {
                problem: ProblemKind::UnitGraph,
                most_vertices: None,
                guarantee: of_optimum(graphic::RATIO),
                settings: &[Setting::Theta],
                rank: 40,
                run: |solver| Ok(Detail::Graphic(solver.graphic()?)),
            },
            Self::GraphicEntropy => Entry {
                problem: ProblemKind::UnitGraph,
                most_vertices: None,
                guarantee: of_lp_bound(5.0 / 3.0),
                settings: &[Setting::Seed, Setting::Window],
                rank: 20,
                run: |solver| {
                    let lp = solver.lp()?;
                    let Options { window, seed, .. } = solver.options;
                    graphic_entropy::graphic_entropy(&solver.problem, &lp, window, seed).map(Detail::GraphicEntropy)
                },
            },
            Self::Gao => Entry {
                problem: ProblemKind::UnitGraph,
                most_vertices: None,
                guarantee: of_lp_bound(1.5),
                settings: &[],
                rank: 50,
                run: |solver| gao::gao(&solver.problem, &solver.graph_edges()).map(Detail::Gao),
            },
            Self::Deletion => Entry {
                problem: ProblemKind::Path,
                most_vertices: None,
                guarantee: of_lp_bound(26.0 / 17.0),
                settings: &[],
                rank: 60,
                run: |solver| {
                    let base = solver.best_of_many()?;
                    deletion::deletion(&solver.problem, &base, solver.observer).map(Detail::Deletion)
                },
            },
            Self::Zenklusen => Entry {
                problem: ProblemKind::Path,
                most_vertices: Some(zenklusen::MAX_VERTICES),
                guarantee: of_optimum(1.5),
                settings: &[],
                rank: 70,
                run: |solver| {
                    let base = solver.best_of_many()?;
                    zenklusen::zenklusen(&solver.problem, &base, solver.observer).map(Detail::Zenklusen)
                },
            },
            Self::Sampling => Entry {
                problem: ProblemKind::Path,
                most_vertices: None,
                guarantee: of_lp_bound(GOLDEN_RATIO),
                settings: &[Setting::Seed, Setting::Sampler, Setting::Samples],
                rank: 80,
                run: |solver| Ok(Detail::Sampling(solver.sampling()?, None)),
            },
            Self::Polished => Entry {
                problem: ProblemKind::Path,
                most_vertices: None,
                guarantee: of_lp_bound(GOLDEN_RATIO),
                settings: &[Setting::Seed, Setting::Sampler, Setting::Samples],
                rank: 90,
                run: |solver| {
                    let sampled = solver.sampling()?;
                    let polished = solver.polish(&sampled)?;
                    Ok(Detail::Sampling(sampled, Some(polished)))
                },
            },
            Self::Exact => Entry {
                problem: ProblemKind::Path,
                most_vertices: None,
                guarantee: of_optimum(1.0),
                settings: &[],
                rank: 100,
                run: |solver| {
                    let base = solver.best_of_many()?;
                    exact::exact(&solver.problem, &base.lp, &base.winner().path, solver.observer).map(Detail::Exact)
                },
            },
        }
    }
}
